/* Starts libwireshark with the dissectors linked in.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_FUZZ_SESSION_H
#define NAVSHARK_FUZZ_SESSION_H

#include "epan-ext/compat.h"

/* Of Wireshark's own protocols only those that carry ours stay enabled. */
void start_wireshark(void);

/* Is this one of our protocols, or a field of one? */
bool is_our_field(const header_field_info *field);

#endif
