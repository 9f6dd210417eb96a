/* Records made in the first pass, found again by a frame's position in later ones.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/stream/history.h"

#include <string.h>

/* Chunks double from one record up to this many, so neither a short history nor a long one wastes much. */
#define CHUNK_BITS 10
#define CHUNK_RECORDS ((size_t)1 << CHUNK_BITS)

typedef struct {
    size_t chunk;
    size_t slot;
} place;

static place place_of(size_t index)
{
    size_t number = index + 1;
    if (number >= CHUNK_RECORDS) {
        return (place){ CHUNK_BITS - 1 + number / CHUNK_RECORDS, number % CHUNK_RECORDS };
    }
    size_t chunk = g_bit_storage(number) - 1;
    return (place){ chunk, number - ((size_t)1 << chunk) };
}

/* An entry is a position and then its record. */
static size_t entry_words(size_t size)
{
    return 1 + (size + 7) / 8;
}

static uint64_t *entry(const history *self, size_t index, size_t size)
{
    place at = place_of(index);
    return self->chunks[at.chunk] + at.slot * entry_words(size);
}

void *history_append(history *self, uint64_t position, size_t size)
{
    place at = place_of(self->count);
    if (at.slot == 0) {
        size_t records = (size_t)1 << MIN(at.chunk, CHUNK_BITS);
        self->chunks = wmem_realloc(wmem_file_scope(), self->chunks, (at.chunk + 1) * sizeof *self->chunks);
        self->chunks[at.chunk] = wmem_alloc_array(wmem_file_scope(), uint64_t, records * entry_words(size));
    }
    uint64_t *added = entry(self, self->count++, size);
    *added = position;
    return memset(added + 1, 0, size);
}

/* How many records lie below `position`. */
static size_t count_below(const history *self, uint64_t position, size_t size)
{
    size_t low = 0;
    size_t high = self->count;
    /* The first pass always asks about the end. */
    if (high > 1 && *entry(self, high - 2, size) < position) {
        low = high - 1;
    }
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (*entry(self, middle, size) < position) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

void *history_at(const history *self, uint64_t position, size_t size)
{
    size_t index = count_below(self, position, size);
    return index < self->count && *entry(self, index, size) == position ? entry(self, index, size) + 1 : NULL;
}

void *history_before(const history *self, uint64_t position, size_t size)
{
    size_t count = count_below(self, position, size);
    return count > 0 ? entry(self, count - 1, size) + 1 : NULL;
}
