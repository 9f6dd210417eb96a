/* ComNav's own position logs: BASEPOS, and DRONE and AGRIC of the boards with two antennas.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <string.h>

#include "plugins/comnav/messages.h"

enum {
    QUALITY_INVALID,
    QUALITY_SINGLE,
    QUALITY_DIFFERENTIAL,
    QUALITY_RTK_FIXED = 4,
    QUALITY_RTK_FLOAT,
    QUALITY_DEAD_RECKONING
};

const value_string comnav_qualities[] = {
    { QUALITY_INVALID, "Invalid" },
    { QUALITY_SINGLE, "Single" },
    { QUALITY_DIFFERENTIAL, "Differential" },
    { QUALITY_RTK_FIXED, "RTK fixed" },
    { QUALITY_RTK_FLOAT, "RTK float" },
    { QUALITY_DEAD_RECKONING, "Dead reckoning" },
    { 0, NULL },
};

void comnav_describe_quality(layout_walk *walk, nav_message *message)
{
    static const nav_fix fixes[] = {
        [QUALITY_INVALID] = NAV_FIX_NONE,
        [QUALITY_SINGLE] = NAV_FIX_SINGLE,
        [QUALITY_DIFFERENTIAL] = NAV_FIX_DIFFERENTIAL,
        [QUALITY_RTK_FIXED] = NAV_FIX_RTK_FIXED,
        [QUALITY_RTK_FLOAT] = NAV_FIX_RTK_FLOAT,
        [QUALITY_DEAD_RECKONING] = NAV_FIX_DEAD_RECKONING,
    };
    const layout_value *quality = layout_get(walk, COMNAV_QUALITY);
    if (quality && quality->raw < G_N_ELEMENTS(fixes)) {
        message->fix = fixes[quality->raw];
        message->no_solution = quality->raw == QUALITY_INVALID;
    }
    const layout_value *heading_quality = layout_get(walk, COMNAV_HEADING_QUALITY);
    if (heading_quality && heading_quality->raw == QUALITY_INVALID) {
        layout_forget(walk, NAV_HEADING);
        layout_forget(walk, NAV_PITCH);
    }
}

#define QUALITY ENUM8("quality", "Position quality", comnav_qualities, .role = COMNAV_QUALITY, SUMMARY)
#define HEADING_QUALITY ENUM8("heading_quality", "Heading quality", comnav_qualities, .role = COMNAV_HEADING_QUALITY)
#define HEADING F32("heading", "Heading", DEGREES, .role = NAV_HEADING, .about = "Clockwise from true north")
#define DIFFERENTIAL_AGE F32("differential_age", "Differential age", SECONDS)
#define UNDULATION F32("undulation", "Undulation", METRES, .about = "Height of the geoid above the ellipsoid")

/* The manual calls these sigmas and describes them as variances. Its examples have the size of standard deviations. */
#define SIGMA(name, label, ...) F32(name "_sd", label " standard deviation", __VA_ARGS__)

static const layout_row date_and_time[] = {
    U8("year", "UTC year", .role = UTC_YEAR, .about = "From 2000"),
    U8("month", "UTC month", .role = UTC_MONTH),
    U8("day", "UTC day", .role = UTC_DAY),
    U8("hour", "UTC hour", .role = UTC_HOUR),
    U8("minute", "UTC minute", .role = UTC_MINUTE),
    U8("second", "UTC second", SECONDS, .role = UTC_SECOND),
    DERIVED_TIME("utc", "UTC", novatel_derive_utc),
    END,
};

static const layout_row velocity[] = {
    F32("velocity_north", "Velocity north", METRES_PER_SECOND, .role = NAV_VELOCITY_NORTH),
    F32("velocity_east", "Velocity east", METRES_PER_SECOND, .role = NAV_VELOCITY_EAST),
    F32("velocity_up", "Velocity up", METRES_PER_SECOND, .role = NAV_VELOCITY_UP),
    SIGMA("velocity_north", "Velocity north", METRES_PER_SECOND),
    SIGMA("velocity_east", "Velocity east", METRES_PER_SECOND),
    SIGMA("velocity_up", "Velocity up", METRES_PER_SECOND),
    END,
};

/* DRONE */

static const value_string antenna_statuses[] = {
    { 0, "Disconnected" },
    { 1, "Connected" },
    { 2, "Short circuit" },
    { 0, NULL },
};

#define ANTENNA_STATUS ENUM8("antenna_status", "Antenna status", antenna_statuses)

static const layout_row satellite_counts[] = {
    U8("satellites_locked", "Satellites locked"),
    U8("satellites_tracked", "Satellites tracked"),
    END,
};

#define BY_CONSTELLATION(state)                                          \
    U8("satellites_" state ".beidou", "BeiDou satellites " state),       \
        U8("satellites_" state ".gps", "GPS satellites " state),         \
        U8("satellites_" state ".galileo", "Galileo satellites " state), \
        U8("satellites_" state ".glonass", "GLONASS satellites " state)

static const layout_row secondary_antenna[] = {
    ENUM8("quality", "Position quality", comnav_qualities, SUMMARY),
    INCLUDE(satellite_counts),
    F64("longitude", "Longitude", DEGREES),
    F64("latitude", "Latitude", DEGREES),
    F64("altitude", "Altitude", METRES, .about = "Above mean sea level"),
    ANTENNA_STATUS,
    END,
};

static const layout_row drone[] = {
    INCLUDE(date_and_time),
    QUALITY,
    INCLUDE(satellite_counts),
    BY_CONSTELLATION("locked"),
    BY_CONSTELLATION("tracked"),
    F64("longitude", "Longitude", DEGREES, .role = NAV_LONGITUDE),
    F64("latitude", "Latitude", DEGREES, .role = NAV_LATITUDE),
    F64("altitude", "Altitude", METRES, .role = NAV_HEIGHT, .about = "Above mean sea level"),
    SIGMA("longitude", "Longitude", METRES),
    SIGMA("latitude", "Latitude", METRES),
    SIGMA("altitude", "Altitude", METRES),
    INCLUDE(velocity),
    ANTENNA_STATUS,
    GROUP("secondary", "Secondary antenna", secondary_antenna),
    HEADING_QUALITY,
    HEADING,
    F32("gdop", "GDOP", .about = "Geometric dilution of precision"),
    F32("pdop", "PDOP", .about = "Position dilution of precision"),
    F32("hdop", "HDOP", .about = "Horizontal dilution of precision"),
    F32("tdop", "TDOP", .about = "Time dilution of precision"),
    DIFFERENTIAL_AGE,
    UNDULATION,
    U16("station", "Base station"),
    END,
};

/* The log has the longitude first, and a summary should not. */
static void describe_drone(layout_walk *walk, nav_message *message)
{
    const layout_value *latitude = layout_get(walk, NAV_LATITUDE);
    const layout_value *longitude = layout_get(walk, NAV_LONGITUDE);
    if (latitude && longitude) {
        frame_summarise_number(walk->frame, latitude->number, 7);
        frame_summarise(walk->frame, ",");
        frame_summarise_number(walk->frame, longitude->number, 7);
    }
    comnav_describe_quality(walk, message);
}

const novatel_message comnav_solution_logs[] = {
    { 49, "BASEPOS", "Position of a fixed base", novatel_position_rows, .size = 72, .cadence = NAV_PERIODIC,
      .height_reference = NAV_HEIGHT_SEA_LEVEL },
    { 666, "DRONE", "Solution of both antennas", drone, .size = 137, .cadence = NAV_PERIODIC,
      .height_reference = NAV_HEIGHT_SEA_LEVEL, .describe = describe_drone },
    { 0 },
};

/* AGRIC */

static const value_string time_references[] = { { 0, "GPS" }, { 1, "BDS" }, { 0, NULL } };

#define TIME_UNKNOWN 20

/* The manual leaves the last letter off UNKNOWN. */
static bool parse_time_status(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    static const char misspelt[] = "UNKNOW";
    value->number = TIME_UNKNOWN;
    return length == sizeof misspelt - 1 && memcmp(text, misspelt, length) == 0;
}

static const layout_row binary_identity[] = { U16("id", "Message ID"), U16("body_length", "Body length"), END };

const layout_row comnav_agric_header_rows[] = {
    BYTES(3, "sync", "Sync", .when = in_binary),
    STRING(0, "name", "Name", .when = in_text),
    U8("idle_time", "Idle time", PERCENT),
    INCLUDE(binary_identity, .when = in_binary),
    ENUM8("time_reference", "Time reference", time_references),
    ENUM8("time_status", "Time status", novatel_time_statuses, .parse = parse_time_status),
    U16("week", "Week"),
    U32("seconds", "Time of week", SECONDS, .divisor = 1000),
    RESERVED(4),
    U8("version", "Format version"),
    U8("leap_seconds", "Leap seconds"),
    U16("output_delay", "Output delay", SECONDS, .divisor = 1e6),
    END,
};

static const layout_row place[] = {
    F64("latitude", "Latitude", DEGREES),
    F64("longitude", "Longitude", DEGREES),
    F64("altitude", "Altitude", METRES),
    END,
};

const layout_row comnav_agric_rows[] = {
    STRING(4, "tag", "Tag"),
    U8("length", "Length"),
    INCLUDE(date_and_time),
    QUALITY,
    HEADING_QUALITY,
    U8("satellites_used.gps", "GPS satellites used"),
    U8("satellites_used.beidou", "BeiDou satellites used"),
    U8("satellites_used.glonass", "GLONASS satellites used"),
    F32("baseline_north", "Baseline north", METRES, .about = "From the base station to the rover"),
    F32("baseline_east", "Baseline east", METRES),
    F32("baseline_up", "Baseline up", METRES),
    SIGMA("baseline_north", "Baseline north", METRES),
    SIGMA("baseline_east", "Baseline east", METRES),
    SIGMA("baseline_up", "Baseline up", METRES),
    HEADING,
    F32("pitch", "Pitch", DEGREES, .role = NAV_PITCH),
    F32("roll", "Roll", DEGREES, .about = "Two antennas alone cannot measure it"),
    F32("speed", "Horizontal speed", METRES_PER_SECOND, .role = NAV_SPEED),
    INCLUDE(velocity),
    F64("latitude", "Latitude", DEGREES, .role = NAV_LATITUDE, SUMMARY),
    F64("longitude", "Longitude", DEGREES, .role = NAV_LONGITUDE, SUMMARY),
    F64("altitude", "Altitude", METRES, .role = NAV_HEIGHT,
        .about = "Above the ellipsoid, to judge by X, Y and Z in the manual's example; its text says mean sea level"),
    F64("x", "X", METRES, .about = "Earth-centred, Earth-fixed"),
    F64("y", "Y", METRES),
    F64("z", "Z", METRES),
    SIGMA("latitude", "Latitude", METRES),
    SIGMA("longitude", "Longitude", METRES),
    SIGMA("altitude", "Altitude", METRES),
    SIGMA("x", "X", METRES),
    SIGMA("y", "Y", METRES),
    SIGMA("z", "Z", METRES),
    GROUP("base", "Base station", place),
    GROUP("secondary", "Secondary antenna", place),
    S32("tow", "GPS time of week", SECONDS, .divisor = 1000),
    DIFFERENTIAL_AGE,
    F32("track", "Track over the ground", DEGREES),
    UNDULATION,
    RESERVED(4, .times = 2),
    RESERVED(1, .times = 4),
    END,
};
