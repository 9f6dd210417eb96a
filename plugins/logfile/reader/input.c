/* A window on a log's bytes, which come from a source that need not be able to seek.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/logfile/reader/input.h"

#include <stdlib.h>
#include <string.h>

#define UTF16_UNIT 2
#define UTF16_SAMPLE 16

/* `to` may be `from`. Returns the number of characters. */
static size_t narrow(const log_encoding *encoding, uint8_t *to, const uint8_t *from, size_t size)
{
    size_t low = encoding->big_endian;
    for (size_t i = 0; i < size / UTF16_UNIT; i++) {
        const uint8_t *unit = from + i * UTF16_UNIT;
        to[i] = unit[1 - low] == 0 ? unit[low] : (uint8_t)'?';
    }
    return size / UTF16_UNIT;
}

static bool reserve(log_input *self, size_t more)
{
    if (more > self->capacity - self->size) {
        size_t capacity = (self->size + more) * 3 / 2;
        uint8_t *bytes = realloc(self->bytes, capacity);
        if (bytes == NULL) {
            self->out_of_memory = self->ended = true;
            return false;
        }
        self->bytes = bytes;
        self->capacity = capacity;
    }
    return true;
}

static void fill(log_input *self, size_t missing)
{
    /* Always an even number, so that a log that turns out to be UTF-16 has been read in whole characters. */
    size_t asked = self->encoding.utf16 ? missing * UTF16_UNIT : missing + missing % UTF16_UNIT;
    if (reserve(self, asked)) {
        uint8_t *end = self->bytes + self->size;
        size_t got = self->source(self->context, end, asked);
        self->ended = got < asked;
        self->size += self->encoding.utf16 ? narrow(&self->encoding, end, end, got) : got;
    }
}

size_t log_input_view(log_input *self, uint64_t offset, size_t wanted, const uint8_t **bytes)
{
    if (self->limit != 0 && wanted > self->limit - offset) {
        wanted = (size_t)(self->limit - offset);
    }
    size_t passed = (size_t)(offset - self->start);
    if (!self->keep_all && passed > self->size / 2) {
        memmove(self->bytes, self->bytes + passed, self->size - passed);
        self->size -= passed;
        self->start = offset;
        passed = 0;
    }
    if (self->size - passed < wanted && !self->ended) {
        fill(self, wanted - (self->size - passed));
    }
    size_t available = self->size - passed;
    *bytes = available > 0 ? self->bytes + passed : NULL;
    return available < wanted ? available : wanted;
}

static bool has_zero_halves(const uint8_t *bytes, size_t high)
{
    for (size_t at = 0; at < UTF16_SAMPLE; at += UTF16_UNIT) {
        if (bytes[at + high] != 0 || bytes[at + 1 - high] == 0) {
            return false;
        }
    }
    return true;
}

bool log_input_try_utf16(log_input *self)
{
    if (self->encoding.utf16 || self->start != 0 || self->size < UTF16_SAMPLE) {
        return false;
    }
    bool big_endian_mark = memcmp(self->bytes, "\xFE\xFF", UTF16_UNIT) == 0;
    bool has_mark = big_endian_mark || memcmp(self->bytes, "\xFF\xFE", UTF16_UNIT) == 0;
    bool big_endian = big_endian_mark || has_zero_halves(self->bytes, 0);
    if (!has_mark && !big_endian && !has_zero_halves(self->bytes, 1)) {
        return false;
    }
    unsigned mark_size = has_mark ? UTF16_UNIT : 0;
    self->encoding = (log_encoding){ true, big_endian, mark_size };
    self->size = narrow(&self->encoding, self->bytes, self->bytes + mark_size, self->size - mark_size);
    return true;
}

uint64_t log_input_restart(log_input *self, uint64_t offset)
{
    self->start = offset;
    self->size = 0;
    self->ended = false;
    return self->encoding.utf16 ? self->encoding.mark_size + offset * UTF16_UNIT : offset;
}

void log_input_free(log_input *self)
{
    free(self->bytes);
    self->bytes = NULL;
    self->size = self->capacity = 0;
}
