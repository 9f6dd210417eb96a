/* Numbers to and from text, the same in every locale.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_DECIMAL_H
#define NAVSHARK_DECIMAL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Each parser takes the whole of `text` or fails. */
bool parse_decimal(const uint8_t *text, size_t length, double *value); /* -12.5e-3; finite, correctly rounded */
bool parse_unsigned(const uint8_t *text, size_t length, uint64_t *value);
bool parse_hex(const uint8_t *text, size_t length, uint64_t *value);

/* 0 to 15, or -1. */
int hex_digit_value(uint8_t character);

/* The shortest decimal that reads back as `value`, so that 0.05f becomes 0.05 and not 0.0500000007450581. */
double shortest_decimal(float value);

#define DECIMAL_TEXT_SIZE 32

/* Writes `value` with 0 to 9 decimals, or with an exponent if it is too large for that. Returns the length. */
size_t format_decimal(char text[DECIMAL_TEXT_SIZE], double value, unsigned decimals);

#endif
