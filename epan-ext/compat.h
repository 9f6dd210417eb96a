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

#endif
