/* Shows and judges a checksum that a line gives in hexadecimal digits.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/stream/text-checksum.h"

#include "epan-ext/framing/decimal.h"

static proto_item *add_status(const stream_frame *frame, proto_tree *tree, const text_checksum *kind, size_t offset,
                              size_t length, proto_checksum_enum_e status)
{
    proto_item *item = proto_tree_add_uint(tree, *kind->hf_status, frame->tvb, (int)offset, (int)length, status);
    proto_item_set_generated(item);
    return item;
}

void text_checksum_add(const stream_frame *frame, proto_tree *tree, const text_checksum *kind, size_t offset,
                       size_t length, uint32_t computed)
{
    if (length == 0) {
        expert_add_info(frame->pinfo, add_status(frame, tree, kind, offset, 0, PROTO_CHECKSUM_E_NOT_PRESENT),
                        kind->ei_missing);
        return;
    }
    uint64_t stated = 0;
    proto_item *value = NULL;
    bool readable = length == 1 + (size_t)kind->digits && parse_hex(frame->bytes + offset + 1, length - 1, &stated);
    if (readable) {
        value = proto_tree_add_uint(tree, *kind->hf_value, frame->tvb, (int)offset + 1, kind->digits, (uint32_t)stated);
    }
    bool good = readable && stated == computed;
    proto_item *status =
        add_status(frame, tree, kind, offset, length, good ? PROTO_CHECKSUM_E_GOOD : PROTO_CHECKSUM_E_BAD);
    if (good) {
        proto_item_append_text(value, " [correct]");
    } else {
        proto_item_append_text(value, " incorrect, should be 0x%0*x", kind->digits, computed);
        expert_add_info_format(frame->pinfo, readable ? value : status, kind->ei_bad, "Bad %s [should be 0x%0*x]",
                               kind->title, kind->digits, computed);
    }
}
