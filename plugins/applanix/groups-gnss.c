/* The groups on GNSS receivers, their satellites and their corrections.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/applanix/tables.h"

enum {
    SOLUTION_STATUS = APPLANIX_OWN_ROLE,
    CHANNEL_BYTES,
    PRN
};

/* Bytes between the last channel and the checksum */
enum {
    INTERNAL_TAIL_SIZE = 42,
    AUXILIARY_TAIL_SIZE = 38
};

DEFINE_UNIT(static, bits_per_second, "bit/s");

/* Satellite channels */

enum {
    GPS,
    GLONASS,
    BEIDOU,
    SBAS,
    QZSS,
    GALILEO
};

static const value_string constellations[] = {
    { GPS, "GPS" },   { GLONASS, "GLONASS" }, { BEIDOU, "BeiDou" }, { SBAS, "SBAS" },
    { QZSS, "QZSS" }, { GALILEO, "Galileo" }, { 0, NULL },
};

typedef struct {
    unsigned constellation;
    unsigned first;
    unsigned last;
    unsigned offset;
} prn_range;

static const prn_range *find_prn_range(const layout_walk *walk)
{
    static const prn_range ranges[] = {
        { GPS, 1, 37, 0 },     { GLONASS, 52, 75, 51 }, { BEIDOU, 76, 105, 75 },
        { SBAS, 120, 138, 0 }, { QZSS, 193, 197, 0 },   { GALILEO, 201, 252, 200 },
    };
    const layout_value *prn = layout_get(walk, PRN);
    for (size_t i = 0; prn && i < G_N_ELEMENTS(ranges); i++) {
        if (prn->raw >= ranges[i].first && prn->raw <= ranges[i].last) {
            return &ranges[i];
        }
    }
    return NULL;
}

static bool derive_constellation(const layout_walk *walk, layout_value *value)
{
    const prn_range *range = find_prn_range(walk);
    if (range) {
        value->number = range->constellation;
    }
    return range != NULL;
}

static bool derive_satellite(const layout_walk *walk, layout_value *value)
{
    const prn_range *range = find_prn_range(walk);
    if (range) {
        value->number = layout_number(walk, PRN, 0) - range->offset;
    }
    return range != NULL;
}

static const value_string tracking_statuses[] = {
    { 0, "L1 idle" },       { 2, "L1 acquisition" }, { 3, "L1 code lock" },
    { 5, "L1 phase lock" }, { 6, "L2 idle" },        { 8, "L2 acquisition" },
    { 9, "L2 code lock" },  { 11, "L2 phase lock" }, { 0, NULL },
};

static const layout_row channel[] = {
    USHORT("prn", "PRN", .role = PRN, .about = "As sent, with the constellation's offset"),
    DERIVED_UNSIGNED("constellation", "Constellation", derive_constellation, .names = constellations, SUMMARY),
    DERIVED_UNSIGNED("satellite", "Satellite", derive_satellite, SUMMARY,
                     .about = "The PRN or slot within its constellation"),
    CODE16("tracking_status", "Tracking status", tracking_statuses, SUMMARY),
    F32("azimuth", "Azimuth", DEGREES),
    F32("elevation", "Elevation", DEGREES),
    F32("l1_snr", "L1 SNR", DECIBELS),
    F32("l2_snr", "L2 SNR", DECIBELS),
    END,
};

static size_t bytes_before_tail(const layout_walk *walk, size_t tail_size)
{
    size_t remaining = layout_remaining(walk);
    return remaining > tail_size ? remaining - tail_size : 0;
}

/* Rounded up, since another firmware's tail may be shorter. */
static size_t room_for_channels(const layout_walk *walk)
{
    return (bytes_before_tail(walk, INTERNAL_TAIL_SIZE) + APPLANIX_CHANNEL_SIZE - 1) / APPLANIX_CHANNEL_SIZE;
}

static void check_channel_bytes(layout_walk *walk, const layout_value *value)
{
    if (walk->frame->trusted && value->raw / APPLANIX_CHANNEL_SIZE > room_for_channels(walk)) {
        expert_add_info(walk->frame->pinfo, value->item, &applanix_experts.bad_channel_bytes);
    }
}

static size_t count_internal_channels(const layout_walk *walk)
{
    size_t claimed = (size_t)layout_number(walk, CHANNEL_BYTES, UINT16_MAX) / APPLANIX_CHANNEL_SIZE;
    size_t room = room_for_channels(walk);
    return MIN(claimed, room);
}

/* Real units claim 20 channel bytes here and send none, so only the frame's length counts. */
static size_t count_auxiliary_channels(const layout_walk *walk)
{
    return bytes_before_tail(walk, AUXILIARY_TAIL_SIZE) / APPLANIX_CHANNEL_SIZE;
}

/* Receiver status */

static const value_string solution_statuses[] = {
    { 0, "No data from receiver" },
    { 1, "Horizontal C/A" },
    { 2, "3D C/A" },
    { 3, "Horizontal DGPS" },
    { 4, "3D DGPS" },
    { 5, "Float RTK" },
    { 6, "Integer wide lane RTK" },
    { 7, "Integer narrow lane RTK" },
    { 8, "P-code" },
    { 9, "OmniSTAR HP" },
    { 10, "OmniSTAR HPXP" },
    { 11, "OmniSTAR HPG2" },
    { 12, "OmniSTAR XP" },
    { 13, "OmniSTAR VBS" },
    { 15, "OmniSTAR G2" },
    { 16, "Trimble RTX" },
    { 255, "Unknown" },
    { 0, NULL },
};

static nav_fix fix_of_status(uint64_t status)
{
    static const nav_fix fixes[] = {
        [0] = NAV_FIX_NONE,         [1] = NAV_FIX_SINGLE,        [2] = NAV_FIX_SINGLE,    [3] = NAV_FIX_DIFFERENTIAL,
        [4] = NAV_FIX_DIFFERENTIAL, [5] = NAV_FIX_RTK_FLOAT,     [6] = NAV_FIX_RTK_FIXED, [7] = NAV_FIX_RTK_FIXED,
        [8] = NAV_FIX_SINGLE,       [9] = NAV_FIX_PPP,           [10] = NAV_FIX_PPP,      [11] = NAV_FIX_PPP,
        [12] = NAV_FIX_PPP,         [13] = NAV_FIX_DIFFERENTIAL, [15] = NAV_FIX_PPP,      [16] = NAV_FIX_PPP,
    };
    return status < G_N_ELEMENTS(fixes) ? fixes[status] : NAV_FIX_UNSTATED;
}

static void conclude_primary_status(layout_walk *walk, nav_message *message)
{
    const layout_value *status = layout_get(walk, SOLUTION_STATUS);
    if (status) {
        message->fix = fix_of_status(status->raw);
        applanix_unit_of(walk->frame)->receiver_fix = message->fix;
    }
}

static const layout_row before_channels[] = {
    ENUM8("solution_status", "Solution status", solution_statuses, PHRASE, .role = SOLUTION_STATUS),
    UBYTE("satellites_tracked", "Satellites tracked", SUMMARY),
    END,
};

static const layout_row after_channels[] = {
    F32("hdop", "HDOP"),
    F32("vdop", "VDOP"),
    F32("differential_age", "DGPS correction latency", SECONDS),
    USHORT("station", "DGPS reference station"),
    U32("week", "Week", .invalid = INVALID_ALL_ONES | INVALID_ZERO),
    F64("utc_offset", "UTC offset", SECONDS, .about = "GPS time less UTC"),
    F32("message_latency", "Navigation message latency", SECONDS, .about = "From the PPS to the receiver's output"),
    F32("undulation", "Geoidal separation", METRES),
    END,
};

static const layout_row internal_receiver[] = {
    INCLUDE(before_channels),
    USHORT("channel_bytes", "Channel status bytes", .role = CHANNEL_BYTES, .then = check_channel_bytes),
    GROUP("channel", "Channel", channel, .times_of = count_internal_channels),
    INCLUDE(after_channels),
    CODE16("receiver_type", "Receiver type", applanix_receiver_types),
    U32("receiver_status", "Receiver status", HEX, .about = "Depends on the receiver; 0 for the BD960 and BD982"),
    END,
};

static const layout_row sentences_received[] = {
    FLAG(0, "gga", "GGA"), FLAG(1, "gst", "GST"), FLAG(2, "gsv", "GSV"), FLAG(3, "gsa", "GSA"), END,
};

static const layout_row auxiliary_receiver[] = {
    INCLUDE(before_channels),
    USHORT("channel_bytes", "Channel status bytes", .about = "Not reliable: units claim 20 and send none"),
    GROUP("channel", "Channel", channel, .times_of = count_auxiliary_channels),
    INCLUDE(after_channels),
    FLAGS16("nmea_received", "NMEA sentences received", sentences_received),
    YES_OR_NO("in_use", "In use"),
    END,
};

/* Carrier phase solutions */

#define SLIP(number) FLAG((number)-1, "channel" #number, "Channel " #number)

static const layout_row cycle_slips[] = {
    SLIP(1), SLIP(2), SLIP(3), SLIP(4), SLIP(5), SLIP(6), SLIP(7), SLIP(8), SLIP(9), SLIP(10), SLIP(11), SLIP(12), END,
};

static const layout_row assigned_prns[] = {
    U8("prn", "PRN", .times = 12, .invalid = INVALID_ALL_ONES | INVALID_ZERO, SUMMARY, .about = "Of channels 1 to 12"),
    END,
};

static const value_string gams_statuses[] = {
    { 0, "Fixed integer" },
    { 1, "Fixed integer, testing installation data" },
    { 2, "Degraded fixed integer" },
    { 3, "Floated ambiguity" },
    { 4, "Degraded floated ambiguity" },
    { 5, "Without installation data" },
    { 6, "From navigator attitude and installation data" },
    { 7, "No solution" },
    { 0, NULL },
};

static const layout_row gams_solution[] = {
    UBYTE("satellites_used", "Satellites used"),
    F32("pdop", "A priori PDOP"),
    F32("antenna_separation", "Computed antenna separation", METRES),
    CODE8("solution_status", "Solution status", gams_statuses, SUMMARY),
    GROUP("assignment", "PRN assignment", assigned_prns),
    FLAGS16("cycle_slip", "Cycle slips", cycle_slips),
    F64("heading", "GAMS heading", DEGREES, .about = "Of the antenna baseline, not of the vehicle"),
    F64("heading_rms", "GAMS heading RMS error", DEGREES),
    END,
};

static const value_string processing_statuses[] = {
    { 1, "Fixed narrow lane RTK" },
    { 2, "Fixed wide lane RTK" },
    { 3, "Float RTK" },
    { 4, "Code DGPS" },
    { 5, "RTCM DGPS" },
    { 6, "Autonomous C/A" },
    { 7, "GNSS navigation solution" },
    { 8, "No solution" },
    { 0, NULL },
};

static const layout_row iin_solution[] = {
    USHORT("satellites_used", "Satellites used"),
    F32("pdop", "A priori PDOP"),
    F32("baseline_length", "Baseline length", METRES),
    CODE16("processing_status", "Processing status", processing_statuses, SUMMARY,
           .about = "Named as POS AV and LV number it; the POS MV ICDs count the same list from 0"),
    GROUP("assignment", "PRN assignment", assigned_prns),
    FLAGS16("l1_cycle_slip", "L1 cycle slips", cycle_slips),
    FLAGS16("l2_cycle_slip", "L2 cycle slips", cycle_slips),
    END,
};

/* Corrections */

static const layout_row base_modem[] = {
    STRING(16, "response", "Modem response"),
    STRING(48, "status", "Connection status"),
    ULONG("redial_count", "Redials"),
    ULONG("maximum_redials", "Maximum redials"),
    ULONG("disconnect_count", "Disconnects"),
    ULONG("gap_length", "Data gap length"),
    ULONG("maximum_gap_length", "Maximum data gap length"),
    END,
};

static const value_string omnistar_statuses[] = {
    { 0, "Off" },
    { 1, "Test mode" },
    { 2, "Test mode" },
    { 3, "Searching" },
    { 4, "Searching" },
    { 5, "Initializing tracking" },
    { 6, "Verifying data stream" },
    { 7, "Tracking" },
    { 0, NULL },
};

static const value_string engine_modes[] = {
    { 1, "HP" }, { 2, "XP" }, { 3, "G2" }, { 4, "HP+G2" }, { 5, "HP+XP" }, { 0, NULL },
};

static const value_string special_satellites[] = { { 100, "Custom" }, { 110, "Automatic" }, { 0, NULL } };
static const value_string receiver_modes[] = { { 1, "Static" }, { 2, "Kinematic" }, { 0, NULL } };
static const value_string omnistar_modes[] = { { 0, "Kinematic" }, { 1, "Static" }, { 2, "Not ready" }, { 0, NULL } };

static const layout_row subscription_date[] = {
    USHORT("year", "Year", SUMMARY, .about = "0 with no subscription"),
    UBYTE("month", "Month", SUMMARY),
    UBYTE("day", "Day", SUMMARY),
    END,
};

static const layout_row omnistar_status[] = {
    CODE8("status", "OmniSTAR status", omnistar_statuses, SUMMARY),
    CODE8("satellite_id", "Satellite ID", special_satellites),
    ULONG("frequency", "Satellite frequency", HERTZ),
    USHORT("bit_rate", "Satellite bit rate", .unit = &bits_per_second),
    YES_OR_NO("library_active", "HP/XP library active"),
    CODE8("engine_mode", "Engine mode", engine_modes),
    GROUP("subscription_start", "Subscription start", subscription_date),
    GROUP("subscription_end", "Subscription end", subscription_date),
    CODE8("subscribed_engine_mode", "Subscribed engine mode", engine_modes),
    RESERVED(8),
    CODE8("receiver_mode", "Receiver operation mode", receiver_modes),
    CODE8("omnistar_mode", "OmniSTAR operation mode", omnistar_modes),
    RESERVED(3),
    UBYTE("cn0", "Satellite C/N0", DECIBEL_HERTZ),
    END,
};

const applanix_kind applanix_gnss_groups[] = {
    { 3, "Primary GNSS status", internal_receiver, .byte_count = 76, .pad = 2, PERIODIC,
      .conclude = conclude_primary_status },
    { 9, "GAMS solution", gams_solution, .byte_count = 72, .pad = 2, PERIODIC },
    { 11, "Secondary GNSS status", internal_receiver, .byte_count = 76, .pad = 2, PERIODIC },
    { 12, "Auxiliary 1 GNSS status", auxiliary_receiver, .byte_count = 72, .pad = 1, PERIODIC },
    { 13, "Auxiliary 2 GNSS status", auxiliary_receiver, .byte_count = 72, .pad = 1, PERIODIC },
    { 20, "IIN solution status", iin_solution, .byte_count = 60, .pad = 2, PERIODIC },
    { 21, "Base 1 modem status", base_modem, .byte_count = 116, .pad = 2, PERIODIC, FOREIGN },
    { 22, "Base 2 modem status", base_modem, .byte_count = 116, .pad = 2, PERIODIC, FOREIGN },
    { 29, "OmniSTAR status", omnistar_status, .byte_count = 63, PERIODIC },
    END_OF_KINDS,
};
