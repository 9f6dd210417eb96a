/* What each device has said of its model, serial number and firmware.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NAV_IDENTITY_H
#define NAVSHARK_NAV_IDENTITY_H

#include "plugins/nav/report.h"

/* What this frame states, which is also remembered. The strings last as long as the packet. */
nav_identity identity_read(stream_frame *frame, const nav_message *message);

/* What the sender had stated up to and including this frame. */
nav_identity identity_so_far(stream_frame *frame);

#endif
