/* The IMU's raw and corrected measurements, and the commands that set an IMU up.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/span/imu.h"
#include "plugins/novatel/span/tables.h"

/* Raw data */

static bool scale_last_count(const layout_walk *walk, double counts_per_unit, layout_value *value)
{
    const layout_value *count = layout_get(walk, SPAN_IMU_COUNT);

    if (!count || counts_per_unit == 0 || layout_number(walk, SPAN_IMU_ENCRYPTED, 0) != 0) {
        return false;
    }
    value->number = count->number / counts_per_unit;
    return true;
}

static bool delta_velocity(const layout_walk *walk, layout_value *value)
{
    return scale_last_count(walk, span_imu_model(walk)->counts_per_metre_per_second, value);
}

static bool delta_angle(const layout_walk *walk, layout_value *value)
{
    return scale_last_count(walk, span_imu_model(walk)->counts_per_radian, value);
}

/* clang-format off */
#define ACCELEROMETER(name, axis)                                                                         \
    S32("accel_" name, "Accelerometer count along " axis, .role = SPAN_IMU_COUNT),                        \
    DERIVED("delta_velocity_" name, "Velocity increment along " axis, delta_velocity, METRES_PER_SECOND,  \
            .about = "Over one sample, in the axes marked on the IMU")
#define GYRO(name, axis)                                                                                  \
    S32("gyro_" name, "Gyro count about " axis, .role = SPAN_IMU_COUNT),                                  \
    DERIVED("delta_angle_" name, "Angle increment about " axis, delta_angle, RADIANS,                     \
            .about = "Right-handed, over one sample, in the axes marked on the IMU")
/* clang-format on */

static const layout_row raw_sample[] = {
    INCLUDE(span_imu_status_rows),
    ACCELEROMETER("z", "Z"),
    ACCELEROMETER("minus_y", "-Y"),
    ACCELEROMETER("x", "X"),
    GYRO("z", "Z"),
    GYRO("minus_y", "-Y"),
    GYRO("x", "X"),
    END,
};

static const layout_row rawimu[] = {
    INCLUDE(span_time_rows),
    INCLUDE(span_assumed_imu_type_rows),
    INCLUDE(raw_sample),
    END,
};

static const layout_row imu_flags[] = {
    FLAG(0, "error", "IMU error", .alarm = &span_imu_error),
    FLAG(1, "encrypted", "Data is encrypted", .role = SPAN_IMU_ENCRYPTED),
    END,
};

static const layout_row rawimux[] = {
    FLAGS8("imu_flags", "IMU flags", imu_flags),
    INCLUDE(span_short_imu_type_rows),
    U16("week", "GPS week", .role = NOVATEL_BODY_WEEK),
    INCLUDE(span_seconds_rows),
    INCLUDE(raw_sample),
    END,
};

/* Corrected data */

#define AN_INCREMENT .about = "An increment, not a rate: divide by the time of the IMU samples that it covers"

static const layout_row increments[] = {
    F64("pitch_rate", "Pitch increment, about X", RADIANS, AN_INCREMENT),
    F64("roll_rate", "Roll increment, about Y", RADIANS, AN_INCREMENT),
    F64("yaw_rate", "Yaw increment, about Z", RADIANS, AN_INCREMENT),
    F64("lateral_acceleration", "Lateral velocity increment, along X", METRES_PER_SECOND, AN_INCREMENT),
    F64("longitudinal_acceleration", "Longitudinal velocity increment, along Y", METRES_PER_SECOND, AN_INCREMENT),
    F64("vertical_acceleration", "Vertical velocity increment, along Z", METRES_PER_SECOND, AN_INCREMENT),
    END,
};

static const layout_row corrimudata[] = { INCLUDE(span_time_rows), INCLUDE(increments), END };

static const layout_row corrimus[] = {
    U32("sample_count", "IMU samples summed"),
    INCLUDE(increments),
    F32("latency", "Latency", MILLISECONDS),
    RESERVED(4),
    END,
};

/* Commands */

DEFINE_UNIT(static, milli_g, "mg");
DEFINE_UNIT(static, degrees_per_hour, "deg/h");
DEFINE_UNIT(static, velocity_random_walk, "m/s/√h");
DEFINE_UNIT(static, angle_random_walk, "deg/√h");

/* Not the usual port numbers, in which 7 is FILE. */
static const value_string imu_ports[] = {
    { 1, "COM1" },  { 2, "COM2" },  { 3, "COM3" },  { 7, "SPI" },
    { 19, "COM4" }, { 31, "COM5" }, { 32, "COM6" }, { 0, NULL },
};

static const layout_row connectimu[] = {
    ENUM32("port", "Port", imu_ports, SUMMARY),
    INCLUDE(span_stated_imu_type_rows),
    END,
};

static const value_string serial_protocols[] = { { 0, "RS232" }, { 1, "RS422" }, { 0, NULL } };

static const layout_row setimuportprotocol[] = {
    ENUM32("protocol", "Serial protocol", serial_protocols, SUMMARY),
    END,
};

/* OEM7 widens the rate to 4 bytes. */
static bool has_wide_rate(const layout_walk *walk)
{
    return span_binary_size_is(walk, 56);
}

static bool has_narrow_rate(const layout_walk *walk)
{
    return !has_wide_rate(walk);
}

static const layout_row setimuspecs[] = {
    U16("data_rate", "Data rate", HERTZ, .when = has_narrow_rate, SUMMARY),
    U32("data_rate", "Data rate", HERTZ, .when = has_wide_rate, SUMMARY),
    F64("accel_bias", "Accelerometer bias", .unit = &milli_g),
    F64("velocity_random_walk", "Velocity random walk", .unit = &velocity_random_walk),
    F64("gyro_bias", "Gyro bias", .unit = &degrees_per_hour),
    F64("angle_random_walk", "Angle random walk", .unit = &angle_random_walk),
    OPTIONAL_TAIL,
    U32("accel_scale_error", "Accelerometer scale factor error", PPM),
    U32("gyro_scale_error", "Gyro scale factor error", PPM),
    F64("latency", "Latency", MILLISECONDS),
    RESERVED(4),
    END,
};

const novatel_message span_imu_messages[] = {
    { 268, "RAWIMU", "Raw IMU sample", rawimu, .size = 40, NAV_PERIODIC },
    { 325, "RAWIMUS", "Raw IMU sample", rawimu, .size = 40, NAV_PERIODIC },
    { 1461, "RAWIMUX", "Raw IMU sample with the IMU's type", rawimux, .size = 40, NAV_PERIODIC },
    { 1462, "RAWIMUSX", "Raw IMU sample with the IMU's type", rawimux, .size = 40, NAV_PERIODIC },
    { 812, "CORRIMUDATA", "Corrected IMU sample", corrimudata, .size = 60, NAV_PERIODIC },
    { 813, "CORRIMUDATAS", "Corrected IMU sample", corrimudata, .size = 60, NAV_PERIODIC },
    { 1362, "IMURATECORRIMUS", "Corrected IMU sample at the IMU's rate", corrimudata, .size = 60, NAV_PERIODIC },
    { 2264, "CORRIMUS", "Sum of corrected IMU samples", corrimus, .size = 60, NAV_PERIODIC },

    { 1428, "CONNECTIMU", "Name the IMU and its port", connectimu, .size = 8 },
    { 1745, "IMUCONFIGURATION", "Configure a new IMU", span_stated_imu_type_rows, .size = 4 },
    { 1767, "SETIMUPORTPROTOCOL", "Set the IMU port's serial protocol", setimuportprotocol, .size = 4 },
    { 1295, "SETIMUSPECS", "Set the IMU's rate and error model", setimuspecs, .size = 54 },
    { 0 },
};
