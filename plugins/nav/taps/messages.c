/* The statistic of messages: count, rate, faults and latency for each sender and kind.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <math.h>

#include "plugins/nav/taps/table.h"
#include "plugins/nav/taps/taps.h"

enum {
    SENDER,
    PROTOCOL,
    MESSAGE,
    COUNT,
    RATE,
    BAD_CHECKSUMS,
    LOST,
    DUPLICATES,
    TIME_JUMPS,
    LEAST_LATENCY,
    MEAN_LATENCY,
    MOST_LATENCY,
    COLUMN_COUNT
};

static stat_tap_table_item columns[COLUMN_COUNT] = {
    [SENDER] = TEXT_COLUMN("Sender"),
    [PROTOCOL] = TEXT_COLUMN("Protocol"),
    [MESSAGE] = TEXT_COLUMN("Message"),
    [COUNT] = COUNT_COLUMN("Count"),
    [RATE] = NUMBER_COLUMN("Rate (Hz)"),
    [BAD_CHECKSUMS] = COUNT_COLUMN("Bad checksums"),
    [LOST] = COUNT_COLUMN("Lost"),
    [DUPLICATES] = COUNT_COLUMN("Duplicates"),
    [TIME_JUMPS] = COUNT_COLUMN("Time jumps"),
    [LEAST_LATENCY] = NUMBER_COLUMN("Latency min (ms)"),
    [MEAN_LATENCY] = NUMBER_COLUMN("Mean (ms)"),
    [MOST_LATENCY] = NUMBER_COLUMN("Max (ms)"),
};

enum {
    ROW_TOTALS,
    SERIES_TOTALS
};

typedef struct {
    table_cell *cells;
    uint64_t count;
    uint64_t bad_checksums;
    uint64_t lost;
    uint64_t duplicates;
    uint64_t time_jumps;
    double rate; /* the sum over its series */
    uint64_t latency_count;
    double latency_sum;
    double least_latency;
    double most_latency;
} row_totals;

typedef struct {
    uint64_t count;
    uint64_t uncounted; /* since the last interval */
    uint64_t spanned;   /* messages within device_span */
    double device_span;
    nstime_t first_captured;
    double rate;
} series_totals;

static row_totals *row_of(nav_table *table, const nav_report *report)
{
    series_key key = series_of(report);
    key.number = 0;
    row_totals *row = table_totals(table, ROW_TOTALS, &key, sizeof *row);
    if (row->cells == NULL) {
        row->cells = table_add_row(table);
        table_set_text(table, &row->cells[SENDER], sender_name(report->sender));
        table_set_text(table, &row->cells[PROTOCOL], report->protocol);
        table_set_text(table, &row->cells[MESSAGE], report->kind);
        table_set_number(&row->cells[RATE], 0);
    }
    return row;
}

/* By the device's clock, or by the capture's for messages that state no time. */
static double updated_rate(series_totals *series, const packet_info *pinfo, const nav_report *report)
{
    if (series->count++ == 0) {
        series->first_captured = pinfo->abs_ts;
    } else if (!isnan(report->interval)) {
        series->spanned += series->uncounted;
        series->device_span += report->interval;
    }
    const bool new_epoch = !isnan(report->interval) || report->finding->time_jump != 0;
    series->uncounted = new_epoch ? 1 : series->uncounted + 1;
    if (series->device_span > 0) {
        return (double)series->spanned / series->device_span;
    }
    const double span = nstime_to_sec(&pinfo->abs_ts) - nstime_to_sec(&series->first_captured);
    return span > 0 && report->is_data && !report->has_utc ? (double)(series->count - 1) / span : 0;
}

static void add_rate(nav_table *table, row_totals *row, const packet_info *pinfo, const nav_report *report)
{
    const series_key key = series_of(report);
    series_totals *series = table_totals(table, SERIES_TOTALS, &key, sizeof *series);
    const double rate = updated_rate(series, pinfo, report);
    if (rate > 0) {
        row->rate += rate - series->rate;
        series->rate = rate;
        table_set_number(&row->cells[RATE], row->rate);
    }
}

static void add_latency(row_totals *row, double milliseconds)
{
    const bool first = row->latency_count++ == 0;
    row->latency_sum += milliseconds;
    row->least_latency = first ? milliseconds : fmin(row->least_latency, milliseconds);
    row->most_latency = first ? milliseconds : fmax(row->most_latency, milliseconds);
    table_set_number(&row->cells[LEAST_LATENCY], row->least_latency);
    table_set_number(&row->cells[MEAN_LATENCY], row->latency_sum / (double)row->latency_count);
    table_set_number(&row->cells[MOST_LATENCY], row->most_latency);
}

static void add_intact(nav_table *table, row_totals *row, const packet_info *pinfo, const nav_report *report)
{
    const nav_finding *finding = report->finding;
    if (finding->duplicate_of != 0) {
        row->duplicates++;
        return;
    }
    row->lost += finding->lost;
    row->lost -= MIN(row->lost, finding->withdrawn); /* a filter may have hidden the gap itself */
    row->time_jumps += finding->time_jump != 0;
    add_rate(table, row, pinfo, report);
    if (!isnan(report->latency)) {
        add_latency(row, report->latency * 1000);
    }
}

static void add(nav_table *table, const packet_info *pinfo, const nav_report *report)
{
    row_totals *row = row_of(table, report);
    row->count++;
    if (report->damaged) {
        row->bad_checksums++;
    } else {
        add_intact(table, row, pinfo, report);
    }
    table_set_count(&row->cells[COUNT], row->count);
    table_set_count(&row->cells[BAD_CHECKSUMS], row->bad_checksums);
    table_set_count(&row->cells[LOST], row->lost);
    table_set_count(&row->cells[DUPLICATES], row->duplicates);
    table_set_count(&row->cells[TIME_JUMPS], row->time_jumps);
}

void messages_register(void)
{
    static const table_definition definition = { .title = "Navigation Messages",
                                                 .name = "nav,messages",
                                                 .columns = columns,
                                                 .column_count = COLUMN_COUNT,
                                                 .add = add };
    table_register(&definition);
}
