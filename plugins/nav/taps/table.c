/* A statistic in rows and columns, served both to the Statistics menu and to -z.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/nav/taps/table.h"

#include <math.h>

#include "plugins/nav/taps/command.h"

#define KINDS_OF_TOTALS 2

struct nav_table {
    stat_tap_table_ui dialog; /* first, so that Wireshark's callbacks lead back here */
    const table_definition *definition;
    stat_tap_table *rows;
    wmem_allocator_t *scope;
    wmem_map_t *totals[KINDS_OF_TOTALS];
    GPtrArray *retired_rows; /* a second dialog of the same statistic may still show them */
};

void *table_totals(nav_table *table, unsigned kind, const series_key *key, size_t size)
{
    void *totals = wmem_map_lookup(table->totals[kind], key);
    if (totals == NULL) {
        const series_key copy = series_copy(table->scope, key);
        totals = wmem_alloc0(table->scope, size);
        wmem_map_insert(table->totals[kind], wmem_memdup(table->scope, &copy, sizeof copy), totals);
    }
    return totals;
}

table_cell *table_add_row(nav_table *table)
{
    const unsigned row = table->rows->num_elements;
    const table_cell blank = { .type = TABLE_ITEM_NONE };
    stat_tap_init_table_row(table->rows, row, 1, &blank);
    table_cell *cells = stat_tap_get_field_data(table->rows, row, 0);
    for (size_t i = 0; i < table->definition->column_count; i++) {
        if (table->definition->columns[i].type == TABLE_ITEM_STRING) {
            cells[i] = (table_cell){ .type = TABLE_ITEM_STRING, .value.string_value = "" };
        }
    }
    return cells;
}

void table_set_text(nav_table *table, table_cell *cell, const char *text)
{
    if (text != NULL && strcmp(cell->value.string_value, text) != 0) {
        cell->value.string_value = wmem_strdup(table->scope, text);
    }
}

void table_set_count(table_cell *cell, uint64_t count)
{
    cell->type = TABLE_ITEM_UINT;
    cell->value.uint_value = (unsigned)MIN(count, UINT_MAX);
}

void table_set_number(table_cell *cell, double number)
{
    cell->type = TABLE_ITEM_FLOAT;
    cell->value.float_value = rint(number * 1000) / 1000 + 0.0;
}

static void start_counting(nav_table *table)
{
    if (table->scope == NULL) {
        table->scope = wmem_allocator_new(WMEM_ALLOCATOR_BLOCK);
        table->retired_rows = g_ptr_array_new_with_free_func(g_free);
    }
    for (unsigned i = 0; i < table->rows->num_elements; i++) {
        g_ptr_array_add(table->retired_rows, table->rows->elements[i]);
    }
    table->rows->num_elements = 0;
    for (unsigned kind = 0; kind < KINDS_OF_TOTALS; kind++) {
        table->totals[kind] = wmem_map_new(table->scope, series_hash, series_equal);
    }
}

static void free_totals(nav_table *table)
{
    if (table->scope != NULL) {
        wmem_destroy_allocator(table->scope);
        g_ptr_array_unref(table->retired_rows);
        table->scope = NULL;
    }
}

static stat_tap_table *new_rows(const table_definition *definition)
{
    return stat_tap_init_table(definition->title, (int)definition->column_count, 0, NULL);
}

/* The dialog */

static void start_dialog(stat_tap_table_ui *dialog)
{
    nav_table *table = (nav_table *)dialog;
    table->rows = stat_tap_find_table(dialog, dialog->title);
    if (table->rows == NULL) {
        /* Wireshark freed the rows when the last dialog closed. */
        free_totals(table);
        table->rows = new_rows(table->definition);
        stat_tap_add_table(dialog, table->rows);
    }
    start_counting(table);
}

static tap_packet_status add_to_dialog(void *data, packet_info *pinfo, epan_dissect_t *dissection _U_,
                                       const void *first, tap_flags_t flags _U_)
{
    nav_table *table = (nav_table *)((stat_data_t *)data)->stat_tap_data;
    for (const nav_report *report = first; report != NULL; report = report->next) {
        table->definition->add(table, pinfo, report);
    }
    return TAP_PACKET_REDRAW;
}

/* -z */

static void *start_command(const void *definition, const char **options _U_)
{
    nav_table *table = g_new0(nav_table, 1);
    table->definition = definition;
    table->rows = new_rows(definition);
    start_counting(table);
    return table;
}

static void add_to_command(void *state, const packet_info *pinfo, const nav_report *report)
{
    nav_table *table = state;
    table->definition->add(table, pinfo, report);
}

static void finish_command(void *state)
{
    nav_table *table = state;
    table_print(table->definition, table->rows);
    for (unsigned i = 0; i < table->rows->num_elements; i++) {
        g_free(table->rows->elements[i]);
    }
    g_free((void *)table->rows->elements);
    g_free(table->rows);
    free_totals(table);
    g_free(table);
}

void table_register(const table_definition *definition)
{
    /* tshark would print the dialog's table too, but with no alignment and only up to a row's first blank cell. */
    if (!running_with_window()) {
        tap_command *command = wmem_new(wmem_epan_scope(), tap_command);
        *command = (tap_command){ definition->name, definition, start_command, add_to_command, finish_command };
        command_register(command);
        return;
    }
    static tap_param filter = { PARAM_FILTER, "filter", "Filter", NULL, true };
    nav_table *table = wmem_new0(wmem_epan_scope(), nav_table);
    table->definition = definition;
    table->dialog = (stat_tap_table_ui){
        .group = REGISTER_PACKET_STAT_GROUP_UNSORTED,
        .title = definition->title,
        .tap_name = NAV_TAP,
        .cli_string = definition->name,
        .stat_tap_init_cb = start_dialog,
        .packet_func = add_to_dialog,
        .nfields = definition->column_count,
        .fields = definition->columns,
        .nparams = 1,
        .params = &filter,
    };
    register_stat_tap_table_ui(&table->dialog);
}
