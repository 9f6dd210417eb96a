/* The on-board IMU: its raw data, and the tilt measurement for survey poles.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/comnav/messages.h"

DEFINE_UNIT(static, unit_square_speed, "m²/s²");

#define TIME_OF_WEEK "seconds", "GPS time of week", SECONDS
#define INTERRUPT_COUNT U32("interrupt_count", "Fast interrupts")

static const layout_row position[] = {
    F64("latitude", "Latitude", DEGREES, .role = NAV_LATITUDE, SUMMARY),
    F64("longitude", "Longitude", DEGREES, .role = NAV_LONGITUDE, SUMMARY),
    F64("height", "Height", METRES, .role = NAV_HEIGHT, .about = "Above the ellipsoid"),
    END,
};

/* IMUDATA */

/* The K803 sends the six measurements alone. */
static bool has_time(const layout_walk *walk)
{
    return novatel_body_of(walk)->body_size != 6 * sizeof(double);
}

static const layout_row imudata[] = {
    F64(TIME_OF_WEEK, .when = has_time),
    F64("angular_rate_x", "Angular rate X", RADIANS_PER_SECOND),
    F64("angular_rate_y", "Angular rate Y", RADIANS_PER_SECOND),
    F64("angular_rate_z", "Angular rate Z", RADIANS_PER_SECOND),
    F64("accel_x", "Acceleration X", METRES_PER_SECOND2),
    F64("accel_y", "Acceleration Y", METRES_PER_SECOND2),
    F64("accel_z", "Acceleration Z", METRES_PER_SECOND2),
    END,
};

/* The inputs of the tilt filter */

static const layout_row imurawdata[] = {
    U8("imu_id", "IMU identifier"),
    INTERRUPT_COUNT,
    F64("interval", "Sampling interval", SECONDS),
    F64(TIME_OF_WEEK),
    BYTES(15, "data", "Sensor data", .about = "The manual does not give its layout"),
    END,
};

static const layout_row gnssrawdata[] = {
    INTERRUPT_COUNT,
    ENUM32("quality", "Position quality", comnav_qualities, .role = COMNAV_QUALITY, SUMMARY),
    U8("solution_flags", "RTK and PVT flags", HEX),
    U8("satellites_used", "Satellites used"),
    F64("hdop", "HDOP", .about = "Horizontal dilution of precision"),
    F64(TIME_OF_WEEK),
    INCLUDE(position),
    F64("velocity_north", "Velocity north", METRES_PER_SECOND, .role = NAV_VELOCITY_NORTH),
    F64("velocity_east", "Velocity east", METRES_PER_SECOND, .role = NAV_VELOCITY_EAST),
    F64("velocity_down", "Velocity down", METRES_PER_SECOND, .role = NAV_VELOCITY_DOWN),
    F64("latitude_variance", "Latitude variance", SQUARE_METRES),
    F64("longitude_variance", "Longitude variance", SQUARE_METRES),
    F64("height_variance", "Height variance", SQUARE_METRES),
    F64("velocity_north_variance", "Velocity north variance", .unit = &unit_square_speed),
    F64("velocity_east_variance", "Velocity east variance", .unit = &unit_square_speed),
    F64("velocity_down_variance", "Velocity down variance", .unit = &unit_square_speed),
    END,
};

/* Its output */

enum {
    COMPENSATION_VALID = COMNAV_OWN_ROLE,
    TILT_STATUS
};

#define TILT_READY 4

static const value_string tilt_statuses[] = {
    { (uint32_t)-1, "WAIT_INIT" }, { 2, "SHAKE" }, { 3, "CALIBRATE" }, { TILT_READY, "INITOK" }, { 0, NULL },
};

static const value_string movements[] = { { 1, "Shake" }, { 2, "Rotate" }, { 0, NULL } };

static const layout_row tilt_errors[] = {
    FLAG(0, "gyro_range", "Gyroscope out of range"),
    FLAG(1, "accelerometer_range", "Accelerometer out of range"),
    FLAG(2, "rtk_unstable", "RTK fix unstable"),
    FLAG(4, "initialisation_failed", "Initialisation failed"),
    FLAG(8, "pole_length", "Pole length far from the estimate"),
    FLAG(9, "misalignment", "IMU misalignment too large"),
    FLAG(12, "attitude", "Filter diverged"),
    FLAG(13, "rtk_fix_wrong", "RTK fix wrong"),
    FLAG(14, "not_static", "Receiver not static"),
    END,
};

static bool compensates(const layout_walk *walk)
{
    return layout_number(walk, COMPENSATION_VALID, 0) != 0;
}

static const layout_row compensation[] = {
    F64("east", "East", METRES, .about = "From the antenna's phase centre to the tip of the pole"),
    F64("north", "North", METRES),
    F64("up", "Up", METRES),
    END,
};

static const layout_row insrtkcompensate[] = {
    ENUM8("quality", "Position quality", comnav_qualities, .role = COMNAV_QUALITY, SUMMARY),
    INCLUDE(position),
    F32("velocity_east", "Velocity east", METRES_PER_SECOND, .role = NAV_VELOCITY_EAST),
    F32("velocity_north", "Velocity north", METRES_PER_SECOND, .role = NAV_VELOCITY_NORTH),
    F32("velocity_up", "Velocity up", METRES_PER_SECOND, .role = NAV_VELOCITY_UP),
    F32("pitch", "Pitch", DEGREES, .role = NAV_PITCH),
    F32("roll", "Roll", DEGREES, .role = NAV_ROLL),
    F32("heading", "Heading", DEGREES, .role = NAV_HEADING),
    F32("tilt", "Tilt", DEGREES),
    BOOLEAN(8, "compensation_valid", "Compensation valid", .role = COMPENSATION_VALID),
    GROUP("compensation", "Compensation", compensation, .valid = compensates),
    S8("status", "Tilt status", .names = tilt_statuses, .role = TILT_STATUS, SUMMARY),
    U16("progress", "Progress of the initialisation", PERCENT, .divisor = 10),
    PADDING(2),
    ENUM8("movement", "Movement asked for", movements),
    BOOLEAN(8, "diverged", "Filter diverged, shake the receiver"),
    FLAGS32("errors", "Errors", tilt_errors),
    RESERVED(4),
    END,
};

static void describe_tilt(layout_walk *walk, nav_message *message)
{
    comnav_describe_quality(walk, message);
    int status = (int)layout_number(walk, TILT_STATUS, 0);
    message->status = try_val_to_str((uint32_t)status, tilt_statuses);
    if (status != TILT_READY) {
        layout_forget(walk, NAV_ROLL);
        layout_forget(walk, NAV_PITCH);
        layout_forget(walk, NAV_HEADING);
    }
}

const novatel_message comnav_inertial_logs[] = {
    { 2264, "IMUDATA", "Raw IMU data", imudata, .size = 56, .cadence = NAV_PERIODIC },
    { 2364, "IMURAWDATA", "IMU input of the tilt measurement", imurawdata, .size = 36, .cadence = NAV_PERIODIC },
    { 2365, "GNSSRAWDATA", "GNSS input of the tilt measurement", gnssrawdata, .size = 122, .cadence = NAV_PERIODIC,
      .height_reference = NAV_HEIGHT_ELLIPSOID, .describe = comnav_describe_quality },
    { 2366, "INSRTKCOMPENSATE", "Tilt measurement", insrtkcompensate, .size = 93, .cadence = NAV_PERIODIC,
      .height_reference = NAV_HEIGHT_ELLIPSOID, .describe = describe_tilt },
    { 0 },
};
