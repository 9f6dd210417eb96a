/* The nav protocol: turns what a dissector says of a frame into a report, shows it and hands it to the tap.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <math.h>

#include <epan/tap.h>

#include "plugins/nav/analysis.h"
#include "plugins/nav/fields.h"
#include "plugins/nav/identity.h"
#include "plugins/nav/taps/taps.h"

static int proto_nav = UNREGISTERED;
static protocol_t *nav_protocol;
static int nav_tap;

static void read_time(nav_report *report, const device_time *time)
{
    unix_time utc;
    report->has_utc = device_time_to_utc(time, &utc) && device_time_to_gps(time, &report->week, &report->time_of_week);
    if (report->has_utc) {
        report->utc = (nstime_t){ (time_t)utc.seconds, utc.nanoseconds };
        return;
    }
    const bool within_week = time->scale == TIME_SCALE_GPS && time->period == SECONDS_PER_WEEK && !time->has_cycle &&
                             time->seconds >= 0 && time->seconds < SECONDS_PER_WEEK;
    report->time_of_week = within_week ? time->seconds : NAN;
}

static void read_message(nav_report *report, stream_frame *frame, const nav_message *message)
{
    read_time(report, &message->time);
    solution_read(&report->solution, message);
    report->is_data = message->cadence != NAV_UNTIMED || report->solution.present != 0;
    report->rejection = message->rejection;
    report->milestones = message->milestones;
    report->fix = message->fix;
    report->status = message->status;
    report->stated = identity_read(frame, message);
    analysis_run(frame, message, report);
}

/* The tap's queue is short and a packet may hold thousands of frames, so they go in as one list. */
static void queue_for_tap(packet_info *pinfo, const nav_report *report)
{
    nav_report *copy = wmem_memdup(pinfo->pool, report, sizeof *report);
    nav_report **last = p_get_proto_data(pinfo->pool, pinfo, proto_nav, 0);
    if (last == NULL) {
        last = wmem_new(pinfo->pool, nav_report *);
        p_add_proto_data(pinfo->pool, pinfo, proto_nav, 0, last);
        tap_queue_packet(nav_tap, pinfo, copy);
    } else {
        (*last)->next = copy;
    }
    *last = copy;
}

void nav_publish(stream_frame *frame, const nav_message *message)
{
    if (!proto_is_protocol_enabled(nav_protocol)) {
        return;
    }
    const char *kind = message->kind != NULL ? message->kind : frame->name;
    nav_report report = {
        .sender = frame->sender,
        .protocol = message->protocol != NULL ? message->protocol : "",
        .kind = kind != NULL ? kind : "Unknown",
        .series = message->series,
        .damaged = !frame->trusted,
    };
    if (frame->trusted) {
        read_message(&report, frame, message);
        fields_show(frame, &report);
    }
    if (have_tap_listener(nav_tap)) {
        report.device = identity_so_far(frame);
        queue_for_tap(frame->pinfo, &report);
    }
}

void nav_register(void)
{
    proto_nav = proto_register_protocol("Navigation", "NAV", "nav");
    nav_protocol = find_protocol_by_id(proto_nav);
    nav_tap = register_tap(NAV_TAP);
    fields_register(proto_nav);
    analysis_register();
    export_objects_register();
}

void nav_handoff(void)
{
    messages_register();
    devices_register();
    event_log_register();
    track_register();
}
