/* A time as a device states it, and the step between GPS time and UTC.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/framing/device-time.h"

#include <math.h>
#include <stddef.h>

#define MICROSECONDS 1000000
/* In 2106 the 32-bit seconds of a pcap run out. */
#define LATEST_BELIEVABLE_TIME ((double)UINT32_MAX - GPS_EPOCH_IN_UNIX_TIME)

/* The Unix times from which GPS time was one more second ahead of UTC: July 1981 to January 2017. */
static const int64_t leap_second_dates[] = { 362793600, 394329600,  425865600,  489024000,  567993600,  631152000,
                                             662688000, 709948800,  741484800,  773020800,  820454400,  867715200,
                                             915148800, 1136073600, 1230768000, 1341100800, 1435708800, 1483228800 };

static bool microseconds_since_epoch(const device_time *time, int64_t *microseconds)
{
    if ((time->scale != TIME_SCALE_GPS && time->scale != TIME_SCALE_UTC) || !time->has_cycle) {
        return false;
    }
    int64_t cycle_start = (int64_t)time->cycle * time->period;
    double total = (double)cycle_start + time->seconds;
    if (!(total >= 0 && total < LATEST_BELIEVABLE_TIME && fabs(time->seconds) < LATEST_BELIEVABLE_TIME)) {
        return false;
    }
    *microseconds = cycle_start * MICROSECONDS + llround(time->seconds * MICROSECONDS);
    return true;
}

static int64_t leap_seconds_at(const device_time *time, int64_t microseconds)
{
    if (time->has_leap_seconds) {
        return time->leap_seconds;
    }
    int64_t seconds = microseconds / MICROSECONDS + GPS_EPOCH_IN_UNIX_TIME;
    int64_t count = sizeof leap_second_dates / sizeof leap_second_dates[0];
    while (count > 0 && seconds - (time->scale == TIME_SCALE_GPS ? count : 0) < leap_second_dates[count - 1]) {
        count--;
    }
    return count;
}

bool device_time_to_utc(const device_time *time, unix_time *utc)
{
    int64_t microseconds = 0;
    if (!microseconds_since_epoch(time, &microseconds)) {
        return false;
    }
    utc->seconds = microseconds / MICROSECONDS + GPS_EPOCH_IN_UNIX_TIME;
    utc->nanoseconds = (int32_t)(microseconds % MICROSECONDS * 1000);
    if (time->scale == TIME_SCALE_GPS) {
        utc->seconds -= leap_seconds_at(time, microseconds);
    }
    return true;
}

bool device_time_to_gps(const device_time *time, int32_t *week, double *time_of_week)
{
    const int64_t week_length = (int64_t)SECONDS_PER_WEEK * MICROSECONDS;
    int64_t microseconds = 0;
    if (!microseconds_since_epoch(time, &microseconds)) {
        return false;
    }
    if (time->scale == TIME_SCALE_UTC) {
        microseconds += leap_seconds_at(time, microseconds) * MICROSECONDS;
    }
    *week = (int32_t)(microseconds / week_length);
    *time_of_week = (double)(microseconds % week_length) / MICROSECONDS;
    return microseconds >= 0;
}

double device_time_difference(const device_time *later, const device_time *earlier)
{
    double difference = later->seconds - earlier->seconds;
    if (later->period == 0) {
        return difference;
    }
    if (later->has_cycle && earlier->has_cycle) {
        return difference + ((double)later->cycle - earlier->cycle) * later->period;
    }
    return remainder(difference, later->period);
}

int32_t days_since_gps_epoch(int year, int month, int day)
{
    /* In a year that starts in March the leap day comes last, and the months' lengths repeat every five. */
    const int32_t epoch_since_march_of_year_0 = 723125;
    int32_t years = month <= 2 ? year - 1 : year;
    int32_t months = (month + 9) % 12;
    int32_t days = years * 365 + years / 4 - years / 100 + years / 400 + (153 * months + 2) / 5 + day - 1;
    return days - epoch_since_march_of_year_0;
}
