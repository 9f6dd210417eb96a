/* One frame on its way through a protocol's dissector, and who sent it.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_FRAME_H
#define NAVSHARK_FRAME_H

#include "epan-ext/compat.h"
#include "epan-ext/framing/recogniser.h"

/* One direction of a conversation, a stream nested in one, or a raw log. Lives as long as the capture file. */
typedef struct stream_sender stream_sender;

/* "192.0.2.10:3001/tcp", the same with " group 10001" for a nested stream, or "log file". */
const char *sender_name(const stream_sender *sender);

/* The sender whose frames carry this one's stream, or NULL. */
const stream_sender *sender_parent(const stream_sender *sender);

/* Zeroed on first use and kept with the capture file. `key` is the address of any static object of the caller's.
 * This is the live state, for the first pass: what a later pass shows must come from frame_state() or a history. */
void *sender_data(stream_sender *sender, const void *key, size_t size);

/* The same, shared by both directions. */
void *conversation_data(stream_sender *sender, const void *key, size_t size);

#define FRAME_SUMMARY_SIZE 160

typedef struct {
    packet_info *pinfo;
    tvbuff_t *tvb; /* exactly the frame, all of it captured */
    const uint8_t *bytes;
    size_t size;
    int form; /* as the recogniser gave it */
    frame_verdict verdict;
    bool trusted;     /* not damaged, so it may feed state, nav fields and exports */
    bool first_pass;  /* the packet has not been dissected before */
    proto_item *item; /* the protocol's item at the top of the tree; NULL with no tree */
    proto_tree *tree; /* its subtree */
    stream_sender *sender;
    uint64_t position; /* the packet's number << 32 | the frame's place in it: the same in every pass */
    /* Set by the dissector: "INSPVAX". It starts the summary, and a packet's frames are counted by it.
     * Must last as long as the packet. */
    const char *name;
    bool wants_summary; /* someone will read the summary */
    /* The rest is the stream dissector's own. */
    struct packet_context *packet;
    struct state_copy *states;
    size_t summary_length;
    char summary[FRAME_SUMMARY_SIZE];
} stream_frame;

/* Add to the line that follows the name in the protocol's item and the Info column. A space goes before each part
 * unless it starts with a comma. Text from a device must go through frame_summarise_bytes(), which escapes it. */
void frame_summarise(stream_frame *frame, const char *text);
void frame_summarise_bytes(stream_frame *frame, const uint8_t *bytes, size_t length);
void frame_summarise_number(stream_frame *frame, double value, unsigned decimals);
void frame_summarisef(stream_frame *frame, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* State that the sender's earlier frames left, as it was before this frame, in every pass and any order of clicks.
 * Zeros at first. Change it freely, in any pass: a trusted frame's changes are kept, a damaged one's are dropped.
 * Each change stores a copy, so this is for what changes seldom. `key` is as for sender_data(). */
void *frame_state(stream_frame *frame, const void *key, size_t size);

/* The same, shared by both directions. */
void *frame_conversation_state(stream_frame *frame, const void *key, size_t size);

/* A device's bytes as valid UTF-8, up to the first NUL; lasts as long as the packet. */
const char *frame_text(const stream_frame *frame, const uint8_t *bytes, size_t length);

#endif
