/* Classes of ASCII characters, the same in every locale, and the ends of lines.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_CHARACTERS_H
#define NAVSHARK_CHARACTERS_H

#include "epan-ext/framing/recogniser.h"

static inline bool is_digit(uint8_t character)
{
    return character >= '0' && character <= '9';
}

static inline bool is_capital(uint8_t character)
{
    return character >= 'A' && character <= 'Z';
}

static inline uint8_t upper_case(uint8_t character)
{
    return character >= 'a' && character <= 'z' ? (uint8_t)(character - 'a' + 'A') : character;
}

static inline bool is_printable(uint8_t character)
{
    return (character >= ' ' && character <= '~') || character == '\t';
}

static inline bool is_line_end(uint8_t character)
{
    return character == '\r' || character == '\n';
}

/* Past what there is of an LF, CR, CR LF or CR CR LF. */
static inline size_t skip_line_end(const frame_input *input, size_t at)
{
    for (int returns = 0; returns < 2 && at < input->size && input->bytes[at] == '\r'; returns++) {
        at++;
    }
    return at < input->size && input->bytes[at] == '\n' ? at + 1 : at;
}

#endif
