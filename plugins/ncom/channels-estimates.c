/* NCOM status channels: the Kalman filter's innovations, accuracies and sensor estimates.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/ncom/channel.h"

static const value_string umac_statuses[] = {
    { 0, "Error" },         { 1, "Time valid" },   { 2, "Speed threshold" },
    { 3, "Output lag" },    { 4, "Aligning" },     { 5, "Bad position" },
    { 6, "Poor position" }, { 7, "SPS position" }, { 8, "Differential position" },
    { 9, "RTK position" },  { 0, NULL },
};

static const value_string processing_methods[] = {
    { 0, "Invalid" },
    { 1, "Real-time" },
    { 2, "Simulated" },
    { 3, "Post-process forward" },
    { 4, "Post-process backward" },
    { 5, "Post-process combined" },
    { 6, "Unknown" },
    { 0, NULL },
};

static const layout_row gnss_innovations[] = {
    INNOVATION("position_x", "Position innovation x"),
    INNOVATION("position_y", "Position innovation y"),
    INNOVATION("position_z", "Position innovation z"),
    INNOVATION("velocity_x", "Velocity innovation x"),
    INNOVATION("velocity_y", "Velocity innovation y"),
    INNOVATION("velocity_z", "Velocity innovation z"),
    INNOVATION("pitch", "Pitch innovation"),
    INNOVATION("heading", "Heading innovation"),
    END,
};

static const layout_row constraint_innovations[] = {
    INNOVATION("zero_velocity_x", "Zero velocity innovation x"),
    INNOVATION("zero_velocity_y", "Zero velocity innovation y"),
    INNOVATION("zero_velocity_z", "Zero velocity innovation z"),
    INNOVATION("lateral_slip", "Lateral slip innovation"),
    INNOVATION("heading_lock", "Heading lock innovation"),
    INNOVATION("wheel_speed", "Wheel speed innovation"),
    INNOVATION("clock_offset", "Clock offset innovation"),
    INNOVATION("clock_drift", "Clock drift innovation"),
    END,
};

static const layout_row vertical_slip_innovation[] = {
    INNOVATION("vertical_slip", "Vertical slip innovation"),
    RESERVED(7),
    END,
};

static const layout_row generic_aiding[] = {
    U8("stream_id", "Aiding stream ID", .invalid = INVALID_ZERO),
    U8("rejected_count", "Updates of this stream rejected in a row", UNLESS_ALL_ONES),
    INNOVATION("innovation1", "Aiding innovation 1"),
    INNOVATION("innovation2", "Aiding innovation 2"),
    INNOVATION("innovation3", "Aiding innovation 3"),
    U16("time_ms", "Aiding time, milliseconds into the minute", .valid_below = NCOM_MILLISECONDS_PER_MINUTE),
    RESERVED(1),
    END,
};

static const layout_row position_accuracy[] = {
    NORTH_EAST_DOWN(U16, "position_accuracy", "Position accuracy", METRES, .divisor = 1e3, IF_RECENT),
    AGE("position_accuracy"),
    ENUM8("umac_status", "ABD robot UMAC status", umac_statuses, UNLESS_ALL_ONES),
    END,
};

static const layout_row velocity_accuracy[] = {
    NORTH_EAST_DOWN(U16, "velocity_accuracy", "Velocity accuracy", METRES_PER_SECOND, .divisor = 1e3, IF_RECENT),
    AGE("velocity_accuracy"),
    ENUM8("processing_method", "Processing method", processing_methods, UNLESS_ALL_ONES),
    END,
};

static const layout_row orientation_accuracy[] = {
    HEADING_PITCH_ROLL(U16, "orientation_accuracy", "Orientation accuracy", FROM_RADIANS(1e5), IF_RECENT),
    AGE("orientation_accuracy"),
    RESERVED(1),
    END,
};

static const layout_row gyro_bias[] = {
    XYZ(S16, "gyro_bias", "Gyro bias", FROM_RADIANS_PER_SECOND(2e5), IF_RECENT),
    AGE("gyro_bias"),
    GPS_MEASUREMENTS(OF_PRIMARY),
    END,
};

static const layout_row accelerometer_bias[] = {
    XYZ(S16, "accelerometer_bias", "Accelerometer bias", METRES_PER_SECOND2, .divisor = 1e4, IF_RECENT),
    AGE("accelerometer_bias"),
    GPS_MEASUREMENTS(OF_SECONDARY),
    END,
};

static const layout_row gyro_scale_factor[] = {
    XYZ(S16, "gyro_scale_factor", "Gyro scale factor", PPM, IF_RECENT),
    AGE("gyro_scale_factor"),
    GPS_MEASUREMENTS(OF_EXTERNAL),
    END,
};

static const layout_row accelerometer_scale_factor[] = {
    XYZ(S16, "accelerometer_scale_factor", "Accelerometer scale factor", PPM, IF_RECENT),
    AGE("accelerometer_scale_factor"),
    GPS_MEASUREMENTS(OF_CORRECTIONS),
    END,
};

static const layout_row gyro_bias_accuracy[] = {
    XYZ(U16, "gyro_bias_accuracy", "Gyro bias accuracy", FROM_RADIANS_PER_SECOND(1e6), IF_RECENT),
    AGE("gyro_bias_accuracy"),
    GLONASS_MEASUREMENTS(OF_PRIMARY),
    END,
};

#define DOUBTFUL_NIBBLE "Unconfirmed: L2 is the low nibble here, unlike any other such count, and L1 in older manuals"

static const layout_row accelerometer_bias_accuracy[] = {
    XYZ(U16, "accelerometer_bias_accuracy", "Accelerometer bias accuracy", METRES_PER_SECOND2, .divisor = 1e5,
        IF_RECENT),
    AGE("accelerometer_bias_accuracy"),
    BYTE_OF(LOW_NIBBLE("gnss.secondary.glonass_l2_count", "GLONASS L2 measurements, secondary receiver",
                       .about = DOUBTFUL_NIBBLE),
            HIGH_NIBBLE("gnss.secondary.glonass_l1_count", "GLONASS L1 measurements, secondary receiver",
                        .about = DOUBTFUL_NIBBLE)),
    END,
};

static const layout_row gyro_scale_factor_accuracy[] = {
    XYZ(U16, "gyro_scale_factor_accuracy", "Gyro scale factor accuracy", PPM, IF_RECENT),
    AGE("gyro_scale_factor_accuracy"),
    GLONASS_MEASUREMENTS(OF_EXTERNAL),
    END,
};

static const layout_row accelerometer_scale_factor_accuracy[] = {
    XYZ(U16, "accelerometer_scale_factor_accuracy", "Accelerometer scale factor accuracy", PPM, IF_RECENT),
    AGE("accelerometer_scale_factor_accuracy"),
    GLONASS_MEASUREMENTS(OF_CORRECTIONS),
    END,
};

/* The manual makes this byte a validity that must be 0, but in real units it counts like an age. */
static bool misalignment_has_age(const layout_walk *walk)
{
    return ncom_batch_s(walk)[6] != 0xFF;
}

static const layout_row heading_misalignment[] = {
    S16("heading_misalignment.angle", "Heading misalignment", FROM_RADIANS(1e4), .valid = misalignment_has_age),
    U16("heading_misalignment.accuracy", "Heading misalignment accuracy", FROM_RADIANS(1e5),
        .valid = misalignment_has_age),
    U8("satellites_used", "Satellites used for position", UNLESS_ALL_ONES),
    U8("satellites_used.velocity", "Satellites used for velocity", UNLESS_ALL_ONES),
    U8("heading_misalignment.age", "Age", .about = "The misalignment is valid unless this is 255"),
    U8("satellites_used.attitude", "Satellites used for attitude", UNLESS_ALL_ONES),
    END,
};

static const layout_row pitch_misalignment[] = {
    S16("pitch_misalignment.angle", "Pitch misalignment", FROM_RADIANS(1e4), IF_VALIDITY_ZERO),
    U16("pitch_misalignment.accuracy", "Pitch misalignment accuracy", FROM_RADIANS(1e5), IF_VALIDITY_ZERO),
    RESERVED(2),
    VALIDITY("pitch_misalignment"),
    RESERVED(1),
    END,
};

const ncom_channel ncom_estimate_channels[] = {
    { 1, "GNSS innovations", "ncom.innovation", gnss_innovations },
    { 3, "Position accuracy", "ncom", position_accuracy },
    { 4, "Velocity accuracy", "ncom", velocity_accuracy },
    { 5, "Orientation accuracy", "ncom", orientation_accuracy },
    { 6, "Gyro bias", "ncom", gyro_bias },
    { 7, "Accelerometer bias", "ncom", accelerometer_bias },
    { 8, "Gyro scale factor", "ncom", gyro_scale_factor },
    { 9, "Gyro bias accuracy", "ncom", gyro_bias_accuracy },
    { 10, "Accelerometer bias accuracy", "ncom", accelerometer_bias_accuracy },
    { 11, "Gyro scale factor accuracy", "ncom", gyro_scale_factor_accuracy },
    { 32, "Constraint and clock innovations", "ncom.innovation", constraint_innovations },
    { 37, "Heading misalignment", "ncom", heading_misalignment },
    { 72, "Accelerometer scale factor", "ncom", accelerometer_scale_factor },
    { 73, "Accelerometer scale factor accuracy", "ncom", accelerometer_scale_factor_accuracy },
    { 88, "Vertical slip innovation", "ncom.innovation", vertical_slip_innovation },
    { 91, "Pitch misalignment", "ncom", pitch_misalignment },
    { 95, "Generic aiding", "ncom.aiding", generic_aiding },
    { 0 },
};
