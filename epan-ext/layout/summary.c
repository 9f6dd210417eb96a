/* Puts the values of SUMMARY rows into a subtree's label or the frame's summary.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <math.h>

#include "epan-ext/framing/decimal.h"
#include "epan-ext/layout/internal.h"

#define SUMMARY_DECIMALS 4

static void format_briefly(char text[DECIMAL_TEXT_SIZE], double value)
{
    if (value != 0 && fabs(value) < 1e-3) {
        g_ascii_formatd(text, DECIMAL_TEXT_SIZE, "%.3g", value);
        return;
    }
    size_t length = format_decimal(text, value, SUMMARY_DECIMALS);
    if (length > SUMMARY_DECIMALS && text[length - SUMMARY_DECIMALS - 1] == '.') {
        while (text[length - 1] == '0') {
            length--;
        }
        text[length - (text[length - 1] == '.')] = '\0';
    }
}

/* Up to two words that say what a value is: its name, "45.5" and "dB-Hz", or "PRN" and "12". */
typedef struct {
    const char *first;
    const char *second;
    bool is_number;
    char digits[DECIMAL_TEXT_SIZE];
} phrase;

static void describe(const layout_walk *walk, const layout_node *node, const layout_value *value, phrase *words)
{
    const layout_row *row = node->row;
    if (node->type == FT_STRING) {
        words->first = escape_text(walk->frame->pinfo->pool, value->text, strlen(value->text));
        return;
    }
    if (node->type == FT_BOOLEAN) {
        const char *set = row->meanings != NULL ? row->meanings->true_string : row->label;
        const char *clear = row->meanings != NULL ? row->meanings->false_string : NULL;
        words->first = value->number != 0 ? set : clear;
        return;
    }
    if (node->type == FT_IPv4) {
        uint32_t ip = (uint32_t)value->number;
        g_snprintf(words->digits, sizeof words->digits, "%u.%u.%u.%u", ip >> 24, ip >> 16 & 255, ip >> 8 & 255,
                   ip & 255);
        words->first = words->digits;
        return;
    }
    if (row->names != NULL && fabs(value->number) <= UINT32_MAX) {
        words->first = try_val_to_str((uint32_t)(int64_t)value->number, row->names);
    }
    if (words->first == NULL && node->type != FT_BYTES && node->type != FT_ABSOLUTE_TIME) {
        /* A frame's latitude and longitude read best as a bare pair. */
        bool bare = walk->subtree == NULL && row->unit == &unit_degrees;
        format_briefly(words->digits, value->number);
        words->is_number = true;
        words->first = row->unit != NULL ? words->digits : row->label;
        words->second = row->unit == NULL ? words->digits : bare ? NULL : row->unit->symbol;
    }
}

void layout_summarise(layout_walk *walk, const layout_node *node, const layout_value *value)
{
    layout_subtree *subtree = walk->subtree;
    if (subtree != NULL ? subtree->item == NULL || !PTREE_DATA(subtree->item)->visible : !walk->frame->wants_summary) {
        return;
    }
    phrase words = { 0 };
    describe(walk, node, value, &words);
    if (words.first == NULL || words.first[0] == '\0') {
        return;
    }
    if (subtree != NULL) {
        proto_item_append_text(subtree->item, "%s%s%s%s", subtree->summary_parts++ == 0 ? ": " : ", ", words.first,
                               words.second != NULL ? " " : "", words.second != NULL ? words.second : "");
        return;
    }
    if (walk->summarised_number) {
        frame_summarise(walk->frame, ",");
    }
    frame_summarise(walk->frame, words.first);
    if (words.second != NULL) {
        frame_summarise(walk->frame, words.second);
    }
    walk->summarised_number = words.is_number;
}
