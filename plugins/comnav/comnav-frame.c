/* Finds what a ComNav board sends outside NovAtel's framing: AGRIC, and the replies to commands.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/comnav/comnav-frame.h"

#include "epan-ext/framing/bytes.h"
#include "epan-ext/framing/characters.h"
#include "epan-ext/framing/decimal.h"
#include "plugins/novatel/novatel-frame.h"

#define LONGEST_REPLY 200

static const frame_match no_frame = { .verdict = FRAME_NONE };

/* True if the input agrees with `start` as far as both go. */
static bool may_start_with(const frame_input *input, const char *start)
{
    size_t length = strlen(start);
    return memcmp(input->bytes, start, input->size < length ? input->size : length) == 0;
}

static size_t at_most(size_t size, size_t limit)
{
    return size < limit ? size : limit;
}

size_t comnav_printable_length(const uint8_t *bytes, size_t size, uint8_t stop)
{
    size_t length = 0;
    while (length < size && bytes[length] >= ' ' && bytes[length] <= '~' && bytes[length] != stop) {
        length++;
    }
    return length;
}

/* AGRIC */

/* The sync bytes, the idle time, and the ID 11276. Other vendors send other logs after the same sync bytes. */
#define BINARY_SYNC "\xAA\x44\xB5"
#define ID_OFFSET 4
#define AGRIC_ID 11276
#define LENGTH_OFFSET 6
#define ASCII_START "#AGRICA,"

uint32_t comnav_agric_crc(const uint8_t *bytes, size_t size, int form, size_t *offset)
{
    if (form == COMNAV_AGRIC_BINARY) {
        *offset = size - AGRIC_CRC_SIZE;
        return novatel_crc(0, bytes, *offset);
    }
    size_t star = comnav_printable_length(bytes, size, '*');
    *offset = star + 1;
    return novatel_crc(0, bytes + 1, star - 1);
}

static frame_match judge_agric(const frame_input *input, size_t length, int form, uint64_t sent_crc)
{
    size_t offset = 0;
    bool intact = comnav_agric_crc(input->bytes, length, form, &offset) == sent_crc;
    return (frame_match){ intact ? FRAME_INTACT : FRAME_DAMAGED, length, form, .convincing = true };
}

static frame_match recognise_binary_agric(const frame_input *input)
{
    if (!may_start_with(input, BINARY_SYNC)) {
        return no_frame;
    }
    if (input->size < LENGTH_OFFSET + 2) {
        return (frame_match){ .verdict = FRAME_PARTIAL };
    }
    size_t length = AGRIC_HEADER_SIZE + read_le16(input->bytes + LENGTH_OFFSET) + AGRIC_CRC_SIZE;
    if (read_le16(input->bytes + ID_OFFSET) != AGRIC_ID || length > COMNAV_LARGEST_FRAME) {
        return no_frame;
    }
    if (input->size < length) {
        return (frame_match){ .verdict = FRAME_PARTIAL, .convincing = true };
    }
    return judge_agric(input, length, COMNAV_AGRIC_BINARY, read_le32(input->bytes + length - AGRIC_CRC_SIZE));
}

static frame_match recognise_ascii_agric(const frame_input *input)
{
    if (!may_start_with(input, ASCII_START)) {
        return no_frame;
    }
    size_t longest = COMNAV_LARGEST_FRAME - strlen("*12345678\r\r\n");
    size_t star = comnav_printable_length(input->bytes, at_most(input->size, longest), '*');
    if (star < input->size && input->bytes[star] != '*') {
        return (frame_match){ FRAME_NONE, .length = star };
    }
    size_t end = star + 1 + AGRIC_CRC_DIGITS;
    if (input->size < end) {
        return (frame_match){ FRAME_PARTIAL, .length = star, .convincing = star >= strlen(ASCII_START) };
    }
    uint64_t sent_crc = 0;
    if (!parse_hex(input->bytes + star + 1, AGRIC_CRC_DIGITS, &sent_crc)) {
        return (frame_match){ FRAME_NONE, .length = star };
    }
    return judge_agric(input, skip_line_end(input, end), COMNAV_AGRIC_ASCII, sent_crc);
}

/* Replies */

typedef struct {
    const char *start;
    int form;
    bool whole_line;
    bool convincing; /* anyone's line may start with "Error!" */
} reply_kind;

static const reply_kind reply_kinds[] = {
    { "OK!", COMNAV_OK, .whole_line = true, .convincing = true },
    { COMNAV_ERROR_START " Invalid key word!", COMNAV_ERROR, .convincing = true },
    { COMNAV_ERROR_START, COMNAV_ERROR, .convincing = false },
    { COMNAV_ACCEPTANCE_START, COMNAV_ACCEPTANCE, .convincing = true },
    { COMNAV_PROJECTION_START, COMNAV_PROJECTION, .convincing = true },
};

static frame_match recognise_reply(const frame_input *input, const reply_kind *kind)
{
    size_t shortest = strlen(kind->start);
    size_t longest = kind->whole_line ? shortest : LONGEST_REPLY;
    size_t text = comnav_printable_length(input->bytes, at_most(input->size, longest), '\0');
    size_t length = skip_line_end(input, text);
    bool ends = length > text || (text == input->size && input->at_end && text >= shortest);
    if (!ends && text < input->size) {
        return (frame_match){ FRAME_NONE, .length = text };
    }
    return (frame_match){ ends ? FRAME_UNCHECKED : FRAME_PARTIAL, length, kind->form,
                          .convincing = kind->convincing && text >= shortest };
}

static frame_match recognise(const frame_input *input)
{
    if (input->bytes[0] == (uint8_t)BINARY_SYNC[0]) {
        return recognise_binary_agric(input);
    }
    if (input->bytes[0] == (uint8_t)ASCII_START[0]) {
        return recognise_ascii_agric(input);
    }
    for (size_t i = 0; input->at_line_start && i < sizeof reply_kinds / sizeof reply_kinds[0]; i++) {
        if (may_start_with(input, reply_kinds[i].start)) {
            return recognise_reply(input, &reply_kinds[i]);
        }
    }
    return no_frame;
}

/* AGRIC's clock */

typedef struct {
    bool gps;   /* else BeiDou time */
    bool known; /* the board has found the time */
    uint64_t week;
    uint64_t milliseconds;
    uint64_t leap_seconds;
} agric_clock;

#define TIME_STATUS_UNKNOWN 20

static agric_clock read_binary_clock(const uint8_t *header)
{
    return (agric_clock){ .gps = header[8] == 0,
                          .known = header[9] != TIME_STATUS_UNKNOWN,
                          .week = read_le16(header + 10),
                          .milliseconds = read_le32(header + 12),
                          .leap_seconds = header[21] };
}

/* Moves `field` on to the next of an ASCII header, and returns its length. */
static size_t next_field(const uint8_t **field, size_t length, const uint8_t *end)
{
    *field += at_most(length + 1, (size_t)(end - *field));
    return comnav_printable_length(*field, (size_t)(end - *field), ',');
}

static agric_clock read_ascii_clock(const uint8_t *bytes, size_t size)
{
    enum {
        NAME,
        IDLE_TIME,
        REFERENCE,
        STATUS,
        WEEK,
        MILLISECONDS,
        SPARE,
        VERSION,
        LEAP_SECONDS,
        FIELD_COUNT
    };
    const uint8_t *fields[FIELD_COUNT] = { bytes };
    size_t lengths[FIELD_COUNT] = { strlen(ASCII_START) - 1 };
    for (size_t i = IDLE_TIME; i < FIELD_COUNT; i++) {
        fields[i] = fields[i - 1];
        lengths[i] = next_field(&fields[i], lengths[i - 1], bytes + size);
    }
    agric_clock clock = { .gps = lengths[REFERENCE] > 0 && fields[REFERENCE][0] == 'G' };
    clock.known = lengths[STATUS] > 0 && fields[STATUS][0] != 'U' &&
                  parse_unsigned(fields[WEEK], lengths[WEEK], &clock.week) &&
                  parse_unsigned(fields[MILLISECONDS], lengths[MILLISECONDS], &clock.milliseconds) &&
                  parse_unsigned(fields[LEAP_SECONDS], lengths[LEAP_SECONDS], &clock.leap_seconds);
    return clock;
}

static bool read_time(const uint8_t *bytes, size_t size, int form, clock_memory *memory, device_time *time)
{
    (void)memory;
    if (form != COMNAV_AGRIC_BINARY && form != COMNAV_AGRIC_ASCII) {
        return false;
    }
    agric_clock clock = form == COMNAV_AGRIC_BINARY ? read_binary_clock(bytes) : read_ascii_clock(bytes, size);
    if (!clock.known || clock.week == 0 || clock.week > UINT16_MAX || clock.leap_seconds > UINT8_MAX ||
        clock.milliseconds >= 1000 * (uint64_t)SECONDS_PER_WEEK) {
        return false;
    }
    /* The manual leaves open which week and second go with BeiDou time, so that serves for intervals only. */
    *time = (device_time){ .seconds = (double)clock.milliseconds / 1000,
                           .scale = clock.gps ? TIME_SCALE_GPS : TIME_SCALE_FREE,
                           .period = SECONDS_PER_WEEK,
                           .cycle = (int32_t)clock.week,
                           .has_cycle = true,
                           .leap_seconds = (int32_t)clock.leap_seconds,
                           .has_leap_seconds = clock.gps && clock.leap_seconds > 0 };
    return true;
}

const frame_recogniser comnav_recogniser = {
    .protocol = "comnav",
    .first_bytes = "\xAA#OECP",
    .sync_bytes = "\xAA#",
    .recognise = recognise,
    .read_time = read_time,
    .log_extension = "cnb",
};
