/* Reads a row from bytes or packed bits.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/layout/number.h"

/* Of 1 to 4, or 8 bytes. */
static inline uint64_t read_little_endian(const uint8_t *bytes, unsigned size)
{
    switch (size) {
    case 1:
        return bytes[0];
    case 2:
        return read_le16(bytes);
    case 3:
        return read_le16(bytes) | (uint32_t)bytes[2] << 16;
    case 4:
        return read_le32(bytes);
    default:
        return read_le64(bytes);
    }
}

static uint64_t read_bits(const layout_walk *walk, size_t first, unsigned count)
{
    if (walk->encoding == LAYOUT_MSB_BITS) {
        return read_bits_msb_first(walk->bytes, first, count);
    }
    if (first % 8 == 0 && count % 8 == 0 && (count <= 32 || count == 64)) {
        return read_little_endian(walk->bytes + first / 8, count / 8);
    }
    return read_bits_lsb_first(walk->bytes, first, count);
}

const layout_node *layout_read_plain_rows(layout_walk *walk, const layout_node *node)
{
    if (walk->encoding != LAYOUT_BINARY || walk->invalid || walk->packed_offset != 0 || walk->position % 8 != 0) {
        return node;
    }
    size_t at = walk->position / 8;
    for (; node->plain_size != 0 && at + node->plain_size <= walk->end / 8; node++) {
        const layout_row *row = node->row;
        layout_value value = { .raw = read_little_endian(walk->bytes + at, node->plain_size),
                               .offset = (int)at,
                               .length = node->plain_size };
        layout_interpret(row, &value);
        if (!layout_convert(walk, row, &value, false)) {
            break;
        }
        if (walk->tree != NULL) {
            value.item = layout_add_item(walk, node, &value);
        }
        if (row->role != 0) {
            walk->roles[row->role] = value;
            walk->roles_present |= (uint64_t)1 << row->role;
        }
        walk->last_offset = (int)at;
        walk->last_length = node->plain_size;
        at += node->plain_size;
        walk->position = 8 * at;
    }
    return node;
}

/* The next bits as bytes, copied only if they do not start and end on a byte's edge. */
static const uint8_t *read_bytes(const layout_walk *walk, size_t bits)
{
    if (walk->position % 8 == 0 && bits % 8 == 0) {
        return walk->bytes + walk->position / 8;
    }
    uint8_t *copy = wmem_alloc(walk->frame->pinfo->pool, (bits + 7) / 8);
    for (size_t done = 0; done < bits; done += 8) {
        unsigned count = (unsigned)MIN(8, bits - done);
        uint64_t byte = read_bits(walk, walk->position + done, count);
        copy[done / 8] = (uint8_t)(walk->encoding == LAYOUT_MSB_BITS ? byte << (8 - count) : byte);
    }
    return copy;
}

static void read_run(layout_walk *walk, const layout_node *node, layout_value *value, size_t bits)
{
    const layout_row *row = node->row;
    const uint8_t *bytes = read_bytes(walk, bits);
    size_t size = (bits + 7) / 8;
    if (row->kind == ROW_STRING) {
        value->text = frame_text(walk->frame, bytes, size);
        layout_emit(walk, node, value, true, bits);
    } else if (row->kind == ROW_BYTES) {
        layout_emit_bytes(walk, node, value, bytes, size, bits);
    } else {
        int hf = row->kind == ROW_RESERVED ? walk->protocol->hf_reserved : walk->protocol->hf_undecoded;
        proto_tree_add_bytes_with_length(walk->tree, hf, walk->frame->tvb, value->offset, value->length, bytes,
                                         (int)size);
        walk->position += bits;
    }
}

void layout_read_binary(layout_walk *walk, const layout_node *node)
{
    const layout_row *row = node->row;
    size_t left = walk->end > walk->position ? walk->end - walk->position : 0;
    size_t bits = row->bits;

    if (row->size_of != NULL) {
        size_t size = row->size_of(walk);
        if (size > left / 8 && row->kind != ROW_RESERVED) {
            layout_report_bad_count(walk, layout_label(row), size);
            return;
        }
        bits = 8 * MIN(size, left / 8 + 1);
    } else if (bits == 0) {
        bits = left / 8 * 8;
    }
    if (bits > left) {
        layout_report_end(walk, row);
        return;
    }
    if (bits == 0) {
        layout_leave_out(walk, row);
        return;
    }

    layout_value value = { 0 };
    layout_place(walk, walk->position, walk->position + bits, &value);
    if (row->kind == ROW_STRING || row->kind == ROW_BYTES || row->kind == ROW_RESERVED || row->kind == ROW_UNDECODED) {
        read_run(walk, node, &value, bits);
        return;
    }
    value.raw = row->kind == ROW_IPV4 ? read_bits_msb_first(read_bytes(walk, bits), 0, row->bits)
                                      : read_bits(walk, walk->position, row->bits);
    layout_interpret(row, &value);
    layout_emit(walk, node, &value, layout_convert(walk, row, &value, false), bits);
}

int layout_peek(const layout_walk *walk, ptrdiff_t distance)
{
    ptrdiff_t at = (ptrdiff_t)(walk->position / 8) + distance;
    return walk->encoding != LAYOUT_TEXT && at >= 0 && (size_t)at < walk->end / 8 ? walk->bytes[at] : -1;
}
