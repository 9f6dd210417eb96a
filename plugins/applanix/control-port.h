/* Links a controller's requests to their Acknowledge messages.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_APPLANIX_CONTROL_PORT_H
#define NAVSHARK_APPLANIX_CONTROL_PORT_H

#include "epan-ext/stream/frame.h"

void applanix_register_control_port(int protocol_id);

/* Call for every message, once it has its name. True if it is a request. */
bool applanix_link_message(stream_frame *frame, unsigned id);

#endif
