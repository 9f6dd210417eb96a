/* What the files of the NovAtel recogniser share.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NOVATEL_FRAME_PARTS_H
#define NAVSHARK_NOVATEL_FRAME_PARTS_H

#include "epan-ext/framing/characters.h"
#include "plugins/novatel/novatel-frame.h"

frame_match novatel_recognise_ascii(const frame_input *input);
frame_match novatel_recognise_abbreviated(const frame_input *input);
frame_match novatel_recognise_prompt(const frame_input *input);
frame_match novatel_recognise_command(const frame_input *input);
bool novatel_read_time(const uint8_t *bytes, size_t size, int form, clock_memory *memory, device_time *time);

/* Takes the '*' and eight digits at `text`. */
bool novatel_read_text_crc(const uint8_t *text, size_t length, uint32_t *crc);

static inline bool is_name_character(uint8_t character)
{
    return is_capital(upper_case(character)) || is_digit(character) || character == '_';
}

/* Whether `text` starts with `capitals`, in any letter case. */
static inline bool starts_with(const uint8_t *text, size_t length, const char *capitals)
{
    for (size_t i = 0; capitals[i] != '\0'; i++) {
        if (i == length || upper_case(text[i]) != (uint8_t)capitals[i]) {
            return false;
        }
    }
    return true;
}

#endif
