/* COMCONFIG, the settings of the serial ports.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/common.h"
#include "plugins/novatel/gnss/logs.h"

const value_string novatel_interface_modes[] = {
    { 0, "NONE" },        { 1, "NOVATEL" }, { 2, "RTCM" },
    { 3, "RTCA" },        { 4, "CMR" },     { 7, "IMU" },
    { 8, "RTCMNOCR" },    { 14, "RTCMV3" }, { 15, "NOVATELBINARY" },
    { 19, "IMARIMU" },    { 23, "KVHIMU" }, { 28, "LITEFIMU" },
    { 41, "KVH1750IMU" }, { 0, NULL },
};

const value_string comnav_ports[] = {
    { 1, "COM1" }, { 2, "COM2" }, { 3, "COM3" }, { 4, "COM4" }, { 5, "COM5" }, { 0, NULL },
};

static const value_string parities[] = { { 0, "N" }, { 1, "E" }, { 2, "O" }, { 0, NULL } };
static const value_string handshakes[] = { { 0, "N" }, { 1, "XON" }, { 2, "CTS" }, { 0, NULL } };
static const value_string switches[] = { { 0, "OFF" }, { 1, "ON" }, { 0, NULL } };

/* ComNav's text leaves out the count, and each port's last field. */
static bool is_comnav_text(const layout_walk *walk)
{
    return is_comnav(walk) && in_text(walk);
}

static bool is_complete(const layout_walk *walk)
{
    return !is_comnav_text(walk);
}

static const layout_row port_settings[] = {
    ENUM32("port", "Port", novatel_physical_ports, SUMMARY, .when = is_novatel),
    ENUM32("port", "Port", comnav_ports, SUMMARY, .when = is_comnav),
    U32("baud_rate", "Baud rate", SUMMARY),
    ENUM32("parity", "Parity", parities),
    U32("data_bits", "Data bits"),
    U32("stop_bits", "Stop bits"),
    ENUM32("handshake", "Handshake", handshakes),
    ENUM32("echo", "Echo", switches),
    ENUM32("break_detection", "Break detection", switches),
    /* ComNav's manual does not number its modes. */
    ENUM32("receive_mode", "Receive mode", novatel_interface_modes, .when = is_novatel),
    U32("receive_mode", "Receive mode", .when = is_comnav),
    ENUM32("transmit_mode", "Transmit mode", novatel_interface_modes, .when = is_novatel),
    U32("transmit_mode", "Transmit mode", .when = is_comnav),
    ENUM32("responses", "Responses", switches, .when = is_complete),
    END,
};

static const layout_row comconfig[] = {
    COUNT32("port_count", "Ports", .when = is_complete),
    RECORDS("entry", "Serial port", port_settings, .when = is_complete),
    GROUP("entry", "Serial port", port_settings, TO_END, .flat = true, .when = is_comnav_text),
    END,
};

const novatel_message novatel_serial_port_logs[] = {
    { 317, "COMCONFIG", "Serial port settings", comconfig, .size = 4, .cadence = NAV_ON_EVENT },
    { 0 },
};
