/* Runs every statistic and export over one input.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "tools/fuzz/statistics.h"

#include "epan-ext/compat.h"

#include <epan/stat_tap_ui.h>

#include "plugins/nav/taps/track.h"
#include "tools/fuzz/script.h"

static GSList *listeners;

/* A listener can be removed only by its data, which a -z option keeps to itself, so the linker sends it by here. */
GString *__real_register_tap_listener(const char *name, void *data, const char *filter, unsigned flags,
                                      tap_reset_cb reset, tap_packet_cb packet, tap_draw_cb draw, tap_finish_cb finish);

GString *__wrap_register_tap_listener(const char *name, void *data, const char *filter, unsigned flags,
                                      tap_reset_cb reset, tap_packet_cb packet, tap_draw_cb draw, tap_finish_cb finish)
{
    listeners = g_slist_prepend(listeners, data);
    return __real_register_tap_listener(name, data, filter, flags, reset, packet, draw, finish);
}

void start_statistics(void)
{
    g_slist_free(g_steal_pointer(&listeners)); /* those that were there before stay */
    REQUIRE(process_stat_cmd_arg("nav,messages"));
    REQUIRE(process_stat_cmd_arg("nav,devices"));
    REQUIRE(process_stat_cmd_arg("nav,events"));
    for (size_t i = 0; i < TRACK_FORMAT_COUNT; i++) {
        REQUIRE(process_stat_cmd_arg(track_formats[i].command));
    }
    start_requested_stats();
}

void finish_statistics(void)
{
    draw_tap_listeners(true);
    g_slist_free_full(g_steal_pointer(&listeners), remove_tap_listener);
}
