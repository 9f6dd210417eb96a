/* All that nav knows of one frame: the source of its fields, the statistics and the exports.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NAV_REPORT_H
#define NAVSHARK_NAV_REPORT_H

#include "plugins/nav/solution.h"

/* Its record is a packet's first nav_report. */
#define NAV_TAP "nav"

/* What stream analysis found out of the ordinary. Zeros say nothing. */
typedef struct {
    uint32_t lost;
    uint32_t explained_in; /* the later packet that showed some of `lost` not to be */
    uint32_t withdrawn;    /* messages that earlier gaps counted, and that were not lost after all */
    uint32_t gap_in;       /* the packet of the first such gap */
    uint32_t duplicate_of;
    nav_fix previous_fix;
    bool out_of_order;
    double time_jump;
    double new_rate;
    const char *previous_status;
} nav_finding;

/* Printable UTF-8, or NULL where the device has not said. */
typedef struct {
    const char *model;
    const char *serial_number;
    const char *firmware;
} nav_identity;

typedef struct nav_report {
    struct nav_report *next; /* in the same packet */
    const stream_sender *sender;
    const char *protocol;
    const char *kind;
    uint32_t series;
    bool damaged; /* then nothing below is set */

    bool is_data; /* output of the device's own, not a command or a reply */
    bool rejection;
    unsigned milestones;
    bool has_utc; /* and the week */
    int32_t week;
    nstime_t utc;
    double time_of_week; /* these three are NAN where unknown */
    double latency;
    double interval;
    nav_fix fix;
    const char *status;
    nav_solution solution;
    const nav_finding *finding; /* never NULL */
    nav_identity stated;        /* by this frame */
    nav_identity device;        /* by the sender so far; set for the tap only */
} nav_report;

extern const value_string nav_fix_names[];
extern const value_string nav_height_reference_names[];

static inline const char *nav_fix_name(nav_fix fix)
{
    return val_to_str_const(fix, nav_fix_names, "");
}

#endif
