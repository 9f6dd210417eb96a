/* Holds the recognisers to the contract in recogniser.h.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "tools/fuzz/recognisers.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "tools/fuzz/script.h"

/* Every length is tried this near to a frame's start and end, where the decisions are made. */
#define NEAR 14
#define STRIDE 37

uint8_t *guarded_copy(const uint8_t *bytes, size_t size)
{
    uint8_t *copy = malloc(size > 0 ? size : 1);
    REQUIRE(copy != NULL);
    return memcpy(copy, bytes, size);
}

static frame_match ask(const frame_recogniser *recogniser, frame_input input, size_t size)
{
    uint8_t *copy = guarded_copy(input.bytes, size);
    input.bytes = copy;
    input.size = size;
    frame_match match = recogniser->recognise(&input);
    free(copy);
    REQUIRE(match.length <= size);
    REQUIRE(match.length > 0 || match.verdict == FRAME_NONE || match.verdict == FRAME_PARTIAL);
    return match;
}

static void require_same(const uint8_t *bytes, const frame_match *early, const frame_match *late)
{
    REQUIRE(early->verdict == late->verdict);
    if (early->verdict != FRAME_NONE) {
        REQUIRE(early->form == late->form && early->length <= late->length);
        for (size_t at = early->length; at < late->length; at++) {
            REQUIRE(bytes[at] == '\r' || bytes[at] == '\n' || bytes[at] == '\0');
        }
    }
}

void check_verdicts(const frame_recogniser *recogniser, frame_input input)
{
    frame_match whole = ask(recogniser, input, input.size);
    for (size_t size = 1; size < input.size && size < whole.length + NEAR; size++) {
        if (size < NEAR || size + NEAR > whole.length || size % STRIDE == input.size % STRIDE) {
            frame_match early = ask(recogniser, input, size);
            if (early.verdict != FRAME_PARTIAL) {
                require_same(input.bytes, &early, &whole);
            }
        }
    }
    frame_input opposite = {
        .bytes = input.bytes,
        .datagram_size = input.size,
        .follows_own = !input.follows_own,
        .at_line_start = !input.at_line_start,
        .at_end = true,
    };
    frame_match other = ask(recogniser, opposite, input.size);
    if (whole.verdict == FRAME_INTACT || (other.verdict == FRAME_INTACT && whole.verdict != FRAME_PARTIAL)) {
        require_same(input.bytes, &whole, &other);
    }
}

void check_clock(const frame_recogniser *recogniser, const uint8_t *bytes, size_t size, int form, clock_memory *memory)
{
    uint8_t *copy = guarded_copy(bytes, size);
    device_time time = { .scale = TIME_SCALE_NONE };
    if (recogniser->read_time != NULL && recogniser->read_time(copy, size, form, memory, &time)) {
        unix_time utc;
        int32_t week = 0;
        double time_of_week = 0;
        REQUIRE(time.scale != TIME_SCALE_NONE && isfinite(time.seconds));
        REQUIRE(device_time_difference(&time, &time) == 0);
        if (device_time_to_utc(&time, &utc)) {
            REQUIRE(utc.seconds > 0 && utc.nanoseconds >= 0 && utc.nanoseconds < 1000000000);
        }
        if (device_time_to_gps(&time, &week, &time_of_week)) {
            REQUIRE(week >= 0 && time_of_week >= 0 && time_of_week < SECONDS_PER_WEEK);
        }
    }
    free(copy);
}
