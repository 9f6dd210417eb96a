/* Recognises what a NovAtel receiver writes as text: ASCII and abbreviated logs, responses and prompts.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <string.h>

#include "plugins/novatel/novatel-frame-parts.h"

#define TEXT_SIZE_LIMIT 65535
#define FIRST_LINE_LIMIT 200
#define LONG_HEADER_WORDS 10
#define SHORT_HEADER_WORDS 3
#define START_LETTERS 3
#define PROMPT_LIMIT 12

static const frame_match no_frame = { .verdict = FRAME_NONE };

/* RXCONFIG and the pass-through logs quote other frames, lead characters and checksums included. */
static bool holds_other_frames(const frame_input *input)
{
    return starts_with(input->bytes + 1, input->size - 1, "RXCONFIG") ||
           starts_with(input->bytes + 1, input->size - 1, "PASS");
}

typedef enum {
    STOP_FOR_MORE, /* the input ran out */
    STOP_AT_LINE_END,
    STOP_AT_CRC,
    STOP_AT_STRANGER /* a byte that cannot be part of this frame */
} stop_reason;

typedef struct {
    const frame_input *input;
    size_t at;
    bool quoted;
    bool container;
} line_scan;

/* Whether what follows a lead character reads like a name, as far as there is any. */
static bool may_start_frame(const uint8_t *bytes, size_t size)
{
    if (strchr("#%$<[", bytes[0]) == NULL) {
        return false;
    }
    for (size_t i = 1; i <= START_LETTERS && i < size; i++) {
        if (!is_capital(bytes[i]) && !(i == START_LETTERS && is_line_end(bytes[i]))) {
            return false;
        }
    }
    return true;
}

/* A line that has lost its end stops where the next frame starts, so that it keeps its fields and costs no other. */
static stop_reason scan_line(line_scan *scan)
{
    const frame_input *input = scan->input;
    for (; scan->at < input->size && scan->at < TEXT_SIZE_LIMIT; scan->at++) {
        uint8_t character = input->bytes[scan->at];
        if (character >= '+' && character <= 'z' && character != '<' && character != '[') {
            continue;
        }
        size_t left = input->size - scan->at;
        if (is_line_end(character)) {
            return STOP_AT_LINE_END;
        }
        if (character == '*') {
            return STOP_AT_CRC;
        }
        if (character == '"') {
            scan->quoted = !scan->quoted;
        } else if (!is_printable(character)) {
            if (!scan->quoted) {
                return STOP_AT_STRANGER;
            }
        } else if (!scan->quoted && !scan->container && may_start_frame(input->bytes + scan->at, left)) {
            return left > START_LETTERS || input->at_end ? STOP_AT_STRANGER : STOP_FOR_MORE;
        }
    }
    return scan->at >= TEXT_SIZE_LIMIT || input->at_end ? STOP_AT_STRANGER : STOP_FOR_MORE;
}

/* ASCII */

static bool is_header_character(uint8_t character)
{
    return is_name_character(character) || character == ',' || character == '.' || character == '-' || character == ' ';
}

static frame_match finish_ascii(const frame_input *input, size_t body, frame_match match)
{
    line_scan scan = { .input = input, .at = body, .container = match.container };
    uint32_t crc = 0;
    size_t summed = 1;
    stop_reason reason;
    while ((reason = scan_line(&scan)) == STOP_AT_CRC) {
        size_t left = input->size - scan.at;
        if (left <= NOVATEL_CRC_DIGITS && !input->at_end && memchr(input->bytes + scan.at, '\n', left) == NULL) {
            reason = STOP_FOR_MORE;
            break;
        }
        uint32_t stated;
        if (!novatel_read_text_crc(input->bytes + scan.at, left, &stated)) {
            scan.at++;
            continue;
        }
        crc = novatel_crc(crc, input->bytes + summed, scan.at - summed);
        summed = scan.at;
        if (crc == stated) {
            match.verdict = FRAME_INTACT;
            match.convincing = true;
            match.length = skip_line_end(input, scan.at + 1 + NOVATEL_CRC_DIGITS);
            return match;
        }
        if (!scan.quoted && !scan.container) {
            scan.at += 1 + NOVATEL_CRC_DIGITS;
            break;
        }
        scan.at++;
    }
    /* Where the input ends before the CRC does, the log is cut and not damaged. */
    if (reason == STOP_FOR_MORE || (reason == STOP_AT_STRANGER && scan.at == input->size)) {
        match.length = scan.at;
        return match;
    }
    match.verdict = match.convincing ? FRAME_DAMAGED : FRAME_NONE;
    match.length = skip_line_end(input, scan.at);
    return match;
}

static bool begins_like_header(const uint8_t *bytes, size_t words)
{
    return words >= SHORT_HEADER_WORDS && is_capital(bytes[1]) && is_capital(bytes[2]);
}

frame_match novatel_recognise_ascii(const frame_input *input)
{
    const uint8_t *bytes = input->bytes;
    bool is_long = bytes[0] == '#';
    size_t words = 1;
    size_t name_end = 0;
    size_t at = 1;
    for (; at < input->size && bytes[at] != ';'; at++) {
        bool in_name = words == 1 && bytes[at] != ',';
        if (in_name ? at > NOVATEL_NAME_LIMIT || !is_name_character(bytes[at])
                    : at > FIRST_LINE_LIMIT || !is_header_character(bytes[at])) {
            /* A log that breaks off in its header is a cut frame. */
            return (frame_match){ .verdict = FRAME_NONE,
                                  .convincing = begins_like_header(bytes, words) && bytes[name_end] == 'A' &&
                                                !starts_with(bytes, input->size, "#AGRIC") };
        }
        name_end = in_name ? at : name_end;
        words += bytes[at] == ',';
    }
    /* ComNav's AGRIC has a header of its own. */
    if ((input->size > 1 && !is_capital(upper_case(bytes[1]))) || starts_with(bytes, input->size, "#AGRIC")) {
        return no_frame;
    }
    frame_match match = { .verdict = FRAME_PARTIAL, .form = is_long ? NOVATEL_LONG_ASCII : NOVATEL_SHORT_ASCII };
    if (at == input->size) {
        match.convincing = begins_like_header(bytes, words);
        return match;
    }
    if (words == 1) {
        return no_frame;
    }
    match.convincing = words == (is_long ? LONG_HEADER_WORDS : SHORT_HEADER_WORDS) && is_digit(bytes[at - 1]);
    match.container = holds_other_frames(input);
    return finish_ascii(input, at + 1, match);
}

/* Responses */

static bool matches_pattern(const uint8_t *text, size_t length, const char *pattern)
{
    size_t at = 0;
    for (const char *next = pattern; *next != '\0'; next++) {
        if (*next == 'X' && next[-1] == ' ') {
            while (at < length && (text[at] != ' ' || next[1] == '\0')) {
                at++;
            }
        } else if (at == length || upper_case(text[at++]) != upper_case((uint8_t)*next)) {
            return false;
        }
    }
    while (at < length && (text[at] == ' ' || text[at] == '.')) {
        at++;
    }
    return at == length;
}

uint32_t novatel_response_id(const uint8_t *text, size_t length)
{
#define RESPONSE(id, pattern) { pattern, id },
    static const novatel_name responses[] = { NOVATEL_RESPONSES(RESPONSE) };
    size_t at = starts_with(text, length, "ERROR:") ? strlen("ERROR:") : 0;
    while (at < length && text[at] == ' ') {
        at++;
    }
    for (size_t i = 0; i < sizeof responses / sizeof responses[0]; i++) {
        if (matches_pattern(text + at, length - at, responses[i].name)) {
            return responses[i].id;
        }
    }
    return 0;
}

/* Abbreviated ASCII */

/* One character for each word: 'A' if it starts with a capital, '9' if it is a decimal number, '*' for anything. */
static bool has_shape(const uint8_t *line, size_t length, const char *shape)
{
    size_t at = 0;
    for (; *shape != '\0'; shape++) {
        if (at == length || (*shape == 'A' && !is_capital(line[at]))) {
            return false;
        }
        for (; at < length && line[at] != ' ' && line[at] != ','; at++) {
            if (!is_header_character(line[at]) || (*shape == '9' && !is_digit(line[at]) && line[at] != '.')) {
                return false;
            }
        }
        while (at < length && (line[at] == ' ' || line[at] == ',')) {
            at++;
        }
    }
    return at == length;
}

/* Takes the indented lines after the header, which ends at `at`. */
static frame_match finish_abbreviated(const frame_input *input, size_t at, frame_match match)
{
    line_scan scan = { .input = input, .at = at, .container = holds_other_frames(input) };
    stop_reason reason = STOP_AT_LINE_END;
    while (reason == STOP_AT_LINE_END) {
        scan.at = skip_line_end(input, scan.at);
        size_t left = input->size - scan.at;
        if (left == 0 || (left == 1 && input->bytes[scan.at] == '<')) {
            match.may_end = left == 0 && !input->at_end;
            reason = input->at_end ? STOP_AT_STRANGER : STOP_FOR_MORE;
        } else if (input->bytes[scan.at] != '<' || input->bytes[scan.at + 1] != ' ') {
            reason = STOP_AT_STRANGER;
        } else {
            scan.quoted = false;
            do {
                scan.at++;
                reason = scan_line(&scan);
            } while (reason == STOP_AT_CRC);
        }
    }
    match.verdict = reason == STOP_FOR_MORE ? FRAME_PARTIAL : FRAME_UNCHECKED;
    match.length = scan.at;
    return match;
}

frame_match novatel_recognise_abbreviated(const frame_input *input)
{
    const uint8_t *line = input->bytes + 1;
    if (input->size > 1 && !is_capital(line[0])) {
        return no_frame;
    }
    size_t length = 0;
    for (; length + 1 < input->size && !is_line_end(line[length]); length++) {
        if (length == FIRST_LINE_LIMIT || !is_printable(line[length]) || line[length] == '<' || line[length] == '>') {
            return no_frame;
        }
    }
    if (length + 1 == input->size && !input->at_end) {
        return (frame_match){ .verdict = FRAME_PARTIAL };
    }
    frame_match match = { .verdict = FRAME_UNCHECKED, .convincing = true };
    if (has_shape(line, length, "AA99*99**9")) {
        match.form = NOVATEL_LONG_ABBREVIATED;
        match.unmistakable = true;
        return finish_abbreviated(input, length + 1, match);
    }
    if (input->at_line_start && has_shape(line, length, "A99") && memchr(line, '.', length) != NULL) {
        match.form = NOVATEL_SHORT_ABBREVIATED;
        return finish_abbreviated(input, length + 1, match);
    }
    if (input->at_line_start && (starts_with(line, length, "ERROR") || novatel_response_id(line, length) != 0)) {
        match.form = NOVATEL_ABBREVIATED_RESPONSE;
        match.length = skip_line_end(input, length + 1);
        return match;
    }
    return no_frame;
}

/* Prompts */

static bool is_port_name(const uint8_t *name, size_t length)
{
    static const char *const kinds[] = { "COM",  "ICOM", "USB", "XCOM", "NCOM", "CCOM", "SCOM",
                                         "WCOM", "AUX",  "BT",  "ETH",  "IMU",  "FILE" };
    size_t letters = length;
    while (letters > 0 && (is_digit(name[letters - 1]) || name[letters - 1] == '_')) {
        letters--;
    }
    for (size_t i = 0; i < sizeof kinds / sizeof kinds[0]; i++) {
        if (letters == strlen(kinds[i]) && memcmp(name, kinds[i], letters) == 0) {
            return true;
        }
    }
    return false;
}

frame_match novatel_recognise_prompt(const frame_input *input)
{
    const uint8_t *bytes = input->bytes;
    size_t at = 1;
    for (; at < input->size && bytes[at] != ']'; at++) {
        if (at == PROMPT_LIMIT || !is_name_character(bytes[at])) {
            return no_frame;
        }
    }
    if (at == input->size) {
        return (frame_match){ .verdict = FRAME_PARTIAL };
    }
    if (!input->at_line_start || !is_port_name(bytes + 1, at - 1)) {
        return no_frame;
    }
    return (frame_match){
        .verdict = FRAME_UNCHECKED, .length = at + 1, .form = NOVATEL_PROMPT, .convincing = is_digit(bytes[at - 1])
    };
}
