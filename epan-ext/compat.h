/* Wireshark's headers, and every difference between its versions.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_COMPAT_H
#define NAVSHARK_COMPAT_H

#include <stdbool.h>
#include <stdint.h>

#include <ws_version.h>

#include <epan/conversation.h>
#include <epan/expert.h>
#include <epan/packet.h>
#include <epan/prefs.h>
#include <epan/proto_data.h>
#include <epan/tfs.h>

#define WIRESHARK_AT_LEAST(major, minor) \
    (WIRESHARK_VERSION_MAJOR * 100 + WIRESHARK_VERSION_MINOR >= (major)*100 + (minor))

/* The result of a heuristic, and the variable behind a boolean preference. */
#if WIRESHARK_AT_LEAST(4, 4)
typedef bool compat_bool;
#else
typedef gboolean compat_bool;
#endif

/* What a field, subtree or protocol ID must hold before it is registered. */
#if WIRESHARK_AT_LEAST(4, 4)
#define UNREGISTERED 0
#else
#define UNREGISTERED (-1)
#endif

#endif
