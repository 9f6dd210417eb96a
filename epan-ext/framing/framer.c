/* Cuts a byte stream into frames and the gaps between them.
 *
 * An intact frame is taken at once. Any other candidate (damaged, unchecked or still partial) stands only if no
 * intact frame starts inside it, which is why a false start or a damaged length costs no intact frame.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/framing/framer.h"

#include <assert.h>

#include "epan-ext/framing/characters.h"

/* A buffer's share of work on bytes that turn out to be no intact frame, in bytes read. */
#define WORK_PER_BYTE 8
#define WORK_PER_BUFFER 8192

/* The set's sync_count if no intact frame starts with this byte. */
static unsigned find_sync_byte(const recogniser_set *set, uint8_t value)
{
    unsigned index = 0;
    while (index < set->sync_count && set->syncs[index].value != value) {
        index++;
    }
    return index;
}

static void add_sync_byte(recogniser_set *set, uint8_t value)
{
    unsigned index = find_sync_byte(set, value);
    if (index == set->sync_count) {
        assert(index < FRAMER_MAX_SYNC_BYTES);
        set->syncs[set->sync_count++] = (sync_byte){ .value = value, .first_member = (uint8_t)set->count };
    }
    set->syncs[index].members |= (uint8_t)(1U << set->count);
}

unsigned recogniser_set_add(recogniser_set *set, const frame_recogniser *recogniser)
{
    assert(set->count < FRAMER_MAX_RECOGNISERS);
    for (const char *first = recogniser->first_bytes; *first != '\0'; first++) {
        set->starters[(uint8_t)*first] |= (uint8_t)(1U << set->count);
    }
    const char *sync = recogniser->sync_bytes != NULL ? recogniser->sync_bytes : recogniser->first_bytes;
    for (; *sync != '\0'; sync++) {
        add_sync_byte(set, (uint8_t)*sync);
    }
    set->members[set->count] = recogniser;
    return set->count++;
}

void framer_start(framer *self, const framer_buffer *buffer)
{
    *self = (framer){
        .buffer = *buffer,
        .given = buffer->context.shown,
        .boundary = buffer->context.shown,
        .previous = buffer->context.previous,
        .work_left = buffer->size * WORK_PER_BYTE + WORK_PER_BUFFER,
    };
}

static bool at_line_start(const framer *self, size_t at)
{
    if (at == self->boundary && self->previous != 0) {
        return true;
    }
    return at == 0 ? !self->buffer.context.mid_line : is_line_end(self->buffer.bytes[at - 1]);
}

static void spend(framer *self, size_t work)
{
    if (work > self->work_left) {
        self->overloaded = true;
    } else {
        self->work_left -= work;
    }
}

static frame_match ask(framer *self, unsigned member, size_t at)
{
    const framer_buffer *buffer = &self->buffer;
    size_t available = buffer->size - at;
    size_t reach = self->overloaded ? FRAMER_OVERLOAD_REACH : FRAME_SIZE_LIMIT;
    frame_input input = {
        .bytes = buffer->bytes + at,
        .size = available < reach ? available : reach,
        .datagram_size = at == buffer->datagram_offset ? buffer->datagram_size : 0,
        .follows_own = at == self->boundary && self->previous == member + 1,
        .at_line_start = at_line_start(self, at),
        .at_end = buffer->at_end && available <= reach,
    };
    frame_match match = buffer->set->members[member]->recognise(&input);

    if (match.verdict != FRAME_INTACT) {
        spend(self, match.length);
    }
    if (match.verdict == FRAME_PARTIAL && match.may_end && buffer->is_whole != NULL &&
        buffer->is_whole(member, input.bytes, match.length, match.form)) {
        match.verdict = FRAME_UNCHECKED;
    }
    if (match.verdict == FRAME_PARTIAL && input.size == reach) {
        match.verdict = FRAME_NONE;
    }
    return match;
}

static unsigned strength(const framer *self, const frame_match *match)
{
    /* At the end, a frame that can never be completed must not hide a whole one. */
    if (match->verdict == FRAME_NONE || (match->verdict == FRAME_PARTIAL && self->buffer.at_end)) {
        return match->convincing;
    }
    return 1 + match->verdict;
}

/* The strongest answer among `members`, the first of equals. */
static frame_match match_at(framer *self, unsigned members, size_t at, unsigned *member)
{
    frame_match best = { .verdict = FRAME_NONE };
    unsigned candidates = self->buffer.set->starters[self->buffer.bytes[at]] & members;
    for (unsigned index = 0; candidates != 0 && best.verdict != FRAME_INTACT; index++, candidates >>= 1) {
        if (candidates & 1) {
            frame_match match = ask(self, index, at);
            if (strength(self, &match) > strength(self, &best)) {
                best = match;
                *member = index;
            }
        }
    }
    return best;
}

static size_t next_starter(const framer *self, unsigned members, size_t at, size_t end)
{
    const uint8_t *starters = self->buffer.set->starters;
    const uint8_t *bytes = self->buffer.bytes;
    while (at < end && !(starters[bytes[at]] & members)) {
        at++;
    }
    return at;
}

static uint8_t enabled_members(const framer *self)
{
    return (uint8_t)~self->buffer.disabled;
}

static bool is_sync_byte(const recogniser_set *set, uint8_t value)
{
    return find_sync_byte(set, value) < set->sync_count;
}

static void note_partial(const framer *self, framer_lookahead *ahead, const frame_match *match)
{
    size_t at = ahead->searched;
    if (match->convincing && ahead->convincing_at <= self->position) {
        ahead->convincing_at = at;
    }
    if (ahead->hopeful_at <= self->position && !self->buffer.at_end &&
        is_sync_byte(self->buffer.set, self->buffer.bytes[at])) {
        ahead->hopeful_at = at;
    }
}

/* Does an intact frame start after the framer's position and before `end`? No byte is searched twice. */
static bool intact_frame_ahead(framer *self, framer_lookahead *ahead, uint8_t members, size_t end)
{
    if (ahead->members != members || ahead->searched <= self->position) {
        *ahead = (framer_lookahead){ .members = members, .searched = self->position + 1 };
    }
    size_t from = ahead->searched;
    while (!ahead->found && ahead->searched < end) {
        ahead->searched = next_starter(self, members, ahead->searched, end);
        if (ahead->searched < end) {
            unsigned member = 0;
            frame_match match = match_at(self, members, ahead->searched, &member);
            if (match.verdict == FRAME_PARTIAL) {
                note_partial(self, ahead, &match);
            }
            ahead->found = match.verdict == FRAME_INTACT;
            ahead->searched += !ahead->found;
        }
    }
    spend(self, ahead->searched - from);
    return ahead->found && ahead->searched < end;
}

typedef enum {
    REJECT,
    WAIT,
    ACCEPT
} decision;

static decision decide(framer *self, const frame_match *match, unsigned member)
{
    bool partial = match->verdict == FRAME_PARTIAL;
    if (match->verdict == FRAME_INTACT) {
        return ACCEPT;
    }
    if (match->verdict == FRAME_NONE || (partial ? self->buffer.at_end : self->position < self->given)) {
        return REJECT;
    }
    framer_lookahead *ahead = match->container ? &self->own : &self->any;
    uint8_t members = match->container ? (uint8_t)(1U << member) : enabled_members(self);
    size_t end = partial ? self->buffer.size : self->position + match->length;
    if (intact_frame_ahead(self, ahead, members, end)) {
        return REJECT;
    }
    if (partial) {
        return WAIT;
    }
    /* A frame that starts inside a damaged one may yet prove intact, and the damaged one cut. */
    bool contested = match->verdict == FRAME_DAMAGED && ahead->convincing_at > self->position &&
                     ahead->convincing_at < end && !self->buffer.at_end &&
                     self->buffer.size - self->position < FRAME_SIZE_LIMIT;
    return contested && !intact_frame_ahead(self, ahead, members, self->buffer.size) ? WAIT : ACCEPT;
}

static bool is_text(const uint8_t *bytes, size_t length)
{
    for (size_t at = 0; at < length; at++) {
        bool control = bytes[at] == '\t' || bytes[at] == '\b' || is_line_end(bytes[at]);
        if (!control && (bytes[at] < ' ' || bytes[at] > '~')) {
            return false;
        }
    }
    return true;
}

/* The bytes between the last piece and `end`, if there are any. */
static bool take_gap(framer *self, size_t end, framer_piece *piece)
{
    if (end <= self->given) {
        return false;
    }
    *piece = (framer_piece){ .offset = self->given, .length = end - self->given, .member = self->cut_member };
    if (self->has_cut) {
        piece->kind = PIECE_CUT;
    } else {
        piece->kind = is_text(self->buffer.bytes + piece->offset, piece->length) ? PIECE_TEXT : PIECE_SKIPPED;
    }
    self->has_cut = false;
    self->given = end;
    return true;
}

/* The search goes on inside a frame that is not intact, for one that starts there and has not all arrived. */
static size_t position_after(const framer *self, const frame_match *match)
{
    size_t start = self->position;
    size_t end = start + match->length;
    if (match->verdict == FRAME_DAMAGED && !match->container) {
        return start + 1;
    }
    size_t hopeful = match->container ? self->own.hopeful_at : self->any.hopeful_at;
    return match->verdict != FRAME_INTACT && hopeful > start && hopeful < end ? hopeful : end;
}

static void take_frame(framer *self, const frame_match *match, unsigned member, framer_piece *piece)
{
    size_t start = self->position;
    framer_piece frame = { PIECE_FRAME, start, match->length, member, *match };
    self->has_queued = take_gap(self, start, piece);
    *(self->has_queued ? &self->queued : piece) = frame;
    self->given = self->boundary = start + match->length;
    self->previous = (uint8_t)(member + 1);
    self->position = position_after(self, match);
}

static bool finish(framer *self, framer_piece *piece)
{
    size_t at = self->position;
    self->finished = true;
    self->pending = at;
    self->context = (framer_context){
        .shown = at < self->boundary ? (uint32_t)(self->boundary - at) : 0,
        .previous = at <= self->boundary ? self->previous : 0,
        .mid_line = !at_line_start(self, at),
    };
    return take_gap(self, at, piece);
}

/* A cut frame is a piece of its own, from its beginning to the next frame. True if a gap before it was taken. */
static bool start_cut(framer *self, unsigned member, framer_piece *piece)
{
    if (self->has_cut || self->position < self->given) {
        return false;
    }
    bool taken = take_gap(self, self->position, piece);
    self->has_cut = true;
    self->cut_member = member;
    return taken;
}

bool framer_next(framer *self, framer_piece *piece)
{
    if (self->has_queued) {
        self->has_queued = false;
        *piece = self->queued;
        return true;
    }
    while (!self->finished) {
        self->position = next_starter(self, enabled_members(self), self->position, self->buffer.size);
        if (self->position == self->buffer.size) {
            return finish(self, piece);
        }
        unsigned member = 0;
        frame_match match = match_at(self, enabled_members(self), self->position, &member);
        decision choice = decide(self, &match, member);
        if (choice == ACCEPT) {
            take_frame(self, &match, member, piece);
            return true;
        }
        if (choice == WAIT) {
            self->pending_convincing = match.convincing;
            self->pending_member = member;
            return finish(self, piece);
        }
        bool taken = match.convincing && start_cut(self, member, piece);
        self->position++;
        if (taken) {
            return true;
        }
    }
    return false;
}
