/* Learns the period of a series of messages from its intervals, and tells a loss from jitter and from a new rate.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NAV_PACE_H
#define NAVSHARK_NAV_PACE_H

#include <stdbool.h>
#include <stdint.h>

/* A new rate is recognised after no more than this many of its intervals were taken for gaps. */
#define PACE_MOST_MISTAKEN_GAPS 8

/* Zeros know nothing yet. Times are in seconds. */
typedef struct {
    double period;
    double jitter; /* the largest recent departure from the period */
    uint32_t samples;
    uint32_t misfits;     /* consecutive intervals that fit neither the period nor each other */
    uint64_t recent_gaps; /* a bit for each interval, the latest lowest */
    /* The run of like intervals that may turn out to be the new period. */
    double run_mean;
    uint8_t run_length;
    uint8_t run_gaps;
    bool change_expected;
} pace;

typedef struct {
    uint32_t lost;
    bool rate_changed;
    unsigned mistaken_gaps; /* so many of the latest gaps were the new rate, not losses */
} pace_verdict;

/* `interval` is above zero. `announced` says that a command may have changed the rate during it. */
pace_verdict pace_observe(pace *self, double interval, bool announced);

/* Has the series been regular for long enough to be held to its period? */
bool pace_is_settled(const pace *self);

/* Is the interval a whole number of periods, as a loss would make it? */
bool pace_is_multiple(const pace *self, double interval);

#endif
