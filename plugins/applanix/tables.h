/* What the Applanix layout tables are written with: the ICD's types, shared rows and the entry of one ID.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_APPLANIX_TABLES_H
#define NAVSHARK_APPLANIX_TABLES_H

#include "plugins/applanix/applanix-frame.h"
#include "plugins/nav/nav.h"

/* clang-format off */
/* The ICD's integer types, whose largest value means "invalid". Flag words and counts have no such value. */
#define UBYTE(...) U8(__VA_ARGS__, .invalid = INVALID_ALL_ONES)
#define USHORT(...) U16(__VA_ARGS__, .invalid = INVALID_ALL_ONES)
#define ULONG(...) U32(__VA_ARGS__, .invalid = INVALID_ALL_ONES)
#define SLONG(...) S32(__VA_ARGS__, .invalid = INVALID_MAXIMUM)
#define CODE8(...) ENUM8(__VA_ARGS__, .invalid = INVALID_ALL_ONES)
#define CODE16(...) ENUM16(__VA_ARGS__, .invalid = INVALID_ALL_ONES)
#define CODE32(...) ENUM32(__VA_ARGS__, .invalid = INVALID_ALL_ONES)
#define YES_OR_NO(...) BOOLEAN(8, __VA_ARGS__, .invalid = INVALID_ALL_ONES)

#define LEVER_ARM(name, label) GROUP(name, label, applanix_lever_arm)
#define MOUNTING_ANGLES(name, label) GROUP(name, label, applanix_mounting_angles)

/* For the rows that older firmware leaves out, where the body then ends in its pad. */
#define IF_SENT .when = applanix_has_more_than_pad

/* SUMMARY for a name, a text or a flag in the frame's summary that another value may follow. */
#define PHRASE SUMMARY, .then = applanix_end_phrase
/* clang-format on */

bool applanix_has_more_than_pad(const layout_walk *walk);

/* Does the summary end in a colon or comma? */
bool applanix_summary_is_open(const stream_frame *frame);
void applanix_end_phrase(layout_walk *walk, const layout_value *value);

/* The role of a raw stream's piece. A table's own roles follow it. */
enum {
    APPLANIX_STREAM_DATA = LAYOUT_OWN_ROLE,
    APPLANIX_OWN_ROLE
};

typedef enum {
    APPLANIX_ANY_PRODUCT,
    APPLANIX_LV,
    APPLANIX_MV
} applanix_product;

/* What a sender's earlier groups have said of it. */
typedef struct {
    applanix_product product; /* group 99 */
    nav_fix receiver_fix;     /* group 3 */
    nav_fix aiding_fix;       /* group 10 */
} applanix_unit;

applanix_unit *applanix_unit_of(stream_frame *frame);

/* One layout of a group or message. Where an ID has several, the first that fits is used. */
typedef struct {
    uint16_t id;
    const char *title;      /* NULL ends a list */
    const layout_row *rows; /* NULL if the layout is not published */
    /* As the ICD states them, with every list and raw stream empty. The table is held to these. */
    uint16_t byte_count;
    uint16_t pad; /* with any buffer of raw data, whose rows vary in size */
    nav_cadence cadence;
    bool changes_rates; /* a request of this kind may start, stop or pace groups */
    /* From outside the POS AV V6 ICD. Other products use such IDs for other things, so the byte count must match. */
    bool foreign;
    uint16_t other_byte_count;
    applanix_product product;
    /* Called after the rows, to draw conclusions from their roles. */
    void (*conclude)(layout_walk *walk, nav_message *message);
} applanix_kind;

/* clang-format off */
#define PERIODIC .cadence = NAV_PERIODIC
#define ON_EVENT .cadence = NAV_ON_EVENT
#define CHANGES_RATES .changes_rates = true
#define FOREIGN .foreign = true
#define END_OF_KINDS { .title = NULL }
/* clang-format on */

extern const applanix_kind applanix_navigation_groups[];
extern const applanix_kind applanix_gnss_groups[];
extern const applanix_kind applanix_status_groups[];
extern const applanix_kind applanix_system_groups[];
extern const applanix_kind applanix_marine_groups[];
extern const applanix_kind applanix_airborne_groups[];
extern const applanix_kind applanix_raw_groups[];
extern const applanix_kind applanix_control_messages[];
extern const applanix_kind applanix_installation_messages[];
extern const applanix_kind applanix_port_messages[];
extern const applanix_kind applanix_airborne_messages[];

/* The titles of those lists, filled in when they are registered. */
extern value_string applanix_group_titles[];
extern value_string applanix_message_titles[];

typedef struct {
    expert_field bad_checksum;
    expert_field bad_end;
    expert_field bad_channel_bytes;
    expert_field rejected;
    expert_field length_differs;
    expert_field fdir_failure;
    expert_field fdir_notice;
    expert_field status_failure;
    expert_field disk_full;
    expert_field disk_error;
} applanix_expert_items;

extern applanix_expert_items applanix_experts;

/* Rows and names that several topics share */
extern const layout_row applanix_time_bases[];
extern const layout_row applanix_lever_arm[];
extern const layout_row applanix_mounting_angles[];
extern const layout_row applanix_serial_settings[];
extern const layout_row applanix_photo[];
extern const layout_row applanix_flight_plan[];
extern const layout_row applanix_ground_point[];
extern const layout_row applanix_encoder_angles[];
extern const layout_row applanix_short_buffer[];
extern const layout_row applanix_long_buffer[];
extern const value_string applanix_distance_types[];
extern const value_string applanix_alignment_statuses[];
extern const value_string applanix_receiver_types[];
extern const value_string applanix_disabled_enabled[];
extern const value_string applanix_off_on[];
extern const value_string applanix_length_units[];
extern const value_string applanix_angle_units[];
extern const value_string applanix_camera_types[];

/* Bytes of raw data that those two buffers hold */
enum {
    APPLANIX_SHORT_BUFFER = 102,
    APPLANIX_LONG_BUFFER = 202
};

#endif
