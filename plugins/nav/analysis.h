/* Compares each message with the earlier ones of its sender and kind.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NAV_ANALYSIS_H
#define NAVSHARK_NAV_ANALYSIS_H

#include "plugins/nav/report.h"

/* Sets the report's interval, finding and latency: worked out in the first pass, and recalled in later ones. */
void analysis_run(stream_frame *frame, const nav_message *message, nav_report *report);

void analysis_register(void);

#endif
