/* The register of NovAtel's and ComNav's messages.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/catalogue.h"

#include <string.h>

#include <wsutil/str_util.h>
#include <wsutil/wslog.h>

static struct {
    wmem_map_t *by_id;
    wmem_map_t *by_name;
} dialects[DIALECT_COMNAV + 1];

static novatel_entry *add_entry(novatel_dialect dialect, const char *name, uint16_t id, bool is_command)
{
    novatel_entry *entry = wmem_new(wmem_epan_scope(), novatel_entry);
    *entry = (novatel_entry){ .name = name, .id = id, .is_command = is_command, .hf_body = UNREGISTERED };
    wmem_map_insert(dialects[dialect].by_name, name, entry);
    if (id == 0) {
        return entry;
    }
    novatel_entry *last = wmem_map_lookup(dialects[dialect].by_id, GUINT_TO_POINTER(id));
    if (last == NULL || last->message == NULL) {
        wmem_map_insert(dialects[dialect].by_id, GUINT_TO_POINTER(id), entry);
        return entry;
    }
    while (last->same_id != NULL) {
        last = last->same_id;
    }
    last->same_id = entry;
    return entry;
}

void novatel_register_catalogue(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(dialects); i++) {
        dialects[i].by_id = wmem_map_new(wmem_epan_scope(), g_direct_hash, g_direct_equal);
        dialects[i].by_name = wmem_map_new(wmem_epan_scope(), g_str_hash, g_str_equal);
    }
    for (const novatel_name *log = novatel_log_names; log->name != NULL; log++) {
        add_entry(DIALECT_NOVATEL, log->name, log->id, false);
    }
    for (const novatel_name *command = novatel_command_names; command->name != NULL; command++) {
        add_entry(DIALECT_NOVATEL, command->name, command->id, true);
    }
}

/* The field that holds a message's body, and so selects the message in a filter: novatel.bestpos. */
static void register_body_field(const char *prefix, const char *field_name, novatel_entry *entry)
{
    hf_register_info *field = wmem_new(wmem_epan_scope(), hf_register_info);
    *field = (hf_register_info){ &entry->hf_body,
                                 { entry->message->title, field_name, FT_NONE, BASE_NONE, NULL, 0, NULL, HFILL } };
    proto_register_field_array(proto_get_id_by_filter_name(prefix), field, 1);
}

void novatel_add_messages(layout_protocol *protocol, const char *prefix, novatel_dialect dialect,
                          const novatel_message *messages)
{
    for (const novatel_message *message = messages; message->name != NULL; message++) {
        bool can_be_typed = novatel_find_command((const uint8_t *)message->name, strlen(message->name)) != NULL;
        if (message->cadence == NAV_UNTIMED && !can_be_typed) {
            ws_log("navshark", LOG_LEVEL_WARNING, "Dissector bug: the recogniser lacks the command %s", message->name);
        }
        /* A message with no binary form has no size to be held to. */
        if (message->id != 0) {
            layout_expect_size(message->name, message->rows, message->size);
        }
        char *field_name = ascii_strdown_inplace(wmem_strconcat(wmem_epan_scope(), prefix, ".", message->name, NULL));
        novatel_entry *entry = add_entry(dialect, message->name, message->id, can_be_typed);
        entry->message = message;
        register_body_field(prefix, field_name, entry);
        entry->table = layout_register(protocol, field_name, message->rows);
    }
}

void novatel_add_names(novatel_dialect dialect, const char *const *names)
{
    for (; *names != NULL; names++) {
        add_entry(dialect, *names, 0, false);
    }
}

const novatel_entry *novatel_find_id(novatel_dialect dialect, uint16_t id, const uint8_t *body, size_t size)
{
    const novatel_entry *entry = wmem_map_lookup(dialects[dialect].by_id, GUINT_TO_POINTER(id));
    if (entry == NULL && dialect != DIALECT_NOVATEL) {
        entry = wmem_map_lookup(dialects[DIALECT_NOVATEL].by_id, GUINT_TO_POINTER(id));
    }
    while (entry != NULL && body != NULL && entry->same_id != NULL && entry->message->matches != NULL &&
           !entry->message->matches(body, size)) {
        entry = entry->same_id;
    }
    return entry;
}

const novatel_entry *novatel_find_name(novatel_dialect dialect, const uint8_t *name, size_t length)
{
    char capitals[NOVATEL_NAME_LIMIT + 1];
    if (length > NOVATEL_NAME_LIMIT) {
        return NULL;
    }
    for (size_t i = 0; i < length; i++) {
        capitals[i] = g_ascii_toupper((char)name[i]);
    }
    capitals[length] = '\0';
    const novatel_entry *entry = wmem_map_lookup(dialects[dialect].by_name, capitals);
    if (entry == NULL && dialect != DIALECT_NOVATEL) {
        entry = wmem_map_lookup(dialects[DIALECT_NOVATEL].by_name, capitals);
    }
    return entry;
}
