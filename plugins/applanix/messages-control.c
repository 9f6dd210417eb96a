/* The Acknowledge message, and the messages that command the unit.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/applanix/tables.h"

enum {
    ACKNOWLEDGED_ID = APPLANIX_OWN_ROLE,
    RESPONSE_CODE,
    PARAMETER_NAME
};

enum {
    ACCEPTED = 1,
    ACCEPTED_TOO_LONG,
    ACCEPTED_TOO_SHORT
};

static const value_string response_codes[] = {
    { 0, "Not applicable" },
    { ACCEPTED, "Accepted" },
    { ACCEPTED_TOO_LONG, "Accepted, too long" },
    { ACCEPTED_TOO_SHORT, "Accepted, too short" },
    { 4, "Parameter error" },
    { 5, "Not applicable in current state" },
    { 6, "Data not available" },
    { 7, "Message start error" },
    { 8, "Message end error" },
    { 9, "Byte count error" },
    { 10, "Checksum error" },
    { 11, "Not logged in" },
    { 12, "Wrong password" },
    { 0, NULL },
};

static const layout_row acknowledge[] = {
    CODE16("message", "Acknowledged message", applanix_message_titles, .role = ACKNOWLEDGED_ID, PHRASE),
    CODE16("response_code", "Response code", response_codes, .role = RESPONSE_CODE, PHRASE),
    YES_OR_NO("parameters_changed", "Parameters changed"),
    STRING(32, "parameter_name", "Rejected parameter", .role = PARAMETER_NAME, SUMMARY),
    END,
};

static void report_rejection(const layout_walk *walk, const layout_value *code)
{
    packet_info *pinfo = walk->frame->pinfo;
    const layout_value *parameter = layout_get(walk, PARAMETER_NAME);
    const char *name = parameter ? parameter->text : "";
    expert_add_info_format(pinfo, code->item, &applanix_experts.rejected, "Message %.0f rejected: %s (%u)%s%s",
                           layout_number(walk, ACKNOWLEDGED_ID, UINT16_MAX),
                           val_to_str_const((uint32_t)code->raw, response_codes, "Unknown response code"),
                           (unsigned)code->raw, *name ? ", parameter " : "",
                           escape_text(pinfo->pool, name, strlen(name)));
}

static void conclude_acknowledge(layout_walk *walk, nav_message *message)
{
    const layout_value *code = layout_get(walk, RESPONSE_CODE);
    if (!code || code->raw == ACCEPTED || !walk->frame->trusted) {
        return;
    }
    if (code->raw == ACCEPTED_TOO_LONG || code->raw == ACCEPTED_TOO_SHORT) {
        expert_add_info(walk->frame->pinfo, code->item, &applanix_experts.length_differs);
    } else {
        message->rejection = true;
        report_rejection(walk, code);
    }
}

static const value_string navigation_modes[] = {
    { 0, "No operation" }, { 1, "Standby" }, { 2, "Navigate" }, { 0, NULL }
};

static const layout_row navigation_mode[] = {
    CODE8("navigation_mode", "Navigation mode", navigation_modes, SUMMARY),
    END,
};

static const value_string parameter_commands[] = {
    { 0, "No operation" }, { 1, "Save to NVM" }, { 2, "Restore user settings" }, { 3, "Restore factory defaults" },
    { 0, NULL },
};

static const layout_row save_or_restore[] = {
    CODE8("control", "Control", parameter_commands, SUMMARY),
    END,
};

static const layout_row user_time[] = {
    F64("pps_time", "User time of the last PPS", SECONDS, SUMMARY),
    F64("conversion_factor", "Conversion factor", .about = "Units of user time in one second"),
    END,
};

static const layout_row general_data[] = {
    UBYTE("hour", "Hour", .about = "This date and time are stored values, not the present"),
    UBYTE("minute", "Minute"),
    UBYTE("second", "Second"),
    UBYTE("month", "Month"),
    UBYTE("day", "Day"),
    USHORT("year", "Year"),
    CODE8("alignment_status", "Alignment status", applanix_alignment_statuses),
    F64("latitude", "Latitude", DEGREES),
    F64("longitude", "Longitude", DEGREES),
    F64("altitude", "Altitude", METRES),
    F32("horizontal_cep", "Horizontal position CEP", METRES),
    F32("altitude_rms", "Altitude RMS error", METRES),
    F64("distance", "Distance", METRES),
    F64("roll", "Roll", DEGREES),
    F64("pitch", "Pitch", DEGREES),
    F64("heading", "Heading", DEGREES),
    END,
};

static const value_string calibration_actions[] = {
    { 0, "None" },
    { 1, "Stop" },
    { 2, "Manual calibration" },
    { 3, "Automatic calibration" },
    { 4, "Transfer" },
    { 5, "Forced transfer" },
    { 0, NULL },
};

static const layout_row calibration_targets[] = {
    FLAG(0, "primary_lever_arm", "Primary GNSS lever arm"),
    FLAG(1, "auxiliary1_lever_arm", "Auxiliary 1 GNSS lever arm"),
    FLAG(2, "auxiliary2_lever_arm", "Auxiliary 2 GNSS lever arm"),
    FLAG(3, "dmi_lever_arm", "DMI lever arm"),
    FLAG(4, "dmi_scale", "DMI scale factor"),
    FLAG(7, "position_fix_lever_arm", "Position fix lever arm"),
    END,
};

static const layout_row wide_calibration_targets[] = { INCLUDE(calibration_targets), FLAG(8, "gams", "GAMS"), END };

static const layout_row calibration[] = {
    CODE8("action", "Action", calibration_actions, SUMMARY),
    FLAGS8("select", "Calibrate", calibration_targets),
    END,
};

static const layout_row wide_calibration[] = {
    CODE8("action", "Action", calibration_actions, SUMMARY),
    FLAGS16("select", "Calibrate", wide_calibration_targets),
    END,
};

static const value_string program_commands[] = {
    { 0, "Controller alive" }, { 1, "Close the connection" }, { 100, "Reset GAMS" },
    { 101, "Reset POS" },      { 102, "Shut down POS" },      { 0, NULL },
};

static const layout_row program_control[] = {
    CODE16("control", "Control", program_commands, SUMMARY),
    END,
};

static const value_string gnss_commands[] = {
    { 0, "Configure primary GNSS" }, { 1, "Reset primary GNSS" }, { 2, "Configure secondary GNSS" },
    { 3, "Reset secondary GNSS" },   { 255, "No action" },        { 0, NULL },
};

static const layout_row gnss_control[] = {
    ENUM8("control", "Control", gnss_commands, SUMMARY),
    END,
};

static const value_string diagnostic_outputs[] = {
    { 0, "No action" },
    { 1, "IMU frame output" },
    { 2, "User parameter output" },
    { 0, NULL },
};

static const layout_row integration_diagnostics[] = {
    CODE8("output_control", "Output control", diagnostic_outputs, SUMMARY),
    F32("roll", "User roll", DEGREES),
    F32("pitch", "User pitch", DEGREES),
    F32("heading", "User heading", DEGREES),
    RESERVED(4),
    END,
};

static const layout_row aiding_overrides[] = {
    FLAG(0, "force_primary_valid", "Force primary GNSS valid"),
    FLAG(1, "force_primary_invalid", "Force primary GNSS invalid"),
    FLAG(2, "force_auxiliary_valid", "Force auxiliary GNSS valid"),
    FLAG(3, "force_auxiliary_invalid", "Force auxiliary GNSS invalid"),
    FLAG(4, "no_gams_aiding", "No GAMS aiding"),
    FLAG(5, "force_dmi_valid", "Force DMI valid"),
    FLAG(6, "force_dmi_invalid", "Force DMI invalid"),
    FLAG(7, "no_zero_velocity_aiding", "No zero Y-Z velocity aiding"),
    END,
};

static const layout_row aiding_control[] = {
    FLAGS32("control", "Control", aiding_overrides),
    END,
};

const applanix_kind applanix_control_messages[] = {
    { 0, "Acknowledge", acknowledge, .byte_count = 44, .pad = 1, .conclude = conclude_acknowledge },
    { 50, "Navigation mode control", navigation_mode, .byte_count = 8, .pad = 1, CHANGES_RATES },
    { 54, "Save or restore parameters", save_or_restore, .byte_count = 8, .pad = 1, CHANGES_RATES },
    { 55, "User time recovery", user_time, .byte_count = 24, .pad = 2 },
    { 56, "General data", general_data, .byte_count = 80, .pad = 2, FOREIGN },
    { 57, "Calibration control", calibration, .byte_count = 8, FOREIGN },
    { 57, "Calibration control", wide_calibration, .byte_count = 9, FOREIGN, .other_byte_count = 12 },
    { 90, "Program control", program_control, .byte_count = 8 },
    { 91, "GNSS control", gnss_control, .byte_count = 8, .pad = 1 },
    { 92, "Integration diagnostics control", integration_diagnostics, .byte_count = 24, .pad = 1 },
    { 93, "Aiding sensor control", aiding_control, .byte_count = 12, .pad = 2, FOREIGN },
    END_OF_KINDS,
};
