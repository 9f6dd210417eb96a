/* What a protocol tells the framer: a plain function of bytes, with no Wireshark in it.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_RECOGNISER_H
#define NAVSHARK_RECOGNISER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "epan-ext/framing/device-time.h"

/* No protocol's largest frame may exceed this: a 16-bit length, a 255-byte header and a checksum. */
#define FRAME_SIZE_LIMIT (65535 + 255 + 4)

/* In rising order of precedence, for a byte at which several recognisers answer. */
typedef enum {
    FRAME_NONE,      /* no frame starts here */
    FRAME_DAMAGED,   /* whole, but its checksum fails */
    FRAME_UNCHECKED, /* whole, with no checksum or with one that chance could pass */
    FRAME_PARTIAL,   /* more bytes are needed to tell */
    FRAME_INTACT     /* whole and verified; only this claims an unknown port */
} frame_verdict;

typedef struct {
    const uint8_t *bytes;
    size_t size;          /* at least 1, and bytes[0] is one of the recogniser's first_bytes */
    size_t datagram_size; /* as sent, if a datagram or a file's record starts at bytes[0]; else 0 */
    bool follows_own;     /* a frame of this protocol ends just before bytes[0] */
    bool at_line_start;   /* the stream's start, a line end or any frame lies just before bytes[0] */
    bool at_end;          /* no more bytes will come, so a line may lack its end */
} frame_input;

/* FRAME_INTACT must follow from the bytes alone, whatever the flags of frame_input say. A verdict other than
 * FRAME_PARTIAL must not change when more bytes come, except that a line may take up the rest of its line end,
 * which in Telnet includes a NUL. */
typedef struct {
    frame_verdict verdict;
    /* Of the whole frame. With FRAME_NONE and FRAME_PARTIAL: the bytes that had to be scanned to say so, if many,
     * which the framer counts to keep its work linear. */
    size_t length;
    int form; /* the protocol's own code for the kind of frame, passed on to its dissector */
    /* The beginning is too particular to be chance. On a default port that claims the conversation, and if such a
     * frame never ends its bytes are called a cut frame, not junk. With FRAME_NONE it is known to be cut. */
    bool convincing;
    /* With FRAME_UNCHECKED: the format has no checksum, but a header that nothing else has. A file made of such frames
     * is a log all the same. */
    bool unmistakable;
    /* The frame may hold other protocols' frames, which therefore are no sign that its length is wrong. */
    bool container;
    /* With FRAME_PARTIAL: a frame without a terminator, which may be whole in `length` bytes. The framer asks its
     * caller's is_whole(), so that the last such frame of a capture does not wait for ever. */
    bool may_end;
} frame_match;

/* What read_time() keeps from frame to frame of one sender, such as the last week seen. Starts as zeros.
 * The dissectors store a copy at each change, so it should change seldom. */
typedef struct {
    int32_t words[4];
} clock_memory;

typedef struct {
    const char *protocol;    /* its filter name */
    const char *first_bytes; /* every byte that a frame can start with */
    const char *sync_bytes;  /* those that an intact one can start with; NULL if that is all of them */
    frame_match (*recognise)(const frame_input *input);
    /* Optional. The device's time of sending for a whole frame that is not damaged. False if the frame has none, or
     * only the stamp of something older, such as an ephemeris. */
    bool (*read_time)(const uint8_t *bytes, size_t size, int form, clock_memory *memory, device_time *time);
    const char *log_extension; /* of the vendor's raw logs, without the dot */
} frame_recogniser;

#endif
