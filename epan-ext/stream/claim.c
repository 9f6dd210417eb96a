/* Decides whether a conversation is ours.
 *
 * Until it is, its packets go to other dissectors, but the bytes that might begin a frame are kept: the frame that
 * proves the case is then shown whole, however it was cut.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/framing/scout.h"
#include "epan-ext/stream/internal.h"

/* Within so many bytes, a stream that starts in the middle of the largest frame has finished the next one.
 * After that a mere beginning is no proof, since any long stream of random bytes holds some. */
#define PROBATION_BYTES (2 * (uint64_t)FRAME_SIZE_LIMIT)

/* A stream on some other port that has held no frame in as many bytes as the largest has is very likely someone else's.
 * From then on only each packet's first byte and its end are searched, where frames that have begun to flow will show.
 */
#define LATE_WINDOW_BYTES 256

/* How much of what came before the claim is kept for Export Objects, where a default port does not vouch for it. */
#define HEURISTIC_PRELUDE_BYTES 4096

static bool is_blank(const uint8_t *bytes, size_t length)
{
    for (size_t at = 0; at < length; at++) {
        if (!g_ascii_isspace(bytes[at])) {
            return false;
        }
    }
    return true;
}

static bool is_beginning(const framer_buffer *buffer, const framer_piece *piece)
{
    if (piece->kind != PIECE_FRAME) {
        return piece->kind == PIECE_CUT;
    }
    bool fills_binary_datagram =
        piece->length == buffer->datagram_size && !g_ascii_isprint(buffer->bytes[piece->offset]);
    return piece->match.convincing || fills_binary_datagram;
}

static bool holds_proof(framer *cutter, const framer_buffer *buffer, bool beginning_is_enough)
{
    framer_piece piece;
    framer_start(cutter, buffer);
    while (framer_next(cutter, &piece)) {
        if ((piece.kind == PIECE_FRAME && piece.match.verdict == FRAME_INTACT) ||
            (beginning_is_enough && is_beginning(buffer, &piece))) {
            return true;
        }
        /* A doubtful frame, such as a command that is a common word, proves nothing either way. */
        bool neutral = piece.kind == PIECE_FRAME || is_blank(buffer->bytes + piece.offset, piece.length);
        beginning_is_enough = beginning_is_enough && neutral;
    }
    return beginning_is_enough && cutter->pending < buffer->size && cutter->pending_convincing;
}

static void keep_prelude(const stream_chunk *chunk, size_t from, uint64_t limit)
{
    stream_progress *progress = &chunk->sender->progress;
    size_t size = tvb_captured_length(chunk->tvb) - from;
    progress->unclaimed_bytes += size;
    if (progress->unclaimed_bytes <= limit) {
        store_append(&progress->prelude, tvb_get_ptr(chunk->tvb, (int)from, (int)size), size);
    } else if (progress->prelude.bytes != NULL) {
        wmem_free(wmem_file_scope(), progress->prelude.bytes);
        progress->prelude = (byte_store){ 0 };
    }
}

bool stream_claims(const stream_chunk *chunk, bool beginning_is_enough)
{
    stream_conversation *conversation = chunk->sender->conversation;
    stream_progress *progress = &chunk->sender->progress;
    uint32_t number = chunk->pinfo->num;

    if (conversation->claimed_from != 0 || PINFO_FD_VISITED(chunk->pinfo)) {
        return conversation->claimed_from != 0 && number >= conversation->claimed_from;
    }
    /* What a default port declines comes back through the heuristics. */
    if (progress->declined_packet == number) {
        return false;
    }
    uint32_t presented_again = 0;
    resumption resume = resumption_find(chunk, &presented_again);
    framer_buffer buffer = resumption_buffer(chunk, &resume);
    bool on_probation = beginning_is_enough && progress->unclaimed_bytes < PROBATION_BYTES;
    size_t window = beginning_is_enough || progress->unclaimed_bytes < FRAME_SIZE_LIMIT ? SIZE_MAX : LATE_WINDOW_BYTES;
    size_t pending = 0;
    framer_context context = { .mid_line = true };

    if (on_probation || !scout_rules_out_frames(&buffer, window, &pending)) {
        framer cutter;
        if (holds_proof(&cutter, &buffer, on_probation)) {
            conversation->claimed_from = number;
            return true;
        }
        pending = cutter.pending;
        context = cutter.context;
    }
    resumption_advance(chunk, &resume, &buffer, pending, context);
    keep_prelude(chunk, resume.repeated + presented_again,
                 beginning_is_enough ? PROBATION_BYTES : HEURISTIC_PRELUDE_BYTES);
    progress->declined_packet = number;
    return false;
}
