/* The NovAtel recogniser: its binary frames and its CRC.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/framing/bytes.h"
#include "plugins/novatel/novatel-frame-parts.h"

#define SYNC_FIRST 0xAA
#define SYNC_SECOND 0x44
#define SYNC_LONG 0x12
#define SYNC_SHORT 0x13
#define LENGTH_END 10 /* both headers have given the ID and the length by here */
#define BELIEVABLE_WEEKS 4096
#define CONTAINER_SIZE_LIMIT 1024

/* The CRC is linear, so a byte's entry is the sum of its bits' entries. */
#define CRC_BIT(byte, bit, entry) (((byte) >> (bit)&1) * (entry))
#define CRC_1(n)                                                                            \
    (CRC_BIT(n, 0, 0x77073096U) ^ CRC_BIT(n, 1, 0xEE0E612CU) ^ CRC_BIT(n, 2, 0x076DC419U) ^ \
     CRC_BIT(n, 3, 0x0EDB8832U) ^ CRC_BIT(n, 4, 0x1DB71064U) ^ CRC_BIT(n, 5, 0x3B6E20C8U) ^ \
     CRC_BIT(n, 6, 0x76DC4190U) ^ CRC_BIT(n, 7, 0xEDB88320U))
#define CRC_4(n) CRC_1(n), CRC_1((n) + 1), CRC_1((n) + 2), CRC_1((n) + 3)
#define CRC_16(n) CRC_4(n), CRC_4((n) + 4), CRC_4((n) + 8), CRC_4((n) + 12)
#define CRC_64(n) CRC_16(n), CRC_16((n) + 16), CRC_16((n) + 32), CRC_16((n) + 48)

static const uint32_t crc_table[256] = { CRC_64(0), CRC_64(64), CRC_64(128), CRC_64(192) };

uint32_t novatel_crc(uint32_t crc, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        crc = crc_table[(crc ^ bytes[i]) & 0xFF] ^ crc >> 8;
    }
    return crc;
}

/* SEND, SENDHEX, RXCONFIG and the pass-through logs. */
static bool holds_other_frames(uint16_t id)
{
    static const uint16_t ids[] = {
        177,  178,  128,  233,  234,  235,  405,  406,  607,  608,  609,  690,  795,  1209,
        1250, 1251, 1252, 1253, 1254, 1255, 1342, 1384, 1576, 1577, 1701, 1702, 1703, 1704
    };
    for (size_t i = 0; i < sizeof ids / sizeof ids[0]; i++) {
        if (ids[i] == id) {
            return true;
        }
    }
    return false;
}

/* Three sync bytes alone turn up once in 16 MB of noise, so the time must make sense too. */
static bool is_believable_short_header(const frame_input *input)
{
    return input->size >= NOVATEL_SHORT_HEADER_SIZE && read_le16(input->bytes + 6) < BELIEVABLE_WEEKS &&
           read_le32(input->bytes + 8) <= SECONDS_PER_WEEK * 1000U;
}

static frame_match recognise_binary(const frame_input *input)
{
    const uint8_t *bytes = input->bytes;
    frame_match match = { .verdict = FRAME_NONE };
    if ((input->size > 1 && bytes[1] != SYNC_SECOND) ||
        (input->size > 2 && bytes[2] != SYNC_LONG && bytes[2] != SYNC_SHORT) ||
        (input->size > 3 && bytes[2] == SYNC_LONG && bytes[3] < NOVATEL_LONG_HEADER_SIZE)) {
        return match;
    }
    match.verdict = FRAME_PARTIAL;
    if (input->size <= 3) {
        return match;
    }
    bool is_long = bytes[2] == SYNC_LONG;
    match.form = is_long ? NOVATEL_LONG_BINARY : NOVATEL_SHORT_BINARY;
    match.convincing = is_long ? bytes[3] == NOVATEL_LONG_HEADER_SIZE : is_believable_short_header(input);
    if (input->size < LENGTH_END) {
        return match;
    }

    size_t length = bytes[3] + (size_t)(is_long ? read_le16(bytes + 8) : NOVATEL_SHORT_HEADER_SIZE) + NOVATEL_CRC_SIZE;
    match.container = is_long && length <= CONTAINER_SIZE_LIMIT && holds_other_frames(read_le16(bytes + 4));
    if (input->size < length) {
        return match;
    }
    match.length = length;
    if (novatel_crc(0, bytes, length) == 0) {
        match.verdict = FRAME_INTACT;
        match.convincing = true;
    } else {
        match.verdict = match.convincing || input->follows_own ? FRAME_DAMAGED : FRAME_NONE;
    }
    return match;
}

static frame_match recognise(const frame_input *input)
{
    switch (input->bytes[0]) {
    case SYNC_FIRST:
        return recognise_binary(input);
    case '#':
    case '%':
        return novatel_recognise_ascii(input);
    case '<':
        return novatel_recognise_abbreviated(input);
    case '[':
        return novatel_recognise_prompt(input);
    default:
        return input->at_line_start ? novatel_recognise_command(input) : (frame_match){ .verdict = FRAME_NONE };
    }
}

const frame_recogniser novatel_recogniser = {
    .protocol = "novatel",
    .first_bytes = "\xAA#%<[ABCDEFGHIJLMNOPQRSTUVWabcdefghijlmnopqrstuvw",
    .sync_bytes = "\xAA#%",
    .recognise = recognise,
    .read_time = novatel_read_time,
    .log_extension = "gps",
};
