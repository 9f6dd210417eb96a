/* Wireshark's headers, and every difference between its versions.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_COMPAT_H
#define NAVSHARK_COMPAT_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#include <ws_version.h>

#include <epan/conversation.h>
#include <epan/expert.h>
#include <epan/packet.h>
#include <epan/prefs.h>
#include <epan/proto_data.h>
#include <epan/strutil.h>
#include <epan/tfs.h>
#include <wiretap/wtap.h>
#include <wsutil/str_util.h>

#define WIRESHARK_AT_LEAST(major, minor) \
    (WIRESHARK_VERSION_MAJOR * 100 + WIRESHARK_VERSION_MINOR >= (major)*100 + (minor))

/* The result of a heuristic, and the variable behind a boolean preference. */
#if WIRESHARK_AT_LEAST(4, 4)
typedef bool compat_bool;
#else
typedef gboolean compat_bool;
#endif

/* What a field, subtree or protocol ID must hold before it is registered. */
#if WIRESHARK_AT_LEAST(4, 4)
#define UNREGISTERED 0
#else
#define UNREGISTERED (-1)
#endif

#if WIRESHARK_AT_LEAST(4, 4)
#include <wsutil/plugins.h>
#else
#define WS_PLUGIN_DESC_DISSECTOR 0
#define WS_PLUGIN_DESC_FILE_TYPE 0
#endif

/* The result of a -z option's callback, and its last statement. */
#if WIRESHARK_AT_LEAST(4, 6)
typedef bool compat_stat_result;
#define COMPAT_STAT_STARTED return true
#else
typedef void compat_stat_result;
#define COMPAT_STAT_STARTED return
#endif

/* Labels an item with up to three strings in a row. proto_item_set_text() would do, but its printf costs twice as
 * much as the item itself. The label's structure has grown over the versions, and zeros suit all the rest of it. */
static inline void set_item_label(proto_item *item, const char *first, const char *second, const char *third)
{
    if (item == NULL || !PTREE_DATA(item)->visible || PITEM_FINFO(item) == NULL) {
        return;
    }
    item_label_t *label = wmem_new0(PNODE_POOL(item), item_label_t);
    if (strlen(first) + strlen(second) + strlen(third) < ITEM_LABEL_LENGTH) {
        g_stpcpy(g_stpcpy(g_stpcpy(label->representation, first), second), third);
        PITEM_FINFO(item)->rep = label;
    } else {
        proto_item_set_text(item, "%s%s%s", first, second, third);
    }
}

/* A device's bytes on one line, with escapes for what is not printable. The type of the text differs by version. */
static inline const char *escape_text(wmem_allocator_t *scope, const void *text, size_t length)
{
    return format_text(scope, text, length);
}

#ifndef FT_IS_UINT
#define FT_IS_UINT IS_FT_UINT
#define FT_IS_INT IS_FT_INT
#endif

/* The rest is for the reader of raw logs, which is built only for the versions described here. */
#ifdef NAVSHARK_WIRETAP_PLUGIN
/* Where a read callback puts a record: its bytes are in a buffer of their own before 4.6. */
typedef struct {
    wtap_rec *rec;
    Buffer *data;
} compat_record;

#if WIRESHARK_AT_LEAST(4, 6)
#include <wiretap/file_wrappers.h>
#include <wiretap/wtap_module.h>

#define COMPAT_RECORD_PARAMETERS wtap_rec *rec
#define COMPAT_RECORD ((compat_record){ rec, &rec->data })
#else
#define COMPAT_RECORD_PARAMETERS wtap_rec *rec, Buffer *data
#define COMPAT_RECORD ((compat_record){ rec, data })

/* Its leading members. The header that defines it is not installed. */
struct wtap {
    FILE_T fh;
    FILE_T random_fh;
    compat_bool ispipe;
    int file_type_subtype;
    unsigned snapshot_length;
    void *unused_before_counter[WIRESHARK_AT_LEAST(4, 4) ? 3 : 2];
    unsigned unused_counter;
    void *unused_after_counter[WIRESHARK_AT_LEAST(4, 4) ? 3 : 2];
    char *pathname;
    void *priv;
    void *wslua_data;
    compat_bool (*subtype_read)(wtap *, wtap_rec *, Buffer *, int *, char **, int64_t *);
    compat_bool (*subtype_seek_read)(wtap *, int64_t, wtap_rec *, Buffer *, int *, char **);
    void (*subtype_sequential_close)(wtap *);
    void (*subtype_close)(wtap *);
    int file_encap;
    int file_tsprec;
};

/* Exported, but declared in headers that are missing or do not compile as installed. */
void wtap_add_generated_idb(wtap *file);
int file_read(void *bytes, unsigned size, FILE_T handle);
int64_t file_seek(FILE_T handle, int64_t offset, int whence, int *error);
int64_t file_tell(FILE_T handle);
int file_error(FILE_T handle, char **detail);
#endif

static inline void compat_start_packet(wtap_rec *rec, int encapsulation)
{
#if WIRESHARK_AT_LEAST(4, 6)
    wtap_setup_packet_rec(rec, encapsulation);
#else
    rec->rec_type = REC_TYPE_PACKET;
    rec->rec_header.packet_header.pkt_encap = encapsulation;
#endif
}

/* Reads a record and drops it. */
static inline bool compat_skip_record(wtap *file, int *error)
{
    wtap_rec rec;
    char *detail = NULL;
    int64_t offset = 0;
#if WIRESHARK_AT_LEAST(4, 6)
    wtap_rec_init(&rec, 0);
    bool found = wtap_read(file, &rec, error, &detail, &offset);
#else
    Buffer data;
    wtap_rec_init(&rec);
    ws_buffer_init(&data, 0);
    bool found = wtap_read(file, &rec, &data, error, &detail, &offset);
    ws_buffer_free(&data);
#endif
    wtap_rec_cleanup(&rec);
    g_free(detail);
    return found;
}
#endif

#endif
