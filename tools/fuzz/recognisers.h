/* Holds the recognisers to the contract in recogniser.h.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_FUZZ_RECOGNISERS_H
#define NAVSHARK_FUZZ_RECOGNISERS_H

#include "epan-ext/framing/recogniser.h"

/* A copy with nothing readable around it, to be freed. */
uint8_t *guarded_copy(const uint8_t *bytes, size_t size);

/* Tries the input at many lengths, and an intact frame under other flags. */
void check_verdicts(const frame_recogniser *recogniser, frame_input input);

void check_clock(const frame_recogniser *recogniser, const uint8_t *bytes, size_t size, int form, clock_memory *memory);

#endif
