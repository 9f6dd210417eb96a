/* Reads, writes and cuts a fuzzer's input.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "tools/fuzz/script.h"

#include <stdio.h>
#include <stdlib.h>

#include "epan-ext/framing/bytes.h"

#define STEP_HEADER_SIZE (CONTROL_SIZE + 2)

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

void script_read(fuzz_script *script, const uint8_t *data, size_t size)
{
    for (size_t i = 0; i < SETUP_SIZE; i++) {
        script->setup[i] = i < size ? data[i] : 0;
    }
    script->count = 0;
    for (size_t at = SETUP_SIZE; at + STEP_HEADER_SIZE <= size && script->count < SCRIPT_MOST_STEPS;) {
        script_step *step = &script->steps[script->count++];
        memcpy(step->control, data + at, CONTROL_SIZE);
        size_t stated = read_le16(data + at + CONTROL_SIZE);
        at += STEP_HEADER_SIZE;
        step->size = smaller(smaller(stated, STEP_CAPACITY), size - at);
        memcpy(step->bytes, data + at, step->size);
        at += step->size;
    }
}

size_t script_write(const fuzz_script *script, uint8_t *data, size_t capacity)
{
    size_t at = smaller(SETUP_SIZE, capacity);
    memcpy(data, script->setup, at);
    for (const script_step *step = script->steps; step < script->steps + script->count; step++) {
        if (at + STEP_HEADER_SIZE + step->size <= capacity) {
            memcpy(data + at, step->control, CONTROL_SIZE);
            data[at + CONTROL_SIZE] = (uint8_t)step->size;
            data[at + CONTROL_SIZE + 1] = (uint8_t)(step->size >> 8);
            memcpy(data + at + STEP_HEADER_SIZE, step->bytes, step->size);
            at += STEP_HEADER_SIZE + step->size;
        }
    }
    return at;
}

static void end_part(script_stream *stream, const script_step *step, size_t end)
{
    const script_part *last = stream->count > 0 ? &stream->parts[stream->count - 1] : NULL;
    size_t start = last != NULL ? last->offset + last->size : 0;
    if (end > start) {
        stream->parts[stream->count++] = (script_part){ step, start, end - start, last == NULL || last->step != step };
    }
}

void script_cut(const fuzz_script *script, script_stream *stream)
{
    stream->size = stream->count = 0;
    for (size_t i = 0; i < script->count; i++) {
        const script_step *step = &script->steps[i];
        size_t cut = step->control[CONTROL_CUT];
        for (size_t n = 1; cut > 0 && n <= STEP_MOST_CUTS && n * cut < step->size; n++) {
            end_part(stream, step, stream->size + n * cut);
        }
        memcpy(stream->bytes + stream->size, step->bytes, step->size);
        stream->size += step->size;
        if (!(step->control[CONTROL_FLAGS] & STEP_JOINS_NEXT) || i + 1 == script->count) {
            end_part(stream, step, stream->size);
        }
    }
}

void report_finding(const char *file, int line, const char *what)
{
    fprintf(stderr, "%s:%d: finding: %s\n", file, line, what);
    abort();
}
