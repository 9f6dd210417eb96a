/* The logs of the inertial solution's position, velocity and attitude, and of the GNSS solution beside it.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/span/tables.h"

#include <math.h>

#include "plugins/novatel/gnss/gnss.h"

/* Pieces */

/* Logs have the status before or after the position, but the summary always has it first. */
static void summarise_position(layout_walk *walk, const layout_value *last_read _U_)
{
    const layout_value *latitude = layout_get(walk, NAV_LATITUDE);
    const layout_value *longitude = layout_get(walk, NAV_LONGITUDE);

    if (walk->frame->wants_summary && latitude && longitude) {
        frame_summarise_number(walk->frame, latitude->number, 4);
        frame_summarise(walk->frame, ",");
        frame_summarise_number(walk->frame, longitude->number, 4);
    }
}

/* A log with no position sums up what it has in its place. */
static void summarise_motion(layout_walk *walk, const layout_value *last_read _U_)
{
    static const struct {
        uint8_t role;
        const char *word;
    } parts[] = {
        { NAV_ROLL, "roll" },          { NAV_PITCH, "pitch" },
        { NAV_HEADING, "azimuth" },    { NAV_VELOCITY_NORTH, "north" },
        { NAV_VELOCITY_EAST, "east" }, { SPAN_SIGNED_SPEED, "speed" },
        { NAV_TRACK, "track" },        { NAV_VELOCITY_UP, "up" },
    };

    for (size_t i = 0; i < G_N_ELEMENTS(parts) && walk->frame->wants_summary; i++) {
        const layout_value *value = layout_get(walk, parts[i].role);

        if (value) {
            frame_summarise(walk->frame, parts[i].word);
            frame_summarise_number(walk->frame, value->number, 2);
        }
    }
}

static const layout_row status[] = {
    INS_STATUS("ins_status", "INS status", .role = NOVATEL_INS_STATUS, SUMMARY, .then = summarise_position),
    END,
};

static const layout_row status_after_motion[] = { INCLUDE(status, .then = summarise_motion), END };

static const layout_row status_and_type[] = {
    INCLUDE(status),
    POSITION_TYPE("position_type", "Position type", .role = NOVATEL_POSITION_TYPE),
    END,
};

static const layout_row coordinates[] = {
    F64("latitude", "Latitude", DEGREES, .role = NAV_LATITUDE),
    F64("longitude", "Longitude", DEGREES, .role = NAV_LONGITUDE),
    END,
};

static const layout_row ellipsoidal_position[] = {
    INCLUDE(coordinates),
    F64("height", "Height above the ellipsoid", METRES, .role = NAV_HEIGHT),
    END,
};

/* Early firmware's INSPOSX has no undulation. Its status, a whole number, then stands where the height's deviation
 * would, which tells it from a log that has lost its last field. */
static bool has_undulation(const layout_walk *walk)
{
    enum {
        EARLY_FIELDS_LEFT = 5,
        EARLY_STATUS_PLACE = 3
    };

    return in_binary(walk) || layout_remaining(walk) != EARLY_FIELDS_LEFT ||
           span_token_has_decimals(walk, EARLY_STATUS_PLACE);
}

static const layout_row sea_level_position[] = {
    INCLUDE(coordinates, .then = summarise_position),
    F64("height", "Height above sea level", METRES, .role = NAV_HEIGHT),
    F32("undulation", "Undulation", METRES, .when = has_undulation, .about = "Height of the geoid above the ellipsoid"),
    END,
};

static const layout_row velocity[] = {
    F64("velocity_north", "Velocity north", METRES_PER_SECOND, .role = NAV_VELOCITY_NORTH),
    F64("velocity_east", "Velocity east", METRES_PER_SECOND, .role = NAV_VELOCITY_EAST),
    F64("velocity_up", "Velocity up", METRES_PER_SECOND, .role = NAV_VELOCITY_UP),
    END,
};

static const layout_row attitude[] = {
    F64("roll", "Roll", DEGREES, .role = NAV_ROLL, .about = "Right-handed about the Y axis, which points forward"),
    F64("pitch", "Pitch", DEGREES, .role = NAV_PITCH, .about = "Right-handed about the X axis, which points right"),
    F64("azimuth", "Azimuth", DEGREES, .role = NAV_HEADING, .about = "Of the Y axis, clockwise from true north"),
    END,
};

static const layout_row position_deviations[] = {
    F32("latitude_sd", "Latitude standard deviation", METRES),
    F32("longitude_sd", "Longitude standard deviation", METRES),
    F32("height_sd", "Height standard deviation", METRES),
    END,
};

static const layout_row velocity_deviations[] = {
    F32("velocity_north_sd", "Velocity north standard deviation", METRES_PER_SECOND),
    F32("velocity_east_sd", "Velocity east standard deviation", METRES_PER_SECOND),
    F32("velocity_up_sd", "Velocity up standard deviation", METRES_PER_SECOND),
    END,
};

static const layout_row attitude_deviations[] = {
    F32("roll_sd", "Roll standard deviation", DEGREES),
    F32("pitch_sd", "Pitch standard deviation", DEGREES),
    F32("azimuth_sd", "Azimuth standard deviation", DEGREES),
    END,
};

static const layout_row deviations[] = {
    INCLUDE(position_deviations),
    INCLUDE(velocity_deviations),
    INCLUDE(attitude_deviations),
    END,
};

static const layout_row update_age[] = {
    U16("time_since_update", "Time since update", SECONDS, .about = "Since the last position or zero velocity update"),
    END,
};

static const layout_row extended_status[] = {
    FLAGS32("extended_status", "Extended solution status", span_status_parts),
    INCLUDE(update_age),
    END,
};

/* Logs with a time of their own */

const layout_row span_pva_rows[] = {
    INCLUDE(span_time_rows), INCLUDE(ellipsoidal_position), INCLUDE(velocity), INCLUDE(attitude), INCLUDE(status), END,
};

static const layout_row inspos[] = { INCLUDE(span_time_rows), INCLUDE(ellipsoidal_position), INCLUDE(status), END };
static const layout_row insvel[] = { INCLUDE(span_time_rows), INCLUDE(velocity), INCLUDE(status_after_motion), END };
static const layout_row insatt[] = { INCLUDE(span_time_rows), INCLUDE(attitude), INCLUDE(status_after_motion), END };

/* The track already points the way the vehicle moves, so the speed's sign must not turn it round again. */
static bool speed_over_ground(const layout_walk *walk, layout_value *value)
{
    value->number = fabs(layout_number(walk, SPAN_SIGNED_SPEED, NAN));
    return !isnan(value->number);
}

static const layout_row insspd[] = {
    INCLUDE(span_time_rows),
    F64("track", "Track over the ground", DEGREES, .role = NAV_TRACK, .about = "Clockwise from true north"),
    F64("horizontal_speed", "Horizontal speed", METRES_PER_SECOND, .role = SPAN_SIGNED_SPEED,
        .about = "Negative in reverse"),
    DERIVED("speed", "Speed over the ground", speed_over_ground, METRES_PER_SECOND, .role = NAV_SPEED),
    F64("velocity_up", "Velocity up", METRES_PER_SECOND, .role = NAV_VELOCITY_UP),
    INCLUDE(status_after_motion),
    END,
};

/* Logs with standard deviations */

static const layout_row inspvax[] = {
    INCLUDE(status_and_type),
    INCLUDE(sea_level_position),
    INCLUDE(velocity),
    INCLUDE(attitude),
    INCLUDE(deviations),
    INCLUDE(extended_status),
    END,
};

static const layout_row insposx[] = {
    INCLUDE(status_and_type), INCLUDE(sea_level_position), INCLUDE(position_deviations), INCLUDE(extended_status), END,
};

static const layout_row insvelx[] = {
    INCLUDE(status_and_type),
    INCLUDE(velocity, .then = summarise_motion),
    INCLUDE(velocity_deviations),
    INCLUDE(extended_status),
    END,
};

static const layout_row insattx[] = {
    INCLUDE(status_and_type),
    INCLUDE(attitude, .then = summarise_motion),
    INCLUDE(attitude_deviations),
    INCLUDE(extended_status),
    END,
};

static const layout_row insstdev[] = {
    INCLUDE(deviations),
    FLAGS32("extended_status", "Extended solution status", span_oem7_status_parts),
    INCLUDE(update_age),
    RESERVED(2),
    FLAGS32("enabled_updates", "Enabled updates", span_update_parts),
    RESERVED(4),
    END,
};

const novatel_message span_solution_messages[] = {
    { 507, "INSPVA", "INS position, velocity and attitude", span_pva_rows, .size = 88, NAV_PERIODIC, ELLIPSOID },
    { 508, "INSPVAS", "INS position, velocity and attitude", span_pva_rows, .size = 88, NAV_PERIODIC, ELLIPSOID },
    { 1778, "IMURATEPVA", "INS solution at the IMU's rate", span_pva_rows, .size = 88, NAV_PERIODIC, ELLIPSOID },
    { 1305, "IMURATEPVAS", "INS solution at the IMU's rate", span_pva_rows, .size = 88, NAV_PERIODIC, ELLIPSOID },
    { 1321, "GIMBALLEDPVA", "INS solution on a gimbal", span_pva_rows, .size = 88, NAV_ON_EVENT, .off_track = true },
    { 265, "INSPOS", "INS position", inspos, .size = 40, NAV_PERIODIC, ELLIPSOID },
    { 321, "INSPOSS", "INS position", inspos, .size = 40, NAV_PERIODIC, ELLIPSOID },
    { 267, "INSVEL", "INS velocity", insvel, .size = 40, NAV_PERIODIC },
    { 324, "INSVELS", "INS velocity", insvel, .size = 40, NAV_PERIODIC },
    { 263, "INSATT", "INS attitude", insatt, .size = 40, NAV_PERIODIC },
    { 319, "INSATTS", "INS attitude", insatt, .size = 40, NAV_PERIODIC },
    { 266, "INSSPD", "INS speed and track", insspd, .size = 40, NAV_PERIODIC },
    { 323, "INSSPDS", "INS speed and track", insspd, .size = 40, NAV_PERIODIC },
    { 1465, "INSPVAX", "INS solution with standard deviations", inspvax, .size = 126, NAV_PERIODIC, SEA_LEVEL },
    { 1459, "INSPOSX", "INS position with standard deviations", insposx, .size = 54, NAV_PERIODIC, SEA_LEVEL },
    { 1458, "INSVELX", "INS velocity with standard deviations", insvelx, .size = 50, NAV_PERIODIC },
    { 1457, "INSATTX", "INS attitude with standard deviations", insattx, .size = 50, NAV_PERIODIC },
    { 2051, "INSSTDEV", "INS standard deviations", insstdev, .size = 52, NAV_PERIODIC },
    { 2052, "INSSTDEVS", "INS standard deviations", insstdev, .size = 52, NAV_PERIODIC },
    { 1429, "BESTGNSSPOS", "Best position without INS", novatel_position_rows, .size = 72, NAV_PERIODIC, SEA_LEVEL },
    { 1430, "BESTGNSSVEL", "Best velocity without INS", novatel_velocity_rows, .size = 44, NAV_PERIODIC,
      .describe = novatel_state_no_fix },
    { 0 },
};
