/* Writes the synthetic seed corpus into a folder: one input for every message that the dissectors know.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <stdio.h>
#include <string.h>

#include "tools/fuzz/session.h"

#include "plugins/applanix/applanix-frame.h"
#include "plugins/ncom/ncom-frame.h"
#include "plugins/nmea/sentence.h"
#include "plugins/novatel/catalogue.h"
#include "plugins/novatel/novatel-frame.h"
#include "tools/fuzz/repair.h"

#define TEXT_FIELDS 64
#define LONG_HEADER "COM1,0,50.0,FINESTEERING,2200,1000.000,02000000,0000,1"

static const char *folder;
static unsigned seeds_written;
static fuzz_script script;

/* The routes take turns, and so does the pass in which the statistics run. */
static void save(void)
{
    static uint8_t data[SCRIPT_LARGEST_FILE];
    script.setup[SETUP_ROUTE] = (uint8_t)seeds_written;
    script.setup[SETUP_FIRST_VIEW] = seeds_written % 3 == 0 ? 8 : 0;
    script.setup[SETUP_SECOND_VIEW] = (uint8_t)(seeds_written % 31);
    char *path = g_strdup_printf("%s/%04u", folder, seeds_written++);
    gssize size = (gssize)script_write(&script, data, sizeof data);
    REQUIRE(g_file_set_contents_full(path, (char *)data, size, G_FILE_SET_CONTENTS_NONE, 0644, NULL));
    g_free(path);
    script.count = 0;
}

static void save_step(void)
{
    repair_frame(&script.steps[script.count - 1]);
    save();
}

/* Of every four bytes the first is `fill`, so that counts are small and most values valid. */
static uint8_t *add_binary(const char *start, size_t size, uint8_t fill)
{
    script_step *step = &script.steps[script.count++];
    *step = (script_step){ .size = MIN(size, STEP_CAPACITY) };
    for (size_t at = 0; at < step->size; at += 4) {
        step->bytes[at] = fill;
    }
    memmove(step->bytes, start, strlen(start));
    return step->bytes;
}

static void add_text(const char *lead, const char *name, const char *header, const char *field, const char *end)
{
    GString *line = g_string_new(NULL);
    g_string_printf(line, "%s%s%s", lead, name, header);
    for (int i = 0; i < TEXT_FIELDS; i++) {
        g_string_append(line, field);
    }
    g_string_append(line, end);
    add_binary(line->str, line->len, 0);
    repair_frame(&script.steps[script.count - 1]);
    g_string_free(line, true);
}

static void add_line(const char *line)
{
    add_text(line, "", "", "", "");
}

static const value_string *names_of(const char *field_name)
{
    const header_field_info *field = proto_registrar_get_byname(field_name);
    REQUIRE(field != NULL && field->strings != NULL);
    return field->display & BASE_EXT_STRING ? VALUE_STRING_EXT_VS_P((const value_string_ext *)field->strings)
                                            : field->strings;
}

static void add_ncom(uint8_t status, uint8_t channel, uint8_t fill)
{
    uint8_t *packet = add_binary("\xE7", NCOM_PACKET_SIZE, 1);
    packet[NCOM_NAV_STATUS] = status;
    packet[NCOM_CHANNEL] = channel;
    memset(packet + NCOM_BATCH_S, fill, NCOM_BATCH_S_SIZE);
    repair_frame(&script.steps[script.count - 1]);
}

static void seed_ncom(void)
{
    for (const value_string *channel = names_of("ncom.channel"); channel->strptr != NULL; channel++) {
        add_ncom(NCOM_LOCKED, (uint8_t)channel->value, 0x01);
        add_ncom(NCOM_LOCKED, (uint8_t)channel->value, 0x82);
        save();
    }
    for (const value_string *status = names_of("ncom.nav_status"); status->strptr != NULL; status++) {
        add_ncom(NCOM_LOCKED, NCOM_CHANNEL_GPS_MINUTE, 1);
        add_ncom((uint8_t)status->value, 24, 1);
        save();
    }
}

static void seed_applanix(const char *start, const char *field_name)
{
    for (const value_string *kind = names_of(field_name); kind->strptr != NULL; kind++) {
        for (uint8_t fill = 0; fill < 2; fill++) {
            write_le(add_binary(start, fill ? 600 : 160, fill) + APPLANIX_ID_OFFSET, kind->value, 2);
            save_step();
        }
    }
}

static void seed_novatel_binary(const novatel_entry *entry)
{
    size_t body = entry->message->size;
    uint8_t *header = add_binary("\xAA\x44\x12\x1C", NOVATEL_LONG_HEADER_SIZE + body + 4, 0);
    write_le(header + 4, entry->id, 2);
    write_le(header + 13, 2200 << 8 | 180, 3); /* time status and week */
    save_step();
    write_le(add_binary("\xAA\x44\x12\x1C", NOVATEL_LONG_HEADER_SIZE + body + 160, 1) + 4, entry->id, 2);
    save_step();
    if (g_str_has_suffix(entry->name, "S") && body <= UINT8_MAX) {
        write_le(add_binary("\xAA\x44\x13", NOVATEL_SHORT_HEADER_SIZE + body + 4, 1) + 4, entry->id, 2);
        save_step();
    }
}

static void seed_novatel_message(const novatel_entry *entry, novatel_dialect dialect)
{
    script.setup[SETUP_PREFERENCES] = dialect == DIALECT_COMNAV ? 3 : 0;
    if (entry->id != 0) {
        seed_novatel_binary(entry);
    }
    if (entry->is_command) {
        add_text("", entry->name, " 1 1 1 1 1 1 1 1", "", "\r\n");
        script.steps[0].control[CONTROL_FLAGS] = STEP_FROM_HOST;
        add_line(dialect == DIALECT_COMNAV ? "OK!\r\nCommand accepted! Port: COM1.\r\n" : "<OK\r\n[COM1]");
        save();
    }
    add_text("#", entry->name, "A," LONG_HEADER ";1", ",1", "*12345678\r\n");
    save();
    if (seeds_written % 4 == 0) {
        add_text("<", entry->name, " COM1 0 50.0 FINESTEERING 2200 1.000 02000000 0000 1\r\n< ", " 1", "\r\n");
        add_text("%", entry->name, "A,2200,1000.000;1", ",1", "*12345678\r\n");
        save();
    }
    script.setup[SETUP_PREFERENCES] = 0;
}

/* Each message has a field that is named after it. */
static void seed_novatel(const char *protocol, novatel_dialect dialect)
{
    int id = proto_get_id_by_filter_name(protocol);
    void *cookie = NULL;
    for (const header_field_info *field = proto_get_first_protocol_field(id, &cookie); field != NULL;
         field = proto_get_next_protocol_field(id, &cookie)) {
        const char *name = field->abbrev + strlen(protocol) + 1;
        const novatel_entry *entry = novatel_find_name(dialect, (const uint8_t *)name, strlen(name));
        if (field->type == FT_NONE && entry != NULL && entry->message != NULL) {
            seed_novatel_message(entry, dialect);
        }
    }
}

static void seed_nmea(const nmea_sentence *sentence)
{
    for (; sentence->type != NULL; sentence++) {
        size_t length = strlen(sentence->type);
        bool has_word = g_str_has_prefix(sentence->type, "PTNL") || g_str_has_prefix(sentence->type, "PASHR");
        size_t address = has_word && length > strlen("PASHR") ? length - 3 : length;
        char *name = g_strdup_printf("%.*s%s%s", (int)address, sentence->type, address < length ? "," : "",
                                     sentence->type + address);
        add_text(length == 3 ? "$GP" : "$", name, "", ",1", "*00\r\n");
        save();
        add_text(length == 3 ? "$GN" : "$", name, ",123519.00,4807.038,N,01131.000,E,4,08", ",A,2.5", "*00\r\n");
        save();
        g_free(name);
    }
}

static void seed_rtcm3(unsigned first, unsigned last)
{
    for (unsigned type = first; type <= last; type++) {
        uint8_t *frame = add_binary("\xD3", 120, 1);
        frame[3] = (uint8_t)(type >> 4);
        frame[4] = (uint8_t)(type << 4);
        frame[9] = 0x20; /* two satellites, where a count comes here */
        save_step();
    }
}

static void seed_the_rest(void)
{
    static const char *const lines[] = {
        ":0A2EE0 -0135U-0238 -0367\r\n",
        "<ERROR:Invalid message. Field = 3\r\n[ICOM1]",
        "log com1 bestposa ontime 1\r\n",
        ("#LOGR," LONG_HEADER ";OK*12345678\r\n"),
        "Error! Invalid key word!\r\n",
        "PJK Parameter: A:6378137.000, 1/F:298.257, B0:0.000deg, L0:120.000deg, N0:0.000, E0:500000.000\r\n",
        "GET /MOUNT HTTP/1.0\r\nUser-Agent: NTRIP client\r\nAuthorization: Basic YTpi\r\n\r\n",
        "SOURCE word /MOUNT\r\nSource-Agent: NTRIP server\r\n\r\n",
        "ICY 200 OK\r\n",
        "SOURCETABLE 200 OK\r\n",
        "ERROR - Bad Password\r\n",
        "$GPRMC,123519.00,A,4807.038,N,01131.000,E,22.4,84.4,230324,3.1,W,A*00\r\n",
        "$GPZDA,123519.00,23,03,2024,00,00*00\r\n",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(lines); i++) {
        add_line(lines[i]);
        save();
    }
    add_text("#", "AGRICA", ",68,GPS,FINE,2200,1000,0,0,18,38;GNSS", ",1", "*12345678\r\n");
    save();
    write_le(add_binary("\xAA\x44\xB5", 256, 1) + 4, 11276, 2);
    save_step();
    for (unsigned kind = 0; kind < 5; kind++) {
        add_text("#", "LOGA", "," LONG_HEADER ";COM1,BESTPOSA,ONTIME,1,0,NOHOLD", "", "*12345678\r\n");
        nest_frame(&script.steps[0], kind);
        save();
    }
}

int main(int argc, char **argv)
{
    if (argc != 2 || g_mkdir_with_parents(argv[1], 0755) != 0) {
        fputs("usage: fuzz-seeds FOLDER\n", stderr);
        return 2;
    }
    folder = argv[1];
    start_wireshark();
    seed_ncom();
    seed_applanix("$GRP", "applanix.group");
    seed_applanix("$MSG", "applanix.message");
    seed_novatel("novatel", DIALECT_NOVATEL);
    seed_novatel("comnav", DIALECT_COMNAV);
    seed_nmea(nmea_standard_sentences);
    seed_nmea(nmea_comnav_sentences);
    seed_nmea(nmea_monitoring_sentences);
    seed_nmea(nmea_trimble_sentences);
    seed_nmea(nmea_motion_sentences);
    seed_rtcm3(1001, 1046);
    seed_rtcm3(1071, 1137);
    seed_rtcm3(1230, 1230);
    seed_the_rest();
    return 0;
}
