/* Dissects an Applanix POS frame: header, body by ID, checksum and end delimiter.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/applanix/applanix.h"

#include "epan-ext/framing/bytes.h"
#include "epan-ext/stream/checksum.h"
#include "epan-ext/stream/stream.h"
#include "plugins/applanix/applanix-frame-clock.h"
#include "plugins/applanix/catalogue.h"
#include "plugins/applanix/control-port.h"

applanix_expert_items applanix_experts = {
    EI_INIT, EI_INIT, EI_INIT, EI_INIT, EI_INIT, EI_INIT, EI_INIT, EI_INIT, EI_INIT, EI_INIT,
};

static int hf_checksum = UNREGISTERED;
static int hf_checksum_status = UNREGISTERED;
static int hf_end = UNREGISTERED;

static layout_protocol *layouts;
static const layout *group_header;
static const layout *message_header;

#define START_ROW STRING(4, "start", "Start delimiter")
#define BYTE_COUNT_ROW U16("byte_count", "Byte count", .about = "The frame's length less 8")

static const layout_row group_header_rows[] = {
    START_ROW,
    ENUM16("group", "Group", applanix_group_titles),
    BYTE_COUNT_ROW,
    F64("time1", "Time 1", SECONDS, .about = "When the data holds, in the base that applanix.time1_base names"),
    F64("time2", "Time 2", SECONDS, .about = "The same instant, in the base that applanix.time2_base names"),
    F64("distance", "Distance tag", METRES),
    PACKED(8, applanix_time_bases),
    CODE8("distance_type", "Distance type", applanix_distance_types),
    END,
};

static const layout_row message_header_rows[] = {
    START_ROW,
    ENUM16("message", "Message", applanix_message_titles),
    BYTE_COUNT_ROW,
    U16("transaction", "Transaction number", .about = "65533 to 65535 in the unit's echoes of its settings"),
    END,
};

static void name_frame(stream_frame *frame, const applanix_entry *entry, unsigned id)
{
    if (entry) {
        frame->name = entry->name;
        frame_summarise(frame, entry->heading);
    } else {
        const char *noun = frame->form == APPLANIX_MESSAGE ? "Message" : "Group";
        frame->name = wmem_strdup_printf(frame->pinfo->pool, "%s %u", noun, id);
    }
}

/* The heading's colon, or a phrase's comma, with nothing after it. */
static void trim_summary(stream_frame *frame)
{
    if (applanix_summary_is_open(frame)) {
        frame->summary[--frame->summary_length] = '\0';
    }
}

/* Not through read_time(), which gives no time for a delayed group. */
static void date_group(stream_frame *frame, device_time *time)
{
    if (frame->trusted) {
        clock_memory *memory = frame_state(frame, &applanix_recogniser, sizeof *memory);
        applanix_group_time(frame->bytes, frame->size, memory, time);
    }
}

/* Returns the header's size. */
static size_t dissect_header(stream_frame *frame, layout_walk *walk)
{
    bool is_message = frame->form == APPLANIX_MESSAGE;
    size_t size = MIN(frame->size, is_message ? APPLANIX_MESSAGE_HEADER_SIZE : APPLANIX_GROUP_HEADER_SIZE);
    layout_start_binary(walk, frame, frame->tree, 0, size);
    layout_run(walk, is_message ? message_header : group_header);
    layout_finish(walk);
    return size;
}

static void dissect_body(layout_walk *walk, const layout *body, size_t end)
{
    layout_run(walk, body);
    size_t pad = layout_remaining(walk);
    if (walk->stopped || pad > APPLANIX_LARGEST_PAD) {
        layout_finish(walk);
    } else if (pad > 0) {
        layout_add_reserved(layouts, walk->frame, walk->frame->tree, end - pad, pad);
    }
}

static void dissect_footer(stream_frame *frame)
{
    int offset = (int)frame->size - APPLANIX_FOOTER_SIZE;
    uint16_t expected =
        frame->trusted ? read_le16(frame->bytes + offset) : applanix_expected_checksum(frame->bytes, frame->size);
    checksum_fields fields = { hf_checksum, hf_checksum_status, &applanix_experts.bad_checksum, NULL };
    frame_add_checksum(frame, frame->tree, fields, (size_t)offset, sizeof expected, ENC_LITTLE_ENDIAN, expected);
    bool delimited = applanix_has_end_delimiter(frame->bytes, frame->size);
    const char *text = delimited ? "$#" : escape_text(frame->pinfo->pool, frame->bytes + offset + 2, 2);
    proto_item *end = proto_tree_add_string(frame->tree, hf_end, frame->tvb, offset + 2, 2, text);
    if (!delimited) {
        expert_add_info(frame->pinfo, end, &applanix_experts.bad_end);
    }
}

static void dissect_raw_stream(stream_frame *frame, unsigned id, const layout_value *data)
{
    char name[sizeof "group 65535"];
    g_snprintf(name, sizeof name, "group %u", id);
    stream_dissect_nested(frame, frame->tree, id, name, (size_t)data->offset, (size_t)data->length);
}

static void dissect_applanix(stream_frame *frame)
{
    unsigned id = read_le16(frame->bytes + APPLANIX_ID_OFFSET);
    const applanix_entry *entry = applanix_find_entry(frame, id);
    name_frame(frame, entry, id);

    layout_walk walk;
    nav_message message = { .protocol = "Applanix", .values = &walk };
    if (frame->form == APPLANIX_GROUP) {
        date_group(frame, &message.time);
        message.cadence = entry ? entry->kind->cadence : NAV_ON_EVENT;
        message.stale_time = applanix_is_delayed_group(id);
    }

    bool has_footer = frame->form != APPLANIX_GROUP_WITHOUT_FOOTER;
    size_t start = dissect_header(frame, &walk);
    size_t end = frame->size - (has_footer ? APPLANIX_FOOTER_SIZE : 0);
    if (entry && entry->body) {
        layout_start_binary(&walk, frame, frame->tree, start, end - start);
        dissect_body(&walk, entry->body, end);
        if (entry->kind->conclude) {
            entry->kind->conclude(&walk, &message);
        }
    } else if (end > start) {
        layout_add_undecoded(layouts, frame, frame->tree, start, end - start);
    }
    trim_summary(frame);
    if (has_footer) {
        dissect_footer(frame);
    }
    if (frame->form == APPLANIX_MESSAGE && applanix_link_message(frame, id)) {
        message.changes_rates = entry && entry->kind->changes_rates;
    }
    nav_publish(frame, &message);

    const layout_value *stream_data = layout_get(&walk, APPLANIX_STREAM_DATA);
    if (stream_data) {
        dissect_raw_stream(frame, id, stream_data);
    }
}

static void register_footer(int protocol_id)
{
    static hf_register_info fields[] = {
        { &hf_checksum,
          { "Checksum", "applanix.checksum", FT_UINT16, BASE_HEX, NULL, 0,
            "Makes the 16-bit words of the whole frame sum to zero", HFILL } },
        { &hf_checksum_status,
          { "Checksum status", "applanix.checksum.status", FT_UINT8, BASE_NONE, VALS(proto_checksum_vals), 0, NULL,
            HFILL } },
        { &hf_end, { "End delimiter", "applanix.end", FT_STRING, BASE_NONE, NULL, 0, NULL, HFILL } },
    };
    proto_register_field_array(protocol_id, fields, G_N_ELEMENTS(fields));
}

static void register_experts(int protocol_id)
{
    static ei_register_info experts[] = {
        { &applanix_experts.bad_checksum, { "applanix.checksum.bad", PI_CHECKSUM, PI_ERROR, "Bad checksum", EXPFILL } },
        { &applanix_experts.bad_end,
          { "applanix.bad_end", PI_PROTOCOL, PI_WARN, "No $# where the byte count says that the frame ends",
            EXPFILL } },
        { &applanix_experts.bad_channel_bytes,
          { "applanix.bad_channel_bytes", PI_PROTOCOL, PI_WARN, "More channel bytes claimed than the group holds",
            EXPFILL } },
        { &applanix_experts.rejected, { "applanix.rejected", PI_RESPONSE_CODE, PI_WARN, "Message rejected", EXPFILL } },
        { &applanix_experts.length_differs,
          { "applanix.length_differs", PI_RESPONSE_CODE, PI_NOTE,
            "Accepted, but the unit expected another length: the controller may follow another ICD version",
            EXPFILL } },
        { &applanix_experts.fdir_failure, { "applanix.fdir_failure", PI_PROTOCOL, PI_WARN, "FDIR failure", EXPFILL } },
        { &applanix_experts.fdir_notice,
          { "applanix.fdir_notice", PI_PROTOCOL, PI_NOTE, "FDIR flag that a healthy unit also sets", EXPFILL } },
        { &applanix_experts.status_failure,
          { "applanix.status_failure", PI_PROTOCOL, PI_WARN, "Failure in the general status", EXPFILL } },
        { &applanix_experts.disk_full, { "applanix.disk_full", PI_PROTOCOL, PI_WARN, "Logging disk full", EXPFILL } },
        { &applanix_experts.disk_error,
          { "applanix.disk_error", PI_PROTOCOL, PI_WARN, "Logging disk write error", EXPFILL } },
    };
    expert_register_field_array(expert_register_protocol(protocol_id), experts, G_N_ELEMENTS(experts));
}

void applanix_register(void)
{
    static const stream_protocol protocol = {
        .recogniser = &applanix_recogniser,
        .name = "Applanix POS",
        .short_name = "Applanix",
        .udp_ports = "5600-5606",
        .tcp_ports = "5600-5606",
        .dissect = dissect_applanix,
    };
    int protocol_id = stream_register_protocol(&protocol, NULL);

    layouts = layout_register_protocol(protocol_id);
    layout_expect_size("applanix group header", group_header_rows, APPLANIX_GROUP_HEADER_SIZE);
    layout_expect_size("applanix message header", message_header_rows, APPLANIX_MESSAGE_HEADER_SIZE);
    group_header = layout_register(layouts, "applanix", group_header_rows);
    message_header = layout_register(layouts, "applanix", message_header_rows);
    register_footer(protocol_id);
    register_experts(protocol_id);
    applanix_register_control_port(protocol_id);
    applanix_register_catalogue(layouts);
}
