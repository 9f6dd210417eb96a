/* Finds NMEA sentences and TSS1 lines in a byte stream, and takes a sentence apart.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/nmea/nmea-frame.h"

#include <string.h>

#include "epan-ext/framing/characters.h"
#include "epan-ext/framing/decimal.h"
#include "plugins/nmea/nmea-frame-clock.h"

#define SHORTEST_ADDRESS 4
#define STANDARD_ADDRESS 5
#define CHECKSUM_DIGITS 2
/* Line noise spoils a byte or two. More than that is a binary frame after a sentence that broke off. */
#define MOST_UNPRINTABLE_BYTES 2

static bool starts_with(const uint8_t *bytes, size_t size, const char *prefix)
{
    size_t length = strlen(prefix);
    return size >= length && memcmp(bytes, prefix, length) == 0;
}

static size_t find_address_end(const uint8_t *bytes, size_t size)
{
    size_t end = 1;
    while (end < size && end <= NMEA_LONGEST_ADDRESS && (is_capital(bytes[end]) || (end > 1 && is_digit(bytes[end])))) {
        end++;
    }
    return end;
}

/* Tells a navigation sentence from the likes of "$PRICE," in ordinary text. */
static bool has_familiar_address(const uint8_t *bytes, size_t address_end)
{
    static const char *const talkers[] = { "GP", "GN", "GL", "GA", "GB", "BD", "GQ", "QZ", "GI", "IN", "HE" };
    static const char *const proprietary[] = { "PASHR,", "PTNL,", "KSXT,", "SYSRTS," };

    if (address_end == 1 + STANDARD_ADDRESS && bytes[address_end] == ',') {
        for (size_t i = 0; i < sizeof talkers / sizeof *talkers; i++) {
            if (memcmp(bytes + 1, talkers[i], NMEA_TALKER_LENGTH) == 0) {
                return true;
            }
        }
    }
    for (size_t i = 0; i < sizeof proprietary / sizeof *proprietary; i++) {
        if (starts_with(bytes + 1, address_end, proprietary[i])) {
            return true;
        }
    }
    return false;
}

uint8_t nmea_checksum(const uint8_t *bytes, size_t length)
{
    uint8_t sum = 0;
    for (size_t i = 0; i < length; i++) {
        sum ^= bytes[i];
    }
    return sum;
}

typedef struct {
    size_t end;           /* of the fields, or of the search for it */
    unsigned unprintable; /* bytes */
    bool holds_log_start; /* "#B" or "%I": perhaps the sentence broke off, and the asterisk is an ASCII log's */
} field_scan;

static field_scan scan_fields(const uint8_t *bytes, size_t start, size_t limit)
{
    field_scan scan = { .end = start };
    for (; scan.end < limit; scan.end++) {
        uint8_t byte = bytes[scan.end];
        if (byte == '*' || byte == '$' || is_line_end(byte)) {
            break;
        }
        if ((byte < ' ' || byte > '~') && ++scan.unprintable > MOST_UNPRINTABLE_BYTES) {
            break;
        }
        scan.holds_log_start |= is_capital(byte) && (bytes[scan.end - 1] == '#' || bytes[scan.end - 1] == '%');
    }
    return scan;
}

/* Judges a sentence whose fields end in an asterisk. */
static frame_verdict judge_checksum(const frame_input *input, const field_scan *scan, size_t *text_end)
{
    const uint8_t *bytes = input->bytes;
    size_t first = scan->end + 1;
    size_t end = first;
    while (end < first + CHECKSUM_DIGITS && end < input->size && bytes[end] > ' ' && bytes[end] <= '~' &&
           bytes[end] != '$') {
        end++;
    }
    *text_end = end;
    if (end < first + CHECKSUM_DIGITS) {
        return end == input->size ? FRAME_PARTIAL : FRAME_DAMAGED;
    }
    uint64_t stated = 0;
    if (!parse_hex(bytes + first, CHECKSUM_DIGITS, &stated) || stated != nmea_checksum(bytes + 1, scan->end - 1)) {
        return FRAME_DAMAGED;
    }
    /* Eight bits pass once in 256 times, which must not hide another protocol's frame. */
    return scan->unprintable || scan->holds_log_start ? FRAME_UNCHECKED : FRAME_INTACT;
}

static frame_match recognise_sentence(const frame_input *input)
{
    const uint8_t *bytes = input->bytes;
    /* These start Applanix's binary frames. */
    if (starts_with(bytes, input->size, "$GRP") || starts_with(bytes, input->size, "$MSG")) {
        return (frame_match){ .verdict = FRAME_NONE };
    }
    size_t address_end = find_address_end(bytes, input->size);
    if (address_end == input->size) {
        return (frame_match){ .verdict = FRAME_PARTIAL };
    }
    bool has_fields = bytes[address_end] == ',';
    if (address_end < 1 + SHORTEST_ADDRESS || (!has_fields && bytes[address_end] != '*')) {
        return (frame_match){ .verdict = FRAME_NONE };
    }

    size_t limit = NMEA_LARGEST_SENTENCE - strlen("*00\r\r");
    field_scan scan = scan_fields(bytes, address_end, input->size < limit ? input->size : limit);
    frame_match none = { .verdict = FRAME_NONE, .length = scan.end };
    frame_match match = { .form = NMEA_FORM_SENTENCE, .convincing = has_familiar_address(bytes, address_end) };
    bool expected = match.convincing || input->follows_own;
    size_t text_end = scan.end;

    if (scan.end == limit) {
        return none;
    }
    if (scan.end == input->size) {
        match.verdict = FRAME_PARTIAL;
    } else if (bytes[scan.end] == '*') {
        match.verdict = judge_checksum(input, &scan, &text_end);
        expected = expected || (input->at_line_start && has_fields);
    } else if (is_line_end(bytes[scan.end]) && !scan.unprintable) {
        match.verdict = FRAME_UNCHECKED;
    } else {
        none.convincing = match.convincing;
        return none;
    }
    if (match.verdict < FRAME_PARTIAL && !expected) {
        return none;
    }
    match.length = skip_line_end(input, text_end);
    return match;
}

static bool fits_tss1_pattern(char pattern, uint8_t byte)
{
    switch (pattern) {
    case 'x':
        return hex_digit_value(byte) >= 0;
    case '9':
        return is_digit(byte);
    case '-':
        return byte == '-' || byte == ' ' || byte == '+';
    case 'q':
        return byte == '?' || is_capital(byte) || (byte >= 'a' && byte <= 'z');
    default:
        return byte == (uint8_t)pattern;
    }
}

/* TSS1 has no checksum, but every one of its characters has a fixed class. */
static frame_match recognise_tss1(const frame_input *input)
{
    /* The SPAN manual's example has one space before a positive pitch, where the format has two. */
    const size_t pitch_sign = strlen(":xxxxxx -9999q-9999 ");
    bool unsigned_pitch = input->size > pitch_sign && is_digit(input->bytes[pitch_sign]);
    const char *pattern = unsigned_pitch ? ":xxxxxx -9999q-9999 9999" : ":xxxxxx -9999q-9999 -9999";
    size_t length = strlen(pattern);

    for (size_t i = 1; i < length; i++) {
        if (i == input->size) {
            return (frame_match){ .verdict = FRAME_PARTIAL, .convincing = i >= strlen(":xxxxxx -9999q") };
        }
        if (!fits_tss1_pattern(pattern[i], input->bytes[i])) {
            return (frame_match){ .verdict = FRAME_NONE };
        }
    }
    return (frame_match){
        .verdict = FRAME_UNCHECKED,
        .length = skip_line_end(input, length),
        .form = NMEA_FORM_TSS1,
        .convincing = true,
    };
}

static frame_match recognise(const frame_input *input)
{
    return input->bytes[0] == '$' ? recognise_sentence(input) : recognise_tss1(input);
}

size_t nmea_text_length(const uint8_t *bytes, size_t size)
{
    while (is_line_end(bytes[size - 1])) {
        size--;
    }
    return size;
}

void nmea_split(const uint8_t *bytes, size_t size, nmea_parts *parts)
{
    *parts = (nmea_parts){ .address_end = find_address_end(bytes, size), .text_end = nmea_text_length(bytes, size) };
    const uint8_t *asterisk = memchr(bytes, '*', parts->text_end);
    parts->fields_end = asterisk ? (size_t)(asterisk - bytes) : parts->text_end;

    size_t type_start = 1;
    if (parts->address_end == 1 + STANDARD_ADDRESS && bytes[1] != 'P') {
        memcpy(parts->talker, bytes + 1, NMEA_TALKER_LENGTH);
        type_start += NMEA_TALKER_LENGTH;
    }
    size_t length = parts->address_end - type_start;
    memcpy(parts->type, bytes + type_start, length);

    /* Trimble and Ashtech name many sentences by a first field of three letters. */
    if (strcmp(parts->type, "PTNL") == 0 || strcmp(parts->type, "PASHR") == 0) {
        const uint8_t *comma = bytes + parts->address_end;
        size_t left = parts->fields_end - parts->address_end;
        size_t word_end = find_address_end(comma, left);
        if (word_end == strlen(",GGK") && (word_end == left || comma[word_end] == ',')) {
            memcpy(parts->type + length, comma + 1, word_end - 1);
            parts->address_end += word_end;
        }
    }
}

const frame_recogniser nmea_recogniser = {
    .protocol = "nmea",
    .first_bytes = "$:",
    .sync_bytes = "$",
    .recognise = recognise,
    .read_time = nmea_read_time,
    .log_extension = "nmea",
};
