/* Registers layout tables and walks them over a frame's bytes, bits or text.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_LAYOUT_H
#define NAVSHARK_LAYOUT_H

#include "epan-ext/layout/rows.h"
#include "epan-ext/stream/frame.h"

/* Registration */

typedef struct layout_protocol layout_protocol;

/* Registers what all of a protocol's layouts share: the fields PROTOCOL.reserved, .invalid and .undecoded, and the
 * expert items .short_body, .long_body and .bad_count. */
layout_protocol *layout_register_protocol(int protocol_id);

/* The same, and for the text walker .unknown_word, .missing_field, .extra_field and .bad_value. */
layout_protocol *layout_register_text_protocol(int protocol_id);

/* Registers a table's fields as PREFIX.NAME, where the prefix is like "novatel.bestpos". A table can be registered
 * under many prefixes, and rows of one name, type and unit are one field to the user. */
const layout *layout_register(layout_protocol *protocol, const char *prefix, const layout_row *rows);

/* The binary size in bytes with every optional row, no repetition of those whose number varies, nothing for CUSTOM
 * rows, and only the first of the neighbouring .when rows that share a name. */
size_t layout_size(const layout_row *rows);

/* Holds a table to the size that its manual states. A mismatch is a bug, which is reported on standard error when
 * the plugin loads, and fails the tests. */
void layout_expect_size(const char *name, const layout_row *rows, size_t size);

/* Walking */

/* Roles below LAYOUT_OWN_ROLE belong to plugins/nav. The rest are each table's to use. */
#define LAYOUT_OWN_ROLE 32
#define LAYOUT_ROLE_COUNT 64

struct layout_value {
    double number;    /* as the field shows it */
    uint64_t raw;     /* the bits as sent */
    const char *text; /* of a string; lasts as long as the packet */
    nstime_t time;    /* of a DERIVED_TIME */
    proto_item *item; /* NULL with no tree */
    int offset;       /* in the frame */
    int length;
};

typedef struct {
    uint32_t offset; /* in the frame */
    uint32_t length;
} layout_token;

typedef enum {
    LAYOUT_BINARY,   /* little-endian; rows narrower than a byte fill it from its least significant bit */
    LAYOUT_MSB_BITS, /* big-endian, from the most significant bit, as in RTCM */
    LAYOUT_TEXT
} layout_encoding;

struct layout_walk {
    stream_frame *frame;
    proto_tree *tree; /* where the next row goes */
    layout_encoding encoding;
    const uint8_t *bytes; /* the frame's, except inside a text_packed group */
    const layout_token *tokens;
    size_t position; /* in bits from bytes[0], or in tokens */
    size_t end;
    size_t count; /* the last count row's value */
    size_t index; /* within the innermost repetition, from 0 */
    /* The caller may set these between the start and layout_run(). */
    void *context;    /* for the table's functions */
    bool invalid;     /* show every row as invalid */
    bool decimal_hex; /* hex rows of up to 8 bits are written in decimal */
    /* The body ended early or made no sense. That has been reported, and no further row is decoded. */
    bool stopped;
    /* The rest is the walker's own. */
    layout_protocol *protocol;
    struct layout_subtree *subtree;
    const layout_row *counted_row; /* being repeated by a count from the wire */
    size_t counted_times;
    bool summarised_number;
    int packed_offset; /* of the token that a text_packed group is read from, or 0 */
    int last_offset;
    int last_length;
    uint64_t roles_present;
    layout_value roles[LAYOUT_ROLE_COUNT];
};

/* Each starts a walk over part of the frame. Offsets count from the frame's first byte. */
void layout_start_binary(layout_walk *walk, stream_frame *frame, proto_tree *tree, size_t offset, size_t length);
void layout_start_bits(layout_walk *walk, stream_frame *frame, proto_tree *tree, size_t offset, size_t length);
void layout_start_text(layout_walk *walk, stream_frame *frame, proto_tree *tree, const layout_token *tokens,
                       size_t count);

/* Splits text into tokens that last as long as the packet. Each of `delimiters` ends a token, even an empty one.
 * With `loose`, white space does too and there are no empty tokens. Double quotes hold a token together and are
 * left out of it. No text gives no token. */
size_t layout_tokenise(const stream_frame *frame, size_t offset, size_t length, const char *delimiters, bool loose,
                       const layout_token **tokens);

/* Decodes a table's rows. A walk can run several tables, one after the other. */
void layout_run(layout_walk *walk, const layout *table);

/* Shows what is left: spare bits as reserved, and bytes or tokens as undecoded, with an expert item. */
void layout_finish(layout_walk *walk);

/* For a body with no known layout, and for bytes outside any table. These raise nothing. */
void layout_add_undecoded(const layout_protocol *protocol, stream_frame *frame, proto_tree *tree, size_t offset,
                          size_t length);
void layout_add_reserved(const layout_protocol *protocol, stream_frame *frame, proto_tree *tree, size_t offset,
                         size_t length);

/* The latest value with this role, or NULL if there was none or it was invalid. */
static inline const layout_value *layout_get(const layout_walk *walk, unsigned role)
{
    return (walk->roles_present >> role & 1) ? &walk->roles[role] : NULL;
}

static inline double layout_number(const layout_walk *walk, unsigned role, double otherwise)
{
    return (walk->roles_present >> role & 1) ? walk->roles[role].number : otherwise;
}

/* For when a later field says that an earlier one is of no use. */
static inline void layout_forget(layout_walk *walk, unsigned role)
{
    walk->roles_present &= ~((uint64_t)1 << role);
}

/* For a table's functions */

/* Whole bytes left in a binary walk, or tokens in a text walk. */
size_t layout_remaining(const layout_walk *walk);

/* The byte `distance` bytes on from a binary walk's position, or -1 outside the body. */
int layout_peek(const layout_walk *walk, ptrdiff_t distance);

/* Decodes one row of a CUSTOM's table at the walk's position. */
void layout_step(layout_walk *walk, const layout *table, size_t row);

/* Shows one row with a final value and a place that the caller supplies. A NAN shows as invalid. */
proto_item *layout_put(layout_walk *walk, const layout *table, size_t row, const layout_value *value);

typedef struct layout_subtree {
    const layout *rows; /* the group's own table */
    proto_item *item;
    proto_tree *outer_tree;
    struct layout_subtree *outer;
    unsigned summary_parts;
} layout_subtree;

/* Opens a GROUP row's subtree over the given bytes without decoding it; rows go there until it is closed. */
void layout_open(layout_walk *walk, const layout *table, size_t row, int offset, int length, layout_subtree *subtree);
void layout_close(layout_walk *walk, const layout_subtree *subtree);

/* Reports a count or a mask that promises more than the body holds, and stops the walk. */
void layout_report_bad_count(layout_walk *walk, const char *what, size_t count);

#endif
