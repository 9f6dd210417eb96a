/* NCOM status channels: the GNSS receivers, the dual-antenna heading and corrections.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/ncom/channel.h"

#include "epan-ext/framing/bytes.h"

expert_field ncom_antenna_fault = EI_INIT;
expert_field ncom_ntrip_error = EI_INIT;

DEFINE_UNIT(static, gigahertz, "GHz");

/* Receivers */

static const value_string antenna_statuses[] = {
    { 0, "OK" },
    { 1, "Open" },
    { 2, "Short" },
    { 0, NULL },
};

static const value_string antenna_powers[] = {
    { 0, "On" },
    { 1, "Off" },
    { 2, "Unknown" },
    { 0, NULL },
};

static const value_string datums[] = {
    { 0, "WGS84" }, { 1, "ITRF2008" }, { 2, "ETRF2000(R08)" }, { 3, "NAD83(2011)" }, { 0, NULL },
};

static const value_string ellipsoids[] = {
    { 0, "WGS84" },
    { 1, "GRS80" },
    { 0, NULL },
};

static const value_string earth_frames[] = {
    { 0, "ITRF2008" },
    { 1, "ETRF2000(R08)" },
    { 2, "NAD83(2011)" },
    { 0, NULL },
};

static bool minute_is_set(const layout_walk *walk)
{
    return sign_extend(read_le32(ncom_batch_s(walk)), 32) >= NCOM_FIRST_VALID_MINUTE;
}

static const layout_row time_and_modes[] = {
    S32("gps_minute", "GPS minute", .valid = minute_is_set, .about = "Minutes since 1980-01-06 00:00"),
    U8("satellites_tracked", "Satellites tracked", UNLESS_ALL_ONES, .about = "By the main receiver"),
    ENUM8("position_mode", "Position mode", ncom_gnss_modes, UNLESS_ALL_ONES, .role = NCOM_ROLE_POSITION_MODE),
    ENUM8("velocity_mode", "Velocity mode", ncom_gnss_modes, UNLESS_ALL_ONES),
    ENUM8("orientation_mode", "Orientation mode", ncom_gnss_modes, UNLESS_ALL_ONES, .about = "Of the dual antenna"),
    END,
};

static const layout_row receiver_traffic[] = {
    U16("character_count", "Characters from the receiver", CYCLIC),
    U16("packet_count", "Packets from the receiver", CYCLIC),
    U16("skipped_character_count", "Characters not understood", CYCLIC),
    U16("unused_packet_count", "Packets too old or otherwise unusable", CYCLIC),
    END,
};

static void check_antenna(layout_walk *walk, const layout_value *status)
{
    stream_frame *frame = walk->frame;
    if (status->raw != 0 && frame->trusted) {
        const char *fault = status->raw == 1 ? "antenna open" : "antenna shorted";
        expert_add_info_format(frame->pinfo, status->item, &ncom_antenna_fault, "%s: %s",
                               ncom_channel_name(frame->bytes[NCOM_CHANNEL]), fault);
        frame_summarise(frame, ",");
        frame_summarise(frame, fault);
    }
}

/* Revision 220819 has the antenna's bits in the high nibble. Real units and the other revisions do not. */
static const layout_row receiver_health[] = {
    BYTE_OF(BITS(0, 1, "antenna_status", "Antenna status", .names = antenna_statuses, UNLESS_ALL_ONES,
                 .then = check_antenna),
            BITS(2, 3, "antenna_power", "Antenna power", .names = antenna_powers, UNLESS_ALL_ONES)),
    U8("cpu_load", "Receiver CPU load", PERCENT, UNLESS_ALL_ONES),
    U8("core_noise", "Receiver core noise", PERCENT, UNLESS_ALL_ONES),
    ENUM8("baud_rate", "Receiver baud rate", ncom_baud_rates, UNLESS_ALL_ONES),
    U8("satellites_tracked", "Satellites tracked", UNLESS_ALL_ONES),
    ENUM8("position_mode", "Position mode", ncom_gnss_modes, UNLESS_ALL_ONES),
    U8("temperature", "Receiver core temperature", CELSIUS, .offset = -70, UNLESS_ALL_ONES),
    U8("supply_voltage", "Receiver supply voltage", VOLTS, .divisor = 10, UNLESS_ALL_ONES),
    END,
};

static const layout_row undulation_and_datum[] = {
    S16("undulation", "Undulation", METRES, .divisor = 200, .invalid = INVALID_MINIMUM | INVALID_ALL_ONES,
        .role = NCOM_ROLE_UNDULATION,
        .about = "Between the altitude and the height above the ellipsoid, with the sign as sent"),
    U8("hdop", "HDOP", .divisor = 10, UNLESS_ALL_ONES),
    U8("pdop", "PDOP", .divisor = 10, UNLESS_ALL_ONES),
    RESERVED(1),
    ENUM8("datum", "Output datum", datums, UNLESS_ALL_ONES),
    ENUM8("datum.ellipsoid", "Datum ellipsoid", ellipsoids, UNLESS_ALL_ONES),
    ENUM8("datum.earth_frame", "Datum earth frame", earth_frames, UNLESS_ALL_ONES),
    END,
};

static const layout_row galileo_and_beidou[] = {
    GALILEO_MEASUREMENTS(OF_PRIMARY),     GALILEO_MEASUREMENTS(OF_SECONDARY),  GALILEO_MEASUREMENTS(OF_EXTERNAL),
    BEIDOU_MEASUREMENTS(OF_PRIMARY),      BEIDOU_MEASUREMENTS(OF_SECONDARY),   BEIDOU_MEASUREMENTS(OF_EXTERNAL),
    GALILEO_MEASUREMENTS(OF_CORRECTIONS), BEIDOU_MEASUREMENTS(OF_CORRECTIONS), END,
};

/* Dual antenna */

static const value_string heading_qualities[] = {
    { 0, "None" }, { 1, "Poor" }, { 2, "RTK Float" }, { 3, "RTK Integer" }, { 4, "IX Integer" }, { 0, NULL },
};

static const value_string search_types[] = {
    { 0, "Idle" }, { 1, "L1" }, { 2, "L2" }, { 3, "L1/L2" }, { 0, NULL },
};

static const value_string search_statuses[] = {
    { 0, "OK" },
    { 1, "No spare CPU" },
    { 2, "No seed" },
    { 3, "No master" },
    { 4, "No slave 1" },
    { 5, "No slave 2" },
    { 6, "No slave 3" },
    { 7, "Bad length" },
    { 8, "No matching ambiguities" },
    { 9, "Too many ambiguities" },
    { 10, "Lost master" },
    { 11, "Lost slave 1" },
    { 12, "Lost slave 2" },
    { 13, "Lost slave 3" },
    { 14, "Satellite constellation too poor" },
    { 15, "Covariance error" },
    { 16, "Ambiguous ambiguities" },
    { 17, "Lost lock" },
    { 18, "Disabled" },
    { 0, NULL },
};

static const value_string search_readiness[] = {
    { 0, "Waiting" },
    { 1, "Processing" },
    { 0, NULL },
};

/* For an enum whose every other value is invalid, not merely unknown. */
#define ONE_OF(names) (names), .valid_below = G_N_ELEMENTS(names) - 1

static const layout_row dual_antenna_orientation[] = {
    S16("dual_antenna.heading", "Dual-antenna heading", FROM_RADIANS(1e4), IF_RECENT, .about = "As mounted"),
    S16("dual_antenna.pitch", "Dual-antenna pitch", FROM_RADIANS(1e4), IF_RECENT, .about = "As mounted"),
    U16("dual_antenna.separation", "Antenna separation", METRES, .divisor = 1e3, IF_RECENT,
        .invalid = INVALID_ALL_ONES | INVALID_ZERO),
    AGE("dual_antenna"),
    BYTE_OF(LOW_NIBBLE("dual_antenna.satellites_available.gps", "GPS satellites available for heading"),
            HIGH_NIBBLE("dual_antenna.satellites_used.gps", "GPS satellites used for heading")),
    END,
};

/* Ten times finer than the manual says, as OxTS's decoder has it and real values bear out. */
static const layout_row dual_antenna_accuracy[] = {
    U16("dual_antenna_accuracy.heading", "Dual-antenna heading accuracy", FROM_RADIANS(1e5), IF_RECENT),
    U16("dual_antenna_accuracy.pitch", "Dual-antenna pitch accuracy", FROM_RADIANS(1e5), IF_RECENT),
    U16("dual_antenna_accuracy.separation", "Antenna separation accuracy", METRES, .divisor = 1e4, IF_RECENT,
        UNLESS_ALL_ONES),
    AGE("dual_antenna_accuracy"),
    BYTE_OF(LOW_NIBBLE("dual_antenna.satellites_available.glonass", "GLONASS satellites available for heading"),
            HIGH_NIBBLE("dual_antenna.satellites_used.glonass", "GLONASS satellites used for heading")),
    END,
};

static const layout_row heading_search[] = {
    ENUM8("heading_quality", "Heading quality", ONE_OF(heading_qualities)),
    ENUM8("heading_search.type", "Heading search type", ONE_OF(search_types)),
    ENUM8("heading_search.status", "Heading search status", ONE_OF(search_statuses)),
    ENUM8("heading_search.ready", "Heading search ready", ONE_OF(search_readiness)),
    U16("heading_search.initial_ambiguity_count", "Ambiguities at the start", UNLESS_ALL_ONES),
    U16("heading_search.remaining_ambiguity_count", "Ambiguities left", UNLESS_ALL_ONES),
    END,
};

#define PRN_AS_SENT UNLESS_ALL_ONES, .about = "As sent; OxTS's decoder adds 1"

static const layout_row heading_search_satellites[] = {
    U8("master_prn", "Master satellite PRN", PRN_AS_SENT),
    U8("slave1_prn", "Slave 1 satellite PRN", PRN_AS_SENT),
    U8("slave2_prn", "Slave 2 satellite PRN", PRN_AS_SENT),
    U8("slave3_prn", "Slave 3 satellite PRN", PRN_AS_SENT),
    U16("duration", "Heading search duration", SECONDS, UNLESS_ALL_ONES),
    U16("constraint_count", "Constraints applied", UNLESS_ALL_ONES),
    END,
};

/* Corrections */

enum {
    FIRST_NTRIP_ERROR = 11,
    LAST_NTRIP_ERROR = 17
};

static const value_string ntrip_statuses[] = {
    { 0, "Invalid" },
    { 1, "Ready to connect" },
    { 2, "Resolving the address" },
    { 3, "Getting the source table" },
    { 4, "Parsing the source table" },
    { 5, "Authenticating" },
    { 6, "Running" },
    { 7, "About to close the connection" },
    { 8, "Closing before a retry" },
    { 9, "Reconfiguring and reconnecting" },
    { 10, "Disabled" },
    { 11, "Error, undefined" },
    { 12, "Error, bad authentication" },
    { 13, "Error, TCP connection failed" },
    { 14, "Error, unrecognised mount point" },
    { 15, "Error, unable to resolve the address" },
    { 16, "Error, invalid address" },
    { 17, "Error, invalid port number" },
    { 0, NULL },
};

static const value_string wifi_statuses[] = {
    { 0, "Invalid" }, { 1, "Disconnected" }, { 2, "Established" }, { 3, "Unsupported" }, { 0, NULL },
};

static const value_string correction_formats[] = {
    { 0, "None" },   { 1, "RTCM" },   { 2, "RTCA" }, { 3, "CMR" },      { 4, "RTCA2" },
    { 5, "RTCMv2" }, { 6, "RTCMv3" }, { 7, "CMR+" }, { 8, "RTCMv3.2" }, { 0, NULL },
};

static const value_string correction_types[] = {
    { 0, "None" },
    { 1, "Pass-through, primary receiver" },
    { 2, "Pass-through, secondary receiver" },
    { 3, "Pass-through, external receiver" },
    { 4, "RD" },
    { 5, "LOG" },
    { 6, "RINEX" },
    { 0, NULL },
};

static const layout_row base_station[] = {
    U16("differential_age", "Differential age", SECONDS, .divisor = 100, UNLESS_ALL_ONES),
    STRING(4, "station", "Base station ID"),
    RESERVED(2),
    END,
};

static void check_ntrip(layout_walk *walk, const layout_value *status)
{
    stream_frame *frame = walk->frame;
    if (status->raw >= FIRST_NTRIP_ERROR && status->raw <= LAST_NTRIP_ERROR && frame->trusted) {
        expert_add_info_format(frame->pinfo, status->item, &ncom_ntrip_error, "NTRIP client: %s",
                               val_to_str_const((uint32_t)status->raw, ntrip_statuses, ""));
        frame_summarise(frame, ", NTRIP error");
    }
}

static const layout_row correction_traffic[] = {
    U16("corrections.character_count", "Correction characters received", CYCLIC),
    U16("corrections.packet_count", "Correction packets received", CYCLIC),
    U16("corrections.skipped_character_count", "Correction characters skipped", CYCLIC),
    ENUM8("ntrip_status", "NTRIP status", ntrip_statuses, UNLESS_ALL_ONES, .then = check_ntrip),
    ENUM8("wifi.connection_status", "WiFi connection status", wifi_statuses, UNLESS_ALL_ONES),
    END,
};

static const layout_row correction_settings[] = {
    ENUM8("format", "Correction format", correction_formats, UNLESS_ALL_ONES),
    ENUM8("type", "Correction type", correction_types, UNLESS_ALL_ONES),
    U8("station_count", "Base stations", UNLESS_ALL_ONES),
    RESERVED(5),
    END,
};

static const layout_row omnistar_status[] = {
    FLAG(0, "vbs_expired", "VBS subscription expired"),
    FLAG(1, "vbs_out_of_region", "VBS out of region"),
    FLAG(2, "vbs_no_sites", "VBS has no sites"),
    FLAG(3, "hp_expired", "HP subscription expired"),
    FLAG(4, "hp_out_of_region", "HP out of region"),
    FLAG(5, "hp_no_sites", "HP has no sites"),
    FLAG(6, "hp_not_converged", "HP not converged"),
    FLAG(7, "hp_bad_key", "HP key is bad"),
    END,
};

static double omnistar_frequency(const layout_walk *walk _U_, double kilohertz_above_base)
{
    return (1520000 + kilohertz_above_base) / 1e6;
}

static const layout_row omnistar[] = {
    U16("frequency", "OmniSTAR frequency", .unit = &gigahertz, .convert = omnistar_frequency, UNLESS_ALL_ONES),
    U8("snr", "OmniSTAR signal-to-noise ratio", DECIBELS, .divisor = 5, UNLESS_ALL_ONES),
    U8("lock_time", "OmniSTAR lock time", SECONDS, UNLESS_ALL_ONES),
    FLAGS8("status", "OmniSTAR status", omnistar_status, UNLESS_ALL_ONES),
    U24("serial_number", "OmniSTAR serial number", UNLESS_ALL_ONES),
    END,
};

const ncom_channel ncom_gnss_channels[] = {
    { 0, "Time, satellites and modes", "ncom", time_and_modes },
    { 2, "Primary GNSS traffic", "ncom.gnss.primary", receiver_traffic },
    { 13, "Dual-antenna orientation", "ncom", dual_antenna_orientation },
    { 15, "Dual-antenna accuracy", "ncom", dual_antenna_accuracy },
    { 17, "Secondary GNSS traffic", "ncom.gnss.secondary", receiver_traffic },
    { 20, "Differential age and station", "ncom", base_station },
    { 27, "Heading search", "ncom", heading_search },
    { 28, "Heading search satellites", "ncom.heading_search", heading_search_satellites },
    { 48, "Undulation, DOP and datum", "ncom", undulation_and_datum },
    { 49, "OmniSTAR", "ncom.omnistar", omnistar },
    { 55, "Primary GNSS receiver", "ncom.gnss.primary", receiver_health },
    { 56, "Secondary GNSS receiver", "ncom.gnss.secondary", receiver_health },
    { 61, "External GNSS traffic", "ncom.gnss.external", receiver_traffic },
    { 62, "External GNSS receiver", "ncom.gnss.external", receiver_health },
    { 76, "Correction traffic and NTRIP", "ncom", correction_traffic },
    { 77, "Correction settings", "ncom.corrections", correction_settings },
    { 94, "Galileo and BeiDou measurements", "ncom", galileo_and_beidou },
    { 0 },
};
