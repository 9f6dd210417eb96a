/* Tells NTRIP's request and reply from ordinary HTTP.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_RTCM3_FRAME_NTRIP_H
#define NAVSHARK_RTCM3_FRAME_NTRIP_H

#include "epan-ext/framing/recogniser.h"

#define NTRIP_FIRST_BYTES "GSIE"
#define NTRIP_LARGEST_REQUEST 1024

frame_match ntrip_recognise(const frame_input *input);

/* If the line is a User-Agent or Source-Agent header, the length of that name with its colon; else 0. */
size_t ntrip_agent_name_length(const uint8_t *line, size_t length);

#endif
