/* Finds what a ComNav board sends outside NovAtel's framing: AGRIC, and the replies to commands.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_COMNAV_FRAME_H
#define NAVSHARK_COMNAV_FRAME_H

#include "epan-ext/framing/recogniser.h"

/* The values of frame_match.form */
enum {
    COMNAV_AGRIC_BINARY,
    COMNAV_AGRIC_ASCII,
    COMNAV_OK,         /* "OK!" */
    COMNAV_ACCEPTANCE, /* "Command accepted! Port: COM1.", the line after it */
    COMNAV_ERROR,      /* "Error! Invalid key word!" */
    COMNAV_PROJECTION  /* "PJK Parameter: A:6378137.000, ..." */
};

#define COMNAV_LARGEST_FRAME 1024
#define AGRIC_HEADER_SIZE 24
#define AGRIC_CRC_SIZE 4
#define AGRIC_CRC_DIGITS 8

#define COMNAV_ACCEPTANCE_START "Command accepted!"
#define COMNAV_ERROR_START "Error!"
#define COMNAV_PROJECTION_START "PJK Parameter:"

extern const frame_recogniser comnav_recogniser;

/* The length of the printable characters that `bytes` starts with, up to any `stop`. */
size_t comnav_printable_length(const uint8_t *bytes, size_t size, uint8_t stop);

/* The CRC that a whole AGRIC frame of either form should have, and where it has it. */
uint32_t comnav_agric_crc(const uint8_t *bytes, size_t size, int form, size_t *offset);

#endif
