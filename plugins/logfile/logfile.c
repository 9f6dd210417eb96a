/* The wiretap plugin: opens a raw log as a capture with one record for each frame.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <errno.h>
#include <string.h>

#include "epan-ext/plugin-entry.h"
#include "epan-ext/stream/stream.h"
#include "plugins/logfile/bookmarks.h"
#include "plugins/logfile/rivals.h"

#include <wsutil/exported_pdu_tlvs.h>

#define FORMAT_NAME "GNSS/INS raw log"

/* If a pipe is not ours, wiretap must still have its start in a buffer of 128 KiB for the next reader. */
#define PIPE_SURVEY_REACH 65536

/* Every record starts with two exported-PDU tags: the dissector's name, and the end of the tags. */
static const struct {
    uint8_t name_tag[4];
    uint8_t name[sizeof STREAM_RECORD_DISSECTOR - 1];
    uint8_t end_tag[4];
} record_header = {
    { 0, EXP_PDU_TAG_DISSECTOR_NAME, 0, sizeof STREAM_RECORD_DISSECTOR - 1 },
    { 'n', 'a', 'v', 's', 'h', 'a', 'r', 'k' },
    { 0, EXP_PDU_TAG_END_OF_OPT, 0, 0 },
};

typedef struct {
    log_reader sequential;
    log_reader random;
    bookmarks bookmarks;
} log_file;

static int file_type = WTAP_FILE_TYPE_SUBTYPE_UNKNOWN;

/* On an error, as in a gzip file that is cut short, file_read() does not say how much it did read. */
static size_t read_source(void *context, uint8_t *bytes, size_t size)
{
    FILE_T handle = *(FILE_T *)context;
    int64_t before = file_tell(handle);
    int got = file_read(bytes, (unsigned)size, handle);
    return (size_t)(got >= 0 ? got : CLAMP(file_tell(handle) - before, 0, (int64_t)size));
}

static void give_record(const log_record *record, compat_record target)
{
    unsigned size = (unsigned)(sizeof record_header + record->size);
    Buffer *data = target.data;
    ws_buffer_clean(data);
    ws_buffer_assure_space(data, size);
    memcpy(ws_buffer_start_ptr(data), &record_header, sizeof record_header);
    memcpy(ws_buffer_start_ptr(data) + sizeof record_header, record->bytes, record->size);
    ws_buffer_increase_length(data, size);

    wtap_rec *rec = target.rec;
    compat_start_packet(rec, WTAP_ENCAP_WIRESHARK_UPPER_PDU);
    rec->block = wtap_block_create(WTAP_BLOCK_PACKET);
    rec->presence_flags = WTAP_HAS_TS;
    rec->ts = (nstime_t){ (time_t)(record->time / LOG_SECOND), (int)(record->time % LOG_SECOND * 1000) };
    rec->rec_header.packet_header.caplen = size;
    rec->rec_header.packet_header.len = size;
}

static int reader_error(const log_reader *reader, char **detail)
{
    return reader->input.out_of_memory ? ENOMEM : file_error(*(FILE_T *)reader->input.context, detail);
}

static compat_bool read_next(wtap *file, COMPAT_RECORD_PARAMETERS, int *error, char **detail, int64_t *offset)
{
    log_file *self = file->priv;
    log_reader *reader = &self->sequential;
    if (file->random_fh != NULL && reader->taken == reader->count) {
        bookmarks_offer(&self->bookmarks, &reader->next);
    }
    const log_record *record = log_read_record(reader);
    /* A logger may still be writing, but the last block must read the same again. */
    if (reader->input.ended) {
        self->random.input.limit = reader->input.start + reader->input.size;
    }
    if (record == NULL) {
        *error = reader_error(reader, detail);
        return false;
    }
    *offset = (int64_t)record->offset;
    give_record(record, COMPAT_RECORD);
    return true;
}

static int compare_offset(const void *offset, const void *record)
{
    uint64_t wanted = *(const uint64_t *)offset;
    uint64_t found = ((const log_record *)record)->offset;
    return (wanted > found) - (wanted < found);
}

/* Reads on from the current block if that is nearer than any bookmark, as it is throughout a second pass. */
static const log_record *find_record(wtap *file, uint64_t offset, int *error)
{
    log_file *self = file->priv;
    log_reader *reader = &self->random;
    const log_position *bookmark = bookmarks_find(&self->bookmarks, offset);
    if (bookmark == NULL) {
        return NULL;
    }
    if (reader->count == 0 || offset < reader->records[0].offset || bookmark->offset > reader->next.offset) {
        log_reader_resume(reader, bookmark);
        if (file_seek(file->random_fh, (int64_t)log_input_restart(&reader->input, bookmark->offset), SEEK_SET, error) <
            0) {
            return NULL;
        }
    }
    while (reader->next.offset <= offset) {
        if (!log_read_block(reader)) {
            return NULL;
        }
    }
    return bsearch(&offset, reader->records, reader->count, sizeof *reader->records, compare_offset);
}

static compat_bool read_at(wtap *file, int64_t offset, COMPAT_RECORD_PARAMETERS, int *error, char **detail)
{
    log_file *self = file->priv;
    const log_record *record = find_record(file, (uint64_t)offset, error);
    if (record != NULL) {
        give_record(record, COMPAT_RECORD);
        return true;
    }
    if (*error == 0 && (*error = reader_error(&self->random, detail)) == 0) {
        *error = WTAP_ERR_BAD_FILE;
        *detail = g_strdup("navshark: the log has changed since it was opened");
    }
    return false;
}

static void close_sequential(wtap *file)
{
    log_file *self = file->priv;
    log_reader_free(&self->sequential);
}

static void close_file(wtap *file)
{
    log_file *self = file->priv;
    log_reader_free(&self->sequential);
    log_reader_free(&self->random);
    bookmarks_free(&self->bookmarks);
}

/* mergecap joins interfaces that look alike, and the dissector tells devices apart by interface. */
static void add_interface(wtap *file)
{
    wtap_add_generated_idb(file);
    wtapng_iface_descriptions_t *interfaces = wtap_file_get_idb_info(file);
    char *name = g_filename_display_basename(file->pathname);
    wtap_block_add_string_option(g_array_index(interfaces->interface_data, wtap_block_t, 0), OPT_IDB_NAME, name,
                                 strlen(name));
    g_free(name);
    g_free(interfaces);
}

static void adopt(wtap *file, const log_reader *reader)
{
    log_file *self = g_new0(log_file, 1);
    self->sequential = *reader;
    self->random.input =
        (log_input){ .source = read_source, .context = &file->random_fh, .encoding = reader->input.encoding };
    log_survey_time(&self->sequential);

    file->priv = self;
    file->subtype_read = read_next;
    file->subtype_seek_read = read_at;
    file->subtype_sequential_close = close_sequential;
    file->subtype_close = close_file;
    file->file_type_subtype = file_type;
    file->file_encap = WTAP_ENCAP_WIRESHARK_UPPER_PDU;
    file->file_tsprec = WTAP_TSPREC_USEC;
    file->snapshot_length = 0;
    add_interface(file);
}

/* The structure is private to wiretap, so make sure that it is as we declare it before writing to it. */
static bool has_known_layout(wtap *file)
{
    if (file->file_encap == wtap_file_encap(file) && file->file_tsprec == wtap_file_tsprec(file)) {
        return true;
    }
    g_warning("navshark cannot open raw logs in this build of Wireshark: convert them with navcap");
    return false;
}

static wtap_open_return_val open_file(wtap *file, int *error, char **detail)
{
    if (rivals_are_being_asked() || !has_known_layout(file)) {
        return WTAP_OPEN_NOT_MINE;
    }
    log_reader reader = { .input = { .source = read_source, .context = &file->fh }, .live = file->ispipe };
    log_survey survey = log_survey_content(&reader, file->ispipe ? PIPE_SURVEY_REACH : LOG_SURVEY_REACH);
    bool is_ours = survey.evidence != LOG_ABSENT && !rival_reads_file(file, &reader.input, &survey);
    if (is_ours && survey.evidence == LOG_PROVEN) {
        adopt(file, &reader);
        return WTAP_OPEN_MINE;
    }
    log_reader_free(&reader);
    if (!is_ours) {
        return WTAP_OPEN_NOT_MINE;
    }
    *error = WTAP_ERR_UNSUPPORTED;
    *detail = g_strdup("navshark: this looks like a GNSS/INS log, but no frame has a checksum to prove it; "
                       "convert it with navcap");
    return WTAP_OPEN_ERROR;
}

static void register_format(void)
{
    static const struct supported_block_type blocks[] = {
        { WTAP_BLOCK_PACKET, MULTIPLE_BLOCKS_SUPPORTED, NO_OPTIONS_SUPPORTED },
    };
    static const struct file_type_subtype_info format = {
        .description = FORMAT_NAME,
        .name = "navshark",
        .num_supported_blocks = G_N_ELEMENTS(blocks),
        .supported_blocks = blocks,
    };
    /* Last among the readers that go by a magic number: after pcap, before the guessers, and asked about pipes too. */
    static struct open_info opener = { .name = FORMAT_NAME, .type = OPEN_INFO_MAGIC, .open_routine = open_file };
    file_type = wtap_register_file_type_subtype(&format);
    wtap_register_open_info(&opener, false);
}

DEFINE_PLUGIN(WS_PLUGIN_DESC_FILE_TYPE)
{
    static const wtap_plugin plugin = { register_format };
    wtap_register_plugin(&plugin);
}
