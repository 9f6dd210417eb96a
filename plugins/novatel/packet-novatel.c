/* Dissects NovAtel's OEM4 to OEM7 messages and ComNav's dialect of them: logs, commands and responses.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/stream/stream.h"
#include "plugins/novatel/gnss/gnss.h"
#include "plugins/novatel/internal.h"
#include "plugins/novatel/span/span.h"

static int hf_text = UNREGISTERED;
static expert_field ei_no_line_end = EI_INIT;

static novatel_encoding encoding_of(novatel_form form)
{
    if (form == NOVATEL_LONG_BINARY || form == NOVATEL_SHORT_BINARY) {
        return ENCODING_BINARY;
    }
    return form == NOVATEL_LONG_ASCII || form == NOVATEL_SHORT_ASCII ? ENCODING_ASCII : ENCODING_ABBREVIATED;
}

/* The whole text, so that its separators and its line end lie under a field too. */
static void dissect_text(stream_frame *frame)
{
    size_t length = novatel_without_line_end(frame->bytes, frame->size);
    proto_item *item = frame->item;
    if (proto_field_is_referenced(frame->tree, hf_text)) {
        item = proto_tree_add_string(frame->tree, hf_text, frame->tvb, 0, (int)frame->size,
                                     frame_text(frame, frame->bytes, length));
    }
    /* A CRC ends a line well enough, and a prompt has no end. */
    if (length == frame->size && frame->form != NOVATEL_PROMPT &&
        encoding_of((novatel_form)frame->form) != ENCODING_ASCII) {
        expert_add_info(frame->pinfo, item, &ei_no_line_end);
    }
}

/* A receiver can also log a command, to report its present setting. Such a report expects no response. */
static bool is_request(const novatel_decoding *message, const novatel_conversation *conversation)
{
    const packet_info *pinfo = message->frame->pinfo;
    const novatel_entry *entry = message->entry;
    bool can_be_command = message->form == NOVATEL_LONG_BINARY || message->form == NOVATEL_LONG_ASCII;
    if (!can_be_command || message->header.is_response || (entry != NULL && !entry->is_command)) {
        return false;
    }
    if (message->header.from_this_port) {
        return true;
    }
    if (conversation->receiver != NULL) {
        return conversation->receiver != message->frame->sender;
    }
    /* With nothing else to go by, the receiver is the server. */
    return entry != NULL && pinfo->ptype != PT_NONE && pinfo->srcport > pinfo->destport;
}

static void choose_dialect(novatel_decoding *message, const novatel_conversation *conversation)
{
    message->body.dialect = novatel_dialect_of(conversation);
    message->body.oem7 = conversation->oem7;
    novatel_identify(message);
}

/* Only a log's header is evidence: a host fills a command's as it likes, and a response's is partly blank. */
static void learn_from_log(novatel_decoding *message, novatel_conversation *conversation)
{
    novatel_form form = message->form;
    if (conversation->receiver == NULL && message->entry != NULL) {
        conversation->receiver = message->frame->sender;
    }
    if (form != NOVATEL_LONG_BINARY && form != NOVATEL_LONG_ASCII && form != NOVATEL_LONG_ABBREVIATED) {
        return;
    }
    novatel_weigh_header(conversation, form, &message->header);
    message->body.oem7 = conversation->oem7;
    if (novatel_dialect_of(conversation) != message->body.dialect) {
        choose_dialect(message, conversation);
    }
}

static void dissect_message(stream_frame *frame, novatel_conversation *conversation, nav_message *navigation,
                            layout_walk *walk)
{
    novatel_decoding message = { .frame = frame, .form = (novatel_form)frame->form };
    message.body.encoding = encoding_of(message.form);
    novatel_read_header(frame->bytes, frame->size, message.form, &message.header);
    choose_dialect(&message, conversation);
    bool request = is_request(&message, conversation);
    bool is_log = !request && !message.header.is_response && (message.entry == NULL || !message.entry->is_command);
    if (message.header.is_response) {
        conversation->receiver = frame->sender;
    } else if (is_log) {
        learn_from_log(&message, conversation);
    }
    frame->name =
        message.name != NULL ? message.name : wmem_strdup_printf(frame->pinfo->pool, "ID %u", message.header.id);

    novatel_dissect_header(&message, frame->tree);
    if (message.header.is_response) {
        novatel_dissect_response_body(&message, navigation);
    } else {
        bool has_values = novatel_dissect_body(&message, frame->tree, walk);
        if (request) {
            novatel_note_request(&message, navigation);
        } else if (is_log) {
            novatel_describe_log(&message, conversation, has_values ? walk : NULL, navigation);
        }
    }
    novatel_dissect_crc(&message, frame->tree);
    walk->context = NULL; /* the walk outlives the message */
}

static void dissect_novatel(stream_frame *frame)
{
    novatel_conversation *conversation = novatel_conversation_of(frame);
    nav_message navigation = { 0 };
    layout_walk walk;
    if (encoding_of((novatel_form)frame->form) != ENCODING_BINARY) {
        dissect_text(frame);
    }
    switch (frame->form) {
    case NOVATEL_TYPED_COMMAND:
        novatel_dissect_typed_command(frame, &navigation);
        break;
    case NOVATEL_ABBREVIATED_RESPONSE:
        novatel_dissect_abbreviated_response(frame, &navigation);
        break;
    case NOVATEL_PROMPT:
        novatel_dissect_prompt(frame);
        break;
    default:
        dissect_message(frame, conversation, &navigation, &walk);
    }
    navigation.protocol = novatel_dialect_of(conversation) == DIALECT_COMNAV ? "ComNav" : "NovAtel";
    stream_set_log_extension(frame, novatel_dialect_of(conversation) == DIALECT_COMNAV ? "cnb" : "gps");
    nav_publish(frame, &navigation);
}

void novatel_register(void)
{
    static const stream_protocol protocol = {
        .recogniser = &novatel_recogniser,
        .name = "NovAtel OEM",
        .short_name = "NovAtel",
        .udp_ports = "3001-3007",
        .tcp_ports = "3001-3007",
        .dissect = dissect_novatel,
        .is_whole = novatel_is_whole,
        .expects_commands = novatel_expects_commands,
        .command_form = NOVATEL_TYPED_COMMAND,
    };
    static hf_register_info hf[] = {
        { &hf_text, { "Text", "novatel.text", FT_STRING, BASE_NONE, NULL, 0, "The whole of a text frame", HFILL } },
    };
    static ei_register_info ei[] = {
        { &ei_no_line_end, { "novatel.no_line_end", PI_PROTOCOL, PI_WARN, "The line has no end", EXPFILL } },
    };
    module_t *preferences;
    int protocol_id = stream_register_protocol(&protocol, &preferences);
    layout_protocol *layouts = layout_register_text_protocol(protocol_id);
    proto_register_field_array(protocol_id, hf, G_N_ELEMENTS(hf));
    expert_register_field_array(expert_register_protocol(protocol_id), ei, G_N_ELEMENTS(ei));

    novatel_register_dialect(preferences);
    novatel_register_alarms(protocol_id);
    novatel_register_headers(protocol_id, layouts);
    novatel_register_bodies(protocol_id, layouts);
    novatel_register_dialogue(protocol_id);
    novatel_register_catalogue();

    novatel_add_messages(layouts, "novatel", DIALECT_NOVATEL, novatel_logging_messages);
    novatel_add_messages(layouts, "novatel", DIALECT_NOVATEL, novatel_receiver_messages);
    novatel_add_messages(layouts, "novatel", DIALECT_NOVATEL, novatel_status_messages);
    novatel_add_messages(layouts, "novatel", DIALECT_NOVATEL, novatel_position_messages);
    novatel_gnss_register(layouts);
    novatel_span_register(layouts, preferences);
}
