/* Navigation messages as the satellites send them: BeiDou subframes, SBAS frames and Galileo HAS pages.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/framing/bytes.h"
#include "plugins/comnav/messages.h"

void comnav_run_bit_packed(layout_walk *walk, const layout *rows)
{
    walk->encoding = LAYOUT_MSB_BITS;
    layout_run(walk, rows);
}

/* A string of bits that need not start or end with a byte: (width, name, label, options) */
#define BIT_STRING(width, ...) ROW(ROW_BYTES, width, __VA_ARGS__)

/* The satellite's own CRC-24Q, which ends at the walk's position, over the `covered` bits before it. */
#define CRC_BITS 24
#define CRC_POLYNOMIAL 0x1864CFBU

static bool check_broadcast_crc(const layout_walk *walk, size_t covered, layout_value *value)
{
    uint32_t remainder = 0;
    for (size_t bit = walk->position - CRC_BITS - covered; bit < walk->position; bit++) {
        remainder = remainder << 1 | (uint32_t)read_bits_msb_first(walk->bytes, bit, 1);
        remainder ^= remainder >> CRC_BITS ? CRC_POLYNOMIAL : 0;
    }
    value->number = remainder == 0;
    return true;
}

#define BROADCAST_CRC(check)                            \
    UBITS(CRC_BITS, "crc", "The satellite's CRC", HEX), \
        DERIVED_BOOLEAN("crc_correct", "The satellite's CRC is correct", check)

/* BeiDou */

#define SUBFRAME_WORDS "Ten words of 30 bits, each in the low bits of four bytes, most significant byte first"

static const layout_row almanac_page[] = {
    U16("sv_id", "SV ID", SUMMARY),
    BYTES(40, "data", "Data", .about = SUBFRAME_WORDS),
    END,
};

static const layout_row bd2rawalm[] = {
    U32("week", "Week of the almanac"),
    U32("toa", "Reference time of the almanac", SECONDS),
    COUNT32("subframe_count", "Subframes", SUMMARY),
    RECORDS("subframe", "Subframe", almanac_page),
    END,
};

static const layout_row bd2rawephem[] = {
    PRN(32),
    SATELLITE(beidou_satellite),
    U32("week", "BeiDou week"),
    TOE(U32),
    BYTES(40, "subframe", "Subframe or page", .times = 10, .about = SUBFRAME_WORDS),
    END,
};

static const layout_row b2b_frame[] = {
    UBITS(6, "broadcast_prn", "PRN in the frame"),
    BOOLEAN(1, "ppp_unavailable", "PPP service unavailable"),
    RESERVED_BITS(5),
    BIT_STRING(972, "data", "Data"),
    END,
};

static const layout_row b2brawnavsubframe[] = {
    PRN(32),
    SATELLITE(beidou_satellite),
    CUSTOM(comnav_run_bit_packed, b2b_frame),
    END,
};

/* SBAS */

static bool sbas_satellite(const layout_walk *walk, layout_value *value)
{
    return name_satellite(walk, CONSTELLATION_SBAS, value);
}

static bool check_sbas_crc(const layout_walk *walk, layout_value *value)
{
    return check_broadcast_crc(walk, 8 + 6 + 212, value);
}

static void summarise_message_type(layout_walk *walk, const layout_value *type)
{
    frame_summarise(walk->frame, "type");
    frame_summarise_number(walk->frame, type->number, 0);
}

static const layout_row sbas_frame[] = {
    RESERVED_BITS(6),
    U8("preamble", "Preamble", HEX),
    UBITS(6, "message_type", "Message type", .then = summarise_message_type),
    BIT_STRING(212, "data", "Data"),
    BROADCAST_CRC(check_sbas_crc),
    RESERVED(1),
    END,
};

static const layout_row sbasrawframe[] = {
    S32("week", "GPS week"),   S32("seconds", "GPS time of week", SECONDS), PRN(8),
    SATELLITE(sbas_satellite), CUSTOM(comnav_run_bit_packed, sbas_frame),   END,
};

/* Galileo's high accuracy service */

static bool check_has_crc(const layout_walk *walk, layout_value *value)
{
    return check_broadcast_crc(walk, 14 + 448, value);
}

static const layout_row has_page[] = {
    UBITS(2, "availability", "Satellite availability"),
    RESERVED_BITS(14),
    BYTES(56, "page", "HAS page", .about = "A page that starts with af3bc3 is a dummy"),
    BROADCAST_CRC(check_has_crc),
    UBITS(6, "tail", "Tail"),
    RESERVED_BITS(18),
    END,
};

static const layout_row hasmess[] = { CUSTOM(comnav_run_bit_packed, has_page), END };

const novatel_message comnav_broadcast_logs[] = {
    { 412, "BD2RAWEPHEM", "Raw BeiDou-2 ephemeris", bd2rawephem, .size = 412, BROADCAST_DATA },
    { 741, "BD2RAWALM", "Raw BeiDou-2 almanac", bd2rawalm, .size = 12, BROADCAST_DATA },
    { 1697, "B2BRAWNAVSUBFRAME", "Raw BeiDou B2b frame", b2brawnavsubframe, .size = 4, BROADCAST_DATA },
    { 1797, "HASMESS", "Raw Galileo HAS page", hasmess, BROADCAST_DATA },
    { 2222, "SBASRAWFRAME", "Raw SBAS frame", sbasrawframe, .size = 9, BROADCAST_DATA },
    { 0 },
};
