/* What happens to a value once a walker has read it: its tree item, its parts, its role and what its row asks for.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <math.h>

#include "epan-ext/layout/number.h"

static proto_item *add_invalid(const layout_walk *walk, const layout_node *node, const layout_value *value)
{
    proto_item *item = proto_tree_add_string(walk->tree, walk->protocol->hf_invalid, walk->frame->tvb, value->offset,
                                             value->length, node->field_name);
    set_item_label(item, node->row->label, ": ", "invalid");
    return item;
}

static void emit_parts(layout_walk *walk, const layout *parts, const layout_value *word);

static void emit_part(layout_walk *walk, const layout_node *node, const layout_value *word)
{
    const layout_row *row = node->row;
    if (row->generated) {
        layout_emit_generated(walk, node);
    } else if (row->kind == ROW_GROUP) {
        emit_parts(walk, node->rows, word);
    } else if (row->kind != ROW_RESERVED) {
        layout_value part = { .raw = word->raw >> row->shift & low_bits_mask(row->bits),
                              .offset = word->offset,
                              .length = word->length };
        layout_interpret(row, &part);
        layout_emit(walk, node, &part, layout_convert(walk, row, &part, false), 0);
    }
}

static void emit_parts(layout_walk *walk, const layout *parts, const layout_value *word)
{
    bool word_invalid = walk->invalid;
    for (const layout_node *node = parts->nodes; node < parts->nodes + parts->count; node++) {
        const layout_row *row = node->row;
        if (row->when == NULL || row->when(walk)) {
            walk->invalid = word_invalid || (row->valid != NULL && !row->valid(walk));
            emit_part(walk, node, word);
            walk->invalid = word_invalid;
        }
    }
}

static void emit_word(layout_walk *walk, const layout_node *node, const layout_value *word, bool valid)
{
    proto_tree *outer_tree = walk->tree;
    bool outer_invalid = walk->invalid;
    if (node->field_name != NULL) {
        walk->tree = proto_item_add_subtree(word->item, node->ett);
    }
    walk->invalid = !valid;
    emit_parts(walk, node->rows, word);
    walk->invalid = outer_invalid;
    walk->tree = outer_tree;
}

void layout_leave_out(layout_walk *walk, const layout_row *row)
{
    layout_forget(walk, row->role);
    if (row->counts) {
        walk->count = 0;
    }
}

/* All but the value's own item. */
static void follow_up(layout_walk *walk, const layout_node *node, const layout_value *value, bool valid, size_t advance)
{
    const layout_row *row = node->row;
    bool sound = valid;
    valid = valid && !walk->invalid;
    walk->last_offset = value->offset;
    walk->last_length = value->length;

    if (!valid) {
        layout_leave_out(walk, row);
    } else if (row->role != 0) {
        walk->roles[row->role] = *value;
        walk->roles_present |= (uint64_t)1 << row->role;
    }
    /* A count still shapes the body where the device has only marked the data invalid. */
    if (row->counts && sound) {
        walk->count = value->number > 0 ? (size_t)MIN(value->number, UINT32_MAX) : 0;
    }
    if (valid && row->summary) {
        layout_summarise(walk, node, value);
    }
    if (node->rows != NULL && (valid || node->field_name == NULL)) {
        emit_word(walk, node, value, valid);
    }
    walk->position += advance;
    if (valid && row->alarm != NULL && value->number != 0 && walk->frame->trusted) {
        expert_add_info_format(walk->frame->pinfo, value->item, row->alarm, "%s", layout_label(row));
    }
    if (valid && row->then != NULL) {
        row->then(walk, value);
    }
}

void layout_emit(layout_walk *walk, const layout_node *node, layout_value *value, bool valid, size_t advance)
{
    value->item = NULL;
    if (walk->tree != NULL && node->field_name != NULL) {
        value->item = valid && !walk->invalid ? layout_add_item(walk, node, value) : add_invalid(walk, node, value);
        if (node->row->generated && value->item != walk->tree) {
            proto_item_set_generated(value->item);
        }
    }
    follow_up(walk, node, value, valid, advance);
}

void layout_emit_bytes(layout_walk *walk, const layout_node *node, layout_value *value, const uint8_t *bytes,
                       size_t size, size_t advance)
{
    if (walk->tree != NULL) {
        value->item = walk->invalid ? add_invalid(walk, node, value)
                                    : proto_tree_add_bytes_with_length(walk->tree, node->hf, walk->frame->tvb,
                                                                       value->offset, value->length, bytes, (int)size);
    }
    follow_up(walk, node, value, true, advance);
}

static proto_item *put(layout_walk *walk, const layout_node *node, layout_value *value)
{
    if (node->type != FT_DOUBLE && fabs(value->number) < 0x1p53 && (value->raw == 0 || node->masked)) {
        value->raw = bits_of(value->number) & low_bits_mask(node->row->bits);
    }
    layout_emit(walk, node, value, isfinite(value->number), 0);
    return value->item;
}

proto_item *layout_put(layout_walk *walk, const layout *table, size_t row, const layout_value *value)
{
    layout_value copy = *value;
    walk->protocol = table->protocol;
    return put(walk, &table->nodes[row], &copy);
}

void layout_emit_generated(layout_walk *walk, const layout_node *node)
{
    layout_value value = { .offset = walk->last_offset, .length = walk->last_length };
    if (node->row->derive != NULL && node->row->derive(walk, &value)) {
        put(walk, node, &value);
    } else {
        layout_leave_out(walk, node->row);
    }
}
