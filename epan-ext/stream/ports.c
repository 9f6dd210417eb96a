/* The ways in: default ports shared with other dissectors, Decode As, heuristics, and the records of raw logs.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/stream/internal.h"
#include "epan-ext/stream/typed-lines.h"

#include <epan/dissectors/packet-tcp.h>

#define HIGHEST_PORT 65535

typedef struct {
    const char *table_name; /* also the name of each protocol's preference */
    const char *preference_title;
    range_t *ranges[FRAMER_MAX_RECOGNISERS];
    dissector_handle_t default_port_handle;
    dissector_handle_t claimed_handle;
    wmem_map_t *displaced; /* by port that we hold: the handle that had it before, or NULL */
} transport;

static transport udp = { .table_name = "udp.port", .preference_title = "UDP ports" };
static transport tcp = { .table_name = "tcp.port", .preference_title = "TCP ports" };

/* In name only, so that it does not show in the layers of the traffic that it hands back. */
static int proto_ports = UNREGISTERED;

/* False for what is no part of a stream, such as a packet quoted by ICMP. */
static bool make_chunk(stream_chunk *chunk, tvbuff_t *tvb, packet_info *pinfo, const struct tcpinfo *segment)
{
    if (pinfo->flags.in_error_pkt || tvb_captured_length(tvb) == 0) {
        return false;
    }
    *chunk = (stream_chunk){
        .kind = segment != NULL ? CHUNK_SEGMENT : CHUNK_DATAGRAM,
        .sender = sender_of_packet(pinfo),
        .pinfo = pinfo,
        .tvb = tvb,
        .sequence = segment != NULL ? segment->seq : 0,
        .last = segment != NULL && (segment->flags & (TH_FIN | TH_RST)),
        .mid_segment = segment != NULL && GT_SEQ(segment->nxtseq, segment->seq + tvb_reported_length(tvb)),
    };
    return true;
}

static int dissect_segment(tvbuff_t *tvb, packet_info *pinfo, proto_tree *tree, void *data)
{
    stream_chunk chunk;
    if (!make_chunk(&chunk, tvb, pinfo, data)) {
        return 0;
    }
    stream_dissect_chunk(&chunk, tree);
    return (int)tvb_captured_length(tvb);
}

static int dissect_datagram(tvbuff_t *tvb, packet_info *pinfo, proto_tree *tree, void *data)
{
    (void)data;
    return dissect_segment(tvb, pinfo, tree, NULL);
}

static int dissect_log_record(tvbuff_t *tvb, packet_info *pinfo, proto_tree *tree, void *data)
{
    (void)data;
    stream_chunk chunk = {
        .kind = CHUNK_RECORD, .sender = sender_of_record(pinfo), .pinfo = pinfo, .tvb = tvb, .last = true
    };
    stream_dissect_chunk(&chunk, tree);
    return (int)tvb_captured_length(tvb);
}

static int dissect_default_port(const transport *via, tvbuff_t *tvb, packet_info *pinfo, proto_tree *tree, void *data)
{
    stream_chunk chunk;
    if (make_chunk(&chunk, tvb, pinfo, via == &tcp ? data : NULL)) {
        if (stream_claims(&chunk, true)) {
            stream_dissect_chunk(&chunk, tree);
            return (int)tvb_captured_length(tvb);
        }
        note_unclaimed_lines(&chunk);
    }
    dissector_handle_t owner = wmem_map_lookup(via->displaced, GUINT_TO_POINTER(pinfo->match_uint));
    if (owner == NULL) {
        return 0;
    }
    /* Only TCP's direct callee may desegment, and that is what the owner should be. */
    pinfo->can_desegment = pinfo->saved_can_desegment;
    return call_dissector_only(owner, tvb, pinfo, tree, data);
}

static int dissect_default_udp_port(tvbuff_t *tvb, packet_info *pinfo, proto_tree *tree, void *data)
{
    return dissect_default_port(&udp, tvb, pinfo, tree, data);
}

static int dissect_default_tcp_port(tvbuff_t *tvb, packet_info *pinfo, proto_tree *tree, void *data)
{
    return dissect_default_port(&tcp, tvb, pinfo, tree, data);
}

static bool try_any_port(const transport *via, tvbuff_t *tvb, packet_info *pinfo, proto_tree *tree, void *data)
{
    stream_chunk chunk;
    if (!make_chunk(&chunk, tvb, pinfo, data) || !stream_claims(&chunk, false)) {
        return false;
    }
    /* Otherwise other heuristics take a packet now and then. */
    if (!PINFO_FD_VISITED(pinfo)) {
        conversation_set_dissector_from_frame_number(find_or_create_conversation(pinfo), pinfo->num,
                                                     via->claimed_handle);
    }
    stream_dissect_chunk(&chunk, tree);
    return true;
}

static compat_bool try_any_udp_port(tvbuff_t *tvb, packet_info *pinfo, proto_tree *tree, void *data)
{
    (void)data;
    return try_any_port(&udp, tvb, pinfo, tree, NULL);
}

static compat_bool try_any_tcp_port(tvbuff_t *tvb, packet_info *pinfo, proto_tree *tree, void *data)
{
    return try_any_port(&tcp, tvb, pinfo, tree, data);
}

static bool is_wanted(const transport *via, uint32_t port)
{
    for (unsigned member = 0; member < stream_registry.recognisers.count; member++) {
        if (via->ranges[member] != NULL && value_is_in_range(via->ranges[member], port)) {
            return true;
        }
    }
    return false;
}

static void take_port(uint32_t port, void *data)
{
    transport *via = data;
    if (!wmem_map_contains(via->displaced, GUINT_TO_POINTER(port))) {
        dissector_table_t table = find_dissector_table(via->table_name);
        dissector_handle_t chosen =
            dissector_is_uint_changed(table, port) ? dissector_get_uint_handle(table, port) : NULL;
        wmem_map_insert(via->displaced, GUINT_TO_POINTER(port),
                        dissector_get_default_uint_handle(via->table_name, port));
        dissector_add_uint(via->table_name, port, via->default_port_handle);
        if (chosen != NULL) {
            dissector_change_uint(via->table_name, port, chosen);
        }
    }
}

static void release_port_if_unwanted(void *key, void *data)
{
    transport *via = data;
    uint32_t port = GPOINTER_TO_UINT(key);
    if (is_wanted(via, port)) {
        return;
    }
    dissector_handle_t owner = wmem_map_remove(via->displaced, key);
    if (owner != NULL) {
        dissector_add_uint(via->table_name, port, owner);
    } else {
        dissector_delete_uint(via->table_name, port, via->default_port_handle);
    }
}

/* Ports that stay are not touched, so the user's Decode As choices on them hold. */
static void apply_ports(transport *via)
{
    wmem_list_t *held = wmem_map_get_keys(NULL, via->displaced);
    wmem_list_foreach(held, release_port_if_unwanted, via);
    wmem_destroy_list(held);
    for (unsigned member = 0; member < stream_registry.recognisers.count; member++) {
        range_foreach(via->ranges[member], take_port, via);
    }
}

void ports_apply_preferences(void)
{
    apply_ports(&udp);
    apply_ports(&tcp);
}

void ports_register(void)
{
    proto_ports = proto_register_protocol_in_name_only("GNSS/INS stream, or the port's usual protocol", "GNSS/INS port",
                                                       "navshark_port", stream_registry.id, FT_PROTOCOL);
    udp.displaced = wmem_map_new(wmem_epan_scope(), g_direct_hash, g_direct_equal);
    tcp.displaced = wmem_map_new(wmem_epan_scope(), g_direct_hash, g_direct_equal);
    udp.default_port_handle = create_dissector_handle(dissect_default_udp_port, proto_ports);
    tcp.default_port_handle = create_dissector_handle(dissect_default_tcp_port, proto_ports);
    udp.claimed_handle = create_dissector_handle(dissect_datagram, proto_ports);
    tcp.claimed_handle = create_dissector_handle(dissect_segment, proto_ports);
    register_dissector(STREAM_RECORD_DISSECTOR, dissect_log_record, proto_ports);
}

static void register_preference(transport *via, unsigned member, const char *ports)
{
    range_convert_str(wmem_epan_scope(), &via->ranges[member], ports != NULL ? ports : "", HIGHEST_PORT);
    prefs_register_range_preference(stream_registry.members[member].preferences, via->table_name, via->preference_title,
                                    "Ports on which the beginning of a frame is enough to claim a conversation. "
                                    "Other traffic on them goes to its usual dissector.",
                                    &via->ranges[member], HIGHEST_PORT);
}

void ports_register_protocol(unsigned member)
{
    const registered_protocol *protocol = &stream_registry.members[member];
    /* By name, for DLT_USER captures of serial lines and for other dissectors to call. */
    register_dissector(protocol->definition->recogniser->protocol, dissect_datagram, protocol->id);
    register_preference(&udp, member, protocol->definition->udp_ports);
    register_preference(&tcp, member, protocol->definition->tcp_ports);
}

void ports_handoff(void)
{
    for (unsigned member = 0; member < stream_registry.recognisers.count; member++) {
        const registered_protocol *protocol = &stream_registry.members[member];
        dissector_add_for_decode_as(udp.table_name, find_dissector(protocol->definition->recogniser->protocol));
        dissector_add_for_decode_as(tcp.table_name, create_dissector_handle(dissect_segment, protocol->id));
    }
    heur_dissector_add("udp", try_any_udp_port, "GNSS/INS frames over UDP", "navshark_udp", stream_registry.id,
                       HEURISTIC_ENABLE);
    heur_dissector_add("tcp", try_any_tcp_port, "GNSS/INS frames over TCP", "navshark_tcp", stream_registry.id,
                       HEURISTIC_ENABLE);
    ports_apply_preferences();
}
