/* SET and INSRTK, whose first argument is a keyword that says what the others are.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/comnav/arguments.h"

static bool is_keyword(const layout_walk *walk, const layout_token *token, const char *keyword)
{
    return token->length == strlen(keyword) &&
           g_ascii_strncasecmp((const char *)walk->frame->bytes + token->offset, keyword, token->length) == 0;
}

/* Decodes the row that is named like the token before the walk's position, if there is one. */
static void decode_by_keyword(layout_walk *walk, const layout *table, const layout_row *rows)
{
    const layout_token *keyword = &walk->tokens[walk->position - 1];
    for (size_t row = 0; rows[row].kind != ROW_END; row++) {
        if (is_keyword(walk, keyword, rows[row].name)) {
            layout_step(walk, table, row);
            return;
        }
    }
}

static bool has_arguments(const layout_walk *walk)
{
    return in_text(walk) && layout_remaining(walk) > 0;
}

#define ARGUMENTS(keyword, rows) INCLUDE(rows, .name = (keyword))

/* SET */

static const value_string scenes[] = {
    { 0, "SURVEY" }, { 1, "ROBOT" }, { 2, "CAR" }, { 3, "UAV" }, { 4, "AIR" }, { 5, "SPACE" }, { 0, NULL },
};
static const value_string ppp_sources[] = { { 0, "B2B" }, { 1, "HAS" }, { 2, "BHS" }, { 3, "RTCM" }, { 0, NULL } };
static const value_string projections[] = { { 0, "GAUSS" }, { 1, "UTM" }, { 0, NULL } };
static const value_string ae_states[] = { { 0, "OFF" }, { 25, "25M" }, { 100, "100M" }, { 0, NULL } };
static const value_string pvt_modes[] = { { 0, "SINGLE" }, { 1, "DUAL" }, { 2, "SBAS" }, { 0, NULL } };
static const value_string glonass_codes[] = { { 0, "PCODE" }, { 1, "CCODE" }, { 0, NULL } };

const layout_row comnav_projection_rows[] = {
    F64("semi_major_axis", "Semi-major axis", METRES),
    F64("inverse_flattening", "Inverse flattening"),
    F64("origin_latitude", "Latitude of the origin", DEGREES),
    F64("origin_longitude", "Central meridian", DEGREES),
    F64("false_northing", "False northing", METRES),
    F64("false_easting", "False easting", METRES),
    END,
};

static const layout_row smoothing[] = {
    SWITCH("switch", "Switch"),
    OPTIONAL_TAIL,
    F64("time_constant", "Time constant", SECONDS),
    F64("tracking_time", "Tracking time before smoothing starts", SECONDS),
    END,
};

static const layout_row relay[] = { SWITCH("switch", "Switch"), OPTIONAL_TAIL, PORT, END };
static const layout_row signal_switch[] = { WORD("name", "Signal or constellation"), SWITCH("switch", "Switch"), END };

enum {
    MITIGATION_MODE = GNSS_OWN_ROLE,
    MITIGATION_MANUAL = 1
};

static const value_string mitigation_modes[] = { { 0, "AUTO" }, { MITIGATION_MANUAL, "MANUAL" }, { 0, NULL } };

static const value_string mitigation_channels[] = {
    { 0, "None" }, { 1, "First" }, { 2, "Second" }, { 3, "Both" }, { 0, NULL },
};

static const value_string mitigation_bands[] = {
    { 0, "L5, E5a, B2a" }, { 1, "B2, E5b, B2b" }, { 2, "B1" },   { 3, "L1 C/A, E1C, B1C" },
    { 4, "G1" },           { 5, "L2" },           { 6, "G2" },   { 7, "B3" },
    { 8, "L-band" },       { 9, "E6C" },          { 10, "G3C" }, { 0, NULL },
};

static bool is_manual(const layout_walk *walk)
{
    return layout_number(walk, MITIGATION_MODE, 0) == MITIGATION_MANUAL;
}

static bool is_automatic(const layout_walk *walk)
{
    return !is_manual(walk);
}

static const layout_row mitigation[] = {
    ENUM32("mode", "Interference mitigation", mitigation_modes, .role = MITIGATION_MODE),
    OPTIONAL_TAIL,
    ENUM32("channels", "Channels enabled", mitigation_channels, .when = is_automatic),
    ENUM32("band", "Band", mitigation_bands, .when = is_manual),
    U32("channel", "Channel", .when = is_manual),
    ENUM32("switch", "Switch", comnav_switches, .when = is_manual),
    END,
};

static const layout_row quake_thresholds[] = {
    F64("east", "Speed threshold east", METRES_PER_SECOND),
    F64("north", "Speed threshold north", METRES_PER_SECOND),
    F64("up", "Speed threshold up", METRES_PER_SECOND),
    END,
};

static const layout_row vehicle_lever_arm[] = {
    F64("x", "Lever arm X", METRES, .about = "From the antenna to the IMU: X forward, Y right, Z down"),
    F64("y", "Lever arm Y", METRES),
    F64("z", "Lever arm Z", METRES),
    END,
};

static const layout_row settings[] = {
    ENUM32("ae", "Antenna electronics at power-on", ae_states),
    ENUM32("appscene", "Application", scenes),
    SWITCH("atom", "Atomic clock"),
    ARGUMENTS("cpsmoothpr", smoothing),
    ARGUMENTS("cwi", mitigation),
    ARGUMENTS("drleverarm", vehicle_lever_arm),
    F64("drtimeout", "Longest dead reckoning", SECONDS),
    ENUM32("glonasscodetype", "GLONASS code", glonass_codes),
    U32("imuaxestype", "IMU axes", .about = "1 to 4 face up and 5 to 8 face down, each a quarter turn to the left"),
    SWITCH("ionoscinb", "Scintillation monitoring"),
    SWITCH("modifycptopr", "Carrier phase brought near the pseudorange"),
    SWITCH("nmea", "NMEA 4.11"),
    F64("pdpfreq", "Rate of earthquake solutions", HERTZ),
    ARGUMENTS("pjkpara", comnav_projection_rows),
    SWITCH("ppp", "PPP"),
    F64("pppfreq", "Rate of PPP solutions", HERTZ),
    ENUM32("pppsource", "Source of PPP corrections", ppp_sources),
    ENUM32("projectiontype", "Projection", projections),
    F64("pvtfreq", "Rate of PVT solutions", HERTZ),
    ENUM32("pvtobsmode", "PVT mode", pvt_modes),
    ARGUMENTS("relayrtcmv3", relay),
    F64("rtkfreq", "Rate of RTK solutions", HERTZ),
    ENUM32("sbassys", "SBAS system", comnav_sbas_systems),
    ARGUMENTS("signal", signal_switch),
    ARGUMENTS("sinovapos", comnav_place_arguments),
    ARGUMENTS("sinovathresh", quake_thresholds),
    END,
};

static void decode_setting(layout_walk *walk, const layout *table)
{
    decode_by_keyword(walk, table, settings);
}

const layout_row comnav_set_rows[] = {
    OPTIONAL_TAIL,
    WORD("keyword", "Setting"),
    CUSTOM(decode_setting, settings, .when = has_arguments),
    ARGUMENTS_END,
};

/* INSRTK */

#define TYPED_IN_MILLIMETRES METRES, .divisor = 1000, .about = "Typed in millimetres"

static const layout_row lever_arm[] = {
    F64("x", "Lever arm X", TYPED_IN_MILLIMETRES),
    F64("y", "Lever arm Y", TYPED_IN_MILLIMETRES),
    F64("z", "Lever arm Z", TYPED_IN_MILLIMETRES),
    END,
};

static const layout_row mounting[] = {
    F64("x", "Rotation about X", DEGREES),
    F64("y", "Rotation about Y", DEGREES),
    F64("z", "Rotation about Z", DEGREES),
    END,
};

static const layout_row convergence[] = {
    F64("heading", "Heading threshold", DEGREES),
    F64("attitude", "Attitude threshold", DEGREES),
    END,
};

static const layout_row pole_offset[] = {
    SWITCH("switch", "Switch"), OPTIONAL_TAIL, F64("x", "Offset X", METRES), F64("y", "Offset Y", METRES), END,
};

static const layout_row shaking[] = {
    U32("group_count", "Groups of shakes"),
    U32("direction_count", "Directions"),
    U32("shake_count", "Shakes in a group"),
    END,
};

static const layout_row tilt_settings[] = {
    SWITCH("fastinit", "Fast initialisation"),
    ENUM32("gnssrawdata", "Port for GNSSRAWDATA", comnav_ports),
    ENUM32("imurawdata", "Port for IMURAWDATA", comnav_ports),
    U32("init", "Start the initialisation"),
    ARGUMENTS("installangle", mounting),
    ARGUMENTS("leverarmarp", lever_arm),
    ARGUMENTS("leverarmgnss", lever_arm),
    ARGUMENTS("polexy", pole_offset),
    F64("rodlength", "Pole length", TYPED_IN_MILLIMETRES),
    ARGUMENTS("shakeparam", shaking),
    ARGUMENTS("spattitudeth", convergence),
    END,
};

static void decode_tilt_setting(layout_walk *walk, const layout *table)
{
    decode_by_keyword(walk, table, tilt_settings);
}

const layout_row comnav_insrtk_rows[] = {
    OPTIONAL_TAIL,
    WORD("keyword", "Setting"),
    CUSTOM(decode_tilt_setting, tilt_settings, .when = has_arguments),
    ARGUMENTS_END,
};
