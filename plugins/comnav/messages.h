/* ComNav's tables, and the rows that several of them share.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_COMNAV_MESSAGES_H
#define NAVSHARK_COMNAV_MESSAGES_H

#include "plugins/novatel/common.h"
#include "plugins/novatel/gnss/gnss.h"

/* Those that travel in NovAtel's frames */
extern const novatel_message comnav_broadcast_logs[];
extern const novatel_message comnav_ephemeris_logs[];
extern const novatel_message comnav_status_logs[];
extern const novatel_message comnav_atmosphere_logs[];
extern const novatel_message comnav_solution_logs[];
extern const novatel_message comnav_inertial_logs[];
extern const novatel_message comnav_commands[];

/* AGRIC has frames of its own. */
extern const layout_row comnav_agric_header_rows[];
extern const layout_row comnav_agric_rows[];
#define AGRIC_BODY_SIZE 228

/* The six numbers of the map projection, as SET PJKPARA takes them and LOG PJKPARA tells them. */
extern const layout_row comnav_projection_rows[];

/* For CUSTOM: runs its table from the most significant bit of each byte. The manual never states a bit order, and this
 * is the one of the logs that real boards have confirmed. */
void comnav_run_bit_packed(layout_walk *walk, const layout *rows);

/* Roles after those of the calendar and of the satellites. */
enum {
    COMNAV_QUALITY = UTC_SECOND + 1,
    COMNAV_HEADING_QUALITY,
    COMNAV_OWN_ROLE
};

/* The quality indicator of NMEA's GGA, which ComNav uses in its own logs. */
extern const value_string comnav_qualities[];

/* For .describe: works out the fix from COMNAV_QUALITY, and drops a heading whose COMNAV_HEADING_QUALITY is 0. */
void comnav_describe_quality(layout_walk *walk, nav_message *message);

#endif
