/* A statistic in rows and columns, served both to the Statistics menu and to -z.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NAV_TABLE_H
#define NAVSHARK_NAV_TABLE_H

#include "plugins/nav/series.h"

#include <epan/stat_tap_ui.h>

typedef struct nav_table nav_table;
typedef stat_tap_table_item_type table_cell;

typedef struct {
    const char *title;
    const char *name; /* for -z */
    stat_tap_table_item *columns;
    size_t column_count;
    bool as_paragraphs; /* under -z, for rows that are few and too wide for a terminal */
    /* Wireshark's dialog reads the cells when it likes, so they must be current after every call. */
    void (*add)(nav_table *table, const packet_info *pinfo, const nav_report *report);
} table_definition;

/* clang-format off */
#define TEXT_COLUMN(title) { TABLE_ITEM_STRING, TAP_ALIGN_LEFT, title, "%s" }
#define COUNT_COLUMN(title) { TABLE_ITEM_UINT, TAP_ALIGN_RIGHT, title, "%u" }
#define NUMBER_COLUMN(title) { TABLE_ITEM_FLOAT, TAP_ALIGN_RIGHT, title, "%.3f" }
/* clang-format on */

void table_register(const table_definition *definition);

/* A statistic's own running totals, zeroed at first. `kind` keeps apart totals of different types under one key. */
void *table_totals(nav_table *table, unsigned kind, const series_key *key, size_t size);

/* Texts start empty and numbers unset. The dialog's Copy and Save skip an unset cell, so only the last may stay so. */
table_cell *table_add_row(nav_table *table);

/* Copies the text. NULL changes nothing. */
void table_set_text(nav_table *table, table_cell *cell, const char *text);
void table_set_count(table_cell *cell, uint64_t count);
void table_set_number(table_cell *cell, double number);

/* For table-text.c */
void table_print(const table_definition *definition, const stat_tap_table *rows);

#endif
