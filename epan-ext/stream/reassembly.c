/* Dissects the bytes that one packet adds to a stream.
 *
 * A frame cut by a TCP segment is left to Wireshark's desegmentation wherever that works: when nothing was consumed,
 * or the pending bytes start inside the newest segment. In any other case TCP would present dissected frames again, or
 * other bytes in later passes, so there, as for UDP and nested streams, the sender's stream keeps the pending bytes
 * itself.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/stream/internal.h"
#include "epan-ext/stream/typed-lines.h"

#include <epan/prefs-int.h>
#include <epan/tap.h>

#define DEEPEST_NESTING 3

/* TCP copies and lists every segment anew for each further one, which is slow for long frames in tiny segments. */
#define MOST_SEGMENTS_FOR_TCP 64

static int bytes_tap;

typedef struct {
    const stream_chunk *chunk;
    packet_context *packet;
    proto_tree *tree;
    resumption resume;
    uint8_t verified;
    bool has_doubt; /* a piece is no intact frame, so the bytes after it had a say in it */
    bool has_shown;
} chunk_pass;

/* The piece within the packet's own bytes, or else in a data source of its own. */
static tvbuff_t *piece_tvb(const chunk_pass *pass, const framer_buffer *buffer, size_t carried,
                           const framer_piece *piece)
{
    tvbuff_t *packet_tvb = pass->chunk->tvb;
    int length = (int)piece->length;
    if (piece->offset >= carried) {
        return tvb_new_subset_length(packet_tvb, (int)(piece->offset - carried + pass->resume.repeated), length);
    }
    tvbuff_t *tvb = tvb_new_child_real_data(packet_tvb, buffer->bytes + piece->offset, (unsigned)length, length);
    add_new_data_source(pass->packet->pinfo, tvb, piece->kind == PIECE_FRAME ? "Reassembled frame" : "Earlier bytes");
    return tvb;
}

/* A nested stream is mostly in formats that we do not know, so there only what is sure is shown. */
static bool worth_showing(const chunk_pass *pass, const framer_piece *piece)
{
    if (pass->chunk->kind != CHUNK_NESTED) {
        return true;
    }
    return piece->kind == PIECE_FRAME && ((pass->verified >> piece->member & 1) ||
                                          (piece->match.verdict == FRAME_UNCHECKED && piece->match.convincing));
}

static void show_pieces(chunk_pass *pass, framer *cutter, const framer_buffer *buffer, size_t carried)
{
    tvbuff_t *packet_tvb = pass->chunk->tvb;
    bool snapped = tvb_captured_length(packet_tvb) < tvb_reported_length(packet_tvb);
    framer_piece piece;

    framer_start(cutter, buffer);
    while (framer_next(cutter, &piece)) {
        if (piece.kind == PIECE_FRAME && piece.match.verdict == FRAME_INTACT) {
            pass->verified |= (uint8_t)(1U << piece.member);
        } else {
            pass->has_doubt = true;
        }
        if (!worth_showing(pass, &piece)) {
            continue;
        }
        pass->has_shown = true;
        pass->tree = tree_with_room(pass->packet, pass->tree, packet_tvb);
        tvbuff_t *tvb = piece_tvb(pass, buffer, carried, &piece);
        if (piece.kind == PIECE_FRAME) {
            show_frame(pass->packet, pass->chunk->sender, pass->tree, tvb, &piece);
        } else if (piece.kind == PIECE_TEXT) {
            show_typed_lines(pass->packet, pass->chunk->sender, pass->tree, tvb,
                             piece.offset > 0 || !buffer->context.mid_line);
        } else {
            show_gap(pass->packet, pass->tree, tvb, &piece, snapped && piece.offset + piece.length == buffer->size);
        }
    }
    if (cutter->overloaded) {
        pass->has_shown = true;
        show_overload(pass->packet, pass->tree, packet_tvb);
    }
}

/* What was pending before a lost segment can never be completed. */
static void show_abandoned_carry(chunk_pass *pass)
{
    const resumption *resume = &pass->resume;
    const uint8_t *kept = pass->chunk->sender->progress.kept.bytes + resume->carry_offset;
    framer_buffer buffer =
        stream_buffer(wmem_memdup(pass->packet->pinfo->pool, kept, resume->carry_size), resume->carry_size);
    buffer.context = (framer_context){ resume->shown, resume->previous, resume->mid_line };
    buffer.at_end = true;
    framer cutter;
    show_pieces(pass, &cutter, &buffer, buffer.size);
}

static bool tcp_is_set_to(pref_t **preference, const char *name, bool value)
{
    if (*preference == NULL) {
        *preference = prefs_find_preference(prefs_find_module("tcp"), name);
    }
    return *preference != NULL && (bool)prefs_get_bool_value(*preference, pref_current) == value;
}

/* While it puts segments in order, TCP of 4.4 and later can stop for good if one that it is keeping comes again.
 * Without its sequence analysis, it loses a segment that overlaps those that it keeps, or shows it in one pass only. */
static bool tcp_mishandles_repeats(void)
{
    static pref_t *reorders;
    static pref_t *analyses;
    return tcp_is_set_to(&reorders, "reassemble_out_of_order", true) ||
           tcp_is_set_to(&analyses, "analyze_sequence_numbers", false);
}

static bool tcp_can_keep_tail(const chunk_pass *pass, const framer *cutter, size_t carried, uint32_t presented_again)
{
    if (pass->packet->pinfo->can_desegment == 0 || pass->chunk->mid_segment || cutter->context.shown > 0 ||
        cutter->pending < carried || tcp_mishandles_repeats()) {
        return false;
    }
    size_t offset = cutter->pending - carried + pass->resume.repeated;
    if (offset > 0) {
        /* Later passes get a reassembled chunk without its tail, so how it was cut must not have hung on the tail. */
        return presented_again == 0 || (offset > presented_again && !pass->has_doubt);
    }
    return carried == 0 && !pass->has_shown && pass->chunk->sender->progress.segments_pending < MOST_SEGMENTS_FOR_TCP;
}

void stream_set_log_extension(stream_frame *frame, const char *extension)
{
    frame->sender->log_extension = extension;
}

/* The vendors' protocols are registered before those that are mixed into their streams, so the first one decides. */
static const char *log_extension_of(const stream_sender *sender)
{
    if (sender->log_extension != NULL || sender->protocols == 0) {
        return sender->log_extension;
    }
    return stream_registry.recognisers.members[g_bit_nth_lsf(sender->protocols, -1)]->log_extension;
}

static void tap_bytes(const chunk_pass *pass, const uint8_t *bytes, size_t from, size_t to, bytes_place place)
{
    if (from < to) {
        packet_info *pinfo = pass->packet->pinfo;
        stream_bytes *record = wmem_new(pinfo->pool, stream_bytes);
        *record = (stream_bytes){ pass->chunk->sender, wmem_memdup(pinfo->pool, bytes + from, to - from), to - from,
                                  place, log_extension_of(pass->chunk->sender) };
        tap_queue_packet(bytes_tap, pinfo, record);
    }
}

/* The first pass sees every segment and gives out its new bytes. In later passes TCP skips the segments that it was
 * left to keep, so a packet gives out what it consumed, and the last one adds the tail that never completed. */
static void tap_stream(const chunk_pass *pass, uint64_t position, uint32_t presented_again, size_t consumed)
{
    const stream_progress *progress = &pass->chunk->sender->progress;
    const resumption *resume = &pass->resume;
    size_t size = tvb_captured_length(pass->chunk->tvb);
    const uint8_t *bytes = tvb_get_ptr(pass->chunk->tvb, 0, (int)size);
    bytes_place place = (resume->flags & RESUME_AFTER_LOSS) ? BYTES_AFTER_HOLE : BYTES_IN_ORDER;

    if (pass->chunk->kind == CHUNK_RECORD || (resume->flags & RESUME_ALONE)) {
        tap_bytes(pass, bytes, 0, size, pass->chunk->kind == CHUNK_RECORD ? BYTES_IN_ORDER : BYTES_IN_HOLE);
        return;
    }
    if (!PINFO_FD_VISITED(pass->packet->pinfo)) {
        if (!progress->has_begun) {
            tap_bytes(pass, progress->prelude.bytes, 0, progress->prelude.size, BYTES_IN_ORDER);
        }
        tap_bytes(pass, bytes, resume->repeated + presented_again, size, place);
        return;
    }
    if (position == progress->first_position) {
        tap_bytes(pass, progress->prelude.bytes, 0, progress->prelude.size, BYTES_IN_ORDER);
    }
    if (resume->flags & RESUME_CARRY_IS_NEW) {
        tap_bytes(pass, progress->kept.bytes, resume->carry_offset, resume->carry_offset + resume->carry_size,
                  BYTES_IN_ORDER);
    }
    tap_bytes(pass, bytes, resume->repeated, consumed, place);
    if (position == progress->last_position && progress->asked_tcp) {
        tap_bytes(pass, progress->kept.bytes, progress->kept.size - progress->tail, progress->kept.size,
                  BYTES_IN_ORDER);
    }
}

static void note_progress(const chunk_pass *pass, uint64_t position, const framer *cutter, size_t consumed)
{
    stream_progress *progress = &pass->chunk->sender->progress;
    resumption_remember(pass->chunk->sender, position, &pass->resume);
    resumption_advance(pass->chunk, &pass->resume, &cutter->buffer, cutter->pending, cutter->context);
    progress->verified = pass->verified;
    progress->has_begun = true;
    if (!(pass->resume.flags & RESUME_ALONE)) {
        progress->asked_tcp = consumed < tvb_captured_length(pass->chunk->tvb);
    }
    progress->segments_pending = consumed == 0 ? progress->segments_pending + 1 : 0;
    if (consumed > 0 && !(pass->resume.flags & RESUME_ALONE)) {
        progress->first_position = progress->first_position != 0 ? progress->first_position : position;
        progress->last_position = position;
    }
}

static void dissect_chunk(packet_context *packet, const stream_chunk *chunk, proto_tree *tree)
{
    packet_info *pinfo = packet->pinfo;
    bool first_pass = !PINFO_FD_VISITED(pinfo);
    uint64_t position = packet_next_position(packet);
    uint32_t presented_again = 0;
    chunk_pass pass = { .chunk = chunk, .packet = packet, .tree = tree };

    if (chunk->kind != CHUNK_RECORD) {
        pass.resume =
            first_pass ? resumption_find(chunk, &presented_again) : resumption_recall(chunk->sender, position);
    }
    pass.verified = pass.resume.verified;
    bool after_loss = (pass.resume.flags & RESUME_AFTER_LOSS) != 0;
    size_t carried = after_loss ? 0 : pass.resume.carry_size;
    if (after_loss && pass.resume.carry_size > 0) {
        show_abandoned_carry(&pass);
    }
    if (pass.resume.repeated > 0) {
        show_repeated(packet, tree, tvb_new_subset_length(chunk->tvb, 0, (int)pass.resume.repeated));
    }
    framer_buffer buffer = resumption_buffer(chunk, &pass.resume);
    framer cutter;
    show_pieces(&pass, &cutter, &buffer, carried);

    size_t consumed = tvb_captured_length(chunk->tvb);
    size_t unshown = MAX(cutter.pending + cutter.context.shown, carried);
    if (first_pass && chunk->kind == CHUNK_SEGMENT && cutter.pending < buffer.size &&
        !tcp_can_keep_tail(&pass, &cutter, carried, presented_again)) {
        pass.resume.flags |= RESUME_KEEPS_TAIL;
    }
    if (chunk->kind == CHUNK_SEGMENT && cutter.pending < buffer.size && !(pass.resume.flags & RESUME_KEEPS_TAIL)) {
        consumed -= MIN(consumed, buffer.size - cutter.pending);
        pinfo->desegment_offset = (int)consumed;
        pinfo->desegment_len = DESEGMENT_ONE_MORE_SEGMENT;
    } else if (chunk->kind != CHUNK_NESTED && unshown < buffer.size) {
        int length = (int)(buffer.size - unshown);
        show_pending(packet, tree, tvb_new_subset_length(chunk->tvb, (int)consumed - length, length));
    }

    chunk->sender->protocols |= pass.verified;
    if (chunk->kind != CHUNK_NESTED && have_tap_listener(bytes_tap)) {
        tap_stream(&pass, position, presented_again, consumed);
    }
    if (first_pass && chunk->kind != CHUNK_RECORD) {
        note_progress(&pass, position, &cutter, consumed);
    }
}

void stream_dissect_chunk(const stream_chunk *chunk, proto_tree *tree)
{
    packet_info *pinfo = chunk->pinfo;
    packet_context *packet = packet_context_of(pinfo);
    if (chunk->sender->name == NULL) {
        sender_name_from_packet(chunk->sender, pinfo);
    }
    /* The ports' protocol is one in name only, so Expert Information would list our items under TCP or UDP. */
    pinfo->current_proto = STREAM_SHORT_NAME;
    dissect_chunk(packet, chunk, tree);
    /* A segment that is all left to TCP stays a TCP packet, as it must in later passes. */
    if (pinfo->cinfo != NULL && (pinfo->desegment_len == 0 || pinfo->desegment_offset > 0)) {
        tally_set_columns(&packet->tally, pinfo);
    }
}

void stream_dissect_nested(stream_frame *frame, proto_tree *tree, uint32_t channel, const char *name, size_t offset,
                           size_t length)
{
    packet_context *packet = frame->packet;
    if (packet->depth >= DEEPEST_NESTING) {
        show_too_deep(packet, tree, frame->tvb);
        return;
    }
    offset = MIN(offset, frame->size);
    length = frame->trusted ? MIN(length, frame->size - offset) : 0;
    stream_chunk chunk = {
        .kind = CHUNK_NESTED,
        .sender = sender_nested_in(frame->sender, channel, name),
        .pinfo = frame->pinfo,
        .tvb = tvb_new_subset_length(frame->tvb, (int)offset, (int)length),
        .last = !frame->trusted,
    };
    packet->depth++;
    dissect_chunk(packet, &chunk, tree);
    packet->depth--;
}

void reassembly_register(void)
{
    bytes_tap = register_tap(STREAM_BYTES_TAP);
}
