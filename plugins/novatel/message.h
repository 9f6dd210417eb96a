/* How a NovAtel log or command is defined, for NovAtel's own tables and for its dialects.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NOVATEL_MESSAGE_H
#define NAVSHARK_NOVATEL_MESSAGE_H

#include "plugins/nav/nav.h"

/* The values of novatel.dialect. */
typedef enum {
    DIALECT_NOVATEL,
    DIALECT_COMNAV
} novatel_dialect;

typedef enum {
    ENCODING_BINARY,
    ENCODING_ASCII,
    ENCODING_ABBREVIATED
} novatel_encoding;

typedef struct novatel_message {
    uint16_t id;      /* 0 if it has no binary form */
    const char *name; /* "BESTPOS"; its fields are PROTOCOL.bestpos.FIELD */
    const char *title;
    const layout_row *rows;
    /* The binary body's size as the manual gives it, with no repeated part; 0 only if it has no fixed part.
     * layout_size() must agree. */
    uint16_t size;
    nav_cadence cadence; /* NAV_UNTIMED for a command */
    bool stale_time;     /* the header's time is that of older data, as in an ephemeris */
    /* Its position is not the vehicle's present one (MATCHEDPOS, MARKPOS, REFSTATION): nav gets no values or fix. */
    bool off_track;
    nav_height_reference height_reference;
    /* Optional: of several messages with one ID, a binary body takes the first that it matches. */
    bool (*matches)(const uint8_t *body, size_t size);
    /* Optional: called after the body's rows, to add to or correct what their roles say. */
    void (*describe)(layout_walk *walk, nav_message *message);
} novatel_message;

/* The context of every walk over a body. */
typedef struct {
    const novatel_message *message;
    novatel_dialect dialect;
    novatel_encoding encoding;
    bool oem7;        /* by the version bits of the sender's latest receiver status */
    size_t body_size; /* bytes, or tokens in text */
} novatel_body;

static inline const novatel_body *novatel_body_of(const layout_walk *walk)
{
    return walk->context;
}

/* For .when */
bool is_novatel(const layout_walk *walk);
bool is_comnav(const layout_walk *walk);
bool is_oem7(const layout_walk *walk);
bool is_before_oem7(const layout_walk *walk);

/* Roles from which the dissector itself works out the fix, the status and whether there is a solution. */
enum {
    NOVATEL_SOLUTION_STATUS = LAYOUT_OWN_ROLE,
    NOVATEL_POSITION_TYPE,
    NOVATEL_INS_STATUS,
    NOVATEL_BODY_WEEK, /* a time in the body, which is more exact than the header's */
    NOVATEL_BODY_SECONDS,
    NOVATEL_OWN_ROLE
};

/* Registers a list that ends with a NULL name. Its fields go under `protocol`, whose filter name is `prefix`.
 * A message of DIALECT_COMNAV takes precedence in that dialect. Otherwise it is used only for a typed command that
 * comes before the dialect shows, and for which NovAtel has no table. */
void novatel_add_messages(layout_protocol *protocol, const char *prefix, novatel_dialect dialect,
                          const novatel_message *messages);

/* Registers logs that come in other frames, so that a request for one is understood. The list ends with NULL. */
void novatel_add_names(novatel_dialect dialect, const char *const *names);

#endif
