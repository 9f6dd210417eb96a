/* Finds a NovAtel or ComNav message by its ID or its name.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NOVATEL_CATALOGUE_H
#define NAVSHARK_NOVATEL_CATALOGUE_H

#include "plugins/novatel/message.h"
#include "plugins/novatel/novatel-frame.h"

typedef struct novatel_entry {
    const char *name;
    uint16_t id; /* 0 if none is known */
    bool is_command;
    /* The rest is 0 for a message that is only named. */
    const novatel_message *message;
    const layout *table;
    int hf_body;
    struct novatel_entry *same_id;
} novatel_entry;

extern const novatel_name novatel_log_names[];

/* Names every known log and command. Tables added afterwards take the place of these. */
void novatel_register_catalogue(void);

/* These return NULL for an unknown message. `body` may be NULL where there is none to go by. */
const novatel_entry *novatel_find_id(novatel_dialect dialect, uint16_t id, const uint8_t *body, size_t size);
const novatel_entry *novatel_find_name(novatel_dialect dialect, const uint8_t *name, size_t length);

#endif
