/* Links requests to their responses and back.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/stream/exchange.h"

#include <string.h>

#include "epan-ext/stream/history.h"

/* Beyond this many open requests, the oldest counts as unanswered. */
#define MOST_OPEN_REQUESTS 256

/* Most replies do not name their request. So that one ignored command does not shift every later reply, a request
 * yields to one that was sent this many seconds later. */
#define PATIENCE 5.0

struct exchange_protocol {
    int hf_response_in;
    int hf_request_in;
    int hf_response_time;
    expert_field ei_unanswered;
};

typedef struct {
    const char *description;
    const stream_sender *sender;
    nstime_t time;
    uint32_t key;
    uint32_t packet;
    uint32_t response_packet;
    bool echoed;
} request;

typedef struct {
    history requests;  /* of pointers to requests */
    history responses; /* the same */
    history echoes;    /* of nothing but their positions */
    wmem_list_t *open;
} exchanges;

static exchanges *exchanges_of(stream_sender *sender)
{
    static const char key;
    exchanges *all = conversation_data(sender, &key, sizeof *all);
    if (all->open == NULL) {
        all->open = wmem_list_new(wmem_file_scope());
    }
    return all;
}

static const char *field_name(int protocol_id, const char *name)
{
    return wmem_strdup_printf(wmem_epan_scope(), "%s.%s", proto_get_protocol_filter_name(protocol_id), name);
}

exchange_protocol *exchange_register(int protocol_id)
{
    exchange_protocol *self = wmem_new(wmem_epan_scope(), exchange_protocol);
    *self = (exchange_protocol){ UNREGISTERED, UNREGISTERED, UNREGISTERED, EI_INIT };
    hf_register_info fields[] = {
        { &self->hf_response_in,
          { "Response in", field_name(protocol_id, "response_in"), FT_FRAMENUM, BASE_NONE,
            FRAMENUM_TYPE(FT_FRAMENUM_RESPONSE), 0, "The packet that answers this request", HFILL } },
        { &self->hf_request_in,
          { "Request in", field_name(protocol_id, "request_in"), FT_FRAMENUM, BASE_NONE,
            FRAMENUM_TYPE(FT_FRAMENUM_REQUEST), 0, "The packet with the request that this answers", HFILL } },
        { &self->hf_response_time,
          { "Response time", field_name(protocol_id, "response_time"), FT_RELATIVE_TIME, BASE_NONE, NULL, 0,
            "From the request to this response", HFILL } },
    };
    ei_register_info experts[] = {
        { &self->ei_unanswered,
          { field_name(protocol_id, "unanswered"), PI_SEQUENCE, PI_WARN, "Request is never answered", EXPFILL } },
    };
    proto_register_field_array(protocol_id, wmem_memdup(wmem_epan_scope(), fields, sizeof fields),
                               G_N_ELEMENTS(fields));
    expert_register_field_array(expert_register_protocol(protocol_id),
                                wmem_memdup(wmem_epan_scope(), experts, sizeof experts), G_N_ELEMENTS(experts));
    return self;
}

static request *open_request(stream_sender *sender, const packet_info *pinfo, uint32_t key, const char *description)
{
    exchanges *all = exchanges_of(sender);
    request *sent = wmem_new(wmem_file_scope(), request);
    *sent = (request){ .description = wmem_strdup(wmem_file_scope(), description),
                       .sender = sender,
                       .time = pinfo->abs_ts,
                       .key = key,
                       .packet = pinfo->num };
    wmem_list_append(all->open, sent);
    if (wmem_list_count(all->open) > MOST_OPEN_REQUESTS) {
        wmem_list_remove_frame(all->open, wmem_list_head(all->open));
    }
    return sent;
}

void exchange_unshown_request(stream_sender *sender, const packet_info *pinfo, const char *description)
{
    open_request(sender, pinfo, EXCHANGE_ANY_KEY, description);
}

void exchange_request(stream_frame *frame, const exchange_protocol *protocol, uint32_t key, const char *description)
{
    if (!frame->trusted) {
        return;
    }
    exchanges *all = exchanges_of(frame->sender);
    if (frame->first_pass) {
        *(request **)history_append(&all->requests, frame->position, sizeof(request *)) =
            open_request(frame->sender, frame->pinfo, key, description);
        return;
    }
    request *const *found = history_at(&all->requests, frame->position, sizeof(request *));
    const request *sent = found != NULL ? *found : NULL;
    if (sent != NULL && sent->response_packet != 0) {
        proto_item_set_generated(
            proto_tree_add_uint(frame->tree, protocol->hf_response_in, frame->tvb, 0, 0, sent->response_packet));
    } else if (sent != NULL) {
        expert_field unanswered = protocol->ei_unanswered;
        expert_add_info_format(frame->pinfo, frame->item, &unanswered, "Never answered: %s", sent->description);
    }
}

static request *take_open_request(exchanges *all, uint32_t key)
{
    wmem_list_frame_t *best = NULL;
    for (wmem_list_frame_t *link = wmem_list_head(all->open); link != NULL; link = wmem_list_frame_next(link)) {
        const request *candidate = wmem_list_frame_data(link);
        if (key != EXCHANGE_ANY_KEY && candidate->key != EXCHANGE_ANY_KEY && key != candidate->key) {
            continue;
        }
        /* Requests that were sent together are answered in order, however late. */
        const request *oldest = best != NULL ? wmem_list_frame_data(best) : NULL;
        if (oldest == NULL || nstime_to_sec(&candidate->time) - nstime_to_sec(&oldest->time) > PATIENCE) {
            best = link;
        }
    }
    if (best == NULL) {
        return NULL;
    }
    request *taken = wmem_list_frame_data(best);
    wmem_list_remove_frame(all->open, best);
    return taken;
}

const char *exchange_response(stream_frame *frame, const exchange_protocol *protocol, uint32_t key)
{
    if (!frame->trusted) {
        return NULL;
    }
    exchanges *all = exchanges_of(frame->sender);
    request *taken = frame->first_pass ? take_open_request(all, key) : NULL;
    if (taken != NULL) {
        taken->response_packet = frame->pinfo->num;
        *(request **)history_append(&all->responses, frame->position, sizeof(request *)) = taken;
    }
    request *const *answered = history_at(&all->responses, frame->position, sizeof(request *));
    if (answered == NULL) {
        return NULL;
    }
    nstime_t delay;
    nstime_delta(&delay, &frame->pinfo->abs_ts, &(*answered)->time);
    proto_item_set_generated(
        proto_tree_add_uint(frame->tree, protocol->hf_request_in, frame->tvb, 0, 0, (*answered)->packet));
    proto_item_set_generated(proto_tree_add_time(frame->tree, protocol->hf_response_time, frame->tvb, 0, 0, &delay));
    return (*answered)->description;
}

bool exchange_is_echo(stream_frame *frame, const char *description)
{
    exchanges *all = exchanges_of(frame->sender);
    if (!frame->first_pass) {
        return history_at(&all->echoes, frame->position, 0) != NULL;
    }
    for (wmem_list_frame_t *link = wmem_list_head(all->open); link != NULL; link = wmem_list_frame_next(link)) {
        request *sent = wmem_list_frame_data(link);
        if (sent->sender != frame->sender && !sent->echoed && strcmp(sent->description, description) == 0) {
            sent->echoed = true;
            history_append(&all->echoes, frame->position, 0);
            return true;
        }
    }
    return false;
}
