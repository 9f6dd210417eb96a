/* Dates a group from its Time 1 and the week of the sender's last group 3.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_APPLANIX_FRAME_CLOCK_H
#define NAVSHARK_APPLANIX_FRAME_CLOCK_H

#include "epan-ext/framing/recogniser.h"

/* The time tag of a whole group that is not damaged. False, and `time` untouched, if it has none. */
bool applanix_group_time(const uint8_t *bytes, size_t size, clock_memory *memory, device_time *time);

/* Group 111 is sent minutes after its time tag. */
bool applanix_is_delayed_group(unsigned id);

#endif
