/* The messages that set up the serial and Ethernet ports and choose their output.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/applanix/tables.h"

#include "epan-ext/framing/bytes.h"

enum {
    COM_PORT_SIZE = 8,
    LAST_COM_PORT = 10
};

static const layout_row ip_address[] = {
    IPV4("address", "IP address", PHRASE),
    IPV4("subnet_mask", "Subnet mask", SUMMARY),
    END,
};

/* Serial ports */

static const value_string port_inputs[] = {
    { 0, "No input" },
    { 1, "Auxiliary 1 GNSS" },
    { 2, "Auxiliary 2 GNSS" },
    { 3, "Gimbal" },
    { 4, "Base 1 GNSS" },
    { 5, "Base 2 GNSS" },
    { 6, "Camera" },
    { 7, "GNSS 1" },
    { 8, "GNSS 2" },
    { 9, "Ethernet" },
    { 10, "Laser range finder 1" },
    { 0, NULL },
};

static const value_string port_outputs[] = {
    { 0, "No output" },   { 1, "NMEA" },   { 2, "Real-time binary" }, { 3, "Gimbal" }, { 4, "Base 1 GNSS" },
    { 5, "Base 2 GNSS" }, { 6, "Camera" }, { 7, "GNSS 1" },           { 8, "GNSS 2" }, { 9, "Ethernet" },
    { 0, NULL },
};

/* The ports carry no numbers: they are those of the mask that follows them, in rising order. */
static bool derive_port_number(const layout_walk *walk, layout_value *value)
{
    ptrdiff_t to_mask = (ptrdiff_t)((walk->count - walk->index) * COM_PORT_SIZE);
    int low = layout_peek(walk, to_mask);
    int high = layout_peek(walk, to_mask + 1);
    if (low < 0 || high < 0) {
        return false;
    }
    unsigned mask = (unsigned)(high << 8 | low);
    size_t earlier = 0;
    for (unsigned number = 1; number <= LAST_COM_PORT; number++) {
        if ((mask >> number & 1) && earlier++ == walk->index) {
            value->number = number;
            return true;
        }
    }
    return false;
}

static const layout_row com_port[] = {
    DERIVED_UNSIGNED("number", "Number", derive_port_number, SUMMARY),
    INCLUDE(applanix_serial_settings),
    CODE16("input", "Input", port_inputs, SUMMARY),
    CODE16("output", "Output", port_outputs, SUMMARY),
    END,
};

#define COM(number) FLAG(number, "com" #number, "COM" #number)

static const layout_row port_mask[] = {
    COM(1), COM(2), COM(3), COM(4), COM(5), COM(6), COM(7), COM(8), COM(9), COM(10), END,
};

static const layout_row com_setup[] = {
    COUNT16("port_count", "COM ports"),
    GROUP("port", "COM port", com_port, COUNTED),
    FLAGS16("port_mask", "Port mask", port_mask, .about = "The ports that a request sets, or that the unit has"),
    END,
};

static const layout_row sentences[] = {
    FLAG(0, "gst", "GST"),
    FLAG(1, "gga", "GGA"),
    FLAG(2, "hdt", "HDT"),
    FLAG(3, "zda", "ZDA"),
    FLAG(4, "evt1", "EVT1"),
    FLAG(5, "evt2", "EVT2"),
    FLAG(6, "vtg", "VTG"),
    FLAG(7, "pashr", "PASHR"),
    FLAG(9, "prdid", "PRDID"),
    FLAG(13, "gga2", "GGA2", .about = "GGA synchronized to the PPS"),
    FLAG(14, "pps", "PPS"),
    FLAG(15, "ggk", "GGK"),
    FLAG(16, "rmc", "RMC"),
    FLAG(17, "paplevt1", "PAPLEVT1"),
    FLAG(18, "paplevt2", "PAPLEVT2"),
    FLAG(19, "paplposeo1", "PAPLPOSEO1"),
    FLAG(20, "paplposeo2", "PAPLPOSEO2"),
    END,
};

#define PORT_NUMBER UBYTE("number", "Number", SUMMARY)
#define SUPERSEDED .about = "Superseded by each port's own"

static const layout_row nmea_port[] = {
    PORT_NUMBER,
    FLAGS32("sentences", "Sentences", sentences),
    UBYTE("rate", "Rate", HERTZ, SUMMARY),
    END,
};

static const value_string talkers[] = { { 0, "IN" }, { 1, "GP" }, { 0, NULL } };

static const layout_row nmea_select[] = {
    RESERVED(3),
    USHORT("rate", "Rate", HERTZ, SUPERSEDED),
    FLAGS32("sentences", "Sentences", sentences, SUPERSEDED),
    CODE8("talker", "Talker", talkers),
    COUNT8("port_count", "COM ports"),
    GROUP("port", "COM port", nmea_port, COUNTED),
    END,
};

static const value_string binary_formats[] = {
    { 0, "Gimbal loopback" }, { 1, "RDR1" },     { 2, "PAST2" },  { 11, "ATT01" }, { 12, "POSATT" },
    { 13, "POSATT2" },        { 14, "POSATT3" }, { 15, "PAST1" }, { 16, "PPS" },   { 17, "TM1B" },
    { 18, "AZMNT" },          { 19, "PAV30" },   { 20, "TRP" },   { 0, NULL },
};

static const layout_row binary_port[] = {
    PORT_NUMBER,
    CODE32("format", "Binary format", binary_formats, SUMMARY),
    UBYTE("rate", "Rate", HERTZ, SUMMARY),
    END,
};

static const layout_row binary_select[] = {
    RESERVED(3),
    USHORT("rate", "Rate", HERTZ, SUPERSEDED),
    CODE16("format", "Binary format", binary_formats, SUPERSEDED),
    COUNT8("port_count", "COM ports"),
    GROUP("port", "COM port", binary_port, COUNTED),
    END,
};

static const value_string gimbal_types[] = {
    { 0, "GSM3000" },        { 1, "GIM 01" },        { 2, "GIM 02" }, { 3, "TAS" },     { 4, "Z/I" },
    { 5, "PAV30 or PAV80" }, { 6, "Azimuth mount" }, { 7, "PV Lab" }, { 8, "GSM4000" }, { 0, NULL },
};

static const value_string gimbal_rates[] = {
    { 0, "1 Hz" },  { 1, "2 Hz" },  { 2, "3 Hz" },  { 3, "5 Hz" }, { 4, "10 Hz" },
    { 5, "20 Hz" }, { 6, "25 Hz" }, { 7, "50 Hz" }, { 0, NULL },
};

static const layout_row gimbal_port[] = {
    PORT_NUMBER,
    CODE32("gimbal_type", "Gimbal type", gimbal_types, SUMMARY),
    CODE8("rate_index", "Rate", gimbal_rates, SUMMARY),
    END,
};

static const layout_row gimbal_select[] = {
    RESERVED(3),
    CODE16("rate_index", "Rate", gimbal_rates, SUPERSEDED),
    CODE16("gimbal_type", "Gimbal type", gimbal_types, SUPERSEDED),
    COUNT8("port_count", "COM ports"),
    GROUP("port", "COM port", gimbal_port, COUNTED),
    END,
};

/* Ethernet and logging ports */

static const layout_row group_list[] = {
    COUNT16("count", "Number of groups"),
    CODE16("id", "Group", applanix_group_titles, COUNTED),
    END,
};

/* By number, since the names of seventy groups fit no label. */
static void label_group_list(layout_walk *walk, const layout_value *list)
{
    if (!list->item && !walk->frame->wants_summary) {
        return;
    }
    wmem_strbuf_t *numbers = wmem_strbuf_new(walk->frame->pinfo->pool, "");
    for (int at = 2; at + 2 <= list->length && wmem_strbuf_get_len(numbers) < ITEM_LABEL_LENGTH; at += 2) {
        wmem_strbuf_append_printf(numbers, at == 2 ? "%u" : ", %u", read_le16(walk->bytes + list->offset + at));
    }
    const char *text = wmem_strbuf_get_len(numbers) ? wmem_strbuf_get_str(numbers) : "none";
    proto_item_append_text(list->item, ": %s", text);
    frame_summarisef(walk->frame, "groups (%s),", text);
}

#define GROUP_LIST GROUP("groups", "Groups", group_list, .then = label_group_list)

static const layout_row display_port[] = { GROUP_LIST, RESERVED(2), END };

static const layout_row data_port[] = {
    GROUP_LIST,
    USHORT("rate", "Output rate", HERTZ, SUMMARY),
    END,
};

static const value_string transports[] = { { 0, "TCP" }, { 1, "UDP unicast" }, { 2, "UDP broadcast" }, { 0, NULL } };

static const layout_row destination[] = {
    CODE8("protocol", "Protocol", transports, SUMMARY),
    IPV4("address", "UDP unicast address"),
    END,
};

static const layout_row real_time_port[] = { INCLUDE(data_port), INCLUDE(destination, IF_SENT), END };

static const value_string logging_commands[] = {
    { 0, "Stop logging" },
    { 1, "Start logging" },
    { 2, "Clear the logging media" },
    { 0, NULL },
};

static const layout_row logging_port[] = {
    INCLUDE(data_port),
    CODE8("autolog", "AutoLog", applanix_disabled_enabled),
    CODE8("control", "Logging control", logging_commands, SUMMARY),
    STRING(32, "filename_kernel", "Filename kernel"),
    RESERVED(32),
    END,
};

const applanix_kind applanix_port_messages[] = {
    { 32, "IP address", ip_address, .byte_count = 16, .pad = 2 },
    { 34, "COM port setup", com_setup, .byte_count = 12, .pad = 2 },
    { 35, "NMEA output select", nmea_select, .byte_count = 20, .pad = 3 },
    { 36, "Binary output select", binary_select, .byte_count = 16, .pad = 2 },
    { 51, "Display port control", display_port, .byte_count = 10, CHANGES_RATES },
    { 52, "Primary data port control", real_time_port, .byte_count = 15, CHANGES_RATES },
    { 53, "Logging port control", logging_port, .byte_count = 76, CHANGES_RATES },
    { 61, "Secondary data port control", data_port, .byte_count = 10, CHANGES_RATES },
    { 62, "Primary 2 data port control", real_time_port, .byte_count = 15, CHANGES_RATES },
    { 203, "FMS data port control", data_port, .byte_count = 10, CHANGES_RATES },
    { 210, "Gimbal output select", gimbal_select, .byte_count = 16, .pad = 2 },
    END_OF_KINDS,
};
