/* Runs a message's table over its body in any encoding, and opens the command that RXCONFIG holds.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <string.h>

#include "plugins/novatel/internal.h"

#include <wsutil/str_util.h>

static const layout_protocol *layouts;
static int hf_argument = UNREGISTERED;
static int hf_rxconfig = UNREGISTERED;
static int ett_body = UNREGISTERED;
static expert_field ei_empty_body = EI_INIT;
static expert_field ei_no_command = EI_INIT;

void novatel_register_bodies(int protocol_id, layout_protocol *protocol)
{
    static hf_register_info hf[] = {
        { &hf_argument,
          { "Argument", "novatel.argument", FT_STRING, BASE_NONE, NULL, 0, "Of a command with no known layout",
            HFILL } },
        { &hf_rxconfig, { "Stored command", "novatel.rxconfig", FT_NONE, BASE_NONE, NULL, 0, NULL, HFILL } },
    };
    static ei_register_info ei[] = {
        { &ei_empty_body, { "novatel.empty_body", PI_PROTOCOL, PI_NOTE, "The log has no body", EXPFILL } },
        { &ei_no_command,
          { "novatel.rxconfig.no_command", PI_PROTOCOL, PI_WARN, "RXCONFIG holds no whole command", EXPFILL } },
    };
    static int *subtrees[] = { &ett_body };
    layouts = protocol;
    proto_register_field_array(protocol_id, hf, G_N_ELEMENTS(hf));
    proto_register_subtree_array(subtrees, G_N_ELEMENTS(subtrees));
    expert_register_field_array(expert_register_protocol(protocol_id), ei, G_N_ELEMENTS(ei));
}

size_t novatel_tokenise(const novatel_decoding *message, size_t offset, size_t length, const layout_token **tokens)
{
    if (message->body.encoding != ENCODING_ASCII) {
        return layout_tokenise(message->frame, offset, length, ",<", true, tokens);
    }
    /* ComNav ends a list with a comma. */
    if (message->body.dialect == DIALECT_COMNAV && length > 0 && message->frame->bytes[offset + length - 1] == ',') {
        length--;
    }
    return layout_tokenise(message->frame, offset, length, ",", false, tokens);
}

static void start_walk(novatel_decoding *message, proto_tree *tree, layout_walk *walk)
{
    const novatel_header *header = &message->header;
    if (message->body.encoding == ENCODING_BINARY) {
        message->body.body_size = header->body_size;
        layout_start_binary(walk, message->frame, tree, header->body_offset, header->body_size);
    } else {
        const layout_token *tokens;
        message->body.body_size = novatel_tokenise(message, header->body_offset, header->body_size, &tokens);
        layout_start_text(walk, message->frame, tree, tokens, message->body.body_size);
        walk->decimal_hex = message->body.dialect == DIALECT_COMNAV;
    }
    walk->context = message;
}

static void run_table(novatel_decoding *message, layout_walk *walk)
{
    const novatel_header *header = &message->header;
    if (walk->tree != NULL) {
        proto_item *item = proto_tree_add_item(walk->tree, message->entry->hf_body, message->frame->tvb,
                                               (int)header->body_offset, (int)header->body_size, ENC_NA);
        walk->tree = proto_item_add_subtree(item, ett_body);
    }
    message->body.message = message->entry->message;
    layout_run(walk, message->entry->table);
    layout_finish(walk);
}

/* In text a command sums itself up best, in the words that were sent. */
static void dissect_text_command(novatel_decoding *message, layout_walk *walk)
{
    stream_frame *frame = message->frame;
    bool has_table = message->entry != NULL && message->entry->table != NULL;
    wmem_strbuf_t *arguments = wmem_strbuf_new(frame->pinfo->pool, "");
    for (const layout_token *token = walk->tokens; token != NULL && token < walk->tokens + walk->end; token++) {
        const char *word = frame_text(frame, frame->bytes + token->offset, token->length);
        wmem_strbuf_append(arguments, token > walk->tokens ? " " : "");
        wmem_strbuf_append(arguments, word);
        frame_summarise_bytes(frame, frame->bytes + token->offset, token->length);
        if (!has_table) {
            proto_tree_add_string(walk->tree, hf_argument, frame->tvb, (int)token->offset, (int)token->length, word);
        }
    }
    message->arguments = ascii_strup_inplace(wmem_strbuf_finalize(arguments));
    if (has_table) {
        bool wants_summary = frame->wants_summary;
        frame->wants_summary = false;
        run_table(message, walk);
        frame->wants_summary = wants_summary;
    }
}

/* The summary names the command in its response, so it is needed even where nobody reads this frame's. */
static void dissect_binary_command(novatel_decoding *message, layout_walk *walk)
{
    stream_frame *frame = message->frame;
    bool wants_summary = frame->wants_summary;
    size_t before = frame->summary_length;
    frame->wants_summary = true;
    run_table(message, walk);
    frame->wants_summary = wants_summary;
    message->arguments =
        g_strstrip(wmem_strndup(frame->pinfo->pool, frame->summary + before, frame->summary_length - before));
}

static bool dissect_plain_body(novatel_decoding *message, proto_tree *tree, layout_walk *walk)
{
    const novatel_entry *entry = message->entry;
    stream_frame *frame = message->frame;
    bool is_command = entry != NULL ? entry->is_command : message->form == NOVATEL_TYPED_COMMAND;
    bool is_text = message->body.encoding != ENCODING_BINARY;
    if ((entry == NULL || entry->table == NULL) && !(is_command && is_text)) {
        layout_add_undecoded(layouts, frame, tree, message->header.body_offset, message->header.body_size);
        return false;
    }
    start_walk(message, tree, walk);
    if (is_command && is_text) {
        dissect_text_command(message, walk);
        return false;
    }
    if (message->body.body_size == 0) {
        if (entry->message->size != 0) {
            expert_add_info(frame->pinfo, tree, &ei_empty_body);
            frame_summarise(frame, "(empty)");
        }
        return false;
    }
    if (is_command) {
        dissect_binary_command(message, walk);
        return false;
    }
    run_table(message, walk);
    return true;
}

/* Whether the bytes are one frame of the given form, whatever its CRC. */
static bool is_one_frame(const uint8_t *bytes, size_t size, novatel_form form)
{
    if (size == 0) {
        return false;
    }
    if (form == NOVATEL_LONG_ABBREVIATED) {
        return size > 2 && bytes[0] == '<' && bytes[1] == ' ';
    }
    frame_input input = { .bytes = bytes, .size = size, .follows_own = true, .at_end = true };
    frame_match match = novatel_recogniser.recognise(&input);
    return (match.verdict == FRAME_DAMAGED || match.verdict == FRAME_INTACT) && match.form == (int)form &&
           match.length == size;
}

static void dissect_rxconfig(const novatel_decoding *outer, proto_tree *tree)
{
    stream_frame *frame = outer->frame;
    size_t start = outer->header.body_offset;
    size_t end = start + outer->header.body_size;
    while (outer->body.encoding == ENCODING_ABBREVIATED && start < end && g_ascii_isspace(frame->bytes[start])) {
        start++;
    }
    proto_item *item = proto_tree_add_item(tree, hf_rxconfig, frame->tvb, (int)start, (int)(end - start), ENC_NA);
    tree = proto_item_add_subtree(item, ett_body);
    if (!is_one_frame(frame->bytes + start, end - start, outer->form)) {
        layout_add_undecoded(layouts, frame, tree, start, end - start);
        expert_add_info(frame->pinfo, item, start == end ? &ei_empty_body : &ei_no_command);
        return;
    }

    novatel_decoding inner = { .body = outer->body, .frame = frame, .form = outer->form, .start = start };
    novatel_read_header(frame->bytes + start, end - start, inner.form, &inner.header);
    inner.header.name_offset += start;
    inner.header.end += start;
    inner.header.body_offset += start;
    novatel_identify(&inner);
    if (inner.name != NULL) {
        frame_summarise_bytes(frame, (const uint8_t *)inner.name, strlen(inner.name));
    } else {
        frame_summarisef(frame, "ID %u", inner.header.id);
    }

    /* The inner header repeats the receiver status, whose alarms have been raised. */
    bool trusted = frame->trusted;
    frame->trusted = false;
    novatel_dissect_header(&inner, tree);
    frame->trusted = trusted;

    layout_walk walk;
    dissect_plain_body(&inner, tree, &walk);
    novatel_dissect_crc(&inner, tree);
}

bool novatel_dissect_body(novatel_decoding *message, proto_tree *tree, layout_walk *walk)
{
    bool is_long = message->form == NOVATEL_LONG_BINARY || message->form == NOVATEL_LONG_ASCII ||
                   message->form == NOVATEL_LONG_ABBREVIATED;
    if (is_long && message->entry != NULL && message->entry->id == NOVATEL_RXCONFIG_ID) {
        dissect_rxconfig(message, tree);
        return false;
    }
    return dissect_plain_body(message, tree, walk);
}
