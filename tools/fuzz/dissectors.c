/* The fuzz target of the whole dissectors: two passes through libwireshark, each with or without tree and columns.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tools/fuzz/session.h"

#include <epan/column-info.h>
#include <epan/column.h>
#include <epan/epan_dissect.h>
#include <epan/frame_data.h>
#include <epan/tap.h>

#include "tools/fuzz/packets.h"
#include "tools/fuzz/statistics.h"

/* Wireshark rereads its name tables for each capture, so inputs share one, each as a device of its own. */
#define INPUTS_PER_CAPTURE 10000
#define MOST_FIELDS 16384

/* The bits of SETUP_FIRST_VIEW and SETUP_SECOND_VIEW. Zeros show the most. */
enum {
    VIEW_HIDDEN_TREE = 1,
    VIEW_NO_TREE = 2,
    VIEW_NO_COLUMNS = 4,
    VIEW_STATISTICS = 8,
    VIEW_BACKWARDS = 16
};

/* Every table runs the same walker, so code coverage cannot tell them apart. The fields that were shown can. */
__attribute__((used, section("__libfuzzer_extra_counters"))) static uint8_t field_counters[MOST_FIELDS];
static bool fields_reached[MOST_FIELDS];
static unsigned field_count;
static GHashTable *field_numbers; /* from 1, by header_field_info */

static epan_t *capture;
static uint32_t packets_in_capture;
static uint16_t inputs_in_capture;
static column_info columns;

/* What must be the same for a packet in every pass. */
typedef struct {
    unsigned measurements; /* if the tree is visible */
    unsigned experts;
    bool tcp_gave_up; /* as it does on a segment that overlaps a finished reassembly, before any dissector sees it */
} packet_digest;

static packet_digest digest;

static void number_fields(void)
{
    void *protocols = NULL;
    field_numbers = g_hash_table_new(NULL, NULL);
    for (int id = proto_get_first_protocol(&protocols); id != -1; id = proto_get_next_protocol(&protocols)) {
        void *fields = NULL;
        header_field_info *field =
            is_our_field(proto_registrar_get_nth(id)) ? proto_get_first_protocol_field(id, &fields) : NULL;
        for (; field != NULL; field = proto_get_next_protocol_field(id, &fields)) {
            REQUIRE(++field_count < MOST_FIELDS);
            g_hash_table_insert(field_numbers, field, GUINT_TO_POINTER(field_count));
        }
    }
}

static void report_fields(void)
{
    unsigned reached = 0;
    GHashTableIter iterator;
    void *field = NULL;
    void *number = NULL;
    for (g_hash_table_iter_init(&iterator, field_numbers); g_hash_table_iter_next(&iterator, &field, &number);) {
        if (fields_reached[GPOINTER_TO_UINT(number)]) {
            reached++;
        } else if (getenv("NAVSHARK_LIST_UNREACHED") != NULL) {
            fprintf(stderr, "unreached: %s\n", ((const header_field_info *)field)->abbrev);
        }
    }
    fprintf(stderr, "stat::fields_reached: %u of %u\n", reached, field_count);
}

/* Exceptions show here even with no tree. */
static tap_packet_status check_expert(void *data _U_, packet_info *pinfo _U_, epan_dissect_t *dissection _U_,
                                      const void *item, tap_flags_t flags _U_)
{
    const expert_info_t *expert = item;
    const header_field_info *field = proto_registrar_get_nth(expert->hf_index);
    if (strcmp(field->abbrev, "_ws.malformed.reassembly") == 0) {
        digest.tcp_gave_up = true;
    } else if (expert->group == PI_MALFORMED) {
        report_finding(__FILE__, __LINE__, expert->summary);
    }
    bool has_hindsight = g_str_has_suffix(field->abbrev, ".unanswered") || g_str_has_prefix(field->abbrev, "nav.");
    if (is_our_field(field) && !has_hindsight) {
        digest.experts += g_str_hash(field->abbrev);
    }
    return TAP_PACKET_DONT_REDRAW;
}

int LLVMFuzzerInitialize(int *argc _U_, char ***argv _U_)
{
    start_wireshark();
    build_column_format_array(&columns, prefs.num_cols, true);
    number_fields();
    REQUIRE(register_tap_listener("expert", &digest, NULL, TL_REQUIRES_NOTHING, NULL, check_expert, NULL, NULL) ==
            NULL);
    REQUIRE(atexit(report_fields) == 0);
    return 0;
}

static void check_item(proto_node *node, void *data _U_)
{
    field_info *item = PNODE_FINFO(node);
    const header_field_info *field = item->hfinfo;
    unsigned number = GPOINTER_TO_UINT(g_hash_table_lookup(field_numbers, field));
    if (g_str_has_prefix(field->abbrev, "_ws.") && !g_str_has_prefix(field->abbrev, "_ws.expert")) {
        report_finding(__FILE__, __LINE__, field->abbrev); /* an exception, or a value of the wrong size */
    }
    if (number != 0) {
        char label[ITEM_LABEL_LENGTH];
        proto_item_fill_label(item, label);
        REQUIRE(item->start >= 0 && item->length >= 0);
        REQUIRE(item->length == 0 || tvb_bytes_exist(item->ds_tvb, item->start, item->length));
        field_counters[number] = 1;
        fields_reached[number] = true;
    }
    if (number != 0 && field->type == FT_DOUBLE) {
        double value = fvalue_get_floating(&item->value);
        if (isnan(value)) {
            report_finding(__FILE__, __LINE__, field->abbrev); /* it would match any filter */
        }
        digest.measurements = digest.measurements * 31 + g_double_hash(&value) + number;
    }
    proto_tree_children_foreach(node, check_item, NULL);
}

static void check_columns(epan_dissect_t *dissection)
{
    epan_dissect_fill_in_columns(dissection, false, true);
    REQUIRE(strpbrk(col_get_text(&columns, COL_INFO), "\r\n\x1B") == NULL);
}

static bool has_visible_tree(unsigned view)
{
    return !(view & (VIEW_HIDDEN_TREE | VIEW_NO_TREE));
}

static void describe_record(wtap_rec *record, const fuzz_packet *packet)
{
    *record = (wtap_rec){
        .rec_type = REC_TYPE_PACKET,
        .presence_flags = WTAP_HAS_TS | WTAP_HAS_CAP_LEN | WTAP_HAS_INTERFACE_ID,
        .ts = packet->time,
        .tsprec = WTAP_TSPREC_NSEC,
        .rec_header.packet_header = { .caplen = packet->captured,
                                      .len = packet->reported,
                                      .pkt_encap = packet->encapsulation,
                                      .interface_id = inputs_in_capture },
    };
}

static packet_digest dissect(const fuzz_packet *packet, frame_data *frame, unsigned view)
{
    wtap_rec record;
    describe_record(&record, packet);
    digest = (packet_digest){ 0 };
    epan_dissect_t *dissection = epan_dissect_new(capture, (view & 3) != VIEW_NO_TREE, has_visible_tree(view));
    tvbuff_t *tvb = tvb_new_real_data(packet->bytes, packet->captured, (int)packet->reported);
    epan_dissect_run_with_taps(dissection, WTAP_FILE_TYPE_SUBTYPE_UNKNOWN, &record, tvb, frame,
                               view & VIEW_NO_COLUMNS ? NULL : &columns);
    if (has_visible_tree(view) && !digest.tcp_gave_up) {
        proto_tree_children_foreach(dissection->tree, check_item, NULL);
    }
    if (!(view & VIEW_NO_COLUMNS)) {
        check_columns(dissection);
    }
    epan_dissect_free(dissection);
    return digest;
}

static void run_pass(const GArray *packets, frame_data *frames, unsigned view, packet_digest *digests)
{
    if (view & VIEW_STATISTICS) {
        start_statistics();
    }
    for (unsigned i = 0; i < packets->len; i++) {
        unsigned at = view & VIEW_BACKWARDS ? packets->len - 1 - i : i;
        digests[at] = dissect(&g_array_index(packets, fuzz_packet, at), &frames[at], view);
    }
    if (view & VIEW_STATISTICS) {
        finish_statistics();
    }
}

static void set_preference(const char *name, const char *value)
{
    char *setting = g_strconcat(name, ":", value, NULL);
    char *error = NULL;
    REQUIRE(prefs_set_pref(setting, &error) == PREFS_SET_OK);
    g_free(setting);
}

static void set_preferences(unsigned choice)
{
    static const char *const dialects[] = { "auto", "auto", "novatel", "comnav" };
    set_preference("novatel.dialect", dialects[choice & 3]);
    set_preference("tcp.desegment_tcp_streams", (choice >> 2 & 3) == 1 ? "false" : "true");
    set_preference("tcp.analyze_sequence_numbers", (choice >> 2 & 3) == 2 ? "false" : "true");
}

static const nstime_t *time_of_frame(struct packet_provider_data *provider _U_, uint32_t number _U_)
{
    static const nstime_t zero;
    return &zero;
}

static void renew_capture(void)
{
    static const struct packet_provider_funcs provider = { .get_frame_ts = time_of_frame };
    if (capture == NULL || ++inputs_in_capture == INPUTS_PER_CAPTURE) {
        epan_free(capture);
        capture = epan_new(NULL, &provider);
        packets_in_capture = inputs_in_capture = 0;
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static fuzz_script script;
    script_read(&script, data, size);
    renew_capture();
    set_preferences(script.setup[SETUP_PREFERENCES]);
    GArray *packets = make_packets(&script, inputs_in_capture);
    if (getenv("NAVSHARK_SAVE_PCAP") != NULL) {
        save_packets(packets, getenv("NAVSHARK_SAVE_PCAP"));
    }
    frame_data *frames = g_new0(frame_data, packets->len);
    for (unsigned i = 0; i < packets->len; i++) {
        wtap_rec record;
        describe_record(&record, &g_array_index(packets, fuzz_packet, i));
        frame_data_init(&frames[i], ++packets_in_capture, &record, 0, 0);
    }

    packet_digest *first = g_new(packet_digest, packets->len);
    packet_digest *second = g_new(packet_digest, packets->len);
    run_pass(packets, frames, script.setup[SETUP_FIRST_VIEW] & ~VIEW_BACKWARDS, first);
    run_pass(packets, frames, script.setup[SETUP_SECOND_VIEW], second);
    bool comparable = has_visible_tree(script.setup[SETUP_FIRST_VIEW] | script.setup[SETUP_SECOND_VIEW]);
    for (unsigned i = 0; i < packets->len; i++) {
        REQUIRE(!comparable || first[i].measurements == second[i].measurements);
        REQUIRE(first[i].experts == second[i].experts);
        frame_data_destroy(&frames[i]);
    }
    g_free(first);
    g_free(second);
    g_free(frames);
    g_array_unref(packets);
    return 0;
}
