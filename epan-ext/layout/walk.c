/* Goes through a table: conditions, repetitions, groups, and a body that is too short or too long.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <stddef.h>
#include <string.h>

#include "epan-ext/layout/internal.h"

static void start(layout_walk *walk, stream_frame *frame, proto_tree *tree, layout_encoding encoding)
{
    /* roles_present guards the roles, so those kilobytes need no clearing. */
    memset(walk, 0, offsetof(layout_walk, roles));
    walk->frame = frame;
    walk->tree = tree;
    walk->encoding = encoding;
    walk->bytes = frame->bytes;
}

void layout_start_binary(layout_walk *walk, stream_frame *frame, proto_tree *tree, size_t offset, size_t length)
{
    start(walk, frame, tree, LAYOUT_BINARY);
    offset = MIN(offset, frame->size);
    walk->position = 8 * offset;
    walk->end = 8 * (offset + MIN(length, frame->size - offset));
}

void layout_start_bits(layout_walk *walk, stream_frame *frame, proto_tree *tree, size_t offset, size_t length)
{
    layout_start_binary(walk, frame, tree, offset, length);
    walk->encoding = LAYOUT_MSB_BITS;
}

void layout_start_text(layout_walk *walk, stream_frame *frame, proto_tree *tree, const layout_token *tokens,
                       size_t count)
{
    start(walk, frame, tree, LAYOUT_TEXT);
    walk->tokens = tokens;
    walk->end = count;
}

bool in_binary(const layout_walk *walk)
{
    return walk->encoding != LAYOUT_TEXT;
}

bool in_text(const layout_walk *walk)
{
    return walk->encoding == LAYOUT_TEXT;
}

size_t counted_size(const layout_walk *walk)
{
    return walk->count;
}

size_t layout_remaining(const layout_walk *walk)
{
    size_t left = walk->end > walk->position ? walk->end - walk->position : 0;
    return in_text(walk) ? left : left / 8;
}

void layout_place(const layout_walk *walk, size_t first, size_t last, layout_value *value)
{
    if (in_binary(walk)) {
        int characters_per_byte = walk->packed_offset != 0 ? 2 : 1;
        value->offset = walk->packed_offset + (int)(first / 8) * characters_per_byte;
        value->length = (int)((last + 7) / 8 - first / 8) * characters_per_byte;
    } else if (first < walk->end) {
        const layout_token *final = &walk->tokens[MAX(MIN(last, walk->end), first + 1) - 1];
        value->offset = (int)walk->tokens[first].offset;
        value->length = last > first ? (int)(final->offset + final->length) - value->offset : 0;
    } else {
        value->offset = walk->last_offset + walk->last_length;
        value->length = 0;
    }
}

static proto_item *report_target(const layout_walk *walk)
{
    return walk->tree != NULL ? walk->tree : walk->frame->item;
}

void layout_report_bad_count(layout_walk *walk, const char *what, size_t count)
{
    expert_add_info_format(walk->frame->pinfo, report_target(walk), &walk->protocol->ei_bad_count,
                           "%s: a count of %zu promises more than the body holds", what, count);
    walk->stopped = true;
}

void layout_report_end(layout_walk *walk, const layout_row *row)
{
    if (walk->counted_row != NULL) {
        layout_report_bad_count(walk, walk->counted_row->label != NULL ? walk->counted_row->label : "Block",
                                walk->counted_times);
        return;
    }
    expert_field *fault = in_text(walk) ? &walk->protocol->ei_missing_field : &walk->protocol->ei_short_body;
    expert_add_info_format(walk->frame->pinfo, report_target(walk), fault, "%s ends before \"%s\"",
                           in_text(walk) ? "Text" : "Body", row->kind == ROW_RESERVED ? "Reserved" : layout_label(row));
    walk->stopped = true;
}

static void open_subtree(layout_walk *walk, const layout_node *node, int offset, int length, layout_subtree *subtree)
{
    *subtree = (layout_subtree){ .rows = node->rows, .outer_tree = walk->tree, .outer = walk->subtree };
    if (walk->tree != NULL) {
        proto_item *item = proto_tree_add_item(walk->tree, node->hf, walk->frame->tvb, offset, length, ENC_NA);
        /* An item that nobody will see is not made, and its parent comes back in its place. */
        subtree->item = item != walk->tree ? item : NULL;
        walk->tree = proto_item_add_subtree(item, node->ett);
    }
    walk->subtree = subtree;
}

void layout_open(layout_walk *walk, const layout *table, size_t row, int offset, int length, layout_subtree *subtree)
{
    walk->protocol = table->protocol;
    open_subtree(walk, &table->nodes[row], offset, length, subtree);
}

void layout_close(layout_walk *walk, const layout_subtree *subtree)
{
    walk->tree = subtree->outer_tree;
    walk->subtree = subtree->outer;
}

/* Walks the binary form that one token spells out in hexadecimal. */
static void run_packed(layout_walk *walk, const layout_node *node)
{
    size_t position = walk->position;
    size_t end = walk->end;
    layout_value token;
    layout_place(walk, position, position + 1, &token);
    const uint8_t *bytes = layout_token_bytes(walk, &token);
    if (bytes == NULL) {
        layout_report_bad_value(walk, node->row, &token);
    } else {
        walk->encoding = LAYOUT_BINARY;
        walk->bytes = bytes;
        walk->position = 0;
        walk->end = 4 * (size_t)token.length;
        walk->packed_offset = token.offset;
        layout_run(walk, node->rows);
        layout_finish(walk);
        walk->encoding = LAYOUT_TEXT;
        walk->bytes = walk->frame->bytes;
        walk->end = end;
        walk->packed_offset = 0;
    }
    walk->position = position + 1;
}

static void run_group(layout_walk *walk, const layout_node *node)
{
    const layout_row *row = node->row;
    bool packed = row->text_packed && in_text(walk);
    size_t first = walk->position;
    layout_subtree subtree = { 0 };
    layout_value place = { 0 };

    if (first >= walk->end && (packed || (walk->counted_row == row && row->label != NULL))) {
        layout_report_end(walk, row);
        return;
    }
    if (node->field_name != NULL) {
        layout_place(walk, MIN(first, walk->end), MIN(first, walk->end), &place);
        open_subtree(walk, node, place.offset, 0, &subtree);
    }
    if (packed) {
        run_packed(walk, node);
    } else {
        layout_run(walk, node->rows);
    }
    if (node->field_name == NULL && row->then == NULL) {
        return;
    }
    layout_place(walk, MIN(first, walk->end), MIN(MAX(first, walk->position), walk->end), &place);
    place.item = subtree.item;
    proto_item_set_len(subtree.item, place.length);
    if (row->then != NULL && !walk->invalid && !walk->stopped) {
        row->then(walk, &place);
    }
    if (node->field_name != NULL) {
        layout_close(walk, &subtree);
    }
}

static void run_once(layout_walk *walk, const layout_node *node)
{
    const layout_row *row = node->row;
    bool gated = row->valid != NULL && !walk->invalid && !row->valid(walk);
    if (gated) {
        walk->invalid = true;
    }
    if (row->kind == ROW_GROUP) {
        run_group(walk, node);
    } else if (row->kind == ROW_CUSTOM) {
        row->custom(walk, node->rows);
    } else if (row->generated) {
        layout_emit_generated(walk, node);
    } else if (in_text(walk)) {
        layout_read_text(walk, node);
    } else {
        layout_read_binary(walk, node);
    }
    if (gated) {
        walk->invalid = false;
    }
}

static void run_repeatedly(layout_walk *walk, const layout_node *node)
{
    const layout_row *row = node->row;
    const layout_row *outer_row = walk->counted_row;
    size_t outer_times = walk->counted_times;
    size_t outer_index = walk->index;
    size_t times = row->repeat == REPEAT_TO_END ? SIZE_MAX : row->times;

    if (row->repeat == REPEAT_COUNTED || row->times_of != NULL) {
        walk->counted_times = times = row->times_of != NULL ? row->times_of(walk) : walk->count;
        walk->counted_row = row;
    }
    for (size_t index = 0; index < times && !walk->stopped; index++) {
        size_t before = walk->position;
        if (row->repeat == REPEAT_TO_END && layout_remaining(walk) == 0) {
            break;
        }
        walk->index = index;
        run_once(walk, node);
        /* A count from the wire must not spin on rows that take nothing. */
        if (walk->position == before && row->times == 0) {
            break;
        }
    }
    walk->index = outer_index;
    walk->counted_row = outer_row;
    walk->counted_times = outer_times;
}

static void run_row(layout_walk *walk, const layout_node *node)
{
    if (node->row->when != NULL && !node->row->when(walk)) {
        return;
    }
    if (node->repeats) {
        run_repeatedly(walk, node);
    } else {
        run_once(walk, node);
    }
}

void layout_step(layout_walk *walk, const layout *table, size_t row)
{
    walk->protocol = table->protocol;
    if (!walk->stopped) {
        run_row(walk, &table->nodes[row]);
    }
}

void layout_run(layout_walk *walk, const layout *table)
{
    bool optional = false;
    walk->protocol = table->protocol;
    for (const layout_node *node = table->nodes; !walk->stopped; node++) {
        if (node->plain_size != 0) {
            node = layout_read_plain_rows(walk, node);
        }
        if (node->row == NULL) {
            return;
        }
        if (node->row->kind == ROW_OPTIONAL) {
            optional = optional || node->row->when == NULL || node->row->when(walk);
        } else if (!optional || walk->position < walk->end || node->row->generated) {
            run_row(walk, node);
        }
    }
}

void layout_finish(layout_walk *walk)
{
    if (walk->position >= walk->end || walk->protocol == NULL) {
        return;
    }
    stream_frame *frame = walk->frame;
    layout_value rest;
    if (in_binary(walk) && walk->position % 8 != 0 && !walk->stopped) {
        layout_place(walk, walk->position, walk->position + 1, &rest);
        unsigned used = walk->position % 8;
        uint8_t byte = walk->bytes[walk->position / 8];
        uint8_t spare = (uint8_t)(walk->encoding == LAYOUT_MSB_BITS ? byte & (0xFF >> used) : byte >> used);
        proto_tree_add_bytes_with_length(walk->tree, walk->protocol->hf_reserved, frame->tvb, rest.offset, rest.length,
                                         &spare, 1);
        walk->position += 8 - used;
    }
    if (walk->position < walk->end) {
        layout_place(walk, walk->position, walk->end, &rest);
        proto_item *item =
            proto_tree_add_item(walk->tree, walk->protocol->hf_undecoded, frame->tvb, rest.offset, rest.length, ENC_NA);
        if (!walk->stopped) {
            expert_field *note = in_text(walk) ? &walk->protocol->ei_extra_field : &walk->protocol->ei_long_body;
            size_t count = layout_remaining(walk);
            expert_add_info_format(frame->pinfo, item, note, "%zu %s%s more than the layout has", count,
                                   in_text(walk) ? "field" : "byte", count == 1 ? "" : "s");
        }
        walk->position = walk->end;
    }
}

void layout_add_undecoded(const layout_protocol *protocol, stream_frame *frame, proto_tree *tree, size_t offset,
                          size_t length)
{
    if (length > 0) {
        proto_tree_add_item(tree, protocol->hf_undecoded, frame->tvb, (int)offset, (int)length, ENC_NA);
    }
}

void layout_add_reserved(const layout_protocol *protocol, stream_frame *frame, proto_tree *tree, size_t offset,
                         size_t length)
{
    if (length > 0) {
        proto_tree_add_item(tree, protocol->hf_reserved, frame->tvb, (int)offset, (int)length, ENC_NA);
    }
}
