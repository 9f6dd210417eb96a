/* A window on a log's bytes, which come from a source that need not be able to seek.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_LOG_INPUT_H
#define NAVSHARK_LOG_INPUT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Gives fewer bytes than asked for only at the end or on an error, which is for the source's owner to report. */
typedef size_t (*log_source)(void *context, uint8_t *bytes, size_t size);

/* Zeros are plain bytes. UTF-16 text is read as one byte for each character, and offsets then count characters. */
typedef struct {
    bool utf16;
    bool big_endian;
    unsigned mark_size; /* of its byte-order mark */
} log_encoding;

typedef struct {
    log_source source;
    void *context;
    log_encoding encoding;
    bool keep_all; /* no byte is dropped, so reading can start again */
    bool ended;
    bool out_of_memory;
    uint64_t limit; /* if not 0, the log is taken to end here */
    uint64_t start; /* the offset of bytes[0] */
    uint8_t *bytes;
    size_t size;
    size_t capacity;
} log_input;

/* Points at the bytes from `offset` on, until the next call, and gives up those before it. Returns their number,
 * which is less than `wanted` only at the log's end. */
size_t log_input_view(log_input *self, uint64_t offset, size_t wanted, const uint8_t **bytes);

/* If the bytes kept from the log's start look like UTF-16, reads the log as that from now on. */
bool log_input_try_utf16(log_input *self);

/* Empties the window, to go on at `offset`. Returns the position that the source must be moved to. */
uint64_t log_input_restart(log_input *self, uint64_t offset);

void log_input_free(log_input *self);

#endif
