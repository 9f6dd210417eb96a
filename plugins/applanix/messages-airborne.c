/* The messages of POS AV on gimbals, cameras, lidars and flight management.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/applanix/tables.h"

DEFINE_UNIT(static, arcminutes, "arcmin");

/* Gimbals */

static const value_string yaw_drift_methods[] = {
    { 0, "Follow mean track" },
    { 1, "Follow desired heading" },
    { 2, "Follow mean track, no integrator" },
    { 3, "Follow desired heading, no integrator" },
    { 0, NULL },
};

static const layout_row yaw_drift_setup[] = {
    F64("desired_heading", "Desired heading", DEGREES),
    F64("activation_threshold", "Activation threshold", DEGREES),
    F64("cutoff_period", "Cut-off period", SECONDS),
    F64("gain", "Gain"),
    CODE8("method", "Correction method", yaw_drift_methods, SUMMARY),
    END,
};

static const layout_row gimbal_control[] = {
    CODE8("stabilization", "Stabilization", applanix_off_on, SUMMARY),
    RESERVED(8),
    END,
};

static const layout_row leveling_offset[] = {
    CODE8("leveling_offset", "Leveling offset", applanix_disabled_enabled, SUMMARY),
    F32("pitch", "Pitch set point", DEGREES),
    RESERVED(12),
    END,
};

/* Unlike in a group's header, 0 is user time. */
static const value_string encoder_time_bases[] = {
    { 0, "User time" },
    { 1, "GPS seconds of the week" },
    { 2, "UTC seconds of the week" },
    { 0, NULL },
};

static const layout_row encoder_time_base[] = {
    BITS(0, 3, "time1_base", "Time 1 base", .names = encoder_time_bases),
    END,
};

static const value_string rotation_orders[] = { { 0, "Tz, Ty, Tx" }, { 1, "Tx, Ty, Tz" }, { 0, NULL } };

static const layout_row encoder_input[] = {
    F64("time1", "Time 1", SECONDS),
    PACKED(8, encoder_time_base),
    CODE8("processing", "Gimbal processing", applanix_off_on),
    INCLUDE(applanix_encoder_angles),
    CODE8("rotation_order", "Order of rotations", rotation_orders),
    END,
};

/* Flight management */

static const value_string inertial_modes[] = { { 0, "Regular" }, { 1, "Free inertial" }, { 0, NULL } };

static const layout_row free_inertial[] = {
    CODE8("mode", "Mode", inertial_modes, SUMMARY),
    RESERVED(2),
    END,
};

static const value_string trigger_commands[] = {
    { 0, "Not used" },
    { 1, "Begin photo session (SS)" },
    { 2, "Change photo interval (SI)" },
    { 3, "Limit number of photos (SM)" },
    { 4, "Single image (CT)" },
    { 5, "Stop photo session (SP)" },
    { 6, "Pulse polarity (PP)" },
    { 7, "Trigger length (TL)" },
    { 0, NULL },
};

static const layout_row camera_trigger[] = {
    CODE8("command", "Command", trigger_commands, SUMMARY),
    SLONG("field1", "Field 1",
          .about = "SS: start, in ms of the GPS week; SI and TL: ms; SM: photos; PP: 1 or -1 for the edge"),
    SLONG("field2", "Field 2", .about = "SS: the interval in ms"),
    RESERVED(8),
    END,
};

static const layout_row lidar_logging[] = {
    CODE8("logging", "Lidar logging", applanix_off_on, PHRASE),
    SLONG("flight_line", "Flight line", SUMMARY),
    RESERVED(4),
    END,
};

static const value_string computation_methods[] = { { 0, "External" }, { 0, NULL } };
static const layout_row timed_point[] = { F64("time", "Time tag", SECONDS), INCLUDE(applanix_ground_point), END };

static const layout_row ground_points[] = {
    CODE8("method", "Computation method", computation_methods),
    F32("altitude_difference", "Middle point altitude difference", METRES, .about = "The height above ground"),
    GROUP("middle", "Middle point", timed_point),
    GROUP("first", "First point", timed_point),
    GROUP("last", "Last point", timed_point),
    USHORT("scan_lines_per_second", "Scan lines per second"),
    USHORT("points_per_scan_line", "Points per scan line"),
    END,
};

static const layout_row flight_plan[] = {
    F64("time", "Time", SECONDS, .about = "GPS seconds of the week"),
    INCLUDE(applanix_flight_plan),
    END,
};

/* Exterior orientation (POSEO) */

static const layout_row event_shift[] = {
    F32("event1_shift", "Event 1 shift", MILLISECONDS),
    F32("event2_shift", "Event 2 shift", MILLISECONDS),
    RESERVED(16),
    END,
};

static const value_string axes[] = { { 0, "X" }, { 1, "Y" }, { 2, "Z" }, { 0, NULL } };
static const value_string angles[] = { { 0, "Omega" }, { 1, "Phi" }, { 2, "Kappa" }, { 0, NULL } };

static const layout_row rotation[] = {
    CODE8("axis", "Axis", axes, SUMMARY),
    CODE8("angle", "Angle", angles, SUMMARY),
    END,
};

static const layout_row boresight[] = {
    F32("x", "Tx", .unit = &arcminutes, SUMMARY),
    F32("y", "Ty", .unit = &arcminutes, SUMMARY),
    F32("z", "Tz", .unit = &arcminutes, SUMMARY),
    F32("x_sd", "Tx standard deviation"),
    F32("y_sd", "Ty standard deviation"),
    F32("z_sd", "Tz standard deviation"),
    END,
};

static const layout_row frame_shift[] = {
    CODE8("unit", "Unit", applanix_length_units, SUMMARY),
    F32("x", "X", SUMMARY),
    F32("y", "Y", SUMMARY),
    F32("z", "Z", SUMMARY),
    END,
};

static const layout_row poseo[] = {
    GROUP("rotation1", "First rotation", rotation),
    GROUP("rotation2", "Second rotation", rotation),
    GROUP("rotation3", "Third rotation", rotation),
    F32("kappa_rotation", "Kappa cardinal rotation", DEGREES),
    GROUP("boresight", "Boresight angles", boresight),
    LEVER_ARM("lever_arm", "Lever arm from the aircraft frame"),
    GROUP("shift", "Local mapping frame shift", frame_shift),
    CODE8("coordinate_unit", "Output coordinate unit", applanix_length_units),
    CODE8("angle_unit", "Output angle unit", applanix_angle_units),
    RESERVED(28),
    END,
};

static const layout_row mapping_frame[] = {
    STRING(70, "grid", "Grid"),
    STRING(180, "zone", "Zone"),
    STRING(150, "datum", "Datum"),
    STRING(60, "ellipsoid", "Ellipsoid"),
    STRING(150, "local_transformation", "Local transformation"),
    RESERVED(16),
    END,
};

/* Data passed through */

static const layout_row to_network_camera[] = {
    RESERVED(14),
    INCLUDE(applanix_short_buffer),
    END,
};

static const layout_row to_camera[] = {
    CODE16("camera_type", "Camera type", applanix_camera_types),
    F64("time", "Time", SECONDS),
    INCLUDE(applanix_long_buffer),
    END,
};

static const layout_row to_sensor[] = {
    RESERVED(2),
    F64("time", "Time", SECONDS, .about = "Seconds of the week, in the base of the groups' Time 1"),
    INCLUDE(applanix_long_buffer),
    END,
};

const applanix_kind applanix_airborne_messages[] = {
    { 201, "Yaw drift setup", yaw_drift_setup, .byte_count = 40, .pad = 1 },
    { 202, "Free inertial mode", free_inertial, .byte_count = 12, .pad = 3 },
    { 204, "Camera trigger control", camera_trigger, .byte_count = 24, .pad = 1 },
    { 205, "Gimbal mount control", gimbal_control, .byte_count = 16, .pad = 1 },
    { 206, "Lidar logging control", lidar_logging, .byte_count = 16, .pad = 1 },
    { 208, "Camera 1 photo ID", applanix_photo, .byte_count = 36, .pad = 2 },
    { 209, "Camera 2 photo ID", applanix_photo, .byte_count = 36, .pad = 2 },
    { 211, "Event shift", event_shift, .byte_count = 32, .pad = 2 },
    { 212, "Event 1 POSEO settings", poseo, .byte_count = 96, .pad = 1 },
    { 213, "Event 1 mapping frame", mapping_frame, .byte_count = 632 },
    { 214, "Event 2 POSEO settings", poseo, .byte_count = 96, .pad = 1 },
    { 215, "Event 2 mapping frame", mapping_frame, .byte_count = 632 },
    { 218, "External ground points", ground_points, .byte_count = 124, .pad = 1 },
    { 220, "Raw data to the Ethernet camera", to_network_camera, .byte_count = 124, .pad = APPLANIX_SHORT_BUFFER },
    { 221, "Raw data to the camera", to_camera, .byte_count = 220, .pad = APPLANIX_LONG_BUFFER },
    { 222, "Raw data to the sensor", to_sensor, .byte_count = 220, .pad = APPLANIX_LONG_BUFFER },
    { 223, "Leveling offset", leveling_offset, .byte_count = 24, .pad = 1 },
    { 226, "Flight plan", flight_plan, .byte_count = 92 },
    { 20200, "Gimbal encoder input", encoder_input, .byte_count = 44, .pad = 3 },
    /* The ICD heads these 211 to 215, but gives their tables the IDs below. */
    { 20211, "Event shift", event_shift, .byte_count = 32, .pad = 2 },
    { 20212, "Event 1 POSEO settings", poseo, .byte_count = 96, .pad = 1 },
    { 20213, "Event 1 mapping frame", mapping_frame, .byte_count = 632 },
    { 20214, "Event 2 POSEO settings", poseo, .byte_count = 96, .pad = 1 },
    { 20215, "Event 2 mapping frame", mapping_frame, .byte_count = 632 },
    END_OF_KINDS,
};
