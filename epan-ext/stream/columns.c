/* A frame's summary line, and a packet's Protocol and Info columns.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <stdarg.h>
#include <string.h>

#include "epan-ext/framing/decimal.h"
#include "epan-ext/stream/internal.h"

#include <epan/charsets.h>

void frame_summarise(stream_frame *frame, const char *text)
{
    if (!frame->wants_summary || text == NULL || text[0] == '\0') {
        return;
    }
    size_t room = FRAME_SUMMARY_SIZE - 1 - frame->summary_length;
    if (text[0] != ',' && room > 0) {
        frame->summary[frame->summary_length++] = ' ';
        room--;
    }
    size_t length = strlen(text);
    if (length > room) {
        /* Not in the middle of a UTF-8 character. */
        for (length = room; length > 0 && (text[length] & 0xC0) == 0x80; length--) {
        }
    }
    memcpy(frame->summary + frame->summary_length, text, length);
    frame->summary_length += length;
    frame->summary[frame->summary_length] = '\0';
}

void frame_summarise_bytes(stream_frame *frame, const uint8_t *bytes, size_t length)
{
    if (frame->wants_summary) {
        frame_summarise(frame, escape_text(frame->pinfo->pool, bytes, MIN(length, FRAME_SUMMARY_SIZE)));
    }
}

void frame_summarise_number(stream_frame *frame, double value, unsigned decimals)
{
    if (frame->wants_summary) {
        char text[DECIMAL_TEXT_SIZE];
        format_decimal(text, value, decimals);
        frame_summarise(frame, text);
    }
}

void frame_summarisef(stream_frame *frame, const char *format, ...)
{
    if (frame->wants_summary) {
        va_list arguments;
        va_start(arguments, format);
        frame_summarise(frame, wmem_strdup_vprintf(frame->pinfo->pool, format, arguments));
        va_end(arguments);
    }
}

const char *frame_text(const stream_frame *frame, const uint8_t *bytes, size_t length)
{
    const char *text = wmem_strndup(frame->pinfo->pool, (const char *)bytes, length);
    if (g_utf8_validate(text, -1, NULL)) {
        return text;
    }
    return (const char *)get_ascii_string(frame->pinfo->pool, bytes, (int)strlen(text));
}

void tally_frame(packet_tally *tally, const stream_frame *frame, unsigned member, const char *line)
{
    if (tally->frames < INFO_FULL_LINES) {
        tally->lines[tally->frames] = wmem_strdup(frame->pinfo->pool, line);
    }
    tally->frames++;
    tally->damaged += !frame->trusted;
    tally->protocols |= (uint8_t)(1U << member);

    unsigned index = 0;
    while (index < tally->name_count && strcmp(tally->names[index].name, frame->name) != 0) {
        index++;
    }
    if (index < INFO_NAMES) {
        tally->names[index].name = frame->name;
        tally->names[index].count++;
        tally->name_count = MAX(tally->name_count, index + 1);
    }
}

static void list_frames(const packet_tally *tally, column_info *columns)
{
    if (tally->frames <= INFO_FULL_LINES) {
        for (unsigned index = 0; index < tally->frames; index++) {
            col_append_sep_str(columns, COL_INFO, "; ", tally->lines[index]);
        }
        return;
    }
    unsigned listed = 0;
    for (unsigned index = 0; index < tally->name_count; index++) {
        col_append_sep_str(columns, COL_INFO, ", ", tally->names[index].name);
        if (tally->names[index].count > 1) {
            col_append_fstr(columns, COL_INFO, " ×%u", tally->names[index].count);
        }
        listed += tally->names[index].count;
    }
    if (listed < tally->frames) {
        col_append_fstr(columns, COL_INFO, " and %u more", tally->frames - listed);
    }
    if (tally->damaged > 0) {
        col_append_fstr(columns, COL_INFO, " [%u bad checksum%s]", tally->damaged, plurality(tally->damaged, "", "s"));
    }
}

void tally_set_columns(const packet_tally *tally, packet_info *pinfo)
{
    column_info *columns = pinfo->cinfo;
    col_clear(columns, COL_PROTOCOL);
    for (unsigned member = 0; member < stream_registry.recognisers.count; member++) {
        if (tally->protocols >> member & 1) {
            col_append_sep_str(columns, COL_PROTOCOL, "/", stream_registry.members[member].definition->short_name);
        }
    }
    if (tally->protocols == 0) {
        col_set_str(columns, COL_PROTOCOL, STREAM_SHORT_NAME);
    }

    col_clear(columns, COL_INFO);
    list_frames(tally, columns);
    if (tally->frames == 0 && tally->text != NULL) {
        col_append_str(columns, COL_INFO, tally->text);
    }
    if (tally->cut > 0) {
        col_append_sep_fstr(columns, COL_INFO, " ", "[%u cut frame%s]", tally->cut, plurality(tally->cut, "", "s"));
    }
    if (tally->skipped_bytes > 0) {
        col_append_sep_fstr(columns, COL_INFO, " ", "[%zu byte%s skipped]", tally->skipped_bytes,
                            plurality(tally->skipped_bytes, "", "s"));
    }
    if (tally->frames == 0 && tally->pending_bytes > 0) {
        col_append_sep_str(columns, COL_INFO, " ", "[Part of a frame]");
    }
}
