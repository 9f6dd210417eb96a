/* Places from which a log can be read again, since a record's extent and time depend on what came before it.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_LOGFILE_BOOKMARKS_H
#define NAVSHARK_LOGFILE_BOOKMARKS_H

#include <glib.h>

#include "plugins/logfile/reader/reader.h"

/* Starts as zeros. Their number is bounded: in a longer log they lie further apart. */
typedef struct {
    GArray *positions;
    uint64_t spacing;
} bookmarks;

/* Call it with the start of every block, in order. */
void bookmarks_offer(bookmarks *self, const log_position *position);

/* The last one at or before `offset`, or NULL if none was offered. */
const log_position *bookmarks_find(const bookmarks *self, uint64_t offset);

void bookmarks_free(bookmarks *self);

#endif
