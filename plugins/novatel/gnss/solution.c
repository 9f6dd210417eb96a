/* The receiver's solutions beside BESTPOS: positions, velocities, baselines and headings.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/common.h"
#include "plugins/novatel/gnss/logs.h"

#define VELOCITY_LATENCY \
    F32("latency", "Velocity latency", SECONDS, .about = "The velocity holds this long before the log's time")
#define DIFFERENTIAL_AGE F32("differential_age", "Differential age", SECONDS)
#define SOLUTION_AGE F32("solution_age", "Solution age", SECONDS)
#define STATION STRING(4, "station", "Base station")

static const layout_row quality[] = {
    SOLUTION_STATUS("solution_status", "Solution status", .role = NOVATEL_SOLUTION_STATUS, SUMMARY),
    POSITION_TYPE("position_type", "Position type", .role = NOVATEL_POSITION_TYPE, SUMMARY),
    END,
};

static const layout_row satellites_and_signals[] = {
    INCLUDE(novatel_satellite_count_rows),
    RESERVED(1),
    INCLUDE(novatel_status_and_signal_rows),
    END,
};

/* Velocity over the ground */

const layout_row novatel_velocity_rows[] = {
    SOLUTION_STATUS("solution_status", "Solution status", .role = NOVATEL_SOLUTION_STATUS, SUMMARY),
    POSITION_TYPE("velocity_type", "Velocity type", .role = NOVATEL_POSITION_TYPE, SUMMARY),
    VELOCITY_LATENCY,
    DIFFERENTIAL_AGE,
    F64("speed", "Horizontal speed", METRES_PER_SECOND, .role = NAV_SPEED, SUMMARY),
    F64("track", "Track over the ground", DEGREES, .role = NAV_TRACK, SUMMARY, .about = "Clockwise from true north"),
    F64("velocity_up", "Velocity up", METRES_PER_SECOND, .role = NAV_VELOCITY_UP),
    RESERVED(4),
    END,
};

/* Earth-centred coordinates */

static const layout_row ecef_deviations[] = {
    F32("x_sd", "X standard deviation", METRES),
    F32("y_sd", "Y standard deviation", METRES),
    F32("z_sd", "Z standard deviation", METRES),
    END,
};

enum {
    VELOCITY_STATUS = GNSS_OWN_ROLE,
    SOL_COMPUTED = 0
};

static const layout_row ecef_solution[] = {
    INCLUDE(quality),
    F64("x", "X", METRES, .role = NAV_ECEF_X, SUMMARY, .about = "Earth-centred, Earth-fixed"),
    F64("y", "Y", METRES, .role = NAV_ECEF_Y, SUMMARY),
    F64("z", "Z", METRES, .role = NAV_ECEF_Z, SUMMARY),
    INCLUDE(ecef_deviations),
    SOLUTION_STATUS("velocity_status", "Velocity status", .role = VELOCITY_STATUS),
    POSITION_TYPE("velocity_type", "Velocity type"),
    F64("velocity_x", "Velocity X", METRES_PER_SECOND, .role = NAV_ECEF_VELOCITY_X),
    F64("velocity_y", "Velocity Y", METRES_PER_SECOND, .role = NAV_ECEF_VELOCITY_Y),
    F64("velocity_z", "Velocity Z", METRES_PER_SECOND, .role = NAV_ECEF_VELOCITY_Z),
    F32("velocity_x_sd", "Velocity X standard deviation", METRES_PER_SECOND),
    F32("velocity_y_sd", "Velocity Y standard deviation", METRES_PER_SECOND),
    F32("velocity_z_sd", "Velocity Z standard deviation", METRES_PER_SECOND),
    STATION,
    VELOCITY_LATENCY,
    DIFFERENTIAL_AGE,
    SOLUTION_AGE,
    INCLUDE(satellites_and_signals),
    END,
};

/* The velocity has a status of its own, and can be missing from a good position. */
static void describe_ecef_solution(layout_walk *walk, nav_message *message _U_)
{
    if (layout_number(walk, VELOCITY_STATUS, SOL_COMPUTED) != SOL_COMPUTED) {
        layout_forget(walk, NAV_ECEF_VELOCITY_X);
        layout_forget(walk, NAV_ECEF_VELOCITY_Y);
        layout_forget(walk, NAV_ECEF_VELOCITY_Z);
    }
}

static const layout_row bslnxyz[] = {
    INCLUDE(quality),
    F64("x", "Baseline X", METRES, SUMMARY, .about = "From the base to the rover, along the Earth-fixed axes"),
    F64("y", "Baseline Y", METRES, SUMMARY),
    F64("z", "Baseline Z", METRES, SUMMARY),
    INCLUDE(ecef_deviations),
    STATION,
    INCLUDE(satellites_and_signals),
    END,
};

/* UTM */

static const layout_row bestutm[] = {
    INCLUDE(quality),
    U32("zone", "Zone", SUMMARY),
    STRING(4, "zone_letter", "Latitude band", SUMMARY),
    F64("northing", "Northing", METRES, SUMMARY),
    F64("easting", "Easting", METRES, SUMMARY),
    F64("height", "Height", METRES, .about = "Above mean sea level"),
    F32("undulation", "Undulation", METRES, .about = "Height of the geoid above the datum's ellipsoid"),
    ENUM32("datum", "Datum", novatel_datums),
    F32("northing_sd", "Northing standard deviation", METRES),
    F32("easting_sd", "Easting standard deviation", METRES),
    F32("height_sd", "Height standard deviation", METRES),
    STATION,
    DIFFERENTIAL_AGE,
    SOLUTION_AGE,
    INCLUDE(satellites_and_signals),
    END,
};

/* Heading from two antennas */

static const layout_row heading_vector[] = {
    INCLUDE(quality),
    F32("baseline_length", "Baseline length", METRES, .about = "-1 on models that give no length"),
    F32("heading", "Heading", DEGREES, .role = NAV_HEADING, SUMMARY,
        .about = "Of the line from the base or primary antenna to the other, clockwise from true north"),
    F32("pitch", "Pitch", DEGREES, .role = NAV_PITCH, SUMMARY),
    RESERVED(4),
    F32("heading_sd", "Heading standard deviation", DEGREES),
    F32("pitch_sd", "Pitch standard deviation", DEGREES),
    END,
};

static const value_string source_antennas[] = { { 0, "Primary" }, { 1, "Secondary" }, { 0, NULL } };

static const layout_row source_bits[] = {
    BITS(2, 3, "antenna", "Antenna", .names = source_antennas),
    END,
};

static const layout_row solution_source[] = { FLAGS8("solution_source", "Solution source", source_bits), END };

static const layout_row heading_satellites[] = {
    U8("satellites_tracked", "Satellites tracked"),
    U8("satellites_used", "Satellites used"),
    U8("satellites_above_mask", "Satellites above the elevation mask"),
    U8("satellites_above_mask_multi_frequency", "Satellites above the mask with several frequencies"),
    INCLUDE(solution_source, .when = is_novatel),
    RESERVED(1, .when = is_comnav),
    INCLUDE(novatel_status_and_signal_rows),
    END,
};

static const layout_row heading[] = { INCLUDE(heading_vector), STATION, INCLUDE(heading_satellites), END };

static const layout_row heading2[] = {
    INCLUDE(heading_vector), STRING(4, "rover_station", "Rover station"), STATION, INCLUDE(heading_satellites), END,
};

/* NovAtel sends HEADING and HEADING2 as each rover's data arrives; ComNav sends them by the clock. */
static void describe_heading(layout_walk *walk, nav_message *message)
{
    novatel_state_no_fix(walk, message);
    message->cadence = is_comnav(walk) ? NAV_PERIODIC : NAV_ON_EVENT;
}

/* The base station */

static const layout_row station_status[] = {
    FLAG(0, "invalid", "Invalid"),
    FLAG(1, "computed", "Computed, not a physical station", .when = is_comnav),
    END,
};

static const value_string novatel_station_types[] = {
    { 0, "NONE" },     { 1, "RTCM" },       { 2, "RTCA" },           { 3, "CMR" }, { 4, "RTCMV3" },
    { 5, "NOVATELX" }, { 6, "RTCA_ALIGN" }, { 7, "NOVATELX_ALIGN" }, { 0, NULL },
};

static const value_string comnav_station_types[] = {
    { 0, "NONE" }, { 1, "RTCMV2" }, { 3, "RSV" }, { 4, "RTCMV3" }, { 0, NULL },
};

/* Newer NovAtel firmware calls type 0 UNKNOWN. */
static bool parse_unknown_type(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    value->number = 0;
    return length == strlen("UNKNOWN") && memcmp(text, "UNKNOWN", length) == 0;
}

static const layout_row refstation[] = {
    FLAGS32("status", "Status", station_status),
    F64("x", "X", METRES, .about = "Earth-centred, Earth-fixed"),
    F64("y", "Y", METRES),
    F64("z", "Z", METRES),
    U32("health", "Health", .about = "0 is healthy"),
    ENUM32("station_type", "Station type", novatel_station_types, SUMMARY, .parse = parse_unknown_type,
           .when = is_novatel),
    ENUM32("station_type", "Station type", comnav_station_types, SUMMARY, .when = is_comnav),
    STRING(0, "station", "Base station", SUMMARY), /* with its NUL, padded to 4 or 8 bytes */
    END,
};

#define POSITION novatel_position_rows, .size = 72, .height_reference = NAV_HEIGHT_SEA_LEVEL
#define VELOCITY novatel_velocity_rows, .size = 44, .cadence = NAV_PERIODIC, .describe = novatel_state_no_fix
#define ECEF_SOLUTION ecef_solution, .size = 112, .cadence = NAV_PERIODIC, .describe = describe_ecef_solution
/* Computed when the base station's data for an earlier moment arrives. */
#define TIME_MATCHED .cadence = NAV_ON_EVENT, .stale_time = true, .off_track = true

const novatel_message novatel_solution_logs[] = {
    { 47, "PSRPOS", "Pseudorange position", POSITION, .cadence = NAV_PERIODIC },
    { 141, "RTKPOS", "RTK position", POSITION, .cadence = NAV_PERIODIC },
    { 1538, "PPPPOS", "PPP position", POSITION, .cadence = NAV_PERIODIC },
    { 96, "MATCHEDPOS", "Time-matched RTK position", POSITION, TIME_MATCHED },
    { 181, "MARKPOS", "Position at a mark", POSITION, .cadence = NAV_ON_EVENT, .off_track = true },
    { 99, "BESTVEL", "Best velocity", VELOCITY },
    { 100, "PSRVEL", "Pseudorange velocity", VELOCITY },
    { 216, "RTKVEL", "RTK velocity", VELOCITY },
    { 241, "BESTXYZ", "Best Cartesian position and velocity", ECEF_SOLUTION },
    { 243, "PSRXYZ", "Pseudorange Cartesian position and velocity", ECEF_SOLUTION },
    { 244, "RTKXYZ", "RTK Cartesian position and velocity", ECEF_SOLUTION },
    { 686, "BSLNXYZ", "RTK baseline", bslnxyz, .size = 56, TIME_MATCHED },
    { 726, "BESTUTM", "Best position in UTM", bestutm, .size = 80, .cadence = NAV_PERIODIC },
    { 971, "HEADING", "Heading", heading, .size = 44, .cadence = NAV_ON_EVENT, .describe = describe_heading },
    { 1335, "HEADING2", "Heading of a rover", heading2, .size = 48, .cadence = NAV_ON_EVENT,
      .describe = describe_heading },
    { 2042, "DUALANTENNAHEADING", "Dual-antenna heading", heading, .size = 44, .cadence = NAV_PERIODIC,
      .describe = novatel_state_no_fix },
    { 175, "REFSTATION", "Base station", refstation, .size = 36, .cadence = NAV_ON_EVENT, .stale_time = true,
      .off_track = true },
    { 0 },
};
