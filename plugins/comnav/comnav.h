/* ComNav's K8 and K9 boards: their own logs, their commands and their replies.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_COMNAV_H
#define NAVSHARK_COMNAV_H

/* Call after novatel_register(), whose frames carry most of these messages. */
void comnav_register(void);

#endif
