/* The inertial filter: its covariances, the updates that it took, and the commands that align and steer it.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/span/tables.h"

DEFINE_UNIT(static, square_degrees, "deg²");
DEFINE_UNIT(static, square_metres_per_second2, "m²/s²");

/* clang-format off */
#define MATRIX(unit)                                                     \
    F64("xx", "XX", unit), F64("xy", "XY", unit), F64("xz", "XZ", unit), \
    F64("yx", "YX", unit), F64("yy", "YY", unit), F64("yz", "YZ", unit), \
    F64("zx", "ZX", unit), F64("zy", "ZY", unit), F64("zz", "ZZ", unit)
/* clang-format on */

static const layout_row position_covariance[] = { MATRIX(SQUARE_METRES), END };
static const layout_row attitude_covariance[] = { MATRIX(.unit = &square_degrees), END };
static const layout_row velocity_covariance[] = { MATRIX(.unit = &square_metres_per_second2), END };

static const layout_row inscov[] = {
    INCLUDE(span_time_rows),
    GROUP("position_covariance", "Position covariance", position_covariance, .about = "In the local level frame"),
    GROUP("attitude_covariance", "Attitude covariance", attitude_covariance, .about = "Of rotations about the axes"),
    GROUP("velocity_covariance", "Velocity covariance", velocity_covariance, .about = "In the local level frame"),
    END,
};

/* Updates */

static const value_string wheel_statuses[] = {
    { 0, "INACTIVE" },      { 1, "ACTIVE" },   { 2, "USED" }, { 3, "UNSYNCED" }, { 4, "BAD_MISC" },
    { 5, "HIGH_ROTATION" }, { 6, "DISABLED" }, { 7, "ZUPT" }, { 0, NULL },
};

static const value_string heading_statuses[] = {
    { 0, "INACTIVE" },      { 1, "ACTIVE" },   { 2, "USED" }, { 3, "HIGH_STD_DEV" },
    { 4, "HIGH_ROTATION" }, { 5, "BAD_MISC" }, { 0, NULL },
};

/* OEM6 writes these words with a prefix, and OEM7 without. */
static bool parse_wheel_status(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return span_parse_word(wheel_statuses, "WHEEL_SENSOR_", text, length, value);
}

static bool parse_heading_status(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return span_parse_word(heading_statuses, "HEADING_UPDATE_", text, length, value);
}

static const layout_row aiding_statuses[] = {
    ENUM32("wheel_status", "Wheel sensor status", wheel_statuses, .parse = parse_wheel_status),
    ENUM32("heading_status", "Heading update status", heading_statuses, .parse = parse_heading_status),
    END,
};

static const layout_row insupdate[] = {
    POSITION_TYPE("position_type", "Position type of the last update", SUMMARY),
    RESERVED(4),
    S32("phase_count", "Carrier phases used"),
    RESERVED(4),
    BOOLEAN(32, "zero_velocity_update", "Zero velocity update"),
    INCLUDE(aiding_statuses),
    END,
};

static const layout_row insupdatestatus[] = {
    POSITION_TYPE("position_type", "Position type of the last update", SUMMARY),
    S32("pseudorange_count", "Pseudoranges used"),
    S32("phase_count", "Carrier phases used"),
    S32("doppler_count", "Dopplers used"),
    INCLUDE(aiding_statuses),
    FLAGS32("extended_status", "Extended solution status", span_oem7_status_parts),
    FLAGS32("enabled_updates", "Enabled updates", span_update_parts),
    RESERVED(4, .times = 2),
    END,
};

/* Commands */

const value_string span_alignment_modes[] = {
    { 0, "UNAIDED" },   { 1, "AIDED_STATIC" }, { 2, "AIDED_TRANSFER" }, { 3, "AUTOMATIC" }, { 4, "STATIC" },
    { 5, "KINEMATIC" }, { 0, NULL },
};

static const layout_row alignmentmode[] = {
    ENUM32("mode", "Alignment mode", span_alignment_modes, SUMMARY),
    END,
};

static const layout_row setalignmentvel[] = {
    F64("velocity", "Least speed for a kinematic alignment", METRES_PER_SECOND, SUMMARY),
    END,
};

static const layout_row setinitattitude[] = {
    F64("pitch", "Pitch", DEGREES, SUMMARY),
    F64("roll", "Roll", DEGREES, SUMMARY),
    F64("azimuth", "Azimuth", DEGREES, SUMMARY),
    F64("pitch_sd", "Pitch standard deviation", DEGREES),
    F64("roll_sd", "Roll standard deviation", DEGREES),
    F64("azimuth_sd", "Azimuth standard deviation", DEGREES),
    END,
};

/* OEM7 narrows the deviation to a float. */
static bool has_float_deviation(const layout_walk *walk)
{
    return span_binary_size_is(walk, 12);
}

static bool has_double_deviation(const layout_walk *walk)
{
    return !has_float_deviation(walk);
}

static const layout_row setinitazimuth[] = {
    F64("azimuth", "Azimuth", DEGREES, SUMMARY),
    F64("azimuth_sd", "Azimuth standard deviation", DEGREES, .when = has_double_deviation),
    F32("azimuth_sd", "Azimuth standard deviation", DEGREES, .when = has_float_deviation),
    END,
};

static const value_string actions[] = { { 0, "RESET" }, { 1, "DISABLE" }, { 2, "ENABLE" }, { 0, NULL } };

static const layout_row action[] = {
    ENUM32("action", "Action", actions, SUMMARY),
    END,
};

/* OEM7 takes one of these in place of a limit. */
static const value_string thresholds[] = { { 0, "DEFAULT" }, { 1, "LOW" }, { 2, "HIGH" }, { 0, NULL } };

static bool names_threshold(const layout_walk *walk)
{
    return span_binary_size_is(walk, 28) || (walk->position == 0 && span_token_is_one_of(walk, 0, thresholds));
}

static bool gives_limit(const layout_walk *walk)
{
    return !names_threshold(walk);
}

static const layout_row limit[] = {
    F64("azimuth_sd", "Azimuth standard deviation limit", DEGREES, SUMMARY,
        .about = "Above it the status is INS_HIGH_VARIANCE"),
    END,
};

static const layout_row threshold[] = { ENUM32("threshold", "Threshold", thresholds, SUMMARY), END };

static const layout_row insthresholds[] = {
    INCLUDE(limit, .when = gives_limit),
    INCLUDE(threshold, .when = names_threshold),
    OPTIONAL_TAIL,
    RESERVED(8),
    RESERVED(8),
    RESERVED(8),
    END,
};

static const layout_row inszupt[] = { OPTIONAL_TAIL, RESERVED(4), END };

const novatel_message span_filter_messages[] = {
    { 264, "INSCOV", "INS covariances", inscov, .size = 228, NAV_PERIODIC },
    { 320, "INSCOVS", "INS covariances", inscov, .size = 228, NAV_PERIODIC },
    { 757, "INSUPDATE", "Updates that the filter last took", insupdate, .size = 28, NAV_ON_EVENT },
    { 1825, "INSUPDATESTATUS", "Updates that the filter last took", insupdatestatus, .size = 40, NAV_ON_EVENT },

    { 1214, "ALIGNMENTMODE", "Choose how to align", alignmentmode, .size = 4 },
    { 1397, "SETALIGNMENTVEL", "Set the speed for a kinematic alignment", setalignmentvel, .size = 8 },
    { 862, "SETINITATTITUDE", "Align to a known attitude", setinitattitude, .size = 48 },
    { 863, "SETINITAZIMUTH", "Align to a known azimuth", setinitazimuth, .size = 16 },
    { 379, "INSCOMMAND", "Start, stop or reset the INS", action, .size = 4 },
    { 641, "RVBCALIBRATE", "Calibrate the vehicle to body rotation", action, .size = 4 },
    { 1448, "INSTHRESHOLDS", "Set the limit for high variance", insthresholds, .size = 32 },
    { 382, "INSZUPT", "Apply a zero velocity update", inszupt, .size = 4 },
    { 1293, "INSZUPTCONTROL", "Allow zero velocity updates", span_switch_rows, .size = 4 },
    { 1363, "ASYNCHINSLOGGING", "Allow logs at the IMU's rate", span_switch_rows, .size = 4 },
    { 0 },
};
