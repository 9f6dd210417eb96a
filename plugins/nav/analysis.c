/* Compares each message with the earlier ones of its sender and kind, and keeps the results for later passes.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/nav/analysis.h"

#include <math.h>

#include "epan-ext/stream/history.h"
#include "plugins/nav/events.h"
#include "plugins/nav/series.h"
#include "plugins/nav/timeline.h"

typedef struct {
    series_key key;
    timeline *timeline;     /* of a periodic series */
    device_time last_event; /* of any other */
    nav_fix fix;
    const char *status;
} series;

typedef struct {
    history intervals; /* of double: all that an ordinary frame costs */
    history findings;  /* of nav_finding */
    series *last_series;
    uint32_t *rate_commands; /* the conversation's count */
    bool live;
    nav_fix best_fix;
} sender_analysis;

static wmem_map_t *all_series;
static const nav_finding no_finding;

void analysis_register(void)
{
    all_series = wmem_map_new_autoreset(wmem_epan_scope(), wmem_file_scope(), series_hash, series_equal);
}

static sender_analysis *analysis_of(stream_sender *sender)
{
    static const char sender_key = 0;
    static const char conversation_key = 0;
    sender_analysis *self = sender_data(sender, &sender_key, sizeof *self);
    if (self->rate_commands == NULL) {
        self->rate_commands = conversation_data(sender, &conversation_key, sizeof *self->rate_commands);
        self->live = !g_str_has_prefix(sender_name(sender), "log file");
    }
    return self;
}

static series *find_series(sender_analysis *self, const nav_report *report)
{
    const series_key key = series_of(report);
    if (self->last_series != NULL && series_equal(&key, &self->last_series->key)) {
        return self->last_series;
    }
    series *found = wmem_map_lookup(all_series, &key);
    if (found == NULL) {
        found = wmem_new0(wmem_file_scope(), series);
        found->key = series_copy(wmem_file_scope(), &key);
        wmem_map_insert(all_series, &found->key, found);
    }
    self->last_series = found;
    return found;
}

static double follow_periodic(const sender_analysis *self, series *own, const stream_frame *frame,
                              const nav_message *message, bool complete, nav_finding *finding)
{
    const device_time *time = &message->time;
    /* Until its first fix a receiver may run on a default clock, and a time of day has no way to say so. */
    const bool searching = self->best_fix == NAV_FIX_NONE;
    const timeline_arrival arrival = {
        .frame = frame,
        .time = time,
        .time_complete = complete,
        .time_provisional = message->provisional_time || (searching && (!complete || time->scale == TIME_SCALE_UTC)),
        .live = self->live,
        .rate_commands = *self->rate_commands,
    };
    if (own->timeline == NULL) {
        own->timeline = timeline_new();
    }
    return timeline_advance(own->timeline, &arrival, finding);
}

static double follow_event(series *own, const device_time *time)
{
    const double interval = timeline_difference(time, &own->last_event);
    own->last_event = *time;
    return interval > 0 ? interval : NAN;
}

static void follow_states(series *own, const nav_message *message, nav_finding *finding)
{
    if (message->fix != NAV_FIX_UNSTATED && message->fix != own->fix) {
        finding->previous_fix = own->fix;
        own->fix = message->fix;
    }
    if (message->status != NULL && message->status != own->status) {
        finding->previous_status = g_strcmp0(message->status, own->status) != 0 ? own->status : NULL;
        own->status = message->status;
    }
}

static void analyse(sender_analysis *self, const stream_frame *frame, const nav_message *message, nav_report *report)
{
    *self->rate_commands += message->changes_rates;
    const bool timed = message->cadence != NAV_UNTIMED && message->time.scale != TIME_SCALE_NONE;
    if (!timed && message->cadence != NAV_PERIODIC && message->fix == NAV_FIX_UNSTATED && message->status == NULL) {
        return;
    }
    self->best_fix = MAX(self->best_fix, message->fix);

    series *own = find_series(self, report);
    nav_finding finding = no_finding;
    if (timed) {
        report->interval = message->cadence == NAV_PERIODIC
                               ? follow_periodic(self, own, frame, message, report->has_utc, &finding)
                               : follow_event(own, &message->time);
    } else if (message->cadence == NAV_PERIODIC && own->timeline != NULL) {
        timeline_interrupt(own->timeline);
    }
    if (finding.duplicate_of == 0 && !finding.out_of_order) {
        follow_states(own, message, &finding);
    }

    if (!isnan(report->interval)) {
        *(double *)history_append(&self->intervals, frame->position, sizeof(double)) = report->interval;
    }
    if (finding_is_remarkable(&finding)) {
        nav_finding *kept = history_append(&self->findings, frame->position, sizeof finding);
        *kept = finding;
        report->finding = kept;
        if (finding.lost != 0) {
            timeline_keep_gap(own->timeline, kept);
        }
    }
}

static void recall(const sender_analysis *self, const stream_frame *frame, nav_report *report)
{
    const double *interval = history_at(&self->intervals, frame->position, sizeof *interval);
    const nav_finding *finding = history_at(&self->findings, frame->position, sizeof *finding);
    report->interval = interval != NULL ? *interval : NAN;
    report->finding = finding != NULL ? finding : &no_finding;
}

static double latency_of(const packet_info *pinfo, const nstime_t *utc)
{
    const double seconds = (double)pinfo->abs_ts.secs - (double)utc->secs;
    return (pinfo->presence_flags & PINFO_HAS_TS) ? (seconds * 1e9 + (pinfo->abs_ts.nsecs - utc->nsecs)) / 1e9 : NAN;
}

void analysis_run(stream_frame *frame, const nav_message *message, nav_report *report)
{
    sender_analysis *self = analysis_of(frame->sender);
    const bool has_latency = report->has_utc && self->live && !message->stale_time;
    report->latency = has_latency ? latency_of(frame->pinfo, &report->utc) : NAN;
    report->interval = NAN;
    report->finding = &no_finding;
    if (frame->first_pass) {
        analyse(self, frame, message, report);
    } else {
        recall(self, frame, report);
    }
}
