/* Turns the stamps of a log's frames, whole or partial, into one line of UTC.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_LOG_CLOCK_H
#define NAVSHARK_LOG_CLOCK_H

#include "epan-ext/framing/framer.h"

/* Microseconds since 1970, in UTC. */
typedef int64_t log_time;

#define LOG_SECOND ((log_time)1000000)

/* Messages leave a device out of order by its latency. A longer step is a leap. */
#define LOG_LEAP (10 * LOG_SECOND)

typedef struct {
    log_time now;
    bool has_date;
    bool runs_free;   /* the latest stamp was of a free-running clock, ... */
    double free_zero; /* ... which read 0 at this time, in seconds */
    clock_memory memory[FRAMER_MAX_RECOGNISERS];
    log_time latest[FRAMER_MAX_RECOGNISERS]; /* each protocol's last whole stamp, or 0 */
} log_clock;

/* False unless the stamp says its date. */
bool log_time_of_whole_stamp(const device_time *stamp, log_time *time);

/* Where a clock starts when no stamp says the date: in GPS week 0, or for a free-running one in 1970. */
log_time log_time_without_date(const device_time *stamp);

/* Moves the clock to a stamp. What the stamp leaves out, such as the day, is taken to be nearest to the clock. */
void log_clock_set(log_clock *self, unsigned member, const device_time *stamp);

#endif
