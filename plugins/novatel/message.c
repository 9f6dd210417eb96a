/* The register of NovAtel's and ComNav's messages.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/message.h"

#include <wsutil/str_util.h>

bool is_novatel(const layout_walk *walk)
{
    return novatel_body_of(walk)->dialect == DIALECT_NOVATEL;
}

bool is_comnav(const layout_walk *walk)
{
    return novatel_body_of(walk)->dialect == DIALECT_COMNAV;
}

bool is_oem7(const layout_walk *walk)
{
    return novatel_body_of(walk)->oem7;
}

bool is_before_oem7(const layout_walk *walk)
{
    return !novatel_body_of(walk)->oem7;
}

void novatel_add_messages(layout_protocol *protocol, const char *prefix, novatel_dialect dialect _U_,
                          const novatel_message *messages)
{
    for (const novatel_message *message = messages; message->name != NULL; message++) {
        char *name = wmem_ascii_strdown(wmem_epan_scope(), message->name, -1);
        layout_register(protocol, wmem_strdup_printf(wmem_epan_scope(), "%s.%s", prefix, name), message->rows);
    }
}
