/* Dates a group from its Time 1 and the week of the sender's last group 3.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_APPLANIX_FRAME_CLOCK_H
#define NAVSHARK_APPLANIX_FRAME_CLOCK_H

#include "epan-ext/framing/recogniser.h"

/* The recogniser's read_time(). A delayed group sets `time` too, though it is no time of sending. */
bool applanix_read_time(const uint8_t *bytes, size_t size, int form, clock_memory *memory, device_time *time);

#endif
