/* Dissects NTRIP's request and reply.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/rtcm3/ntrip.h"

#include <string.h>

#include "plugins/nav/nav.h"
#include "plugins/rtcm3/rtcm3-frame-ntrip.h"
#include "plugins/rtcm3/rtcm3-frame.h"

static int hf_request = UNREGISTERED;
static int hf_method = UNREGISTERED;
static int hf_mountpoint = UNREGISTERED;
static int hf_agent = UNREGISTERED;
static int hf_header = UNREGISTERED;
static int hf_reply = UNREGISTERED;

static expert_field ei_refused = EI_INIT;

/* The first place from `at` on whose byte is, or is not, one of `set`. */
static size_t find(const stream_frame *frame, size_t at, const char *set, bool wanted)
{
    while (at < frame->size && (strchr(set, frame->bytes[at]) != NULL) != wanted) {
        at++;
    }
    return at;
}

static proto_item *add_text(const stream_frame *frame, int field, size_t start, size_t end, size_t item_end)
{
    return proto_tree_add_string(frame->tree, field, frame->tvb, (int)start, (int)(item_end - start),
                                 frame_text(frame, frame->bytes + start, end - start));
}

/* "GET /mountpoint HTTP/1.0" or "SOURCE password /mountpoint". The password stays out of the Info column. */
static void dissect_request_line(stream_frame *frame)
{
    size_t end = find(frame, 0, " ", true);
    add_text(frame, hf_method, 0, end, end);
    frame_summarise_bytes(frame, frame->bytes, end);
    if (frame->bytes[0] == 'S') {
        end = find(frame, end + 1, " \r\n", true);
    }
    size_t start = find(frame, end, " /", false);
    end = find(frame, start, " \r\n", true);
    if (end > start) {
        add_text(frame, hf_mountpoint, start, end, end);
        frame_summarise_bytes(frame, frame->bytes + start, end - start);
    }
}

static void dissect_request(stream_frame *frame)
{
    for (size_t start = 0; start < frame->size;) {
        size_t end = find(frame, start, "\r\n", true);
        size_t next = find(frame, end, "\r\n", false);
        add_text(frame, start == 0 ? hf_request : hf_header, start, end, next);
        size_t name_length = ntrip_agent_name_length(frame->bytes + start, end - start);
        if (start == 0) {
            dissect_request_line(frame);
        } else if (name_length) {
            add_text(frame, hf_agent, find(frame, start + name_length, " \t", false), end, end);
        }
        start = next;
    }
}

void ntrip_dissect(stream_frame *frame)
{
    nav_message message = { .protocol = "RTCM 3", .rejection = frame->form == RTCM3_FORM_NTRIP_REFUSAL };
    if (frame->form == RTCM3_FORM_NTRIP_REQUEST) {
        frame->name = "NTRIP request";
        dissect_request(frame);
    } else {
        frame->name = "NTRIP reply";
        size_t end = find(frame, 0, "\r\n", true);
        proto_item *item = add_text(frame, hf_reply, 0, end, frame->size);
        frame_summarise_bytes(frame, frame->bytes, end);
        if (message.rejection) {
            expert_add_info(frame->pinfo, item, &ei_refused);
        }
    }
    nav_publish(frame, &message);
}

void ntrip_register(int protocol_id)
{
    static hf_register_info fields[] = {
        { &hf_request, { "NTRIP request", "rtcm3.ntrip.request", FT_STRING, BASE_NONE, NULL, 0, NULL, HFILL } },
        { &hf_method, { "Method", "rtcm3.ntrip.method", FT_STRING, BASE_NONE, NULL, 0, NULL, HFILL } },
        { &hf_mountpoint, { "Mountpoint", "rtcm3.ntrip.mountpoint", FT_STRING, BASE_NONE, NULL, 0, NULL, HFILL } },
        { &hf_header, { "Header", "rtcm3.ntrip.header", FT_STRING, BASE_NONE, NULL, 0, NULL, HFILL } },
        { &hf_agent, { "Agent", "rtcm3.ntrip.agent", FT_STRING, BASE_NONE, NULL, 0, NULL, HFILL } },
        { &hf_reply, { "NTRIP reply", "rtcm3.ntrip.reply", FT_STRING, BASE_NONE, NULL, 0, NULL, HFILL } },
    };
    static ei_register_info experts[] = {
        { &ei_refused,
          { "rtcm3.ntrip.refused", PI_RESPONSE_CODE, PI_WARN, "The caster refused the request", EXPFILL } },
    };
    proto_register_field_array(protocol_id, fields, G_N_ELEMENTS(fields));
    expert_register_field_array(expert_register_protocol(protocol_id), experts, G_N_ELEMENTS(experts));
}
