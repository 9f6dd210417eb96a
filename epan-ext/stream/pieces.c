/* Puts the framer's pieces into the tree: frames through their dissectors, and the bytes between them.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <stddef.h>
#include <string.h>

#include "epan-ext/stream/internal.h"

#define TEXT_IN_LABEL 80
#define LONGEST_NAME 120
#define BAD_CHECKSUM " [Bad checksum]"

static int hf_text = UNREGISTERED;
static int hf_skipped = UNREGISTERED;
static int hf_cut = UNREGISTERED;
static int hf_fragment = UNREGISTERED;
static int hf_repeated = UNREGISTERED;
static int ett_gap = UNREGISTERED;
static int ett_frame = UNREGISTERED;
static expert_field ei_no_frame = EI_INIT;
static expert_field ei_cut_frame = EI_INIT;
static expert_field ei_snapped = EI_INIT;
static expert_field ei_overload = EI_INIT;
static expert_field ei_too_deep = EI_INIT;
static expert_field ei_tree_full = EI_INIT;

void pieces_register(void)
{
    static hf_register_info fields[] = {
        { &hf_text, { "Text", "navshark.text", FT_STRING, BASE_NONE, NULL, 0, "Text between frames", HFILL } },
        { &hf_skipped,
          { "Skipped bytes", "navshark.skipped", FT_BYTES, BASE_NONE, NULL, 0, "Bytes that belong to no frame",
            HFILL } },
        { &hf_cut,
          { "Cut frame", "navshark.cut", FT_BYTES, BASE_NONE, NULL, 0, "A frame that begins but never ends", HFILL } },
        { &hf_fragment,
          { "Fragment", "navshark.fragment", FT_BYTES, BASE_NONE, NULL, 0,
            "Bytes that are dissected with the packet that completes them", HFILL } },
        { &hf_repeated,
          { "Repeated bytes", "navshark.repeated", FT_BYTES, BASE_NONE, NULL, 0,
            "Bytes that were dissected with an earlier TCP segment", HFILL } },
    };
    static ei_register_info experts[] = {
        { &ei_no_frame, { "navshark.no_frame", PI_UNDECODED, PI_NOTE, "Bytes that belong to no frame", EXPFILL } },
        { &ei_cut_frame,
          { "navshark.cut_frame", PI_SEQUENCE, PI_WARN, "Frame is cut short, or its length is damaged", EXPFILL } },
        { &ei_snapped,
          { "navshark.snapped", PI_UNDECODED, PI_NOTE, "Frame is cut by the capture's snap length", EXPFILL } },
        { &ei_overload,
          { "navshark.too_many_false_starts", PI_UNDECODED, PI_WARN,
            "Too many false starts: frames over " G_STRINGIFY(FRAMER_OVERLOAD_REACH) " bytes were not looked for",
            EXPFILL } },
        { &ei_too_deep,
          { "navshark.nested_too_deeply", PI_UNDECODED, PI_WARN, "Stream is nested too deeply to be dissected",
            EXPFILL } },
        { &ei_tree_full,
          { "navshark.tree_full", PI_UNDECODED, PI_WARN,
            "Too many items for one packet's tree: its later frames are analysed but not shown", EXPFILL } },
    };
    static int *subtrees[] = { &ett_gap, &ett_frame };
    proto_register_field_array(stream_registry.id, fields, G_N_ELEMENTS(fields));
    proto_register_subtree_array(subtrees, G_N_ELEMENTS(subtrees));
    expert_register_field_array(expert_register_protocol(stream_registry.id), experts, G_N_ELEMENTS(experts));
}

packet_context *packet_context_of(packet_info *pinfo)
{
    packet_context *packet = p_get_proto_data(pinfo->pool, pinfo, stream_registry.id, 0);
    if (packet == NULL) {
        packet = wmem_new0(pinfo->pool, packet_context);
        packet->pinfo = pinfo;
        p_add_proto_data(pinfo->pool, pinfo, stream_registry.id, 0, packet);
    }
    return packet;
}

uint64_t packet_next_position(packet_context *packet)
{
    return (uint64_t)packet->pinfo->num << 32 | packet->positions_used++;
}

/* Wireshark calls a full tree a dissector bug. Half of its limit leaves room for the largest frame. */
proto_tree *tree_with_room(packet_context *packet, proto_tree *tree, tvbuff_t *tvb)
{
    if (tree == NULL || (unsigned)PTREE_DATA(tree)->count < (unsigned)prefs.gui_max_tree_items / 2) {
        return tree;
    }
    if (!packet->tree_is_full) {
        packet->tree_is_full = true;
        proto_item *item = proto_tree_add_protocol_format(tree, stream_registry.id, tvb, 0, 0, "Too many items");
        expert_add_info(packet->pinfo, item, &ei_tree_full);
    }
    return NULL;
}

static bool is_visible(const proto_tree *tree)
{
    return tree != NULL && PTREE_DATA(tree)->visible;
}

typedef struct {
    stream_frame frame;
    unsigned member;
    proto_tree *parent;
} frame_call;

static void label_frame(frame_call *call)
{
    stream_frame *frame = &call->frame;
    char line[LONGEST_NAME + FRAME_SUMMARY_SIZE + sizeof BAD_CHECKSUM];
    size_t name_length = MIN(strlen(frame->name), LONGEST_NAME);
    memcpy(line, frame->name, name_length);
    g_stpcpy(g_stpcpy(line + name_length, frame->summary), frame->trusted ? "" : BAD_CHECKSUM);

    set_item_label(frame->item, stream_registry.members[call->member].definition->name, ", ", line);
    if (frame->pinfo->cinfo != NULL && frame->packet->depth == 0) {
        tally_frame(&frame->packet->tally, frame, call->member, line);
    }
}

static void dissect_frame(frame_call *call)
{
    const registered_protocol *member = &stream_registry.members[call->member];
    stream_frame *frame = &call->frame;
    const char *outer_protocol = frame->pinfo->current_proto;

    frame->pinfo->current_proto = frame->name = member->definition->short_name;
    frame->item = proto_tree_add_item(call->parent, member->id, frame->tvb, 0, (int)frame->size, ENC_NA);
    frame->tree = proto_item_add_subtree(frame->item, ett_frame);
    member->definition->dissect(frame);
    frame->pinfo->current_proto = outer_protocol;

    if (frame->first_pass && frame->trusted) {
        frame_keep_state(frame);
    }
    if (frame->wants_summary) {
        label_frame(call);
    }
}

int dissect_as_layer(tvbuff_t *tvb, packet_info *pinfo, proto_tree *tree, void *data)
{
    (void)pinfo;
    (void)tree;
    dissect_frame(data);
    return (int)tvb_captured_length(tvb);
}

void show_frame(packet_context *packet, stream_sender *sender, proto_tree *tree, tvbuff_t *tvb,
                const framer_piece *piece)
{
    const registered_protocol *member = &stream_registry.members[piece->member];
    packet_info *pinfo = packet->pinfo;
    frame_call call = { .member = piece->member, .parent = tree };
    call.frame.pinfo = pinfo;
    call.frame.tvb = tvb;
    call.frame.bytes = tvb_get_ptr(tvb, 0, (int)piece->length);
    call.frame.size = piece->length;
    call.frame.form = piece->match.form;
    call.frame.verdict = piece->match.verdict;
    call.frame.trusted = piece->match.verdict != FRAME_DAMAGED;
    call.frame.first_pass = !PINFO_FD_VISITED(pinfo);
    call.frame.sender = sender;
    call.frame.position = packet_next_position(packet);
    call.frame.packet = packet;
    call.frame.wants_summary = pinfo->cinfo != NULL || is_visible(tree);

    /* Only a protocol's first frame goes through Wireshark, to be listed in frame.protocols: it allows a packet no
     * more than some 500 layers. Decode As has listed the protocol already. */
    bool listed = (packet->layers >> piece->member & 1) ||
                  GPOINTER_TO_INT(wmem_list_frame_data(wmem_list_tail(pinfo->layers))) == member->id;
    packet->layers |= (uint8_t)(1U << piece->member);
    if (listed) {
        dissect_frame(&call);
    } else {
        call_dissector_only(member->frame_handle, tvb, pinfo, tree, &call);
    }
}

static proto_item *add_gap(proto_tree *tree, tvbuff_t *tvb, int hf, const char *what)
{
    unsigned size = tvb_captured_length(tvb);
    proto_item *item = proto_tree_add_protocol_format(tree, stream_registry.id, tvb, 0, (int)size, "%s (%u byte%s)",
                                                      what, size, plurality(size, "", "s"));
    return proto_tree_add_item(proto_item_add_subtree(item, ett_gap), hf, tvb, 0, (int)size, ENC_NA);
}

static void show_text(packet_context *packet, proto_tree *tree, tvbuff_t *tvb)
{
    size_t size = tvb_captured_length(tvb);
    const uint8_t *text = tvb_get_ptr(tvb, 0, (int)size);
    for (; size > 0 && g_ascii_isspace(*text); size--) {
        text++;
    }
    while (size > 0 && g_ascii_isspace(text[size - 1])) {
        size--;
    }
    add_gap(tree, tvb, hf_text, size > 0 ? "Text between frames" : "White space between frames");
    if (packet->pinfo->cinfo != NULL && size > 0) {
        wmem_allocator_t *pool = packet->pinfo->pool;
        packet->tally.text = wmem_strdup_printf(pool, "Text: %s", escape_text(pool, text, MIN(size, TEXT_IN_LABEL)));
    } else if (packet->tally.text == NULL) {
        packet->tally.text = "White space";
    }
}

void show_gap(packet_context *packet, proto_tree *tree, tvbuff_t *tvb, const framer_piece *piece, bool snapped)
{
    if (piece->kind == PIECE_TEXT) {
        show_text(packet, tree, tvb);
    } else if (piece->kind == PIECE_SKIPPED) {
        expert_add_info(packet->pinfo, add_gap(tree, tvb, hf_skipped, "Skipped bytes"), &ei_no_frame);
        packet->tally.skipped_bytes += piece->length;
    } else {
        const char *protocol = stream_registry.members[piece->member].definition->short_name;
        const char *what = wmem_strdup_printf(packet->pinfo->pool, "Cut %s frame", protocol);
        expert_add_info(packet->pinfo, add_gap(tree, tvb, hf_cut, what), snapped ? &ei_snapped : &ei_cut_frame);
        packet->tally.cut++;
    }
}

void show_pending(packet_context *packet, proto_tree *tree, tvbuff_t *tvb)
{
    add_gap(tree, tvb, hf_fragment, "Part of a frame that a later packet may complete");
    packet->tally.pending_bytes += tvb_captured_length(tvb);
}

void show_repeated(packet_context *packet, proto_tree *tree, tvbuff_t *tvb)
{
    add_gap(tree, tvb, hf_repeated, "Repeated bytes");
    packet->tally.text = "[Repeated bytes]";
}

void show_overload(packet_context *packet, proto_tree *tree, tvbuff_t *tvb)
{
    proto_item *item = proto_tree_add_protocol_format(tree, stream_registry.id, tvb, 0, 0, "Too many false starts");
    expert_add_info(packet->pinfo, item, &ei_overload);
}

void show_too_deep(packet_context *packet, proto_tree *tree, tvbuff_t *tvb)
{
    proto_tree_add_expert(tree, packet->pinfo, &ei_too_deep, tvb, 0, 0);
}
