/* What each device has said of its model, serial number and firmware.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/nav/identity.h"

#include <string.h>

#include "epan-ext/stream/history.h"

#define MOST_CHARACTERS 80
#define IDENTITY_ROLES (1ULL << NAV_MODEL | 1ULL << NAV_SERIAL_NUMBER | 1ULL << NAV_FIRMWARE)

static const nav_identity unknown;

/* Nothing that could steer a terminal, or that XML cannot hold. NULL for a blank text. */
static const char *printable(wmem_allocator_t *scope, const char *text)
{
    char *valid = g_strstrip(g_utf8_make_valid(text, -1));
    wmem_strbuf_t *result = wmem_strbuf_new(scope, "");
    const char *at = valid;
    for (int count = 0; *at != '\0' && count < MOST_CHARACTERS; count++, at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        wmem_strbuf_append_unichar(result, g_unichar_isprint(character) ? character : 0xFFFD);
    }
    g_free(valid);
    return wmem_strbuf_get_len(result) > 0 ? wmem_strbuf_get_str(result) : NULL;
}

static const char *read_part(const stream_frame *frame, const char *given, const layout_walk *walk, unsigned role)
{
    wmem_allocator_t *scope = frame->pinfo->pool;
    if (given != NULL) {
        return printable(scope, given);
    }
    const layout_value *value = walk != NULL ? layout_get(walk, role) : NULL;
    if (value == NULL) {
        return NULL;
    }
    return value->text != NULL ? printable(scope, value->text) : wmem_strdup_printf(scope, "%.15g", value->number);
}

static history *identities_of(stream_sender *sender)
{
    static const char key = 0;
    return sender_data(sender, &key, sizeof(history));
}

nav_identity identity_so_far(stream_frame *frame)
{
    const nav_identity *known = history_before(identities_of(frame->sender), frame->position + 1, sizeof *known);
    return known != NULL ? *known : unknown;
}

static bool update(const char **known, const char *stated)
{
    if (stated == NULL || g_strcmp0(*known, stated) == 0) {
        return false;
    }
    *known = wmem_strdup(wmem_file_scope(), stated);
    return true;
}

static void remember(stream_frame *frame, const nav_identity *stated)
{
    nav_identity known = identity_so_far(frame);
    bool changed = update(&known.model, stated->model);
    changed |= update(&known.serial_number, stated->serial_number);
    changed |= update(&known.firmware, stated->firmware);
    if (changed) {
        *(nav_identity *)history_append(identities_of(frame->sender), frame->position, sizeof known) = known;
    }
}

nav_identity identity_read(stream_frame *frame, const nav_message *message)
{
    const layout_walk *walk = message->values;
    if (message->model == NULL && message->serial_number == NULL && message->firmware == NULL &&
        (walk == NULL || (walk->roles_present & IDENTITY_ROLES) == 0)) {
        return unknown;
    }
    const nav_identity stated = {
        read_part(frame, message->model, walk, NAV_MODEL),
        read_part(frame, message->serial_number, walk, NAV_SERIAL_NUMBER),
        read_part(frame, message->firmware, walk, NAV_FIRMWARE),
    };
    if (frame->first_pass) {
        remember(frame, &stated);
    }
    return stated;
}
