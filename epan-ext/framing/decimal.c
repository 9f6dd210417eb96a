/* Numbers to and from text, the same in every locale.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/framing/decimal.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "epan-ext/framing/characters.h"

/* Doubles hold these exactly, so one multiplication or division by them rounds correctly. */
#define LARGEST_EXACT_POWER 22
static const double powers_of_ten[LARGEST_EXACT_POWER + 1] = { 1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                               1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                                               1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22 };
#define LARGEST_EXACT_INTEGER ((uint64_t)1 << DBL_MANT_DIG)
#define EXPONENT_LIMIT 100000

/* digits * 10^exponent, correctly rounded. */
static double scale_by_ten(uint64_t digits, long exponent)
{
    if (digits <= LARGEST_EXACT_INTEGER && labs(exponent) <= LARGEST_EXACT_POWER) {
        return exponent < 0 ? (double)digits / powers_of_ten[-exponent] : (double)digits * powers_of_ten[exponent];
    }
    /* With no decimal point in the text, the locale has no say. */
    char text[48];
    (void)snprintf(text, sizeof text, "%llue%ld", (unsigned long long)digits, exponent);
    return strtod(text, NULL);
}

/* Steps over a sign; true for a minus. */
static bool take_sign(const uint8_t **text, const uint8_t *end)
{
    return *text < end && (**text == '-' || **text == '+') && *(*text)++ == '-';
}

bool parse_decimal(const uint8_t *text, size_t length, double *value)
{
    const uint8_t *end = text + length;
    bool negative = take_sign(&text, end);
    bool has_digit = false;
    bool has_point = false;
    uint64_t digits = 0;
    long exponent = 0;

    for (; text < end && (is_digit(*text) || (*text == '.' && !has_point)); text++) {
        if (*text == '.') {
            has_point = true;
        } else if (digits < UINT64_MAX / 10) {
            digits = digits * 10 + (uint64_t)(*text - '0');
            exponent -= has_point;
            has_digit = true;
        } else {
            exponent += !has_point;
        }
    }
    if (text < end && (*text == 'e' || *text == 'E')) {
        text++;
        bool downward = take_sign(&text, end);
        uint64_t stated = 0;
        if (!parse_unsigned(text, (size_t)(end - text), &stated) || stated > EXPONENT_LIMIT) {
            return false;
        }
        exponent += downward ? -(long)stated : (long)stated;
        text = end;
    }
    if (!has_digit || text < end) {
        return false;
    }
    double magnitude = scale_by_ten(digits, exponent);
    *value = negative && magnitude > 0 ? -magnitude : magnitude;
    return isfinite(magnitude);
}

int hex_digit_value(uint8_t character)
{
    if (is_digit(character)) {
        return character - '0';
    }
    character |= 'a' - 'A';
    return character >= 'a' && character <= 'f' ? character - 'a' + 10 : -1;
}

static bool parse_in_base(const uint8_t *text, size_t length, unsigned base, uint64_t *value)
{
    uint64_t result = 0;
    for (size_t at = 0; at < length; at++) {
        unsigned digit = (unsigned)hex_digit_value(text[at]);
        if (digit >= base || result > (UINT64_MAX - digit) / base) {
            return false;
        }
        result = result * base + digit;
    }
    *value = result;
    return length > 0;
}

bool parse_unsigned(const uint8_t *text, size_t length, uint64_t *value)
{
    return parse_in_base(text, length, 10, value);
}

bool parse_hex(const uint8_t *text, size_t length, uint64_t *value)
{
    return parse_in_base(text, length, 16, value);
}

double shortest_decimal(float value)
{
    double magnitude = fabs((double)value);
    if (magnitude == 0 || !isfinite(value)) {
        return value;
    }
    /* Rounding to FLT_DIG digits finds every shorter form too. */
    int binary_exponent = 0;
    (void)frexp(magnitude, &binary_exponent);
    long decade = (long)floor((binary_exponent - 1) * 0.30102999566398120);
    decade += magnitude >= scale_by_ten(1, decade + 1);

    for (long exponent = decade + 1 - FLT_DIG; exponent > decade - FLT_DECIMAL_DIG; exponent--) {
        double candidate = scale_by_ten((uint64_t)(magnitude * scale_by_ten(1, -exponent) + 0.5), exponent);
        if (candidate <= FLT_MAX * (1 + FLT_EPSILON / 4.0) && (float)candidate == (float)magnitude) {
            return copysign(candidate, value);
        }
    }
    return value;
}

size_t format_decimal(char text[DECIMAL_TEXT_SIZE], double value, unsigned decimals)
{
    double scaled = fabs(value) * powers_of_ten[decimals] + 0.5;
    if (!(scaled < 1e18)) {
        return (size_t)snprintf(text, DECIMAL_TEXT_SIZE, "%.0e", value);
    }
    char reversed[DECIMAL_TEXT_SIZE];
    size_t count = 0;
    size_t length = 0;
    uint64_t digits = (uint64_t)scaled;
    if (value < 0 && digits > 0) {
        text[length++] = '-';
    }
    for (; digits > 0 || count <= decimals; digits /= 10) {
        reversed[count++] = (char)('0' + digits % 10);
    }
    while (count > 0) {
        if (count == decimals) {
            text[length++] = '.';
        }
        text[length++] = reversed[--count];
    }
    text[length] = '\0';
    return length;
}
