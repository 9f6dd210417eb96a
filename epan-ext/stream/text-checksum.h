/* What proto_tree_add_checksum() shows, for a checksum in hexadecimal digits, which it cannot read.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_TEXT_CHECKSUM_H
#define NAVSHARK_TEXT_CHECKSUM_H

#include "epan-ext/stream/frame.h"

typedef struct {
    const char *title; /* "CRC" */
    int digits;
    const int *hf_value;
    const int *hf_status;
    expert_field *ei_bad;
    expert_field *ei_missing; /* may be NULL if the recogniser takes no line without a checksum */
} text_checksum;

/* `length` bytes at `offset` hold the asterisk and the digits. With none the checksum is missing, and with
 * anything else there it is bad. */
void text_checksum_add(const stream_frame *frame, proto_tree *tree, const text_checksum *kind, size_t offset,
                       size_t length, uint32_t computed);

#endif
