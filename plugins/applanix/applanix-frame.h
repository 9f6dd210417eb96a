/* Finds, verifies and dates Applanix frames, with no Wireshark in it.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_APPLANIX_FRAME_H
#define NAVSHARK_APPLANIX_FRAME_H

#include "epan-ext/framing/recogniser.h"

typedef enum {
    APPLANIX_GROUP,
    APPLANIX_MESSAGE,
    APPLANIX_GROUP_WITHOUT_FOOTER
} applanix_form;

enum {
    APPLANIX_ID_OFFSET = 4,
    APPLANIX_PREFIX_SIZE = 8, /* delimiter, ID and byte count: what the byte count leaves out */
    APPLANIX_MESSAGE_HEADER_SIZE = 10,
    APPLANIX_GROUP_HEADER_SIZE = 34,
    APPLANIX_FOOTER_SIZE = 4, /* checksum and delimiter */
    APPLANIX_LARGEST_PAD = 3,
    APPLANIX_CHANNEL_SIZE = 20 /* of one satellite in the GNSS status groups */
};

extern const frame_recogniser applanix_recogniser;

/* These two take a whole frame that has room for its footer. */
uint16_t applanix_expected_checksum(const uint8_t *bytes, size_t size);
bool applanix_has_end_delimiter(const uint8_t *bytes, size_t size);

/* Is this a group that carries a piece of a raw stream, with an inner length that agrees with its byte count?
 * The frame's beginning is enough. */
bool applanix_carries_stream(const uint8_t *bytes, size_t size);

#endif
