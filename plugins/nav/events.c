/* The things worth telling about a frame, in the words that expert items and -z nav,events share.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/nav/events.h"

#include <math.h>

bool finding_is_remarkable(const nav_finding *finding)
{
    return finding->lost != 0 || finding->duplicate_of != 0 || finding->out_of_order || finding->time_jump != 0 ||
           finding->new_rate != 0 || finding->previous_fix != NAV_FIX_UNSTATED || finding->previous_status != NULL;
}

/* A position that was entered is no better and no worse than a measured one. */
static bool is_worse(nav_fix fix, nav_fix previous)
{
    return fix < previous && (previous != NAV_FIX_MANUAL || fix == NAV_FIX_NONE);
}

static const char *describe_fix(wmem_allocator_t *scope, const nav_report *report, bool degraded)
{
    const nav_fix previous = report->finding->previous_fix;
    if (previous == NAV_FIX_UNSTATED || is_worse(report->fix, previous) != degraded) {
        return NULL;
    }
    return wmem_strdup_printf(scope, "%s: fix %s from %s to %s", report->kind, degraded ? "degraded" : "changed",
                              nav_fix_name(previous), nav_fix_name(report->fix));
}

static const char *describe_rate(wmem_allocator_t *scope, const nav_report *report)
{
    const nav_finding *finding = report->finding;
    const char *change = wmem_strdup_printf(scope, "%s: rate changed to %.4g Hz", report->kind, finding->new_rate);
    if (finding->withdrawn == 0) {
        return change;
    }
    return wmem_strdup_printf(scope, "%s, so the gap in frame %u was no loss", change, finding->gap_in);
}

const char *event_describe(wmem_allocator_t *scope, const nav_report *report, nav_event event)
{
    const nav_finding *finding = report->finding;
    const char *kind = report->kind;
    if (event == EVENT_GAP && finding->lost != 0) {
        return wmem_strdup_printf(scope, "%s: %u message%s lost", kind, finding->lost, finding->lost == 1 ? "" : "s");
    }
    if (event == EVENT_DUPLICATE && finding->duplicate_of != 0) {
        return wmem_strdup_printf(scope, "%s: duplicate of the message in frame %u", kind, finding->duplicate_of);
    }
    if (event == EVENT_OUT_OF_ORDER && finding->out_of_order) {
        return wmem_strdup_printf(scope, "%s: arrived after a later message", kind);
    }
    if (event == EVENT_TIME_JUMP && finding->time_jump != 0) {
        return wmem_strdup_printf(scope, "%s: time jumped %s by %.12g s", kind,
                                  finding->time_jump < 0 ? "back" : "forward", fabs(finding->time_jump));
    }
    if (event == EVENT_RATE_CHANGE && finding->new_rate != 0) {
        return describe_rate(scope, report);
    }
    if (event == EVENT_FIX_CHANGE || event == EVENT_FIX_DEGRADED) {
        return describe_fix(scope, report, event == EVENT_FIX_DEGRADED);
    }
    if (event == EVENT_STATUS_CHANGE && finding->previous_status != NULL) {
        return wmem_strdup_printf(scope, "%s: status changed from %s to %s", kind, finding->previous_status,
                                  report->status);
    }
    return NULL;
}
