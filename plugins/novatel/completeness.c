/* An abbreviated log has no terminator. This says whether the lines so far are all of it, by counting its words.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <string.h>

#include "epan-ext/framing/decimal.h"
#include "plugins/novatel/internal.h"

typedef struct {
    const uint8_t *next;
    const uint8_t *end;
    novatel_dialect dialect;
    uint64_t number; /* the last word's value, or 0 */
    uint64_t count;
    bool ran_out;
    bool unsure; /* the table may ask for more words than were counted */
} word_count;

static bool is_separator(uint8_t character)
{
    return character == '<' || character == ',' || g_ascii_isspace(character);
}

static void take_word(word_count *words)
{
    while (words->next < words->end && is_separator(*words->next)) {
        words->next++;
    }
    const uint8_t *word = words->next;
    for (bool quoted = false; words->next < words->end && (quoted || !is_separator(*words->next)); words->next++) {
        quoted = quoted != (*words->next == '"');
    }
    words->ran_out = word == words->next;
    if (!parse_unsigned(word, (size_t)(words->next - word), &words->number)) {
        words->number = 0;
    }
}

/* Most conditions need a real walk. Of neighbouring rows that have such conditions, one is taken to apply. */
static bool applies(word_count *words, const layout_row *row, const layout_row *previous)
{
    if (row->when == NULL || row->when == in_text || row->when == in_binary) {
        return row->when != in_binary;
    }
    if (row->when == is_novatel || row->when == is_comnav) {
        return (row->when == is_comnav) == (words->dialect == DIALECT_COMNAV);
    }
    if (previous != NULL && previous->when != NULL && g_strcmp0(previous->name, row->name) == 0) {
        return false;
    }
    bool has_alternative = row[1].when != NULL && g_strcmp0(row[1].name, row->name) == 0;
    words->unsure = words->unsure || !has_alternative || row->kind == ROW_GROUP;
    return has_alternative;
}

static void take_rows(word_count *words, const layout_row *rows)
{
    for (const layout_row *row = rows; row->kind != ROW_END && !words->ran_out; row++) {
        if (row->generated || !applies(words, row, row > rows ? row - 1 : NULL)) {
            continue;
        }
        if (row->kind == ROW_OPTIONAL || row->repeat == REPEAT_TO_END || row->times_of != NULL) {
            words->unsure = true;
            return;
        }
        uint64_t times = row->repeat == REPEAT_COUNTED ? words->count : MAX(row->times, 1);
        for (uint64_t i = 0; i < times && !words->ran_out; i++) {
            const uint8_t *before = words->next;
            if (row->kind == ROW_GROUP && !row->text_packed) {
                take_rows(words, row->rows);
            } else {
                take_word(words);
            }
            if (words->next == before) {
                break;
            }
        }
        words->count = row->counts ? words->number : words->count;
    }
}

static size_t count_lines(const uint8_t *text, size_t length)
{
    size_t lines = 0;
    for (size_t i = 1; i < length; i++) {
        lines += text[i] == '<' && (text[i - 1] == '\r' || text[i - 1] == '\n');
    }
    return lines;
}

/* With no table, a number that ends the first line may count the lines after it. */
static bool may_promise_more(word_count *words, size_t lines)
{
    const uint8_t *end = memchr(words->next + 1, '\n', (size_t)(words->end - words->next - 1));
    words->end = end != NULL ? end : words->end;
    uint64_t last = 0;
    for (take_word(words); !words->ran_out; take_word(words)) {
        last = words->number;
    }
    return last >= lines;
}

bool novatel_is_whole(const uint8_t *bytes, size_t size, int form)
{
    novatel_header header;
    novatel_read_header(bytes, size, (novatel_form)form, &header);
    if (header.body_size == 0) {
        return false;
    }
    word_count words = { .next = bytes + header.body_offset,
                         .end = bytes + header.body_offset + header.body_size,
                         .dialect = novatel_guess_dialect(&header) };
    /* NovAtel's firmware ends each line but the last with a space. */
    bool goes_on = words.end[-1] == ' ';
    size_t lines = count_lines(bytes, size);
    const novatel_entry *entry = novatel_find_name(words.dialect, bytes + header.name_offset, header.name_length);
    if (entry != NULL && entry->id == NOVATEL_RXCONFIG_ID) {
        return !goes_on && lines > 1;
    }
    if (entry == NULL || entry->message == NULL) {
        return !goes_on && !may_promise_more(&words, lines);
    }
    take_rows(&words, entry->message->rows);
    return !words.ran_out && !(words.unsure && goes_on);
}
