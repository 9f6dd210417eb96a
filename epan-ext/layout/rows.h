/* The language of layout tables: one row per field, from which come its registration and its decoding.
 *
 *     static const layout_row position[] = {
 *         ENUM32("position_type", "Position type", position_types, SUMMARY),
 *         F64("latitude", "Latitude", DEGREES, .role = NAV_LATITUDE),
 *         U16("age", "Age", SECONDS, .divisor = 100, .invalid = INVALID_ALL_ONES),
 *         COUNT32("satellite_count", "Satellites"),
 *         GROUP("satellite", "Satellite", satellite_rows, COUNTED),
 *         END,
 *     };
 *
 * Offsets follow from the order. Any member of layout_row can be given as an option after the label.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_ROWS_H
#define NAVSHARK_ROWS_H

#include "epan-ext/compat.h"
#include "epan-ext/layout/units.h"

typedef struct layout layout;
typedef struct layout_walk layout_walk;
typedef struct layout_value layout_value;

typedef enum {
    ROW_END,
    ROW_UNSIGNED,
    ROW_SIGNED,
    ROW_SIGN_MAGNITUDE,
    ROW_FLOAT,
    ROW_BOOLEAN,
    ROW_STRING,
    ROW_BYTES,
    ROW_IPV4,
    ROW_TIME,
    ROW_RESERVED,
    ROW_UNDECODED,
    ROW_GROUP,
    ROW_CUSTOM,
    ROW_OPTIONAL
} row_kind;

/* Raw values that mean "not available"; they can be combined. A NaN always does, and so does an infinity. */
enum {
    INVALID_ALL_ONES = 1,
    INVALID_ZERO = 2,
    INVALID_MINIMUM = 4, /* the top bit alone: 0x8000 */
    INVALID_MAXIMUM = 8, /* all but the top bit: 0x7FFF */
    INVALID_TOP_BIT = 16 /* any value with it set, so any negative one */
};

typedef enum {
    REPEAT_ONCE,
    REPEAT_COUNTED,
    REPEAT_TO_END
} row_repeat;

typedef struct layout_row {
    row_kind kind;
    const char *name;  /* after the layout's prefix and a dot; may hold dots */
    const char *label; /* in the tree */
    const char *about; /* the description, where the label leaves something to say: axes, signs, doubts */

    /* On the wire */
    uint32_t bits;
    uint8_t shift;                              /* of a part of a word, from its least significant bit */
    size_t (*size_of)(const layout_walk *walk); /* bytes of a string, bytes or reserved row whose size varies */
    bool (*when)(const layout_walk *walk);      /* the row is there only if this holds; alternatives may share a name */
    const struct layout_row *rows;              /* of a group, or the parts of a word */
    bool flat; /* their names leave this row's own out: PREFIX.FIELD, not PREFIX.NAME.FIELD */
    row_repeat repeat;
    uint32_t times;
    size_t (*times_of)(const layout_walk *walk);
    bool counts; /* gives the count for later COUNTED rows and counted_size() */

    /* Its value. With a unit, a divisor, an offset or convert() the field is a double: raw / divisor + offset. */
    const layout_unit *unit;
    double divisor;
    double offset;
    double (*convert)(const layout_walk *walk, double value); /* applied last; NAN makes it invalid */
    bool integer;                                             /* stays an integer in spite of offset or convert() */
    const value_string *names;                                /* an enum; in text, its words in any letter case */
    const true_false_string *meanings;                        /* of a flag, instead of True and False */
    bool active_low;                                          /* a flag that is true when its bit is 0 */
    bool hex;                                                 /* shown in hexadecimal, and so written in text */
    unsigned invalid;
    uint64_t valid_below;                   /* if not 0, raw values from here on are invalid */
    bool (*valid)(const layout_walk *walk); /* else the row, or all of a group, is invalid; asked before reading it */
    bool generated;                         /* takes no bytes and no token: derive() or layout_put() gives the value */
    /* Sets value->number (or text, or time). False leaves the field out, and a NAN shows it as invalid. */
    bool (*derive)(const layout_walk *walk, layout_value *value);

    /* In text, where a token holds the raw value unless one of these says otherwise. An empty token is absent. */
    bool text_scaled;  /* it holds the final value: seconds, where the binary form has milliseconds */
    bool text_decimal; /* a hex row is written in decimal */
    bool text_packed;  /* a group is one token, its binary form in hexadecimal */
    uint8_t tokens;    /* the row takes this many, not one; parse() gets them with their separators */
    /* Sets value->number (or text, or time) to what the token holds. False: it is no such value, though an enum
     * then tries its names and numbers. */
    bool (*parse)(const layout_walk *walk, const uint8_t *text, size_t length, layout_value *value);

    /* Afterwards */
    uint8_t role;        /* keeps the value for layout_get() */
    bool summary;        /* the value joins the label of the enclosing GROUP, or else the frame's summary */
    expert_field *alarm; /* raised with the row's label if the value is valid and not 0, in a trusted frame */
    /* Called for a valid value, with or without a tree. For a group, after its rows, with value->item its subtree. */
    void (*then)(layout_walk *walk, const layout_value *value);
    void (*custom)(layout_walk *walk, const layout *rows);
} layout_row;

/* clang-format off */
#define ROW(row_kind, width, ...) { .kind = (row_kind), .bits = (width), .name = __VA_ARGS__ }
#define ROW_WITH(row_kind, width, row_name, row_label, ...) \
    { .kind = (row_kind), .bits = (width), .name = (row_name), .label = (row_label), __VA_ARGS__ }

/* Numbers: (name, label, options). Any width from 1 to 64 bits will do, in either bit order. */
#define UBITS(width, ...) ROW(ROW_UNSIGNED, width, __VA_ARGS__)
#define SBITS(width, ...) ROW(ROW_SIGNED, width, __VA_ARGS__)
#define SIGN_MAGNITUDE(width, ...) ROW(ROW_SIGN_MAGNITUDE, width, __VA_ARGS__)
#define BOOLEAN(width, ...) ROW(ROW_BOOLEAN, width, __VA_ARGS__) /* in text: TRUE, FALSE or a number */
#define U8(...) UBITS(8, __VA_ARGS__)
#define U16(...) UBITS(16, __VA_ARGS__)
#define U24(...) UBITS(24, __VA_ARGS__)
#define U32(...) UBITS(32, __VA_ARGS__)
#define U64(...) UBITS(64, __VA_ARGS__)
#define S8(...) SBITS(8, __VA_ARGS__)
#define S16(...) SBITS(16, __VA_ARGS__)
#define S24(...) SBITS(24, __VA_ARGS__)
#define S32(...) SBITS(32, __VA_ARGS__)
#define F32(...) ROW(ROW_FLOAT, 32, __VA_ARGS__)
#define F64(...) ROW(ROW_FLOAT, 64, __VA_ARGS__)
#define COUNT8(...) U8(__VA_ARGS__, .counts = true)
#define COUNT16(...) U16(__VA_ARGS__, .counts = true)
#define COUNT32(...) U32(__VA_ARGS__, .counts = true)

/* Enums: (name, label, value_string array, options) */
#define ENUM(width, name, label, ...) ROW_WITH(ROW_UNSIGNED, width, name, label, .names = __VA_ARGS__)
#define ENUM8(...) ENUM(8, __VA_ARGS__)
#define ENUM16(...) ENUM(16, __VA_ARGS__)
#define ENUM32(...) ENUM(32, __VA_ARGS__)

/* A word with parts: (name, label, table of parts, options). The parts are named NAME.PART. */
#define FLAGS(width, name, label, ...) ROW_WITH(ROW_UNSIGNED, width, name, label, .hex = true, .rows = __VA_ARGS__)
#define FLAGS8(...) FLAGS(8, __VA_ARGS__)
#define FLAGS16(...) FLAGS(16, __VA_ARGS__)
#define FLAGS32(...) FLAGS(32, __VA_ARGS__)
/* The same with no field for the word itself, such as a byte of two unrelated nibbles: (table of parts, options) */
#define PACKED(width, ...) { .kind = ROW_UNSIGNED, .bits = (width), .hex = true, .rows = __VA_ARGS__ }

/* Parts of a word: (bit or first and last bit, name, label, options). INCLUDE and DERIVED work among them. */
#define FLAG(bit, ...) { .kind = ROW_BOOLEAN, .bits = 1, .shift = (bit), .name = __VA_ARGS__ }
#define PART(row_kind, first, last, ...) \
    { .kind = (row_kind), .bits = (last) - (first) + 1, .shift = (first), .name = __VA_ARGS__ }
#define BITS(first, last, ...) PART(ROW_UNSIGNED, first, last, __VA_ARGS__)
#define SIGNED_BITS(first, last, ...) PART(ROW_SIGNED, first, last, __VA_ARGS__)

/* (size in bytes, name, label, options). A size of 0 takes size_of(), or else the rest of the body.
 * A string ends at its first NUL. In text, bytes are a token of hexadecimal digits. */
#define STRING(size, ...) ROW(ROW_STRING, 8 * (size), __VA_ARGS__)
#define BYTES(size, ...) ROW(ROW_BYTES, 8 * (size), __VA_ARGS__)
#define IPV4(...) ROW(ROW_IPV4, 32, __VA_ARGS__) /* first octet first */

/* (size, options). In text a RESERVED row takes a token and PADDING takes none. */
#define UNNAMED(row_kind, size, ...) { .kind = (row_kind), .bits = 8 * (size), __VA_ARGS__ }
#define RESERVED(...) UNNAMED(ROW_RESERVED, __VA_ARGS__, )
#define RESERVED_BITS(...) { .kind = ROW_RESERVED, .bits = __VA_ARGS__ }
#define PADDING(size) RESERVED(size, .when = in_binary)
#define UNDECODED(...) UNNAMED(ROW_UNDECODED, __VA_ARGS__, )

/* Another table in a subtree, its fields named NAME.FIELD: (name, label, table, options) */
#define GROUP(name, label, ...) ROW_WITH(ROW_GROUP, 0, name, label, .rows = __VA_ARGS__)
/* Another table in place: (table, options). With .name its fields are named NAME.FIELD. */
#define INCLUDE(...) { .kind = ROW_GROUP, .rows = __VA_ARGS__ }

/* A computed field, which highlights the row before it: (name, label, derive function, options) */
#define DERIVED_AS(row_kind, width, name, label, ...) \
    ROW_WITH(row_kind, width, name, label, .generated = true, .derive = __VA_ARGS__)
#define DERIVED(...) DERIVED_AS(ROW_FLOAT, 64, __VA_ARGS__)
#define DERIVED_UNSIGNED(...) DERIVED_AS(ROW_UNSIGNED, 32, __VA_ARGS__)
#define DERIVED_BOOLEAN(...) DERIVED_AS(ROW_BOOLEAN, 1, __VA_ARGS__)
#define DERIVED_STRING(...) DERIVED_AS(ROW_STRING, 0, __VA_ARGS__)
#define DERIVED_TIME(...) DERIVED_AS(ROW_TIME, 0, __VA_ARGS__) /* shown as UTC */

/* What fits no table: (function, table or NULL, options). The table is only registered. The function decodes it with
 * layout_step(), layout_put() and layout_open(), and moves walk->position itself where it needs to. */
#define CUSTOM(function, ...) { .kind = ROW_CUSTOM, .custom = (function), .rows = __VA_ARGS__ }

/* The body may end here, or before any later row of this table, without remark. */
#define OPTIONAL_TAIL { .kind = ROW_OPTIONAL }
#define END { .kind = ROW_END }

/* Options. Any row can repeat: COUNTED, TO_END, .times or .times_of. */
#define COUNTED .repeat = REPEAT_COUNTED
#define TO_END .repeat = REPEAT_TO_END
#define SUMMARY .summary = true
#define HEX .hex = true
/* clang-format on */

/* For .when */
bool in_binary(const layout_walk *walk);
bool in_text(const layout_walk *walk);

/* For .size_of: the last count. */
size_t counted_size(const layout_walk *walk);

#endif
