/* Rows for the arguments of ComNav's typed commands.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_COMNAV_ARGUMENTS_H
#define NAVSHARK_COMNAV_ARGUMENTS_H

#include "plugins/comnav/messages.h"

extern const value_string comnav_switches[];
extern const value_string comnav_sbas_systems[];
extern const layout_row comnav_place_arguments[];

/* The commands whose first argument says what the others are. */
extern const layout_row comnav_set_rows[];
extern const layout_row comnav_insrtk_rows[];

#define WORD(...) STRING(0, __VA_ARGS__)
#define SWITCH(...) ENUM32(__VA_ARGS__, comnav_switches)
#define PORT ENUM32("port", "Port", comnav_ports)

/* Boards take more than the manual tells, and it is their reply that says whether a command was right. */
#define ARGUMENTS_END WORD("argument", "Argument", TO_END), END

#endif
