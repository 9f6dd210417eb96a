/* ComNav's own sentences of position, attitude and receiver status.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/nmea/sentence.h"

#define KMH_PER_METRE_PER_SECOND 3.6

enum {
    LAST_KMH = NMEA_OWN_ROLE
};

/* clang-format off */
#define SIGNED_LATITUDE NUMBER("latitude", "Latitude", DEGREES, .role = NAV_LATITUDE, SUMMARY)
#define SIGNED_LONGITUDE NUMBER("longitude", "Longitude", DEGREES, .role = NAV_LONGITUDE, SUMMARY)
#define HEADING(...) NUMBER("heading", "Heading", DEGREES, .about = "From true north", .role = NAV_HEADING, __VA_ARGS__)
#define PITCH(...) NUMBER("pitch", "Pitch", DEGREES, .about = "Up is positive", .role = NAV_PITCH, __VA_ARGS__)
#define VELOCITY(name, label, nav_role) NUMBER(name, label, METRES_PER_SECOND, .role = (nav_role))
#define FROM_BASE(axis) NUMBER("base_offset_" axis, "Offset " axis " of the base station", METRES)
/* clang-format on */

static const value_string attitude_qualities[] = {
    { 0, "No fix" },         { 1, "Single point" }, { 2, "Differential" },    { 4, "RTK fixed" }, { 5, "RTK float" },
    { 6, "Dead reckoning" }, { 7, "Manual" },       { 8, "Ultra-wide lane" }, { 9, "SBAS" },      { 0, NULL },
};

static const layout_row attitude_solution[] = {
    QUALITY(attitude_qualities), SATELLITES_USED, DIFFERENTIAL_AGE, STATION, END,
};

static const layout_row hpr[] = {
    TIME_OF_DAY,
    HEADING(.then = nmea_summarise_heading),
    PITCH(.then = nmea_summarise_pitch),
    NUMBER("roll", "Roll", DEGREES, .role = NAV_ROLL),
    INCLUDE(attitude_solution),
    END,
};

static const layout_row tra[] = {
    TIME_OF_DAY,
    HEADING(.then = nmea_summarise_heading),
    PITCH(.then = nmea_summarise_pitch),
    NUMBER("roll", "Roll", DEGREES, .about = "Reserved, since two antennas give no roll"),
    INCLUDE(attitude_solution),
    END,
};

static const layout_row ntr[] = {
    TIME_OF_DAY,
    QUALITY(nmea_qualities),
    NUMBER("base_distance", "Distance from the base station", METRES, SUMMARY),
    FROM_BASE("north"),
    FROM_BASE("east"),
    NUMBER("base_offset_up", "Offset above the base station", METRES),
    STATION,
    END,
};

/* YBM, NAV and KSXT fill in an attitude even when a later field says that there is none. */
static bool ybm_has_attitude(const layout_walk *walk)
{
    const size_t heading_quality = 16;
    return !nmea_field_is(walk, heading_quality, "0");
}

static const layout_row ybm[] = {
    WORD("serial_number", "Serial number", .role = NAV_SERIAL_NUMBER),
    TIME_OF_DAY,
    SIGNED_LATITUDE,
    SIGNED_LONGITUDE,
    NUMBER("height", "Height", METRES, .about = "Above the ellipsoid", .role = NAV_HEIGHT),
    HEADING(.valid = ybm_has_attitude),
    PITCH(.valid = ybm_has_attitude),
    VELOCITY("velocity_north", "Velocity north", NAV_VELOCITY_NORTH),
    VELOCITY("velocity_east", "Velocity east", NAV_VELOCITY_EAST),
    VELOCITY("velocity_down", "Velocity down", NAV_VELOCITY_DOWN),
    VELOCITY("speed", "Speed over ground", NAV_SPEED),
    NUMBER("northing", "Northing", METRES, .about = "In the Gauss projection of PTNL,PJK"),
    NUMBER("easting", "Easting", METRES, .about = "In the Gauss projection of PTNL,PJK"),
    FROM_BASE("north"),
    FROM_BASE("east"),
    QUALITY(nmea_qualities),
    ENUM32("heading_quality", "Heading quality", attitude_qualities),
    INTEGER("satellites_tracked", "Satellites tracked by the primary antenna"),
    DIFFERENTIAL_AGE,
    STATION,
    NUMBER("baseline_length", "Baseline length", METRES),
    INTEGER("secondary_satellites_used", "Satellites used by the secondary antenna"),
    OPTIONAL_TAIL,
    NUMBER("roll", "Roll", DEGREES, .about = "From boards with an IMU", .role = NAV_ROLL),
    END,
};

static const value_string nav_qualities[] = {
    { 0, "No fix" }, { 1, "Single point" }, { 2, "Differential" }, { 3, "RTK float" }, { 4, "RTK fixed" }, { 0, NULL },
};

static void judge_nav(const layout_walk *walk, nav_message *message)
{
    static const nav_fix fixes[] = {
        NAV_FIX_NONE, NAV_FIX_SINGLE, NAV_FIX_DIFFERENTIAL, NAV_FIX_RTK_FLOAT, NAV_FIX_RTK_FIXED,
    };
    nmea_judge_by_table(walk, message, fixes, G_N_ELEMENTS(fixes));
}

static bool nav_has_attitude(const layout_walk *walk)
{
    const size_t heading_status = 18;
    return !nmea_field_is(walk, heading_status, "NN");
}

static const layout_row systems[] = {
    FLAG(0, "gps", "GPS"),
    FLAG(1, "glonass", "GLONASS"),
    FLAG(2, "beidou", "BeiDou"),
    FLAG(3, "galileo", "Galileo"),
    END,
};

#define ORDER_INFERRED .about = "The order of the systems is inferred from the system mask"

static const layout_row satellite_counts[] = {
    INTEGER("gps", "GPS", ORDER_INFERRED),       INTEGER("glonass", "GLONASS", ORDER_INFERRED),
    INTEGER("beidou", "BeiDou", ORDER_INFERRED), INTEGER("galileo", "Galileo", ORDER_INFERRED),
    INTEGER("other", "Other", ORDER_INFERRED),   END,
};

static const layout_row nav[] = {
    DATE(nmea_parse_yyyymmdd),
    TIME_OF_DAY,
    S32("gps_leap_seconds", "GPS time less UTC"),
    S32("beidou_leap_seconds", "BeiDou time less UTC"),
    RESERVED(1),
    SIGNED_LATITUDE,
    SIGNED_LONGITUDE,
    NUMBER("altitude", "Altitude", METRES, .about = "Above mean sea level", .role = NAV_HEIGHT),
    NUMBER("undulation", "Undulation", METRES, .about = "The geoid's height above the ellipsoid"),
    NUMBER("track", "Track", DEGREES, .about = "From true north", .role = NAV_TRACK),
    HEADING(.valid = nav_has_attitude),
    PITCH(.valid = nav_has_attitude),
    NUMBER("roll", "Roll", DEGREES, .role = NAV_ROLL),
    VELOCITY("velocity_east", "Velocity east", NAV_VELOCITY_EAST),
    VELOCITY("velocity_north", "Velocity north", NAV_VELOCITY_NORTH),
    VELOCITY("velocity_up", "Velocity up", NAV_VELOCITY_UP),
    VELOCITY("speed", "Speed over ground", NAV_SPEED),
    QUALITY(nav_qualities),
    WORD("heading_status", "Heading status", .about = "V for valid or N for not, of the primary and the secondary"),
    FLAGS8("systems", "Systems used", systems, .text_decimal = true),
    NUMBER("baseline_length", "Baseline length", METRES),
    GROUP("satellites_used", "Satellites used", satellite_counts),
    GROUP("satellites_tracked", "Satellites tracked", satellite_counts),
    OPTIONAL_TAIL,
    RESERVED(1),
    RESERVED(1),
    RESERVED(1),
    RESERVED(1),
    END,
};

static const value_string ksxt_qualities[] = {
    { 0, "No fix" }, { 1, "Single point" }, { 2, "RTK float" }, { 3, "RTK fixed" }, { 0, NULL },
};

static void judge_ksxt(const layout_walk *walk, nav_message *message)
{
    static const nav_fix fixes[] = { NAV_FIX_NONE, NAV_FIX_SINGLE, NAV_FIX_RTK_FLOAT, NAV_FIX_RTK_FIXED };
    nmea_judge_by_table(walk, message, fixes, G_N_ELEMENTS(fixes));
}

static bool ksxt_has_attitude(const layout_walk *walk)
{
    const size_t heading_quality = 10;
    return !nmea_field_is(walk, heading_quality, "0");
}

/* KSXT's first field is yyyymmddhhmmss.ss. */
#define KSXT_DATE_LENGTH 8

static bool parse_ksxt_time(const layout_walk *walk, const uint8_t *text, size_t length, layout_value *value)
{
    return length > KSXT_DATE_LENGTH &&
           nmea_parse_time_of_day(walk, text + KSXT_DATE_LENGTH, length - KSXT_DATE_LENGTH, value);
}

static bool derive_ksxt_date(const layout_walk *walk, layout_value *value)
{
    return walk->end > 0 && walk->tokens[0].length > KSXT_DATE_LENGTH &&
           nmea_parse_yyyymmdd(walk, walk->bytes + walk->tokens[0].offset, KSXT_DATE_LENGTH, value);
}

static bool derive_metres_per_second(const layout_walk *walk, layout_value *value)
{
    value->number = layout_number(walk, LAST_KMH, 0) / KMH_PER_METRE_PER_SECOND;
    return layout_get(walk, LAST_KMH) != NULL;
}

#define KMH_VELOCITY(name, label, nav_role)                            \
    NUMBER(name "_kmh", label, KILOMETRES_PER_HOUR, .role = LAST_KMH), \
        DERIVED(name, label, derive_metres_per_second, METRES_PER_SECOND, .role = (nav_role))

/* The longitude comes first here, and the Info column has it second everywhere. */
static void summarise_position(layout_walk *walk, const layout_value *latitude)
{
    const layout_value *longitude = layout_get(walk, NAV_LONGITUDE);
    if (longitude) {
        frame_summarise_number(walk->frame, latitude->number, 4);
        frame_summarise(walk->frame, ",");
        frame_summarise_number(walk->frame, longitude->number, 4);
        frame_summarise(walk->frame, ",");
    }
}

static const layout_row ksxt[] = {
    NUMBER("time_of_day", "UTC time", .about = "Seconds since midnight", .unit = &nmea_clock_seconds,
           .parse = parse_ksxt_time),
    DERIVED_STRING("date", "UTC date", derive_ksxt_date, .about = "As year-month-day"),
    NUMBER("longitude", "Longitude", DEGREES, .role = NAV_LONGITUDE),
    NUMBER("latitude", "Latitude", DEGREES, .role = NAV_LATITUDE, .then = summarise_position),
    NUMBER("height", "Height", METRES, .about = "Above mean sea level, says the manual", .role = NAV_HEIGHT),
    HEADING(.valid = ksxt_has_attitude),
    PITCH(.valid = ksxt_has_attitude),
    NUMBER("track", "Track", DEGREES, .about = "From true north", .role = NAV_TRACK),
    KMH_VELOCITY("speed", "Speed over ground", NAV_SPEED),
    NUMBER("roll", "Roll", DEGREES, .role = NAV_ROLL, .valid = ksxt_has_attitude),
    QUALITY(ksxt_qualities),
    ENUM32("heading_quality", "Heading quality", ksxt_qualities),
    INTEGER("secondary_satellites_used", "Satellites used by the secondary antenna"),
    INTEGER("satellites_used", "Satellites used by the primary antenna"),
    FROM_BASE("east"),
    FROM_BASE("north"),
    NUMBER("base_offset_up", "Offset above the base station", METRES),
    KMH_VELOCITY("velocity_east", "Velocity east", NAV_VELOCITY_EAST),
    KMH_VELOCITY("velocity_north", "Velocity north", NAV_VELOCITY_NORTH),
    KMH_VELOCITY("velocity_up", "Velocity up", NAV_VELOCITY_UP),
    OPTIONAL_TAIL,
    INTEGER("signal_score", "Signal score of the primary antenna", .about = "Up to 100; poor below 80"),
    INTEGER("secondary_signal_score", "Signal score of the secondary antenna", .about = "Up to 100; poor below 80"),
    END,
};

static const value_string antenna_statuses[] = {
    { 0, "No load" }, { 1, "Normal" }, { 2, "Short circuit" }, { 3, "Crosstalk" }, { 0, NULL },
};

static const value_string imu_statuses[] = {
    { 0, "Off" }, { 1, "Failed to initialise" }, { 2, "Initialised" }, { 3, "Aligned" }, { 0, NULL },
};

#define SIGNAL_ROWS                                   \
    NUMBER("snr", "Signal to noise ratio", DECIBELS), \
        INTEGER("signal_score", "Signal score", .about = "Up to 100; 85 or more under an open sky")

static const layout_row antenna[] = {
    SIGNAL_ROWS,
    ENUM32("status", "Status", antenna_statuses, SUMMARY),
    ENUM32("quality", "Quality", nmea_qualities, SUMMARY),
    SATELLITES_USED,
    END,
};

static const layout_row base_station[] = { SIGNAL_ROWS, SATELLITES_USED, END };

/* The manual's example has two more empty fields here than its table. The "M" after the base station's three
 * fields tells which to believe. */
static void skip_to_base_station(layout_walk *walk, const layout *rows _U_)
{
    const size_t base_station_fields = 3;
    for (size_t at = walk->position; at < walk->end; at++) {
        if (nmea_field_is(walk, at + base_station_fields, "M")) {
            walk->position = at;
            return;
        }
        if (!nmea_field_is(walk, at, "")) {
            return;
        }
    }
}

static const layout_row sysrts[] = {
    NUMBER("tow", "GPS time of week", SECONDS),
    TIME_OF_DAY,
    NUMBER("interrupt_load", "Interrupt load", PERCENT),
    NUMBER("cpu_load", "CPU load", PERCENT, SUMMARY),
    NUMBER("cpu_temperature", "CPU temperature", CELSIUS, SUMMARY),
    WORD("antenna_marker", "Antenna marker", .about = "Always AT"),
    GROUP("antenna1", "Antenna 1", antenna),
    GROUP("antenna2", "Antenna 2", antenna),
    CUSTOM(skip_to_base_station, NULL),
    GROUP("base", "Base station", base_station),
    WORD("scenario_marker", "Scenario marker", .about = "Always M"),
    WORD("scenario", "Scenario", SUMMARY),
    NUMBER("ionosphere_index", "Ionosphere activity", .unit = &nmea_millimetres, .about = "Active above 50"),
    BOOLEAN(1, "interference", "Interference"),
    BOOLEAN(1, "spoofing", "Spoofing"),
    ENUM32("imu_status", "IMU status", imu_statuses),
    INTEGER("time_status", "Time status", .about = "0 no time, 1 to 8 settling, 9 stable"),
    INTEGER("oscillator_control", "Oscillator control value", .about = "2000 to 2400 at room temperature"),
    NUMBER("rover_blockage", "Satellites blocked at the rover", PERCENT),
    NUMBER("base_blockage", "Satellites blocked at the base station", PERCENT),
    INTEGER("satellites_in_common", "Satellites in common view"),
    OPTIONAL_TAIL,
    RESERVED(1),
    RESERVED(1),
    RESERVED(1),
    RESERVED(1),
    END,
};

const nmea_sentence nmea_comnav_sentences[] = {
    { "HPR", hpr, NAV_PERIODIC, .judge = nmea_judge_attitude },
    { "NTR", ntr, NAV_PERIODIC, .judge = nmea_judge_quality },
    { "TRA", tra, NAV_PERIODIC, .judge = nmea_judge_attitude },
    { "YBM", ybm, NAV_PERIODIC, NAV_HEIGHT_ELLIPSOID, .judge = nmea_judge_quality },
    { "NAV", nav, NAV_PERIODIC, NAV_HEIGHT_SEA_LEVEL, .judge = judge_nav },
    { "KSXT", ksxt, NAV_PERIODIC, NAV_HEIGHT_SEA_LEVEL, .judge = judge_ksxt },
    { "SYSRTS", sysrts, .cadence = NAV_PERIODIC },
    { .type = NULL },
};
