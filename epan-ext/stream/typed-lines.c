/* A device answers every line that it is sent, and most answers do not name their command. So a line that no
 * recogniser knows must still count as a request, or its answer would be linked to another.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/stream/typed-lines.h"

#include <string.h>

#include <wsutil/str_util.h>

#include "epan-ext/framing/characters.h"
#include "epan-ext/stream/exchange.h"

#define LINE_LIMIT 1024
/* A host that has said more than this before any proof is not setting up a device. */
#define UNCLAIMED_BYTES_LIMIT 4096

typedef struct {
    const uint8_t *bytes;
    size_t size;
    size_t start;    /* of the command that was found last */
    size_t text_end; /* before its line end */
    size_t end;      /* after it, where the search goes on */
} line_search;

/* A name and plain arguments. The lines of HTTP and NTRIP, with their slashes and colons, are not. */
static bool reads_like_command(const uint8_t *line, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        if (!g_ascii_isalnum(line[i]) && (line[i] == '\0' || strchr(" \t\b,.+-_\"", line[i]) == NULL)) {
            return false;
        }
    }
    return length > 0 && length <= LINE_LIMIT && g_ascii_isalpha(line[0]);
}

/* Moves past the next line. False if there is none, or it has no end. */
static bool next_line(line_search *search)
{
    size_t at = search->end;
    while (at < search->size && g_ascii_isspace(search->bytes[at])) {
        at++;
    }
    search->start = at;
    while (at < search->size && !is_line_end(search->bytes[at])) {
        at++;
    }
    search->text_end = at;
    while (at < search->size && is_line_end(search->bytes[at])) {
        at++;
    }
    search->end = at;
    return search->end > search->text_end;
}

static bool next_command(line_search *search)
{
    while (next_line(search)) {
        if (reads_like_command(search->bytes + search->start, search->text_end - search->start)) {
            return true;
        }
    }
    return false;
}

static line_search start_search(tvbuff_t *tvb, bool at_line_start)
{
    line_search search = { .bytes = tvb_get_ptr(tvb, 0, -1), .size = tvb_captured_length(tvb) };
    while (!at_line_start && search.end < search.size && !is_line_end(search.bytes[search.end])) {
        search.end++;
    }
    return search;
}

/* With nothing else to go by, the device is the server. */
static bool is_new_from_client(const packet_info *pinfo)
{
    return !PINFO_FD_VISITED(pinfo) && pinfo->ptype == PT_TCP && pinfo->srcport > pinfo->destport;
}

/* These stay text, but a response can link back to them. */
static void note_commands(stream_sender *sender, packet_info *pinfo, line_search *search)
{
    while (next_command(search)) {
        char *line =
            wmem_strndup(pinfo->pool, (const char *)search->bytes + search->start, search->text_end - search->start);
        exchange_unshown_request(sender, pinfo, ascii_strup_inplace(g_strchomp(g_strdelimit(line, ",\t\b", ' '))));
    }
}

void note_unclaimed_lines(const stream_chunk *chunk)
{
    static const char key;
    if (!is_new_from_client(chunk->pinfo) || chunk->sender->progress.unclaimed_bytes > UNCLAIMED_BYTES_LIMIT) {
        return;
    }
    /* A repeated segment adds no bytes. */
    uint64_t *bytes_noted = sender_data(chunk->sender, &key, sizeof *bytes_noted);
    if (*bytes_noted < chunk->sender->progress.unclaimed_bytes) {
        *bytes_noted = chunk->sender->progress.unclaimed_bytes;
        line_search search = start_search(chunk->tvb, true);
        note_commands(chunk->sender, chunk->pinfo, &search);
    }
}

static bool find_listener(const packet_context *packet, stream_sender *sender, framer_piece *command)
{
    stream_frame probe = { .pinfo = packet->pinfo,
                           .sender = sender,
                           .position = (uint64_t)packet->pinfo->num << 32 | packet->positions_used };
    for (unsigned member = 0; member < stream_registry.recognisers.count; member++) {
        const stream_protocol *definition = stream_registry.members[member].definition;
        if (definition->expects_commands != NULL && definition->expects_commands(&probe)) {
            command->member = member;
            command->match = (frame_match){ .verdict = FRAME_UNCHECKED, .form = definition->command_form };
            return true;
        }
    }
    return false;
}

static void show_text_between(packet_context *packet, proto_tree *tree, tvbuff_t *tvb, size_t from, size_t to)
{
    if (from < to) {
        framer_piece text = { .kind = PIECE_TEXT, .length = to - from };
        show_gap(packet, tree, tvb_new_subset_length(tvb, (int)from, (int)text.length), &text, false);
    }
}

void show_typed_lines(packet_context *packet, stream_sender *sender, proto_tree *tree, tvbuff_t *tvb,
                      bool at_line_start)
{
    line_search search = start_search(tvb, at_line_start);
    framer_piece command = { .kind = PIECE_FRAME };
    size_t shown = 0;
    if (find_listener(packet, sender, &command)) {
        for (; next_command(&search); shown = search.end) {
            tree = tree_with_room(packet, tree, tvb);
            show_text_between(packet, tree, tvb, shown, search.start);
            command.length = search.end - search.start;
            show_frame(packet, sender, tree, tvb_new_subset_length(tvb, (int)search.start, (int)command.length),
                       &command);
        }
    } else if (is_new_from_client(packet->pinfo)) {
        note_commands(sender, packet->pinfo, &search);
    }
    show_text_between(packet, tree, tvb, shown, search.size);
}
