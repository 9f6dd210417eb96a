/* Splits text into tokens, and reads a row from them.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <math.h>
#include <string.h>

#include "epan-ext/layout/number.h"

#include <wsutil/inet_addr.h>

static bool is_delimiter(uint8_t character, const char *delimiters, bool loose)
{
    for (; *delimiters != '\0'; delimiters++) {
        if ((uint8_t)*delimiters == character) {
            return true;
        }
    }
    return loose && g_ascii_isspace(character);
}

/* The token that starts at `at`. Returns where its delimiter stands. */
static size_t scan_token(const uint8_t *text, size_t at, size_t end, const char *delimiters, bool loose,
                         layout_token *token)
{
    const uint8_t *closing = at < end && text[at] == '"' ? memchr(text + at + 1, '"', end - at - 1) : NULL;
    size_t stop = closing != NULL ? (size_t)(closing - text) + 1 : at;
    while (stop < end && !is_delimiter(text[stop], delimiters, loose)) {
        stop++;
    }
    size_t quotes = closing == text + stop - 1;
    *token = (layout_token){ (uint32_t)(at + quotes), (uint32_t)(stop - at - 2 * quotes) };
    return stop;
}

size_t layout_tokenise(const stream_frame *frame, size_t offset, size_t length, const char *delimiters, bool loose,
                       const layout_token **tokens)
{
    wmem_array_t *found = wmem_array_sized_new(frame->pinfo->pool, sizeof(layout_token), 32);
    size_t end = offset + length;
    for (size_t at = offset; length > 0 && at <= end; at++) {
        layout_token token;
        size_t stop = scan_token(frame->bytes, at, end, delimiters, loose, &token);
        if (!loose || stop > at) {
            wmem_array_append_one(found, token);
        }
        at = stop;
    }
    *tokens = wmem_array_get_raw(found);
    return wmem_array_get_count(found);
}

const uint8_t *layout_token_bytes(const layout_walk *walk, const layout_value *token)
{
    const uint8_t *digits = walk->frame->bytes + token->offset;
    size_t size = (size_t)token->length / 2;
    if (size == 0 || token->length % 2 != 0) {
        return NULL;
    }
    uint8_t *bytes = wmem_alloc(walk->frame->pinfo->pool, size);
    for (size_t at = 0; at < size; at++) {
        uint64_t byte = 0;
        if (!parse_hex(digits + 2 * at, 2, &byte)) {
            return NULL;
        }
        bytes[at] = (uint8_t)byte;
    }
    return bytes;
}

static bool is_word(const uint8_t *text, size_t length, const char *word)
{
    return strlen(word) == length && g_ascii_strncasecmp((const char *)text, word, length) == 0;
}

static bool find_name(const value_string *names, const uint8_t *text, size_t length, const layout_row *row,
                      layout_value *value)
{
    for (; names != NULL && names->strptr != NULL; names++) {
        if (is_word(text, length, names->strptr)) {
            value->number = row->kind == ROW_SIGNED ? (double)sign_extend(names->value, 32) : names->value;
            return true;
        }
    }
    return false;
}

static bool parse_number(const layout_walk *walk, const layout_row *row, const uint8_t *text, size_t length,
                         layout_value *value)
{
    static const value_string booleans[] = { { 0, "FALSE" }, { 1, "TRUE" }, { 0, NULL } };
    if (find_name(row->kind == ROW_BOOLEAN ? booleans : row->names, text, length, row, value)) {
        return true;
    }
    if (row->kind == ROW_IPV4) {
        ws_in4_addr ip = 0;
        bool parsed = ws_inet_pton4(frame_text(walk->frame, text, length), &ip);
        value->number = g_ntohl(ip);
        return parsed;
    }
    size_t prefix = length > 2 && is_word(text, 2, "0x") ? 2 : 0;
    bool hex = prefix > 0 || (row->hex && !row->text_decimal && !(walk->decimal_hex && row->bits <= 8));
    if (hex ? parse_hex(text + prefix, length - prefix, &value->raw) : parse_unsigned(text, length, &value->raw)) {
        value->number = (double)value->raw;
        return true;
    }
    size_t sign = text[0] == '-' || text[0] == '+';
    if (is_word(text + sign, length - sign, "nan") || is_word(text + sign, length - sign, "inf")) {
        value->number = NAN;
        return true;
    }
    return !hex && parse_decimal(text, length, &value->number);
}

static bool parse_token(const layout_walk *walk, const layout_row *row, const uint8_t *text, size_t length,
                        layout_value *value)
{
    if (row->parse != NULL && row->parse(walk, text, length, value)) {
        return true;
    }
    return (row->parse == NULL || row->names != NULL) && parse_number(walk, row, text, length, value);
}

/* Works out the bits that the binary form would hold, for the invalid rules and the parts. False if none could. */
static bool find_raw(const layout_node *node, layout_value *value)
{
    const layout_row *row = node->row;
    double number = value->number;
    if (row->kind == ROW_FLOAT) {
        /* Only the sign and zero mean anything to a float's invalid rules. */
        value->raw = (uint64_t)(number != 0) | (uint64_t)(number < 0) << (row->bits - 1);
        return true;
    }
    if (row->text_scaled) {
        number = round((number - row->offset) * (row->divisor != 0 ? row->divisor : 1));
    }
    if (!(fabs(number) < 0x1p53)) {
        return node->type == FT_DOUBLE || isnan(number) || (row->bits == 64 && value->raw != 0);
    }
    value->raw = (uint64_t)(int64_t)number & low_bits_mask(row->bits);
    if (node->type == FT_DOUBLE || row->text_scaled) {
        return true;
    }
    if (row->kind == ROW_BOOLEAN) {
        value->raw = number != 0;
    } else if (number != floor(number) || number > (double)low_bits_mask(row->bits) ||
               number < -ldexp(1, (int)row->bits - 1)) {
        return false;
    }
    if (row->kind != ROW_SIGN_MAGNITUDE) {
        layout_interpret(row, value);
    }
    return true;
}

void layout_report_bad_value(layout_walk *walk, const layout_row *row, const layout_value *token)
{
    stream_frame *frame = walk->frame;
    proto_item *item =
        proto_tree_add_item(walk->tree, walk->protocol->hf_undecoded, frame->tvb, token->offset, token->length, ENC_NA);
    const char *text = escape_text(frame->pinfo->pool, frame->bytes + token->offset, MIN((size_t)token->length, 40));
    proto_item_set_text(item, "%s: \"%s\" is not a value of this field", layout_label(row), text);
    expert_add_info_format(frame->pinfo, item, &walk->protocol->ei_bad_value, "%s: \"%s\" is not a value of this field",
                           layout_label(row), text);
    /* Without its count, nothing after it can be placed. */
    walk->stopped = walk->stopped || row->counts;
}

/* False if the token gives the row no value. */
static bool read_token(layout_walk *walk, const layout_node *node, layout_value *value, size_t tokens)
{
    const layout_row *row = node->row;
    stream_frame *frame = walk->frame;
    const uint8_t *text = frame->bytes + value->offset;
    size_t length = (size_t)value->length;

    if (row->kind == ROW_RESERVED || row->kind == ROW_UNDECODED) {
        int hf = row->kind == ROW_RESERVED ? walk->protocol->hf_reserved : walk->protocol->hf_undecoded;
        proto_tree_add_item(walk->tree, hf, frame->tvb, value->offset, value->length, ENC_NA);
        return false;
    }
    if (row->kind == ROW_BYTES) {
        const uint8_t *bytes = layout_token_bytes(walk, value);
        if (bytes != NULL) {
            layout_emit_bytes(walk, node, value, bytes, length / 2, tokens);
            return true;
        }
    } else if (row->kind == ROW_STRING || row->kind == ROW_TIME) {
        value->text = frame_text(frame, text, length);
        if (row->parse == NULL || row->parse(walk, text, length, value)) {
            layout_emit(walk, node, value, isfinite(value->number), tokens);
            return true;
        }
    } else if (parse_token(walk, row, text, length, value) && find_raw(node, value)) {
        layout_emit(walk, node, value, layout_convert(walk, row, value, row->text_scaled), tokens);
        return true;
    } else if (row->names != NULL &&
               (g_ascii_isalpha(text[0]) || g_ascii_isalpha(text[length - 1]) || memchr(text, '_', length) != NULL)) {
        proto_tree_add_string_format(walk->tree, walk->protocol->hf_unknown_word, frame->tvb, value->offset,
                                     value->length, frame_text(frame, text, length), "%s: %s (number unknown)",
                                     layout_label(row), escape_text(frame->pinfo->pool, text, length));
        return false;
    }
    layout_report_bad_value(walk, row, value);
    return false;
}

void layout_read_text(layout_walk *walk, const layout_node *node)
{
    const layout_row *row = node->row;
    size_t tokens = MAX(row->tokens, 1);
    if (tokens > layout_remaining(walk)) {
        layout_report_end(walk, row);
        return;
    }
    layout_value value = { 0 };
    layout_place(walk, walk->position, walk->position + tokens, &value);
    bool quoted = value.offset > 0 && walk->frame->bytes[value.offset - 1] == '"';
    bool empty = walk->tokens[walk->position].length == 0 && !(quoted && row->kind == ROW_STRING);
    if (empty || !read_token(walk, node, &value, tokens)) {
        layout_leave_out(walk, row);
        walk->position += tokens;
    }
}
