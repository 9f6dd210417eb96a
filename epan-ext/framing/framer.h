/* Cuts a byte stream into frames and the gaps between them, for UDP, TCP, nested streams and files alike.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_FRAMER_H
#define NAVSHARK_FRAMER_H

#include "epan-ext/framing/recogniser.h"

#define FRAMER_MAX_RECOGNISERS 8

/* Once false starts have used up a buffer's share of work, the rest of it is searched for frames up to this size. */
#define FRAMER_OVERLOAD_REACH 1100

#define FRAMER_MAX_SYNC_BYTES 16

typedef struct {
    uint8_t value;
    uint8_t members; /* bit i: an intact frame of members[i] can start with it */
    uint8_t first_member;
} sync_byte;

typedef struct {
    const frame_recogniser *members[FRAMER_MAX_RECOGNISERS];
    unsigned count;
    uint8_t starters[256]; /* bit i: members[i] can start with this byte */
    sync_byte syncs[FRAMER_MAX_SYNC_BYTES];
    unsigned sync_count;
} recogniser_set;

/* Returns the member's index. The set starts as zeros. */
unsigned recogniser_set_add(recogniser_set *set, const frame_recogniser *recogniser);

/* What lies before a buffer's first byte. Zeros are the start of a stream. */
typedef struct {
    uint32_t shown;   /* leading bytes already given out in a doubtful frame, kept as an intact one may start there */
    uint8_t previous; /* 1 + the index of the recogniser whose frame ended last, or 0 after a gap */
    bool mid_line;
} framer_context;

typedef enum {
    PIECE_FRAME,
    PIECE_TEXT,    /* printable characters and white space */
    PIECE_SKIPPED, /* anything else */
    PIECE_CUT      /* the convincing beginning of a frame that never ends, or that runs into an intact one */
} piece_kind;

typedef struct {
    piece_kind kind;
    size_t offset;
    size_t length;
    unsigned member;   /* the recogniser's index, for PIECE_FRAME and PIECE_CUT */
    frame_match match; /* for PIECE_FRAME */
} framer_piece;

typedef struct {
    const recogniser_set *set;
    uint8_t disabled; /* bit i: leave members[i] out */
    const uint8_t *bytes;
    size_t size;
    bool at_end; /* no bytes will follow, so nothing is left pending */
    framer_context context;
    size_t datagram_offset; /* where a datagram or record starts in `bytes`, if datagram_size is not 0 */
    size_t datagram_size;
    /* Optional: judges a frame that frame_match.may_end. Without it such a frame waits for more bytes. */
    bool (*is_whole)(unsigned member, const uint8_t *bytes, size_t size, int form);
} framer_buffer;

/* How far ahead the framer has looked for an intact frame. */
typedef struct {
    uint8_t members;
    size_t searched;      /* no intact frame starts before this offset */
    bool found;           /* one starts at `searched` */
    size_t convincing_at; /* the first convincing partial frame passed on the way, or 0 */
    size_t hopeful_at;    /* the first partial frame that may yet prove intact, convincing or not, or 0 */
} framer_lookahead;

typedef struct {
    framer_buffer buffer;
    /* Results, once framer_next() has returned false. */
    size_t pending;         /* the caller keeps the bytes from here on, less than FRAME_SIZE_LIMIT of them, ... */
    framer_context context; /* ... and presents them again with this context when more have come */
    bool pending_convincing;
    unsigned pending_member;
    bool overloaded;
    /* The rest is the framer's own. */
    size_t position;
    size_t given;    /* pieces so far end here */
    size_t boundary; /* the last frame ends here */
    uint8_t previous;
    size_t work_left;
    bool finished;
    bool has_cut;
    unsigned cut_member;
    bool has_queued;
    framer_piece queued;
    framer_lookahead any, own;
} framer;

void framer_start(framer *self, const framer_buffer *buffer);

/* Gives the next piece. Pieces are in order and cover every byte up to `pending`. They overlap only where an intact
 * frame starts inside one that is not, which was given out before the rest arrived. */
bool framer_next(framer *self, framer_piece *piece);

#endif
