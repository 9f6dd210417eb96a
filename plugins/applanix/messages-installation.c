/* The messages that describe the installation and set up its sensors.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/applanix/tables.h"

DEFINE_UNIT(static, pulses_per_metre, "pulses/m");
DEFINE_UNIT(static, baud, "baud");

static const value_string multipath_environments[] = { { 0, "Low" }, { 1, "Medium" }, { 2, "High" }, { 0, NULL } };

static const layout_row general_installation[] = {
    PACKED(8, applanix_time_bases),
    CODE8("distance_type", "Distance type", applanix_distance_types),
    CODE8("autostart", "AutoStart", applanix_disabled_enabled),
    LEVER_ARM("imu_lever_arm", "Reference to IMU lever arm"),
    LEVER_ARM("primary_lever_arm", "Reference to primary GNSS lever arm"),
    LEVER_ARM("auxiliary1_lever_arm", "Reference to auxiliary 1 GNSS lever arm"),
    LEVER_ARM("auxiliary2_lever_arm", "Reference to auxiliary 2 GNSS lever arm"),
    MOUNTING_ANGLES("imu_mounting_angle", "IMU mounting angles in the reference frame"),
    MOUNTING_ANGLES("reference_mounting_angle", "Reference mounting angles in the vehicle frame"),
    CODE8("multipath", "Multipath environment", multipath_environments),
    END,
};

static const layout_row gams_installation[] = {
    F32("antenna_separation", "Antenna separation", METRES, .about = "Ignored by recent firmware"),
    LEVER_ARM("baseline", "Primary to secondary antenna baseline"),
    F32("maximum_heading_rms", "Largest heading RMS error for calibration", DEGREES),
    F32("heading_correction", "Heading correction", DEGREES),
    F32("baseline_sd", "Baseline standard deviation", METRES, IF_SENT),
    END,
};

static const layout_row aiding_installation[] = {
    F32("dmi_scale", "DMI scale factor", .unit = &pulses_per_metre),
    LEVER_ARM("dmi_lever_arm", "Reference to DMI lever arm"),
    RESERVED(28),
    END,
};

static const layout_row gimbal_installation[] = {
    YES_OR_NO("dynamic_lever_arms", "Dynamic lever arms"),
    LEVER_ARM("lever_arm", "Gimbal lever arm"),
    MOUNTING_ANGLES("mounting_angle", "Gimbal mounting angles"),
    END,
};

static const layout_row sensor_installation[] = {
    LEVER_ARM("lever_arm", "Reference to sensor lever arm"),
    MOUNTING_ANGLES("mounting_angle", "Sensor mounting angles in the reference frame"),
    RESERVED(24),
    END,
};

static const layout_row user_accuracy[] = {
    F32("attitude_accuracy", "Attitude accuracy", DEGREES),
    F32("heading_accuracy", "Heading accuracy", DEGREES),
    F32("position_accuracy", "Position accuracy", METRES),
    F32("velocity_accuracy", "Velocity accuracy", METRES_PER_SECOND),
    END,
};

/* GNSS receivers */

static const value_string com2_uses[] = {
    { 0, "RTCM corrections" },
    { 1, "Commands" },
    { 2, "RTCA corrections" },
    { 0, NULL },
};

static const value_string antenna_types[] = {
    { 0, "Unknown" }, { 201, "AV39" }, { 202, "AV37" }, { 203, "AV59" }, { 0, NULL },
};

/* POS AV calls all after the rate reserved. */
static const layout_row receiver_setup[] = {
    CODE8("autoconfig", "AutoConfig", applanix_disabled_enabled),
    UBYTE("rate", "COM1 message rate", HERTZ),
    CODE8("com2_use", "COM2 use", com2_uses),
    GROUP("com2", "COM2 settings", applanix_serial_settings),
    UBYTE("antenna_frequency", "Antenna frequency"),
    END,
};

static const layout_row primary_receiver_setup[] = {
    INCLUDE(receiver_setup),
    CODE16("antenna_type", "Antenna type", antenna_types, .about = "POS AV with a BD982; a pad on POS LV and MV"),
    END,
};

static const value_string auxiliary_protocols[] = { { 0, "NMEA" }, { 1, "NavCom" }, { 0, NULL } };

static const layout_row auxiliary_setup[] = {
    CODE8("auxiliary1_protocol", "Auxiliary 1 protocol", auxiliary_protocols),
    CODE8("auxiliary2_protocol", "Auxiliary 2 protocol", auxiliary_protocols),
    END,
};

static const value_string correction_inputs[] = {
    { 0, "None" }, { 1, "RTCM 1 and 9" }, { 2, "RTCM 2 RTK" }, { 3, "CMR" },
    { 4, "RTCA" }, { 5, "RTCM 3" },       { 0, NULL },
};

static const layout_row base_network[] = {
    USHORT("datum", "Datum"),
    UBYTE("protocol", "Network protocol"),
    IPV4("address", "IP address"),
    USHORT("port", "Port"),
    END,
};

static const layout_row base_setup[] = {
    CODE16("input", "Correction input", correction_inputs, SUMMARY),
    UBYTE("line_control", "Line control"),
    UBYTE("modem_control", "Modem control"),
    UBYTE("connection_control", "Connection control"),
    STRING(32, "phone_number", "Phone number"),
    UBYTE("maximum_redials", "Maximum redials"),
    STRING(64, "modem_command", "Modem command"),
    STRING(128, "modem_initialization", "Modem initialization"),
    USHORT("timeout", "Data timeout", SECONDS),
    INCLUDE(base_network, IF_SENT),
    END,
};

static const value_string dgps_sources[] = {
    { 0, "Disabled" },           { 1, "Beacon" },
    { 2, "OmniSTAR VBS" },       { 4, "Beacon or satellite, automatic" },
    { 5, "OmniSTAR XP" },        { 6, "OmniSTAR HP" },
    { 7, "OmniSTAR automatic" }, { 11, "Trimble RTX" },
    { 12, "OmniSTAR G2" },       { 13, "OmniSTAR HPXP" },
    { 14, "OmniSTAR HPG2" },     { 0, NULL },
};

static const value_string beacon_modes[] = {
    { 0, "Disabled" }, { 1, "Manual" }, { 2, "Automatic, by distance" }, { 3, "Automatic, by power" }, { 0, NULL },
};

static const value_string database_sources[] = {
    { 0, "Unknown" },
    { 1, "Beacon stations" },
    { 2, "LandStar stations" },
    { 0, NULL },
};

static const value_string landstar_sources[] = {
    { 0, "Unknown" },
    { 1, "LandStar stations" },
    { 2, "LandStar network" },
    { 0, NULL },
};

static const value_string sbas_sources[] = {
    { 0, "Disabled" }, { 8, "WAAS" }, { 9, "EGNOS" }, { 10, "MSAS" }, { 0, NULL }
};

static const value_string satellite_choices[] = {
    { 0, "Unchanged" },
    { 9, "OmniSTAR automatic search" },
    { 255, "Manual frequency and bit rate" },
    { 0, NULL },
};

#define ZERO_KEEPS .about = "0 leaves it unchanged"

static const layout_row dgps_source[] = {
    CODE8("source_mode", "DGPS source", dgps_sources, SUMMARY),
    CODE8("beacon_mode", "Beacon acquisition", beacon_modes),
    USHORT("beacon0_frequency", "Beacon channel 0 frequency", KILOHERTZ, .divisor = 10, ZERO_KEEPS),
    USHORT("beacon1_frequency", "Beacon channel 1 frequency", KILOHERTZ, .divisor = 10, ZERO_KEEPS),
    ENUM8("satellite_id", "Satellite ID", satellite_choices),
    USHORT("bit_rate", "Satellite bit rate", .unit = &baud),
    F64("frequency", "Satellite frequency", HERTZ, ZERO_KEEPS),
    CODE8("database_source", "Requested database source", database_sources),
    CODE8("landstar_source", "LandStar correction source", landstar_sources),
    STRING(25, "activation_code", "OmniSTAR activation code"),
    CODE8("sbas_mode", "SBAS source", sbas_sources),
    END,
};

/* Discrete signals */

static const value_string edges[] = { { 0, "Positive edge" }, { 1, "Negative edge" }, { 0, NULL } };

static const value_string pps_polarities[] = {
    { 0, "Positive pulse" },
    { 1, "Negative pulse" },
    { 2, "Pass through" },
    { 0, NULL },
};

#define TRIGGER(number) CODE8("event" #number "_trigger", "Event " #number " trigger", edges)
#define GUARD_TIME(number) USHORT("event" #number "_guard_time", "Event " #number " guard time", MILLISECONDS)

static const layout_row later_event_settings[] = {
    TRIGGER(3),
    TRIGGER(4),
    TRIGGER(5),
    TRIGGER(6),
    GUARD_TIME(1),
    GUARD_TIME(2),
    GUARD_TIME(3),
    GUARD_TIME(4),
    GUARD_TIME(5),
    GUARD_TIME(6),
    CODE8("pps_polarity", "PPS output polarity", pps_polarities),
    USHORT("pps_pulse_width", "PPS output pulse width", MILLISECONDS),
    END,
};

static const layout_row event_setup[] = { TRIGGER(1), TRIGGER(2), INCLUDE(later_event_settings, IF_SENT), END };

const applanix_kind applanix_installation_messages[] = {
    { 20, "General installation parameters", general_installation, .byte_count = 84, .pad = 2 },
    { 21, "GAMS installation parameters", gams_installation, .byte_count = 36, .pad = 2 },
    { 22, "Aiding sensor installation parameters", aiding_installation, .byte_count = 52, .pad = 2, FOREIGN },
    { 23, "Gimbal installation parameters", gimbal_installation, .byte_count = 32, .pad = 1, FOREIGN },
    { 24, "User accuracy", user_accuracy, .byte_count = 24, .pad = 2, FOREIGN },
    { 30, "Primary GNSS setup", primary_receiver_setup, .byte_count = 16 },
    { 31, "Secondary GNSS setup", receiver_setup, .byte_count = 16, .pad = 2, FOREIGN },
    { 33, "Event setup", event_setup, .byte_count = 28, .pad = 1 },
    { 37, "Base 1 GNSS setup", base_setup, .byte_count = 248, .pad = 1, FOREIGN, .other_byte_count = 240 },
    { 38, "Base 2 GNSS setup", base_setup, .byte_count = 248, .pad = 1, FOREIGN, .other_byte_count = 240 },
    { 39, "Auxiliary GNSS setup", auxiliary_setup, .byte_count = 8, FOREIGN },
    { 41, "DGPS source control", dgps_source, .byte_count = 52, .pad = 1 },
    { 219, "Sensor frame definition", sensor_installation, .byte_count = 56, .pad = 2 },
    END_OF_KINDS,
};
