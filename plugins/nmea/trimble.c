/* Trimble's PTNL sentences, which ComNav's boards also send.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <string.h>

#include "plugins/nmea/sentence.h"

#define HEIGHT_PREFIX_LENGTH 3

/* Unlike GGA's scale, this has RTK at 2 and 3. */
static const value_string qualities[] = {
    { 0, "No fix" },
    { 1, "Single point" },
    { 2, "RTK float" },
    { 3, "RTK fixed" },
    { 4, "Differential" },
    { 5, "SBAS" },
    { 6, "Network RTK float 3D" },
    { 7, "Network RTK fixed 3D" },
    { 8, "Network RTK float 2D" },
    { 9, "Network RTK fixed 2D" },
    { 10, "OmniSTAR HP or XP" },
    { 11, "OmniSTAR VBS" },
    { 12, "Location RTK" },
    { 13, "Beacon differential" },
    { 14, "CenterPoint RTX" },
    { 15, "xFill" },
    { 0, NULL },
};

static void judge_position(const layout_walk *walk, nav_message *message)
{
    static const nav_fix fixes[] = {
        [0] = NAV_FIX_NONE,         [1] = NAV_FIX_SINGLE,        [2] = NAV_FIX_RTK_FLOAT, [3] = NAV_FIX_RTK_FIXED,
        [4] = NAV_FIX_DIFFERENTIAL, [5] = NAV_FIX_DIFFERENTIAL,  [6] = NAV_FIX_RTK_FLOAT, [7] = NAV_FIX_RTK_FIXED,
        [8] = NAV_FIX_RTK_FLOAT,    [9] = NAV_FIX_RTK_FIXED,     [10] = NAV_FIX_PPP,      [11] = NAV_FIX_DIFFERENTIAL,
        [12] = NAV_FIX_RTK_FLOAT,   [13] = NAV_FIX_DIFFERENTIAL, [14] = NAV_FIX_PPP,      [15] = NAV_FIX_PPP,
    };
    nmea_judge_by_table(walk, message, fixes, G_N_ELEMENTS(fixes));
}

static bool parse_height(const uint8_t *text, size_t length, const char *prefix, layout_value *value)
{
    return length > HEIGHT_PREFIX_LENGTH && memcmp(text, prefix, HEIGHT_PREFIX_LENGTH) == 0 &&
           nmea_parse_with_unit(text + HEIGHT_PREFIX_LENGTH, length - HEIGHT_PREFIX_LENGTH, "M", &value->number);
}

static bool parse_ellipsoid_height(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return parse_height(text, length, "EHT", value);
}

static bool parse_geoid_height(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return parse_height(text, length, "GHT", value);
}

#define HEIGHT(...) \
    PAIR(parse_ellipsoid_height, "height", "Height", METRES, .about = "Above the ellipsoid", __VA_ARGS__)

static bool parse_yaw(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return nmea_parse_with_unit(text, length, "Yaw", &value->number);
}

static bool parse_tilt(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return nmea_parse_with_unit(text, length, "Tilt", &value->number);
}

static bool parse_roll(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return nmea_parse_with_unit(text, length, "Roll", &value->number);
}

static const layout_row avr[] = {
    TIME_OF_DAY,
    PAIR(parse_yaw, "yaw", "Yaw", DEGREES, .about = "Of the baseline, from north", .role = NAV_HEADING,
         .then = nmea_summarise_heading),
    PAIR(parse_tilt, "tilt", "Tilt", DEGREES, .role = NAV_PITCH),
    PAIR(parse_roll, "roll", "Roll", DEGREES, .role = NAV_ROLL),
    NUMBER("baseline_length", "Baseline length", METRES),
    QUALITY(qualities),
    NUMBER("pdop", "PDOP"),
    SATELLITES_USED,
    END,
};

/* The position is the base station's, so it has no roles. */
static const layout_row bpq[] = {
    TIME_OF_DAY,
    DATE(nmea_parse_ddmmyy),
    LATITUDE(SUMMARY),
    LONGITUDE(SUMMARY),
    HEIGHT(.summary = false),
    QUALITY(nmea_qualities),
    END,
};

static const layout_row ggk[] = {
    TIME_OF_DAY,
    DATE(nmea_parse_mmddyy),
    LATITUDE(.role = NAV_LATITUDE, SUMMARY),
    LONGITUDE(.role = NAV_LONGITUDE, SUMMARY),
    QUALITY(qualities),
    SATELLITES_USED,
    NUMBER("dop", "DOP"),
    HEIGHT(.role = NAV_HEIGHT),
    END,
};

static bool parse_northing(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return nmea_parse_with_unit(text, length, "N", &value->number);
}

static bool parse_easting(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return nmea_parse_with_unit(text, length, "E", &value->number);
}

static bool has_geoid_height(const layout_walk *walk)
{
    const size_t height_field = 9;
    return height_field < walk->end && walk->tokens[height_field].length &&
           walk->bytes[walk->tokens[height_field].offset] == 'G';
}

static bool has_ellipsoid_height(const layout_walk *walk)
{
    return !has_geoid_height(walk);
}

static const layout_row pjk[] = {
    TIME_OF_DAY,
    DATE(nmea_parse_mmddyy),
    PAIR(parse_northing, "northing", "Northing", METRES, SUMMARY),
    PAIR(parse_easting, "easting", "Easting", METRES, SUMMARY),
    QUALITY(qualities),
    SATELLITES_USED,
    NUMBER("dop", "DOP"),
    HEIGHT(.when = has_ellipsoid_height),
    PAIR(parse_geoid_height, "altitude", "Altitude", METRES, .about = "Above the geoid", .when = has_geoid_height),
    END,
};

const nmea_sentence nmea_trimble_sentences[] = {
    { "PTNLAVR", avr, NAV_PERIODIC, .judge = nmea_judge_attitude },
    { "PTNLBPQ", bpq, .cadence = NAV_ON_EVENT },
    { "PTNLGGK", ggk, NAV_PERIODIC, NAV_HEIGHT_ELLIPSOID, .judge = judge_position },
    { "PTNLPJK", pjk, NAV_PERIODIC, .judge = judge_position },
    { .type = NULL },
};
