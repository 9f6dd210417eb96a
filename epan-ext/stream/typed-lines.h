/* Lines from a host that no recogniser knows, such as a mistyped command.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_TYPED_LINES_H
#define NAVSHARK_TYPED_LINES_H

#include "epan-ext/stream/internal.h"

/* Shows a piece of text, giving each command in it to the protocol that expects commands from this sender. */
void show_typed_lines(packet_context *packet, stream_sender *sender, proto_tree *tree, tvbuff_t *tvb,
                      bool at_line_start);

/* For a packet on a default port that comes before the conversation is claimed, and so is not shown as ours. */
void note_unclaimed_lines(const stream_chunk *chunk);

#endif
