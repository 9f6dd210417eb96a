/* Recognises a command as a person or a driver types it.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <string.h>

#include "plugins/novatel/novatel-frame-parts.h"

#define LINE_LIMIT 1024
#define BACKSPACE 0x08
#define DELETE 0x7F
/* Shorter names, such as SET, AUTH and RESET, are words of other protocols too. */
#define DISTINCTIVE_NAME_LENGTH 6

static bool erases(uint8_t character)
{
    return character == BACKSPACE || character == DELETE;
}

size_t novatel_apply_backspaces(const uint8_t *line, size_t length, uint8_t *edited)
{
    size_t kept = 0;
    for (size_t i = 0; i < length; i++) {
        if (!erases(line[i])) {
            edited[kept++] = line[i];
        } else if (kept > 0) {
            kept--;
        }
    }
    return kept;
}

static size_t name_length(const uint8_t *line, size_t length)
{
    size_t at = 0;
    while (at < length && is_name_character(line[at])) {
        at++;
    }
    return at;
}

static bool is_separator(uint8_t character)
{
    return character == ' ' || character == ',' || character == '\t';
}

/* The command that a line starts with, or NULL. */
static const novatel_name *command_of(const uint8_t *line, size_t length)
{
    size_t end = name_length(line, length);
    return end == length || is_separator(line[end]) ? novatel_find_command(line, end) : NULL;
}

static bool is_distinctive(const novatel_name *command)
{
    return strlen(command->name) >= DISTINCTIVE_NAME_LENGTH || strstr(command->name, "LOG") != NULL;
}

frame_match novatel_recognise_command(const frame_input *input)
{
    const uint8_t *bytes = input->bytes;
    frame_match match = { .verdict = FRAME_NONE, .form = NOVATEL_TYPED_COMMAND };

    /* The first word decides, unless it is being corrected. */
    size_t at = name_length(bytes, input->size <= NOVATEL_NAME_LIMIT ? input->size : NOVATEL_NAME_LIMIT + 1);
    if (at > NOVATEL_NAME_LIMIT) {
        return match;
    }
    const novatel_name *command = NULL;
    if (at < input->size && !erases(bytes[at])) {
        command = is_separator(bytes[at]) || is_line_end(bytes[at]) ? novatel_find_command(bytes, at) : NULL;
        if (command == NULL) {
            return match;
        }
    }

    for (; at < input->size && !is_line_end(bytes[at]); at++) {
        if (at == LINE_LIMIT || !(is_printable(bytes[at]) || erases(bytes[at]))) {
            match.length = at;
            return match;
        }
    }
    match.length = at;
    if (at == input->size && !input->at_end) {
        match.verdict = FRAME_PARTIAL;
    } else {
        uint8_t edited[LINE_LIMIT];
        command = command_of(edited, novatel_apply_backspaces(bytes, at, edited));
        match.verdict = command != NULL ? FRAME_UNCHECKED : FRAME_NONE;
        match.length = skip_line_end(input, at);
        /* Telnet puts a NUL after a CR, and some drivers send their strings with the terminator. */
        match.length += match.length < input->size && bytes[match.length] == '\0';
    }
    match.convincing = command != NULL && is_distinctive(command);
    return match;
}
