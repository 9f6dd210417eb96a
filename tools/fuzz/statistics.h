/* Runs every statistic and export over one input.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_FUZZ_STATISTICS_H
#define NAVSHARK_FUZZ_STATISTICS_H

void start_statistics(void);

/* They write to standard output. */
void finish_statistics(void);

#endif
