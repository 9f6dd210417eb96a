/* The things worth telling about a frame, in the words that expert items and -z nav,events share.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NAV_EVENTS_H
#define NAVSHARK_NAV_EVENTS_H

#include "plugins/nav/report.h"

typedef enum {
    EVENT_GAP,
    EVENT_DUPLICATE,
    EVENT_OUT_OF_ORDER,
    EVENT_TIME_JUMP,
    EVENT_RATE_CHANGE,
    EVENT_FIX_CHANGE,
    EVENT_FIX_DEGRADED,
    EVENT_STATUS_CHANGE,
    EVENT_KINDS
} nav_event;

/* NULL if that did not happen in this frame, which is not a damaged one. */
const char *event_describe(wmem_allocator_t *scope, const nav_report *report, nav_event event);

bool finding_is_remarkable(const nav_finding *finding);

#endif
