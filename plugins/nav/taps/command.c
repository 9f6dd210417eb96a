/* A -z option that reads the nav tap and writes to standard output.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/nav/taps/command.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <epan/stat_tap_ui.h>

typedef struct {
    const tap_command *command;
    void *state;
} command_run;

bool running_with_window(void)
{
    return g_get_prgname() != NULL && g_ascii_strcasecmp(g_get_prgname(), "wireshark") == 0;
}

static tap_packet_status add_packet(void *data, packet_info *pinfo, epan_dissect_t *dissection _U_, const void *first,
                                    tap_flags_t flags _U_)
{
    const command_run *run = data;
    for (const nav_report *report = first; report != NULL && run->state != NULL; report = report->next) {
        run->command->add(run->state, pinfo, report);
    }
    return TAP_PACKET_REDRAW;
}

static void finish(void *data)
{
    command_run *run = data;
    if (run->state != NULL) {
        run->command->finish(run->state);
        run->state = NULL;
    }
}

static void refuse(const char *argument, const char *reason)
{
    fprintf(stderr, "%s: invalid -z argument \"%s\": %s\n", g_get_prgname(), argument, reason);
    exit(EXIT_FAILURE); /* as Wireshark's own statistics do: before 4.6 there is no way to return an error */
}

static compat_stat_result start(const char *argument, void *data)
{
    const tap_command *command = data;
    const char *options = argument + strlen(command->name);
    if (*options != '\0' && *options != ',') {
        refuse(argument, "there is no such statistic");
    }
    command_run *run = g_new(command_run, 1);
    *run = (command_run){ command, command->start(command->definition, &options) };
    const char *filter = *options == ',' ? options + 1 : NULL;
    const GString *error =
        register_tap_listener(NAV_TAP, run, filter, TL_REQUIRES_NOTHING, NULL, add_packet, finish, g_free);
    if (error != NULL) {
        refuse(argument, error->str);
    }
    COMPAT_STAT_STARTED;
}

void command_register(const tap_command *command)
{
    if (!running_with_window()) {
        stat_tap_ui option = { .group = REGISTER_STAT_GROUP_GENERIC,
                               .cli_string = command->name,
                               .tap_init_cb = start };
        register_stat_tap_ui(wmem_memdup(wmem_epan_scope(), &option, sizeof option), (void *)command);
    }
}
