/* The groups on the unit itself: IMU, DMI, events, time, logging, calibration and versions.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/applanix/tables.h"

enum {
    DISK_REMAINING = APPLANIX_OWN_ROLE,
    DISK_TOTAL,
    SYSTEM_VERSION
};

DEFINE_UNIT(static, kilobytes, "kB");
DEFINE_UNIT(static, hours, "h");

/* Sensors */

static const value_string data_rates[] = {
    { 0, "50 Hz" }, { 1, "100 Hz" }, { 2, "200 Hz" }, { 3, "400 Hz" }, { 4, "125 Hz" }, { 5, "500 Hz" }, { 0, NULL },
};

static const layout_row bad_imu_frames[] = {
    FLAG(0, "one_bad_frame", "One bad raw IMU frame"),
    FLAG(1, "two_bad_frames", "Two bad raw IMU frames"),
    FLAG(2, "three_bad_frames", "Three bad raw IMU frames"),
    END,
};

static const layout_row imu_status[] = {
    FLAGS8("data_status", "Data status", bad_imu_frames),
    UBYTE("imu_type", "IMU type"),
    CODE8("data_rate", "Data rate", data_rates),
    U16("imu_status", "IMU status", HEX, .about = "The IMU's own word, whose bits are not published"),
    END,
};

static const layout_row imu[] = {
    BYTES(24, "imu_data", "IMU data"),
    INCLUDE(imu_status),
    END,
};

static const layout_row marine_imu[] = {
    BYTES(29, "imu_data", "IMU data"),
    END,
};

#define IN_COUNTS .about = "In counts, whose scale is not published"

static const layout_row land_imu[] = {
    SLONG("delta_velocity_x", "Velocity increment X", IN_COUNTS),
    SLONG("delta_velocity_y", "Velocity increment Y", IN_COUNTS),
    SLONG("delta_velocity_z", "Velocity increment Z", IN_COUNTS),
    SLONG("delta_angle_x", "Angle increment X", IN_COUNTS),
    SLONG("delta_angle_y", "Angle increment Y", IN_COUNTS),
    SLONG("delta_angle_z", "Angle increment Z", IN_COUNTS),
    INCLUDE(imu_status),
    END,
};

static const value_string dmi_statuses[] = { { 0, "Invalid" }, { 1, "Valid" }, { 2, "Scale changed" }, { 0, NULL } };
static const value_string dmi_types[] = {
    { 0, "None" }, { 1, "Pulse and direction" }, { 2, "Quadrature" }, { 0, NULL }
};

static const layout_row dmi[] = {
    F64("signed_distance", "Signed distance", METRES, SUMMARY),
    F64("unsigned_distance", "Unsigned distance", METRES),
    USHORT("scale_factor", "Scale factor"),
    CODE8("status", "Status", dmi_statuses, SUMMARY),
    CODE8("type", "DMI type", dmi_types),
    CODE8("data_rate", "Data rate", data_rates),
    END,
};

/* Events and time */

static const layout_row event[] = {
    ULONG("event_number", "Event number", SUMMARY),
    END,
};

static const value_string synchronization_statuses[] = {
    { 0, "Not synchronized" },
    { 1, "Synchronizing" },
    { 2, "Fully synchronized" },
    { 3, "Using old offset" },
    { 0, NULL },
};

static const layout_row pps_status[] = {
    ULONG("pps_count", "PPS count"),
    CODE8("synchronization_status", "Time synchronization", synchronization_statuses, SUMMARY),
    END,
};

static const layout_row user_time_status[] = {
    ULONG("rejection_count", "Time messages rejected"),
    ULONG("resynchronization_count", "Resynchronizations"),
    YES_OR_NO("user_time_valid", "User time valid"),
    YES_OR_NO("message_received", "Time message received"),
    END,
};

/* Logging */

static const value_string logging_states[] = { { 0, "Standby" }, { 1, "Logging" }, { 2, "Buffering" }, { 0, NULL } };

static const layout_row logging_status[] = {
    ULONG("disk_remaining", "Disk space remaining", .unit = &kilobytes, .role = DISK_REMAINING),
    ULONG("disk_logged", "Disk space logged", .unit = &kilobytes),
    F32("time_remaining", "Logging time remaining", SECONDS),
    ULONG("disk_total", "Disk size", .unit = &kilobytes, .role = DISK_TOTAL),
    CODE8("logging_state", "Logging state", logging_states, SUMMARY),
    END,
};

/* With no disk at all there is no space either, and no fault. */
static void conclude_logging(layout_walk *walk, nav_message *message _U_)
{
    const layout_value *remaining = layout_get(walk, DISK_REMAINING);
    if (walk->frame->trusted && remaining && remaining->raw == 0 && layout_number(walk, DISK_TOTAL, 0) > 0) {
        expert_add_info(walk->frame->pinfo, remaining->item, &applanix_experts.disk_full);
    }
}

/* Calibration */

static const layout_row calibration_status[] = {
    FLAG(7, "secondary_running", "Secondary antenna calibration running"),
    FLAG(15, "secondary_complete", "Secondary antenna calibration complete"),
    END,
};

#define FIGURE_OF_MERIT \
    USHORT("figure_of_merit", "Figure of merit", PERCENT, SUMMARY, .about = "How complete the calibration is")

static const layout_row calibrated_lever_arm[] = { INCLUDE(applanix_lever_arm), FIGURE_OF_MERIT, END };
static const layout_row calibrated_scale[] = { F32("correction", "Correction", PERCENT, SUMMARY), FIGURE_OF_MERIT,
                                               END };

/* POS AV calls all between the status and the last lever arm reserved. */
static const layout_row calibration[] = {
    FLAGS16("status", "Calibration status", calibration_status),
    GROUP("primary_lever_arm", "Reference to primary GNSS lever arm", calibrated_lever_arm),
    GROUP("auxiliary1_lever_arm", "Reference to auxiliary 1 GNSS lever arm", calibrated_lever_arm),
    GROUP("auxiliary2_lever_arm", "Reference to auxiliary 2 GNSS lever arm", calibrated_lever_arm),
    GROUP("dmi_lever_arm", "Reference to DMI lever arm", calibrated_lever_arm),
    GROUP("dmi_scale", "DMI scale factor", calibrated_scale),
    GROUP("dvs_lever_arm", "Reference to DVS lever arm", calibrated_lever_arm),
    GROUP("dvs_scale", "DVS scale factor", calibrated_scale),
    GROUP("secondary_lever_arm", "Primary to secondary GNSS lever arm", calibrated_lever_arm, IF_SENT),
    END,
};

/* Versions */

/* The system version is a list such as "AV-410,VER6,S/N2021,HW5-10,SW01.11". Gives the rest of the first item that
 * starts with `tag`. */
static bool find_version_item(const layout_walk *walk, const char *tag, layout_value *value)
{
    const layout_value *version = layout_get(walk, SYSTEM_VERSION);
    for (const char *item = version ? version->text : ""; *item;) {
        size_t length = strcspn(item, ",");
        size_t tag_length = strlen(tag);
        if (length > tag_length && strncmp(item, tag, tag_length) == 0) {
            value->text = g_strstrip(wmem_strndup(walk->frame->pinfo->pool, item + tag_length, length - tag_length));
            return true;
        }
        item += length;
        item += strspn(item, ", ");
    }
    return false;
}

static bool derive_model(const layout_walk *walk, layout_value *value)
{
    return find_version_item(walk, "", value);
}

static bool derive_serial_number(const layout_walk *walk, layout_value *value)
{
    return find_version_item(walk, "S/N", value);
}

static bool derive_firmware(const layout_walk *walk, layout_value *value)
{
    return find_version_item(walk, "SW", value);
}

static void conclude_versions(layout_walk *walk, nav_message *message _U_)
{
    const layout_value *model = layout_get(walk, NAV_MODEL);
    if (!model) {
        return;
    }
    applanix_product product = APPLANIX_ANY_PRODUCT;
    if (g_str_has_prefix(model->text, "LV")) {
        product = APPLANIX_LV;
    } else if (g_str_has_prefix(model->text, "MV")) {
        product = APPLANIX_MV;
    }
    applanix_unit_of(walk->frame)->product = product;
}

static const layout_row versions[] = {
    STRING(120, "system_version", "System version", .role = SYSTEM_VERSION),
    DERIVED_STRING("model", "Model", derive_model, .role = NAV_MODEL, PHRASE),
    DERIVED_STRING("serial_number", "Serial number", derive_serial_number, .role = NAV_SERIAL_NUMBER, PHRASE),
    DERIVED_STRING("firmware", "Firmware", derive_firmware, .role = NAV_FIRMWARE, SUMMARY),
    STRING(80, "primary_gnss_version", "Primary GNSS version"),
    STRING(80, "secondary_gnss_version", "Secondary GNSS version"),
    F32("total_hours", "Total running time", .unit = &hours),
    ULONG("run_count", "Runs"),
    F32("average_run", "Average run", .unit = &hours),
    F32("longest_run", "Longest run", .unit = &hours),
    F32("current_run", "Current run", .unit = &hours),
    STRING(80, "options", "Options", IF_SENT, .about = "Each option's mnemonic and expiry time"),
    END,
};

const applanix_kind applanix_system_groups[] = {
    { 4, "IMU data", land_imu, .byte_count = 60, .pad = 1, PERIODIC, FOREIGN, .product = APPLANIX_LV },
    { 4, "IMU data", marine_imu, .byte_count = 60, .pad = 1, PERIODIC, FOREIGN, .product = APPLANIX_MV },
    { 4, "IMU data", imu, .byte_count = 60, .pad = 1, PERIODIC },
    { 5, "Event 1", event, .byte_count = 36, .pad = 2, ON_EVENT },
    { 6, "Event 2", event, .byte_count = 36, .pad = 2, ON_EVENT },
    { 7, "PPS time recovery", pps_status, .byte_count = 36, .pad = 1, PERIODIC },
    { 8, "Logging status", logging_status, .byte_count = 48, .pad = 1, PERIODIC, .conclude = conclude_logging },
    { 14, "Calibrated installation parameters", calibration, .byte_count = 128, PERIODIC },
    { 15, "DMI data", dmi, .byte_count = 52, .pad = 1, PERIODIC, FOREIGN },
    { 17, "User time status", user_time_status, .byte_count = 40, PERIODIC },
    { 30, "Event 3", event, .byte_count = 36, .pad = 2, ON_EVENT },
    { 31, "Event 4", event, .byte_count = 36, .pad = 2, ON_EVENT },
    { 32, "Event 5", event, .byte_count = 36, .pad = 2, ON_EVENT },
    { 33, "Event 6", event, .byte_count = 36, .pad = 2, ON_EVENT },
    { 99, "Versions and statistics", versions, .byte_count = 412, .pad = 2, PERIODIC, .conclude = conclude_versions },
    { 10004, "Raw event 1", event, .byte_count = 36, .pad = 2, ON_EVENT, FOREIGN },
    { 10005, "Raw event 2", event, .byte_count = 36, .pad = 2, ON_EVENT, FOREIGN },
    { 20000, "Diagnostics", NULL, ON_EVENT },
    END_OF_KINDS,
};
