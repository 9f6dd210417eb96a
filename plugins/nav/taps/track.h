/* The track: one point for each position that a device sent.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NAV_TRACK_H
#define NAVSHARK_NAV_TRACK_H

#include <stdio.h>

#include "plugins/nav/report.h"

typedef enum {
    TRACK_FRAME,
    TRACK_TIME,
    TRACK_WEEK,
    TRACK_TIME_OF_WEEK,
    TRACK_FIX,
    TRACK_QUANTITIES, /* each of the solution's, in its order */
    TRACK_LATITUDE = TRACK_QUANTITIES + SOLUTION_LATITUDE,
    TRACK_LONGITUDE = TRACK_QUANTITIES + SOLUTION_LONGITUDE,
    TRACK_HEIGHT = TRACK_QUANTITIES + SOLUTION_HEIGHT,
    TRACK_HEIGHT_REFERENCE = TRACK_QUANTITIES + SOLUTION_QUANTITIES,
    TRACK_STATUS,
    TRACK_SENDER,
    TRACK_PROTOCOL,
    TRACK_MESSAGE,
    TRACK_MODEL,
    TRACK_SERIAL_NUMBER,
    TRACK_COLUMN_COUNT
} track_column;

extern const char *const track_column_names[TRACK_COLUMN_COUNT];

typedef struct {
    const nav_report *report;
    const char *values[TRACK_COLUMN_COUNT]; /* NULL where unknown */
    bool is_number[TRACK_COLUMN_COUNT];
    bool is_first;
} track_point;

typedef struct {
    const char *command;   /* for -z */
    const char *extension; /* with its dot */
    void (*write_head)(FILE *file);
    void (*write_point)(FILE *file, const track_point *point);
    const char *tail;
} track_format;

#define TRACK_FORMAT_COUNT 3
extern const track_format track_formats[TRACK_FORMAT_COUNT];

typedef struct {
    const track_format *format;
    FILE *file;
    char *only_kind; /* or NULL for every kind of message; freed by track_end() */
    uint64_t points;
} track_writer;

/* Takes any report, and writes those that have a position. */
void track_add(track_writer *writer, const packet_info *pinfo, const nav_report *report);
void track_end(track_writer *writer);

void track_menu_register(void);

#endif
