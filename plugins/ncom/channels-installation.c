/* NCOM status channels: how the unit is mounted and set up.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/ncom/channel.h"

#include <math.h>

#include "epan-ext/framing/bytes.h"

DEFINE_UNIT(static, pulses_per_metre, "pulses/m");
DEFINE_UNIT(static, pulses, "pulses");

/* Lever arms */

#define LEVER_ARM(name, label) XYZ(S16, name, label, METRES, .divisor = 1e3, IF_VALIDITY_ZERO), VALIDITY(name)
#define LEVER_ARM_ACCURACY(name, label) XYZ(U16, name, label, METRES, .divisor = 1e4, IF_VALIDITY_ZERO), VALIDITY(name)

static const value_string access_point_statuses[] = {
    { 0, "Invalid" }, { 1, "Disabled" }, { 2, "Enabled" }, { 3, "Unsupported" }, { 0, NULL },
};

static const value_string wifi_regions[] = {
    { 0, "Invalid" }, { 1, "EU" }, { 2, "USA" }, { 3, "China" }, { 4, "Australia" }, { 5, "Japan" }, { 0, NULL },
};

static const layout_row lever_arm[] = {
    LEVER_ARM("lever_arm", "Lever arm"),
    RESERVED(1),
    END,
};

static const layout_row lever_arm_accuracy[] = {
    LEVER_ARM_ACCURACY("lever_arm_accuracy", "Lever arm accuracy"),
    RESERVED(1),
    END,
};

static const layout_row vertical_slip_lever_arm[] = {
    LEVER_ARM("vertical_slip.lever_arm", "Lever arm"),
    ENUM8("wifi.access_point_status", "WiFi access point status", access_point_statuses, UNLESS_ALL_ONES),
    END,
};

static const layout_row vertical_slip_lever_arm_accuracy[] = {
    LEVER_ARM_ACCURACY("vertical_slip.lever_arm_accuracy", "Lever arm accuracy"),
    ENUM8("wifi.region", "WiFi region", wifi_regions, UNLESS_ALL_ONES),
    END,
};

static const layout_row antenna_lever_arm[] = {
    XYZ(S16, "lever_arm", "Antenna lever arm", METRES, .divisor = 1e3, IF_RECENT),
    AGE("lever_arm"),
    RESERVED(1),
    END,
};

static bool has_antenna_scale(const layout_walk *walk)
{
    return ncom_age_is_recent(walk) && ncom_batch_s(walk)[7] != 0;
}

static bool is_saturated(const layout_walk *walk)
{
    return ncom_batch_s(walk)[7] == 0xFF;
}

static double apply_antenna_scale(const layout_walk *walk, double counts)
{
    return counts * (is_saturated(walk) ? 1 : ncom_batch_s(walk)[7]) / 1e3;
}

static bool derive_saturated(const layout_walk *walk, layout_value *value)
{
    value->number = is_saturated(walk);
    return has_antenna_scale(walk);
}

static const layout_row long_antenna_lever_arm[] = {
    XYZ(S16, "lever_arm", "Antenna lever arm", METRES, .convert = apply_antenna_scale, .valid = has_antenna_scale),
    AGE("lever_arm"),
    U8("lever_arm.scale_factor", "Scale factor", .about = "Millimetres to the count; 0 is invalid, 255 saturated"),
    DERIVED_BOOLEAN("lever_arm.saturated", "Saturated", derive_saturated,
                    .about = "The lever arm is too long to send, and is shown unscaled"),
    END,
};

static const layout_row antenna_lever_arm_accuracy[] = {
    XYZ(U16, "gnss.primary.lever_arm_accuracy", "Antenna lever arm accuracy", METRES, .divisor = 1e4, IF_RECENT),
    AGE("gnss.primary.lever_arm_accuracy"),
    BYTE_OF(LOW_NIBBLE("satellites_used.gps", "GPS satellites used for position"),
            HIGH_NIBBLE("satellites_used.glonass", "GLONASS satellites used for position")),
    END,
};

/* Frames of reference */

#define ROTATION(name, label) HEADING_PITCH_ROLL(S16, name, label, FROM_RADIANS(1e4), IF_VALIDITY_ZERO), VALIDITY(name)

static const layout_row vehicle_rotation[] = {
    HEADING_PITCH_ROLL(S16, "vehicle_rotation", "Vehicle in the INS frame", FROM_RADIANS(1e4), IF_VALIDITY_ZERO,
                       .role = NCOM_ROLE_VEHICLE_ROTATION),
    VALIDITY("vehicle_rotation"),
    FLAGGED_VALUE("utc_offset", "UTC offset", SECONDS, .about = "UTC less GPS time: -18 since 2017"),
    END,
};

static const layout_row output_rotation[] = {
    ROTATION("output_rotation", "Output frame in the vehicle frame"),
    RESERVED(1),
    END,
};

static const layout_row surface_rotation[] = {
    ROTATION("surface_rotation", "Surface angle"),
    RESERVED(1),
    END,
};

static bool has_local_heading(const layout_walk *walk)
{
    static const uint8_t unset_in_old_firmware[NCOM_BATCH_S_SIZE] = { 0x80, 0, 0, 0, 0x80, 0, 0, 0 };
    const uint8_t *bytes = ncom_batch_s(walk);
    return read_le16(bytes + 6) != 0x8000 && memcmp(bytes, unset_in_old_firmware, NCOM_BATCH_S_SIZE) != 0;
}

static double local_coordinate(const layout_walk *walk _U_, double counts)
{
    return fabs(counts) < 0x7FFFFF ? counts * 12 / 1e4 : NAN;
}

static const layout_row local_position[] = {
    S24("x", "Local x", METRES, .convert = local_coordinate, .valid = has_local_heading),
    S24("y", "Local y", METRES, .convert = local_coordinate, .valid = has_local_heading),
    S16("heading", "Heading of the local frame", FROM_RADIANS(1e4), .valid = has_local_heading),
    END,
};

static const layout_row local_origin[] = {
    S32("latitude", "Local origin latitude", DEGREES, .divisor = 1e7, .invalid = INVALID_MINIMUM),
    S32("longitude", "Local origin longitude", DEGREES, .divisor = 1e7, .invalid = INVALID_MINIMUM),
    END,
};

static const layout_row local_altitude_and_heading[] = {
    S32("origin.altitude", "Local origin altitude", METRES, .divisor = 1e3, .invalid = INVALID_MINIMUM),
    S32("heading", "Heading of the local frame", DEGREES, .divisor = 1e7, .invalid = INVALID_MINIMUM),
    END,
};

/* Options */

static const value_string start_attitudes[] = {
    { 0, "Not level" },
    { 1, "Level" },
    { 2, "Attitude given" },
    { 0, NULL },
};

static const value_string vibration_levels[] = {
    { 0, "Normal" },
    { 1, "High" },
    { 2, "Very high" },
    { 0, NULL },
};

static const value_string gnss_environments[] = {
    { 0, "Some obstructions" },
    { 1, "Open sky" },
    { 2, "Frequent obstructions" },
    { 0, NULL },
};

static const value_string search_options[] = {
    { 0, "Never" }, { 1, "No search, relock only" }, { 2, "After initialisation" }, { 3, "Always" }, { 0, NULL },
};

static const value_string heave_couplings[] = {
    { 0, "AC coupled" },
    { 1, "DC coupled" },
    { 2, "Disabled" },
    { 0, NULL },
};

static const value_string jerk_filter_types[] = {
    { 0, "Disabled" },
    { 1, "Butterworth" },
    { 0, NULL },
};

static const layout_row initial_options[] = {
    ENUM8("start_attitude", "Attitude at the start", start_attitudes, UNLESS_TOP_BIT),
    ENUM8("vibration", "Vibration", vibration_levels, UNLESS_TOP_BIT),
    ENUM8("gnss_environment", "GNSS environment", gnss_environments, UNLESS_TOP_BIT),
    ENUM8("udp.format", "UDP output", ncom_output_formats, UNLESS_TOP_BIT),
    ENUM8("serial1.format", "Serial 1 output", ncom_output_formats, UNLESS_TOP_BIT),
    ENUM8("serial2.format", "Serial 2 output", ncom_output_formats, UNLESS_TOP_BIT),
    ENUM8("heading_search.option", "Heading search option", search_options, UNLESS_TOP_BIT),
    ENUM8("heave_coupling", "Heave coupling", heave_couplings, UNLESS_TOP_BIT),
    END,
};

static const layout_row zero_velocity_options[] = {
    U8("zero_velocity.delay", "Zero velocity delay", SECONDS, UNLESS_ALL_ONES),
    U8("zero_velocity.period", "Zero velocity period", SECONDS, .divisor = 10, UNLESS_ALL_ONES),
    U16("top_speed", "Top speed", METRES_PER_SECOND, .divisor = 2, UNLESS_ALL_ONES),
    U8("initialisation_speed", "Initialisation speed", METRES_PER_SECOND, .divisor = 10, UNLESS_ALL_ONES),
    ENUM8("serial3.format", "Serial 3 output", ncom_output_formats, UNLESS_TOP_BIT),
    RESERVED(2),
    END,
};

static const layout_row lateral_slip_options[] = {
    U8("delay", "Lateral slip delay", SECONDS, .divisor = 10, UNLESS_ALL_ONES),
    U8("period", "Lateral slip period", SECONDS, .divisor = 50, UNLESS_ALL_ONES),
    U16("angle_sd", "Lateral slip angle standard deviation", FROM_RADIANS(1e5), UNLESS_ALL_ONES),
    U8("horizontal_acceleration", "Horizontal acceleration setting", METRES_PER_SECOND2, .divisor = 25,
       UNLESS_ALL_ONES),
    U8("vertical_acceleration", "Vertical acceleration setting", METRES_PER_SECOND2, .divisor = 25, UNLESS_ALL_ONES),
    U8("speed", "Lateral slip speed", METRES_PER_SECOND, .divisor = 10, UNLESS_ALL_ONES),
    U8("radius", "Lateral slip radius", METRES, .divisor = 2, UNLESS_ALL_ONES),
    END,
};

static const layout_row heading_modes[] = {
    FLAG(0, "raw_internal", "Raw, internal"),
    FLAG(1, "attitude_internal", "Attitude, internal"),
    FLAG(3, "attitude_external", "Attitude, external"),
    VALID_WHEN_BIT_7_IS_CLEAR,
    END,
};

static const layout_row heading_lock_options[] = {
    U8("heading_lock.delay", "Heading lock delay", SECONDS, UNLESS_ALL_ONES),
    U8("heading_lock.period", "Heading lock period", SECONDS, .divisor = 10, UNLESS_ALL_ONES),
    U16("heading_lock.accuracy", "Heading lock accuracy", FROM_RADIANS(1e5), UNLESS_ALL_ONES),
    U8("stationary.delay", "Stationary delay", SECONDS, UNLESS_ALL_ONES),
    U8("stationary.speed", "Stationary speed", METRES_PER_SECOND, .divisor = 100, UNLESS_ALL_ONES),
    FLAGS8("heading_mode", "Heading mode options", heading_modes, UNLESS_TOP_BIT),
    RESERVED(1),
    END,
};

static const layout_row acceleration_filter[] = {
    F32("cutoff_frequency", "Cut-off frequency", HERTZ, UNLESS_TOP_BIT),
    F32("damping_ratio", "Damping ratio", UNLESS_TOP_BIT),
    END,
};

static bool has_jerk_filter(const layout_walk *walk)
{
    return ncom_batch_s(walk)[0] != 0;
}

static const layout_row jerk_filter[] = {
    BYTE_OF(BITS(0, 3, "type", "Jerk filter type", .names = jerk_filter_types, .valid = has_jerk_filter),
            BITS(4, 7, "order", "Jerk filter order", .valid = has_jerk_filter,
                 .about = "As sent; unconfirmed whether this is the order or half of it")),
    F32("cutoff_frequency", "Cut-off frequency", HERTZ, .invalid = INVALID_TOP_BIT | INVALID_ZERO),
    U24("window_length", "Moving average window", MILLISECONDS, .about = "0 turns the moving average off"),
    END,
};

/* Wheel speed */

static const layout_row warm_up[] = {
    FLAG(0, "gps_integer_time", "GPS integer time"),
    FLAG(1, "gyro_bias", "Gyro bias"),
    FLAG(2, "accelerometer_bias", "Accelerometer bias"),
    FLAG(3, "lever_arm", "Lever arm"),
    FLAG(4, "complete", "Complete"),
    END,
};

static const layout_row wheel_speed_options[] = {
    U16("wheel_speed.scale", "Wheel speed scale", .unit = &pulses_per_metre, .divisor = 10, UNLESS_ALL_ONES),
    U16("wheel_speed.scale_accuracy", "Wheel speed scale accuracy", PERCENT, .divisor = 500, UNLESS_ALL_ONES),
    U8("wheel_speed.delay", "Wheel speed delay", SECONDS, .divisor = 10, UNLESS_ALL_ONES),
    U8("wheel_speed.zero_velocity_delay", "Wheel speed zero velocity delay", SECONDS, .divisor = 10, UNLESS_ALL_ONES),
    U8("wheel_speed.noise", "Wheel speed noise", .unit = &pulses, .divisor = 10, UNLESS_ALL_ONES),
    FLAGS8("warm_up", "Warm-up", warm_up, UNLESS_ALL_ONES),
    END,
};

static const layout_row active_aiding[] = {
    FLAG(0, "position", "Position aiding"),
    FLAG(1, "velocity", "Velocity aiding"),
    FLAG(2, "attitude", "Attitude aiding"),
    END,
};

static const layout_row wheel_speed_count[] = {
    U32("wheel_speed.pulse_count", "Wheel pulses", CYCLIC),
    U16("wheel_speed.time_ms", "Time of the count, milliseconds into the minute",
        .valid_below = NCOM_MILLISECONDS_PER_MINUTE),
    U8("wheel_speed.time_unchanged", "Time since the count changed", SECONDS, .divisor = 10, UNLESS_ALL_ONES),
    FLAGS8("aiding.active", "Generic aiding in use", active_aiding, UNLESS_ALL_ONES),
    END,
};

const ncom_channel ncom_installation_channels[] = {
    { 12, "Primary antenna lever arm", "ncom.gnss.primary", antenna_lever_arm },
    { 14, "Primary antenna lever arm accuracy", "ncom", antenna_lever_arm_accuracy },
    { 16, "Vehicle rotation and UTC offset", "ncom", vehicle_rotation },
    { 25, "Local position", "ncom.local", local_position },
    { 26, "Output displacement", "ncom.output_displacement", lever_arm },
    { 29, "Initial options", "ncom", initial_options },
    { 33, "Zero velocity lever arm", "ncom.zero_velocity", lever_arm },
    { 34, "Zero velocity lever arm accuracy", "ncom.zero_velocity", lever_arm_accuracy },
    { 35, "Lateral slip lever arm", "ncom.lateral_slip", lever_arm },
    { 36, "Lateral slip lever arm accuracy", "ncom.lateral_slip", lever_arm_accuracy },
    { 38, "Zero velocity options", "ncom", zero_velocity_options },
    { 39, "Lateral slip options", "ncom.lateral_slip", lateral_slip_options },
    { 42, "Heading lock options", "ncom", heading_lock_options },
    { 44, "Wheel speed options and warm-up", "ncom", wheel_speed_options },
    { 45, "Wheel speed count", "ncom", wheel_speed_count },
    { 46, "Wheel speed lever arm", "ncom.wheel_speed", lever_arm },
    { 47, "Wheel speed lever arm accuracy", "ncom.wheel_speed", lever_arm_accuracy },
    { 51, "Slip point 1", "ncom.slip_point1", lever_arm },
    { 52, "Slip point 2", "ncom.slip_point2", lever_arm },
    { 53, "Slip point 3", "ncom.slip_point3", lever_arm },
    { 54, "Slip point 4", "ncom.slip_point4", lever_arm },
    { 57, "Primary antenna lever arm, long range", "ncom.gnss.primary", long_antenna_lever_arm },
    { 58, "Output rotation", "ncom", output_rotation },
    { 60, "Surface angles", "ncom", surface_rotation },
    { 63, "Angular acceleration filter", "ncom.angular_acceleration_filter", acceleration_filter },
    { 66, "Local origin", "ncom.local.origin", local_origin },
    { 67, "Local origin altitude and heading", "ncom.local", local_altitude_and_heading },
    { 68, "Slip point 5", "ncom.slip_point5", lever_arm },
    { 69, "Slip point 6", "ncom.slip_point6", lever_arm },
    { 70, "Slip point 7", "ncom.slip_point7", lever_arm },
    { 71, "Slip point 8", "ncom.slip_point8", lever_arm },
    { 74, "Linear acceleration filter", "ncom.linear_acceleration_filter", acceleration_filter },
    { 87, "Linear jerk filter", "ncom.linear_jerk_filter", jerk_filter },
    { 89, "Vertical slip lever arm", "ncom", vertical_slip_lever_arm },
    { 90, "Vertical slip lever arm accuracy", "ncom", vertical_slip_lever_arm_accuracy },
    { 92, "Vertical slip options", NULL, NULL },
    { 0 },
};
