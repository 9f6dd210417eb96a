/* Registers every Applanix group and message, and finds the layout that fits a frame.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_APPLANIX_CATALOGUE_H
#define NAVSHARK_APPLANIX_CATALOGUE_H

#include "plugins/applanix/tables.h"

typedef struct applanix_entry {
    const applanix_kind *kind;
    const char *name;            /* "Group 1" */
    const char *heading;         /* "Navigation solution:" */
    const layout *body;          /* NULL if the layout is not published */
    struct applanix_entry *next; /* another layout of the same ID */
} applanix_entry;

void applanix_register_catalogue(layout_protocol *protocol);

/* NULL for an unknown ID, and for one whose layouts all belong to another product or byte count. */
const applanix_entry *applanix_find_entry(stream_frame *frame, unsigned id);

#endif
