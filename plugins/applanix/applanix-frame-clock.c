/* Dates a group from its Time 1 and the week of the sender's last group 3.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/applanix/applanix-frame-clock.h"

#include <math.h>

#include "epan-ext/framing/bytes.h"
#include "plugins/applanix/applanix-frame.h"

enum {
    TIME1_OFFSET = 8,
    TIME_TYPES_OFFSET = 32,
    PRIMARY_GNSS_STATUS = 3,
    CHANNEL_BYTES_OFFSET = 36,
    WEEK_OFFSET = 52, /* in a group 3 with no channels; the UTC offset follows it */
    TRUE_HEAVE = 111,
    /* An earlier week is before 1999, so it is a receiver's 10-bit count, which does not say its era. */
    FIRST_WEEK = 1024,
    LAST_WEEK = 9999,
    MOST_LEAP_SECONDS = 100,
    SECONDS_PER_HOUR = 3600
};

/* The words of clock_memory; a week or leap seconds of 0 are unknown. */
enum {
    WEEK,
    HOUR_OF_WEEK, /* at which that week was stated */
    LEAP_SECONDS
};

bool applanix_is_delayed_group(unsigned id)
{
    return id == TRUE_HEAVE;
}

/* Groups are not in time order, so around the week's end one may lie on either side of the last group 3. */
static int32_t nearest_week(const clock_memory *memory, double seconds)
{
    double ahead = seconds - (double)memory->words[HOUR_OF_WEEK] * SECONDS_PER_HOUR;
    return memory->words[WEEK] + (ahead < -SECONDS_PER_WEEK / 2.0) - (ahead > SECONDS_PER_WEEK / 2.0);
}

/* The stated week need not turn at the same instant as Time 1: it is the receiver's, and Time 1 may be UTC. */
static bool is_week_in_doubt(const clock_memory *memory, const device_time *time, int32_t week)
{
    double left = SECONDS_PER_WEEK - time->seconds;
    if (memory->words[WEEK] == 0) {
        int32_t lag = memory->words[LEAP_SECONDS] ? memory->words[LEAP_SECONDS] : SECONDS_PER_MINUTE;
        return time->scale == TIME_SCALE_UTC && left <= lag;
    }
    int32_t expected = nearest_week(memory, time->seconds);
    return (left < SECONDS_PER_MINUTE && week == expected + 1) ||
           (time->seconds < SECONDS_PER_MINUTE && week == expected - 1);
}

static void learn_week(const uint8_t *bytes, size_t size, const device_time *time, clock_memory *memory)
{
    size_t at = WEEK_OFFSET + (size_t)read_le16(bytes + CHANNEL_BYTES_OFFSET);
    if (at + sizeof(uint32_t) + sizeof(double) + APPLANIX_FOOTER_SIZE > size) {
        return;
    }
    double leap_seconds = double_from_bits(read_le64(bytes + at + sizeof(uint32_t)));
    if (leap_seconds >= 1 && leap_seconds <= MOST_LEAP_SECONDS) {
        memory->words[LEAP_SECONDS] = (int32_t)lround(leap_seconds);
    }
    uint32_t week = read_le32(bytes + at);
    if (week >= FIRST_WEEK && week <= LAST_WEEK && !is_week_in_doubt(memory, time, (int32_t)week)) {
        memory->words[WEEK] = (int32_t)week;
        memory->words[HOUR_OF_WEEK] = (int32_t)(time->seconds / SECONDS_PER_HOUR);
    }
}

bool applanix_group_time(const uint8_t *bytes, size_t size, clock_memory *memory, device_time *time)
{
    static const time_scale scales[16] = { TIME_SCALE_FREE, TIME_SCALE_GPS, TIME_SCALE_UTC };

    time_scale scale = scales[bytes[TIME_TYPES_OFFSET] & 0x0F];
    double seconds = double_from_bits(read_le64(bytes + TIME1_OFFSET));
    if (scale == TIME_SCALE_NONE || !isfinite(seconds) || seconds < 0 ||
        (scale != TIME_SCALE_FREE && seconds >= SECONDS_PER_WEEK)) {
        return false;
    }

    *time = (device_time){ .seconds = seconds, .scale = scale };
    if (scale != TIME_SCALE_FREE) {
        if (read_le16(bytes + APPLANIX_ID_OFFSET) == PRIMARY_GNSS_STATUS) {
            learn_week(bytes, size, time, memory);
        }
        time->period = SECONDS_PER_WEEK;
        time->has_cycle = memory->words[WEEK] != 0;
        time->cycle = time->has_cycle ? nearest_week(memory, seconds) : 0;
        time->leap_seconds = memory->words[LEAP_SECONDS];
        time->has_leap_seconds = time->leap_seconds != 0;
    }
    return true;
}
