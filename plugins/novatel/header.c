/* The long and short headers of NovAtel's messages in every encoding, and the CRC.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/stream/checksum.h"
#include "plugins/novatel/internal.h"

#define HEADER_PORT NOVATEL_OWN_ROLE

static const novatel_decoding *decoding_of(const layout_walk *walk)
{
    return walk->context;
}

static bool derive_name(const layout_walk *walk, layout_value *value)
{
    value->text = decoding_of(walk)->name;
    return value->text != NULL;
}

static bool parse_name(const layout_walk *walk, const uint8_t *text _U_, size_t length _U_, layout_value *value)
{
    return derive_name(walk, value);
}

static bool derive_id(const layout_walk *walk, layout_value *value)
{
    const novatel_entry *entry = decoding_of(walk)->entry;
    value->number = entry != NULL ? entry->id : 0;
    return value->number != 0;
}

static bool derive_source(const layout_walk *walk, layout_value *value)
{
    value->number = decoding_of(walk)->header.source;
    return true;
}

static bool derive_response(const layout_walk *walk, layout_value *value)
{
    value->number = decoding_of(walk)->header.is_response;
    return true;
}

static bool derive_encoding(const layout_walk *walk, layout_value *value)
{
    value->number = novatel_body_of(walk)->encoding;
    return true;
}

static bool derive_dialect(const layout_walk *walk, layout_value *value)
{
    value->number = novatel_body_of(walk)->dialect;
    return true;
}

const value_string novatel_encodings[] = {
    { ENCODING_BINARY, "Binary" },
    { ENCODING_ASCII, "ASCII" },
    { ENCODING_ABBREVIATED, "Abbreviated ASCII or NMEA" },
    { 0, NULL },
};

static const value_string dialects[] = {
    { DIALECT_NOVATEL, "NovAtel" },
    { DIALECT_COMNAV, "ComNav" },
    { 0, NULL },
};

#define SOURCE_ABOUT "0 is the primary antenna and 1 the secondary. Older firmware and ComNav always say 2"

const layout_row novatel_message_type_bits[] = {
    BITS(0, 4, "source", "Measurement source", .about = SOURCE_ABOUT),
    BITS(5, 6, "format", "Format", .names = novatel_encodings),
    FLAG(7, "response", "Response"),
    END,
};

static const layout_row binary_name[] = {
    U16("id", "Message ID"),
    DERIVED_STRING("name", "Message name", derive_name),
    END,
};

static const layout_row text_name[] = {
    STRING(0, "name", "Message name", .parse = parse_name),
    DERIVED_AS(ROW_UNSIGNED, 16, "id", "Message ID", derive_id),
    END,
};

static const layout_row time_stamp[] = {
    U16("week", "GPS week"),
    U32("seconds", "Time of week", SECONDS, .divisor = 1000, .text_scaled = true),
    END,
};

static const layout_row receiver_state[] = {
    U16("sequence", "Sequence", .about = "Counts down to 0 through a set of related logs"),
    U8("idle_time", "Processor idle time", PERCENT, .divisor = 2, .text_scaled = true),
    ENUM8("time_status", "Time status", novatel_time_statuses),
    INCLUDE(time_stamp),
    FLAGS32("receiver_status", "Receiver status", novatel_receiver_status_bits),
    U16("definition_crc", "Message definition CRC", HEX,
        .about = "Reserved in the manuals. NovAtel's firmware identifies its layout of the message with it"),
    U16("software_build", "Software build"),
    END,
};

static const layout_row variant[] = {
    DERIVED_AS(ROW_UNSIGNED, 8, "encoding", "Encoding", derive_encoding, .names = novatel_encodings),
    DERIVED_AS(ROW_UNSIGNED, 8, "dialect", "Dialect", derive_dialect, .names = dialects),
    END,
};

static const layout_row long_binary[] = {
    BYTES(3, "sync", "Sync"),
    INCLUDE(variant),
    U8("header_length", "Header length"),
    INCLUDE(binary_name),
    FLAGS8("type", "Message type", novatel_message_type_bits),
    ENUM8("port", "Port", novatel_ports, .role = HEADER_PORT,
          .about = "A binary header holds only the low byte, so USB and network ports read SPECIAL"),
    U16("length", "Body length"),
    INCLUDE(receiver_state),
    END,
};

static const layout_row short_binary[] = {
    BYTES(3, "sync", "Sync"), INCLUDE(variant),    U8("length", "Body length"),
    INCLUDE(binary_name),     INCLUDE(time_stamp), END,
};

static const layout_row long_text[] = {
    INCLUDE(text_name),
    DERIVED_AS(ROW_UNSIGNED, 8, "type.source", "Measurement source", derive_source, .about = SOURCE_ABOUT),
    DERIVED_BOOLEAN("type.response", "Response", derive_response),
    INCLUDE(variant),
    ENUM32("port", "Port", novatel_ports, .role = HEADER_PORT),
    INCLUDE(receiver_state),
    END,
};

static const layout_row short_text[] = { INCLUDE(text_name), INCLUDE(variant), INCLUDE(time_stamp), END };
static const layout_row typed[] = { INCLUDE(text_name), INCLUDE(variant), END };

static const layout_row *const rows_by_form[] = {
    [NOVATEL_LONG_BINARY] = long_binary,    [NOVATEL_SHORT_BINARY] = short_binary,
    [NOVATEL_LONG_ASCII] = long_text,       [NOVATEL_SHORT_ASCII] = short_text,
    [NOVATEL_LONG_ABBREVIATED] = long_text, [NOVATEL_SHORT_ABBREVIATED] = short_text,
    [NOVATEL_TYPED_COMMAND] = typed,
};

/* The command inside RXCONFIG has fields of its own, so that each frame has one ID, one time and one CRC. */
typedef struct {
    const layout *tables[G_N_ELEMENTS(rows_by_form)];
    int hf_crc;
    int hf_crc_status;
} header_fields;

static header_fields outer = { .hf_crc = UNREGISTERED, .hf_crc_status = UNREGISTERED };
static header_fields nested = { .hf_crc = UNREGISTERED, .hf_crc_status = UNREGISTERED };
static int hf_header = UNREGISTERED;
static int ett_header = UNREGISTERED;
static expert_field ei_bad_crc = EI_INIT;
static expert_field ei_missing_crc = EI_INIT;

void novatel_register_headers(int protocol_id, layout_protocol *protocol)
{
    static hf_register_info hf[] = {
        { &hf_header, { "Header", "novatel.header", FT_NONE, BASE_NONE, NULL, 0, NULL, HFILL } },
        { &outer.hf_crc, { "CRC", "novatel.crc", FT_UINT32, BASE_HEX, NULL, 0, NULL, HFILL } },
        { &outer.hf_crc_status,
          { "CRC status", "novatel.crc.status", FT_UINT8, BASE_NONE, VALS(proto_checksum_vals), 0, NULL, HFILL } },
        { &nested.hf_crc,
          { "CRC", "novatel.rxconfig.crc", FT_UINT32, BASE_HEX, NULL, 0,
            "Inverted, so that nobody takes the stored command for a frame", HFILL } },
        { &nested.hf_crc_status,
          { "CRC status", "novatel.rxconfig.crc.status", FT_UINT8, BASE_NONE, VALS(proto_checksum_vals), 0, NULL,
            HFILL } },
    };
    static ei_register_info ei[] = {
        { &ei_bad_crc, { "novatel.crc.bad", PI_CHECKSUM, PI_ERROR, "Bad CRC", EXPFILL } },
        { &ei_missing_crc, { "novatel.crc.missing", PI_CHECKSUM, PI_ERROR, "The line ends before its CRC", EXPFILL } },
    };
    static int *subtrees[] = { &ett_header };
    proto_register_field_array(protocol_id, hf, G_N_ELEMENTS(hf));
    proto_register_subtree_array(subtrees, G_N_ELEMENTS(subtrees));
    expert_register_field_array(expert_register_protocol(protocol_id), ei, G_N_ELEMENTS(ei));

    layout_expect_size("the long header", long_binary, NOVATEL_LONG_HEADER_SIZE);
    layout_expect_size("the short header", short_binary, NOVATEL_SHORT_HEADER_SIZE);
    for (size_t form = 0; form < G_N_ELEMENTS(rows_by_form); form++) {
        outer.tables[form] = layout_register(protocol, "novatel", rows_by_form[form]);
    }
    nested.tables[NOVATEL_LONG_BINARY] = layout_register(protocol, "novatel.rxconfig", long_binary);
    nested.tables[NOVATEL_LONG_ASCII] = layout_register(protocol, "novatel.rxconfig", long_text);
    nested.tables[NOVATEL_LONG_ABBREVIATED] = nested.tables[NOVATEL_LONG_ASCII];
}

void novatel_identify(novatel_decoding *message)
{
    const stream_frame *frame = message->frame;
    const novatel_header *header = &message->header;
    const uint8_t *name = frame->bytes + header->name_offset;
    bool is_binary = message->body.encoding == ENCODING_BINARY;
    message->entry = is_binary ? novatel_find_id(message->body.dialect, header->id, frame->bytes + header->body_offset,
                                                 header->body_size)
                               : novatel_find_name(message->body.dialect, name, header->name_length);
    /* ComNav leaves the A off some names, and the name itself may end in one. */
    if (message->entry == NULL && message->body.encoding == ENCODING_ASCII && !header->is_response) {
        message->entry = novatel_find_name(message->body.dialect, name, header->name_length + 1);
    }
    if (message->entry != NULL) {
        message->name = message->entry->name;
    } else if (!is_binary) {
        message->name = frame_text(frame, name, header->name_length);
    }
}

void novatel_dissect_header(novatel_decoding *message, proto_tree *tree)
{
    stream_frame *frame = message->frame;
    const novatel_header *header = &message->header;
    size_t size = header->end - message->start;
    if (message->form != NOVATEL_TYPED_COMMAND) {
        proto_item *item = proto_tree_add_item(tree, hf_header, frame->tvb, (int)message->start, (int)size, ENC_NA);
        tree = proto_item_add_subtree(item, ett_header);
    }
    layout_walk walk;
    if (message->body.encoding == ENCODING_BINARY) {
        layout_start_binary(&walk, frame, tree, message->start, size);
    } else {
        const layout_token *tokens;
        size_t count = novatel_tokenise(message, header->name_offset, header->end - header->name_offset, &tokens);
        layout_start_text(&walk, frame, tree, tokens, count);
    }
    walk.context = message;
    layout_run(&walk, (message->start == 0 ? &outer : &nested)->tables[message->form]);
    layout_finish(&walk);
    message->port = (uint32_t)layout_number(&walk, HEADER_PORT, 0);
}

void novatel_dissect_crc(const novatel_decoding *message, proto_tree *tree)
{
    const stream_frame *frame = message->frame;
    const novatel_header *header = &message->header;
    const header_fields *fields = message->start == 0 ? &outer : &nested;
    size_t end = header->body_offset + header->body_size;
    if (message->body.encoding == ENCODING_ABBREVIATED) {
        return;
    }
    bool is_ascii = message->body.encoding == ENCODING_ASCII;
    uint32_t computed = header->crc; /* the recogniser has verified an intact frame's */
    if (message->start != 0 || frame->verdict != FRAME_INTACT) {
        size_t first = message->start + is_ascii;
        computed = novatel_crc(0, frame->bytes + first, end - first) ^ (message->start != 0 ? UINT32_MAX : 0);
    }
    checksum_fields crc = { fields->hf_crc, fields->hf_crc_status, &ei_bad_crc, &ei_missing_crc };
    if (is_ascii) {
        frame_add_text_checksum(frame, tree, crc, end, header->crc_size, NOVATEL_CRC_DIGITS, computed);
    } else {
        frame_add_checksum(frame, tree, crc, end, sizeof computed, ENC_LITTLE_ENDIAN, computed);
    }
}
