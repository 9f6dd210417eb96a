/* The SPAN messages by topic, and the rows and enums that the topics share.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NOVATEL_SPAN_TABLES_H
#define NAVSHARK_NOVATEL_SPAN_TABLES_H

#include "plugins/novatel/common.h"

extern const novatel_message span_solution_messages[];
extern const novatel_message span_filter_messages[];
extern const novatel_message span_imu_messages[];
extern const novatel_message span_installation_messages[];
extern const novatel_message span_event_messages[];
extern const novatel_message span_wheel_messages[];
extern const novatel_message span_heave_messages[];
extern const novatel_message span_relative_messages[];
extern const novatel_message span_port_messages[];

/* Options of a message. */
#define ELLIPSOID .height_reference = NAV_HEIGHT_ELLIPSOID
#define SEA_LEVEL .height_reference = NAV_HEIGHT_SEA_LEVEL
#define STALE .stale_time = true

enum {
    SPAN_IMU_TYPE = NOVATEL_OWN_ROLE,
    SPAN_IMU_ENCRYPTED,
    SPAN_IMU_COUNT,
    SPAN_SIGNED_SPEED,
    SPAN_OFFSET_TYPE
};

extern const value_string span_disable_enable[];
extern const value_string span_off_on[];
extern const value_string span_polarities[];
extern const value_string span_alignment_modes[];
extern const value_string span_relative_frames[];

extern const layout_row span_time_rows[];    /* 12 bytes: the week and seconds at which the data holds */
extern const layout_row span_seconds_rows[]; /* its last 8 */
extern const layout_row span_switch_rows[];  /* a command's lone DISABLE or ENABLE */
extern const layout_row span_offset_rows[];  /* 24 bytes: X, Y and Z in metres */
extern const layout_row span_pva_rows[];     /* the 88 bytes of INSPVA */

/* Parts of the extended status of an INS solution. */
extern const layout_row span_status_parts[];      /* as many as the sender's generation has */
extern const layout_row span_oem7_status_parts[]; /* for logs that no earlier generation sends */
extern const layout_row span_update_parts[];      /* the kinds of update alone */

/* OEM7 changed some commands' binary forms, and a host's header does not say for which generation it writes. */
bool span_binary_size_is(const layout_walk *walk, size_t size);

/* Reads an enum's word with or without `prefix`, whichever way `names` has it. */
bool span_parse_word(const value_string *names, const char *prefix, const uint8_t *text, size_t length,
                     layout_value *value);

/* Is the token `distance` on from a text walk's position one of `names`? */
bool span_token_is_one_of(const layout_walk *walk, size_t distance, const value_string *names);

/* Does a text walk stand at a number? */
bool span_token_is_number(const layout_walk *walk);

/* Has the token `distance` on from there a decimal point? */
bool span_token_has_decimals(const layout_walk *walk, size_t distance);

#endif
