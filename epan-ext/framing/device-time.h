/* A time as a device states it, and the step between GPS time and UTC.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_DEVICE_TIME_H
#define NAVSHARK_DEVICE_TIME_H

#include <stdbool.h>
#include <stdint.h>

#define SECONDS_PER_MINUTE 60
#define SECONDS_PER_DAY 86400
#define SECONDS_PER_WEEK 604800
#define GPS_EPOCH_IN_UNIX_TIME 315964800

typedef enum {
    TIME_SCALE_NONE, /* no time at all */
    TIME_SCALE_GPS,
    TIME_SCALE_UTC,
    TIME_SCALE_FREE /* a clock with a zero of its own, such as the time since power-up: good for intervals only */
} time_scale;

/* Devices count within a minute, a day or a week, and say which one only now and then. With the cycle known, the
 * time is cycle * period + seconds after 1980-01-06 00:00 on its own scale. */
typedef struct {
    double seconds;
    time_scale scale;
    uint32_t period; /* seconds after which the count starts again; 0 if it never does */
    int32_t cycle;
    int32_t leap_seconds; /* GPS time less UTC as the stream states it: +18 since 2017 */
    bool has_cycle;
    bool has_leap_seconds;
} device_time;

typedef struct {
    int64_t seconds;
    int32_t nanoseconds;
} unix_time;

/* These return false unless the time is complete: GPS or UTC, with its cycle, and in a believable range.
 * The stream's own leap seconds are preferred to the built-in table. Times are rounded to the microsecond. */
bool device_time_to_utc(const device_time *time, unix_time *utc);
bool device_time_to_gps(const device_time *time, int32_t *week, double *time_of_week);

/* Seconds from `earlier` to `later`, which must share scale and period. Without both cycles, the shorter way round. */
double device_time_difference(const device_time *later, const device_time *earlier);

/* The cycle of a time of day: days from 1980-01-06 to a Gregorian date. */
int32_t days_since_gps_epoch(int year, int month, int day);

#endif
