/* A quick look for an intact frame in bytes that most likely hold none.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/framing/scout.h"

#include <string.h>

bool scout_rules_out_frames(const framer_buffer *buffer, size_t *pending)
{
    const recogniser_set *set = buffer->set;
    const uint8_t *end = buffer->bytes + buffer->size;
    const uint8_t *first_partial = end;
    frame_input input = { .at_end = buffer->at_end };
    size_t work = 0;

    for (const sync_byte *sync = set->syncs; sync < set->syncs + set->sync_count; sync++) {
        unsigned members = sync->members & ~(unsigned)buffer->disabled;
        const uint8_t *at = buffer->bytes;
        for (; at < end && (at = memchr(at, sync->value, (size_t)(end - at))) != NULL; at++) {
            input.bytes = at;
            input.size = (size_t)(end - at);
            for (unsigned index = sync->first_member; members >> index != 0; index++) {
                if (!(members >> index & 1)) {
                    continue;
                }
                frame_match match = set->members[index]->recognise(&input);
                work += match.length;
                if (match.verdict == FRAME_INTACT || work > buffer->size) {
                    return false;
                }
                if (match.verdict == FRAME_PARTIAL && at < first_partial && input.size < FRAME_SIZE_LIMIT) {
                    first_partial = at;
                }
            }
        }
    }
    *pending = buffer->at_end ? buffer->size : (size_t)(first_partial - buffer->bytes);
    return true;
}
