/* Times and dates in sentences, and the UTC that a stream of them keeps.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NMEA_FRAME_CLOCK_H
#define NAVSHARK_NMEA_FRAME_CLOCK_H

#include "epan-ext/framing/recogniser.h"

typedef struct {
    int year;
    int month;
    int day;
} nmea_date;

/* hhmmss with any number of decimals, as seconds since midnight. */
bool nmea_parse_time(const uint8_t *text, size_t length, double *seconds);

/* `pattern` is like "ddmmyy" or "dd,mm,yyyy". Years of two digits run from 1980 to 2079. */
bool nmea_parse_date(const uint8_t *text, size_t length, const char *pattern, nmea_date *date);

bool nmea_read_time(const uint8_t *bytes, size_t size, int form, clock_memory *memory, device_time *time);

#endif
