/* Registers every Applanix group and message, and finds the layout that fits a frame.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/applanix/catalogue.h"

#define MOST_IDS 128

value_string applanix_group_titles[MOST_IDS + 1];
value_string applanix_message_titles[MOST_IDS + 1];

typedef struct {
    const char *noun;
    const char *field_prefix;
    size_t header_size;
    value_string *titles;
    wmem_map_t *entries;
} family;

static family groups = { "Group", "applanix.grp", APPLANIX_GROUP_HEADER_SIZE, applanix_group_titles, NULL };
static family messages = { "Message", "applanix.msg", APPLANIX_MESSAGE_HEADER_SIZE, applanix_message_titles, NULL };

static void add_entry(family *owner, applanix_entry *entry)
{
    void *key = GUINT_TO_POINTER(entry->kind->id);
    applanix_entry *last = wmem_map_lookup(owner->entries, key);
    if (last) {
        while (last->next) {
            last = last->next;
        }
        last->next = entry;
        return;
    }
    unsigned count = wmem_map_size(owner->entries);
    g_assert(count < MOST_IDS);
    owner->titles[count] = (value_string){ entry->kind->id, entry->kind->title };
    wmem_map_insert(owner->entries, key, entry);
}

static void register_kinds(layout_protocol *protocol, family *owner, const applanix_kind *kinds)
{
    wmem_allocator_t *scope = wmem_epan_scope();
    if (!owner->entries) {
        owner->entries = wmem_map_new(scope, g_direct_hash, g_direct_equal);
    }
    for (const applanix_kind *kind = kinds; kind->title; kind++) {
        applanix_entry *entry = wmem_new0(scope, applanix_entry);
        entry->kind = kind;
        entry->name = wmem_strdup_printf(scope, "%s %u", owner->noun, kind->id);
        entry->heading = wmem_strdup_printf(scope, "%s:", kind->title);
        if (kind->rows) {
            const char *prefix = wmem_strdup_printf(scope, "%s%u", owner->field_prefix, kind->id);
            size_t frame_size = APPLANIX_PREFIX_SIZE + (size_t)kind->byte_count;
            layout_expect_size(prefix, kind->rows, frame_size - owner->header_size - kind->pad - APPLANIX_FOOTER_SIZE);
            entry->body = layout_register(protocol, prefix, kind->rows);
        }
        add_entry(owner, entry);
    }
}

void applanix_register_catalogue(layout_protocol *protocol)
{
    register_kinds(protocol, &groups, applanix_navigation_groups);
    register_kinds(protocol, &groups, applanix_gnss_groups);
    register_kinds(protocol, &groups, applanix_status_groups);
    register_kinds(protocol, &groups, applanix_system_groups);
    register_kinds(protocol, &groups, applanix_marine_groups);
    register_kinds(protocol, &groups, applanix_airborne_groups);
    register_kinds(protocol, &groups, applanix_raw_groups);
    register_kinds(protocol, &messages, applanix_control_messages);
    register_kinds(protocol, &messages, applanix_installation_messages);
    register_kinds(protocol, &messages, applanix_port_messages);
    register_kinds(protocol, &messages, applanix_airborne_messages);
}

static bool fits(const applanix_kind *kind, stream_frame *frame)
{
    if (kind->product != APPLANIX_ANY_PRODUCT && kind->product != applanix_unit_of(frame)->product) {
        return false;
    }
    size_t byte_count = frame->size - APPLANIX_PREFIX_SIZE;
    return !kind->foreign || byte_count == kind->byte_count || byte_count == kind->other_byte_count ||
           (frame->form == APPLANIX_GROUP && applanix_carries_stream(frame->bytes, frame->size));
}

const applanix_entry *applanix_find_entry(stream_frame *frame, unsigned id)
{
    const family *owner = frame->form == APPLANIX_MESSAGE ? &messages : &groups;
    const applanix_entry *entry = wmem_map_lookup(owner->entries, GUINT_TO_POINTER(id));
    while (entry && !fits(entry->kind, frame)) {
        entry = entry->next;
    }
    return entry;
}
