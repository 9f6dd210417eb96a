/* Relative INS: one receiver's solution as seen from another's.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/span/tables.h"

const value_string span_relative_frames[] = {
    { 0, "INVALID" }, { 1, "ROVER" }, { 2, "MASTER" }, { 3, "ECEF" }, { 4, "LOCALLEVEL" }, { 0, NULL },
};

/* The log has had three layouts, which only their sizes tell apart:
 *
 *                  bytes  text fields
 *     OEM6         120    18
 *     OEM7         104    17           begins with the frame; no local attitude; ends with a status
 *     early OEM6          14           no local attitude and no age
 */
enum {
    OEM7_BYTES = 104,
    OEM7_FIELDS = 17,
    EARLY_FIELDS = 14
};

static bool has_oem7_layout(const layout_walk *walk)
{
    const novatel_body *body = novatel_body_of(walk);

    return body->body_size == (in_binary(walk) ? OEM7_BYTES : OEM7_FIELDS);
}

static bool has_oem6_layout(const layout_walk *walk)
{
    return !has_oem7_layout(walk);
}

static bool is_not_early(const layout_walk *walk)
{
    return in_binary(walk) || novatel_body_of(walk)->body_size != EARLY_FIELDS;
}

#define OR_X .about = "Or along the X axis of the frame that the log names"
#define OR_Y .about = "Or along the Y axis of the frame that the log names"
#define OR_Z .about = "Or along the Z axis of the frame that the log names"

static const layout_row differences[] = {
    F64("north", "Relative position north", METRES, OR_X, SUMMARY),
    F64("east", "Relative position east", METRES, OR_Y, SUMMARY),
    F64("up", "Relative position up", METRES, OR_Z, SUMMARY),
    F64("velocity_north", "Relative north velocity", METRES_PER_SECOND, OR_X),
    F64("velocity_east", "Relative east velocity", METRES_PER_SECOND, OR_Y),
    F64("velocity_up", "Relative up velocity", METRES_PER_SECOND, OR_Z),
    F64("roll", "Relative roll", DEGREES),
    F64("pitch", "Relative pitch", DEGREES),
    F64("azimuth", "Relative azimuth", DEGREES),
    END,
};

static const layout_row local_attitude[] = {
    F64("local_roll", "Local roll", DEGREES),
    F64("local_pitch", "Local pitch", DEGREES),
    F64("local_azimuth", "Local azimuth", DEGREES),
    END,
};

static const layout_row baseline[] = {
    F32("differential_age", "Differential age", SECONDS, .when = is_not_early),
    STRING(4, "rover_station", "Rover ID"),
    INS_STATUS("rover_ins_status", "Rover INS status"),
    STRING(4, "master_station", "Master ID"),
    INS_STATUS("master_ins_status", "Master INS status"),
    POSITION_TYPE("position_type", "Position type of the baseline", SUMMARY),
    END,
};

static const layout_row oem6_layout[] = {
    INCLUDE(differences),
    INCLUDE(local_attitude, .when = is_not_early),
    INCLUDE(baseline),
    END,
};

static const layout_row oem7_layout[] = {
    ENUM32("frame", "Frame", span_relative_frames),
    INCLUDE(differences),
    INCLUDE(baseline),
    FLAGS32("extended_status", "Extended solution status", span_oem7_status_parts),
    END,
};

static const layout_row relinspva[] = {
    INCLUDE(oem6_layout, .when = has_oem6_layout),
    INCLUDE(oem7_layout, .when = has_oem7_layout),
    END,
};

/* The other way round from every other command. */
static const value_string enable_disable[] = { { 0, "ENABLE" }, { 1, "DISABLE" }, { 0, NULL } };

static const layout_row relinsautomation[] = {
    ENUM32("switch", "Switch", enable_disable, SUMMARY),
    OPTIONAL_TAIL,
    ENUM32("port", "Port to the master", novatel_physical_ports, SUMMARY),
    U32("baud_rate", "Baud rate"),
    U32("data_rate", "Rate of corrections", HERTZ),
    ENUM32("send_heading", "Send the heading back to the master", span_off_on),
    END,
};

const novatel_message span_relative_messages[] = {
    { 1446, "RELINSPVA", "Relative INS solution", relinspva, .size = 120, NAV_ON_EVENT },
    { 1743, "SYNCRELINSPVA", "Relative INS solution at a steady rate", relinspva, .size = 120, NAV_PERIODIC },

    { 1763, "RELINSAUTOMATION", "Set up relative INS from the rover", relinsautomation, .size = 20 },
    { 0 },
};
