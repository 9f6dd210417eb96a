/* From raw bits to a value, and from that to a tree item. Inline, as these steps run for every field of every frame.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_LAYOUT_NUMBER_H
#define NAVSHARK_LAYOUT_NUMBER_H

#include <math.h>

#include "epan-ext/framing/bytes.h"
#include "epan-ext/framing/decimal.h"
#include "epan-ext/layout/internal.h"

/* Turns value->raw into value->number, as the row's kind has it. */
static inline void layout_interpret(const layout_row *row, layout_value *value)
{
    uint64_t raw = value->raw;
    if (row->kind == ROW_FLOAT) {
        value->number = row->bits == 32 ? shortest_decimal(float_from_bits((uint32_t)raw)) : double_from_bits(raw);
    } else if (row->kind == ROW_SIGNED) {
        value->number = (double)sign_extend(raw, row->bits);
    } else if (row->kind == ROW_SIGN_MAGNITUDE) {
        int64_t magnitude = (int64_t)(raw & low_bits_mask(row->bits) >> 1);
        value->number = (double)((uint64_t)magnitude == raw ? magnitude : -magnitude);
    } else if (row->kind == ROW_BOOLEAN) {
        value->number = (raw != 0) != row->active_low;
    } else {
        value->number = (double)raw;
    }
}

static inline bool marked_invalid(const layout_row *row, uint64_t raw)
{
    uint64_t all = low_bits_mask(row->bits);
    uint64_t top = all ^ all >> 1;
    unsigned marks = row->invalid;
    return (raw == all && (marks & INVALID_ALL_ONES)) || (raw == 0 && (marks & INVALID_ZERO)) ||
           (raw == top && (marks & INVALID_MINIMUM)) || (raw == all >> 1 && (marks & INVALID_MAXIMUM)) ||
           ((marks & INVALID_TOP_BIT) && (raw & top));
}

/* Applies the row's invalid rules and its scale. False if the value is invalid. */
static inline bool layout_convert(const layout_walk *walk, const layout_row *row, layout_value *value, bool scaled)
{
    if ((row->invalid != 0 && marked_invalid(row, value->raw)) ||
        (row->valid_below != 0 && value->raw >= row->valid_below)) {
        return false;
    }
    if (!scaled && !walk->invalid) {
        /* The offset joins before the division, which keeps that the only rounding: 0.3, not 0.30000000000000004. */
        value->number = row->divisor != 0 ? (value->number + row->offset * row->divisor) / row->divisor
                                          : value->number + row->offset;
        if (row->convert != NULL) {
            value->number = row->convert(walk, value->number);
        }
    }
    return isfinite(value->number);
}

/* The low bits of a whole number, in two's complement. */
static inline uint64_t bits_of(double number)
{
    return fabs(number) < 0x1p63 ? (uint64_t)(int64_t)number : 0;
}

static inline proto_item *layout_add_item(const layout_walk *walk, const layout_node *node, const layout_value *value)
{
    proto_tree *tree = walk->tree;
    tvbuff_t *tvb = walk->frame->tvb;
    int at = value->offset;
    int length = value->length;

    if (node->type == FT_DOUBLE) {
        return proto_tree_add_double(tree, node->hf, tvb, at, length, value->number);
    }
    uint64_t whole = node->masked ? value->raw << node->row->shift : bits_of(value->number);
    /* A double does not hold every 64-bit integer. */
    uint64_t wide = fabs(value->number) < 0x1p53 ? whole : value->raw;
    switch (node->type) {
    case FT_BOOLEAN:
        return proto_tree_add_boolean(tree, node->hf, tvb, at, length, (uint32_t)whole);
    case FT_STRING:
        return proto_tree_add_string(tree, node->hf, tvb, at, length, value->text != NULL ? value->text : "");
    case FT_IPv4:
        return proto_tree_add_ipv4(tree, node->hf, tvb, at, length, g_htonl((uint32_t)whole));
    case FT_ABSOLUTE_TIME:
        return proto_tree_add_time(tree, node->hf, tvb, at, length, &value->time);
    case FT_BYTES:
    case FT_NONE:
        return proto_tree_add_item(tree, node->hf, tvb, at, length, ENC_NA);
    case FT_UINT64:
        return proto_tree_add_uint64(tree, node->hf, tvb, at, length, wide);
    case FT_INT64:
        return proto_tree_add_int64(tree, node->hf, tvb, at, length, sign_extend(wide, 64));
    default:
        return FT_IS_INT(node->type)
                   ? proto_tree_add_int(tree, node->hf, tvb, at, length, (int32_t)sign_extend(whole, 32))
                   : proto_tree_add_uint(tree, node->hf, tvb, at, length, (uint32_t)whole);
    }
}

#endif
