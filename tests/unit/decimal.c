/* Numbers to and from text.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <float.h>
#include <glib.h>
#include <math.h>
#include <string.h>

#include "epan-ext/framing/bytes.h"
#include "epan-ext/framing/decimal.h"

static bool parse(const char *text, double *value)
{
    return parse_decimal((const uint8_t *)text, strlen(text), value);
}

static void test_decimals_round_as_the_c_library_does(void)
{
    static const char *const texts[] = { "0",
                                         "-1",
                                         "+2.5",
                                         "51.11635910984",
                                         ".5",
                                         "7.",
                                         "1.490116119384766e-08",
                                         "1E5",
                                         "3e-300",
                                         "0.1",
                                         "123456789012345678901234567890" };
    for (size_t index = 0; index < G_N_ELEMENTS(texts); index++) {
        double value = NAN;
        g_assert_true(parse(texts[index], &value));
        g_assert_cmpfloat(value, ==, g_ascii_strtod(texts[index], NULL));
    }
}

static void test_other_words_are_refused(void)
{
    static const char *const texts[] = { "", "-", ".", "1,5", "1.2.3", "1e", "e5", "0x10", " 1", "1 ", "nan", "1e999" };
    double value = 0;
    uint64_t whole = 0;
    for (size_t index = 0; index < G_N_ELEMENTS(texts); index++) {
        g_assert_false(parse(texts[index], &value));
    }
    g_assert_false(parse_unsigned((const uint8_t *)"18446744073709551616", 20, &whole));
    g_assert_false(parse_unsigned((const uint8_t *)"1a", 2, &whole));
    g_assert_true(parse_hex((const uint8_t *)"1aF", 3, &whole));
    g_assert_cmpuint(whole, ==, 0x1AF);
}

static void test_floats_become_their_shortest_decimal(void)
{
    g_assert_cmpfloat(shortest_decimal(0.05F), ==, 0.05);
    g_assert_cmpfloat(shortest_decimal(-1234.5678F), ==, -1234.5677);
    g_assert_cmpfloat(shortest_decimal(1e-20F), ==, 1e-20);
    g_assert_cmpfloat(shortest_decimal(FLT_MAX), ==, 3.4028235e38);

    GRand *dice = g_rand_new_with_seed(1);
    for (int round = 0; round < 50000; round++) {
        float value = float_from_bits(g_rand_int(dice));
        char text[G_ASCII_DTOSTR_BUF_SIZE];
        char format[] = "%.0e";
        while (isnormal(value) && g_ascii_formatd(text, sizeof text, format, value) && strtof(text, NULL) != value) {
            format[2]++;
        }
        if (isnormal(value)) {
            /* Where the float lies midway, two decimals are equally short and equally near. */
            double expected = g_ascii_strtod(text, NULL);
            double found = shortest_decimal(value);
            g_assert_cmpfloat((float)found, ==, value);
            g_assert_cmpfloat_with_epsilon(fabs(found - value), fabs(expected - value), fabs(expected) * 1e-15);
        }
    }
    g_rand_free(dice);
}

static void test_formatting(void)
{
    char text[DECIMAL_TEXT_SIZE];
    g_assert_cmpuint(format_decimal(text, -80.54386, 4), ==, 8);
    g_assert_cmpstr(text, ==, "-80.5439");
    format_decimal(text, -0.0004, 3);
    g_assert_cmpstr(text, ==, "0.000");
    format_decimal(text, 99.5, 0);
    g_assert_cmpstr(text, ==, "100");
    format_decimal(text, 1e300, 9);
    g_assert_cmpstr(text, ==, "1e+300");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/decimal/rounding", test_decimals_round_as_the_c_library_does);
    g_test_add_func("/decimal/other-words", test_other_words_are_refused);
    g_test_add_func("/decimal/shortest", test_floats_become_their_shortest_decimal);
    g_test_add_func("/decimal/formatting", test_formatting);
    return g_test_run();
}
