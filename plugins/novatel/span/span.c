/* Registers the SPAN tables.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/span/span.h"

#include "plugins/novatel/span/imu.h"
#include "plugins/novatel/span/tables.h"

void novatel_span_register(layout_protocol *protocol, module_t *preferences)
{
    static const novatel_message *const topics[] = {
        span_solution_messages,     span_filter_messages,   span_imu_messages,
        span_installation_messages, span_event_messages,    span_wheel_messages,
        span_heave_messages,        span_relative_messages, span_port_messages,
    };

    span_register_imu(preferences);
    for (size_t i = 0; i < G_N_ELEMENTS(topics); i++) {
        novatel_add_messages(protocol, "novatel", DIALECT_NOVATEL, topics[i]);
    }
}
