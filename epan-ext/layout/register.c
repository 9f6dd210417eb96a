/* Turns layout tables into Wireshark fields.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <string.h>

#include "epan-ext/framing/bytes.h"
#include "epan-ext/layout/internal.h"

#include <wsutil/wslog.h>

typedef struct {
    hf_register_info info;
    int hf;
    int ett;
    const char *unit;
} registered_field;

/* By name: the latest field registered under it. */
static wmem_map_t *fields;

static const char *join(const char *prefix, const char *name)
{
    size_t prefix_length = strlen(prefix);
    size_t name_size = strlen(name) + 1;
    char *joined = wmem_alloc(wmem_epan_scope(), prefix_length + 1 + name_size);
    memcpy(joined, prefix, prefix_length + 1);
    joined[prefix_length] = '.';
    memcpy(joined + prefix_length + 1, name, name_size);
    return joined;
}

/* Wireshark keeps pointers into the arrays. */
static void register_copies(const layout_protocol *self, const hf_register_info *hf, size_t hf_count,
                            const ei_register_info *ei, size_t ei_count)
{
    wmem_allocator_t *scope = wmem_epan_scope();
    proto_register_field_array(self->id, wmem_memdup(scope, hf, hf_count * sizeof *hf), (int)hf_count);
    expert_register_field_array(expert_register_protocol(self->id), wmem_memdup(scope, ei, ei_count * sizeof *ei),
                                (int)ei_count);
}

layout_protocol *layout_register_protocol(int protocol_id)
{
    const char *prefix = proto_get_protocol_filter_name(protocol_id);
    layout_protocol *self = wmem_new(wmem_epan_scope(), layout_protocol);
    *self = (layout_protocol){ protocol_id, UNREGISTERED, UNREGISTERED, UNREGISTERED, UNREGISTERED, EI_INIT,
                               EI_INIT,     EI_INIT,      EI_INIT,      EI_INIT,      EI_INIT };
    hf_register_info hf[] = {
        { &self->hf_reserved,
          { "Reserved", join(prefix, "reserved"), FT_BYTES, BASE_NONE, NULL, 0, "Reserved bytes and padding", HFILL } },
        { &self->hf_invalid,
          { "Invalid value", join(prefix, "invalid"), FT_STRING, BASE_NONE, NULL, 0,
            "The name of a field that the device marks as invalid", HFILL } },
        { &self->hf_undecoded,
          { "Undecoded", join(prefix, "undecoded"), FT_BYTES, BASE_NONE, NULL, 0, "Bytes with no known layout",
            HFILL } },
    };
    ei_register_info ei[] = {
        { &self->ei_short_body,
          { join(prefix, "short_body"), PI_PROTOCOL, PI_NOTE, "Body is shorter than its layout", EXPFILL } },
        { &self->ei_long_body,
          { join(prefix, "long_body"), PI_UNDECODED, PI_NOTE, "Body is longer than its layout", EXPFILL } },
        { &self->ei_bad_count,
          { join(prefix, "bad_count"), PI_PROTOCOL, PI_WARN, "A count promises more than the body holds", EXPFILL } },
    };
    register_copies(self, hf, G_N_ELEMENTS(hf), ei, G_N_ELEMENTS(ei));
    return self;
}

layout_protocol *layout_register_text_protocol(int protocol_id)
{
    const char *prefix = proto_get_protocol_filter_name(protocol_id);
    layout_protocol *self = layout_register_protocol(protocol_id);
    hf_register_info hf[] = {
        { &self->hf_unknown_word,
          { "Unknown word", join(prefix, "unknown_word"), FT_STRING, BASE_NONE, NULL, 0,
            "A word in a text message for which no number is known", HFILL } },
    };
    ei_register_info ei[] = {
        { &self->ei_missing_field,
          { join(prefix, "missing_field"), PI_PROTOCOL, PI_WARN, "Text has too few fields", EXPFILL } },
        { &self->ei_extra_field,
          { join(prefix, "extra_field"), PI_PROTOCOL, PI_NOTE, "Text has more fields than its layout", EXPFILL } },
        { &self->ei_bad_value,
          { join(prefix, "bad_value"), PI_PROTOCOL, PI_WARN, "Text is no value of its field", EXPFILL } },
    };
    register_copies(self, hf, G_N_ELEMENTS(hf), ei, G_N_ELEMENTS(ei));
    return self;
}

static bool changes_raw_value(const layout_row *row)
{
    return row->divisor != 0 || row->offset != 0 || row->convert != NULL;
}

static enum ftenum integer_type(bool is_signed, unsigned bits)
{
    static const enum ftenum types[][2] = { { FT_UINT8, FT_INT8 },
                                            { FT_UINT16, FT_INT16 },
                                            { FT_UINT24, FT_INT24 },
                                            { FT_UINT32, FT_INT32 },
                                            { FT_UINT64, FT_INT64 } };
    return types[(CLAMP(bits, 1, 33) - 1) / 8][is_signed];
}

/* `word_bits` is the width of the word that the row is a masked part of, or 0. */
static enum ftenum field_type(const layout_row *row, unsigned word_bits)
{
    switch (row->kind) {
    case ROW_UNSIGNED:
    case ROW_SIGNED:
    case ROW_SIGN_MAGNITUDE:
        if (!row->integer && (row->unit != NULL || changes_raw_value(row))) {
            return FT_DOUBLE;
        }
        if (changes_raw_value(row)) {
            return integer_type(row->kind != ROW_UNSIGNED || row->offset < 0, MAX(row->bits, 32));
        }
        return integer_type(row->kind != ROW_UNSIGNED, MAX(row->bits, word_bits));
    case ROW_FLOAT:
        return FT_DOUBLE;
    case ROW_BOOLEAN:
        return FT_BOOLEAN;
    case ROW_STRING:
        return FT_STRING;
    case ROW_BYTES:
        return FT_BYTES;
    case ROW_IPV4:
        return FT_IPv4;
    case ROW_TIME:
        return FT_ABSOLUTE_TIME;
    default:
        return FT_NONE;
    }
}

static bool is_integer(enum ftenum type)
{
    return FT_IS_UINT(type) || FT_IS_INT(type);
}

static header_field_info describe_field(const layout_node *node, unsigned word_bits)
{
    const layout_row *row = node->row;
    const char *about = layout_describe(row->label, row->about, row->unit);
    header_field_info info = { row->label, node->field_name, node->type, BASE_NONE, NULL, 0, about, HFILL };
    if (node->masked) {
        info.bitmask = low_bits_mask(row->bits) << row->shift;
    }
    if (node->type == FT_DOUBLE && row->unit != NULL) {
        info.display = BASE_CUSTOM;
        info.strings = CF_FUNC(row->unit->format);
    } else if (node->type == FT_BOOLEAN) {
        info.display = node->masked ? (int)word_bits : BASE_NONE;
        info.strings = row->meanings;
    } else if (node->type == FT_ABSOLUTE_TIME) {
        info.display = ABSOLUTE_TIME_UTC;
    } else if (is_integer(node->type)) {
        info.display = row->hex && FT_IS_UINT(node->type) ? BASE_HEX : BASE_DEC;
        info.strings = row->bits <= 32 ? row->names : NULL;
    }
    return info;
}

static bool looks_the_same(const header_field_info *one, const header_field_info *other)
{
    return one->type == other->type && one->display == other->display && one->strings == other->strings &&
           one->bitmask == other->bitmask && strcmp(one->name, other->name) == 0 &&
           g_strcmp0(one->blurb, other->blurb) == 0;
}

static void register_field(const layout_protocol *protocol, layout_node *node, unsigned word_bits)
{
    header_field_info info = describe_field(node, word_bits);
    registered_field *field = wmem_map_lookup(fields, node->field_name);
    if (field != NULL && field->info.hfinfo.type != info.type &&
        !(is_integer(info.type) && is_integer(field->info.hfinfo.type))) {
        ws_log("navshark", LOG_LEVEL_WARNING, "Dissector bug: %s has two types", node->field_name);
    }
    const char *unit = node->row->unit != NULL ? node->row->unit->symbol : NULL;
    if (field != NULL && g_strcmp0(field->unit, unit) != 0) {
        ws_log("navshark", LOG_LEVEL_WARNING, "Dissector bug: %s has two units", node->field_name);
    }
    if (field == NULL || !looks_the_same(&field->info.hfinfo, &info)) {
        field = wmem_new(wmem_epan_scope(), registered_field);
        *field = (registered_field){ { &field->hf, info }, UNREGISTERED, UNREGISTERED, unit };
        proto_register_field_array(protocol->id, &field->info, 1);
        wmem_map_insert(fields, node->field_name, field);
    }
    if (node->row->rows != NULL && field->ett == UNREGISTERED) {
        int *subtrees[] = { &field->ett };
        proto_register_subtree_array(subtrees, 1);
    }
    node->hf = field->hf;
    node->ett = field->ett;
}

static uint8_t plain_size(const layout_node *node)
{
    const layout_row *row = node->row;
    bool number = row->kind == ROW_UNSIGNED || row->kind == ROW_SIGNED || row->kind == ROW_FLOAT;
    bool conditional = node->repeats || row->when != NULL || row->valid != NULL || row->generated;
    bool has_effects = row->rows != NULL || row->counts || row->summary || row->alarm != NULL || row->then != NULL;
    bool whole_bytes = row->bits % 8 == 0 && (row->bits <= 32 || row->bits == 64);
    return number && whole_bytes && !conditional && !has_effects && node->field_name != NULL ? (uint8_t)(row->bits / 8)
                                                                                             : 0;
}

static const layout *register_table(layout_protocol *protocol, const char *prefix, const layout_row *rows,
                                    unsigned word_bits)
{
    size_t count = 0;
    while (rows[count].kind != ROW_END) {
        count++;
    }
    layout *table = wmem_alloc0(wmem_epan_scope(), sizeof *table + (count + 1) * sizeof table->nodes[0]);
    table->protocol = protocol;
    table->count = count;

    for (layout_node *node = table->nodes; node < table->nodes + count; node++) {
        const layout_row *row = node->row = rows++;
        const char *name = row->name != NULL ? join(prefix, row->name) : prefix;
        node->masked = word_bits > 0 && word_bits <= 32 && row->shift + row->bits <= word_bits && !row->generated &&
                       !row->active_low && !changes_raw_value(row) && row->kind != ROW_SIGN_MAGNITUDE &&
                       (row->kind == ROW_BOOLEAN || is_integer(field_type(row, 0)));
        node->type = field_type(row, node->masked ? word_bits : 0);
        node->repeats = row->repeat != REPEAT_ONCE || row->times != 0 || row->times_of != NULL;
        if (row->name != NULL && row->label != NULL) {
            node->field_name = name;
            register_field(protocol, node, word_bits);
        }
        node->plain_size = plain_size(node);
        if (row->rows != NULL) {
            bool is_word = row->kind != ROW_GROUP && row->kind != ROW_CUSTOM;
            unsigned inner_bits = is_word && word_bits == 0 ? row->bits : word_bits;
            node->rows = register_table(protocol, row->flat ? prefix : name, row->rows,
                                        is_word && row->shift != 0 ? 0 : inner_bits);
        }
    }
    return table;
}

const layout *layout_register(layout_protocol *protocol, const char *prefix, const layout_row *rows)
{
    if (fields == NULL) {
        fields = wmem_map_new(wmem_epan_scope(), g_str_hash, g_str_equal);
    }
    return register_table(protocol, wmem_strdup(wmem_epan_scope(), prefix), rows, 0);
}

static bool is_alternative(const layout_row *row, const layout_row *previous)
{
    return row->when != NULL && previous->when != NULL && row->when != in_binary && previous->when != in_text &&
           g_strcmp0(row->name, previous->name) == 0;
}

static size_t size_in_bits(const layout_row *rows)
{
    size_t total = 0;
    for (const layout_row *row = rows; row->kind != ROW_END; row++) {
        bool varies = row->repeat != REPEAT_ONCE || row->times_of != NULL || row->size_of != NULL;
        if (varies || row->generated || row->when == in_text || (row > rows && is_alternative(row, row - 1))) {
            continue;
        }
        total += (row->kind == ROW_GROUP ? size_in_bits(row->rows) : row->bits) * MAX(row->times, 1);
    }
    return total;
}

size_t layout_size(const layout_row *rows)
{
    return (size_in_bits(rows) + 7) / 8;
}

void layout_expect_size(const char *name, const layout_row *rows, size_t size)
{
    if (layout_size(rows) != size) {
        ws_log("navshark", LOG_LEVEL_WARNING, "Dissector bug: the table of %s has %zu bytes, not %zu", name,
               layout_size(rows), size);
    }
}
