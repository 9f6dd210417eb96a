/* Joins a packet's bytes to those pending from earlier ones, across lost and repeated segments, in every pass.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <string.h>

#include "epan-ext/stream/internal.h"

/* A sequence number further back than this starts a new stream and repeats nothing. */
#define LONGEST_REPETITION (1U << 24)

static void place_segment(const stream_chunk *chunk, resumption *resume, uint32_t *presented_again)
{
    const stream_progress *progress = &chunk->sender->progress;
    uint32_t size = tvb_captured_length(chunk->tvb);
    uint32_t behind = progress->next_sequence - chunk->sequence;

    if (behind > LONGEST_REPETITION) {
        resume->flags |= RESUME_AFTER_LOSS;
    } else if (behind <= progress->tail && behind < size) {
        *presented_again = behind;
        resume->carry_size -= behind;
    } else if (chunk->sequence - progress->hole_start < progress->hole_end - progress->hole_start &&
               size <= progress->hole_end - chunk->sequence) {
        *resume = (resumption){ .mid_line = true, .verified = progress->verified, .flags = RESUME_ALONE };
    } else {
        resume->repeated = MIN(behind, size);
    }
}

resumption resumption_find(const stream_chunk *chunk, uint32_t *presented_again)
{
    const stream_progress *progress = &chunk->sender->progress;
    resumption resume = {
        .carry_offset = progress->kept.size - progress->tail,
        .carry_size = progress->tail,
        .shown = progress->context.shown,
        .previous = progress->context.previous,
        .mid_line = progress->context.mid_line,
        .verified = progress->verified,
    };
    *presented_again = 0;
    if (chunk->kind == CHUNK_SEGMENT && progress->has_sequence) {
        place_segment(chunk, &resume, presented_again);
    }
    if (resume.carry_size == 0) {
        resume.carry_offset = 0;
    } else if (progress->asked_tcp) {
        resume.flags |= RESUME_CARRY_IS_NEW;
    }
    return resume;
}

resumption resumption_recall(const stream_sender *sender, uint64_t position)
{
    const resumption *stored = history_before(&sender->progress.resumptions, position + 1, sizeof *stored);
    return stored != NULL ? *stored : (resumption){ 0 };
}

/* Only changes are stored, so a steady stream costs nothing. */
void resumption_remember(stream_sender *sender, uint64_t position, const resumption *resume)
{
    stream_progress *progress = &sender->progress;
    resumption latest = resumption_recall(sender, position);
    if (memcmp(&latest, resume, sizeof latest) != 0) {
        *(resumption *)history_append(&progress->resumptions, position, sizeof *resume) = *resume;
    }
    progress->pinned = MAX(progress->pinned, resume->carry_offset + resume->carry_size);
}

framer_buffer resumption_buffer(const stream_chunk *chunk, const resumption *resume)
{
    bool broken = (resume->flags & RESUME_AFTER_LOSS) != 0;
    size_t carried = broken ? 0 : resume->carry_size;
    size_t captured = tvb_captured_length(chunk->tvb);
    size_t fresh = captured - MIN(resume->repeated, captured);
    const uint8_t *bytes = fresh > 0 ? tvb_get_ptr(chunk->tvb, (int)resume->repeated, (int)fresh) : NULL;

    if (carried > 0) {
        uint8_t *joined = wmem_alloc(chunk->pinfo->pool, carried + fresh);
        memcpy(joined, chunk->sender->progress.kept.bytes + resume->carry_offset, carried);
        if (fresh > 0) {
            memcpy(joined + carried, bytes, fresh);
        }
        bytes = joined;
    }
    framer_buffer buffer = stream_buffer(bytes, carried + fresh);
    buffer.at_end = chunk->last || captured < tvb_reported_length(chunk->tvb) || (resume->flags & RESUME_ALONE);
    buffer.context = broken ? (framer_context){ .mid_line = true }
                            : (framer_context){ resume->shown, resume->previous, resume->mid_line };
    if (chunk->kind == CHUNK_DATAGRAM || chunk->kind == CHUNK_RECORD) {
        buffer.datagram_offset = carried;
        buffer.datagram_size = tvb_reported_length(chunk->tvb);
    }
    return buffer;
}

/* Pending bytes that are kept already stay where they are, so a long frame in small packets is stored once. */
static void keep_tail(stream_progress *progress, const resumption *resume, const framer_buffer *buffer, size_t pending)
{
    size_t carried = (resume->flags & RESUME_AFTER_LOSS) ? 0 : resume->carry_size;
    bool continues = pending < carried && progress->pinned == resume->carry_offset + carried;
    size_t from = continues ? carried : pending;

    progress->kept.size = progress->pinned;
    if (from < buffer->size) {
        store_append(&progress->kept, buffer->bytes + from, buffer->size - from);
    }
    progress->tail = (uint32_t)(buffer->size - pending);
}

void resumption_advance(const stream_chunk *chunk, const resumption *resume, const framer_buffer *buffer,
                        size_t pending, framer_context context)
{
    stream_progress *progress = &chunk->sender->progress;
    if (resume->flags & RESUME_ALONE) {
        progress->hole_start = chunk->sequence + tvb_reported_length(chunk->tvb);
        return;
    }
    if (resume->flags & RESUME_AFTER_LOSS) {
        progress->hole_start = progress->next_sequence;
        progress->hole_end = chunk->sequence;
    }
    keep_tail(progress, resume, buffer, pending);
    progress->context = buffer->at_end ? (framer_context){ .mid_line = true } : context;
    progress->asked_tcp = false;
    if (chunk->kind == CHUNK_SEGMENT && resume->repeated < tvb_reported_length(chunk->tvb)) {
        progress->has_sequence = true;
        progress->next_sequence = chunk->sequence + tvb_reported_length(chunk->tvb);
    }
}
