/* Tools > Export Navigation Track: writes the track of the displayed packets from Wireshark's window.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <errno.h>

#include <epan/funnel.h>
#include <epan/tap.h>
#include <wsutil/report_message.h>

#include "plugins/nav/taps/track.h"

#define TITLE "Export Navigation Track"

enum {
    PATH,
    KIND,
    FILTER,
    QUESTION_COUNT
};

static tap_packet_status add_packet(void *writer, packet_info *pinfo, epan_dissect_t *dissection _U_, const void *first,
                                    tap_flags_t flags _U_)
{
    for (const nav_report *report = first; report != NULL; report = report->next) {
        track_add(writer, pinfo, report);
    }
    return TAP_PACKET_DONT_REDRAW;
}

static const track_format *format_of(const char *path)
{
    for (size_t i = 0; i < TRACK_FORMAT_COUNT; i++) {
        if (g_str_has_suffix(path, track_formats[i].extension)) {
            return &track_formats[i];
        }
    }
    return NULL;
}

static void write_file(track_writer *writer, const char *path, const char *kind)
{
    /* The dialog cannot ask before replacing a file, so it never does. */
    writer->file = fopen(path, "wx");
    if (writer->file == NULL) {
        report_failure("Cannot create %s: %s.", path, g_strerror(errno));
        return;
    }
    const funnel_ops_t *window = funnel_get_funnel_ops();
    writer->only_kind = kind[0] != '\0' ? g_strdup(kind) : NULL;
    window->retap_packets(window->ops_id);
    track_end(writer);
    const bool failed = ferror(writer->file) != 0;
    if (fclose(writer->file) != 0 || failed) {
        report_failure("Cannot write %s: %s.", path, g_strerror(errno));
    } else if (writer->points == 0) {
        report_warning("No position was found, so the track in %s is empty.", path);
    }
}

static void export_track(char **answers, void *data _U_)
{
    track_writer writer = { .format = format_of(answers[PATH]) };
    if (writer.format == NULL) {
        report_failure("The file's name must end in .csv, .geojson or .kml.");
        return;
    }
    GString *error =
        register_tap_listener(NAV_TAP, &writer, answers[FILTER], TL_REQUIRES_NOTHING, NULL, add_packet, NULL, NULL);
    if (error != NULL) {
        report_failure("%s", error->str);
        g_string_free(error, true);
        return;
    }
    write_file(&writer, answers[PATH], answers[KIND]);
    remove_tap_listener(&writer);
}

static void ask(void *data _U_)
{
    const funnel_ops_t *window = funnel_get_funnel_ops();
    char *folder = g_get_current_dir();
    char *path = g_build_filename(folder, "track.kml", NULL);
    const char *filter = window->get_filter(window->ops_id);
    const char *questions[QUESTION_COUNT + 1] = { "New file (.csv, .geojson or .kml)", "Only this message (optional)",
                                                  "Display filter" };
    const char *defaults[QUESTION_COUNT + 1] = { path, "", filter != NULL ? filter : "" };
    window->new_dialog(window->ops_id, TITLE, questions, defaults, export_track, NULL, NULL);
    g_free(path);
    g_free(folder);
}

void track_menu_register(void)
{
    funnel_register_menu(TITLE, REGISTER_TOOLS_GROUP_UNSORTED, ask, NULL, NULL, false);
}
