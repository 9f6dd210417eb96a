/* What the stream dissector's own files share.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_STREAM_INTERNAL_H
#define NAVSHARK_STREAM_INTERNAL_H

#include "epan-ext/framing/framer.h"
#include "epan-ext/stream/history.h"
#include "epan-ext/stream/stream.h"

/* protocols.c */

#define STREAM_SHORT_NAME "GNSS/INS"

typedef struct {
    const stream_protocol *definition;
    int id;
    protocol_t *protocol;
    module_t *preferences;
    dissector_handle_t frame_handle;
} registered_protocol;

typedef struct {
    int id; /* of the stream dissector itself */
    recogniser_set recognisers;
    registered_protocol members[FRAMER_MAX_RECOGNISERS];
} protocol_registry;

extern protocol_registry stream_registry;

/* A framer's buffer over the protocols that the user has not disabled. */
framer_buffer stream_buffer(const uint8_t *bytes, size_t size);

/* sender.c */

typedef struct data_slot data_slot;
typedef struct stream_conversation stream_conversation;

typedef struct {
    uint8_t *bytes;
    uint32_t size;
    uint32_t capacity;
} byte_store;

void store_append(byte_store *store, const uint8_t *bytes, size_t size);

/* Where a sender's stream stands after the latest packet of the first pass. */
typedef struct {
    /* Its last `tail` bytes are the pending ones. Later passes need the first `pinned` again. */
    byte_store kept;
    uint32_t tail;
    uint32_t pinned;
    framer_context context;
    uint8_t verified; /* the protocols that have had an intact frame */
    bool asked_tcp;   /* TCP has been asked to present the tail again with the next segment */
    bool has_begun;   /* a packet has been dissected as ours */
    bool has_sequence;
    unsigned segments_pending; /* in a row that were all left to TCP */
    uint32_t next_sequence;
    uint32_t hole_start; /* the sequence numbers last seen missing */
    uint32_t hole_end;
    history resumptions;
    uint64_t first_position; /* of the first and the last packet that gave up any bytes */
    uint64_t last_position;
    /* Before the conversation is claimed */
    byte_store prelude;
    uint64_t unclaimed_bytes;
    uint32_t declined_packet;
} stream_progress;

struct stream_sender {
    const char *name;
    stream_sender *parent;
    stream_conversation *conversation;
    data_slot *data;
    data_slot *states;
    stream_progress progress;
    uint8_t protocols; /* that have had an intact frame */
    const char *log_extension;
};

struct stream_conversation {
    stream_sender *senders[2];
    data_slot *data;
    data_slot *states;
    uint32_t claimed_from; /* the first packet that is ours, or 0 */
};

stream_sender *sender_of_packet(packet_info *pinfo);
stream_sender *sender_of_record(packet_info *pinfo);
stream_sender *sender_nested_in(stream_sender *parent, uint32_t channel, const char *name);
void sender_name_from_packet(stream_sender *sender, packet_info *pinfo);
void sender_register(void);

/* Keeps what the frame's dissector changed through frame_state(). */
void frame_keep_state(const stream_frame *frame);

/* columns.c */

#define INFO_FULL_LINES 2
#define INFO_NAMES 12

typedef struct {
    unsigned frames;
    const char *lines[INFO_FULL_LINES];
    struct {
        const char *name;
        unsigned count;
    } names[INFO_NAMES];
    unsigned name_count;
    uint8_t protocols;
    unsigned damaged;
    unsigned cut;
    size_t skipped_bytes;
    size_t pending_bytes;
    const char *text;
} packet_tally;

void tally_frame(packet_tally *tally, const stream_frame *frame, unsigned member, const char *line);
void tally_set_columns(const packet_tally *tally, packet_info *pinfo);

/* pieces.c */

typedef struct packet_context {
    packet_info *pinfo;
    uint32_t positions_used;
    uint8_t layers; /* the protocols that are in the packet's list of layers */
    unsigned depth; /* of nested streams */
    bool tree_is_full;
    packet_tally tally;
} packet_context;

packet_context *packet_context_of(packet_info *pinfo);
uint64_t packet_next_position(packet_context *packet);

/* The tree, or NULL once the packet has too many items. */
proto_tree *tree_with_room(packet_context *packet, proto_tree *tree, tvbuff_t *tvb);

/* `tvb` is exactly the piece. */
void show_frame(packet_context *packet, stream_sender *sender, proto_tree *tree, tvbuff_t *tvb,
                const framer_piece *piece);
void show_gap(packet_context *packet, proto_tree *tree, tvbuff_t *tvb, const framer_piece *piece, bool snapped);
void show_pending(packet_context *packet, proto_tree *tree, tvbuff_t *tvb);
void show_repeated(packet_context *packet, proto_tree *tree, tvbuff_t *tvb);
void show_overload(packet_context *packet, proto_tree *tree, tvbuff_t *tvb);
void show_too_deep(packet_context *packet, proto_tree *tree, tvbuff_t *tvb);
int dissect_as_layer(tvbuff_t *tvb, packet_info *pinfo, proto_tree *tree, void *data);
void pieces_register(void);

/* resumption.c and reassembly.c */

typedef enum {
    CHUNK_DATAGRAM,
    CHUNK_SEGMENT,
    CHUNK_NESTED,
    CHUNK_RECORD
} chunk_kind;

/* The bytes that one packet adds to a sender's stream. */
typedef struct {
    chunk_kind kind;
    stream_sender *sender;
    packet_info *pinfo;
    tvbuff_t *tvb;
    uint32_t sequence; /* of a segment's first byte */
    bool last;         /* the stream ends or breaks after it */
    bool mid_segment;  /* TCP has yet to present the rest of this segment, as happens after a retransmission */
} stream_chunk;

/* How a chunk joins the bytes before it: all that a later pass needs to cut it as the first did. */
typedef struct {
    uint32_t carry_offset; /* earlier bytes to put before the chunk, in stream_progress.kept */
    uint32_t carry_size;
    uint32_t repeated; /* leading bytes of the chunk that have been dissected before */
    uint32_t shown;    /* these three are the framer's context */
    uint8_t previous;
    bool mid_line;
    uint8_t verified;
    uint8_t flags;
} resumption;

enum {
    RESUME_AFTER_LOSS = 1,  /* bytes are missing between the carry and the chunk */
    RESUME_ALONE = 2,       /* the chunk came late, and joins nothing */
    RESUME_KEEPS_TAIL = 4,  /* what stays pending is not left to TCP */
    RESUME_CARRY_IS_NEW = 8 /* the carry was left to TCP, which did not present it again */
};

/* The first pass works these out, and later ones look them up. `presented_again` counts the chunk's leading bytes
 * that were pending already. */
resumption resumption_find(const stream_chunk *chunk, uint32_t *presented_again);
resumption resumption_recall(const stream_sender *sender, uint64_t position);
void resumption_remember(stream_sender *sender, uint64_t position, const resumption *resume);

/* A framer's buffer over the carry and the chunk. */
framer_buffer resumption_buffer(const stream_chunk *chunk, const resumption *resume);

/* Moves the sender's stream past a chunk whose buffer has been cut up to `pending`. */
void resumption_advance(const stream_chunk *chunk, const resumption *resume, const framer_buffer *buffer,
                        size_t pending, framer_context context);

void stream_dissect_chunk(const stream_chunk *chunk, proto_tree *tree);
void reassembly_register(void);

/* claim.c */

/* Is this chunk ours? With `beginning_is_enough`, as on a default port, no checksum need have verified yet. */
bool stream_claims(const stream_chunk *chunk, bool beginning_is_enough);

/* ports.c */

void ports_register(void);
void ports_register_protocol(unsigned member);
void ports_apply_preferences(void);
void ports_handoff(void);

#endif
