/* Finds RTCM 3 frames and NTRIP's opening exchange in a byte stream.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_RTCM3_FRAME_H
#define NAVSHARK_RTCM3_FRAME_H

#include "epan-ext/framing/recogniser.h"

#define RTCM3_HEADER_SIZE 3
#define RTCM3_CRC_SIZE 3

enum {
    RTCM3_FORM_MESSAGE,
    RTCM3_FORM_NTRIP_REQUEST,
    RTCM3_FORM_NTRIP_REPLY,
    RTCM3_FORM_NTRIP_REFUSAL
};

extern const frame_recogniser rtcm3_recogniser;

uint32_t rtcm3_crc24q(const uint8_t *bytes, size_t length);

#endif
