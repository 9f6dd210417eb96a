/* The heave filter's logs and commands.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/span/tables.h"

static const layout_row heave[] = {
    INCLUDE(span_time_rows),
    F64("heave", "Heave", METRES, SUMMARY),
    END,
};

static const layout_row heave_with_deviation[] = {
    F64("heave", "Heave", METRES, SUMMARY),
    F64("heave_sd", "Heave standard deviation", METRES),
    END,
};

static const layout_row setheavewindow[] = {
    S32("heave_window", "Heave window", SECONDS, SUMMARY),
    END,
};

const novatel_message span_heave_messages[] = {
    { 1382, "HEAVE", "Heave", heave, .size = 20, NAV_ON_EVENT },
    { 1708, "SYNCHEAVE", "Heave at a steady rate", heave_with_deviation, .size = 16, NAV_PERIODIC },
    { 1709, "DELAYEDHEAVE", "Heave from the delayed filter", heave_with_deviation, .size = 16, NAV_PERIODIC, STALE },

    { 1427, "HEAVEFILTER", "Run the heave filter", span_switch_rows, .size = 4 },
    { 1383, "SETHEAVEWINDOW", "Set the heave filter's length", setheavewindow, .size = 4 },
    { 0 },
};
