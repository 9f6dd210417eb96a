/* Tells NTRIP's request and reply from ordinary HTTP. Were the request left to Wireshark's HTTP dissector, that would
 * keep the conversation and the corrections in it.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/rtcm3/rtcm3-frame-ntrip.h"

#include <string.h>

#include "epan-ext/framing/characters.h"
#include "plugins/rtcm3/rtcm3-frame.h"

/* `word` is in lower case. */
static bool starts_with_any_case(const uint8_t *text, size_t length, const char *word)
{
    for (size_t i = 0; word[i]; i++) {
        if (i == length || (text[i] >= 'A' && text[i] <= 'Z' ? text[i] - 'A' + 'a' : text[i]) != word[i]) {
            return false;
        }
    }
    return true;
}

size_t ntrip_agent_name_length(const uint8_t *line, size_t length)
{
    static const char *const names[] = { "user-agent:", "source-agent:" };
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        if (starts_with_any_case(line, length, names[i])) {
            return strlen(names[i]);
        }
    }
    return 0;
}

static bool names_ntrip_agent(const uint8_t *line, size_t length)
{
    for (size_t at = ntrip_agent_name_length(line, length); at > 0 && at < length; at++) {
        if (starts_with_any_case(line + at, length - at, "ntrip")) {
            return true;
        }
    }
    return false;
}

/* Takes up what has come of CR LF or LF. */
static size_t after_line_end(const uint8_t *bytes, size_t size, size_t at)
{
    at += at < size && bytes[at] == '\r';
    return at + (at < size && bytes[at] == '\n');
}

static frame_match recognise_request(const frame_input *input)
{
    const uint8_t *bytes = input->bytes;
    size_t size = input->size < NTRIP_LARGEST_REQUEST ? input->size : NTRIP_LARGEST_REQUEST;
    frame_match match = { .form = RTCM3_FORM_NTRIP_REQUEST };
    size_t line = 0;

    while (line < size) {
        /* A blank line ends the request. Some clients omit it, and go on to their position or their corrections. */
        if (!is_printable(bytes[line]) || bytes[line] == '$') {
            match.verdict = match.convincing ? FRAME_UNCHECKED : FRAME_NONE;
            match.length = after_line_end(bytes, size, line);
            return match;
        }
        size_t end = line;
        while (end < size && is_printable(bytes[end])) {
            end++;
        }
        match.convincing = match.convincing || names_ntrip_agent(bytes + line, end - line);
        line = after_line_end(bytes, size, end);
        if (line == end && end < size) {
            return (frame_match){ .verdict = FRAME_NONE, .length = end };
        }
    }
    if (size == NTRIP_LARGEST_REQUEST) {
        return (frame_match){ .verdict = FRAME_NONE, .length = size };
    }
    match.verdict = match.convincing && input->at_end && bytes[size - 1] == '\n' ? FRAME_UNCHECKED : FRAME_PARTIAL;
    match.length = size;
    return match;
}

frame_match ntrip_recognise(const frame_input *input)
{
    static const struct {
        const char *text;
        int form;
    } openings[] = {
        { "GET ", RTCM3_FORM_NTRIP_REQUEST },
        { "SOURCE ", RTCM3_FORM_NTRIP_REQUEST },
        { "ICY 200 OK", RTCM3_FORM_NTRIP_REPLY },
        { "SOURCETABLE 200 OK", RTCM3_FORM_NTRIP_REPLY },
        { "ERROR - Bad Password", RTCM3_FORM_NTRIP_REFUSAL },
    };

    for (size_t i = 0; input->at_line_start && i < sizeof openings / sizeof *openings; i++) {
        size_t length = strlen(openings[i].text);
        if (memcmp(input->bytes, openings[i].text, input->size < length ? input->size : length) != 0) {
            continue;
        }
        if (input->size < length) {
            return (frame_match){ .verdict = FRAME_PARTIAL };
        }
        if (openings[i].form == RTCM3_FORM_NTRIP_REQUEST) {
            return recognise_request(input);
        }
        return (frame_match){
            .verdict = FRAME_UNCHECKED,
            .length = after_line_end(input->bytes, input->size, length),
            .form = openings[i].form,
            .convincing = true,
        };
    }
    return (frame_match){ .verdict = FRAME_NONE };
}
