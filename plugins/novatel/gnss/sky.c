/* The satellites in view and in use, and the geometry that they give.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/framing/decimal.h"
#include "plugins/novatel/common.h"
#include "plugins/novatel/gnss/logs.h"

/* Where the PRN does not tell the constellation, it labels the subtree itself. */
static void label_unnamed(layout_walk *walk, const layout_value *subtree)
{
    layout_value name;
    if (subtree->item && !satellite_by_prn(walk, &name)) {
        proto_item_append_text(subtree->item, ": PRN %.0f", layout_number(walk, GNSS_PRN, 0));
    }
}

#define SATELLITES(...) RECORDS("entry", "Satellite", __VA_ARGS__)

/* Dilution of precision */

static const layout_row dilutions[] = {
    F32("gdop", "GDOP", .about = "Geometric dilution of precision"),
    F32("pdop", "PDOP", SUMMARY, .about = "Position dilution of precision"),
    F32("hdop", "HDOP", SUMMARY, .about = "Horizontal dilution of precision"),
    END,
};

static const layout_row listed_satellite[] = { PRN(32), SATELLITE(satellite_by_prn), END };

static const layout_row psrdop[] = {
    INCLUDE(dilutions),
    F32("htdop", "HTDOP", .about = "Horizontal and time dilution of precision"),
    F32("tdop", "TDOP", .about = "Time dilution of precision"),
    F32("elevation_cutoff", "Elevation cut-off", DEGREES),
    SATELLITE_COUNT(32),
    SATELLITES(listed_satellite, .then = label_unnamed),
    END,
};

static const value_string timing_systems[] = {
    { 0, "GPS" },   { 1, "GLONASS" }, { 2, "GALILEO" }, { 3, "BEIDOU" },
    { 4, "NAVIC" }, { 99, "AUTO" },   { 100, "NONE" },  { 0, NULL },
};

static const layout_row system_dilution[] = {
    ENUM32("system", "System", timing_systems, SUMMARY),
    F32("tdop", "TDOP", .about = "Time dilution of precision", SUMMARY),
    END,
};

static const layout_row psrdop2[] = {
    INCLUDE(dilutions),
    F32("vdop", "VDOP", .about = "Vertical dilution of precision"),
    COUNT32("system_count", "Systems"),
    RECORDS("timing", "Time dilution", system_dilution),
    END,
};

/* SATVIS and SATXYZ */

static const layout_row visible_satellite[] = {
    PRN(16),
    SATELLITE(satellite_by_prn),
    GLONASS_FREQUENCY(16),
    U32("health", "Health", .about = "From the almanac; 0 is healthy"),
    F64("elevation", "Elevation", DEGREES),
    F64("azimuth", "Azimuth", DEGREES),
    F64("true_doppler", "Doppler from the satellite's motion", HERTZ),
    F64("apparent_doppler", "Doppler with the clock's drift", HERTZ),
    END,
};

static const layout_row satvis[] = {
    BOOLEAN(32, "visibility_valid", "Visibility valid"),
    BOOLEAN(32, "almanac_complete", "Almanac complete"),
    SATELLITE_COUNT(32),
    SATELLITES(visible_satellite, .then = label_unnamed),
    END,
};

static const layout_row satellite_position[] = {
    PRN(32),
    SATELLITE(satellite_by_prn),
    F64("x", "X", METRES, .about = "Earth-centred, Earth-fixed"),
    F64("y", "Y", METRES),
    F64("z", "Z", METRES),
    F64("clock_correction", "Clock correction", METRES),
    F64("ionosphere_delay", "Ionosphere delay", METRES),
    F64("troposphere_delay", "Troposphere delay", METRES),
    RESERVED(8),
    RESERVED(8),
    END,
};

static const layout_row satxyz[] = {
    RESERVED(8),
    SATELLITE_COUNT(32),
    SATELLITES(satellite_position, .then = label_unnamed),
    END,
};

/* BESTSATS */

static constellation listed_system(const layout_walk *walk)
{
    switch ((unsigned)layout_number(walk, GNSS_SYSTEM, UINT8_MAX)) {
    case 0:
        return CONSTELLATION_GPS;
    case 1:
        return CONSTELLATION_GLONASS;
    case 2:
        return CONSTELLATION_SBAS;
    case 5:
        return CONSTELLATION_GALILEO;
    case 6:
        return CONSTELLATION_BEIDOU;
    case 7:
        return CONSTELLATION_QZSS;
    case 9:
        return CONSTELLATION_NAVIC;
    default:
        return CONSTELLATION_OTHER;
    }
}

static bool used_satellite(const layout_walk *walk, layout_value *value)
{
    return name_satellite(walk, listed_system(walk), value);
}

static bool is_gps_or_qzss(const layout_walk *walk)
{
    return listed_system(walk) == CONSTELLATION_GPS || listed_system(walk) == CONSTELLATION_QZSS;
}

static bool is_qzss(const layout_walk *walk)
{
    return listed_system(walk) == CONSTELLATION_QZSS;
}

static bool is_glonass(const layout_walk *walk)
{
    return listed_system(walk) == CONSTELLATION_GLONASS;
}

static bool is_galileo(const layout_walk *walk)
{
    return listed_system(walk) == CONSTELLATION_GALILEO;
}

static bool is_beidou(const layout_walk *walk)
{
    return listed_system(walk) == CONSTELLATION_BEIDOU;
}

static const layout_row used_signals[] = {
    FLAG(0, "l1", "L1", .when = is_gps_or_qzss),
    FLAG(1, "l2", "L2", .when = is_gps_or_qzss),
    FLAG(2, "l5", "L5", .when = is_gps_or_qzss),
    FLAG(3, "l6", "L6", .when = is_qzss),
    FLAG(0, "l1", "L1", .when = is_glonass),
    FLAG(1, "l2", "L2", .when = is_glonass),
    FLAG(2, "l3", "L3", .when = is_glonass),
    FLAG(0, "e1", "E1", .when = is_galileo),
    FLAG(1, "e5a", "E5a", .when = is_galileo),
    FLAG(2, "e5b", "E5b", .when = is_galileo),
    FLAG(3, "altboc", "AltBOC", .when = is_galileo),
    FLAG(4, "e6", "E6", .when = is_galileo),
    FLAG(0, "b1", "B1I", .when = is_beidou),
    FLAG(1, "b2", "B2I", .when = is_beidou),
    FLAG(2, "b3", "B3I", .when = is_beidou),
    FLAG(3, "b1c", "B1C", .when = is_beidou),
    FLAG(4, "b2a", "B2a", .when = is_beidou),
    FLAG(5, "b2b", "B2b", .when = is_beidou),
    END,
};

/* In text a satellite is one token, in which a GLONASS frequency channel other than 0 follows the slot: 10-7. */
static size_t digits_before_channel(const uint8_t *text, size_t length)
{
    size_t digits = 0;
    while (digits < length && g_ascii_isdigit(text[digits])) {
        digits++;
    }
    return digits;
}

static bool parse_slot(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return parse_decimal(text, digits_before_channel(text, length), &value->number);
}

static bool parse_channel(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    size_t digits = digits_before_channel(text, length);
    value->number = 0;
    return digits == length || parse_decimal(text + digits, length - digits, &value->number);
}

static const layout_row satellite_id[] = {
    PRN(16, .parse = parse_slot),
    S16("frequency_channel", "GLONASS frequency channel", .parse = parse_channel),
    END,
};

static void decode_satellite_token(layout_walk *walk, const layout *rows)
{
    size_t start = walk->position;
    layout_step(walk, rows, 0);
    if (!walk->stopped) {
        walk->position = start;
        layout_step(walk, rows, 1);
    }
}

static const layout_row satellite_use[] = {
    ENUM32("system", "Satellite system", novatel_satellite_systems, .role = GNSS_SYSTEM),
    INCLUDE(satellite_id, .when = in_binary),
    CUSTOM(decode_satellite_token, satellite_id, .when = in_text),
    SATELLITE(used_satellite),
    ENUM32("observation_status", "Use in the solution", novatel_observation_statuses, SUMMARY),
    FLAGS32("signals", "Signals used", used_signals),
    END,
};

static const layout_row bestsats[] = { SATELLITE_COUNT(32), SATELLITES(satellite_use), END };

/* These are worked out anew only now and then, and keep the time at which they were. */
#define SELDOM_UPDATED .cadence = NAV_ON_EVENT, .stale_time = true

const novatel_message novatel_sky_logs[] = {
    { 48, "SATVIS", "Satellite visibility", satvis, .size = 12, SELDOM_UPDATED },
    { 174, "PSRDOP", "Dilution of precision", psrdop, .size = 28, SELDOM_UPDATED },
    { 270, "SATXYZ", "Satellite positions", satxyz, .size = 12, .cadence = NAV_PERIODIC },
    { 1163, "PSRDOP2", "Dilution of precision by system", psrdop2, .size = 20, SELDOM_UPDATED },
    { 1194, "BESTSATS", "Satellites used in the best position", bestsats, .size = 4, .cadence = NAV_PERIODIC },
    { 0 },
};
