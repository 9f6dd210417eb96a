/* How a protocol joins the shared stream dissector, which finds its frames on any transport.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_STREAM_H
#define NAVSHARK_STREAM_H

#include "epan-ext/stream/frame.h"

typedef struct {
    const frame_recogniser *recogniser; /* also gives the filter name */
    const char *name;                   /* "OxTS NCOM" */
    const char *short_name;             /* "NCOM", for the Protocol column */
    const char *udp_ports;              /* default ranges, such as "5600-5606"; NULL for none */
    const char *tcp_ports;
    /* Called for every whole frame, damaged ones too, with or without a tree. */
    void (*dissect)(stream_frame *frame);
    /* Optional: is this frame without a terminator whole? See frame_match.may_end. */
    bool (*is_whole)(const uint8_t *bytes, size_t size, int form);
    /* Optional: does a device of this protocol take this sender's lines for commands? Then dissect() also gets those
     * that the recogniser does not know, as `command_form`. The frame serves only to read state with. */
    bool (*expects_commands)(stream_frame *frame);
    int command_form;
} stream_protocol;

/* Registers the protocol with Wireshark, with its port preferences, Decode As and heuristics, and returns its ID.
 * `preferences`, if not NULL, receives the module for the protocol's further preferences. */
int stream_register_protocol(const stream_protocol *protocol, module_t **preferences);

/* Feeds part of a frame to the stream nested in its sender's frames under `channel`, and shows the frames that it
 * completes under `tree`. `name` ("group 10001") is copied. Bytes that no protocol knows raise nothing.
 * A damaged frame's bytes are not fed, and the stream starts afresh after it. */
void stream_dissect_nested(stream_frame *frame, proto_tree *tree, uint32_t channel, const char *name, size_t offset,
                           size_t length);

/* The recogniser's read_time() with the sender's memory. Call it once for each frame. `time` is always set. */
bool stream_frame_time(stream_frame *frame, const frame_recogniser *recogniser, device_time *time);

/* The dissector that a raw log's records name. It is stored in users' files, so it never changes.
 * A record holds one piece of the framer's: a frame, or bytes between frames. */
#define STREAM_RECORD_DISSECTOR "navshark"

/* The tap that receives each packet's new bytes, in order and once, for every sender that is not nested.
 * Export Objects listens only to a tap of this name. */
#define STREAM_BYTES_TAP "navshark_eo"

typedef enum {
    BYTES_IN_ORDER,
    BYTES_AFTER_HOLE, /* some before them are missing */
    BYTES_IN_HOLE     /* they came late, and belong in the latest hole after those that it has had */
} bytes_place;

typedef struct {
    const stream_sender *sender;
    const uint8_t *bytes;
    size_t size;
    bytes_place place;
    const char *log_extension; /* by the sender's frames so far, or NULL */
} stream_bytes;

/* Names the sender's raw log, where the dissector knows better than the recogniser, as with a vendor's dialect. */
void stream_set_log_extension(stream_frame *frame, const char *extension);

/* For the plugin's entry: the first before any protocol registers, the second in the handoff. */
void stream_register(void);
void stream_handoff(void);

#endif
