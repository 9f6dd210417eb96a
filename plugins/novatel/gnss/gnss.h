/* The GNSS logs that NovAtel and ComNav receivers have in common, and the pieces that ComNav's own logs reuse.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NOVATEL_GNSS_H
#define NAVSHARK_NOVATEL_GNSS_H

#include "plugins/novatel/gnss/calendar.h"
#include "plugins/novatel/gnss/orbit.h"
#include "plugins/novatel/gnss/satellites.h"

/* A subtree for each of the records that the last count announced, their fields named like the log's own. */
#define RECORDS(...) GROUP(__VA_ARGS__, COUNTED, .flat = true)

/* For a log of what a satellite sent earlier. */
#define BROADCAST_DATA .cadence = NAV_ON_EVENT, .stale_time = true

/* What a port receives or transmits, and the numbers of ComNav's serial ports. */
extern const value_string novatel_interface_modes[];
extern const value_string comnav_ports[];

/* The 44 bytes of BESTVEL, with their roles. */
extern const layout_row novatel_velocity_rows[];

/* For .describe: the log's position type rates a velocity or a heading, and is not the receiver's fix. */
void novatel_state_no_fix(layout_walk *walk, nav_message *message);

/* Adds "24 satellites" to the frame's summary. */
void novatel_summarise_count(layout_walk *walk, const layout_value *count, const char *noun);
void novatel_summarise_satellites(layout_walk *walk, const layout_value *count);

#define SATELLITE_COUNT(width) \
    UBITS(width, "satellite_count", "Satellites", .counts = true, .then = novatel_summarise_satellites)

void novatel_gnss_register(layout_protocol *protocol);

#endif
