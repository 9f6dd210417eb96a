/* The fuzz target of the recognisers, the framer and the log reader: no cutting of a stream loses an intact frame.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <stdlib.h>
#include <string.h>

#include "plugins/logfile/reader/survey.h"
#include "plugins/recognisers.h"
#include "tools/fuzz/recognisers.h"
#include "tools/fuzz/script.h"

static fuzz_script script;
static script_stream stream;

/* By offset in the stream: the length of the intact frame that starts there, found by asking at every byte. */
static size_t intact_lengths[SCRIPT_MOST_BYTES];

typedef struct {
    bool given[SCRIPT_MOST_BYTES];     /* an intact frame was given out here, or an intact container covers it */
    bool contained[SCRIPT_MOST_BYTES]; /* a damaged or unchecked container covers the byte */
    bool overloaded;
    size_t covered;
    size_t pending;
    framer_context context;
    clock_memory clocks[FRAMER_MAX_RECOGNISERS];
} framer_run;

static void find_intact_frames(const recogniser_set *set)
{
    for (size_t at = 0; at < stream.size; at++) {
        intact_lengths[at] = 0;
        frame_input input = { .bytes = stream.bytes + at, .size = stream.size - at, .at_end = true };
        for (unsigned member = 0, left = set->starters[stream.bytes[at]]; left != 0; member++, left >>= 1) {
            frame_match match =
                left & 1 ? set->members[member]->recognise(&input) : (frame_match){ .verdict = FRAME_NONE };
            if (match.verdict == FRAME_INTACT) {
                intact_lengths[at] = match.length;
            }
        }
    }
}

static void check_piece(framer_run *run, const framer_piece *piece, size_t offset)
{
    bool is_frame = piece->kind == PIECE_FRAME;
    bool intact = is_frame && piece->match.verdict == FRAME_INTACT;
    REQUIRE(piece->length > 0);
    REQUIRE(offset == run->covered || (intact && offset < run->covered));
    run->covered = offset + piece->length;
    if (intact) {
        REQUIRE(intact_lengths[offset] >= piece->length && !run->given[offset]);
        run->given[offset] = true;
    }
    if (is_frame && piece->match.container) {
        memset((intact ? run->given : run->contained) + offset, true, piece->length);
    }
    if (is_frame && piece->match.verdict != FRAME_DAMAGED) {
        check_clock(all_recognisers()->members[piece->member], stream.bytes + offset, piece->length, piece->match.form,
                    &run->clocks[piece->member]);
    }
}

/* Presents what is pending together with the bytes from `start` to `end`. */
static void feed(framer_run *run, size_t start, size_t end, bool as_datagram)
{
    uint8_t *copy = guarded_copy(stream.bytes + run->pending, end - run->pending);
    framer_buffer buffer = {
        .set = all_recognisers(),
        .bytes = copy,
        .size = end - run->pending,
        .at_end = end == stream.size,
        .context = run->context,
        .datagram_offset = start - run->pending,
        .datagram_size = as_datagram ? end - start : 0,
    };
    framer cutter;
    framer_piece piece;
    framer_start(&cutter, &buffer);
    while (framer_next(&cutter, &piece)) {
        REQUIRE(piece.offset + piece.length <= buffer.size);
        check_piece(run, &piece, run->pending + piece.offset);
    }
    free(copy);
    run->pending += cutter.pending;
    run->context = cutter.context;
    run->overloaded = run->overloaded || cutter.overloaded;
    REQUIRE(run->pending <= end && run->covered == run->pending + run->context.shown);
}

/* Of intact frames that overlap, the cuts may decide which is taken. Any other must be. */
static void require_intact_frames(const framer_run *run)
{
    size_t reached = 0;
    for (size_t at = 0; at < stream.size; at++) {
        size_t end = at + intact_lengths[at];
        bool alone = at < end && at >= reached && (!run->overloaded || end - at < FRAMER_OVERLOAD_REACH);
        for (size_t inner = at + 1; alone && inner < end; inner++) {
            alone = intact_lengths[inner] == 0;
        }
        REQUIRE(!alone || run->given[at] || run->contained[at]);
        reached = end > reached ? end : reached;
    }
}

static void cut_stream(const script_part *parts, size_t count, bool as_datagrams)
{
    static framer_run run;
    memset(&run, 0, sizeof run);
    for (size_t i = 0; i < count; i++) {
        feed(&run, parts[i].offset, parts[i].offset + parts[i].size, as_datagrams);
    }
    REQUIRE(run.pending == stream.size && run.covered == stream.size);
    require_intact_frames(&run);
}

static size_t read_stream(void *position, uint8_t *bytes, size_t size)
{
    size_t *at = position;
    size = size < stream.size - *at ? size : stream.size - *at;
    memcpy(bytes, stream.bytes + *at, size);
    *at += size;
    return size;
}

/* The records are the log, each at a time that a capture file can hold. */
static void read_as_log(bool live)
{
    size_t position = 0;
    size_t covered = 0;
    log_reader reader = { .input = { .source = read_stream, .context = &position }, .live = live };
    log_survey_content(&reader, LOG_SURVEY_REACH);
    log_survey_time(&reader);
    bool as_is = !reader.input.encoding.utf16;
    for (const log_record *record = NULL; (record = log_read_record(&reader)) != NULL; covered += record->size) {
        REQUIRE(record->offset == covered && record->size > 0 && record->time >= 0);
        REQUIRE(!as_is || memcmp(record->bytes, stream.bytes + covered, record->size) == 0);
    }
    REQUIRE(!as_is || covered == stream.size);
    log_reader_free(&reader);
}

static void check_steps(const recogniser_set *set)
{
    size_t at = 0;
    for (const script_step *step = script.steps; step < script.steps + script.count; at += step++->size) {
        frame_input input = {
            .bytes = stream.bytes + at,
            .size = stream.size - at,
            .follows_own = step->control[CONTROL_PAUSE] & 1,
            .at_line_start = !(step->control[CONTROL_PAUSE] & 2),
        };
        for (unsigned member = 0; step->size > 0 && member < set->count; member++) {
            if (set->starters[step->bytes[0]] >> member & 1) {
                check_verdicts(set->members[member], input);
            }
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    script_read(&script, data, size);
    script_cut(&script, &stream);
    find_intact_frames(all_recognisers());
    check_steps(all_recognisers());
    cut_stream(&(script_part){ .size = stream.size }, 1, false);
    cut_stream(stream.parts, stream.count, script.setup[SETUP_ROUTE] & 1);
    read_as_log(script.setup[SETUP_ROUTE] & 2);
    return 0;
}
