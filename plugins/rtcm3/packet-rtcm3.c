/* Dissects an RTCM 3 frame: its header, the body of its type and its CRC.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/rtcm3/rtcm3.h"

#include "epan-ext/stream/checksum.h"
#include "epan-ext/stream/stream.h"
#include "plugins/rtcm3/message.h"
#include "plugins/rtcm3/msm-signals.h"
#include "plugins/rtcm3/ntrip.h"
#include "plugins/rtcm3/rtcm3-frame.h"

static int hf_crc = UNREGISTERED;
static int hf_crc_status = UNREGISTERED;

static expert_field ei_bad_crc = EI_INIT;

typedef struct {
    const rtcm3_message *message;
    const layout *body;
} message_kind;

static layout_protocol *layouts;
static const layout *header_fields;
static const layout *station_field;
static wmem_map_t *kinds_by_type;
static message_kind msm_kind;

static const rtcm3_message unknown_message = { .no_station = true };
static const message_kind unknown_kind = { .message = &unknown_message };

static const rtcm3_message false_msm_message = { .title = "Not an MSM" };
static const message_kind false_msm_kind = { .message = &false_msm_message };

static const layout_row header_rows[] = {
    U8("preamble", "Preamble", HEX),
    RESERVED_BITS(6),
    UBITS(10, "length", "Payload length"),
    OPTIONAL_TAIL, /* an empty frame keeps a link alive */
    UBITS(RTCM3_TYPE_BITS, "type", "Message type", .role = RTCM3_TYPE),
    END,
};

static const layout_row station_rows[] = { UBITS(12, "station", "Station", .role = RTCM3_STATION), END };

static const message_kind *find_kind(const uint8_t *payload, size_t size)
{
    unsigned type = rtcm3_type(payload, size);
    if (msm_level(type)) {
        return rtcm3_is_false_msm(payload, size) ? &false_msm_kind : &msm_kind;
    }
    const message_kind *kind = wmem_map_lookup(kinds_by_type, GUINT_TO_POINTER(type));
    return kind ? kind : &unknown_kind;
}

static void name_frame(stream_frame *frame, const layout_walk *walk, const message_kind *kind)
{
    unsigned type = rtcm3_walk_type(walk);
    frame->name = layout_get(walk, RTCM3_TYPE) ? wmem_strdup_printf(frame->pinfo->pool, "RTCM%u", type) : "RTCM filler";
    if (kind == &msm_kind) {
        frame_summarisef(frame, "%s MSM%u", val_to_str_const(msm_system(type), msm_systems, ""), msm_level(type));
    } else if (kind->message->title) {
        frame_summarise(frame, kind->message->title);
    }
}

static void dissect_message(stream_frame *frame)
{
    size_t crc_offset = frame->size - RTCM3_CRC_SIZE;
    const message_kind *kind = find_kind(frame->bytes + RTCM3_HEADER_SIZE, crc_offset - RTCM3_HEADER_SIZE);

    layout_walk walk;
    layout_start_bits(&walk, frame, frame->tree, 0, crc_offset);
    layout_run(&walk, header_fields);
    name_frame(frame, &walk, kind);
    if (!kind->message->no_station) {
        layout_run(&walk, station_field);
    }
    if (kind->body) {
        layout_run(&walk, kind->body);
        layout_finish(&walk);
    } else if (walk.position < walk.end) {
        layout_add_undecoded(layouts, frame, frame->tree, walk.position / 8, crc_offset - walk.position / 8);
    }
    frame_add_checksum(frame, frame->tree, (checksum_fields){ hf_crc, hf_crc_status, &ei_bad_crc, NULL }, crc_offset, 3,
                       ENC_BIG_ENDIAN, rtcm3_crc24q(frame->bytes, crc_offset));

    nav_message message = {
        .protocol = "RTCM 3",
        .series = (uint32_t)layout_number(&walk, RTCM3_STATION, 0),
        .cadence = kind->message->cadence,
        .values = &walk,
    };
    stream_frame_time(frame, &rtcm3_recogniser, &message.time);
    nav_publish(frame, &message);
}

static void dissect_rtcm3(stream_frame *frame)
{
    if (frame->form == RTCM3_FORM_MESSAGE) {
        dissect_message(frame);
    } else {
        ntrip_dissect(frame);
    }
}

static void register_messages(const rtcm3_message *messages)
{
    const message_kind *previous = &unknown_kind;
    for (const rtcm3_message *message = messages; message->type; message++) {
        message_kind *kind = wmem_new0(wmem_epan_scope(), message_kind);
        kind->message = message;
        if (message->rows == previous->message->rows) {
            kind->body = previous->body;
        } else if (message->rows) {
            kind->body = layout_register(layouts, message->prefix, message->rows);
        }
        wmem_map_insert(kinds_by_type, GUINT_TO_POINTER(message->type), kind);
        previous = kind;
    }
}

void rtcm3_register(void)
{
    static const stream_protocol protocol = {
        .recogniser = &rtcm3_recogniser,
        .name = "RTCM 3",
        .short_name = "RTCM3",
        .tcp_ports = "2101",
        .dissect = dissect_rtcm3,
    };
    static hf_register_info fields[] = {
        { &hf_crc, { "CRC", "rtcm3.crc", FT_UINT24, BASE_HEX, NULL, 0, "CRC-24Q", HFILL } },
        { &hf_crc_status,
          { "CRC status", "rtcm3.crc.status", FT_UINT8, BASE_NONE, VALS(proto_checksum_vals), 0, NULL, HFILL } },
    };
    static ei_register_info experts[] = {
        { &ei_bad_crc, { "rtcm3.crc.bad", PI_CHECKSUM, PI_ERROR, "Bad CRC", EXPFILL } },
    };

    int id = stream_register_protocol(&protocol, NULL);
    proto_register_field_array(id, fields, G_N_ELEMENTS(fields));
    expert_register_field_array(expert_register_protocol(id), experts, G_N_ELEMENTS(experts));
    ntrip_register(id);

    layouts = layout_register_protocol(id);
    header_fields = layout_register(layouts, "rtcm3", header_rows);
    station_field = layout_register(layouts, "rtcm3", station_rows);
    msm_kind = (message_kind){
        .message = &rtcm3_msm_message,
        .body = layout_register(layouts, rtcm3_msm_message.prefix, rtcm3_msm_message.rows),
    };
    kinds_by_type = wmem_map_new(wmem_epan_scope(), g_direct_hash, g_direct_equal);
    register_messages(rtcm3_observation_messages);
    register_messages(rtcm3_station_messages);
    register_messages(rtcm3_ephemeris_messages);
}
