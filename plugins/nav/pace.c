/* Learns the period of a series of messages. It looks only backwards, so that one pass and two agree.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/nav/pace.h"

#include <math.h>

/* Shares of the period. */
#define LEAST_TOLERANCE 0.1
#define EXACT 0.03

#define JITTER_MARGIN 1.5
#define JITTER_DECAY (127.0 / 128)
#define AVERAGED_INTERVALS 256
#define MOST_MISFITS 3

/* Nothing but a timer sends this fast, so one interval shows the period. Below the range, stamps in whole
 * milliseconds can double an interval by themselves. */
#define FAST_PERIOD_FROM 0.0035
#define FAST_PERIOD_TO 0.0205

static const pace_verdict nothing_amiss = { 0 };

static double larger(double a, double b)
{
    return a > b ? a : b;
}

static double tolerance(const pace *self)
{
    return larger(LEAST_TOLERANCE * self->period, JITTER_MARGIN * self->jitter);
}

bool pace_is_settled(const pace *self)
{
    /* The more jitter, the more intervals it takes to know its extent. */
    return self->jitter < self->period / 2 && self->samples >= 2.5 + 24 * self->jitter / self->period;
}

bool pace_is_multiple(const pace *self, double interval)
{
    return self->period > 0 && interval > self->period / 2 &&
           fabs(remainder(interval, self->period)) <= tolerance(self);
}

static void start_again(pace *self, double period, uint32_t samples)
{
    *self = (pace){ .period = period, .samples = samples };
}

static void absorb(pace *self, double interval)
{
    self->jitter = larger(self->jitter * JITTER_DECAY, fabs(interval - self->period));
    self->samples += self->samples < AVERAGED_INTERVALS;
    self->period += (interval - self->period) / self->samples;
    self->recent_gaps <<= 1;
    self->misfits = 0;
    self->run_length = 0;
    self->run_gaps = 0;
    self->change_expected = false;
}

/* Before the series has settled, only an exact multiple of an exact period counts. */
static bool is_early_gap(const pace *self, double interval)
{
    const bool fast = self->period >= FAST_PERIOD_FROM && self->period <= FAST_PERIOD_TO;
    return (self->samples >= 2 || fast) && self->jitter <= EXACT * self->period && interval > 1.5 * self->period &&
           fabs(remainder(interval, self->period)) <= EXACT * self->period;
}

static void learn(pace *self, double interval)
{
    /* Starting again would forget how unsteady the series is. */
    const bool unsteady = self->samples >= 4 && self->jitter >= self->period / 4;
    if (interval > (unsteady ? 0.1 : 0.55) * self->period && interval < (unsteady ? 2.5 : 1.9) * self->period) {
        absorb(self, interval);
    } else {
        start_again(self, interval, 1);
    }
}

/* A loss adds a whole period, give or take the jitter. A message that is merely late adds less. */
static bool is_gap(const pace *self, double interval)
{
    const double slack = larger(self->period / 4, tolerance(self));
    return interval > 1.5 * self->period && interval >= 2 * self->period - slack;
}

static unsigned count_bits(uint64_t bits)
{
    unsigned count = 0;
    for (; bits != 0; bits &= bits - 1) {
        count++;
    }
    return count;
}

/* How many like intervals make a new rate. Chance readily repeats a small gap, and more so on a lossy link. */
static unsigned convincing_run(const pace *self, double interval)
{
    if (self->change_expected) {
        return 2;
    }
    if (!is_gap(self, interval)) {
        return 4;
    }
    const unsigned earlier_gaps = count_bits(self->recent_gaps >> self->run_gaps);
    const unsigned length = (interval > 3.5 * self->period ? 2 : 3) + 2 * earlier_gaps;
    return length < PACE_MOST_MISTAKEN_GAPS ? length : PACE_MOST_MISTAKEN_GAPS;
}

static void extend_run(pace *self, double interval)
{
    if (self->run_length > 0 && fabs(interval - self->run_mean) <= LEAST_TOLERANCE * self->run_mean + self->jitter) {
        self->run_length++;
        self->run_mean += (interval - self->run_mean) / self->run_length;
        return;
    }
    /* The step from the old rate's last message to the new one's first can be of any length. */
    const bool after_step = self->run_length == 1 && (self->recent_gaps & 1) != 0;
    self->run_gaps = after_step;
    self->run_length = 1;
    self->run_mean = interval;
    self->misfits = pace_is_multiple(self, interval) ? 0 : self->misfits + 1;
}

static pace_verdict judge_irregular(pace *self, double interval)
{
    extend_run(self, interval);
    if (self->run_length >= convincing_run(self, interval)) {
        const pace_verdict verdict = { .rate_changed = true, .mistaken_gaps = self->run_gaps };
        const double jitter = larger(fabs(interval - self->run_mean), fmin(self->jitter, self->run_mean / 4));
        start_again(self, self->run_mean, self->run_length);
        self->jitter = jitter;
        return verdict;
    }
    if (self->misfits > MOST_MISFITS) {
        start_again(self, interval, 1);
        return nothing_amiss;
    }
    self->recent_gaps <<= 1;
    if (self->change_expected || !is_gap(self, interval)) {
        return nothing_amiss;
    }
    self->recent_gaps |= 1;
    self->run_gaps++;
    return (pace_verdict){ .lost = (uint32_t)fmin(round(interval / self->period) - 1, UINT32_MAX) };
}

pace_verdict pace_observe(pace *self, double interval, bool announced)
{
    self->change_expected |= announced;
    if (!pace_is_settled(self) && !is_early_gap(self, interval)) {
        learn(self, interval);
        return nothing_amiss;
    }
    if (fabs(interval - self->period) <= tolerance(self)) {
        absorb(self, interval);
        return nothing_amiss;
    }
    return judge_irregular(self, interval);
}
