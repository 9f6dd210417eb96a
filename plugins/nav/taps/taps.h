/* The statistics and exports, each of which listens to the nav tap.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NAV_TAPS_H
#define NAVSHARK_NAV_TAPS_H

void messages_register(void);
void devices_register(void);
void event_log_register(void);
void track_register(void);

/* This one listens to the streams' bytes, and must be registered before the handoff. */
void export_objects_register(void);

#endif
