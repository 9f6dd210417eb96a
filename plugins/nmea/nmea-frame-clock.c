/* Times and dates in sentences, and the UTC that a stream of them keeps.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/nmea/nmea-frame-clock.h"

#include <string.h>

#include "epan-ext/framing/decimal.h"
#include "plugins/nmea/nmea-frame.h"

#define SECONDS_PER_HOUR 3600
#define FIRST_YEAR 1980

/* The words of the clock's memory. The hour is enough to see midnight pass, and changes seldom. */
enum {
    HAS_DAY,
    DAY,
    HOUR,
    LEAP_SECONDS
};

/* Where a sentence states its time. Fields count from 1; 0 is none. */
typedef struct {
    const char *type;
    unsigned time;
    unsigned date;
    const char *date_pattern;
    unsigned status; /* "V" here: the date is the receiver's default or a guess */
    unsigned leap_seconds;
} clock_fields;

static const clock_fields clocks[] = {
    { "GGA", .time = 1 },
    { "RMC", .time = 1, .date = 9, .date_pattern = "ddmmyy", .status = 2 },
    { "GLL", .time = 5 },
    { "GST", .time = 1 },
    { "ZDA", .time = 1, .date = 2, .date_pattern = "dd,mm,yyyy" },
    { "PASHR", .time = 1 },
    { "PTNLAVR", .time = 1 },
    { "PTNLBPQ", .time = 1 },
    { "PTNLGGK", .time = 1, .date = 2, .date_pattern = "mmddyy" },
    { "PTNLPJK", .time = 1, .date = 2, .date_pattern = "mmddyy" },
    { "HPR", .time = 1 },
    { "NTR", .time = 1 },
    { "TRA", .time = 1 },
    { "YBM", .time = 2 },
    { "NAV", .time = 2, .date = 1, .date_pattern = "yyyymmdd", .leap_seconds = 3 },
    { "PWV", .time = 2, .date = 1, .date_pattern = "yyyymmdd" },
    { "LVM", .time = 1, .date = 2, .date_pattern = "mmddyy" },
    { "LDM", .time = 1, .date = 2, .date_pattern = "mmddyy" },
    { "KSXT", .time = 1, .date = 1, .date_pattern = "yyyymmdd" },
    { "SYSRTS", .time = 2 },
};

bool nmea_parse_time(const uint8_t *text, size_t length, double *seconds)
{
    const size_t whole_digits = strlen("hhmmss");
    uint64_t whole = 0;
    if (length < whole_digits || !parse_unsigned(text, whole_digits, &whole) || whole / 10000 > 23 ||
        whole / 100 % 100 > 59 || whole % 100 > 60) {
        return false;
    }
    if (length > whole_digits && text[whole_digits] != '.') {
        return false;
    }
    uint64_t ticks = whole / 10000 * SECONDS_PER_HOUR + whole / 100 % 100 * SECONDS_PER_MINUTE + whole % 100;
    double ticks_per_second = 1;
    for (size_t i = whole_digits + 1; i < length; i++) {
        if (text[i] < '0' || text[i] > '9') {
            return false;
        }
        if (ticks_per_second < 1e9) {
            ticks = ticks * 10 + (uint64_t)(text[i] - '0');
            ticks_per_second *= 10;
        }
    }
    *seconds = (double)ticks / ticks_per_second;
    return true;
}

static int days_in_month(int year, int month)
{
    return days_since_gps_epoch(year + month / 12, month % 12 + 1, 1) - days_since_gps_epoch(year, month, 1);
}

bool nmea_parse_date(const uint8_t *text, size_t length, const char *pattern, nmea_date *date)
{
    if (length != strlen(pattern)) {
        return false;
    }
    *date = (nmea_date){ 0 };
    for (size_t i = 0; i < length; i++) {
        if (pattern[i] == ',' ? text[i] != ',' : text[i] < '0' || text[i] > '9') {
            return false;
        }
        if (pattern[i] != ',') {
            int *part = pattern[i] == 'y' ? &date->year : pattern[i] == 'm' ? &date->month : &date->day;
            *part = *part * 10 + (text[i] - '0');
        }
    }
    if (!strstr(pattern, "yyyy")) {
        date->year += date->year >= FIRST_YEAR % 100 ? 1900 : 2000;
    }
    return date->year >= FIRST_YEAR && date->month >= 1 && date->month <= 12 && date->day >= 1 &&
           date->day <= days_in_month(date->year, date->month);
}

typedef struct {
    const uint8_t *text;
    size_t length;
} span;

/* The text of `count` fields from field `number` on; empty if the sentence has no such field. */
static span find_fields(span fields, unsigned number, unsigned count)
{
    span found = { fields.text, 0 };
    unsigned current = 0;
    for (size_t i = 0; number > 0 && i < fields.length; i++) {
        if (fields.text[i] == ',' && ++current == number) {
            found.text = fields.text + i + 1;
        } else if (current >= number + count) {
            break;
        } else if (current >= number) {
            found.length++;
        }
    }
    return found;
}

static const clock_fields *find_clock(const char *type)
{
    for (size_t i = 0; i < sizeof clocks / sizeof *clocks; i++) {
        if (strcmp(clocks[i].type, type) == 0) {
            return &clocks[i];
        }
    }
    return NULL;
}

static bool read_clock(const clock_fields *clock, span fields, double *seconds, nmea_date *date, bool *has_date)
{
    span time = find_fields(fields, clock->time, 1);
    *has_date = false;
    if (clock->date) {
        span day = find_fields(fields, clock->date, strchr(clock->date_pattern, ',') ? 3 : 1);
        size_t date_length = strlen(clock->date_pattern);
        if (clock->date == clock->time && time.length > date_length) {
            day.length = date_length;
            time = (span){ time.text + date_length, time.length - date_length };
        }
        span status = find_fields(fields, clock->status, 1);
        *has_date = !(status.length && status.text[0] == 'V') &&
                    nmea_parse_date(day.text, day.length, clock->date_pattern, date);
    }
    return nmea_parse_time(time.text, time.length, seconds);
}

bool nmea_read_time(const uint8_t *bytes, size_t size, int form, clock_memory *memory, device_time *time)
{
    if (form != NMEA_FORM_SENTENCE) {
        return false;
    }
    nmea_parts parts;
    nmea_split(bytes, size, &parts);
    const clock_fields *clock = find_clock(parts.type);
    span fields = { bytes + parts.address_end, parts.fields_end - parts.address_end };
    double seconds = 0;
    nmea_date date;
    bool has_date = false;
    /* A leap second, 23:59:60, has no place in the count and would pass for the second after it. */
    if (!clock || !read_clock(clock, fields, &seconds, &date, &has_date) || seconds >= SECONDS_PER_DAY) {
        return false;
    }

    int32_t *words = memory->words;
    int32_t hour = (int32_t)(seconds / SECONDS_PER_HOUR);
    if (has_date) {
        words[HAS_DAY] = true;
        words[DAY] = days_since_gps_epoch(date.year, date.month, date.day);
    } else if (words[HOUR] - hour > 12) {
        words[DAY]++;
    } else if (hour - words[HOUR] > 12) {
        words[DAY]--;
    }
    words[HOUR] = hour;

    span leap_text = find_fields(fields, clock->leap_seconds, 1);
    uint64_t leap_seconds = 0;
    if (leap_text.length == 2 && parse_unsigned(leap_text.text, leap_text.length, &leap_seconds)) {
        words[LEAP_SECONDS] = (int32_t)leap_seconds;
    }
    *time = (device_time){
        .seconds = seconds,
        .scale = TIME_SCALE_UTC,
        .period = SECONDS_PER_DAY,
        .cycle = words[HAS_DAY] ? words[DAY] : 0,
        .has_cycle = words[HAS_DAY],
        .leap_seconds = words[LEAP_SECONDS],
        .has_leap_seconds = words[LEAP_SECONDS] != 0,
    };
    return true;
}
