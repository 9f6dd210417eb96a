/* RTCM 3 corrections, and the NTRIP 1 exchange that starts a stream of them.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_RTCM3_H
#define NAVSHARK_RTCM3_H

void rtcm3_register(void);

#endif
