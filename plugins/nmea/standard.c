/* The standard sentences, from before version 2.3 to 4.11. What a later version added is an optional tail.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/nmea/sentence.h"

#define FIELDS_PER_SATELLITE 4

enum {
    SENTENCE_COUNT = NMEA_OWN_ROLE,
    SENTENCE_NUMBER,
    DATE_DAY,
    DATE_MONTH
};

static const value_string statuses[] = { { 'A', "valid" }, { 'V', "not valid" }, { 0, NULL } };

static const value_string modes[] = {
    { 'A', "single point" },   { 'D', "differential" },
    { 'E', "dead reckoning" }, { 'F', "RTK float" },
    { 'M', "manual" },         { 'N', "no fix" },
    { 'P', "precise" },        { 'R', "RTK fixed" },
    { 'S', "simulated" },      { 0, NULL },
};

static const value_string navigation_statuses[] = {
    { 'S', "safe" }, { 'C', "caution" }, { 'U', "unsafe" }, { 'V', "not assessed" }, { 0, NULL },
};

static const value_string selection_modes[] = { { 'A', "automatic" }, { 'M', "manual" }, { 0, NULL } };

static const value_string fix_types[] = { { 1, "No fix" }, { 2, "2D" }, { 3, "3D" }, { 0, NULL } };

static const value_string systems[] = {
    { 1, "GPS" }, { 2, "GLONASS" }, { 3, "Galileo" }, { 4, "BeiDou" }, { 5, "QZSS" }, { 6, "NavIC" }, { 0, NULL },
};

static void explain_status(layout_walk *walk, const layout_value *value)
{
    nmea_explain_letter(value, statuses);
    if (value->text[0] == 'V') {
        frame_summarise(walk->frame, "not valid");
    }
}

static void explain_mode(layout_walk *walk _U_, const layout_value *value)
{
    nmea_explain_letter(value, modes);
}

static void explain_navigation_status(layout_walk *walk _U_, const layout_value *value)
{
    nmea_explain_letter(value, navigation_statuses);
}

static void explain_selection_mode(layout_walk *walk _U_, const layout_value *value)
{
    nmea_explain_letter(value, selection_modes);
}

static nav_fix fix_of_mode(char mode)
{
    switch (mode) {
    case 'N':
        return NAV_FIX_NONE;
    case 'E':
        return NAV_FIX_DEAD_RECKONING;
    case 'A':
        return NAV_FIX_SINGLE;
    case 'D':
        return NAV_FIX_DIFFERENTIAL;
    case 'F':
        return NAV_FIX_RTK_FLOAT;
    case 'R':
        return NAV_FIX_RTK_FIXED;
    case 'M':
        return NAV_FIX_MANUAL;
    default:
        return NAV_FIX_UNSTATED;
    }
}

static void judge_mode(const layout_walk *walk, nav_message *message)
{
    message->fix = fix_of_mode(nmea_letter(walk, NMEA_MODE));
    message->no_solution = message->fix == NAV_FIX_NONE || nmea_letter(walk, NMEA_STATUS) == 'V';
    /* The standard has dead reckoning and manual positions marked not valid, and they are still worth naming. */
    if (message->no_solution && message->fix != NAV_FIX_DEAD_RECKONING && message->fix != NAV_FIX_MANUAL) {
        message->fix = NAV_FIX_NONE;
    }
}

#define STATUS WORD("status", "Status", .role = NMEA_STATUS, .then = explain_status)
#define MODE WORD("mode", "Mode", .role = NMEA_MODE, .then = explain_mode)

static const layout_row gga[] = {
    TIME_OF_DAY,
    LATITUDE(.role = NAV_LATITUDE, SUMMARY),
    LONGITUDE(.role = NAV_LONGITUDE, SUMMARY),
    QUALITY(nmea_qualities),
    SATELLITES_USED,
    NUMBER("hdop", "HDOP"),
    PAIR(nmea_parse_metres, "altitude", "Altitude", METRES, .about = "Above mean sea level", .role = NAV_HEIGHT),
    PAIR(nmea_parse_metres, "undulation", "Undulation", METRES, .about = "The geoid's height above the ellipsoid"),
    OPTIONAL_TAIL,
    DIFFERENTIAL_AGE,
    STATION,
    END,
};

static const layout_row gll[] = {
    LATITUDE(.role = NAV_LATITUDE, SUMMARY),
    LONGITUDE(.role = NAV_LONGITUDE, SUMMARY),
    OPTIONAL_TAIL,
    TIME_OF_DAY,
    STATUS,
    MODE,
    END,
};

/* The standard has 12 places for satellites, but receivers send more and fewer. Three DOPs follow them, and from
 * version 4.10 the system, which unlike a DOP is a single digit. */
static size_t count_satellite_places(const layout_walk *walk)
{
    const size_t standard_places = 12;
    const size_t dops = 3;
    size_t left = layout_remaining(walk);
    if (left <= dops) {
        return 0;
    }
    bool has_system = left != standard_places + dops && walk->tokens[walk->end - 1].length <= 1;
    return left - dops - has_system;
}

static const layout_row gsa[] = {
    WORD("selection_mode", "Choice of 2D or 3D", .then = explain_selection_mode),
    ENUM32("fix_type", "Fix type", fix_types, SUMMARY),
    INTEGER("prn", "Satellite used", .about = "In the receiver's own numbering", .times_of = count_satellite_places),
    NUMBER("pdop", "PDOP"),
    NUMBER("hdop", "HDOP"),
    NUMBER("vdop", "VDOP"),
    OPTIONAL_TAIL,
    ENUM32("system", "System", systems, SUMMARY),
    END,
};

static const layout_row gst[] = {
    TIME_OF_DAY,
    NUMBER("range_rms", "RMS of range errors", METRES),
    NUMBER("semi_major_sd", "Error ellipse semi-major axis", METRES),
    NUMBER("semi_minor_sd", "Error ellipse semi-minor axis", METRES),
    NUMBER("orientation", "Error ellipse orientation", DEGREES, .about = "Of the major axis, from true north"),
    NUMBER("latitude_sd", "Latitude standard deviation", METRES, SUMMARY),
    NUMBER("longitude_sd", "Longitude standard deviation", METRES, SUMMARY),
    NUMBER("altitude_sd", "Altitude standard deviation", METRES, SUMMARY),
    END,
};

static const layout_row satellite[] = {
    INTEGER("prn", "PRN", .about = "In the receiver's own numbering", SUMMARY),
    NUMBER("elevation", "Elevation", DEGREES),
    NUMBER("azimuth", "Azimuth", DEGREES),
    NUMBER("cn0", "C/N0", DECIBEL_HERTZ, SUMMARY),
    END,
};

static const layout_row satellite_group[] = { GROUP("satellite", "Satellite", satellite, .flat = true), END };

/* The last sentence of a set may be filled up with empty places, which get no subtree. */
static void dissect_satellites(layout_walk *walk, const layout *group)
{
    while (!walk->stopped && layout_remaining(walk) > 1) {
        size_t fields = MIN(layout_remaining(walk), FIELDS_PER_SATELLITE);
        size_t empty = 0;
        while (empty < fields && walk->tokens[walk->position + empty].length == 0) {
            empty++;
        }
        if (empty == fields) {
            walk->position += fields;
        } else {
            layout_step(walk, group, 0);
        }
    }
}

static void summarise_satellites(layout_walk *walk, const layout_value *in_view)
{
    frame_summarisef(walk->frame, "%.0f of %.0f, %.0f in view", layout_number(walk, SENTENCE_NUMBER, 0),
                     layout_number(walk, SENTENCE_COUNT, 0), in_view->number);
}

static const layout_row gsv[] = {
    INTEGER("sentence_count", "Sentences in the set", .role = SENTENCE_COUNT),
    INTEGER("sentence_number", "Sentence number", .role = SENTENCE_NUMBER),
    INTEGER("satellites_in_view", "Satellites in view", .then = summarise_satellites),
    OPTIONAL_TAIL,
    CUSTOM(dissect_satellites, satellite_group),
    U8("signal_id", "Signal ID", HEX, .about = "Its meaning depends on the system, and 0 stands for all signals"),
    END,
};

static const layout_row hdt[] = {
    PAIR(nmea_parse_true, "heading", "Heading", DEGREES, .about = "From true north", .role = NAV_HEADING,
         .then = nmea_summarise_heading),
    END,
};

static bool parse_variation(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return nmea_parse_with_sign(text, length, "EW", &value->number);
}

static const layout_row rmc[] = {
    TIME_OF_DAY,
    STATUS,
    LATITUDE(.role = NAV_LATITUDE, SUMMARY),
    LONGITUDE(.role = NAV_LONGITUDE, SUMMARY),
    NUMBER("speed_knots", "Speed over ground", KNOTS, .role = NAV_SPEED_KNOTS),
    NUMBER("track", "Track", DEGREES, .about = "From true north", .role = NAV_TRACK),
    DATE(nmea_parse_ddmmyy),
    PAIR(parse_variation, "magnetic_variation", "Magnetic variation", DEGREES, .about = "East is positive"),
    OPTIONAL_TAIL,
    MODE,
    WORD("navigation_status", "Navigation status", .then = explain_navigation_status),
    END,
};

static bool parse_knots(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return nmea_parse_with_unit(text, length, "N", &value->number);
}

static bool parse_kmh(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return nmea_parse_with_unit(text, length, "K", &value->number);
}

static bool parse_magnetic(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return nmea_parse_with_unit(text, length, "M", &value->number);
}

static void summarise_speed(layout_walk *walk, const layout_value *speed)
{
    frame_summarise(walk->frame, "speed");
    frame_summarise_number(walk->frame, speed->number, 2);
    frame_summarise(walk->frame, "km/h");
}

static const layout_row vtg[] = {
    PAIR(nmea_parse_true, "track", "Track", DEGREES, .about = "From true north", .role = NAV_TRACK,
         .then = nmea_summarise_track),
    PAIR(parse_magnetic, "magnetic_track", "Magnetic track", DEGREES),
    PAIR(parse_knots, "speed_knots", "Speed over ground", KNOTS, .role = NAV_SPEED_KNOTS),
    PAIR(parse_kmh, "speed_kmh", "Speed over ground", KILOMETRES_PER_HOUR, .then = summarise_speed),
    OPTIONAL_TAIL,
    MODE,
    END,
};

static void summarise_date(layout_walk *walk, const layout_value *year)
{
    frame_summarisef(walk->frame, "%04.0f-%02.0f-%02.0f", year->number, layout_number(walk, DATE_MONTH, 0),
                     layout_number(walk, DATE_DAY, 0));
}

static const layout_row zda[] = {
    TIME_OF_DAY,
    INTEGER("day", "Day", .role = DATE_DAY),
    INTEGER("month", "Month", .role = DATE_MONTH),
    INTEGER("year", "Year", .then = summarise_date),
    OPTIONAL_TAIL,
    S32("zone_hours", "Local zone hours"),
    S32("zone_minutes", "Local zone minutes"),
    END,
};

const nmea_sentence nmea_standard_sentences[] = {
    { "GGA", gga, NAV_PERIODIC, NAV_HEIGHT_SEA_LEVEL, .judge = nmea_judge_quality },
    { "GLL", gll, NAV_PERIODIC, .judge = judge_mode },
    { "GSA", gsa, .cadence = NAV_ON_EVENT },
    { "GST", gst, .cadence = NAV_PERIODIC },
    { "GSV", gsv, .cadence = NAV_ON_EVENT },
    { "HDT", hdt, .cadence = NAV_PERIODIC },
    { "RMC", rmc, NAV_PERIODIC, .judge = judge_mode },
    { "VTG", vtg, NAV_PERIODIC, .judge = judge_mode },
    { "ZDA", zda, .cadence = NAV_PERIODIC },
    { .type = NULL },
};
