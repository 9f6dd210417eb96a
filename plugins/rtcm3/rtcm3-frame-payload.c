/* What can be told of a payload without decoding it: its kind, the size that it should have, and its time.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/rtcm3/rtcm3-frame-payload.h"

#include <math.h>
#include <stdlib.h>

#include "epan-ext/framing/bytes.h"

#define FIRST_MSM_DECADE 107
#define EPOCH_AT 24
#define GPS_EPOCH_BITS 30
#define GLONASS_EPOCH_BITS 27
#define GLONASS_WEEKDAY_BITS 3
#define MSM_RESERVED_AT 58
#define MSM_RESERVED_BITS 7

#define SECONDS_PER_HOUR 3600
#define HOURS_PER_WEEK 168
#define MOSCOW_AHEAD_OF_UTC (3 * SECONDS_PER_HOUR)
#define GPS_AHEAD_OF_BEIDOU 14

unsigned rtcm3_type(const uint8_t *payload, size_t size)
{
    return size * 8 < RTCM3_TYPE_BITS ? 0 : (unsigned)read_bits_msb_first(payload, 0, RTCM3_TYPE_BITS);
}

unsigned msm_level(unsigned type)
{
    return type / 10 >= FIRST_MSM_DECADE && type / 10 <= FIRST_MSM_DECADE + RTCM3_NAVIC && type % 10 <= 7 ? type % 10
                                                                                                          : 0;
}

rtcm3_system msm_system(unsigned type)
{
    return (rtcm3_system)(type / 10 - FIRST_MSM_DECADE);
}

static bool is_gps_observation(unsigned type)
{
    return type >= 1001 && type <= 1004;
}

static bool is_glonass_observation(unsigned type)
{
    return type >= 1009 && type <= 1012;
}

static unsigned count_ones(const uint8_t *payload, size_t first, size_t count)
{
    unsigned ones = 0;
    for (size_t bit = first; bit < first + count; bit++) {
        ones += (unsigned)read_bits_msb_first(payload, bit, 1);
    }
    return ones;
}

bool msm_read_shape(const uint8_t *payload, size_t size, msm_shape *shape)
{
    static const uint8_t satellite_bits[] = { 0, 10, 10, 10, 18, 36, 18, 36 };
    static const uint8_t cell_bits[] = { 0, 15, 27, 42, 48, 63, 65, 80 };

    *shape = (msm_shape){ 0 };
    if (size * 8 < MSM_CELL_MASK_AT) {
        return false;
    }
    shape->satellite_count = count_ones(payload, MSM_SATELLITE_MASK_AT, MSM_SATELLITE_IDS);
    shape->signal_count = count_ones(payload, MSM_SIGNAL_MASK_AT, MSM_SIGNAL_IDS);
    size_t mask_bits = shape->satellite_count * shape->signal_count;
    if (mask_bits > MSM_MOST_CELLS || size * 8 < MSM_CELL_MASK_AT + mask_bits) {
        return false;
    }
    unsigned level = msm_level(rtcm3_type(payload, size));
    shape->cell_count = count_ones(payload, MSM_CELL_MASK_AT, mask_bits);
    shape->bits = MSM_CELL_MASK_AT + mask_bits + shape->satellite_count * satellite_bits[level] +
                  shape->cell_count * cell_bits[level];
    return shape->bits <= size * 8;
}

bool rtcm3_is_false_msm(const uint8_t *payload, size_t size)
{
    if (rtcm3_type(payload, size) != 1104 || size * 8 < MSM_CELL_MASK_AT) {
        return false;
    }
    msm_shape shape;
    if (msm_read_shape(payload, size, &shape)) {
        return count_ones(payload, shape.bits, size * 8 - shape.bits) > 0;
    }
    return count_ones(payload, MSM_RESERVED_AT, MSM_RESERVED_BITS) > 0;
}

/* The size in bits of a payload whose first 8 bytes settle it, or 0. */
static size_t expected_bits(unsigned type, const uint8_t *payload)
{
    static const uint8_t gps_satellite_bits[] = { 58, 74, 101, 125 };
    static const uint8_t glonass_satellite_bits[] = { 64, 79, 107, 130 };
    static const struct {
        uint16_t type;
        uint16_t bits;
    } fixed[] = {
        { 1005, 152 }, { 1006, 168 }, { 1019, 488 }, { 1020, 360 },
        { 1042, 511 }, { 1044, 485 }, { 1045, 496 }, { 1046, 504 },
    };

    if (is_gps_observation(type)) {
        return 64 + (size_t)read_bits_msb_first(payload, 55, 5) * gps_satellite_bits[type - 1001];
    }
    if (is_glonass_observation(type)) {
        return 61 + (size_t)read_bits_msb_first(payload, 52, 5) * glonass_satellite_bits[type - 1009];
    }
    for (size_t i = 0; i < sizeof fixed / sizeof *fixed; i++) {
        if (fixed[i].type == type) {
            return fixed[i].bits;
        }
    }
    return 0;
}

bool rtcm3_payload_is_plausible(const uint8_t *payload, size_t arrived, size_t size)
{
    const size_t longest_descriptor = 31;
    unsigned type = rtcm3_type(payload, arrived);
    if (type == 1007 || type == 1008 || type == 1033) {
        return arrived > 3 && payload[3] <= longest_descriptor && size <= 4 + 5 * (1 + longest_descriptor);
    }
    if (arrived * 8 < MSM_RESERVED_AT + MSM_RESERVED_BITS) {
        return false;
    }
    if (msm_level(type)) {
        return size * 8 >= MSM_CELL_MASK_AT && count_ones(payload, MSM_RESERVED_AT, MSM_RESERVED_BITS) == 0;
    }
    return size == (expected_bits(type, payload) + 7) / 8;
}

/* The words of the clock's memory. The hour is enough to see the week turn, and changes seldom. */
enum {
    HAS_HOUR,
    HOUR_OF_WEEK,
    GPS_WEEK /* 0 until known */
};

/* Observations carry no week. Galileo's and BeiDou's ephemerides have one that does not roll over. It is taken only
 * from a fresh ephemeris, and not near the turn of the week, where it may be that of sending or that of toe. */
static void learn_week(unsigned type, const uint8_t *payload, size_t size, int32_t *words)
{
    const int32_t margin_hours = 4;
    int32_t week = 0;
    int32_t toe = 0;
    if (words[GPS_WEEK] || !words[HAS_HOUR] || size < 62) {
        return;
    }
    if (type == 1045 || type == 1046) {
        week = 1024 + (int32_t)read_bits_msb_first(payload, 18, 12);
        toe = 60 * (int32_t)read_bits_msb_first(payload, 294, 14);
    } else if (type == 1042) {
        week = 1356 + (int32_t)read_bits_msb_first(payload, 18, 13);
        toe = 8 * (int32_t)read_bits_msb_first(payload, 299, 17);
    }
    int32_t hour = words[HOUR_OF_WEEK];
    if (hour > margin_hours && hour < HOURS_PER_WEEK - 1 - margin_hours &&
        abs(toe / SECONDS_PER_HOUR - hour) <= margin_hours) {
        words[GPS_WEEK] = week;
    }
}

static bool time_of_week(uint64_t milliseconds, unsigned seconds_behind_gps, int32_t *words, device_time *time)
{
    const uint64_t week_milliseconds = (uint64_t)SECONDS_PER_WEEK * 1000;
    if (milliseconds >= week_milliseconds) {
        return false;
    }
    double seconds = (double)((milliseconds + seconds_behind_gps * 1000) % week_milliseconds) / 1000;
    int32_t hour = (int32_t)(seconds / SECONDS_PER_HOUR);
    if (words[GPS_WEEK] && abs(hour - words[HOUR_OF_WEEK]) > HOURS_PER_WEEK / 2) {
        words[GPS_WEEK] += hour < words[HOUR_OF_WEEK] ? 1 : -1;
    }
    words[HAS_HOUR] = true;
    words[HOUR_OF_WEEK] = hour;
    *time = (device_time){
        .seconds = seconds,
        .scale = TIME_SCALE_GPS,
        .period = SECONDS_PER_WEEK,
        .cycle = words[GPS_WEEK],
        .has_cycle = words[GPS_WEEK] != 0,
    };
    return true;
}

/* GLONASS keeps Moscow's time of day. The day is whichever lies nearest to the other systems' time. */
static bool glonass_time(uint64_t milliseconds, const int32_t *words, device_time *time)
{
    const uint64_t day_milliseconds = (uint64_t)SECONDS_PER_DAY * 1000;
    if (milliseconds >= day_milliseconds) {
        return false;
    }
    double seconds = (double)((milliseconds + day_milliseconds - MOSCOW_AHEAD_OF_UTC * 1000) % day_milliseconds) / 1000;
    double about_now = ((double)words[GPS_WEEK] * HOURS_PER_WEEK + words[HOUR_OF_WEEK]) * SECONDS_PER_HOUR;
    *time = (device_time){
        .seconds = seconds,
        .scale = TIME_SCALE_UTC,
        .period = SECONDS_PER_DAY,
        .cycle = words[GPS_WEEK] ? (int32_t)lround((about_now - seconds) / SECONDS_PER_DAY) : 0,
        .has_cycle = words[GPS_WEEK] != 0,
    };
    return true;
}

bool rtcm3_payload_time(const uint8_t *payload, size_t size, clock_memory *memory, device_time *time)
{
    if (size * 8 < EPOCH_AT + GPS_EPOCH_BITS) {
        return false;
    }
    unsigned type = rtcm3_type(payload, size);
    bool is_msm = msm_level(type) && !rtcm3_is_false_msm(payload, size);
    if (is_glonass_observation(type) || (is_msm && msm_system(type) == RTCM3_GLONASS)) {
        size_t at = is_msm ? EPOCH_AT + GLONASS_WEEKDAY_BITS : EPOCH_AT;
        return glonass_time(read_bits_msb_first(payload, at, GLONASS_EPOCH_BITS), memory->words, time);
    }
    if (is_gps_observation(type) || is_msm) {
        unsigned behind = is_msm && msm_system(type) == RTCM3_BEIDOU ? GPS_AHEAD_OF_BEIDOU : 0;
        return time_of_week(read_bits_msb_first(payload, EPOCH_AT, GPS_EPOCH_BITS), behind, memory->words, time);
    }
    learn_week(type, payload, size, memory->words);
    return false;
}
