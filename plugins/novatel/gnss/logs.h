/* The lists of GNSS logs, one for each file of tables.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NOVATEL_GNSS_LOGS_H
#define NAVSHARK_NOVATEL_GNSS_LOGS_H

#include "plugins/novatel/gnss/gnss.h"

extern const novatel_message novatel_solution_logs[];
extern const novatel_message novatel_timing_logs[];
extern const novatel_message novatel_tracking_logs[];
extern const novatel_message novatel_sky_logs[];
extern const novatel_message novatel_serial_port_logs[];
extern const novatel_message novatel_ephemeris_logs[];

/* clang-format off */
#define GLONASS_FREQUENCY(...) \
    { .kind = ROW_UNSIGNED, .name = "glonass_frequency", .label = "GLONASS frequency channel + 7", .bits = __VA_ARGS__ }
/* clang-format on */

/* Why an observation or a satellite is not in the solution. */
extern const value_string novatel_observation_statuses[];

#endif
