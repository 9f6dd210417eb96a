/* Prints a statistic for tshark.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <stdio.h>

#include "plugins/nav/taps/table.h"

#define NUMBER_SIZE 64
#define RULE "==================================================================="

static const char *cell_text(const table_cell *cell, char buffer[NUMBER_SIZE])
{
    switch (cell->type) {
    case TABLE_ITEM_STRING:
        return cell->value.string_value;
    case TABLE_ITEM_UINT:
        snprintf(buffer, NUMBER_SIZE, "%u", cell->value.uint_value);
        return buffer;
    case TABLE_ITEM_FLOAT:
        return g_ascii_formatd(buffer, NUMBER_SIZE, "%.3f", cell->value.float_value);
    default:
        return "-";
    }
}

/* With no cells, the heading. Two spaces or more part the columns, so that a script can split on them. */
static void print_line(const table_definition *definition, const table_cell *cells, const int *widths)
{
    char buffer[NUMBER_SIZE];
    for (size_t i = 0; i < definition->column_count; i++) {
        const stat_tap_table_item *column = &definition->columns[i];
        printf("%s%*s", i > 0 ? "  " : "", column->align == TAP_ALIGN_LEFT ? -widths[i] : widths[i],
               cells != NULL ? cell_text(&cells[i], buffer) : column->column_name);
    }
    putchar('\n');
}

static void print_columns(const table_definition *definition, const stat_tap_table *rows)
{
    char buffer[NUMBER_SIZE];
    int *widths = g_new(int, definition->column_count);
    for (size_t i = 0; i < definition->column_count; i++) {
        size_t width = strlen(definition->columns[i].column_name);
        for (unsigned row = 0; row < rows->num_elements; row++) {
            const size_t length = strlen(cell_text(&rows->elements[row][i], buffer));
            width = MAX(width, length);
        }
        widths[i] = (int)width;
    }
    print_line(definition, NULL, widths);
    for (unsigned row = 0; row < rows->num_elements; row++) {
        print_line(definition, rows->elements[row], widths);
    }
    g_free(widths);
}

static bool says_something(const table_cell *cell)
{
    return cell->type == TABLE_ITEM_STRING ? cell->value.string_value[0] != '\0'
                                           : cell->type == TABLE_ITEM_FLOAT && cell->value.float_value != 0;
}

static void print_paragraphs(const table_definition *definition, const stat_tap_table *rows)
{
    char buffer[NUMBER_SIZE];
    for (unsigned row = 0; row < rows->num_elements; row++) {
        const table_cell *cells = rows->elements[row];
        printf("%s%s\n", row > 0 ? "\n" : "", cell_text(&cells[0], buffer));
        for (size_t i = 1; i < definition->column_count; i++) {
            if (says_something(&cells[i])) {
                printf("  %-20s  %s\n", definition->columns[i].column_name, cell_text(&cells[i], buffer));
            }
        }
    }
}

void table_print(const table_definition *definition, const stat_tap_table *rows)
{
    printf("\n" RULE "\n%s\n\n", definition->title);
    if (rows->num_elements == 0) {
        puts("None found.");
    } else if (definition->as_paragraphs) {
        print_paragraphs(definition, rows);
    } else {
        print_columns(definition, rows);
    }
    puts(RULE);
}
