/* The small enums and rows that SPAN's topics share, and the reading of words that have two spellings.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/span/tables.h"

#include <string.h>

#include "epan-ext/framing/decimal.h"

const value_string span_disable_enable[] = { { 0, "DISABLE" }, { 1, "ENABLE" }, { 0, NULL } };
const value_string span_off_on[] = { { 0, "OFF" }, { 1, "ON" }, { 0, NULL } };
const value_string span_polarities[] = { { 0, "NEGATIVE" }, { 1, "POSITIVE" }, { 0, NULL } };

const layout_row span_seconds_rows[] = {
    F64("seconds", "Time of week", SECONDS, .role = NOVATEL_BODY_SECONDS,
        .about = "When the data holds; more exact than the header's time"),
    END,
};

const layout_row span_time_rows[] = {
    U32("week", "GPS week", .role = NOVATEL_BODY_WEEK),
    INCLUDE(span_seconds_rows),
    END,
};

const layout_row span_switch_rows[] = {
    ENUM32("switch", "Switch", span_disable_enable, SUMMARY),
    END,
};

bool span_binary_size_is(const layout_walk *walk, size_t size)
{
    return in_binary(walk) && novatel_body_of(walk)->body_size == size;
}

static size_t length_of_prefix(const char *word, size_t length, const char *prefix)
{
    size_t prefix_length = strlen(prefix);

    return length > prefix_length && g_ascii_strncasecmp(word, prefix, prefix_length) == 0 ? prefix_length : 0;
}

bool span_parse_word(const value_string *names, const char *prefix, const uint8_t *text, size_t length,
                     layout_value *value)
{
    size_t skipped = length_of_prefix((const char *)text, length, prefix);
    const char *stem = (const char *)text + skipped;
    size_t stem_length = length - skipped;

    for (const value_string *entry = names; entry->strptr; entry++) {
        const char *name = entry->strptr + length_of_prefix(entry->strptr, strlen(entry->strptr), prefix);

        if (strlen(name) == stem_length && g_ascii_strncasecmp(name, stem, stem_length) == 0) {
            value->number = entry->value;
            return true;
        }
    }
    return false;
}

static const layout_token *token_ahead(const layout_walk *walk, size_t distance)
{
    return in_text(walk) && distance < layout_remaining(walk) ? &walk->tokens[walk->position + distance] : NULL;
}

bool span_token_is_one_of(const layout_walk *walk, size_t distance, const value_string *names)
{
    const layout_token *token = token_ahead(walk, distance);
    layout_value ignored;

    return token && span_parse_word(names, "", walk->bytes + token->offset, token->length, &ignored);
}

bool span_token_is_number(const layout_walk *walk)
{
    const layout_token *token = token_ahead(walk, 0);
    double ignored;

    return token && parse_decimal(walk->bytes + token->offset, token->length, &ignored);
}

bool span_token_has_decimals(const layout_walk *walk, size_t distance)
{
    const layout_token *token = token_ahead(walk, distance);

    return token && memchr(walk->bytes + token->offset, '.', token->length);
}
