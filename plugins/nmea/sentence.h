/* How a sentence is described, and the rows that many sentences share.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NMEA_SENTENCE_H
#define NAVSHARK_NMEA_SENTENCE_H

#include "plugins/nav/nav.h"

enum {
    NMEA_QUALITY = LAYOUT_OWN_ROLE, /* a number */
    NMEA_STATUS,                    /* a letter */
    NMEA_MODE,                      /* a letter */
    NMEA_OWN_ROLE
};

typedef struct {
    const char *type; /* in lower case it also names the fields: nmea.gga.latitude */
    const layout_row *rows;
    nav_cadence cadence;
    nav_height_reference height_reference;
    /* Optional: sets the fix, the status, and whether there is a solution at all. */
    void (*judge)(const layout_walk *walk, nav_message *message);
} nmea_sentence;

/* Each list ends with a NULL type. */
extern const nmea_sentence nmea_standard_sentences[];
extern const nmea_sentence nmea_comnav_sentences[];
extern const nmea_sentence nmea_monitoring_sentences[];
extern const nmea_sentence nmea_trimble_sentences[];
extern const nmea_sentence nmea_motion_sentences[];

/* Its fields stand in fixed columns, and it has no address. */
extern const nmea_sentence nmea_tss1;

/* GGA's scale of quality, which other sentences borrow. */
extern const value_string nmea_qualities[];
void nmea_judge_quality(const layout_walk *walk, nav_message *message);

/* For a sentence whose quality is that of an attitude, and so says nothing of the position's fix. */
void nmea_judge_attitude(const layout_walk *walk, nav_message *message);

/* The fix at the index that NMEA_QUALITY gives. Quality 0 is no solution on every scale. */
void nmea_judge_by_table(const layout_walk *walk, nav_message *message, const nav_fix *fixes, size_t count);

/* Whether the field at this index, from 0, is exactly `text`. */
bool nmea_field_is(const layout_walk *walk, size_t index, const char *text);

/* The first letter of a string with this role, or 0. */
char nmea_letter(const layout_walk *walk, unsigned role);

/* Adds to a letter's label its meaning from `meanings`, whose values are letters. */
void nmea_explain_letter(const layout_value *value, const value_string *meanings);

/* Reads a number and the field after it, which must be `unit` or empty. */
bool nmea_parse_with_unit(const uint8_t *text, size_t length, const char *unit, double *number);

/* Reads a number and the field after it, which must be one of `signs`: the positive letter, then the negative. */
bool nmea_parse_with_sign(const uint8_t *text, size_t length, const char signs[2], double *number);

typedef bool nmea_parser(const layout_walk *walk, const uint8_t *text, size_t length, layout_value *value);
nmea_parser nmea_parse_time_of_day, nmea_parse_latitude, nmea_parse_longitude, nmea_parse_metres, nmea_parse_true;
nmea_parser nmea_parse_count, nmea_parse_ddmmyy, nmea_parse_mmddyy, nmea_parse_yyyymmdd;

/* For .then. Bare degrees in the Info column would read as a position. */
typedef void nmea_summariser(layout_walk *walk, const layout_value *value);
nmea_summariser nmea_summarise_heading, nmea_summarise_track, nmea_summarise_pitch, nmea_summarise_roll;

extern const layout_unit nmea_clock_seconds;
extern const layout_unit nmea_millimetres;

/* Text has no widths, so these choose only the field's type. */
/* clang-format off */
#define NUMBER(...) F64(__VA_ARGS__)
#define INTEGER(...) U32(__VA_ARGS__, .parse = nmea_parse_count)
#define WORD(...) STRING(0, __VA_ARGS__)
/* A number with its unit or direction in the next field: (parser, name, label, options) */
#define PAIR(parser, ...) F64(__VA_ARGS__, .tokens = 2, .parse = (parser))

#define CLOCK(...) F64(__VA_ARGS__, .unit = &nmea_clock_seconds, .parse = nmea_parse_time_of_day)
#define TIME_OF_DAY CLOCK("time_of_day", "UTC time", .about = "Seconds since midnight")
#define DATE(parser) WORD("date", "UTC date", .about = "As year-month-day", .parse = (parser))
#define LATITUDE(...) PAIR(nmea_parse_latitude, "latitude", "Latitude", DEGREES, .about = "North is positive", __VA_ARGS__)
#define LONGITUDE(...) PAIR(nmea_parse_longitude, "longitude", "Longitude", DEGREES, .about = "East is positive", __VA_ARGS__)
#define QUALITY(names) ENUM32("quality", "Quality", names, .role = NMEA_QUALITY, SUMMARY)
#define SATELLITES_USED INTEGER("satellites_used", "Satellites used")
#define DIFFERENTIAL_AGE NUMBER("differential_age", "Differential age", SECONDS)
#define STATION WORD("station", "Base station", .about = "Text, since receivers name correction services by letters")
/* clang-format on */

#endif
