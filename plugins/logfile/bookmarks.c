/* Places from which a log can be read again.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/logfile/bookmarks.h"

#define MOST_BOOKMARKS 8192

static log_position *position_at(const bookmarks *self, unsigned index)
{
    return &g_array_index(self->positions, log_position, index);
}

static void drop_every_other(bookmarks *self)
{
    unsigned kept = self->positions->len / 2;
    for (unsigned index = 1; index < kept; index++) {
        *position_at(self, index) = *position_at(self, 2 * index);
    }
    g_array_set_size(self->positions, kept);
    self->spacing = position_at(self, kept - 1)->offset / kept;
}

void bookmarks_offer(bookmarks *self, const log_position *position)
{
    if (self->positions == NULL) {
        self->positions = g_array_new(FALSE, FALSE, sizeof *position);
    } else if (position->offset <= position_at(self, self->positions->len - 1)->offset + self->spacing) {
        return;
    }
    if (self->positions->len == MOST_BOOKMARKS) {
        drop_every_other(self);
    }
    g_array_append_vals(self->positions, position, 1);
}

const log_position *bookmarks_find(const bookmarks *self, uint64_t offset)
{
    if (self->positions == NULL) {
        return NULL;
    }
    unsigned low = 0;
    for (unsigned high = self->positions->len; high - low > 1;) {
        unsigned middle = low + (high - low) / 2;
        if (position_at(self, middle)->offset <= offset) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return position_at(self, low);
}

void bookmarks_free(bookmarks *self)
{
    if (self->positions != NULL) {
        g_array_unref(self->positions);
    }
    *self = (bookmarks){ 0 };
}
