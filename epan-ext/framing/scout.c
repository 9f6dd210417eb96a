/* A quick look for an intact frame in bytes that most likely hold none.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/framing/scout.h"

#include <string.h>

typedef struct {
    const framer_buffer *buffer;
    frame_input input;
    size_t work;
    size_t first_partial;
} scouting;

static inline bool rules_out_start(scouting *scout, const sync_byte *sync, const uint8_t *at)
{
    const framer_buffer *buffer = scout->buffer;
    unsigned members = sync->members & ~(unsigned)buffer->disabled;
    size_t offset = (size_t)(at - buffer->bytes);
    scout->input.bytes = at;
    scout->input.size = buffer->size - offset;

    for (unsigned index = sync->first_member; members >> index != 0; index++) {
        if (!(members >> index & 1)) {
            continue;
        }
        frame_match match = buffer->set->members[index]->recognise(&scout->input);
        scout->work += match.length;
        if (match.verdict == FRAME_INTACT || scout->work > buffer->size) {
            return false;
        }
        if (match.verdict == FRAME_PARTIAL && offset < scout->first_partial && scout->input.size < FRAME_SIZE_LIMIT) {
            scout->first_partial = offset;
        }
    }
    return true;
}

bool scout_rules_out_frames(const framer_buffer *buffer, size_t window, size_t *pending)
{
    const recogniser_set *set = buffer->set;
    scouting scout = { buffer, { .at_end = buffer->at_end }, 0, buffer->size };

    for (const sync_byte *sync = set->syncs; buffer->size > 0 && sync < set->syncs + set->sync_count; sync++) {
        const uint8_t *end = buffer->bytes + buffer->size;
        const uint8_t *at = window < buffer->size ? end - window : buffer->bytes;
        if (at > buffer->bytes && buffer->bytes[0] == sync->value && !rules_out_start(&scout, sync, buffer->bytes)) {
            return false;
        }
        for (; (at = memchr(at, sync->value, (size_t)(end - at))) != NULL; at++) {
            if (!rules_out_start(&scout, sync, at)) {
                return false;
            }
        }
    }
    *pending = buffer->at_end ? buffer->size : scout.first_partial;
    return true;
}
