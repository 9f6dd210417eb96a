/* Reads the header of a NovAtel frame in any encoding, and finds its body and CRC.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/framing/bytes.h"
#include "epan-ext/framing/decimal.h"
#include "plugins/novatel/novatel-frame-parts.h"

#define TYPE_SOURCE_MASK 0x1F
#define TYPE_RESPONSE 0x80
#define PORT_THISPORT 0xC0
#define TIME_APPROXIMATE 60
#define TIME_COARSE 100
#define TIME_FINESTEERING 180
#define TIME_SATTIME 200

static void read_binary(const uint8_t *bytes, size_t size, bool is_long, novatel_header *header)
{
    header->end = header->body_offset = is_long ? bytes[3] : NOVATEL_SHORT_HEADER_SIZE;
    header->body_size = size - header->body_offset - NOVATEL_CRC_SIZE;
    header->crc_size = NOVATEL_CRC_SIZE;
    header->crc = read_le32(bytes + size - NOVATEL_CRC_SIZE);
    header->id = read_le16(bytes + 4);
    header->week = read_le16(bytes + (is_long ? 14 : 6));
    header->seconds = read_le32(bytes + (is_long ? 16 : 8)) / 1000.0;
    if (!is_long) {
        return;
    }
    header->type = bytes[6];
    header->source = bytes[6] & TYPE_SOURCE_MASK;
    header->is_response = (bytes[6] & TYPE_RESPONSE) != 0;
    header->from_this_port = bytes[7] == PORT_THISPORT;
    header->idle_time = bytes[12] / 2.0;
    if (bytes[13] == TIME_SATTIME) {
        header->time_kind = NOVATEL_TIME_OF_SATELLITE;
    } else if (bytes[13] < TIME_APPROXIMATE || bytes[13] > TIME_FINESTEERING) {
        header->time_kind = NOVATEL_TIME_UNKNOWN;
    }
    header->time_is_coarse = bytes[13] <= TIME_COARSE;
    header->receiver_status = read_le32(bytes + 20);
    header->definition_crc = read_le16(bytes + 24);
    header->software_build = read_le16(bytes + 26);
}

/* The words of a text header, one after the other. */
typedef struct {
    const uint8_t *next;
    const uint8_t *end;
    const uint8_t *word;
    size_t length;
} word_reader;

static void next_word(word_reader *reader)
{
    while (reader->next < reader->end && *reader->next == ' ') {
        reader->next++;
    }
    reader->word = reader->next;
    while (reader->next < reader->end && *reader->next != ' ' && *reader->next != ',') {
        reader->next++;
    }
    reader->length = (size_t)(reader->next - reader->word);
    reader->next += reader->next < reader->end;
}

static bool word_is(const word_reader *reader, const char *capitals)
{
    return reader->length == strlen(capitals) && starts_with(reader->word, reader->length, capitals);
}

static uint32_t next_integer(word_reader *reader, bool (*parse)(const uint8_t *, size_t, uint64_t *))
{
    uint64_t value;
    next_word(reader);
    return parse(reader->word, reader->length, &value) && value <= UINT32_MAX ? (uint32_t)value : 0;
}

/* -1 if it is no number. */
static double next_decimal(word_reader *reader)
{
    double value;
    next_word(reader);
    return parse_decimal(reader->word, reader->length, &value) ? value : -1;
}

size_t novatel_split_source(const uint8_t *name, size_t length, uint8_t *source)
{
    size_t digits = 0;
    while (digits < 2 && digits < length && is_digit(name[length - 1 - digits])) {
        digits++;
    }
    uint64_t number;
    *source = 0;
    if (length < digits + 2 || name[length - 1 - digits] != '_' ||
        !parse_unsigned(name + length - digits, digits, &number) || number > TYPE_SOURCE_MASK) {
        return length;
    }
    *source = (uint8_t)number;
    return length - digits - 1;
}

static void read_words(const uint8_t *bytes, bool is_long, novatel_header *header)
{
    word_reader reader = { .next = bytes + 1, .end = bytes + header->end };
    next_word(&reader);
    header->name_offset = (size_t)(reader.word - bytes);
    header->name_length = novatel_split_source(reader.word, reader.length, &header->source);
    if (is_long) {
        next_word(&reader);
        header->from_this_port = word_is(&reader, "THISPORT");
        next_word(&reader); /* the sequence number */
        header->idle_time = next_decimal(&reader);
        next_word(&reader);
        header->time_is_coarse =
            word_is(&reader, "APPROXIMATE") || word_is(&reader, "COARSEADJUSTING") || word_is(&reader, "COARSE");
        if (word_is(&reader, "SATTIME")) {
            header->time_kind = NOVATEL_TIME_OF_SATELLITE;
        } else if (word_is(&reader, "UNKNOWN")) {
            header->time_kind = NOVATEL_TIME_UNKNOWN;
        }
    }
    header->week = next_integer(&reader, parse_unsigned);
    header->seconds = next_decimal(&reader);
    header->receiver_status = next_integer(&reader, parse_hex);
    header->definition_crc = next_integer(&reader, parse_hex);
    header->software_build = next_integer(&reader, parse_unsigned);
}

bool novatel_read_text_crc(const uint8_t *text, size_t length, uint32_t *crc)
{
    uint64_t value;
    if (length <= NOVATEL_CRC_DIGITS || text[0] != '*' || !parse_hex(text + 1, NOVATEL_CRC_DIGITS, &value)) {
        return false;
    }
    *crc = (uint32_t)value;
    return true;
}

size_t novatel_without_line_end(const uint8_t *bytes, size_t size)
{
    size -= size > 1 && bytes[size - 1] == '\0' && is_line_end(bytes[size - 2]);
    while (size > 0 && is_line_end(bytes[size - 1])) {
        size--;
    }
    return size;
}

/* A line that is cut inside its CRC has fewer digits, which are no part of its last field. */
static size_t text_crc_size(const uint8_t *bytes, size_t size)
{
    for (size_t length = 1; length <= 1 + NOVATEL_CRC_DIGITS && length < size; length++) {
        uint8_t character = upper_case(bytes[size - length]);
        if (character == '*') {
            return length;
        }
        if (!is_digit(character) && (character < 'A' || character > 'F')) {
            break;
        }
    }
    return 0;
}

static void read_text(const uint8_t *bytes, size_t size, novatel_form form, novatel_header *header)
{
    bool is_ascii = form == NOVATEL_LONG_ASCII || form == NOVATEL_SHORT_ASCII;
    size = novatel_without_line_end(bytes, size);
    header->crc_size = is_ascii ? text_crc_size(bytes, size) : 0;
    size -= header->crc_size;
    novatel_read_text_crc(bytes + size, header->crc_size, &header->crc);

    header->end = 1;
    while (header->end < size && bytes[header->end] != ';' && !is_line_end(bytes[header->end])) {
        header->end++;
    }
    header->body_offset = header->end + (header->end < size);
    header->body_size = size - header->body_offset;
    read_words(bytes, form == NOVATEL_LONG_ASCII || form == NOVATEL_LONG_ABBREVIATED, header);

    uint8_t letter = upper_case(bytes[header->name_offset + header->name_length - 1]);
    if (is_ascii && header->name_length > 1 && (letter == 'A' || letter == 'R')) {
        header->is_response = letter == 'R';
        header->name_length--;
    }
}

void novatel_read_header(const uint8_t *bytes, size_t size, novatel_form form, novatel_header *header)
{
    *header = (novatel_header){ .time_kind = NOVATEL_TIME_OF_RECEIVER };
    if (form == NOVATEL_LONG_BINARY || form == NOVATEL_SHORT_BINARY) {
        read_binary(bytes, size, form == NOVATEL_LONG_BINARY, header);
    } else {
        read_text(bytes, size, form, header);
    }
    if (header->week == 0 || header->week > UINT16_MAX || header->seconds < 0 || header->seconds > SECONDS_PER_WEEK) {
        header->time_kind = NOVATEL_TIME_UNKNOWN;
    }
}
