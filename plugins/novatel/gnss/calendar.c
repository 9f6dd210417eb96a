/* One time field from a log's separate year, month, day, hour, minute and second.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/gnss/calendar.h"

#include <math.h>

/* -1 for a part that is missing or beyond `largest`. */
static int whole_part(const layout_walk *walk, unsigned role, int largest)
{
    double part = layout_number(walk, role, -1);
    return part >= 0 && part < largest + 1 ? (int)part : -1;
}

static int full_year(const layout_walk *walk)
{
    int year = whole_part(walk, UTC_YEAR, 2999);
    return year >= 0 && year < 100 ? 2000 + year : year;
}

bool novatel_derive_utc(const layout_walk *walk, layout_value *value)
{
    int year = full_year(walk);
    int month = whole_part(walk, UTC_MONTH, 12);
    int day = whole_part(walk, UTC_DAY, 31);
    int hour = whole_part(walk, UTC_HOUR, 23);
    int minute = whole_part(walk, UTC_MINUTE, 59);
    int second = whole_part(walk, UTC_SECOND, 60);
    if (year < 1980 || month < 1 || day < 1 || hour < 0 || minute < 0 || second < 0 ||
        !g_date_valid_dmy((GDateDay)day, (GDateMonth)month, (GDateYear)year)) {
        return false;
    }
    int second_of_day = (hour * 60 + minute) * SECONDS_PER_MINUTE + second;
    time_t days = days_since_gps_epoch(year, month, day);
    value->time.secs = GPS_EPOCH_IN_UNIX_TIME + days * SECONDS_PER_DAY + second_of_day;
    value->time.nsecs = 1000000 * (int)lround((layout_number(walk, UTC_SECOND, 0) - second) * 1000);
    return true;
}

void novatel_summarise_utc(layout_walk *walk, const layout_value *value _U_)
{
    if (walk->frame->wants_summary) {
        frame_summarisef(walk->frame, "%d-%02d-%02d %02d:%02d:%02d UTC", full_year(walk),
                         whole_part(walk, UTC_MONTH, 12), whole_part(walk, UTC_DAY, 31), whole_part(walk, UTC_HOUR, 23),
                         whole_part(walk, UTC_MINUTE, 59), whole_part(walk, UTC_SECOND, 60));
    }
}
