/* A quick look for an intact frame in bytes that most likely hold none.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_SCOUT_H
#define NAVSHARK_SCOUT_H

#include "epan-ext/framing/framer.h"

/* True if the framer would find no intact frame in the buffer, which costs a fraction of running it. `pending` is
 * then the first byte at which one could still start. False also where telling would take too much work. */
bool scout_rules_out_frames(const framer_buffer *buffer, size_t *pending);

#endif
