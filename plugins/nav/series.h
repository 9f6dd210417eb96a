/* What makes messages one series: the key of the analysis and of the statistics.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NAV_SERIES_H
#define NAVSHARK_NAV_SERIES_H

#include <string.h>

#include "plugins/nav/report.h"

typedef struct {
    const stream_sender *sender;
    const char *protocol;
    const char *kind;
    uint32_t number;
} series_key;

static inline series_key series_of(const nav_report *report)
{
    return (series_key){ report->sender, report->protocol, report->kind, report->series };
}

/* A copy that outlasts the packet. */
static inline series_key series_copy(wmem_allocator_t *scope, const series_key *key)
{
    return (series_key){ key->sender, wmem_strdup(scope, key->protocol), wmem_strdup(scope, key->kind), key->number };
}

static inline guint series_hash(gconstpointer pointer)
{
    const series_key *key = pointer;
    return (g_str_hash(key->kind) * 31 + key->number) * 31 + g_direct_hash(key->sender);
}

static inline gboolean series_equal(gconstpointer first, gconstpointer second)
{
    const series_key *a = first;
    const series_key *b = second;
    return a->sender == b->sender && a->number == b->number && strcmp(a->kind, b->kind) == 0 &&
           strcmp(a->protocol, b->protocol) == 0;
}

#endif
