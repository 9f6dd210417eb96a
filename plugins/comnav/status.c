/* What a board says of its reception: the satellite lists M925 and SATMSG, and the spectrum scan.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <wsutil/bits_count_ones.h>

#include "epan-ext/framing/decimal.h"
#include "plugins/comnav/messages.h"

enum {
    BAND_MASK = COMNAV_OWN_ROLE,
    HEADER_LENGTH,
    SCAN_START,
    SCAN_STEP
};

/* The satellite list */

#define SATMSG_ID 911
#define BAND_COUNT 6
#define BYTE_OF_FLAGS(...) FLAGS8(__VA_ARGS__, .text_decimal = true)

static const layout_row band_bits[] = {
    FLAG(0, "band1", "L1, G1, E1 or B1I"),
    FLAG(1, "band2", "L2, G2, E5b or B2I"),
    FLAG(2, "band3", "L5, G3, E5a or B3I"),
    FLAG(3, "band4", "B1C, or a fourth Galileo band"),
    FLAG(4, "band5", "B2a, or a fifth Galileo band"),
    FLAG(5, "band6", "B2b"),
    END,
};

#define BANDS BYTE_OF_FLAGS("bands", "Bands listed", band_bits, .role = BAND_MASK)

static unsigned listed_bands(const layout_walk *walk)
{
    return (unsigned)layout_number(walk, BAND_MASK, 0);
}

static size_t listed_band_count(const layout_walk *walk)
{
    return (size_t)ws_count_ones(listed_bands(walk));
}

/* The mask's bit that the present repetition stands for. */
static unsigned present_band(const layout_walk *walk)
{
    size_t earlier = 0;
    for (unsigned bit = 0; bit < BAND_COUNT; bit++) {
        if ((listed_bands(walk) >> bit & 1) && earlier++ == walk->index) {
            return bit;
        }
    }
    return BAND_COUNT;
}

static bool band_name(const layout_walk *walk, layout_value *value)
{
    static const char *const names[CONSTELLATION_OTHER + 1][BAND_COUNT + 1] = {
        [CONSTELLATION_GPS] = { "L1", "L2", "L5" },
        [CONSTELLATION_GLONASS] = { "G1", "G2", "G3" },
        [CONSTELLATION_SBAS] = { "L1", NULL, "L5" },
        [CONSTELLATION_GALILEO] = { "E1", "E5b", "E5a", "E5 AltBOC", "E6" },
        [CONSTELLATION_BEIDOU] = { "B1I", "B2I", "B3I", "B1C", "B2a", "B2b" },
        [CONSTELLATION_QZSS] = { "L1", "L2", "L5" },
        [CONSTELLATION_NAVIC] = { NULL, NULL, "L5" },
    };
    constellation system = comnav_constellation((unsigned)layout_number(walk, GNSS_PRN, 0));
    unsigned band = present_band(walk);
    /* The manual has Galileo's last two bands the other way round in SATMSG. */
    if (system == CONSTELLATION_GALILEO && novatel_body_of(walk)->message->id == SATMSG_ID &&
        (band == 3 || band == 4)) {
        band = 3 + 4 - band;
    }
    value->text = names[system][band];
    return value->text != NULL;
}

static const layout_row signal_status[] = {
    FLAG(0, "available", "Available"),
    FLAG(1, "pseudorange_used", "Pseudorange used for RTK"),
    FLAG(2, "carrier_phase_used", "Carrier phase used for RTK"),
    FLAG(3, "ambiguity_needed", "Ambiguity to be fixed"),
    FLAG(4, "combined_ambiguity", "Combined ambiguity resolution"),
    FLAG(5, "undifferenced", "Used without corrections"),
    FLAG(7, "in_rtk", "In the RTK solution"),
    END,
};

static const layout_row band_reception[] = {
    BYTE_OF_FLAGS("status", "Status", signal_status),
    DERIVED_STRING("band", "Band", band_name, SUMMARY),
    U8("cn0", "C/N0", DECIBEL_HERTZ, SUMMARY),
    U8("rms", "RMS", .about = "The manual gives no unit"),
    U8("loss_count", "Losses of lock"),
    END,
};

/* In M925's text a semicolon, not a comma, goes before the first satellite. */
static bool parse_prn(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    size_t semicolon = text[0] == ';';
    return parse_decimal(text + semicolon, length - semicolon, &value->number);
}

static bool is_before_satellites(const layout_walk *walk)
{
    const layout_token *next = in_text(walk) && layout_remaining(walk) > 0 ? &walk->tokens[walk->position] : NULL;
    return next == NULL || next->length < 2 || walk->bytes[next->offset] != ';';
}

static const layout_row satellite[] = {
    PRN(8, .parse = parse_prn),
    SATELLITE(comnav_satellite),
    S16("azimuth", "Azimuth", DEGREES),
    U8("elevation", "Elevation", DEGREES),
    GROUP("signal", "Signal", band_reception, .times_of = listed_band_count),
    END,
};

static const layout_row peripherals[] = {
    U8("gprs_strength", "GPRS signal strength"),
    U8("bluetooth_strength", "Bluetooth signal strength"),
    U8("battery", "Battery status"),
    END,
};

static const layout_row satmsg[] = {
    SATELLITE_COUNT(8),
    U8("version", "Version"),
    INCLUDE(peripherals),
    BANDS,
    RECORDS("entry", "Satellite", satellite),
    END,
};

/* M925 */

static const layout_row first_faults[] = {
    FLAG(0, "unhealthy.gps_l1", "GPS L1 unhealthy"),
    FLAG(1, "unhealthy.gps_l2", "GPS L2 unhealthy"),
    FLAG(2, "unhealthy.gps_l5", "GPS L5 unhealthy"),
    FLAG(3, "unhealthy.beidou_b1", "BeiDou B1 unhealthy"),
    FLAG(4, "unhealthy.beidou_b2", "BeiDou B2 unhealthy"),
    FLAG(5, "unhealthy.beidou_b3", "BeiDou B3 unhealthy"),
    FLAG(6, "unhealthy.glonass_l1", "GLONASS G1 unhealthy"),
    FLAG(7, "unhealthy.glonass_l2", "GLONASS G2 unhealthy"),
    END,
};

static const layout_row second_faults[] = {
    FLAG(0, "unhealthy.galileo_e1", "Galileo E1 unhealthy"),
    FLAG(1, "unhealthy.galileo_e5b", "Galileo E5b unhealthy"),
    FLAG(2, "unhealthy.galileo_e5a", "Galileo E5a unhealthy"),
    FLAG(3, "unhealthy.galileo_e6", "Galileo E6 unhealthy"),
    FLAG(4, "unhealthy.galileo_altboc", "Galileo AltBOC unhealthy"),
    FLAG(5, "unhealthy.beidou_b1c", "BeiDou B1C unhealthy"),
    FLAG(6, "unhealthy.beidou_b2a", "BeiDou B2a unhealthy"),
    FLAG(7, "unhealthy.beidou_b2b", "BeiDou B2b unhealthy"),
    END,
};

static const layout_row gprs_status[] = {
    FLAG(0, "module_ready", "Module ready"),
    FLAG(1, "sim_ready", "SIM card ready"),
    FLAG(2, "registered", "Registered with the network"),
    FLAG(3, "cors_connected", "Connected to the CORS network"),
    END,
};

/* The satellites start where the first byte says, after the 64 bytes that have a meaning. */
static size_t spare_header_size(const layout_walk *walk)
{
    size_t length = (size_t)layout_number(walk, HEADER_LENGTH, 0);
    return length > 64 ? length - 64 : 0;
}

static const layout_row m925[] = {
    U8("header_length", "Length before the satellites", .role = HEADER_LENGTH, .when = in_binary),
    SATELLITE_COUNT(8),
    INCLUDE(peripherals),
    U8("temperature", "Temperature", .about = "The manual gives no unit"),
    BANDS,
    U8("further_bands", "Further bands listed", HEX, .text_decimal = true),
    U8("data_link_status", "Data link status"),
    U8("correction_type", "Type of corrections"),
    U8("work_mode", "Work mode"),
    ENUM8("position_type", "Position type", comnav_position_types, .role = NOVATEL_POSITION_TYPE, SUMMARY),
    U8("differential_age", "Differential age", SECONDS),
    U8("pdop", "PDOP", .about = "Position dilution of precision", .divisor = 10, .text_scaled = true),
    U8("range_rms", "RMS of the ranges", METRES, .divisor = 10, .text_scaled = true),
    RESERVED(1),
    F64("latitude", "Latitude", DEGREES, .role = NAV_LATITUDE, SUMMARY),
    F64("longitude", "Longitude", DEGREES, .role = NAV_LONGITUDE, SUMMARY),
    F64("height", "Height", METRES, .role = NAV_HEIGHT, .about = "Above the ellipsoid"),
    F32("undulation", "Undulation", METRES),
    F32("east_variance", "Variance east", SQUARE_METRES),
    F32("north_variance", "Variance north", SQUARE_METRES),
    F32("up_variance", "Variance up", SQUARE_METRES),
    BYTE_OF_FLAGS("health1", "Health of the bands, first byte", first_faults, .flat = true),
    BYTE_OF_FLAGS("health2", "Health of the bands, second byte", second_faults, .flat = true),
    U8("satellites_used", "Satellites used"),
    U8("satellites_tracked", "Satellites tracked"),
    BYTE_OF_FLAGS("gprs_status", "GPRS status", gprs_status),
    RESERVED(1, .times = 2),
    RESERVED(1, .when = is_before_satellites),
    RESERVED(0, .size_of = spare_header_size, .when = in_binary),
    RECORDS("entry", "Satellite", satellite),
    END,
};

/* SPECTRUM */

static bool point_frequency(const layout_walk *walk, layout_value *value)
{
    value->number = layout_number(walk, SCAN_START, 0) + (double)walk->index * layout_number(walk, SCAN_STEP, 0);
    return true;
}

static const layout_row scan_point[] = {
    U16("level", "Level", SUMMARY, .about = "The manual gives no unit"),
    DERIVED("frequency", "Frequency", point_frequency, KILOHERTZ, SUMMARY),
    END,
};

static const layout_row spectrum[] = {
    S32("centre_frequency", "Centre frequency", KILOHERTZ, SUMMARY),
    S32("span", "Span", KILOHERTZ),
    COUNT32("point_count", "Points"),
    S32("start_frequency", "First frequency", KILOHERTZ, .role = SCAN_START),
    S32("step", "Step", KILOHERTZ, .role = SCAN_STEP),
    RECORDS("point", "Point", scan_point),
    END,
};

const novatel_message comnav_status_logs[] = {
    { 911, "SATMSG", "Satellite list", satmsg, .size = 6, .cadence = NAV_PERIODIC },
    { 925, "M925", "Solution and satellite list", m925, .size = 64, .cadence = NAV_PERIODIC,
      .height_reference = NAV_HEIGHT_ELLIPSOID },
    { 2260, "SPECTRUM", "Spectrum scan", spectrum, .size = 20, .cadence = NAV_PERIODIC },
    { 0 },
};
