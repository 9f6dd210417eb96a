/* The talk between a host and its receiver: typed commands, their echoes, responses and prompts.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <string.h>

#include "epan-ext/framing/bytes.h"
#include "epan-ext/stream/exchange.h"
#include "plugins/novatel/internal.h"

#include <wsutil/str_util.h>

#define RESPONSE_ID_SIZE 4

#define RESPONSE(id, text) { id, text },
static const value_string response_ids[] = { NOVATEL_RESPONSES(RESPONSE){ 0, NULL } };

static const exchange_protocol *exchanges;
static int hf_command = UNREGISTERED;
static int hf_echo = UNREGISTERED;
static int hf_prompt = UNREGISTERED;
static int hf_response_id = UNREGISTERED;
static int hf_response_text = UNREGISTERED;
static int hf_response_command = UNREGISTERED;
static expert_field ei_rejected = EI_INIT;
static expert_field ei_no_response_id = EI_INIT;

void novatel_register_dialogue(int protocol_id)
{
    static hf_register_info hf[] = {
        { &hf_command,
          { "Command", "novatel.command", FT_STRING, BASE_NONE, NULL, 0,
            "A command to the receiver in any encoding, with single spaces, and text in capitals", HFILL } },
        { &hf_echo,
          { "Echo of", "novatel.echo", FT_STRING, BASE_NONE, NULL, 0, "A command that the receiver sends back",
            HFILL } },
        { &hf_prompt,
          { "Prompt", "novatel.prompt", FT_STRING, BASE_NONE, NULL, 0, "The port that waits for a command", HFILL } },
        { &hf_response_id,
          { "Response ID", "novatel.response.id", FT_UINT32, BASE_DEC, VALS(response_ids), 0, NULL, HFILL } },
        { &hf_response_text, { "Response", "novatel.response.text", FT_STRING, BASE_NONE, NULL, 0, NULL, HFILL } },
        { &hf_response_command,
          { "In response to", "novatel.response.command", FT_STRING, BASE_NONE, NULL, 0, NULL, HFILL } },
    };
    static ei_register_info ei[] = {
        { &ei_rejected, { "novatel.rejected", PI_RESPONSE_CODE, PI_WARN, "The receiver rejected a command", EXPFILL } },
        { &ei_no_response_id,
          { "novatel.response.too_short", PI_PROTOCOL, PI_WARN, "The response is too short for its ID", EXPFILL } },
    };
    proto_register_field_array(protocol_id, hf, G_N_ELEMENTS(hf));
    expert_register_field_array(expert_register_protocol(protocol_id), ei, G_N_ELEMENTS(ei));
    exchanges = exchange_register(protocol_id);
}

static void add_generated_string(const stream_frame *frame, int hf, const char *text)
{
    proto_item_set_generated(proto_tree_add_string(frame->tree, hf, frame->tvb, 0, 0, text));
}

static uint32_t key_of(const novatel_decoding *message)
{
    uint16_t id = message->entry != NULL ? message->entry->id : message->header.id;
    return id != 0 ? id : EXCHANGE_ANY_KEY;
}

static bool changes_rates(const char *command)
{
    return g_str_has_prefix(command, "UNLOG") ||
           (g_str_has_prefix(command, "LOG ") &&
            (strstr(command, " ONTIME") != NULL || strstr(command, " ONNEW") != NULL ||
             strstr(command, " ONCHANGED") != NULL));
}

void novatel_note_request(const novatel_decoding *message, nav_message *navigation)
{
    stream_frame *frame = message->frame;
    bool has_arguments = message->arguments != NULL && message->arguments[0] != '\0';
    const char *command =
        has_arguments ? wmem_strconcat(frame->pinfo->pool, frame->name, " ", message->arguments, NULL) : frame->name;
    if (exchange_is_echo(frame, command)) {
        add_generated_string(frame, hf_echo, command);
        frame_summarise(frame, "(echo)");
    } else {
        add_generated_string(frame, hf_command, command);
        exchange_request(frame, exchanges, key_of(message), command);
        navigation->changes_rates = changes_rates(command);
    }
}

/* A host speaks first, so its first commands come before anything that shows the dialect. */
static void identify_typed_command(novatel_decoding *message, const novatel_conversation *conversation)
{
    novatel_identify(message);
    /* A log's name alone, such as `version`, is no command. */
    if (message->entry != NULL && !message->entry->is_command) {
        message->entry = NULL;
    }
    if (message->entry != NULL && message->entry->table == NULL && !novatel_dialect_is_known(conversation)) {
        const novatel_entry *entry =
            novatel_find_name(DIALECT_COMNAV, message->frame->bytes, message->header.name_length);
        message->entry = entry->table != NULL ? entry : message->entry;
    }
}

static void dissect_line(novatel_decoding *message, size_t length)
{
    stream_frame *frame = message->frame;
    novatel_conversation *conversation = novatel_conversation_of(frame);
    if (conversation->typist == NULL && frame->pinfo->ptype != PT_NONE) {
        conversation->typist = frame->sender;
    }
    size_t end = 0;
    while (end < length && (g_ascii_isalnum(frame->bytes[end]) || frame->bytes[end] == '_')) {
        end++;
    }
    message->header = (novatel_header){ .name_length = end, .end = end, .body_offset = end, .body_size = length - end };
    message->body = (novatel_body){ .dialect = novatel_dialect_of(conversation),
                                    .encoding = ENCODING_ABBREVIATED,
                                    .oem7 = conversation->oem7 };
    identify_typed_command(message, conversation);
    if (message->entry == NULL) {
        message->name = ascii_strup_inplace(wmem_strdup(frame->pinfo->pool, message->name));
    }
    frame->name = message->name;
    novatel_dissect_header(message, frame->tree);
    layout_walk walk;
    novatel_dissect_body(message, frame->tree, &walk);
}

void novatel_dissect_typed_command(stream_frame *frame, nav_message *navigation)
{
    novatel_decoding message = { .frame = frame, .form = NOVATEL_TYPED_COMMAND };
    size_t sent_length = novatel_without_line_end(frame->bytes, frame->size);
    uint8_t *edited = wmem_alloc(frame->pinfo->pool, frame->size);
    size_t length = novatel_apply_backspaces(frame->bytes, sent_length, edited);
    if (length == 0 || !g_ascii_isalnum(edited[0])) {
        frame->name = "Erased command";
        return;
    }
    if (length == sent_length) {
        dissect_line(&message, length);
    } else {
        /* The fields lie in the line that the receiver acts on, which gets a bytes pane of its own. */
        const stream_frame sent = *frame;
        frame->tvb = tvb_new_child_real_data(sent.tvb, edited, (unsigned)length, (int)length);
        frame->bytes = edited;
        frame->size = length;
        add_new_data_source(frame->pinfo, frame->tvb, "Command after backspaces");
        dissect_line(&message, length);
        frame->tvb = sent.tvb;
        frame->bytes = sent.bytes;
        frame->size = sent.size;
    }
    novatel_note_request(&message, navigation);
}

bool novatel_expects_commands(stream_frame *frame)
{
    const novatel_conversation *conversation = novatel_conversation_of(frame);
    return conversation->receiver != NULL ? conversation->receiver != frame->sender
                                          : conversation->typist == frame->sender;
}

void novatel_dissect_prompt(stream_frame *frame)
{
    frame->name = "Prompt";
    proto_tree_add_item(frame->tree, hf_prompt, frame->tvb, 1, (int)frame->size - 2, ENC_ASCII);
    frame_summarise_bytes(frame, frame->bytes, frame->size);
    novatel_note_dialect(frame, DIALECT_NOVATEL);
}

typedef struct {
    uint32_t id; /* 0 if the text is not a known one */
    size_t text_offset;
    size_t text_length;
    uint32_t key;
    const char *command_name; /* from the response's own header, or NULL */
} response;

/* Returns whether the response refuses its command. */
static bool dissect_response(stream_frame *frame, const response *reply)
{
    const char *text = frame_text(frame, frame->bytes + reply->text_offset, reply->text_length);
    proto_item *item = proto_tree_add_string(frame->tree, hf_response_text, frame->tvb, (int)reply->text_offset,
                                             (int)reply->text_length, text);
    frame->name = "Response";
    frame_summarise_bytes(frame, (const uint8_t *)text, strlen(text));

    const char *command = exchange_response(frame, exchanges, reply->key);
    command = command != NULL ? command : reply->command_name;
    if (command != NULL) {
        add_generated_string(frame, hf_response_command, command);
        frame_summarise(frame, ", to");
        frame_summarise_bytes(frame, (const uint8_t *)command, strlen(command));
    }
    if (reply->id == NOVATEL_RESPONSE_OK || !frame->trusted) {
        return false;
    }
    expert_add_info_format(frame->pinfo, item, &ei_rejected, "%s was rejected: %s",
                           command != NULL ? command : "A command",
                           escape_text(frame->pinfo->pool, (const uint8_t *)text, strlen(text)));
    return true;
}

static bool dissect_text_response(stream_frame *frame, response *reply)
{
    const uint8_t *text = frame->bytes + reply->text_offset;
    while (reply->text_length > 0 && text[reply->text_length - 1] == ' ') {
        reply->text_length--;
    }
    if (reply->text_length >= 2 && text[0] == '"' && text[reply->text_length - 1] == '"') {
        reply->text_offset++;
        reply->text_length -= 2;
    }
    reply->id = novatel_response_id(frame->bytes + reply->text_offset, reply->text_length);
    if (reply->id != 0) {
        proto_item_set_generated(proto_tree_add_uint(frame->tree, hf_response_id, frame->tvb, (int)reply->text_offset,
                                                     (int)reply->text_length, reply->id));
    }
    return dissect_response(frame, reply);
}

void novatel_dissect_abbreviated_response(stream_frame *frame, nav_message *navigation)
{
    response reply = { .text_offset = 1,
                       .text_length = novatel_without_line_end(frame->bytes, frame->size) - 1,
                       .key = EXCHANGE_ANY_KEY };
    navigation->rejection = dissect_text_response(frame, &reply);
    novatel_note_dialect(frame, DIALECT_NOVATEL);
}

void novatel_dissect_response_body(const novatel_decoding *message, nav_message *navigation)
{
    stream_frame *frame = message->frame;
    const novatel_header *header = &message->header;
    response reply = { .text_offset = header->body_offset,
                       .text_length = header->body_size,
                       .key = key_of(message),
                       .command_name = frame->name };
    if (message->body.encoding != ENCODING_BINARY) {
        navigation->rejection = dissect_text_response(frame, &reply);
    } else if (header->body_size < RESPONSE_ID_SIZE) {
        frame->name = "Response";
        proto_tree_add_expert(frame->tree, frame->pinfo, &ei_no_response_id, frame->tvb, (int)header->body_offset,
                              (int)header->body_size);
    } else {
        reply.id = read_le32(frame->bytes + header->body_offset);
        reply.text_offset += RESPONSE_ID_SIZE;
        reply.text_length -= RESPONSE_ID_SIZE;
        proto_tree_add_uint(frame->tree, hf_response_id, frame->tvb, (int)header->body_offset, RESPONSE_ID_SIZE,
                            reply.id);
        navigation->rejection = dissect_response(frame, &reply);
    }
}
