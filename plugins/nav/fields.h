/* The nav protocol's fields and expert items.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NAV_FIELDS_H
#define NAVSHARK_NAV_FIELDS_H

#include "plugins/nav/report.h"

void fields_register(int protocol_id);

/* Adds the report under its frame. The expert items are raised with or without a tree. */
void fields_show(const stream_frame *frame, const nav_report *report);

#endif
