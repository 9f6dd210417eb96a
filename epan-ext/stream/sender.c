/* Senders, and the state that dissectors keep about them.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <string.h>

#include "epan-ext/stream/internal.h"

#include <epan/to_str.h>

struct data_slot {
    data_slot *next;
    const void *key;
    uint64_t data[];
};

/* A frame's working copy of some state. */
typedef struct state_copy {
    struct state_copy *next;
    history *changes;
    const void *before;
    size_t size;
    uint64_t data[];
} state_copy;

/* By interface, as mergecap can keep raw logs apart. */
static wmem_map_t *log_senders;

typedef struct {
    conversation_t *conversation;
    uint64_t ports;
} recent_conversation;

static recent_conversation recent[61];

static void forget_conversations(void)
{
    memset(recent, 0, sizeof recent);
}

void sender_register(void)
{
    register_cleanup_routine(forget_conversations);
    log_senders = wmem_map_new_autoreset(wmem_epan_scope(), wmem_file_scope(), g_direct_hash, g_direct_equal);
}

void store_append(byte_store *store, const uint8_t *bytes, size_t size)
{
    if (size == 0) {
        return;
    }
    if (size > store->capacity - store->size) {
        store->capacity = (uint32_t)MIN((store->size + size) * 3 / 2, UINT32_MAX);
        store->bytes = wmem_realloc(wmem_file_scope(), store->bytes, store->capacity);
    }
    DISSECTOR_ASSERT(size <= store->capacity - store->size);
    memcpy(store->bytes + store->size, bytes, size);
    store->size += (uint32_t)size;
}

static stream_sender *new_sender(stream_conversation *conversation, const char *name)
{
    stream_sender *sender = wmem_new0(wmem_file_scope(), stream_sender);
    sender->conversation = conversation != NULL ? conversation : wmem_new0(wmem_file_scope(), stream_conversation);
    sender->name = name;
    return sender;
}

/* UDP and TCP have just looked the conversation up, and so marked it with this packet's number. That makes a recent
 * one safe to reuse, which saves as much as all else that a heuristic does. */
static conversation_t *conversation_of(packet_info *pinfo)
{
    recent_conversation *entry = &recent[(pinfo->srcport ^ pinfo->destport) % G_N_ELEMENTS(recent)];
    uint64_t ports = (uint64_t)pinfo->ptype << 32 | MIN(pinfo->srcport, pinfo->destport) << 16 |
                     MAX(pinfo->srcport, pinfo->destport);
    if (entry->conversation == NULL || entry->ports != ports || entry->conversation->last_frame != pinfo->num) {
        *entry = (recent_conversation){ find_or_create_conversation(pinfo), ports };
    }
    return entry->conversation;
}

stream_sender *sender_of_packet(packet_info *pinfo)
{
    conversation_t *conversation = conversation_of(pinfo);
    stream_conversation *ours = conversation_get_proto_data(conversation, stream_registry.id);
    if (ours == NULL) {
        ours = wmem_new0(wmem_file_scope(), stream_conversation);
        conversation_add_proto_data(conversation, stream_registry.id, ours);
    }
    bool direction = pinfo->srcport != pinfo->destport ? pinfo->srcport > pinfo->destport
                                                       : cmp_address(&pinfo->src, &pinfo->dst) > 0;
    if (ours->senders[direction] == NULL) {
        ours->senders[direction] = new_sender(ours, NULL);
    }
    return ours->senders[direction];
}

/* Left until a stream is ours, since most that the heuristics see are not. */
void sender_name_from_packet(stream_sender *sender, packet_info *pinfo)
{
    const char *host = address_to_str(pinfo->pool, &pinfo->src);
    bool ipv6 = pinfo->src.type == AT_IPv6;
    if (pinfo->ptype == PT_TCP || pinfo->ptype == PT_UDP) {
        sender->name = wmem_strdup_printf(wmem_file_scope(), "%s%s%s:%u/%s", ipv6 ? "[" : "", host, ipv6 ? "]" : "",
                                          pinfo->srcport, pinfo->ptype == PT_TCP ? "tcp" : "udp");
    } else {
        sender->name = wmem_strdup(wmem_file_scope(), host[0] != '\0' ? host : "serial line");
    }
}

stream_sender *sender_of_record(packet_info *pinfo)
{
    bool has_interface = (pinfo->rec->presence_flags & WTAP_HAS_INTERFACE_ID) != 0;
    unsigned interface = has_interface ? pinfo->rec->rec_header.packet_header.interface_id : 0;
    stream_sender *sender = wmem_map_lookup(log_senders, GUINT_TO_POINTER(interface));
    if (sender == NULL) {
        unsigned number = wmem_map_size(log_senders) + 1;
        sender =
            new_sender(NULL, number > 1 ? wmem_strdup_printf(wmem_file_scope(), "log file %u", number) : "log file");
        wmem_map_insert(log_senders, GUINT_TO_POINTER(interface), sender);
    }
    return sender;
}

stream_sender *sender_nested_in(stream_sender *parent, uint32_t channel, const char *name)
{
    static const char key;
    wmem_tree_t **channels = sender_data(parent, &key, sizeof(wmem_tree_t *));
    if (*channels == NULL) {
        *channels = wmem_tree_new(wmem_file_scope());
    }
    stream_sender *sender = wmem_tree_lookup32(*channels, channel);
    if (sender == NULL) {
        sender = new_sender(NULL, wmem_strdup_printf(wmem_file_scope(), "%s %s", parent->name, name));
        sender->parent = parent;
        wmem_tree_insert32(*channels, channel, sender);
    }
    return sender;
}

const char *sender_name(const stream_sender *sender)
{
    return sender->name;
}

const stream_sender *sender_parent(const stream_sender *sender)
{
    return sender->parent;
}

static void *slot_data(data_slot **slots, const void *key, size_t size)
{
    while (*slots != NULL && (*slots)->key != key) {
        slots = &(*slots)->next;
    }
    if (*slots == NULL) {
        *slots = wmem_alloc0(wmem_file_scope(), sizeof(data_slot) + size);
        (*slots)->key = key;
    }
    return (*slots)->data;
}

void *sender_data(stream_sender *sender, const void *key, size_t size)
{
    return slot_data(&sender->data, key, size);
}

void *conversation_data(stream_sender *sender, const void *key, size_t size)
{
    return slot_data(&sender->conversation->data, key, size);
}

static void *working_copy(stream_frame *frame, history *changes, size_t size)
{
    state_copy *copy = frame->states;
    while (copy != NULL && copy->changes != changes) {
        copy = copy->next;
    }
    if (copy == NULL) {
        copy = wmem_alloc0(frame->pinfo->pool, sizeof *copy + size);
        copy->next = frame->states;
        copy->changes = changes;
        copy->before = history_before(changes, frame->position, size);
        copy->size = size;
        if (copy->before != NULL) {
            memcpy(copy->data, copy->before, size);
        }
        frame->states = copy;
    }
    return copy->data;
}

void *frame_state(stream_frame *frame, const void *key, size_t size)
{
    return working_copy(frame, slot_data(&frame->sender->states, key, sizeof(history)), size);
}

void *frame_conversation_state(stream_frame *frame, const void *key, size_t size)
{
    return working_copy(frame, slot_data(&frame->sender->conversation->states, key, sizeof(history)), size);
}

void frame_keep_state(const stream_frame *frame)
{
    for (const state_copy *copy = frame->states; copy != NULL; copy = copy->next) {
        if (copy->before == NULL || memcmp(copy->before, copy->data, copy->size) != 0) {
            memcpy(history_append(copy->changes, frame->position, copy->size), copy->data, copy->size);
        }
    }
}

bool stream_frame_time(stream_frame *frame, const frame_recogniser *recogniser, device_time *time)
{
    *time = (device_time){ .scale = TIME_SCALE_NONE };
    if (!frame->trusted || recogniser->read_time == NULL) {
        return false;
    }
    clock_memory *memory = frame_state(frame, recogniser, sizeof *memory);
    if (!recogniser->read_time(frame->bytes, frame->size, frame->form, memory, time)) {
        *time = (device_time){ .scale = TIME_SCALE_NONE };
        return false;
    }
    return true;
}
