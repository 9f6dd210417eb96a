/* NMEA 0183 sentences, the vendors' sentences of the same form, and the TSS1 line.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NMEA_H
#define NAVSHARK_NMEA_H

void nmea_register(void);

#endif
