/* Shows a checksum and its status, as proto_tree_add_checksum() does.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_CHECKSUM_H
#define NAVSHARK_CHECKSUM_H

#include "epan-ext/stream/frame.h"

typedef struct {
    int hf; /* an unsigned field, shown in hexadecimal */
    int hf_status;
    expert_field *bad;
    expert_field *missing; /* for text that may come without one */
} checksum_fields;

/* `size` bytes in the byte order of `encoding`. */
void frame_add_checksum(const stream_frame *frame, proto_tree *tree, checksum_fields fields, size_t offset,
                        unsigned size, unsigned encoding, uint32_t computed);

/* `length` bytes hold an asterisk and `digits` hexadecimal digits, which proto_tree_add_checksum() cannot read.
 * With no bytes the checksum is missing, and with anything else there it is bad. */
void frame_add_text_checksum(const stream_frame *frame, proto_tree *tree, checksum_fields fields, size_t offset,
                             size_t length, unsigned digits, uint32_t computed);

#endif
