/* navcap: turns a raw log into an Ethernet capture, paced by the device's time.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "plugins/logfile/reader/survey.h"
#include "tools/navcap/options.h"
#include "tools/navcap/output.h"

#define SNAP_LENGTH 65535
#define UNTIMED_INTERVAL (LOG_SECOND / 100)
#define PROGRESS_STEP 1000000
#define ERASE_LINE "\r\033[K"

typedef struct {
    const options *options;
    FILE *log;
    int read_error;
    uint64_t log_size; /* 0 if unknown */
    uint64_t bytes_read;
    bool shows_progress;
} conversion;

static _Noreturn void fail(const conversion *self, const char *path, const char *reason)
{
    fprintf(stderr, "%snavcap: %s: %s\n", self->shows_progress ? ERASE_LINE : "", path, reason);
    exit(EXIT_FAILURE);
}

static void show_progress(const conversion *self)
{
    fprintf(stderr, ERASE_LINE "navcap: %" PRIu64 " MB read", self->bytes_read / PROGRESS_STEP);
    if (self->log_size >= self->bytes_read) {
        fprintf(stderr, " (%" PRIu64 "%%)", self->bytes_read * 100 / self->log_size);
    }
}

static size_t read_log(void *context, uint8_t *bytes, size_t size)
{
    conversion *self = context;
    size_t got = fread(bytes, 1, size, self->log);
    if (ferror(self->log)) {
        self->read_error = errno;
    }
    uint64_t before = self->bytes_read;
    self->bytes_read += got;
    if (self->shows_progress && got > 0 &&
        (before == 0 || before / PROGRESS_STEP != self->bytes_read / PROGRESS_STEP)) {
        show_progress(self);
    }
    return got;
}

static void check_reader(const conversion *self, const log_reader *reader)
{
    int error = reader->input.out_of_memory ? ENOMEM : self->read_error;
    if (error != 0) {
        fail(self, self->options->log_path, strerror(error));
    }
}

static void open_log(conversion *self)
{
    const options *chosen = self->options;
    struct stat log;
    struct stat pcap;
    self->log = strcmp(chosen->log_path, "-") == 0 ? stdin : fopen(chosen->log_path, "rb");
    if (self->log == NULL || fstat(fileno(self->log), &log) != 0) {
        fail(self, chosen->log_path, strerror(errno));
    }
    self->log_size = S_ISREG(log.st_mode) ? (uint64_t)log.st_size : 0;
    if (S_ISREG(log.st_mode) && stat(chosen->pcap_path, &pcap) == 0 && log.st_dev == pcap.st_dev &&
        log.st_ino == pcap.st_ino) {
        fail(self, chosen->pcap_path, "this is the log itself");
    }
    if (strcmp(chosen->pcap_path, "-") == 0 && isatty(STDOUT_FILENO)) {
        fail(self, chosen->pcap_path, "will not write a capture to a terminal");
    }
}

/* These can hold verified frames, but their other bytes would be sent as if they were the device's. */
static const char *wrong_kind_of_file(const log_input *input)
{
    static const char capture[] = "this is a capture, not a raw log; Wireshark's Export Objects gets logs out of it";
    static const struct {
        const char *magic;
        const char *reason;
    } kinds[] = {
        { "\x1F\x8B\x08", "this is compressed; use: zcat LOG | navcap - PCAP" },
        { "\xD4\xC3\xB2\xA1", capture },
        { "\xA1\xB2\xC3\xD4", capture },
        { "\x4D\x3C\xB2\xA1", capture },
        { "\xA1\xB2\x3C\x4D", capture },
        { "\n\r\r\n", capture },
    };
    /* A pcapng's first bytes could be blank lines, but its section's length follows, whose third byte is 0. */
    const size_t zero_in_pcapng = 6;
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds && input->size > zero_in_pcapng; i++) {
        if (memcmp(input->bytes, kinds[i].magic, strlen(kinds[i].magic)) == 0 &&
            (kinds[i].magic[0] != '\n' || input->bytes[zero_in_pcapng] == 0)) {
            return kinds[i].reason;
        }
    }
    return NULL;
}

static log_survey survey_log(const conversion *self, log_reader *reader)
{
    log_survey survey = log_survey_content(reader, LOG_SURVEY_REACH);
    check_reader(self, reader);
    const char *reason = wrong_kind_of_file(&reader->input);
    if (reason == NULL && survey.evidence == LOG_ABSENT) {
        reason = "no NCOM, POS, NovAtel, ComNav, NMEA or RTCM 3 frames in its first megabyte";
    }
    if (reason != NULL) {
        fail(self, self->options->log_path, reason);
    }
    return survey;
}

typedef struct {
    bool started;
    log_time sent;  /* the last packet's time */
    log_time shift; /* from the log's time to the packets' */
} pacing;

/* Packets never go back in time: a late stamp goes out at once, and after a leap the pace goes on from there. */
static log_time pace(pacing *self, log_time time, log_time longest_pause)
{
    log_time step = time + self->shift - self->sent;
    if (self->started && (step < -LOG_LEAP || step > longest_pause)) {
        self->shift -= step;
    } else if (step > 0) {
        self->sent += step;
    }
    self->started = true;
    return self->sent;
}

static void send_log(const conversion *self, log_reader *reader, network *link, bool has_time)
{
    pacing pacer = { 0 };
    log_time untimed = 0;
    const log_record *record = NULL;
    while ((record = log_read_record(reader)) != NULL) {
        /* A log that has begun to state its time is paced by it from there on. */
        has_time = has_time || record->stamp.scale != TIME_SCALE_NONE;
        log_time time = has_time ? record->time : untimed;
        untimed += UNTIMED_INTERVAL;
        network_send(link, record->bytes, record->size, pace(&pacer, time, self->options->longest_pause));
        if (ferror(pcap_dump_file(link->dumper))) {
            fail(self, self->options->pcap_path, strerror(errno));
        }
    }
    check_reader(self, reader);
    network_close(link);
}

static void report(const conversion *self, const network *link, bool has_time)
{
    bool tcp = link->route.transport == TRANSPORT_TCP;
    if (self->shows_progress) {
        fprintf(stderr, ERASE_LINE "navcap: wrote %" PRIu64 " packets on %s port %u to %s\n", link->packet_count,
                tcp ? "TCP" : "UDP", tcp ? link->route.device.port : link->route.host.port, self->options->pcap_path);
    }
    if (!has_time && !self->options->quiet) {
        fprintf(stderr, "navcap: %s: frames state no time, so they are sent 10 ms apart\n", self->options->log_path);
    }
}

int main(int count, char **arguments)
{
    const options chosen = options_parse(count, arguments);
    conversion self = { .options = &chosen, .shows_progress = !chosen.quiet && isatty(STDERR_FILENO) };
    open_log(&self);

    log_reader reader = { .input = { .source = read_log, .context = &self } };
    network link = { .route = options_route(&chosen, survey_log(&self, &reader).members) };
    bool has_time = log_survey_time(&reader);

    pcap_t *ethernet = pcap_open_dead(DLT_EN10MB, SNAP_LENGTH);
    FILE *stream = ethernet != NULL ? output_open(chosen.pcap_path) : NULL;
    if (stream == NULL || (link.dumper = pcap_dump_fopen(ethernet, stream)) == NULL) {
        fail(&self, chosen.pcap_path, strerror(errno));
    }
    send_log(&self, &reader, &link, has_time);
    if (!output_commit(stream)) {
        fail(&self, chosen.pcap_path, strerror(errno));
    }
    report(&self, &link, has_time);

    pcap_dump_close(link.dumper);
    pcap_close(ethernet);
    log_reader_free(&reader);
    return EXIT_SUCCESS;
}
