/* The NovAtel protocol, with ComNav's dialect of it.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NOVATEL_H
#define NAVSHARK_NOVATEL_H

#include "plugins/novatel/message.h"

void novatel_register(void);

/* Tells of a frame that only one vendor sends, such as ComNav's "OK!". Call it in every pass. */
void novatel_note_dialect(stream_frame *frame, novatel_dialect dialect);

#endif
