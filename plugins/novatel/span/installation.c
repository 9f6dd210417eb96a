/* How the system is mounted: lever arms, rotations and the gimbal, as commanded and as reported.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/span/imu.h"
#include "plugins/novatel/span/tables.h"

/* clang-format off */
#define VECTOR(type, name, label, ...)        \
    type(name ".x", label " X", __VA_ARGS__), \
    type(name ".y", label " Y", __VA_ARGS__), \
    type(name ".z", label " Z", __VA_ARGS__)
#define DEVIATIONS(type, name, label, ...)                          \
    type(name ".x_sd", label " X standard deviation", __VA_ARGS__), \
    type(name ".y_sd", label " Y standard deviation", __VA_ARGS__), \
    type(name ".z_sd", label " Z standard deviation", __VA_ARGS__)
/* clang-format on */

#define IN_IMU_AXES .about = "From the IMU's centre of navigation, in the axes marked on the IMU"

static const value_string orientations[] = {
    { 0, "Automatic" }, { 1, "X up" }, { 2, "X down" }, { 3, "Y up" },
    { 4, "Y down" },    { 5, "Z up" }, { 6, "Z down" }, { 0, NULL },
};

static const layout_row orientation[] = {
    ENUM32("orientation", "Orientation", orientations, SUMMARY),
    END,
};

/* Lever arms */

const layout_row span_offset_rows[] = {
    VECTOR(F64, "offset", "Offset", METRES, IN_IMU_AXES, SUMMARY),
    END,
};

static const layout_row lever_arm[] = {
    VECTOR(F64, "lever_arm", "Lever arm", METRES, IN_IMU_AXES, SUMMARY),
    END,
};

static const layout_row lever_arm_deviations[] = { DEVIATIONS(F64, "lever_arm", "Lever arm", METRES), END };

static const layout_row setimutoantoffset[] = {
    INCLUDE(lever_arm),
    OPTIONAL_TAIL,
    DEVIATIONS(F64, "lever_arm", "Lever arm", METRES),
    END,
};

static const layout_row bestleverarm[] = {
    INCLUDE(lever_arm),
    INCLUDE(lever_arm_deviations),
    INCLUDE(orientation),
    END,
};

static const layout_row variableleverarm[] = {
    VECTOR(F64, "lever_arm", "Lever arm", METRES, .about = "In the SPAN computation frame, whose Z is up", SUMMARY),
    INCLUDE(lever_arm_deviations),
    END,
};

static const value_string lever_arm_types[] = {
    { 0, "LEVER_ARM_INVALID" },
    { 1, "LEVER_ARM_PRIMARY" },
    { 2, "LEVER_ARM_SECONDARY" },
    { 0, NULL },
};

static const value_string lever_arm_sources[] = {
    { 0, "LEVER_ARM_NONE" },       { 1, "LEVER_ARM_FROM_NVM" },     { 2, "LEVER_ARM_CALIBRATING" },
    { 3, "LEVER_ARM_CALIBRATED" }, { 4, "LEVER_ARM_FROM_COMMAND" }, { 0, NULL },
};

static const layout_row antenna[] = {
    ENUM32("type", "Type", lever_arm_types, SUMMARY),
    INCLUDE(lever_arm),
    INCLUDE(lever_arm_deviations),
    ENUM32("source", "Source", lever_arm_sources),
    END,
};

static const layout_row imutoantoffsets[] = {
    ENUM32("orientation", "Orientation", orientations),
    COUNT32("antenna_count", "Antennas", SUMMARY),
    GROUP("antenna", "Antenna", antenna, COUNTED),
    END,
};

/* The command can begin with its time limit. */
static bool has_switch(const layout_walk *walk)
{
    return !span_token_is_number(walk);
}

static const layout_row leverarmcalibrate[] = {
    OPTIONAL_TAIL,
    ENUM32("switch", "Switch", span_off_on, .when = has_switch, SUMMARY),
    F64("time_limit", "Time limit", SECONDS, SUMMARY),
    F64("target_sd", "Standard deviation at which to stop", METRES),
    END,
};

/* Rotations */

static const layout_row rotation[] = {
    VECTOR(F64, "rotation", "Rotation about", DEGREES, .about = "Right-handed", SUMMARY),
    OPTIONAL_TAIL,
    DEVIATIONS(F64, "rotation", "Rotation about", DEGREES),
    END,
};

/* OEM7 */

static const value_string offset_types[] = {
    { 0, "INVALID" }, { 1, "ANT1" },       { 2, "ANT2" },  { 3, "EXTERNAL" }, { 4, "USER" },   { 5, "MARK1" },
    { 6, "MARK2" },   { 7, "GIMBAL" },     { 8, "ALIGN" }, { 9, "MARK3" },    { 10, "MARK4" }, { 11, "RBV" },
    { 12, "RBM" },    { 13, "ENCLOSURE" }, { 14, "DMI" },  { 0, NULL },
};

static const value_string offset_frames[] = { { 0, "IMUBODY" }, { 1, "VEHICLE" }, { 0, NULL } };

static const value_string offset_sources[] = {
    { 0, "NONE" },           { 1, "FROM_NVM" },
    { 2, "CALIBRATING" },    { 3, "CALIBRATED" },
    { 4, "FROM_COMMAND" },   { 6, "FROM_DUAL_ANT" },
    { 7, "INS_CONVERGING" }, { 8, "INSUFFICIENT_SPEED" },
    { 9, "HIGH_ROTATION" },  { 0, NULL },
};

static const value_string profiles[] = {
    { 0, "DEFAULT" },
    { 1, "LAND" },
    { 2, "MARINE" },
    { 3, "FIXEDWING" },
    { 4, "FOOT" },
    { 5, "VTOL" },
    { 6, "RAIL" },
    { 7, "AGRICULTURE" },
    { 33, "LAND_PLUS" },
    { 34, "MARINE_PLUS" },
    { 65, "LAND_BASIC" },
    { 66, "MARINE_BASIC" },
    { 67, "FIXEDWING_BASIC" },
    { 68, "FOOT_BASIC" },
    { 69, "VTOL_BASIC" },
    { 70, "RAIL_BASIC" },
    { 0, NULL },
};

/* clang-format off */
#define OEM7_OFFSET(...)                                  \
    F32("x", "X", __VA_ARGS__, SUMMARY),                  \
    F32("y", "Y", __VA_ARGS__, SUMMARY),                  \
    F32("z", "Z", __VA_ARGS__, SUMMARY),                  \
    F32("x_sd", "X standard deviation", __VA_ARGS__),     \
    F32("y_sd", "Y standard deviation", __VA_ARGS__),     \
    F32("z_sd", "Z standard deviation", __VA_ARGS__)
/* clang-format on */

static const layout_row translation_values[] = { OEM7_OFFSET(METRES), END };
static const layout_row rotation_values[] = { OEM7_OFFSET(DEGREES), END };

static const layout_row offset_type_and_frame[] = {
    ENUM32("type", "Type", offset_types, SUMMARY),
    ENUM32("frame", "Frame", offset_frames),
    END,
};

static const layout_row configured_translation[] = {
    INCLUDE(offset_type_and_frame),
    INCLUDE(translation_values),
    ENUM32("source", "Source", offset_sources),
    END,
};

static const layout_row configured_rotation[] = {
    INCLUDE(offset_type_and_frame),
    INCLUDE(rotation_values),
    ENUM32("source", "Source", offset_sources),
    END,
};

static const layout_row insconfig[] = {
    INCLUDE(span_stated_imu_type_rows),
    ENUM8("orientation", "Orientation", orientations),
    U8("alignment_velocity", "Least speed for a kinematic alignment", METRES_PER_SECOND, .divisor = 10),
    U16("heave_window", "Heave window", SECONDS),
    ENUM32("profile", "Profile", profiles),
    FLAGS32("enabled_updates", "Enabled updates", span_update_parts),
    ENUM32("alignment_mode", "Alignment mode", span_alignment_modes),
    ENUM32("relative_frame", "Frame of the relative solution", span_relative_frames),
    BOOLEAN(32, "relative_from_master", "Relative solution starts at the master"),
    U32("ins_receiver_status", "INS receiver status", HEX),
    U8("seed_enabled", "Alignment from a stored seed"),
    U8("seed_validation", "Validation of the stored seed"),
    U16("grade_mode", "Grade mode"),
    RESERVED(4, .times = 6),
    COUNT32("translation_count", "Translations"),
    GROUP("translation", "Translation", configured_translation, COUNTED),
    COUNT32("rotation_count", "Rotations"),
    GROUP("rotation", "Rotation", configured_rotation, COUNTED),
    END,
};

static bool calibrates_rotation(const layout_walk *walk)
{
    enum {
        ALIGN = 8,
        RBV = 11,
        RBM = 12
    };
    double type = layout_number(walk, SPAN_OFFSET_TYPE, 0);

    return type == ALIGN || type == RBV || type == RBM;
}

static bool calibrates_translation(const layout_walk *walk)
{
    return !calibrates_rotation(walk);
}

static const layout_row calibrated_translation[] = { INCLUDE(translation_values, .name = "translation"), END };
static const layout_row calibrated_rotation[] = { INCLUDE(rotation_values, .name = "rotation"), END };

static const layout_row inscalstatus[] = {
    ENUM32("type", "Type", offset_types, .role = SPAN_OFFSET_TYPE, SUMMARY),
    INCLUDE(calibrated_translation, .when = calibrates_translation),
    INCLUDE(calibrated_rotation, .when = calibrates_rotation),
    ENUM32("source", "Source", offset_sources, SUMMARY),
    U32("calibration_count", "Calibrations completed"),
    END,
};

const novatel_message span_installation_messages[] = {
    { 674, "BESTLEVERARM", "Lever arm to the primary antenna", bestleverarm, .size = 52, NAV_ON_EVENT, STALE },
    { 1256, "BESTLEVERARM2", "Lever arm to the secondary antenna", bestleverarm, .size = 52, NAV_ON_EVENT, STALE },
    { 1270, "IMUTOANTOFFSETS", "Lever arms to all antennas", imutoantoffsets, .size = 8, NAV_ON_EVENT, STALE },
    { 1320, "VARIABLELEVERARM", "Lever arm on a gimbal", variableleverarm, .size = 48, NAV_ON_EVENT },
    { 1945, "INSCONFIG", "INS configuration", insconfig, .size = 68, NAV_ON_EVENT, STALE },
    { 1961, "INSCALSTATUS", "Progress of a calibration", inscalstatus, .size = 36, NAV_ON_EVENT, STALE },

    /* Also a log, as any command can be. */
    { 642, "VEHICLEBODYROTATION", "Rotation from the vehicle to the SPAN frame", rotation, .size = 48 },
    { 1071, "APPLYVEHICLEBODYROTATION", "Report attitude in the vehicle frame", span_switch_rows, .size = 4 },
    { 567, "SETIMUORIENTATION", "Say which IMU axis is vertical", orientation, .size = 4 },
    { 383, "SETIMUTOANTOFFSET", "Set the lever arm to the primary antenna", setimutoantoffset, .size = 48 },
    { 1205, "SETIMUTOANTOFFSET2", "Set the lever arm to the secondary antenna", setimutoantoffset, .size = 48 },
    { 675, "LEVERARMCALIBRATE", "Calibrate the lever arm", leverarmcalibrate, .size = 20 },
    { 676, "SETINSOFFSET", "Move the point that the INS reports", span_offset_rows, .size = 24 },
    { 1318, "SETGIMBALORIENTATION", "Say which axis of the gimbal mount is vertical", orientation, .size = 4 },
    { 1319, "GIMBALSPANROTATION", "Rotation from the gimbal mount to the SPAN frame", rotation, .size = 48 },
    { 1317, "INPUTGIMBALANGLE", "Present angles of the gimbal", rotation, .size = 48 },
    { 0 },
};
