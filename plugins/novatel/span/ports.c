/* The commands that say what a receiver's ports carry.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/span/tables.h"

#include "plugins/novatel/gnss/gnss.h"

/* The first and the last argument are both optional, and IMU is a port as well as a mode. */
static bool has_port(const layout_walk *walk)
{
    size_t arguments = layout_remaining(walk);

    return in_binary(walk) || arguments > 3 || (arguments == 3 && !span_token_is_one_of(walk, 2, span_off_on));
}

static const layout_row interfacemode[] = {
    ENUM32("port", "Port", novatel_physical_ports, .when = has_port, SUMMARY),
    ENUM32("receive_mode", "Receive mode", novatel_interface_modes, SUMMARY),
    ENUM32("transmit_mode", "Transmit mode", novatel_interface_modes, SUMMARY),
    OPTIONAL_TAIL,
    ENUM32("responses", "Responses", span_off_on, SUMMARY),
    END,
};

static const value_string align_ports[] = {
    { 0, "NO_PORT" }, { 1, "COM1" },  { 2, "COM2" },  { 3, "COM3" },  { 19, "COM4" },  { 31, "COM5" },
    { 32, "COM6" },   { 34, "COM7" }, { 35, "COM8" }, { 36, "COM9" }, { 37, "COM10" }, { 0, NULL },
};

static const layout_row dualantennaportconfig[] = {
    ENUM32("port", "Port to the ALIGN rover", align_ports, SUMMARY),
    END,
};

static const value_string enclosure_ports[] = { { 0, "COM3" }, { 1, "USB" }, { 0, NULL } };

static const layout_row enclosurecomselect[] = {
    ENUM32("port", "Port on the AUX connector", enclosure_ports, SUMMARY),
    END,
};

static const value_string talkers[] = { { 0, "GP" }, { 1, "AUTO" }, { 0, NULL } };

static const layout_row nmeatalker[] = {
    ENUM32("talker", "Talker", talkers, SUMMARY),
    END,
};

const novatel_message span_port_messages[] = {
    { 3, "INTERFACEMODE", "Say what a port receives and sends", interfacemode, .size = 16 },
    { 1356, "DUALANTENNAPORTCONFIG", "Choose the port for dual antenna data", dualantennaportconfig, .size = 4 },
    { 1536, "ENCLOSURECOMSELECT", "Choose a SPAN-IGM's auxiliary port", enclosurecomselect, .size = 4 },
    { 861, "NMEATALKER", "Choose the talker of NMEA sentences", nmeatalker, .size = 4 },
    { 0 },
};
