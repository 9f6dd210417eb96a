/* The Applanix recogniser: delimiters, byte count and checksum.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/applanix/applanix-frame.h"

#include "epan-ext/framing/bytes.h"
#include "plugins/applanix/applanix-frame-clock.h"

enum {
    DELIMITER_SIZE = 4,
    BYTE_COUNT_OFFSET = 6,
    FOOTERLESS_GROUP = 20015,
    /* Beyond any frame that a unit is known to send, and below what two printable characters spell. */
    LARGEST_USUAL_FRAME = 0x2000,
    LARGEST_PASS_THROUGH_FRAME = 264
};

static size_t stated_length(const uint8_t *bytes)
{
    return APPLANIX_PREFIX_SIZE + (size_t)read_le16(bytes + BYTE_COUNT_OFFSET);
}

static bool begins_like(const uint8_t *bytes, size_t size, const char *delimiter)
{
    return size >= DELIMITER_SIZE ? memcmp(bytes, delimiter, DELIMITER_SIZE) == 0 : memcmp(bytes, delimiter, size) == 0;
}

/* A last odd byte counts as a word's low half. */
static uint16_t sum_words(const uint8_t *bytes, size_t size)
{
    uint32_t sum = size % 2 ? bytes[size - 1] : 0;
    for (size_t at = 0; at + 1 < size; at += 2) {
        sum += read_le16(bytes + at);
    }
    return (uint16_t)sum;
}

static uint16_t swap_bytes(uint16_t word)
{
    return (uint16_t)(word << 8 | word >> 8);
}

uint16_t applanix_expected_checksum(const uint8_t *bytes, size_t size)
{
    const uint8_t *footer = bytes + size - APPLANIX_FOOTER_SIZE;
    uint16_t before = sum_words(bytes, size - APPLANIX_FOOTER_SIZE);
    uint16_t delimiter = read_le16(footer + 2);
    uint16_t aligned = (uint16_t)(0U - before - delimiter);
    if (size % 2 == 0) {
        return aligned;
    }

    /* Two byte counts in the ICDs are odd, and none says how such a frame is summed. The footer may be summed as two
     * words, or straddle words with its last byte left out or counted alone. */
    uint16_t sent = read_le16(footer);
    uint16_t without_last_byte = swap_bytes((uint16_t)(0U - before - (footer[2] << 8)));
    uint16_t with_last_byte = swap_bytes((uint16_t)(0U - before - swap_bytes(delimiter)));
    return sent == aligned || sent == without_last_byte ? sent : with_last_byte;
}

bool applanix_has_end_delimiter(const uint8_t *bytes, size_t size)
{
    return bytes[size - 2] == '$' && bytes[size - 1] == '#';
}

/* Where a raw stream's group states the length of the data that follows; 0 for any other group. */
static size_t stream_length_offset(unsigned id)
{
    if (id == 112) {
        return APPLANIX_GROUP_HEADER_SIZE;
    }
    if (id == 23 || id == 24 || id == 10001 || (id >= 10007 && id <= 10012)) {
        return APPLANIX_GROUP_HEADER_SIZE + 6;
    }
    return 0;
}

bool applanix_carries_stream(const uint8_t *bytes, size_t size)
{
    size_t at = stream_length_offset(read_le16(bytes + APPLANIX_ID_OFFSET));
    if (at == 0 || size < at + 2) {
        return false;
    }
    size_t unpadded = at + 2 + read_le16(bytes + at) + APPLANIX_FOOTER_SIZE;
    size_t length = stated_length(bytes);
    return length >= unpadded && length - unpadded <= APPLANIX_LARGEST_PAD;
}

/* What passes to and from a camera or sensor is often NMEA. */
static bool passes_data_through(bool group, unsigned id, size_t length)
{
    return length <= LARGEST_PASS_THROUGH_FRAME && (group ? id >= 10204 && id <= 10207 : id >= 220 && id <= 222);
}

/* Without its footer the group's byte count may be too large, so the next frame's start ends it. */
static size_t footerless_length(const uint8_t *bytes, size_t length)
{
    for (size_t at = APPLANIX_PREFIX_SIZE; at + DELIMITER_SIZE <= length; at++) {
        if (begins_like(bytes + at, DELIMITER_SIZE, "$GRP") || begins_like(bytes + at, DELIMITER_SIZE, "$MSG")) {
            return at;
        }
    }
    return length;
}

static frame_match recognise(const frame_input *input)
{
    const uint8_t *bytes = input->bytes;
    bool group = begins_like(bytes, input->size, "$GRP");
    if (!group && !begins_like(bytes, input->size, "$MSG")) {
        return (frame_match){ .verdict = FRAME_NONE };
    }
    frame_match match = { .verdict = FRAME_PARTIAL, .form = group ? APPLANIX_GROUP : APPLANIX_MESSAGE };
    if (input->size < APPLANIX_PREFIX_SIZE) {
        match.convincing = input->size >= DELIMITER_SIZE;
        return match;
    }

    unsigned id = read_le16(bytes + APPLANIX_ID_OFFSET);
    size_t length = stated_length(bytes);
    size_t header_size = group ? APPLANIX_GROUP_HEADER_SIZE : APPLANIX_MESSAGE_HEADER_SIZE;
    if (length < header_size + APPLANIX_FOOTER_SIZE) {
        return (frame_match){ .verdict = FRAME_NONE };
    }
    match.container = (group && applanix_carries_stream(bytes, input->size)) || passes_data_through(group, id, length);
    match.convincing = match.container || length <= LARGEST_USUAL_FRAME;

    bool may_lack_footer = group && id == FOOTERLESS_GROUP && match.convincing;
    if (input->size < length) {
        bool ends_here = input->at_end || input->size == input->datagram_size;
        if (may_lack_footer && ends_here && input->size == length - APPLANIX_FOOTER_SIZE) {
            match.verdict = FRAME_UNCHECKED;
            match.form = APPLANIX_GROUP_WITHOUT_FOOTER;
            match.length = input->size;
        }
        return match;
    }

    match.length = length;
    if (applanix_has_end_delimiter(bytes, length)) {
        bool verified = read_le16(bytes + length - APPLANIX_FOOTER_SIZE) == applanix_expected_checksum(bytes, length);
        match.verdict = verified ? FRAME_INTACT : FRAME_DAMAGED;
    } else if (may_lack_footer) {
        match.verdict = FRAME_UNCHECKED;
        match.form = APPLANIX_GROUP_WITHOUT_FOOTER;
        match.length = footerless_length(bytes, length);
    } else if (match.convincing) {
        match.verdict = FRAME_DAMAGED;
    } else {
        return (frame_match){ .verdict = FRAME_NONE };
    }
    return match;
}

static bool read_time(const uint8_t *bytes, size_t size, int form, clock_memory *memory, device_time *time)
{
    return form == APPLANIX_GROUP && !applanix_is_delayed_group(read_le16(bytes + APPLANIX_ID_OFFSET)) &&
           applanix_group_time(bytes, size, memory, time);
}

const frame_recogniser applanix_recogniser = {
    .protocol = "applanix",
    .first_bytes = "$",
    .recognise = recognise,
    .read_time = read_time,
    .log_extension = "000",
};
