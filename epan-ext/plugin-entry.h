/* The symbols by which Wireshark knows a plugin.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_PLUGIN_ENTRY_H
#define NAVSHARK_PLUGIN_ENTRY_H

#include "epan-ext/compat.h"

#include <gmodule.h>

/* Followed by the body of plugin_register(). Versions before 4.4 do not look for plugin_describe(). */
#define DEFINE_PLUGIN(description)                                         \
    G_MODULE_EXPORT const char plugin_version[] = NAVSHARK_VERSION;        \
    G_MODULE_EXPORT const int plugin_want_major = WIRESHARK_VERSION_MAJOR; \
    G_MODULE_EXPORT const int plugin_want_minor = WIRESHARK_VERSION_MINOR; \
    G_MODULE_EXPORT uint32_t plugin_describe(void)                         \
    {                                                                      \
        return description;                                                \
    }                                                                      \
    G_MODULE_EXPORT void plugin_register(void)

#endif
