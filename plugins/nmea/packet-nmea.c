/* Dissects a sentence: its address, the fields of its type and its checksum.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/nmea/nmea.h"

#include <string.h>

#include <wsutil/str_util.h>

#include "epan-ext/stream/checksum.h"
#include "epan-ext/stream/stream.h"
#include "plugins/nmea/nmea-frame.h"
#include "plugins/nmea/sentence.h"

static int hf_sentence = UNREGISTERED;
static int hf_talker = UNREGISTERED;
static int hf_type = UNREGISTERED;
static int hf_checksum = UNREGISTERED;
static int hf_checksum_status = UNREGISTERED;

static expert_field ei_bad_checksum = EI_INIT;
static expert_field ei_no_checksum = EI_INIT;
static expert_field ei_truncated = EI_INIT;

typedef struct {
    const nmea_sentence *sentence;
    const layout *fields;
    uint64_t bit; /* its place in a set of kinds */
} sentence_kind;

static wmem_map_t *kinds_by_type;
static sentence_kind tss1_kind = { .sentence = &nmea_tss1 };

static const layout_row unknown_rows[] = {
    WORD("field", "Field", .about = "Of a sentence with no known layout", TO_END),
    END,
};
static const nmea_sentence unknown_sentence = { .rows = unknown_rows, .cadence = NAV_UNTIMED };
static sentence_kind unknown_kind = { .sentence = &unknown_sentence };

static void add_text(const stream_frame *frame, size_t text_length)
{
    /* It lies over the line end too, so that every byte has a field. */
    if (frame->tree) {
        proto_tree_add_string(frame->tree, hf_sentence, frame->tvb, 0, (int)frame->size,
                              frame_text(frame, frame->bytes, text_length));
    }
}

static void add_address(stream_frame *frame, const nmea_parts *parts)
{
    int type_start = 1 + (int)strlen(parts->talker);
    if (parts->talker[0]) {
        proto_tree_add_string(frame->tree, hf_talker, frame->tvb, 1, NMEA_TALKER_LENGTH, parts->talker);
    }
    proto_tree_add_string(frame->tree, hf_type, frame->tvb, type_start, (int)parts->address_end - type_start,
                          parts->type);
    frame->name = wmem_strconcat(frame->pinfo->pool, parts->talker, parts->type, NULL);
}

static void add_checksum(const stream_frame *frame, const nmea_parts *parts)
{
    checksum_fields fields = { hf_checksum, hf_checksum_status, &ei_bad_checksum, &ei_no_checksum };
    frame_add_text_checksum(frame, frame->tree, fields, parts->fields_end, parts->text_end - parts->fields_end, 2,
                            nmea_checksum(frame->bytes + 1, parts->fields_end - 1));
}

static void dissect_fields(layout_walk *walk, const sentence_kind *kind)
{
    layout_run(walk, kind->fields);
    /* A comma too many before the asterisk is common, and says nothing. */
    while (walk->end > walk->position && walk->tokens[walk->end - 1].length == 0) {
        walk->end--;
    }
    layout_finish(walk);
}

/* A line that lost its end lost its checksum too, and its last number may have lost digits. It gives itself away by
 * lacking fields, or by following sentences of its type that did have a checksum. */
static bool is_truncated(const layout_walk *walk, const sentence_kind *kind, const nmea_parts *parts)
{
    static const char key = 0;
    uint64_t *checksummed_kinds = frame_state(walk->frame, &key, sizeof *checksummed_kinds);
    if (parts->fields_end < parts->text_end) {
        *checksummed_kinds |= kind->bit;
        return false;
    }
    return walk->stopped || (*checksummed_kinds & kind->bit);
}

static void report_truncated(stream_frame *frame, const nmea_sentence *sentence)
{
    expert_add_info(frame->pinfo, frame->item, &ei_truncated);
    frame_summarise(frame, "[Truncated]");
    nav_publish(frame, &(nav_message){ .protocol = "NMEA", .cadence = sentence->cadence });
}

static void publish(stream_frame *frame, const nmea_sentence *sentence, const layout_walk *walk)
{
    /* The frame's name includes the talker, so each talker's sentences are a series of their own. */
    nav_message message = {
        .protocol = "NMEA",
        .cadence = sentence->cadence,
        .values = walk,
        .height_reference = sentence->height_reference,
    };
    stream_frame_time(frame, &nmea_recogniser, &message.time);
    if (sentence->judge) {
        sentence->judge(walk, &message);
    }
    nav_publish(frame, &message);
}

static void dissect_sentence(stream_frame *frame)
{
    nmea_parts parts;
    nmea_split(frame->bytes, frame->size, &parts);
    add_text(frame, parts.text_end);
    add_address(frame, &parts);

    const sentence_kind *kind = wmem_map_lookup(kinds_by_type, parts.type);
    if (!kind) {
        kind = &unknown_kind;
    }
    size_t start = MIN(parts.address_end + 1, parts.fields_end);
    const layout_token *tokens = NULL;
    size_t count = layout_tokenise(frame, start, parts.fields_end - start, ",", false, &tokens);
    layout_walk walk;
    layout_start_text(&walk, frame, frame->tree, tokens, count);
    dissect_fields(&walk, kind);
    add_checksum(frame, &parts);
    if (is_truncated(&walk, kind, &parts)) {
        report_truncated(frame, kind->sentence);
    } else {
        publish(frame, kind->sentence, &walk);
    }
}

static void dissect_tss1(stream_frame *frame)
{
    size_t length = nmea_text_length(frame->bytes, frame->size);
    frame->name = nmea_tss1.type;
    add_text(frame, length);
    proto_item_set_generated(proto_tree_add_string(frame->tree, hf_type, frame->tvb, 0, 1, frame->name));

    const layout_token columns[] = { { 1, 2 }, { 3, 4 }, { 8, 5 }, { 13, 1 }, { 14, 5 }, { (uint32_t)length - 5, 5 } };
    layout_walk walk;
    layout_start_text(&walk, frame, frame->tree, columns, G_N_ELEMENTS(columns));
    layout_run(&walk, tss1_kind.fields);
    publish(frame, &nmea_tss1, &walk);
}

static void dissect_nmea(stream_frame *frame)
{
    if (frame->form == NMEA_FORM_TSS1) {
        dissect_tss1(frame);
    } else {
        dissect_sentence(frame);
    }
}

static void register_sentences(layout_protocol *layouts, const nmea_sentence *sentences)
{
    for (const nmea_sentence *sentence = sentences; sentence->type; sentence++) {
        char *prefix = ascii_strdown_inplace(wmem_strconcat(wmem_epan_scope(), "nmea.", sentence->type, NULL));
        sentence_kind *kind = wmem_new(wmem_epan_scope(), sentence_kind);
        kind->sentence = sentence;
        kind->fields = layout_register(layouts, prefix, sentence->rows);
        kind->bit = (uint64_t)1 << wmem_map_size(kinds_by_type);
        wmem_map_insert(kinds_by_type, sentence->type, kind);
    }
}

void nmea_register(void)
{
    static const stream_protocol protocol = {
        .recogniser = &nmea_recogniser,
        .name = "NMEA 0183 sentences",
        .short_name = "NMEA",
        .dissect = dissect_nmea,
    };
    static hf_register_info fields[] = {
        { &hf_sentence,
          { "Sentence", "nmea.sentence", FT_STRING, BASE_NONE, NULL, 0, "The whole text without its line end",
            HFILL } },
        { &hf_talker,
          { "Talker", "nmea.talker", FT_STRING, BASE_NONE, NULL, 0, "A proprietary sentence has none", HFILL } },
        { &hf_type, { "Type", "nmea.type", FT_STRING, BASE_NONE, NULL, 0, NULL, HFILL } },
        { &hf_checksum, { "Checksum", "nmea.checksum", FT_UINT8, BASE_HEX, NULL, 0, NULL, HFILL } },
        { &hf_checksum_status,
          { "Checksum status", "nmea.checksum.status", FT_UINT8, BASE_NONE, VALS(proto_checksum_vals), 0, NULL,
            HFILL } },
    };
    static ei_register_info experts[] = {
        { &ei_bad_checksum, { "nmea.checksum.bad", PI_CHECKSUM, PI_ERROR, "Bad checksum", EXPFILL } },
        { &ei_no_checksum, { "nmea.checksum.missing", PI_PROTOCOL, PI_NOTE, "The sentence has no checksum", EXPFILL } },
        { &ei_truncated, { "nmea.truncated", PI_PROTOCOL, PI_WARN, "The sentence has lost its end", EXPFILL } },
    };

    int id = stream_register_protocol(&protocol, NULL);
    proto_register_field_array(id, fields, G_N_ELEMENTS(fields));
    expert_register_field_array(expert_register_protocol(id), experts, G_N_ELEMENTS(experts));

    layout_protocol *layouts = layout_register_text_protocol(id);
    unknown_kind.fields = layout_register(layouts, "nmea", unknown_rows);
    tss1_kind.fields = layout_register(layouts, "nmea.tss1", nmea_tss1.rows);
    kinds_by_type = wmem_map_new(wmem_epan_scope(), g_str_hash, g_str_equal);
    register_sentences(layouts, nmea_standard_sentences);
    register_sentences(layouts, nmea_comnav_sentences);
    register_sentences(layouts, nmea_monitoring_sentences);
    register_sentences(layouts, nmea_trimble_sentences);
    register_sentences(layouts, nmea_motion_sentences);
}
