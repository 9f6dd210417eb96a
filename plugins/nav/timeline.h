/* Follows one series of messages through device time, and finds what is lost, repeated, late or mistimed.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NAV_TIMELINE_H
#define NAVSHARK_NAV_TIMELINE_H

#include "plugins/nav/report.h"

typedef struct timeline timeline;

/* One periodic message. */
typedef struct {
    const stream_frame *frame;
    const device_time *time;
    bool time_complete;
    bool time_provisional;  /* the device may yet set its clock */
    bool live;              /* the capture's clock is independent of the device's */
    uint32_t rate_commands; /* seen so far in the conversation */
} timeline_arrival;

/* Lasts as long as the capture file. */
timeline *timeline_new(void);

/* Returns the interval, or NAN if there is none. A duplicate or a late message leaves the timeline where it was. */
double timeline_advance(timeline *self, const timeline_arrival *arrival, nav_finding *finding);

/* For a message of the series that states no time. It did arrive, so the next one starts afresh. */
void timeline_interrupt(timeline *self);

/* After a gap: where its finding is kept, so that a later message can mark it as explained. */
void timeline_keep_gap(timeline *self, nav_finding *kept);

/* Seconds between two stamps, to the microsecond; NAN if they are not of one clock. */
double timeline_difference(const device_time *later, const device_time *earlier);

#endif
