/* Enums and rows that many NovAtel and ComNav messages share.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NOVATEL_COMMON_H
#define NAVSHARK_NOVATEL_COMMON_H

#include "plugins/novatel/message.h"

extern const value_string novatel_solution_statuses[];
extern const value_string novatel_position_types[];
extern const value_string comnav_position_types[];
extern const value_string novatel_ins_statuses[];
extern const value_string novatel_datums[];
extern const value_string novatel_time_statuses[];
extern const value_string novatel_satellite_systems[]; /* as in BESTSATS; the channel tracking status has its own */
extern const value_string novatel_ports[];             /* with virtual ports, as in headers and LOG: COM1 is 32 */
extern const value_string novatel_physical_ports[];    /* as in PORTSTATS and INTERFACEMODE: COM1 is 1 */

/* (name, label, options). Give .role = NOVATEL_SOLUTION_STATUS, NOVATEL_POSITION_TYPE or NOVATEL_INS_STATUS to those
 * that qualify the message's position, velocity or attitude. */
/* clang-format off */
#define SOLUTION_STATUS(...) ROW(ROW_UNSIGNED, 32, __VA_ARGS__, .names = novatel_solution_statuses)
#define INS_STATUS(...) ROW(ROW_UNSIGNED, 32, __VA_ARGS__, .names = novatel_ins_statuses)
#define POSITION_TYPE(...)                                                                   \
    ROW(ROW_UNSIGNED, 32, __VA_ARGS__, .names = novatel_position_types, .when = is_novatel), \
    ROW(ROW_UNSIGNED, 32, __VA_ARGS__, .names = comnav_position_types, .when = is_comnav)
/* clang-format on */

/* The 72 bytes of BESTPOS, with their roles. A log whose position is not the vehicle's present one sets .off_track. */
extern const layout_row novatel_position_rows[];

/* Its pieces, for INCLUDE. */
extern const layout_row novatel_satellite_count_rows[]; /* 4 bytes: tracked, used, with L1, with several frequencies */
extern const layout_row novatel_status_and_signal_rows[]; /* 3 bytes: the extended status and both signal masks */
extern const layout_row novatel_extended_status_rows[];   /* the first of those three alone */
extern const layout_row novatel_signal_rows[];            /* and the other two */

#endif
