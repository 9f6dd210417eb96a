/* Turns the stamps of a log's frames, whole or partial, into one line of UTC.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/logfile/reader/clock.h"

#include <math.h>

/* A log that does not say its date is far more likely to be from 2017 or later than from 1980. */
#define PRESENT_LEAP_SECONDS 18

/* The seconds of a pcap are 32 bits. */
#define LATEST_SECONDS ((double)UINT32_MAX)

bool log_time_of_whole_stamp(const device_time *stamp, log_time *time)
{
    unix_time utc;
    if (!device_time_to_utc(stamp, &utc)) {
        return false;
    }
    *time = utc.seconds * LOG_SECOND + utc.nanoseconds / 1000;
    return true;
}

static bool time_in_cycle(device_time stamp, int32_t cycle, bool has_date, log_time *time)
{
    stamp.cycle = cycle;
    stamp.has_cycle = true;
    if (!has_date && !stamp.has_leap_seconds) {
        stamp.has_leap_seconds = true;
        stamp.leap_seconds = PRESENT_LEAP_SECONDS;
    }
    return log_time_of_whole_stamp(&stamp, time);
}

static bool time_of_seconds(double seconds, log_time *time)
{
    if (!(seconds >= 0 && seconds < LATEST_SECONDS)) {
        return false;
    }
    *time = llround(seconds * LOG_SECOND);
    return true;
}

log_time log_time_without_date(const device_time *stamp)
{
    log_time time = 0;
    if (stamp->scale == TIME_SCALE_FREE) {
        time_of_seconds(stamp->seconds, &time);
    } else {
        time_in_cycle(*stamp, 0, false, &time);
    }
    return time;
}

static void follow_partial_stamp(log_clock *self, const device_time *stamp)
{
    double since_epoch = (double)self->now / LOG_SECOND - GPS_EPOCH_IN_UNIX_TIME;
    int32_t cycle = (int32_t)fmax(0, round((since_epoch - stamp->seconds) / stamp->period));
    log_time time = 0;
    if (time_in_cycle(*stamp, cycle, self->has_date, &time)) {
        /* Leap seconds are a good part of a minute, so the estimate can be a cycle out. */
        cycle += (int32_t)lround((double)(self->now - time) / LOG_SECOND / stamp->period);
        self->now = time;
        time_in_cycle(*stamp, cycle, self->has_date, &self->now);
    }
}

/* A free-running clock gives only intervals, from wherever the log's clock stood when it took over or restarted. */
static void follow_free_stamp(log_clock *self, const device_time *stamp)
{
    log_time time = 0;
    if (self->runs_free && time_of_seconds(self->free_zero + stamp->seconds, &time) && time >= self->now - LOG_LEAP) {
        self->now = time;
    } else {
        self->free_zero = (double)self->now / LOG_SECOND - stamp->seconds;
    }
}

void log_clock_set(log_clock *self, unsigned member, const device_time *stamp)
{
    if (stamp->scale == TIME_SCALE_FREE) {
        follow_free_stamp(self, stamp);
    } else if (log_time_of_whole_stamp(stamp, &self->now)) {
        self->has_date = true;
        self->latest[member] = self->now;
    } else if (stamp->scale != TIME_SCALE_NONE && !stamp->has_cycle && stamp->period != 0) {
        follow_partial_stamp(self, stamp);
    } else {
        return;
    }
    self->runs_free = stamp->scale == TIME_SCALE_FREE;
}
