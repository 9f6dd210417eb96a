/* Reads a raw log as timed records, a block at a time.
 *
 * A block ends where more bytes could change nothing, and what follows is cut again as part of the next one. So, unlike
 * a live stream's pieces, records do not overlap and do not depend on how the bytes arrived.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/logfile/reader/reader.h"

#include <stdlib.h>
#include <string.h>

#include "plugins/recognisers.h"

#define LIVE_WINDOW 256
#define USUAL_WINDOW 16384
/* Holds a frame, another that starts inside it, and one more. */
#define LARGEST_WINDOW 262144
#define MOST_RECORDS 2048
#define LARGEST_GAP 32768
#define LONGEST_LINE_END 3
/* How many records may pass before the clock is back, for a stamp to count as old. */
#define OLD_STAMP_HORIZON 64

static const uint8_t utf8_mark[] = { 0xEF, 0xBB, 0xBF };

typedef struct {
    const uint8_t *bytes;
    size_t size;
    bool at_end;   /* the records reach the log's end */
    bool is_final; /* a larger window would give no more records */
} window;

static size_t end_in_window(const window *view, const log_record *record)
{
    return (size_t)(record->bytes - view->bytes) + record->size;
}

static void add_piece(log_reader *self, const window *view, const framer_piece *piece)
{
    bool is_frame = piece->kind == PIECE_FRAME;
    size_t end = piece->offset + piece->length;
    for (size_t at = piece->offset; at < end && self->count < MOST_RECORDS;) {
        log_record *record = &self->records[self->count++];
        *record = (log_record){
            .offset = self->next.offset + at,
            .bytes = view->bytes + at,
            .size = is_frame || end - at < LARGEST_GAP ? end - at : LARGEST_GAP,
            .member = piece->member,
            .match = is_frame ? piece->match : (frame_match){ .verdict = FRAME_NONE },
        };
        at += record->size;
    }
}

static void cut_window(log_reader *self, window *view)
{
    framer_buffer buffer = {
        .set = all_recognisers(),
        .bytes = view->bytes,
        .size = view->size,
        .at_end = view->at_end,
        .context = self->next.context,
    };
    framer cutter;
    framer_piece piece;
    size_t end = 0;

    self->count = 0;
    framer_start(&cutter, &buffer);
    while (self->count < MOST_RECORDS && framer_next(&cutter, &piece)) {
        /* An intact frame inside a damaged one cuts that short. */
        while (piece.offset < end) {
            log_record *damaged = &self->records[self->count - 1];
            size_t start = end - damaged->size;
            end = piece.offset > start ? piece.offset : start;
            damaged->size = end - start;
            self->count -= damaged->size == 0;
        }
        add_piece(self, view, &piece);
        end = piece.offset + piece.length;
    }
    if (self->count == MOST_RECORDS) {
        view->at_end = false;
        view->is_final = true;
    }
}

/* How many of the records no later byte can change. */
static size_t count_settled(const log_reader *self, const window *view)
{
    for (size_t count = self->count; count > 0; count--) {
        const log_record *last = &self->records[count - 1];
        size_t after = view->size - end_in_window(view, last);
        bool is_sure =
            last->match.verdict == FRAME_INTACT || (last->match.verdict == FRAME_UNCHECKED && last->match.convincing);
        if (view->at_end || after >= (is_sure ? LONGEST_LINE_END : FRAME_SIZE_LIMIT)) {
            return count;
        }
    }
    return 0;
}

static device_time read_stamp(const log_record *record, clock_memory *memory)
{
    const frame_recogniser *recogniser = all_recognisers()->members[record->member];
    device_time stamp = { .scale = TIME_SCALE_NONE };
    if (record->match.verdict <= FRAME_DAMAGED || recogniser->read_time == NULL ||
        !recogniser->read_time(record->bytes, record->size, record->match.form, memory, &stamp)) {
        return (device_time){ .scale = TIME_SCALE_NONE };
    }
    return stamp;
}

/* The recognisers leave out the stamps that they know to be old. Any other shows in the clock leaping back to where
 * it was, which it does not after a restart or in logs that were joined. */
static bool clock_leaps_back_soon(const log_reader *self, size_t index, clock_memory memory, log_time time)
{
    unsigned member = self->records[index].member;
    for (size_t next = index + 1; next < self->count && next <= index + OLD_STAMP_HORIZON; next++) {
        if (self->records[next].member == member) {
            device_time stamp = read_stamp(&self->records[next], &memory);
            log_time before = time;
            if (log_time_of_whole_stamp(&stamp, &time) && time >= self->next.clock.latest[member]) {
                return time - before > LOG_LEAP;
            }
        }
    }
    return false;
}

/* Returns how many records have their time: fewer than `count` if one must wait for those after it. */
static size_t time_records(log_reader *self, const window *view, size_t count)
{
    log_clock *clock = &self->next.clock;
    for (size_t index = 0; index < count; index++) {
        log_record *record = &self->records[index];
        clock_memory memory = clock->memory[record->member];
        record->stamp = read_stamp(record, &memory);

        log_time time = 0;
        bool behind = log_time_of_whole_stamp(&record->stamp, &time) && time < clock->latest[record->member] - LOG_LEAP;
        if (behind && self->count - index <= OLD_STAMP_HORIZON && !view->at_end && (index > 0 || !view->is_final)) {
            return index;
        }
        if (!behind || !clock_leaps_back_soon(self, index, memory, time)) {
            log_clock_set(clock, record->member, &record->stamp);
        }
        clock->memory[record->member] = memory;
        record->time = clock->now;
    }
    return count;
}

static void advance(log_reader *self)
{
    const log_record *last = &self->records[self->count - 1];
    uint8_t last_byte = last->bytes[last->size - 1];
    bool is_frame = last->match.verdict != FRAME_NONE;
    self->next.offset = last->offset + last->size;
    self->next.context = (framer_context){
        .previous = is_frame ? (uint8_t)(last->member + 1) : 0,
        .mid_line = !is_frame && last_byte != '\n' && last_byte != '\r',
    };
}

/* It is a block of its own, so that a line starts after it. */
static bool take_byte_order_mark(log_reader *self, const window *view)
{
    if (self->next.offset != 0 || view->size < sizeof utf8_mark ||
        memcmp(view->bytes, utf8_mark, sizeof utf8_mark) != 0) {
        return false;
    }
    self->records[0] = (log_record){ .bytes = view->bytes, .size = sizeof utf8_mark, .time = self->next.clock.now };
    self->count = 1;
    self->next.offset = sizeof utf8_mark;
    return true;
}

bool log_read_block(log_reader *self)
{
    self->count = self->taken = 0;
    if (self->records == NULL && (self->records = calloc(MOST_RECORDS, sizeof *self->records)) == NULL) {
        self->input.out_of_memory = true;
        return false;
    }
    for (size_t wanted = self->live ? LIVE_WINDOW : USUAL_WINDOW; self->count == 0; wanted *= 2) {
        window view = { .is_final = wanted >= LARGEST_WINDOW };
        view.size = log_input_view(&self->input, self->next.offset, wanted, &view.bytes);
        view.at_end = view.size < wanted;
        if (view.size == 0 || take_byte_order_mark(self, &view)) {
            return view.size != 0;
        }
        cut_window(self, &view);
        self->count = time_records(self, &view, count_settled(self, &view));
    }
    advance(self);
    return true;
}

const log_record *log_read_record(log_reader *self)
{
    return self->taken < self->count || log_read_block(self) ? &self->records[self->taken++] : NULL;
}

void log_reader_resume(log_reader *self, const log_position *position)
{
    self->next = *position;
    self->count = self->taken = 0;
}

void log_reader_free(log_reader *self)
{
    log_input_free(&self->input);
    free(self->records);
    self->records = NULL;
    self->count = self->taken = 0;
}
