/* The time at which a NovAtel receiver sent a frame, with the leap seconds that its TIME and IONUTC logs state.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <math.h>

#include "epan-ext/framing/bytes.h"
#include "epan-ext/framing/decimal.h"
#include "plugins/novatel/novatel-frame-parts.h"

#define LEAP_SECONDS_LIMIT 128
#define LEAP_SECONDS_WORD 0 /* of the clock's memory; 0 until the stream has stated them */

/* Byte offsets in a binary body, and word numbers in text. */
#define TIME_UTC_OFFSET 20
#define TIME_UTC_OFFSET_WORD 3
#define TIME_UTC_STATUS 40
#define TIME_UTC_STATUS_WORD 10
#define UTC_VALID 1
#define IONUTC_LEAP_SECONDS 96
#define IONUTC_LEAP_SECONDS_WORD 14

static const novatel_name time_log = { "TIME", 101 };
static const novatel_name ionutc_log = { "IONUTC", 8 };

static bool is_log(const uint8_t *bytes, const novatel_header *header, const novatel_name *log)
{
    return header->id == log->id || (header->name_length == strlen(log->name) &&
                                     starts_with(bytes + header->name_offset, header->name_length, log->name));
}

/* These bear the time of an earlier event, though their time status does not say so. */
static bool is_stamped_earlier(const uint8_t *bytes, const novatel_header *header)
{
    static const novatel_name logs[] = {
        { "IONUTC", 8 },       { "MATCHEDPOS", 96 },    { "RXCONFIG", NOVATEL_RXCONFIG_ID },
        { "REFSTATION", 175 }, { "MARKPOS", 181 },      { "MARKTIME", 231 },
        { "MATCHEDXYZ", 242 }, { "MATCHEDSATS", 1176 }, { "DELAYEDHEAVE", 1709 },
    };
    for (size_t i = 0; i < sizeof logs / sizeof logs[0]; i++) {
        if (is_log(bytes, header, &logs[i])) {
            return true;
        }
    }
    return false;
}

static bool is_separator(uint8_t character)
{
    return character == ',' || character == ' ' || character == '<' || is_line_end(character);
}

/* Counts from 0. Returns the word's length, which is 0 if the body has too few. */
static size_t find_word(const uint8_t *body, size_t size, unsigned number, const uint8_t **word)
{
    size_t start = 0;
    size_t end = 0;
    for (unsigned i = 0; i <= number; i++) {
        for (start = end; start < size && is_separator(body[start]);) {
            start++;
        }
        for (end = start; end < size && !is_separator(body[end]);) {
            end++;
        }
    }
    *word = body + start;
    return end - start;
}

static double number_in_word(const uint8_t *body, size_t size, unsigned number)
{
    const uint8_t *word;
    size_t length = find_word(body, size, number, &word);
    double value;
    return parse_decimal(word, length, &value) ? value : 0;
}

static double leap_seconds_in_time(const uint8_t *body, size_t size, bool is_binary)
{
    if (is_binary) {
        bool valid = size >= TIME_UTC_STATUS + sizeof(uint32_t) && read_le32(body + TIME_UTC_STATUS) == UTC_VALID;
        return valid ? -double_from_bits(read_le64(body + TIME_UTC_OFFSET)) : 0;
    }
    const uint8_t *status;
    size_t length = find_word(body, size, TIME_UTC_STATUS_WORD, &status);
    return starts_with(status, length, "VALID") ? -number_in_word(body, size, TIME_UTC_OFFSET_WORD) : 0;
}

static double leap_seconds_in_ionutc(const uint8_t *body, size_t size, bool is_binary)
{
    if (is_binary) {
        return size >= IONUTC_LEAP_SECONDS + sizeof(uint32_t) ? read_le32(body + IONUTC_LEAP_SECONDS) : 0;
    }
    return number_in_word(body, size, IONUTC_LEAP_SECONDS_WORD);
}

int32_t novatel_leap_seconds(const uint8_t *bytes, novatel_form form, const novatel_header *header)
{
    const uint8_t *body = bytes + header->body_offset;
    bool is_binary = form == NOVATEL_LONG_BINARY || form == NOVATEL_SHORT_BINARY;
    double seconds = 0;
    if (is_log(bytes, header, &time_log)) {
        seconds = leap_seconds_in_time(body, header->body_size, is_binary);
    } else if (is_log(bytes, header, &ionutc_log)) {
        seconds = leap_seconds_in_ionutc(body, header->body_size, is_binary);
    }
    /* A receiver that has no almanac says 0. */
    return seconds >= 1 && seconds < LEAP_SECONDS_LIMIT ? (int32_t)lround(seconds) : 0;
}

bool novatel_read_time(const uint8_t *bytes, size_t size, int form, clock_memory *memory, device_time *time)
{
    if (form >= NOVATEL_TYPED_COMMAND) {
        return false;
    }
    novatel_header header;
    novatel_read_header(bytes, size, (novatel_form)form, &header);
    int32_t leap_seconds = novatel_leap_seconds(bytes, (novatel_form)form, &header);
    if (leap_seconds != 0) {
        memory->words[LEAP_SECONDS_WORD] = leap_seconds;
    }
    if (header.time_kind != NOVATEL_TIME_OF_RECEIVER || is_stamped_earlier(bytes, &header)) {
        return false;
    }
    *time = (device_time){ .seconds = header.seconds,
                           .scale = TIME_SCALE_GPS,
                           .period = SECONDS_PER_WEEK,
                           .cycle = (int32_t)header.week,
                           .leap_seconds = memory->words[LEAP_SECONDS_WORD],
                           .has_cycle = true,
                           .has_leap_seconds = memory->words[LEAP_SECONDS_WORD] != 0 };
    return true;
}
