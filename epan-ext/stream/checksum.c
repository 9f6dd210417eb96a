/* Shows a checksum and its status, as proto_tree_add_checksum() does.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/stream/checksum.h"

#include "epan-ext/framing/decimal.h"

#define MOST_DIGITS 8

static proto_item *add_status(const stream_frame *frame, proto_tree *tree, checksum_fields fields, size_t offset,
                              size_t length, proto_checksum_enum_e status)
{
    proto_item *item = proto_tree_add_uint(tree, fields.hf_status, frame->tvb, (int)offset, (int)length, status);
    proto_item_set_generated(item);
    return item;
}

/* The same item as Wireshark's for a correct checksum, without the two printf calls behind its label. */
static void add_correct(const stream_frame *frame, proto_tree *tree, checksum_fields fields, size_t offset,
                        unsigned length, unsigned digits, uint32_t value)
{
    if (tree == NULL) {
        return;
    }
    proto_item *item = proto_tree_add_uint(tree, fields.hf, frame->tvb, (int)offset, (int)length, value);
    if (item != tree && PITEM_FINFO(item) != NULL) {
        char text[sizeof ": 0x" + MOST_DIGITS] = ": 0x";
        for (unsigned digit = 0; digit < digits; digit++) {
            text[strlen(": 0x") + digit] = "0123456789abcdef"[value >> 4 * (digits - 1 - digit) & 15];
        }
        set_item_label(item, PITEM_FINFO(item)->hfinfo->name, text, " [correct]");
    }
}

void frame_add_checksum(const stream_frame *frame, proto_tree *tree, checksum_fields fields, size_t offset,
                        unsigned size, unsigned encoding, uint32_t computed)
{
    uint32_t stated = 0;
    for (unsigned index = 0; index < size; index++) {
        stated = stated << 8 | frame->bytes[offset + (encoding == ENC_LITTLE_ENDIAN ? size - 1 - index : index)];
    }
    if (stated == computed) {
        add_correct(frame, tree, fields, offset, size, 2 * size, stated);
        add_status(frame, tree, fields, offset, 0, PROTO_CHECKSUM_E_GOOD);
    } else {
        proto_tree_add_checksum(tree, frame->tvb, (unsigned)offset, fields.hf, fields.hf_status, fields.bad,
                                frame->pinfo, computed, encoding, PROTO_CHECKSUM_VERIFY);
    }
}

void frame_add_text_checksum(const stream_frame *frame, proto_tree *tree, checksum_fields fields, size_t offset,
                             size_t length, unsigned digits, uint32_t computed)
{
    if (length == 0) {
        expert_add_info(frame->pinfo, add_status(frame, tree, fields, offset, 0, PROTO_CHECKSUM_E_NOT_PRESENT),
                        fields.missing);
        return;
    }
    uint64_t stated = 0;
    bool readable = length == 1 + digits && parse_hex(frame->bytes + offset + 1, digits, &stated);
    if (readable && stated == computed) {
        add_correct(frame, tree, fields, offset + 1, digits, digits, computed);
        add_status(frame, tree, fields, offset, length, PROTO_CHECKSUM_E_GOOD);
        return;
    }
    proto_item *value = NULL;
    if (readable) {
        value = proto_tree_add_uint(tree, fields.hf, frame->tvb, (int)offset + 1, (int)digits, (uint32_t)stated);
        proto_item_append_text(value, " incorrect, should be 0x%0*x", (int)digits, computed);
    }
    proto_item *status = add_status(frame, tree, fields, offset, length, PROTO_CHECKSUM_E_BAD);
    expert_add_info_format(frame->pinfo, readable ? value : status, fields.bad, "%s [should be 0x%0*x]",
                           expert_get_summary(fields.bad), (int)digits, computed);
}
