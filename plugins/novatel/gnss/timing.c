/* The receiver's clock, its marks, and the broadcast models of UTC and the ionosphere.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/common.h"
#include "plugins/novatel/gnss/logs.h"

DEFINE_UNIT(static, unit_per_semicircle, "s/semicircle");
DEFINE_UNIT(static, unit_per_semicircle2, "s/semicircle²");
DEFINE_UNIT(static, unit_per_semicircle3, "s/semicircle³");

static const value_string clock_statuses[] = {
    { 0, "VALID" }, { 1, "CONVERGING" }, { 2, "ITERATING" }, { 3, "INVALID" }, { 4, "ERROR" }, { 0, NULL },
};

enum {
    UTC_INVALID,
    UTC_VALID,
    UTC_WARNING /* the leap seconds are the firmware's default, not the almanac's */
};

static const value_string utc_statuses[] = {
    { UTC_INVALID, "INVALID" },
    { UTC_VALID, "VALID" },
    { UTC_WARNING, "WARNING" },
    { 0, NULL },
};

#define CLOCK_STATUS ENUM32("clock_status", "Clock model status", clock_statuses, SUMMARY)
#define UTC_OFFSET "utc_offset", "UTC less GPS time", SECONDS

static const layout_row clock_offset[] = {
    F64("clock_offset", "Clock offset", SECONDS, .about = "Positive when the receiver is ahead of GPS time"),
    F64("clock_offset_sd", "Clock offset standard deviation", SECONDS),
    END,
};

static const layout_row time_rows[] = {
    CLOCK_STATUS,
    INCLUDE(clock_offset),
    F64(UTC_OFFSET),
    U32("year", "UTC year", .role = UTC_YEAR),
    U8("month", "UTC month", .role = UTC_MONTH),
    U8("day", "UTC day", .role = UTC_DAY),
    U8("hour", "UTC hour", .role = UTC_HOUR),
    U8("minute", "UTC minute", .role = UTC_MINUTE),
    U32("second", "UTC second", SECONDS, .divisor = 1000, .role = UTC_SECOND),
    UTC_TIME,
    ENUM32("utc_status", "UTC status", utc_statuses),
    END,
};

static const layout_row marktime[] = {
    S32("week", "GPS week", .role = NOVATEL_BODY_WEEK, SUMMARY),
    F64("seconds", "Time of week", SECONDS, .role = NOVATEL_BODY_SECONDS, SUMMARY, .about = "By the receiver's clock"),
    INCLUDE(clock_offset),
    F64(UTC_OFFSET),
    CLOCK_STATUS,
    END,
};

static const layout_row timesync[] = {
    U32("week", "GPS week", SUMMARY),
    U32("seconds", "Time of week", SECONDS, .divisor = 1000, SUMMARY, .about = "Of the last pulse per second"),
    ENUM32("time_status", "Time status", novatel_time_statuses, SUMMARY),
    END,
};

static const layout_row ionutc[] = {
    F64("alpha0", "Alpha 0", SECONDS, .about = "The alphas give the amplitude of the Klobuchar model"),
    F64("alpha1", "Alpha 1", .unit = &unit_per_semicircle),
    F64("alpha2", "Alpha 2", .unit = &unit_per_semicircle2),
    F64("alpha3", "Alpha 3", .unit = &unit_per_semicircle3),
    F64("beta0", "Beta 0", SECONDS, .about = "The betas give the period of the Klobuchar model"),
    F64("beta1", "Beta 1", .unit = &unit_per_semicircle),
    F64("beta2", "Beta 2", .unit = &unit_per_semicircle2),
    F64("beta3", "Beta 3", .unit = &unit_per_semicircle3),
    U32("utc_week", "Reference week of the UTC model", .about = "ComNav sends only the low 8 bits"),
    U32("tot", "Reference time of the UTC model", SECONDS),
    F64("a0", "UTC bias", SECONDS),
    F64("a1", "UTC drift", SECONDS_PER_SECOND, .about = "ComNav's text forms repeat the bias here"),
    U32("leap_week", "Week of the next or last leap second", .about = "ComNav sends only the low 8 bits"),
    U32("leap_day", "Day of that leap second", .about = "1 is Sunday"),
    S32("leap_seconds", "Leap seconds"),
    S32("future_leap_seconds", "Leap seconds after that day"),
    RESERVED(4),
    END,
};

const novatel_message novatel_timing_logs[] = {
    { 8, "IONUTC", "Ionosphere and UTC models", ionutc, .size = 108, BROADCAST_DATA },
    { 101, "TIME", "Receiver clock and UTC", time_rows, .size = 44, .cadence = NAV_PERIODIC },
    { 231, "MARKTIME", "Time of a mark", marktime, .size = 40, .cadence = NAV_ON_EVENT },
    { 492, "TIMESYNC", "Time of the pulse per second", timesync, .size = 12, .cadence = NAV_PERIODIC },
    { 0 },
};
