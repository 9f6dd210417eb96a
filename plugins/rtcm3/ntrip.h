/* Dissects NTRIP's request and reply.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_RTCM3_NTRIP_H
#define NAVSHARK_RTCM3_NTRIP_H

#include "epan-ext/stream/frame.h"

void ntrip_register(int protocol_id);
void ntrip_dissect(stream_frame *frame);

#endif
