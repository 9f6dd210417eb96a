/* The labels of measurements.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/layout/units.h"

#include "epan-ext/compat.h"

void layout_format_measurement(char *label, double value, const char *symbol)
{
    g_ascii_formatd(label, ITEM_LABEL_LENGTH, "%.15g", value);
    g_strlcat(label, " ", ITEM_LABEL_LENGTH);
    g_strlcat(label, symbol, ITEM_LABEL_LENGTH);
}

#define DEFINE_COMMON_UNIT(identifier, text) DEFINE_UNIT(, identifier, text);
COMMON_UNITS(DEFINE_COMMON_UNIT)

const char *layout_describe(const char *label, const char *about, const layout_unit *unit)
{
    if (unit == NULL) {
        return about;
    }
    const char *start = about != NULL ? about : label;
    char *text = wmem_alloc(wmem_epan_scope(), strlen(start) + strlen(unit->symbol) + sizeof " []");
    g_stpcpy(g_stpcpy(g_stpcpy(g_stpcpy(text, start), " ["), unit->symbol), "]");
    return text;
}
