/* Reads a raw log as timed records, a block at a time. No Wireshark and no GLib, since navcap shares it.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_LOG_READER_H
#define NAVSHARK_LOG_READER_H

#include "plugins/logfile/reader/clock.h"
#include "plugins/logfile/reader/input.h"

/* A frame, or bytes between frames. Records never overlap, and together they are the log. */
typedef struct {
    uint64_t offset;
    const uint8_t *bytes;
    size_t size;       /* at most FRAME_SIZE_LIMIT */
    unsigned member;   /* of all_recognisers(), for a frame */
    frame_match match; /* FRAME_NONE between frames */
    device_time stamp; /* as the frame states it, if it does */
    log_time time;
} log_record;

/* All that decides how the log is read from `offset` on, so that a copy reads the same blocks again. */
typedef struct {
    uint64_t offset;
    framer_context context;
    log_clock clock;
} log_position;

typedef struct {
    log_input input;
    bool live; /* the source may be a device that is still sending, so wait for as little as possible */
    log_position next;
    /* The current block. */
    log_record *records;
    size_t count;
    size_t taken;
} log_reader;

/* A reader starts as zeros but for its input's source and `live`. Both calls return nothing at the log's end, and
 * end the life of the previous block's records. */
bool log_read_block(log_reader *self);
const log_record *log_read_record(log_reader *self);

/* Goes on from a position that the input holds, or has been restarted at. */
void log_reader_resume(log_reader *self, const log_position *position);

void log_reader_free(log_reader *self);

#endif
