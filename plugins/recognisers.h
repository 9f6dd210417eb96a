/* Every protocol's recogniser, for the programs that cut streams without Wireshark's dissectors.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_RECOGNISERS_H
#define NAVSHARK_RECOGNISERS_H

#include "epan-ext/framing/framer.h"

/* In the order in which plugins/navshark.c registers the protocols, since the first of equal answers wins. */
const recogniser_set *all_recognisers(void);

#endif
