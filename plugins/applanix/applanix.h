/* The Applanix POS protocol: output groups and control messages of POS AV, LV and MV.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_APPLANIX_H
#define NAVSHARK_APPLANIX_H

void applanix_register(void);

#endif
