/* Export Objects: gives each sender's stream back as a raw log.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <string.h>

#include "epan-ext/stream/stream.h"
#include "plugins/nav/taps/taps.h"

#include <epan/export_object.h>

/* For a stream that no frame gives to any vendor. */
#define PLAIN_EXTENSION "log"

/* One row of a list of objects. The entry belongs to the list, and grows with every packet. */
typedef struct exported_stream {
    struct exported_stream *next; /* the same sender's, in another list */
    const export_object_list_t *list;
    export_object_entry_t *entry;
    size_t capacity;
    size_t hole; /* where bytes were last lost, and so where late ones belong */
    const char *extension;
} exported_stream;

/* By sender. */
static GHashTable *exported_streams;

static void free_streams(void *first)
{
    for (exported_stream *stream = first, *next = NULL; stream != NULL; stream = next) {
        next = stream->next;
        g_free(stream);
    }
}

static void reset(void)
{
    g_hash_table_remove_all(exported_streams);
}

static exported_stream *stream_in_list(export_object_list_t *list, const stream_sender *sender, uint32_t packet)
{
    exported_stream *first = g_hash_table_lookup(exported_streams, sender);
    for (exported_stream *stream = first; stream != NULL; stream = stream->next) {
        if (stream->list == list) {
            return stream;
        }
    }
    exported_stream *stream = g_new(exported_stream, 1);
    *stream = (exported_stream){ .next = first, .list = list, .entry = g_new0(export_object_entry_t, 1) };
    g_hash_table_steal(exported_streams, sender);
    g_hash_table_insert(exported_streams, (void *)sender, stream);

    stream->entry->pkt_num = packet;
    stream->entry->hostname = g_strdup(sender_name(sender));
    stream->entry->content_type = g_strdup("application/octet-stream");
    list->add_entry(list->gui_data, stream->entry);
    return stream;
}

/* "192.0.2.10:3001/tcp" becomes 192.0.2.10_3001_tcp.gps, which every file system and shell takes. */
static void name_file(exported_stream *stream, const char *extension)
{
    char *name = g_strcanon(g_strdup(stream->entry->hostname), G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS ".", '_');
    g_free(stream->entry->filename);
    stream->entry->filename = g_strconcat(name + strspn(name, "_."), ".", extension, NULL);
    stream->extension = extension;
    g_free(name);
}

static void insert_bytes(exported_stream *stream, size_t at, const stream_bytes *added)
{
    export_object_entry_t *entry = stream->entry;
    if (added->size > stream->capacity - entry->payload_len) {
        stream->capacity = (entry->payload_len + added->size) / 2 * 3 + 1;
        entry->payload_data = g_realloc(entry->payload_data, stream->capacity);
    }
    memmove(entry->payload_data + at + added->size, entry->payload_data + at, entry->payload_len - at);
    memcpy(entry->payload_data + at, added->bytes, added->size);
    entry->payload_len += added->size;
}

static tap_packet_status take_bytes(void *list, packet_info *pinfo, epan_dissect_t *dissection, const void *data,
                                    tap_flags_t flags)
{
    (void)dissection;
    (void)flags;
    const stream_bytes *added = data;
    exported_stream *stream = stream_in_list(list, added->sender, pinfo->num);

    const char *extension = added->log_extension != NULL ? added->log_extension : PLAIN_EXTENSION;
    if (extension != stream->extension) {
        name_file(stream, extension);
    }
    if (added->place == BYTES_AFTER_HOLE) {
        stream->hole = stream->entry->payload_len;
    }
    if (added->place == BYTES_IN_HOLE) {
        insert_bytes(stream, stream->hole, added);
        stream->hole += added->size;
    } else {
        insert_bytes(stream, stream->entry->payload_len, added);
    }
    return TAP_PACKET_REDRAW;
}

void export_objects_register(void)
{
    exported_streams = g_hash_table_new_full(g_direct_hash, g_direct_equal, NULL, free_streams);
    register_export_object(proto_get_id_by_filter_name("navshark"), take_bytes, reset);
}
