/* The logs and commands of SPAN, NovAtel's inertial navigation.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NOVATEL_SPAN_H
#define NAVSHARK_NOVATEL_SPAN_H

#include "epan-ext/layout/layout.h"

void novatel_span_register(layout_protocol *protocol, module_t *preferences);

#endif
