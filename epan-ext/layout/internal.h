/* What the layout engine's own files share: registered tables, and the steps of decoding one row.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_LAYOUT_INTERNAL_H
#define NAVSHARK_LAYOUT_INTERNAL_H

#include "epan-ext/layout/layout.h"

struct layout_protocol {
    int id;
    int hf_reserved;
    int hf_invalid;
    int hf_undecoded;
    int hf_unknown_word;
    expert_field ei_short_body;
    expert_field ei_long_body;
    expert_field ei_bad_count;
    expert_field ei_missing_field;
    expert_field ei_extra_field;
    expert_field ei_bad_value;
};

/* A row as registered under one prefix. */
typedef struct {
    const layout_row *row;
    const layout *rows;
    const char *field_name; /* NULL if the row has no field of its own */
    int hf;
    int ett;
    enum ftenum type;
    bool masked;  /* its field has a bit mask, so the value is given to Wireshark in its place in the word */
    bool repeats; /* any of the row's ways to repeat is set */
    /* A number of whole bytes that asks for nothing but its item and its role: most rows are. 0 for the others. */
    uint8_t plain_size;
} layout_node;

struct layout {
    layout_protocol *protocol;
    size_t count;
    layout_node nodes[]; /* and a zeroed one after them */
};

/* Decode one row that has a value, at the walk's position, and move on. */
void layout_read_binary(layout_walk *walk, const layout_node *node);
void layout_read_text(layout_walk *walk, const layout_node *node);

/* Decodes the plain rows from `node` on, for as long as they are there and valid, and returns the row it stops at. */
const layout_node *layout_read_plain_rows(layout_walk *walk, const layout_node *node);

/* Shows a final value with its parts, moves the walk on by `advance`, and does all that the row asks for. */
void layout_emit(layout_walk *walk, const layout_node *node, layout_value *value, bool valid, size_t advance);

/* The same for a string of bytes, which `value` only places. */
void layout_emit_bytes(layout_walk *walk, const layout_node *node, layout_value *value, const uint8_t *bytes,
                       size_t size, size_t advance);

void layout_emit_generated(layout_walk *walk, const layout_node *node);

/* The row has no value in this frame. */
void layout_leave_out(layout_walk *walk, const layout_row *row);

void layout_summarise(layout_walk *walk, const layout_node *node, const layout_value *value);

/* The body ends before this row does. Stops the walk. */
void layout_report_end(layout_walk *walk, const layout_row *row);

/* Where in the frame the bits from `first` to `last`, or the tokens, lie. */
void layout_place(const layout_walk *walk, size_t first, size_t last, layout_value *value);

/* A token's hexadecimal digits as bytes, or NULL. */
const uint8_t *layout_token_bytes(const layout_walk *walk, const layout_value *token);

void layout_report_bad_value(layout_walk *walk, const layout_row *row, const layout_value *token);

static inline const char *layout_label(const layout_row *row)
{
    return row->label != NULL ? row->label : "Unnamed field";
}

#endif
