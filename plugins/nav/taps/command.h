/* A -z option that reads the nav tap and writes to standard output.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NAV_COMMAND_H
#define NAVSHARK_NAV_COMMAND_H

#include "plugins/nav/report.h"

typedef struct {
    const char *name; /* "nav,messages", which a comma and a display filter may follow */
    const void *definition;
    /* Returns the state for the other two. `options` is what follows the name; start() moves it past its own. */
    void *(*start)(const void *definition, const char **options);
    void (*add)(void *state, const packet_info *pinfo, const nav_report *report);
    void (*finish)(void *state); /* writes what is left, and frees the state */
} tap_command;

/* Does nothing in Wireshark's window, where standard output is of no use and the name may belong to a dialog. */
void command_register(const tap_command *command);

bool running_with_window(void);

#endif
