/* Makes bytes that start like a frame into an intact one, so that fuzzing gets past the checksums.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_FUZZ_REPAIR_H
#define NAVSHARK_FUZZ_REPAIR_H

#include "tools/fuzz/script.h"

/* Sets the stated length to the step's size, and overwrites the last bytes with the checksum and the end. */
void repair_frame(script_step *step);

/* Puts the step's bytes inside a frame of one of the kinds that hold other frames, if there is room. */
void nest_frame(script_step *step, unsigned kind);

void write_le(uint8_t *bytes, uint64_t value, size_t size);

#endif
