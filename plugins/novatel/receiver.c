/* What a receiver says of its own parts and ports: VERSION and PORTSTATS.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <string.h>

#include "plugins/novatel/internal.h"

#define RECEIVER_CARD 1

/* clang-format off */
static const value_string component_types[] = {
    { 0, "UNKNOWN" }, { RECEIVER_CARD, "GPSCARD" }, { 2, "CONTROLLER" }, { 3, "ENCLOSURE" }, { 5, "L5_FPGA" },
    { 7, "IMUCARD" }, { 8, "USERINFO" }, { 12, "OEM6FPGA" }, { 13, "GPSCARD2" }, { 14, "BLUETOOTH" }, { 15, "WIFI" },
    { 16, "CELLULAR" }, { 17, "EXTENSION" }, { 18, "RADIO" }, { 19, "WWW_CONTENT" }, { 20, "REGULATORY" },
    { 21, "OEM7FPGA" }, { 22, "APPLICATION" }, { 23, "PACKAGE" }, { 24, "NETBOOT" }, { 25, "DEFAULT_CONFIG" },
    { 26, "WHEELSENSOR" }, { 27, "EMBEDDED_AUTH" }, { 28, "HWCONFIG" }, { 29, "LUA_SCRIPTS" },
    { 0x3A7A0000, "DB_HEIGHTMODEL" }, { 0x3A7A0001, "DB_USERAPP" }, { 0x3A7A0003, "DB_L5FPGA" },
    { 0x3A7A0005, "DB_USERAPPAUTO" }, { 0x3A7A0006, "DB_OEMVFPGA" }, { 0x3A7A0007, "DB_OEMVINTARM" },
    { 0x3A7A0008, "DB_WWWISO" }, { 0x3A7A0009, "CRASH_DUMP" }, { 0x3A7A000A, "DB_LUA_SCRIPTS" },
    { RECEIVER_CARD, "GNSSCARD" }, /* ComNav's other word for it, which is read but never shown */
    { 0, NULL },
};
/* clang-format on */

static void note_comnav_hardware(layout_walk *walk, const layout_value *hardware)
{
    if (g_str_has_prefix(hardware->text, "CRDK-")) {
        novatel_note_dialect(walk->frame, DIALECT_COMNAV);
    }
}

/* The first component is the receiver itself, and gives the device its identity. */
static bool is_first(const layout_walk *walk)
{
    return walk->index == 0;
}

static bool is_later(const layout_walk *walk)
{
    return walk->index > 0;
}

static void summarise_first(layout_walk *walk, const layout_value *value)
{
    frame_summarise_bytes(walk->frame, (const uint8_t *)value->text, strlen(value->text));
}

#define IDENTITY(name, label, nav_role)                                                              \
    STRING(16, name, label, .when = is_first, .role = (nav_role), .then = summarise_first, SUMMARY), \
        STRING(16, name, label, .when = is_later, SUMMARY)

static const layout_row component[] = {
    ENUM32("component_type", "Type", component_types, SUMMARY),
    IDENTITY("model", "Model", NAV_MODEL),
    IDENTITY("serial_number", "Serial number", NAV_SERIAL_NUMBER),
    STRING(16, "hardware_version", "Hardware version", .then = note_comnav_hardware),
    IDENTITY("software_version", "Software version", NAV_FIRMWARE),
    STRING(16, "boot_version", "Boot code version"),
    STRING(12, "compile_date", "Compile date"),
    STRING(12, "compile_time", "Compile time"),
    END,
};

static const layout_row version[] = {
    COUNT32("component_count", "Components"),
    GROUP("component", "Component", component, COUNTED, .flat = true),
    END,
};

static const layout_row port[] = {
    ENUM32("port", "Port", novatel_physical_ports, SUMMARY),
    U32("bytes_received", "Bytes received", SUMMARY),
    U32("bytes_sent", "Bytes sent", SUMMARY),
    U32("bytes_accepted", "Bytes accepted"),
    U32("bytes_dropped", "Bytes dropped", .about = "Lost to overruns of the software's buffer"),
    U32("interrupts", "Interrupts"),
    U32("breaks", "Breaks"),
    U32("parity_errors", "Parity errors"),
    U32("framing_errors", "Framing errors"),
    U32("overruns", "Hardware overruns"),
    END,
};

static const layout_row portstats[] = {
    COUNT32("port_count", "Ports", SUMMARY),
    GROUP("counters", "Port", port, COUNTED, .flat = true),
    END,
};

const novatel_message novatel_receiver_messages[] = {
    { 37, "VERSION", "Versions of the components", version, .size = 4, .cadence = NAV_ON_EVENT },
    { 72, "PORTSTATS", "Port statistics", portstats, .size = 4, .cadence = NAV_ON_EVENT },
    { 0 },
};
