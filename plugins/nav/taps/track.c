/* Turns reports into the points of a track, and offers the track under -z.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/nav/taps/track.h"

#include <math.h>
#include <string.h>

#include "plugins/nav/taps/command.h"
#include "plugins/nav/taps/taps.h"

#define KIND_OPTION ",message="

const char *const track_column_names[TRACK_COLUMN_COUNT] = {
    "frame",
    "time",
    "week",
    "tow",
    "fix",
    "latitude",
    "longitude",
    "height",
    "velocity_north",
    "velocity_east",
    "velocity_down",
    "speed",
    "roll",
    "pitch",
    "heading",
    "height_reference",
    "status",
    "sender",
    "protocol",
    "message",
    "model",
    "serial_number",
};

/* With a point for the decimals in any locale. */
static void set_number(track_point *point, wmem_allocator_t *scope, int column, double number)
{
    if (!isnan(number)) {
        char *text = wmem_alloc(scope, G_ASCII_DTOSTR_BUF_SIZE);
        point->values[column] = g_ascii_formatd(text, G_ASCII_DTOSTR_BUF_SIZE, "%.15g", number);
        point->is_number[column] = true;
    }
}

static const char *iso_8601(wmem_allocator_t *scope, const nstime_t *utc)
{
    GDateTime *time = g_date_time_new_from_unix_utc(utc->secs);
    if (time == NULL) {
        return NULL;
    }
    char *seconds = g_date_time_format(time, "%Y-%m-%dT%H:%M:%S");
    const char *text = wmem_strdup_printf(scope, "%s.%06dZ", seconds, utc->nsecs / 1000);
    g_free(seconds);
    g_date_time_unref(time);
    return text;
}

static void fill_point(track_point *point, const packet_info *pinfo, const nav_report *report)
{
    const nav_solution *solution = &report->solution;
    set_number(point, pinfo->pool, TRACK_FRAME, pinfo->num);
    if (report->has_utc) {
        point->values[TRACK_TIME] = iso_8601(pinfo->pool, &report->utc);
        set_number(point, pinfo->pool, TRACK_WEEK, report->week);
    }
    set_number(point, pinfo->pool, TRACK_TIME_OF_WEEK, report->time_of_week);
    for (solution_quantity quantity = 0; quantity < SOLUTION_QUANTITIES; quantity++) {
        if (solution_has(solution, quantity)) {
            set_number(point, pinfo->pool, TRACK_QUANTITIES + (int)quantity, solution->values[quantity]);
        }
    }
    if (solution_has(solution, SOLUTION_HEIGHT)) {
        point->values[TRACK_HEIGHT_REFERENCE] = try_val_to_str(solution->height_reference, nav_height_reference_names);
    }
    point->values[TRACK_FIX] = try_val_to_str(report->fix, nav_fix_names);
    point->values[TRACK_STATUS] = report->status;
    point->values[TRACK_SENDER] = sender_name(report->sender);
    point->values[TRACK_PROTOCOL] = report->protocol;
    point->values[TRACK_MESSAGE] = report->kind;
    point->values[TRACK_MODEL] = report->device.model;
    point->values[TRACK_SERIAL_NUMBER] = report->device.serial_number;
}

void track_add(track_writer *writer, const packet_info *pinfo, const nav_report *report)
{
    if (report->damaged || !solution_has(&report->solution, SOLUTION_LATITUDE) || report->finding->duplicate_of != 0 ||
        (writer->only_kind != NULL && g_ascii_strcasecmp(writer->only_kind, report->kind) != 0)) {
        return;
    }
    track_point point = { .report = report, .is_first = writer->points++ == 0 };
    fill_point(&point, pinfo, report);
    if (point.is_first) {
        writer->format->write_head(writer->file);
    }
    writer->format->write_point(writer->file, &point);
}

void track_end(track_writer *writer)
{
    if (writer->points == 0) {
        writer->format->write_head(writer->file);
    }
    fputs(writer->format->tail, writer->file);
    g_free(writer->only_kind);
}

static void *start(const void *format, const char **options)
{
    track_writer *writer = g_new(track_writer, 1);
    *writer = (track_writer){ .format = format, .file = stdout };
    if (g_str_has_prefix(*options, KIND_OPTION)) {
        const char *kind = *options + strlen(KIND_OPTION);
        *options = kind + strcspn(kind, ",");
        writer->only_kind = g_strndup(kind, (size_t)(*options - kind));
    }
    return writer;
}

static void add(void *writer, const packet_info *pinfo, const nav_report *report)
{
    track_add(writer, pinfo, report);
}

static void finish(void *writer)
{
    track_end(writer);
    g_free(writer);
}

void track_register(void)
{
    static tap_command commands[TRACK_FORMAT_COUNT];
    for (size_t i = 0; i < TRACK_FORMAT_COUNT; i++) {
        commands[i] = (tap_command){ track_formats[i].command, &track_formats[i], start, add, finish };
        command_register(&commands[i]);
    }
    if (running_with_window()) {
        track_menu_register();
    }
}
