/* ComNav's commands, which exist only as typed text. The numbers of their enums are therefore this plugin's own,
 * except those of SBASSYS and the ports.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/comnav/arguments.h"

const value_string comnav_switches[] = { { 0, "OFF" }, { 1, "ON" }, { 0, NULL } };

const value_string comnav_sbas_systems[] = {
    { 0, "ALL" },  { 1, "WAAS" }, { 2, "EGNOS" }, { 3, "MSAS" }, { 4, "GAGAN" },
    { 5, "SDCM" }, { 6, "BDS" },  { 7, "SPAN" },  { 0, NULL },
};

const layout_row comnav_place_arguments[] = {
    F64("latitude", "Latitude", DEGREES),
    F64("longitude", "Longitude", DEGREES),
    F64("height", "Height", METRES, .about = "Above mean sea level"),
    END,
};

static const value_string enablings[] = { { 0, "DISABLE" }, { 1, "ENABLE" }, { 0, NULL } };
static const value_string polarities[] = { { 0, "NEGATIVE" }, { 1, "POSITIVE" }, { 0, NULL } };
static const value_string correction_types[] = { { 0, "AUTO" }, { 1, "RTCM" }, { 2, "RTCMV3" }, { 0, NULL } };

#define ENABLING ENUM32("switch", "Switch", enablings)
#define POLARITY ENUM32("polarity", "Polarity", polarities)
#define CORRECTION_TYPE ENUM32("correction_type", "Type of corrections", correction_types)
#define STATION WORD("station", "Base station")

static const layout_row no_arguments[] = { ARGUMENTS_END };

/* Ports */

static const layout_row com[] = { OPTIONAL_TAIL, PORT, U32("baud_rate", "Baud rate"), ARGUMENTS_END };

static const value_string interface_modes[] = {
    { 0, "NONE" }, { 1, "COMPASS" }, { 2, "RTCMV3" }, { 3, "AUTO" }, { 0, NULL },
};

static const layout_row interfacemode[] = {
    OPTIONAL_TAIL,
    PORT,
    ENUM32("input_mode", "Input mode", interface_modes),
    ENUM32("output_mode", "Output mode", interface_modes, .about = "The board ignores it"),
    SWITCH("switch", "Switch"),
    ARGUMENTS_END,
};

/* Satellites */

static const layout_row cutoff[] = { OPTIONAL_TAIL, F64("angle", "Elevation cut-off", DEGREES), ARGUMENTS_END };
static const layout_row one_satellite[] = { OPTIONAL_TAIL, PRN(32), SATELLITE(comnav_satellite), ARGUMENTS_END };
static const layout_row one_system[] = { OPTIONAL_TAIL, WORD("system", "Satellite system"), ARGUMENTS_END };

static const layout_row sbassys[] = {
    OPTIONAL_TAIL,
    ENUM32("system", "SBAS system", comnav_sbas_systems),
    ARGUMENTS_END,
};

static bool names_band(const layout_walk *walk)
{
    return layout_remaining(walk) == 1;
}

static const layout_row scanspectrum[] = {
    OPTIONAL_TAIL,
    WORD("band", "Band", .when = names_band),
    F64("centre_frequency", "Centre frequency", KILOHERTZ),
    F64("span", "Span", KILOHERTZ),
    U32("point_count", "Points"),
    ARGUMENTS_END,
};

/* Pulses */

static const layout_row clockoffset[] = {
    OPTIONAL_TAIL,
    F64("delay", "Delay of the pulse per second", SECONDS, .divisor = 1e9, .about = "Typed in nanoseconds"),
    ARGUMENTS_END,
};

static const value_string pulse_modes[] = {
    { (uint32_t)-1, "Never" },
    { 0, "While there is a position" },
    { 1, "Always" },
    { 0, NULL },
};

static const layout_row ppscontrol[] = {
    OPTIONAL_TAIL,
    ENABLING,
    POLARITY,
    F64("period", "Period", SECONDS),
    F64("pulse_width", "Pulse width",
        .about = "As typed: milliseconds by the manual, whose example needs microseconds"),
    S32("mode", "Output mode", .names = pulse_modes),
    ARGUMENTS_END,
};

static const layout_row markcontrol[] = {
    OPTIONAL_TAIL,
    WORD("input", "Mark input"),
    ENABLING,
    POLARITY,
    F64("time_bias", "Time bias", .about = "The board ignores it"),
    F64("time_guard", "Time guard", .about = "The board ignores it"),
    ARGUMENTS_END,
};

/* The position */

static const value_string fix_types[] = { { 0, "NONE" }, { 1, "AUTO" }, { 3, "POSITION" }, { 0, NULL } };

enum {
    FIX_TYPE = GNSS_OWN_ROLE,
    FIX_POSITION = 3
};

static bool fixes_position(const layout_walk *walk)
{
    return layout_number(walk, FIX_TYPE, 0) == FIX_POSITION;
}

static const layout_row fix[] = {
    OPTIONAL_TAIL,
    ENUM32("type", "Type", fix_types, .role = FIX_TYPE),
    INCLUDE(comnav_place_arguments, .when = fixes_position),
    ARGUMENTS_END,
};

DEFINE_UNIT(static, unit_hours, "h");

static const layout_row posave[] = {
    OPTIONAL_TAIL,
    SWITCH("switch", "Switch"),
    F64("duration", "Longest averaging time", .unit = &unit_hours),
    F64("horizontal_sd", "Horizontal standard deviation to reach", METRES),
    F64("vertical_sd", "Vertical standard deviation to reach", METRES),
    F64("threshold", "Distance within which the saved position is kept", METRES),
    ARGUMENTS_END,
};

static const value_string geoids[] = { { 0, "TABLE" }, { 1, "USER" }, { 2, "OSU89B" }, { 3, "EGM96" }, { 0, NULL } };

static const layout_row undulation[] = {
    OPTIONAL_TAIL,
    ENUM32("geoid", "Geoid", geoids),
    F64("undulation", "Undulation", METRES),
    ARGUMENTS_END,
};

/* RTK */

static const layout_row correction_source[] = { OPTIONAL_TAIL, CORRECTION_TYPE, STATION, ARGUMENTS_END };
static const layout_row time_limit[] = { OPTIONAL_TAIL, F64("limit", "Time limit", SECONDS), ARGUMENTS_END };

static const value_string rtk_actions[] = { { 1, "RESET" }, { 0, NULL } };
static const layout_row rtkcommand[] = { OPTIONAL_TAIL, ENUM32("action", "Action", rtk_actions), ARGUMENTS_END };

static const layout_row flycontrol[] = {
    OPTIONAL_TAIL,
    F64("horizontal_threshold", "Horizontal outlier threshold", METRES, .divisor = 100,
        .about = "Typed in centimetres"),
    F64("vertical_threshold", "Vertical outlier threshold", METRES, .divisor = 100, .about = "Typed in centimetres"),
    ARGUMENTS_END,
};

/* Attitude */

static const layout_row headingoffset[] = {
    OPTIONAL_TAIL,
    F64("heading_offset", "Heading offset", DEGREES),
    F64("pitch_offset", "Pitch offset", DEGREES),
    ARGUMENTS_END,
};

static const value_string variation_sources[] = { { 0, "AUTO" }, { 1, "CORRECTION" }, { 0, NULL } };

static const layout_row magvar[] = {
    OPTIONAL_TAIL,
    ENUM32("type", "Source", variation_sources),
    F64("correction", "Magnetic variation", DEGREES),
    F64("correction_sd", "Magnetic variation standard deviation", DEGREES),
    ARGUMENTS_END,
};

static const value_string ins_actions[] = { { 0, "DISABLE" }, { 1, "ENABLE" }, { 2, "CLEAR" }, { 0, NULL } };

static const layout_row inscontrol[] = {
    OPTIONAL_TAIL,
    ENUM32("action", "Action", ins_actions),
    U32("mode", "Mode"),
    ARGUMENTS_END,
};

#define COMMAND(name, title, rows)                   \
    {                                                \
        0, name, title, rows, .cadence = NAV_UNTIMED \
    }

/* LOG, UNLOG and UNLOGALL are NovAtel's. */
const novatel_message comnav_commands[] = {
    COMMAND("BD2ECUTOFF", "Set the BeiDou elevation cut-off", cutoff),
    COMMAND("CLOCKOFFSET", "Shift the pulse per second", clockoffset),
    COMMAND("COM", "Set a serial port's speed", com),
    COMMAND("DGPSTXID", "Set this base station's ID", correction_source),
    COMMAND("ECUTOFF", "Set the elevation cut-off", cutoff),
    COMMAND("FIX", "Fix the position", fix),
    COMMAND("FLYCONTROL", "Set the outlier thresholds of two antennas", flycontrol),
    COMMAND("FRESET", "Reset to the factory settings", no_arguments),
    COMMAND("HEADINGOFFSET", "Offset the heading and pitch", headingoffset),
    COMMAND("INSCONTROL", "Switch inertial navigation", inscontrol),
    COMMAND("INSRTK", "Configure the tilt measurement", comnav_insrtk_rows),
    COMMAND("INTERFACEMODE", "Set what a port accepts", interfacemode),
    COMMAND("LOCKOUT", "Keep a satellite out of the solution", one_satellite),
    COMMAND("LOCKOUTSYSTEM", "Keep a constellation out of the solution", one_system),
    COMMAND("MAGVAR", "Set the magnetic variation", magvar),
    COMMAND("MARKCONTROL", "Configure a mark input", markcontrol),
    COMMAND("POSAVE", "Average the base position", posave),
    COMMAND("PPSCONTROL", "Configure the pulse per second", ppscontrol),
    COMMAND("RESET", "Restart", no_arguments),
    COMMAND("RTKCOMMAND", "Restart the RTK filter", rtkcommand),
    COMMAND("RTKFIXHOLDTIME", "Limit the age of an RTK fix", time_limit),
    COMMAND("RTKSOURCE", "Choose the source of corrections", correction_source),
    COMMAND("RTKTIMEOUT", "Limit the age of corrections", time_limit),
    COMMAND("SAVECONFIG", "Save the settings", no_arguments),
    COMMAND("SBASSYS", "Choose the SBAS system", sbassys),
    COMMAND("SCANSPECTRUM", "Configure the spectrum scan", scanspectrum),
    COMMAND("SET", "Change a setting", comnav_set_rows),
    COMMAND("TST", "Switch diagnostic output", no_arguments),
    COMMAND("UNDULATION", "Choose the geoid", undulation),
    COMMAND("UNLOCKOUT", "Let a satellite back into the solution", one_satellite),
    COMMAND("UNLOCKOUTALL", "Let all satellites back into the solution", no_arguments),
    COMMAND("UNLOCKOUTSYSTEM", "Let a constellation back into the solution", one_system),
    { 0 },
};
