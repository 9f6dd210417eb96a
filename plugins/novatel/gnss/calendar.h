/* One time field from a log's separate year, month, day, hour, minute and second.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NOVATEL_CALENDAR_H
#define NAVSHARK_NOVATEL_CALENDAR_H

#include "plugins/novatel/message.h"

enum {
    UTC_YEAR = NOVATEL_OWN_ROLE, /* in full, or from 2000 */
    UTC_MONTH,
    UTC_DAY,
    UTC_HOUR,
    UTC_MINUTE,
    UTC_SECOND
};

bool novatel_derive_utc(const layout_walk *walk, layout_value *value);
void novatel_summarise_utc(layout_walk *walk, const layout_value *value);

/* Follows the six rows with those roles, and is absent unless they make a date. */
#define UTC_TIME DERIVED_TIME("utc", "UTC", novatel_derive_utc, .then = novatel_summarise_utc)

#endif
