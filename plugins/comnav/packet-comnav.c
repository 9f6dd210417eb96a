/* The ComNav protocol: registers its messages with NovAtel's frames, and dissects AGRIC and the replies to commands.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/comnav/comnav.h"

#include "epan-ext/framing/bytes.h"
#include "epan-ext/stream/checksum.h"
#include "epan-ext/stream/exchange.h"
#include "epan-ext/stream/stream.h"
#include "plugins/comnav/comnav-frame.h"
#include "plugins/comnav/messages.h"
#include "plugins/novatel/novatel.h"

static int hf_agric = UNREGISTERED;
static int hf_text = UNREGISTERED;
static int hf_crc = UNREGISTERED;
static int hf_crc_status = UNREGISTERED;
static int hf_response = UNREGISTERED;
static int hf_response_ok = UNREGISTERED;
static int hf_response_port = UNREGISTERED;
static int hf_response_command = UNREGISTERED;

static int ett_agric = UNREGISTERED;

static expert_field ei_bad_crc = EI_INIT;
static expert_field ei_rejected = EI_INIT;

static const exchange_protocol *exchanges;
static const layout *agric_header;
static const layout *agric_body;
static const layout *projection;

static size_t line_length(const stream_frame *frame)
{
    return comnav_printable_length(frame->bytes, frame->size, '\0');
}

static proto_item *add_line(stream_frame *frame, int hf)
{
    return proto_tree_add_string(frame->tree, hf, frame->tvb, 0, (int)frame->size,
                                 frame_text(frame, frame->bytes, line_length(frame)));
}

/* AGRIC */

static void walk_text(layout_walk *walk, stream_frame *frame, proto_tree *tree, size_t offset, size_t end)
{
    const layout_token *tokens = NULL;
    size_t count = layout_tokenise(frame, offset, end - offset, ",", false, &tokens);
    layout_start_text(walk, frame, tree, tokens, count);
}

static void run_whole(layout_walk *walk, const layout *table)
{
    layout_run(walk, table);
    layout_finish(walk);
}

static void dissect_agric(stream_frame *frame, layout_walk *walk, nav_message *message)
{
    checksum_fields fields = { hf_crc, hf_crc_status, &ei_bad_crc, NULL };
    size_t crc_offset = 0;
    uint32_t crc = comnav_agric_crc(frame->bytes, frame->size, frame->form, &crc_offset);
    proto_item *item = proto_tree_add_item(frame->tree, hf_agric, frame->tvb, 0, (int)crc_offset, ENC_NA);
    proto_tree *tree = proto_item_add_subtree(item, ett_agric);
    frame->name = "AGRIC";
    if (frame->form == COMNAV_AGRIC_BINARY) {
        layout_start_binary(walk, frame, tree, 0, AGRIC_HEADER_SIZE);
        run_whole(walk, agric_header);
        layout_start_binary(walk, frame, tree, AGRIC_HEADER_SIZE, crc_offset - AGRIC_HEADER_SIZE);
        run_whole(walk, agric_body);
        frame_add_checksum(frame, frame->tree, fields, crc_offset, sizeof crc, ENC_LITTLE_ENDIAN, crc);
    } else {
        size_t star = crc_offset - 1;
        add_line(frame, hf_text);
        size_t header_end = comnav_printable_length(frame->bytes, star, ';');
        walk_text(walk, frame, tree, 1, header_end);
        run_whole(walk, agric_header);
        walk_text(walk, frame, tree, MIN(header_end + 1, star), star);
        run_whole(walk, agric_body);
        frame_add_text_checksum(frame, frame->tree, fields, star, 1 + AGRIC_CRC_DIGITS, AGRIC_CRC_DIGITS, crc);
    }
    message->series = (uint32_t)frame->form;
    message->cadence = NAV_PERIODIC;
    message->values = walk;
    message->height_reference = NAV_HEIGHT_ELLIPSOID;
    stream_frame_time(frame, &comnav_recogniser, &message->time);
    comnav_describe_quality(walk, message);
}

/* Replies */

static void dissect_verdict(stream_frame *frame, nav_message *message)
{
    bool accepted = frame->form == COMNAV_OK;
    frame->name = "Response";
    frame_summarise_bytes(frame, frame->bytes, line_length(frame));
    proto_item *line = add_line(frame, hf_response);
    proto_item_set_generated(proto_tree_add_boolean(frame->tree, hf_response_ok, frame->tvb, 0, 0, accepted));
    const char *command = exchange_response(frame, exchanges, EXCHANGE_ANY_KEY);
    if (command) {
        proto_item_set_generated(proto_tree_add_string(frame->tree, hf_response_command, frame->tvb, 0, 0, command));
        frame_summarise(frame, "to");
        frame_summarise_bytes(frame, (const uint8_t *)command, strlen(command));
    }
    if (!accepted) {
        message->rejection = true;
        expert_add_info_format(frame->pinfo, line, &ei_rejected, "%s was rejected: %s", command ? command : "A command",
                               frame_text(frame, frame->bytes, line_length(frame)));
    }
}

static void dissect_acceptance(stream_frame *frame)
{
    static const char before_port[] = COMNAV_ACCEPTANCE_START " Port: ";
    const size_t start = sizeof before_port - 1;
    frame->name = "Accepted";
    add_line(frame, hf_response);
    if (frame->size > start && memcmp(frame->bytes, before_port, start) == 0) {
        size_t length = comnav_printable_length(frame->bytes + start, frame->size - start, '.');
        proto_tree_add_item(frame->tree, hf_response_port, frame->tvb, (int)start, (int)length, ENC_ASCII);
        frame_summarise(frame, "on");
        frame_summarise_bytes(frame, frame->bytes + start, length);
    }
}

/* "A:6378137.000" or "B0:0.000000deg" becomes the number alone. The last one ends with a full stop. */
static layout_token labelled_number(const stream_frame *frame, layout_token token)
{
    size_t label = comnav_printable_length(frame->bytes + token.offset, token.length, ':');
    if (label < token.length) {
        token.offset += (uint32_t)label + 1;
        token.length -= (uint32_t)label + 1;
    }
    while (token.length > 0 && !g_ascii_isdigit(frame->bytes[token.offset + token.length - 1])) {
        token.length--;
    }
    return token;
}

static void dissect_projection(stream_frame *frame, layout_walk *walk)
{
    const size_t start = strlen(COMNAV_PROJECTION_START);
    const layout_token *parts = NULL;
    size_t count = layout_tokenise(frame, start, line_length(frame) - start, ",", true, &parts);
    layout_token *numbers = wmem_alloc_array(frame->pinfo->pool, layout_token, count);
    for (size_t i = 0; i < count; i++) {
        numbers[i] = labelled_number(frame, parts[i]);
    }
    frame->name = "PJKPARA";
    add_line(frame, hf_text);
    layout_start_text(walk, frame, frame->tree, numbers, count);
    run_whole(walk, projection);
}

static void dissect_comnav(stream_frame *frame)
{
    layout_walk walk;
    nav_message message = { .protocol = "ComNav" };
    switch (frame->form) {
    case COMNAV_AGRIC_BINARY:
    case COMNAV_AGRIC_ASCII:
        dissect_agric(frame, &walk, &message);
        break;
    case COMNAV_ACCEPTANCE:
        dissect_acceptance(frame);
        break;
    case COMNAV_PROJECTION:
        dissect_projection(frame, &walk);
        break;
    default:
        dissect_verdict(frame, &message);
        break;
    }
    novatel_note_dialect(frame, DIALECT_COMNAV);
    nav_publish(frame, &message);
}

static void register_fields(int protocol_id)
{
    static hf_register_info fields[] = {
        { &hf_agric, { "Position, heading and baseline", "comnav.agric", FT_NONE, BASE_NONE, NULL, 0, NULL, HFILL } },
        { &hf_text, { "Text", "comnav.text", FT_STRING, BASE_NONE, NULL, 0, "The whole of a text frame", HFILL } },
        { &hf_crc, { "CRC", "comnav.crc", FT_UINT32, BASE_HEX, NULL, 0, NULL, HFILL } },
        { &hf_crc_status,
          { "CRC status", "comnav.crc.status", FT_UINT8, BASE_NONE, VALS(proto_checksum_vals), 0, NULL, HFILL } },
        { &hf_response, { "Response", "comnav.response.text", FT_STRING, BASE_NONE, NULL, 0, NULL, HFILL } },
        { &hf_response_ok, { "Accepted", "comnav.response.ok", FT_BOOLEAN, BASE_NONE, NULL, 0, NULL, HFILL } },
        { &hf_response_port,
          { "Port", "comnav.response.port", FT_STRING, BASE_NONE, NULL, 0, "The port that took the command", HFILL } },
        { &hf_response_command,
          { "In response to", "comnav.response.command", FT_STRING, BASE_NONE, NULL, 0, NULL, HFILL } },
    };
    static ei_register_info experts[] = {
        { &ei_bad_crc, { "comnav.crc.bad", PI_CHECKSUM, PI_ERROR, "Bad CRC", EXPFILL } },
        { &ei_rejected, { "comnav.rejected", PI_RESPONSE_CODE, PI_WARN, "The board rejected a command", EXPFILL } },
    };
    static int *subtrees[] = { &ett_agric };
    proto_register_subtree_array(subtrees, G_N_ELEMENTS(subtrees));
    proto_register_field_array(protocol_id, fields, G_N_ELEMENTS(fields));
    expert_register_field_array(expert_register_protocol(protocol_id), experts, G_N_ELEMENTS(experts));
}

/* What LOG can ask for beyond NovAtel's logs and those with a table. */
static const char *const other_logs[] = {
    "AGRIC",    "GPHPR",    "GPLDM",    "GPLVM",       "GPNAV",    "GPNTR",    "GPPWV",    "GPTRA",
    "GPVAM",    "GPYBM",    "KSXT",     "PJKPARA",     "PTNLAVR",  "PTNLBPQ",  "PTNLGGK",  "PTNLPJK",
    "RTCM1004", "RTCM1005", "RTCM1006", "RTCM1007",    "RTCM1008", "RTCM1010", "RTCM1012", "RTCM1019",
    "RTCM1020", "RTCM1033", "RTCM1042", "RTCM1044",    "RTCM1045", "RTCM1046", "RTCM1074", "RTCM1084",
    "RTCM1094", "RTCM1114", "RTCM1124", "RTCMCOMPASS", "SYSRTS",   NULL,
};

void comnav_register(void)
{
    /* It needs no ports of its own: NovAtel's carry it. */
    static const stream_protocol comnav = {
        .recogniser = &comnav_recogniser,
        .name = "ComNav K8 and K9",
        .short_name = "ComNav",
        .dissect = dissect_comnav,
    };
    int protocol_id = stream_register_protocol(&comnav, NULL);
    register_fields(protocol_id);
    exchanges = exchange_register(protocol_id);

    layout_protocol *protocol = layout_register_text_protocol(protocol_id);
    agric_header = layout_register(protocol, "comnav.agric", comnav_agric_header_rows);
    agric_body = layout_register(protocol, "comnav.agric", comnav_agric_rows);
    projection = layout_register(protocol, "comnav.pjkpara", comnav_projection_rows);
    layout_expect_size("AGRIC header", comnav_agric_header_rows, AGRIC_HEADER_SIZE);
    layout_expect_size("AGRIC", comnav_agric_rows, AGRIC_BODY_SIZE);

    const novatel_message *const lists[] = {
        comnav_ephemeris_logs, comnav_broadcast_logs, comnav_status_logs, comnav_atmosphere_logs,
        comnav_solution_logs,  comnav_inertial_logs,  comnav_commands,
    };
    for (size_t i = 0; i < G_N_ELEMENTS(lists); i++) {
        novatel_add_messages(protocol, "comnav", DIALECT_COMNAV, lists[i]);
    }
    novatel_add_names(DIALECT_COMNAV, other_logs);
}
