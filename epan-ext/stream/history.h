/* Records made in the first pass, found again by a frame's position in later ones.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_HISTORY_H
#define NAVSHARK_HISTORY_H

#include "epan-ext/compat.h"

/* Zeros are an empty history. A record costs its size, rounded up to 8, and 8 bytes more; it never moves, and lives
 * as long as the capture file. Every call on one history must give the same `size`. */
typedef struct {
    uint64_t **chunks;
    size_t count;
} history;

/* A zeroed record. Positions must not decrease. */
void *history_append(history *self, uint64_t position, size_t size);

/* Each returns NULL if there is no such record. */
void *history_at(const history *self, uint64_t position, size_t size);
void *history_before(const history *self, uint64_t position, size_t size); /* the last one below `position` */

#endif
