/* A quick look for an intact frame in bytes that most likely hold none.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_SCOUT_H
#define NAVSHARK_SCOUT_H

#include "epan-ext/framing/framer.h"

/* True if no intact frame starts at the buffer's first byte or in its last `window` bytes, which costs a fraction of
 * running the framer. `pending` is then the first of those bytes at which one could still start. False also where
 * telling would take too much work. */
bool scout_rules_out_frames(const framer_buffer *buffer, size_t window, size_t *pending);

#endif
