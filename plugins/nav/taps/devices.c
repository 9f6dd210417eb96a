/* The statistic of devices: who each sender is, its time in each fix state, and what its driver may be waiting for.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <math.h>

#include "plugins/nav/taps/table.h"
#include "plugins/nav/taps/taps.h"

#define FIX_STATES (NAV_FIX_MANUAL - NAV_FIX_NONE + 1)

enum {
    SENDER,
    PROTOCOLS,
    MODEL,
    SERIAL_NUMBER,
    FIRMWARE,
    NCOM_SERIAL_NUMBER,
    NCOM_CHANNEL_16,
    FIX_SOURCE,
    FIRST_FIX_STATE,
    COLUMN_COUNT = FIRST_FIX_STATE + FIX_STATES
};

static stat_tap_table_item columns[COLUMN_COUNT] = {
    TEXT_COLUMN("Sender"),          TEXT_COLUMN("Protocols"),
    TEXT_COLUMN("Model"),           TEXT_COLUMN("Serial number"),
    TEXT_COLUMN("Firmware"),        TEXT_COLUMN("NCOM serial number"),
    TEXT_COLUMN("NCOM channel 16"), TEXT_COLUMN("Fix from"),
    NUMBER_COLUMN("No fix (s)"),    NUMBER_COLUMN("Dead reckoning (s)"),
    NUMBER_COLUMN("Single (s)"),    NUMBER_COLUMN("Differential (s)"),
    NUMBER_COLUMN("PPP (s)"),       NUMBER_COLUMN("RTK float (s)"),
    NUMBER_COLUMN("RTK fixed (s)"), NUMBER_COLUMN("Manual (s)"),
};

enum {
    DEVICE_TOTALS,
    SERIES_TOTALS
};

typedef struct {
    uint64_t count;
    bool has_position;
    double seconds[FIX_STATES];
} series_totals;

typedef struct {
    table_cell *cells;
    unsigned milestones;
    const series_totals *fix_source;
} device_totals;

static void add_protocol(nav_table *table, table_cell *cell, const char *protocol)
{
    if (cell->value.string_value[0] == '\0') {
        table_set_text(table, cell, protocol);
    } else if (strstr(cell->value.string_value, protocol) == NULL) {
        char *list = g_strjoin(", ", cell->value.string_value, protocol, NULL);
        table_set_text(table, cell, list);
        g_free(list);
    }
}

static void add_milestone(nav_table *table, device_totals *device, const packet_info *pinfo, const nav_report *report,
                          unsigned milestone, table_cell *cell)
{
    if ((device->milestones & milestone) != 0) {
        return;
    }
    if ((report->milestones & milestone) != 0) {
        device->milestones |= milestone;
        table_set_text(table, cell, wmem_strdup_printf(pinfo->pool, "arrived in frame %u", pinfo->num));
    } else if (strcmp(report->protocol, "NCOM") == 0) {
        table_set_text(table, cell, "has not arrived");
    }
}

/* A device's messages can disagree on the fix, so one series speaks for it: the most frequent with a position. */
static bool speaks_before(const series_totals *series, const series_totals *other)
{
    if (other == NULL || series->has_position != other->has_position) {
        return other == NULL || series->has_position;
    }
    return series->count > other->count;
}

static void add_fix(nav_table *table, device_totals *device, const nav_report *report)
{
    const series_key key = series_of(report);
    series_totals *series = table_totals(table, SERIES_TOTALS, &key, sizeof *series);
    const nav_finding *finding = report->finding;
    series->has_position |= solution_has(&report->solution, SOLUTION_LATITUDE);
    if (!isnan(report->interval)) {
        /* A fix holds until the next message, and nothing is known of the time that lost messages covered. */
        const nav_fix held = finding->previous_fix != NAV_FIX_UNSTATED ? finding->previous_fix : report->fix;
        series->seconds[held - NAV_FIX_NONE] += report->interval / (finding->lost + 1.0);
        series->count++;
    }
    if (series->count == 0 || (series != device->fix_source && !speaks_before(series, device->fix_source))) {
        return;
    }
    device->fix_source = series;
    table_set_text(table, &device->cells[FIX_SOURCE], report->kind);
    for (size_t state = 0; state < FIX_STATES; state++) {
        table_set_number(&device->cells[FIRST_FIX_STATE + state], series->seconds[state]);
    }
}

static void add(nav_table *table, const packet_info *pinfo, const nav_report *report)
{
    const nav_identity *identity = &report->device;
    const bool named = identity->model != NULL || identity->serial_number != NULL || identity->firmware != NULL;
    if (report->damaged || !(report->is_data || named)) {
        return;
    }
    const series_key key = { report->sender, "", "", 0 };
    device_totals *device = table_totals(table, DEVICE_TOTALS, &key, sizeof *device);
    if (device->cells == NULL) {
        device->cells = table_add_row(table);
        table_set_text(table, &device->cells[SENDER], sender_name(report->sender));
    }
    table_cell *cells = device->cells;
    add_protocol(table, &cells[PROTOCOLS], report->protocol);
    table_set_text(table, &cells[MODEL], identity->model);
    table_set_text(table, &cells[SERIAL_NUMBER], identity->serial_number);
    table_set_text(table, &cells[FIRMWARE], identity->firmware);
    add_milestone(table, device, pinfo, report, NAV_NCOM_SERIAL_NUMBER, &cells[NCOM_SERIAL_NUMBER]);
    add_milestone(table, device, pinfo, report, NAV_NCOM_VALID_CHANNEL_16, &cells[NCOM_CHANNEL_16]);
    if (report->fix != NAV_FIX_UNSTATED) {
        add_fix(table, device, report);
    }
}

void devices_register(void)
{
    static const table_definition definition = {
        .title = "Navigation Devices",
        .name = "nav,devices",
        .columns = columns,
        .column_count = COLUMN_COUNT,
        .as_paragraphs = true,
        .add = add,
    };
    table_register(&definition);
}
