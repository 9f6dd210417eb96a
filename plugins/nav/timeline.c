/* Follows one series of messages through device time, and finds what is lost, repeated, late or mistimed.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/nav/timeline.h"

#include <math.h>
#include <string.h>

#include "plugins/nav/pace.h"

#define REMEMBERED_MESSAGES 64
#define REMEMBERED_GAPS PACE_MOST_MISTAKEN_GAPS
#define MOST_COMMANDS_HEEDED 5

/* Seconds. */
#define LEAST_REORDER_WINDOW 1.0
#define COMMAND_DELAY 1.0 /* until a command shows in the output */
#define CLOCKS_AGREE 1.0
#define LEAST_JUMP_IF_CLOCKS_AGREE 1.5
#define LEAST_JUMP 10.0
#define LONGEST_UNWITNESSED_GAP 3600.0

typedef struct {
    uint32_t digest;
    uint32_t packet;
} remembered_message;

typedef struct {
    nav_finding *finding;
    double start; /* on the timeline's clock */
    double end;
    uint32_t packet;
    uint32_t missing;
} remembered_gap;

struct timeline {
    pace pace;
    device_time latest;
    device_time before_jump; /* of the message before the latest, if time jumped between them */
    bool latest_complete;
    bool latest_provisional;
    double clock; /* the sum of the intervals */
    double last_interval;

    nstime_t captured;
    double backlog;      /* how much later the latest message came than the promptest */
    double capture_span; /* these two cover the same regular intervals */
    double device_span;

    uint32_t rate_commands;
    unsigned commands_heeded;
    double last_command;
    double announced_until;

    size_t message_count;
    size_t gap_count;
    remembered_message messages[REMEMBERED_MESSAGES];
    remembered_gap gaps[REMEMBERED_GAPS];
};

timeline *timeline_new(void)
{
    return wmem_new0(wmem_file_scope(), timeline);
}

static double to_microseconds(double seconds)
{
    return rint(seconds * 1e6) / 1e6;
}

double timeline_difference(const device_time *later, const device_time *earlier)
{
    if (later->scale != earlier->scale || later->period != earlier->period) {
        return NAN;
    }
    const double difference = to_microseconds(device_time_difference(later, earlier));
    return isfinite(difference) ? difference : NAN;
}

/* Repeats */

static uint32_t digest_of(const stream_frame *frame)
{
    const uint64_t odd_constant = 0x9E3779B97F4A7C15;
    uint64_t digest = frame->size;
    size_t at = 0;
    for (uint64_t word; at + sizeof word <= frame->size; at += sizeof word) {
        memcpy(&word, frame->bytes + at, sizeof word);
        digest = (digest ^ digest >> 32 ^ word) * odd_constant;
    }
    for (; at < frame->size; at++) {
        digest = (digest ^ digest >> 32 ^ frame->bytes[at]) * odd_constant;
    }
    return (uint32_t)((digest ^ digest >> 32) * odd_constant >> 32);
}

static uint32_t packet_with_digest(const timeline *self, uint32_t digest)
{
    for (size_t i = 0; i < MIN(self->message_count, REMEMBERED_MESSAGES); i++) {
        if (self->messages[i].digest == digest) {
            return self->messages[i].packet;
        }
    }
    return 0;
}

/* How far back a network can plausibly displace a message. */
static double reorder_window(const timeline *self)
{
    return fmax(LEAST_REORDER_WINDOW, 3 * self->pace.period);
}

/* Gaps */

static remembered_gap *recent_gap(timeline *self, size_t age)
{
    return age < MIN(self->gap_count, REMEMBERED_GAPS) ? &self->gaps[(self->gap_count - 1 - age) % REMEMBERED_GAPS]
                                                       : NULL;
}

void timeline_keep_gap(timeline *self, nav_finding *kept)
{
    self->gaps[(self->gap_count - 1) % REMEMBERED_GAPS].finding = kept;
}

static void withdraw(remembered_gap *gap, uint32_t count, uint32_t packet, nav_finding *finding)
{
    gap->missing -= count;
    gap->finding->explained_in = packet;
    finding->withdrawn += count;
    finding->gap_in = gap->packet;
}

static bool arrives_late(timeline *self, double interval, uint32_t packet, nav_finding *finding)
{
    const double time = self->clock + interval;
    const double margin = self->pace.period / 4;
    remembered_gap *gap = NULL;
    for (size_t age = 0; (gap = recent_gap(self, age)) != NULL; age++) {
        if (gap->missing > 0 && time > gap->start + margin && time < gap->end - margin) {
            withdraw(gap, 1, packet, finding);
            return true;
        }
    }
    /* With no period yet, the message's absence went unnoticed. */
    return !pace_is_settled(&self->pace) && (self->clock == 0 || -interval < self->last_interval);
}

static void judge_pace(timeline *self, double interval, uint32_t packet, nav_finding *finding)
{
    const pace_verdict verdict = pace_observe(&self->pace, interval, self->clock < self->announced_until);
    if (verdict.lost > 0) {
        finding->lost = verdict.lost;
        self->gaps[self->gap_count++ % REMEMBERED_GAPS] = (remembered_gap){
            .start = self->clock, .end = self->clock + interval, .packet = packet, .missing = verdict.lost
        };
    } else if (verdict.rate_changed) {
        finding->new_rate = round(1000 / self->pace.period) / 1000;
        remembered_gap *gap = NULL;
        for (size_t age = 0; age < verdict.mistaken_gaps && (gap = recent_gap(self, age)) != NULL; age++) {
            withdraw(gap, gap->missing, packet, finding);
        }
    }
}

/* Clocks */

/* Not so in a raw log, or in a capture that was replayed at speed. */
static bool capture_keeps_time(const timeline *self)
{
    return self->device_span > 0 && self->capture_span >= self->device_span / 2;
}

/* UTC stands still for a second at the end of some days. */
static bool spans_leap_second(const timeline *self, const device_time *time, double interval)
{
    const double period = self->pace.period;
    return time->scale == TIME_SCALE_UTC && fabs(interval + 1 - period) < fmin(period, 1) / 2 &&
           fabs(remainder(time->seconds, SECONDS_PER_DAY)) <= 1 + period;
}

/* Taking a day or week that the device did not name from the capture's clock. NAN for a clock with its own zero. */
static double latency_of_latest(const timeline *self)
{
    const double captured = nstime_to_sec(&self->captured);
    device_time time = self->latest;
    if (!time.has_cycle && time.period >= SECONDS_PER_DAY) {
        const double cycle = round((captured - GPS_EPOCH_IN_UNIX_TIME - time.seconds) / time.period);
        time.has_cycle = fabs(cycle) < INT32_MAX;
        time.cycle = time.has_cycle ? (int32_t)cycle : 0;
    }
    unix_time utc;
    return device_time_to_utc(&time, &utc) ? captured - (double)utc.seconds - utc.nanoseconds / 1e9 : NAN;
}

/* A long interval is a gap if that much time can really have passed. */
static bool leaps_forward(const timeline *self, double interval, double elapsed)
{
    if (interval < LEAST_JUMP_IF_CLOCKS_AGREE || interval < 1.5 * self->pace.period) {
        return false;
    }
    if (interval > SECONDS_PER_DAY) {
        return true;
    }
    if (capture_keeps_time(self)) {
        const double too_early = interval - elapsed - self->backlog;
        const double latency = latency_of_latest(self);
        const bool before_its_time = fabs(latency) < CLOCKS_AGREE && latency + elapsed < interval;
        return too_early >= (before_its_time ? LEAST_JUMP_IF_CLOCKS_AGREE : LEAST_JUMP);
    }
    return self->pace.period > 0 && interval > LONGEST_UNWITNESSED_GAP + 10 * self->pace.period;
}

/* The step of the clock itself: one period was due anyway. That is known to about a millisecond. */
static double size_of_jump(const timeline *self, double interval)
{
    const double size = round((interval - self->pace.period) * 1000) / 1000;
    return size != 0 ? size : interval;
}

static bool clock_was_set(const timeline *self, const timeline_arrival *arrival, double interval, bool jumps)
{
    if (arrival->time_complete && !self->latest_complete) {
        return jumps || interval > reorder_window(self);
    }
    return self->latest_provisional &&
           (jumps || (interval > reorder_window(self) && !pace_is_multiple(&self->pace, interval)));
}

/* After one message with a stray stamp, the series goes on from where it was. */
static bool resumes(const timeline *self, const device_time *time)
{
    const double since = timeline_difference(time, &self->before_jump);
    return since > 0 && since < 2.5 * self->pace.period &&
           fabs(timeline_difference(time, &self->latest) - self->pace.period) > self->pace.period / 2;
}

static double seconds_between(const nstime_t *later, const nstime_t *earlier)
{
    return (double)later->secs - (double)earlier->secs + (later->nsecs - earlier->nsecs) / 1e9;
}

static void move_to(timeline *self, const timeline_arrival *arrival)
{
    self->latest = *arrival->time;
    self->latest_complete = arrival->time_complete;
    self->latest_provisional = arrival->time_provisional;
    self->captured = arrival->frame->pinfo->abs_ts;
    self->before_jump.scale = TIME_SCALE_NONE;
}

/* Keeps the period, which a new clock does not change. */
static double restart(timeline *self, const timeline_arrival *arrival)
{
    move_to(self, arrival);
    self->gap_count = 0;
    self->message_count = 0;
    self->backlog = 0;
    return NAN;
}

static double step(timeline *self, const timeline_arrival *arrival, double interval, uint32_t digest,
                   nav_finding *finding)
{
    const packet_info *pinfo = arrival->frame->pinfo;
    const double elapsed = arrival->live ? seconds_between(&pinfo->abs_ts, &self->captured) : 0;
    const bool just_behind = interval <= 0 && -interval <= reorder_window(self);
    if (just_behind && (finding->duplicate_of = packet_with_digest(self, digest)) != 0) {
        return NAN;
    }
    if (spans_leap_second(self, arrival->time, interval) && (interval != 0 || elapsed > 0.5 || !arrival->live)) {
        interval = to_microseconds(interval + 1);
    } else if (interval == 0) {
        return NAN; /* a further part of the same epoch */
    } else if (just_behind && arrives_late(self, interval, pinfo->num, finding)) {
        finding->out_of_order = true;
        return NAN;
    }

    const bool jumps = interval < 0 || leaps_forward(self, interval, elapsed);
    if (clock_was_set(self, arrival, interval, jumps) || resumes(self, arrival->time)) {
        return restart(self, arrival);
    }
    if (jumps) {
        const device_time before = self->latest;
        finding->time_jump = size_of_jump(self, interval);
        restart(self, arrival);
        self->before_jump = before;
        return NAN;
    }

    judge_pace(self, interval, pinfo->num, finding);
    if (finding->lost == 0) {
        self->capture_span += elapsed;
        self->device_span += interval;
    }
    self->backlog = MAX(0, self->backlog + elapsed - interval);
    self->clock += interval;
    self->last_interval = interval;
    move_to(self, arrival);
    return interval;
}

/* A driver that keeps repeating its commands must not excuse every loss. */
static void heed_command(timeline *self)
{
    if (self->message_count == 0) {
        return;
    }
    const bool after_calm = self->clock > self->last_command + SECONDS_PER_MINUTE;
    self->commands_heeded = after_calm ? 0 : self->commands_heeded;
    self->last_command = self->clock;
    if (self->commands_heeded < MOST_COMMANDS_HEEDED) {
        self->commands_heeded++;
        self->announced_until = self->clock + COMMAND_DELAY;
    }
}

void timeline_interrupt(timeline *self)
{
    self->latest.scale = TIME_SCALE_NONE;
}

double timeline_advance(timeline *self, const timeline_arrival *arrival, nav_finding *finding)
{
    if (self->rate_commands != arrival->rate_commands && self->clock >= self->announced_until) {
        self->rate_commands = arrival->rate_commands;
        heed_command(self);
    }
    const uint32_t digest = digest_of(arrival->frame);
    double interval = timeline_difference(arrival->time, &self->latest);
    interval = isnan(interval) ? restart(self, arrival) : step(self, arrival, interval, digest, finding);
    if (finding->duplicate_of == 0) {
        self->messages[self->message_count++ % REMEMBERED_MESSAGES] =
            (remembered_message){ digest, arrival->frame->pinfo->num };
    }
    return interval;
}
