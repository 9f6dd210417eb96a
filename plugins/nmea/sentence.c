/* Reads the kinds of field that many sentences share, and judges their quality.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/nmea/sentence.h"

#include <math.h>
#include <string.h>

#include "epan-ext/framing/decimal.h"
#include "plugins/nmea/nmea-frame-clock.h"

const value_string nmea_qualities[] = {
    { 0, "No fix" },         { 1, "Single point" },    { 2, "Differential" }, { 3, "PPS" },       { 4, "RTK fixed" },
    { 5, "RTK float" },      { 6, "Dead reckoning" },  { 7, "Manual" },       { 8, "Simulated" }, { 9, "SBAS" },
    { 15, "PPP converged" }, { 16, "PPP converging" }, { 0, NULL },
};

void nmea_judge_by_table(const layout_walk *walk, nav_message *message, const nav_fix *fixes, size_t count)
{
    const layout_value *quality = layout_get(walk, NMEA_QUALITY);
    if (quality && quality->number < (double)count) {
        message->fix = fixes[(size_t)quality->number];
        message->no_solution = message->fix == NAV_FIX_NONE;
    }
}

void nmea_judge_quality(const layout_walk *walk, nav_message *message)
{
    static const nav_fix fixes[] = {
        [0] = NAV_FIX_NONE,         [1] = NAV_FIX_SINGLE,    [2] = NAV_FIX_DIFFERENTIAL,   [3] = NAV_FIX_SINGLE,
        [4] = NAV_FIX_RTK_FIXED,    [5] = NAV_FIX_RTK_FLOAT, [6] = NAV_FIX_DEAD_RECKONING, [7] = NAV_FIX_MANUAL,
        [9] = NAV_FIX_DIFFERENTIAL, [15] = NAV_FIX_PPP,      [16] = NAV_FIX_PPP,
    };
    nmea_judge_by_table(walk, message, fixes, G_N_ELEMENTS(fixes));
}

void nmea_judge_attitude(const layout_walk *walk, nav_message *message)
{
    message->no_solution = layout_number(walk, NMEA_QUALITY, 1) == 0;
}

bool nmea_field_is(const layout_walk *walk, size_t index, const char *text)
{
    return index < walk->end && walk->tokens[index].length == strlen(text) &&
           memcmp(walk->bytes + walk->tokens[index].offset, text, strlen(text)) == 0;
}

char nmea_letter(const layout_walk *walk, unsigned role)
{
    const layout_value *value = layout_get(walk, role);
    return *(value ? value->text : "");
}

void nmea_explain_letter(const layout_value *value, const value_string *meanings)
{
    const char *meaning = value->item && value->length == 1 ? try_val_to_str((uint8_t)value->text[0], meanings) : NULL;
    if (meaning) {
        proto_item_append_text(value->item, " (%s)", meaning);
    }
}

static void summarise_angle(layout_walk *walk, const char *name, const layout_value *value)
{
    frame_summarise(walk->frame, name);
    frame_summarise_number(walk->frame, value->number, 2);
}

void nmea_summarise_heading(layout_walk *walk, const layout_value *value)
{
    summarise_angle(walk, "heading", value);
}

void nmea_summarise_track(layout_walk *walk, const layout_value *value)
{
    summarise_angle(walk, "track", value);
}

void nmea_summarise_pitch(layout_walk *walk, const layout_value *value)
{
    summarise_angle(walk, "pitch", value);
}

void nmea_summarise_roll(layout_walk *walk, const layout_value *value)
{
    summarise_angle(walk, "roll", value);
}

static size_t first_field_length(const uint8_t *text, size_t length)
{
    const uint8_t *comma = memchr(text, ',', length);
    return comma ? (size_t)(comma - text) : length;
}

bool nmea_parse_with_unit(const uint8_t *text, size_t length, const char *unit, double *number)
{
    size_t digits = first_field_length(text, length);
    size_t unit_length = length - MIN(length, digits + 1);
    if (unit_length && (unit_length != strlen(unit) || memcmp(text + digits + 1, unit, unit_length) != 0)) {
        return false;
    }
    return parse_decimal(text, digits, number);
}

bool nmea_parse_with_sign(const uint8_t *text, size_t length, const char signs[2], double *number)
{
    size_t digits = first_field_length(text, length);
    if (!parse_decimal(text, digits, number)) {
        return false;
    }
    if (*number == 0) {
        return true;
    }
    if (length != digits + 2 || !memchr(signs, text[length - 1], 2)) {
        return false;
    }
    *number = text[length - 1] == (uint8_t)signs[0] ? *number : -*number;
    return true;
}

static bool parse_degrees_and_minutes(const uint8_t *text, size_t length, const char signs[2], double limit,
                                      double *degrees)
{
    double packed = 0;
    if (!nmea_parse_with_sign(text, length, signs, &packed) || text[0] == '-') {
        return false;
    }
    double whole = trunc(packed / 100);
    double minutes = packed - whole * 100;
    *degrees = whole + minutes / 60;
    /* Some receivers round 59.99999 up to 60 without carrying. */
    return fabs(minutes) <= 60 && fabs(*degrees) <= limit;
}

bool nmea_parse_latitude(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return parse_degrees_and_minutes(text, length, "NS", 90, &value->number);
}

bool nmea_parse_longitude(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return parse_degrees_and_minutes(text, length, "EW", 180, &value->number);
}

bool nmea_parse_metres(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return nmea_parse_with_unit(text, length, "M", &value->number);
}

bool nmea_parse_true(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return nmea_parse_with_unit(text, length, "T", &value->number);
}

bool nmea_parse_count(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return parse_decimal(text, length, &value->number) && value->number >= 0;
}

bool nmea_parse_time_of_day(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return nmea_parse_time(text, length, &value->number);
}

static void format_clock_seconds(char *label, double seconds)
{
    /* Whatever follows 23:59:59 belongs to the same minute, as a leap second. */
    int minutes = (int)(MIN(seconds, SECONDS_PER_DAY - 1) / SECONDS_PER_MINUTE);
    int milliseconds = (int)((seconds - minutes * SECONDS_PER_MINUTE) * 1000 + 1e-3);
    char count[ITEM_LABEL_LENGTH];
    layout_format_measurement(count, seconds, "s");
    g_snprintf(label, ITEM_LABEL_LENGTH, "%02d:%02d:%02d.%03d (%s)", minutes / 60, minutes % 60, milliseconds / 1000,
               milliseconds % 1000, count);
}

const layout_unit nmea_clock_seconds = { "s", format_clock_seconds };

DEFINE_UNIT(, nmea_millimetres, "mm");

static bool parse_date(const layout_walk *walk, const uint8_t *text, size_t length, const char *pattern,
                       layout_value *value)
{
    nmea_date date;
    if (!nmea_parse_date(text, length, pattern, &date)) {
        return false;
    }
    value->text = wmem_strdup_printf(walk->frame->pinfo->pool, "%04d-%02d-%02d", date.year, date.month, date.day);
    return true;
}

bool nmea_parse_ddmmyy(const layout_walk *walk, const uint8_t *text, size_t length, layout_value *value)
{
    return parse_date(walk, text, length, "ddmmyy", value);
}

bool nmea_parse_mmddyy(const layout_walk *walk, const uint8_t *text, size_t length, layout_value *value)
{
    return parse_date(walk, text, length, "mmddyy", value);
}

bool nmea_parse_yyyymmdd(const layout_walk *walk, const uint8_t *text, size_t length, layout_value *value)
{
    return parse_date(walk, text, length, "yyyymmdd", value);
}
