/* Registers the GNSS logs.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/gnss/logs.h"

void novatel_state_no_fix(layout_walk *walk _U_, nav_message *message)
{
    message->fix = NAV_FIX_UNSTATED;
}

void novatel_summarise_count(layout_walk *walk, const layout_value *count, const char *noun)
{
    if (walk->frame->wants_summary) {
        frame_summarisef(walk->frame, "%.0f %s%s", count->number, noun, count->number == 1 ? "" : "s");
    }
}

void novatel_summarise_satellites(layout_walk *walk, const layout_value *count)
{
    novatel_summarise_count(walk, count, "satellite");
}

void novatel_gnss_register(layout_protocol *protocol)
{
    const novatel_message *const lists[] = {
        novatel_solution_logs, novatel_timing_logs,    novatel_tracking_logs,
        novatel_sky_logs,      novatel_ephemeris_logs, novatel_serial_port_logs,
    };
    for (size_t i = 0; i < G_N_ELEMENTS(lists); i++) {
        novatel_add_messages(protocol, "novatel", DIALECT_NOVATEL, lists[i]);
    }
}
