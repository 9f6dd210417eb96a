/* -z nav,events: every fault and change as a line of JSON, for navcheck and other scripts.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <stdio.h>

#include <wsutil/json_dumper.h>

#include "plugins/nav/events.h"
#include "plugins/nav/taps/command.h"
#include "plugins/nav/taps/taps.h"

static const char *const event_names[EVENT_KINDS] = {
    [EVENT_GAP] = "gap",
    [EVENT_DUPLICATE] = "duplicate",
    [EVENT_OUT_OF_ORDER] = "out_of_order",
    [EVENT_TIME_JUMP] = "time_jump",
    [EVENT_RATE_CHANGE] = "rate_change",
    [EVENT_FIX_CHANGE] = "fix_change",
    [EVENT_FIX_DEGRADED] = "fix_degraded",
    [EVENT_STATUS_CHANGE] = "status_change",
};

typedef struct {
    uint64_t messages;
    uint64_t data_messages;
} event_totals;

static void put_text(json_dumper *json, const char *name, const char *text)
{
    json_dumper_set_member_name(json, name);
    json_dumper_value_string(json, text);
}

static void put_count(json_dumper *json, const char *name, uint64_t count)
{
    json_dumper_set_member_name(json, name);
    json_dumper_value_anyf(json, "%" G_GUINT64_FORMAT, (guint64)count);
}

static void begin_line(json_dumper *json, const char *event)
{
    *json = (json_dumper){ .output_file = stdout };
    json_dumper_begin_object(json);
    put_text(json, "event", event);
}

static void end_line(json_dumper *json)
{
    json_dumper_end_object(json);
    json_dumper_finish(json);
}

static void begin_event(json_dumper *json, const char *event, const packet_info *pinfo, const nav_report *report,
                        const char *text)
{
    begin_line(json, event);
    put_count(json, "frame", pinfo->num);
    put_text(json, "sender", sender_name(report->sender));
    put_text(json, "protocol", report->protocol);
    put_text(json, "message", report->kind);
    put_text(json, "text", text);
}

static void write_fault(const char *event, const char *words, const packet_info *pinfo, const nav_report *report)
{
    json_dumper json;
    begin_event(&json, event, pinfo, report, wmem_strdup_printf(pinfo->pool, "%s: %s", report->kind, words));
    end_line(&json);
}

static void write_findings(const packet_info *pinfo, const nav_report *report)
{
    const nav_finding *finding = report->finding;
    for (nav_event event = 0; event < EVENT_KINDS; event++) {
        const char *text = event_describe(pinfo->pool, report, event);
        if (text == NULL) {
            continue;
        }
        json_dumper json;
        begin_event(&json, event_names[event], pinfo, report, text);
        if (event == EVENT_GAP) {
            put_count(&json, "lost", finding->lost);
        } else if ((event == EVENT_OUT_OF_ORDER || event == EVENT_RATE_CHANGE) && finding->withdrawn != 0) {
            put_count(&json, "gap_withdrawn", finding->withdrawn);
            put_count(&json, "gap_in", finding->gap_in);
        }
        end_line(&json);
    }
}

static void *start(const void *definition _U_, const char **options _U_)
{
    return g_new0(event_totals, 1);
}

static void add(void *state, const packet_info *pinfo, const nav_report *report)
{
    event_totals *totals = state;
    totals->messages++;
    if (report->damaged) {
        write_fault("bad_checksum", "bad checksum", pinfo, report);
        return;
    }
    totals->data_messages += report->is_data;
    if (report->rejection) {
        write_fault("rejected", "the device rejected a command", pinfo, report);
    }
    if (finding_is_remarkable(report->finding)) {
        write_findings(pinfo, report);
    }
}

static void finish(void *state)
{
    event_totals *totals = state;
    json_dumper json;
    begin_line(&json, "end");
    put_count(&json, "messages", totals->messages);
    put_count(&json, "data_messages", totals->data_messages);
    end_line(&json);
    g_free(totals);
}

void event_log_register(void)
{
    static const tap_command command = { "nav,events", NULL, start, add, finish };
    command_register(&command);
}
