/* Finds NMEA sentences and TSS1 lines in a byte stream, and takes a sentence apart.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NMEA_FRAME_H
#define NAVSHARK_NMEA_FRAME_H

#include "epan-ext/framing/recogniser.h"

/* The standard allows 82 characters, which receivers exceed as a matter of course. */
#define NMEA_LARGEST_SENTENCE 1024
#define NMEA_LONGEST_ADDRESS 24
#define NMEA_TALKER_LENGTH 2

enum {
    NMEA_FORM_SENTENCE,
    NMEA_FORM_TSS1
};

extern const frame_recogniser nmea_recogniser;

/* Offsets count from the dollar sign. */
typedef struct {
    char talker[NMEA_TALKER_LENGTH + 1]; /* empty in a proprietary sentence */
    char type[NMEA_LONGEST_ADDRESS + 1]; /* "GGA", "PASHR"; "PTNLGGK" for $PTNL,GGK */
    size_t address_end;                  /* a comma here starts the fields */
    size_t fields_end;                   /* an asterisk here starts the checksum */
    size_t text_end;                     /* the line end starts here */
} nmea_parts;

/* The length of a whole sentence or TSS1 line without its line end. */
size_t nmea_text_length(const uint8_t *bytes, size_t size);

/* `bytes` is a whole sentence as the recogniser gave it. */
void nmea_split(const uint8_t *bytes, size_t size, nmea_parts *parts);

uint8_t nmea_checksum(const uint8_t *bytes, size_t length);

#endif
