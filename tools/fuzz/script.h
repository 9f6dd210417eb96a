/* A fuzzer's input: a few frames, each with the way in which it travels. Any bytes read as one.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_FUZZ_SCRIPT_H
#define NAVSHARK_FUZZ_SCRIPT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define SCRIPT_MOST_STEPS 12
#define STEP_CAPACITY 2048

/* The input's first bytes. Each is taken modulo the number of its choices. */
enum {
    SETUP_ROUTE,
    SETUP_FIRST_VIEW,
    SETUP_SECOND_VIEW,
    SETUP_PREFERENCES,
    SETUP_SIZE
};

/* The bytes before a step's 16-bit size. */
enum {
    CONTROL_FLAGS,
    CONTROL_CUT, /* the size of the packets that it is cut into, or 0 */
    CONTROL_MISHAP,
    CONTROL_PAUSE,
    CONTROL_SIZE
};

enum {
    STEP_FROM_HOST = 1,
    STEP_JOINS_NEXT = 2 /* its last bytes share a packet with the next step's first */
};

typedef struct {
    uint8_t control[CONTROL_SIZE];
    size_t size;
    uint8_t bytes[STEP_CAPACITY];
} script_step;

typedef struct {
    uint8_t setup[SETUP_SIZE];
    size_t count;
    script_step steps[SCRIPT_MOST_STEPS];
} fuzz_script;

#define SCRIPT_MOST_BYTES (SCRIPT_MOST_STEPS * STEP_CAPACITY)
#define SCRIPT_LARGEST_FILE (SETUP_SIZE + SCRIPT_MOST_STEPS * (CONTROL_SIZE + 2) + SCRIPT_MOST_BYTES)

void script_read(fuzz_script *script, const uint8_t *data, size_t size);

/* Returns the size written. Steps that do not fit are left out. */
size_t script_write(const fuzz_script *script, uint8_t *data, size_t capacity);

/* One packet's share of the steps' bytes. */
typedef struct {
    const script_step *step; /* in which it ends */
    size_t offset;
    size_t size;
    bool is_first; /* of the packets that end in that step */
} script_part;

/* So that one input stays quick, a step is cut at no more than so many places. */
#define STEP_MOST_CUTS 24

typedef struct {
    uint8_t bytes[SCRIPT_MOST_BYTES];
    size_t size;
    script_part parts[SCRIPT_MOST_STEPS * (STEP_MOST_CUTS + 1)];
    size_t count;
} script_stream;

void script_cut(const fuzz_script *script, script_stream *stream);

/* A broken invariant is a finding, like a crash. */
#define REQUIRE(condition) ((condition) ? (void)0 : report_finding(__FILE__, __LINE__, #condition))
_Noreturn void report_finding(const char *file, int line, const char *what);

#endif
