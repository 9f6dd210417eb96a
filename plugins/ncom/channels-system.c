/* NCOM status channels: the unit's identity, hardware, timing and ports.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/ncom/channel.h"

#include <string.h>

DEFINE_UNIT(static, kibibytes, "KiB");

/* Identity */

static bool derive_date(const layout_walk *walk, layout_value *value)
{
    const layout_value *day = layout_get(walk, NCOM_ROLE_DAY);
    if (day != NULL) {
        value->time = (nstime_t){ .secs = GPS_EPOCH_IN_UNIX_TIME + (time_t)day->raw * SECONDS_PER_DAY };
    }
    return day != NULL;
}

#define DATE(name, label)                                                                                     \
    U16(name "_day", label " day", UNLESS_ALL_ONES, .role = NCOM_ROLE_DAY, .about = "Days since 1980-01-06"), \
        DERIVED_TIME(name "_date", label " date", derive_date)

static const layout_row software_version[] = {
    STRING(8, "software_version", "Software version", .role = NAV_FIRMWARE, .about = "OxTS's development ID"),
    END,
};

/* OxTS writes it with six digits, as in 091012. */
static void show_six_digits(layout_walk *walk _U_, const layout_value *version)
{
    if (version->raw < 100000) {
        proto_item_append_text(version->item, " (%06u)", (unsigned)version->raw);
    }
}

static const layout_row versions[] = {
    U8("os_version.major", "Operating system major version", UNLESS_ALL_ONES),
    U8("os_version.minor", "Operating system minor version", UNLESS_ALL_ONES),
    U8("os_version.revision", "Operating system revision", UNLESS_ALL_ONES),
    U24("script_version", "Start-up script version", UNLESS_TOP_BIT, .then = show_six_digits),
    U16("serial_number", "Serial number", UNLESS_ALL_ONES, .role = NAV_SERIAL_NUMBER),
    END,
};

/* Older firmware reserves the serial number's bytes, so zeros there are not one. */
static const layout_row format_version[] = {
    U16("format_version", "NCOM encoder version", .invalid = INVALID_ZERO),
    U16("output_latency", "Output latency", SECONDS, .divisor = 100, UNLESS_ALL_ONES),
    U24("serial_number", "Serial number", .invalid = INVALID_ALL_ONES | INVALID_ZERO, .role = NAV_SERIAL_NUMBER),
    RESERVED(1),
    END,
};

static bool derive_adk_text(const layout_walk *walk, layout_value *value)
{
    const uint8_t *bytes = ncom_batch_s(walk);
    size_t length = NCOM_BATCH_S_SIZE;
    while (length > 0 && bytes[length - 1] == 0) {
        length--;
    }
    for (size_t i = 0; i < length; i++) {
        if (!g_ascii_isprint(bytes[i])) {
            return false;
        }
    }
    value->text = frame_text(walk->frame, bytes, length);
    return length > 0;
}

static const layout_row adk_version[] = {
    U64("development_id", "ADK development ID", HEX),
    DERIVED_STRING("development_id_text", "ADK development ID as text", derive_adk_text,
                   .about = "Present if the ID is printable; unconfirmed whether it is meant as text"),
    END,
};

/* Hardware */

static const value_string imu_types[] = {
    { 0, "SiIMU-A" }, { 1, "R&D" },   { 2, "IMU2" }, { 3, "IMU2X" },
    { 4, "IMU3" },    { 5, "IMU3X" }, { 6, "IMU5" }, { 0, NULL },
};

static const value_string housings[] = {
    { 0, "Small box" },    { 1, "Standard box" },      { 2, "Pod and rack" },
    { 3, "Extruded box" }, { 4, "Pod and extrusion" }, { 0, NULL },
};

static const value_string cpu_types[] = {
    { 0, "TP400B" }, { 1, "TP500" }, { 2, "TP600" }, { 3, "None" }, { 4, "OMAP3503" }, { 0, NULL },
};

static const value_string receiver_formats[] = {
    { 0, "NovAtel OEM2 binary" },
    { 1, "NovAtel OEM4/OEMV binary" },
    { 2, "UBX" },
    { 3, "NMEA" },
    { 4, "GSOF" },
    { 5, "TSIP" },
    { 6, "GRIL" },
    { 7, "Debug" },
    { 8, "NCT binary" },
    { 9, "OWI" },
    { 0, NULL },
};

static const value_string ram_statuses[] = {
    { 0, "Not fitted" }, { 1, "Failed to initialise" }, { 2, "Dead" },
    { 3, "Down" },       { 4, "Overloaded" },           { 5, "Sporadic" },
    { 6, "Slow" },       { 7, "Acceptable" },           { 8, "OK" },
    { 9, "Good" },       { 10, "Excellent" },           { 0, NULL },
};

static const value_string update_rates[] = {
    { 0, "Disabled" }, { 1, "1 Hz" },  { 2, "2 Hz" },  { 3, "4 Hz" },
    { 4, "5 Hz" },     { 5, "10 Hz" }, { 6, "20 Hz" }, { 0, NULL },
};

static const value_string product_types[] = {
    { 0, "Default" },
    { 1, "Survey" },
    { 2, "OEM" },
    { 0, NULL },
};

#define ENABLED_WHEN_CLEAR(bit, name, label) FLAG(bit, name, label " enabled", .active_low = true)

static const layout_row correction_features[] = {
    ENABLED_WHEN_CLEAR(0, "code_differential", "Code differential"),
    ENABLED_WHEN_CLEAR(1, "sbas", "SBAS"),
    ENABLED_WHEN_CLEAR(3, "omnistar_vbs", "OmniSTAR VBS"),
    ENABLED_WHEN_CLEAR(4, "omnistar_hp", "OmniSTAR HP"),
    ENABLED_WHEN_CLEAR(5, "l1_differential", "L1 differential"),
    ENABLED_WHEN_CLEAR(6, "l1_l2_differential", "L1/L2 differential"),
    VALID_WHEN_BIT_7_IS_CLEAR,
    END,
};

static const layout_row hardware[] = {
    ENUM8("imu.type", "IMU type", imu_types, UNLESS_ALL_ONES),
    ENUM8("gnss.primary.type", "Primary receiver type", ncom_receiver_types, UNLESS_ALL_ONES),
    ENUM8("gnss.secondary.type", "Secondary receiver type", ncom_receiver_types, UNLESS_ALL_ONES),
    U8("hardware.interconnect_board", "Interconnect board", UNLESS_ALL_ONES),
    U8("hardware.front_board", "Front board", UNLESS_ALL_ONES),
    U8("hardware.interconnect_software", "Interconnect software", UNLESS_ALL_ONES),
    ENUM8("hardware.housing", "Housing", housings, UNLESS_ALL_ONES),
    FLAGS8("corrections.features", "Correction features", correction_features, UNLESS_TOP_BIT),
    END,
};

static const layout_row gnss_features[] = {
    ENABLED_WHEN_CLEAR(0, "glonass", "GLONASS"),
    ENABLED_WHEN_CLEAR(1, "galileo", "Galileo"),
    ENABLED_WHEN_CLEAR(2, "raw_range", "Raw range"),
    ENABLED_WHEN_CLEAR(3, "raw_doppler", "Raw Doppler"),
    ENABLED_WHEN_CLEAR(4, "l1", "L1"),
    ENABLED_WHEN_CLEAR(5, "l2", "L2"),
    ENABLED_WHEN_CLEAR(6, "l5", "L5"),
    VALID_WHEN_BIT_7_IS_CLEAR,
    END,
};

static const layout_row processor_and_receivers[] = {
    ENUM8("hardware.cpu_type", "CPU type", cpu_types, UNLESS_ALL_ONES),
    ENUM8("gnss.external.type", "External receiver type", ncom_receiver_types, UNLESS_ALL_ONES),
    ENUM8("gnss.external.format", "External receiver format", receiver_formats, UNLESS_ALL_ONES),
    ENUM8("hardware.dual_port_ram_status", "Dual-port RAM status", ram_statuses, UNLESS_ALL_ONES),
    BYTE_OF(LOW_NIBBLE("gnss.primary.position_rate", "Primary receiver position rate", .names = update_rates),
            HIGH_NIBBLE("gnss.primary.velocity_rate", "Primary receiver velocity rate", .names = update_rates)),
    BYTE_OF(LOW_NIBBLE("gnss.primary.raw_rate", "Primary receiver raw data rate", .names = update_rates),
            HIGH_NIBBLE("gnss.secondary.raw_rate", "Secondary receiver raw data rate", .names = update_rates)),
    FLAGS8("gnss.features", "GNSS features", gnss_features, UNLESS_TOP_BIT),
    ENUM8("product_type", "Product type", product_types, UNLESS_ALL_ONES),
    END,
};

static const layout_row imu_traffic[] = {
    U32("character_count", "Characters from the IMU", CYCLIC),
    U16("packet_count", "Packets from the IMU", CYCLIC),
    U16("skipped_character_count", "Characters not understood", CYCLIC),
    END,
};

static const layout_row imu_health[] = {
    U16("missed_packet_count", "IMU packets missed", CYCLIC),
    U8("reset_count", "IMU resets", CYCLIC),
    U8("error_count", "IMU errors", CYCLIC),
    DATE("calibration", "Calibration"),
    U16("temperature", "IMU temperature", CELSIUS, .divisor = 100, .offset = -70, UNLESS_ALL_ONES),
    END,
};

static const layout_row expiry_and_supply[] = {
    DATE("expiry", "Expiry"),
    U8("supply_voltage", "Supply voltage", VOLTS, .divisor = 5, UNLESS_ALL_ONES),
    U16("imu.rate", "IMU rate", HERTZ, .divisor = 50, UNLESS_ALL_ONES),
    RESERVED(3),
    END,
};

static const layout_row disk[] = {
    S32("disk_space", "Free disk space", .unit = &kibibytes, UNLESS_TOP_BIT),
    S32("log_size", "Size of the raw data file", .unit = &kibibytes, UNLESS_TOP_BIT),
    END,
};

/* Timing */

static const value_string ptp_statuses[] = {
    { 0, "Invalid" },         { 1, "Initialising" }, { 2, "Faulty" },  { 3, "Disabled" },
    { 4, "Listening" },       { 5, "Pre-master" },   { 6, "Master" },  { 7, "Passive" },
    { 8, "Uncalibrated" },    { 9, "Slave" },        { 10, "Locked" }, { 11, "Configuration error" },
    { 12, "Critical error" }, { 13, "Unknown" },     { 0, NULL },
};

static const value_string ptp_epochs[] = {
    { 0, "GPS" }, { 1, "Unix" }, { 2, "PTP" }, { 3, "UTC" }, { 4, "Custom" }, { 0, NULL },
};

static const value_string pps_statuses[] = {
    { 0, "Invalid" },
    { 1, "Coarse" },
    { 2, "Fine" },
    { 0, NULL },
};

static const value_string time_sources[] = {
    { 0, "Internal" },     { 1, "Primary GNSS" },   { 2, "PTP" }, { 3, "External GNSS" },
    { 4, "User command" }, { 5, "Generic aiding" }, { 0, NULL },
};

static const layout_row processing_times[] = {
    U16("time_mismatch_count", "Mismatches of IMU and GPS time", UNLESS_ALL_ONES),
    U8("imu.time_difference", "IMU time difference", MILLISECONDS, UNLESS_ALL_ONES),
    U8("imu.time_margin", "IMU time margin", MILLISECONDS, UNLESS_ALL_ONES),
    U16("imu.loop_time", "IMU loop time", MILLISECONDS, UNLESS_ALL_ONES),
    U16("output_loop_time", "Output loop time", MILLISECONDS, UNLESS_ALL_ONES),
    END,
};

/* It counts seconds up to 3 hours, minutes up to a week, and then hours. */
static double up_time(const layout_walk *walk _U_, double counts)
{
    if (counts > 20700) {
        return (counts - 20532) * 3600;
    }
    return counts > 10800 ? (counts - 10620) * 60 : counts;
}

static const layout_row up_time_and_rejections[] = {
    U16("filter_lag", "Kalman filter lag", MILLISECONDS, UNLESS_ALL_ONES),
    U16("up_time", "Up-time", SECONDS, .convert = up_time, UNLESS_ALL_ONES,
        .about = "In steps of a minute after 3 hours, and of an hour after a week"),
    U8("gnss.rejected_position_count", "GNSS positions rejected in a row", UNLESS_ALL_ONES),
    U8("gnss.rejected_velocity_count", "GNSS velocities rejected in a row", UNLESS_ALL_ONES),
    U8("gnss.rejected_attitude_count", "GNSS attitudes rejected in a row", UNLESS_ALL_ONES),
    ENUM8("ptp.status", "PTP status", ptp_statuses, UNLESS_ALL_ONES),
    END,
};

static const layout_row satellites_and_time_source[] = {
    RESERVED(1),
    BYTE_OF(LOW_NIBBLE("satellites_used.galileo", "Galileo satellites used for position"),
            HIGH_NIBBLE("satellites_used.beidou", "BeiDou satellites used for position")),
    BYTE_OF(LOW_NIBBLE("nmea_output", "NMEA output enabled", .about = "As sent; its values are not published"),
            HIGH_NIBBLE("ptp.epoch", "PTP epoch", .names = ptp_epochs)),
    BYTE_OF(LOW_NIBBLE("pps_status", "PPS status", .names = pps_statuses)),
    U8("lidar_address_octet", "Last octet of the LiDAR's IP address", UNLESS_ALL_ONES),
    BYTE_OF(LOW_NIBBLE("time_source", "Time source", .names = time_sources, .about = "GNSS, where it is invalid")),
    RESERVED(2),
    END,
};

/* Ports */

static const value_string can_baud_rates[] = {
    { 0, "Disabled" },  { 1, "100000 Bd" }, { 2, "125000 Bd" },  { 3, "200000 Bd" },
    { 4, "250000 Bd" }, { 5, "500000 Bd" }, { 6, "1000000 Bd" }, { 0, NULL },
};

static bool has_wifi_address(const layout_walk *walk)
{
    return memchr(ncom_batch_s(walk) + 4, 0xFF, 4) == NULL;
}

static const layout_row ports[] = {
    ENUM8("serial1.baud_rate", "Serial 1 baud rate", ncom_baud_rates, UNLESS_ALL_ONES),
    ENUM8("serial2.baud_rate", "Serial 2 baud rate", ncom_baud_rates, UNLESS_ALL_ONES),
    ENUM8("serial3.baud_rate", "Serial 3 baud rate", ncom_baud_rates, UNLESS_ALL_ONES),
    ENUM8("can.baud_rate", "CAN baud rate", can_baud_rates, UNLESS_ALL_ONES),
    IPV4("wifi.address", "WiFi address", .valid = has_wifi_address),
    END,
};

static const layout_row command_traffic[] = {
    U16("character_count", "Command characters received", CYCLIC),
    U16("packet_count", "Command packets received", CYCLIC),
    U16("skipped_character_count", "Command characters not understood", CYCLIC),
    U16("error_count", "Command errors", CYCLIC),
    END,
};

static const layout_row can_traffic[] = {
    U16("transmitted_count", "CAN messages transmitted", CYCLIC),
    U16("received_count", "CAN messages received", CYCLIC),
    U8("transmit_success", "CAN transmissions without error", PERCENT, UNLESS_ALL_ONES),
    U8("receive_success", "CAN receptions without error", PERCENT, UNLESS_ALL_ONES),
    U8("error_count", "CAN errors", CYCLIC),
    U8("last_error", "Last CAN error code"),
    END,
};

const ncom_channel ncom_system_channels[] = {
    { 18, "IMU traffic", "ncom.imu", imu_traffic },
    { 19, "Software version", "ncom", software_version },
    { 21, "Disk space", "ncom", disk },
    { 22, "Processing times", "ncom", processing_times },
    { 23, "Up-time, GNSS rejections and PTP", "ncom", up_time_and_rejections },
    { 30, "Versions and serial number", "ncom", versions },
    { 31, "Hardware", "ncom", hardware },
    { 40, "NCOM version", "ncom", format_version },
    { 41, "Baud rates and WiFi address", "ncom", ports },
    { 50, "Command traffic", "ncom.command", command_traffic },
    { 59, "IMU health", "ncom.imu", imu_health },
    { 64, "Processor and receiver settings", "ncom", processor_and_receivers },
    { 75, "Expiry, supply and IMU rate", "ncom", expiry_and_supply },
    { 78, "CAN traffic", "ncom.can", can_traffic },
    { 82, "xNAV hardware", NULL, NULL },
    { 83, "xNAV status 1", NULL, NULL },
    { 84, "xNAV status 2", NULL, NULL },
    { 85, "ADK version", "ncom.adk", adk_version },
    { 86, "Reserved for xNAV", NULL, NULL },
    { 93, "Satellites used and time source", "ncom", satellites_and_time_source },
    { 0 },
};
