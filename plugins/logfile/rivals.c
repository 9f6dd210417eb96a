/* Asks Wireshark's other file readers whether a file with our frames in it is one of theirs.
 *
 * Formats without a magic number, such as ERF or Android's logcat, can hold verified frames, so their readers must come
 * first. But some of those readers also claim raw logs, and then call them corrupt. Hence a trial: the file is theirs
 * only if they get records out of it.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/logfile/rivals.h"

#include <string.h>

#include <glib/gstdio.h>

#define TRIAL_RECORDS 64

static bool asking;

bool rivals_are_being_asked(void)
{
    return asking;
}

/* These skip what they do not understand, so they get records out of anything. */
static bool is_undemanding(wtap *rival)
{
    const char *name = wtap_file_type_subtype_name(wtap_file_type_subtype(rival));
    return g_strcmp0(name, "mpeg") == 0 || g_strcmp0(name, "camins") == 0;
}

static bool gives_records(wtap *rival)
{
    int error = 0;
    unsigned count = 0;
    while (count < TRIAL_RECORDS && compat_skip_record(rival, &error)) {
        count++;
    }
    return error == WTAP_ERR_SHORT_READ ? count > 1 : error == 0 && count > 0;
}

static bool passes_trial(const char *path, const log_survey *survey)
{
    int error = 0;
    char *detail = NULL;
    asking = true;
    wtap *rival = wtap_open_offline(path, WTAP_TYPE_AUTO, &error, &detail, false);
    asking = false;
    g_free(detail);
    if (rival == NULL) {
        return false;
    }
    bool passes = !(is_undemanding(rival) && survey->mostly_frames) && gives_records(rival);
    wtap_close(rival);
    return passes;
}

/* A pipe cannot be opened twice, so the trial is on a copy of its beginning. */
static bool copy_passes_trial(const log_input *input, const log_survey *survey)
{
    char *path = NULL;
    int descriptor = g_file_open_tmp("navshark-XXXXXX", &path, NULL);
    if (descriptor < 0) {
        return false;
    }
    g_close(descriptor, NULL);
    bool passes = g_file_set_contents_full(path, (const char *)input->bytes, (gssize)input->size,
                                           G_FILE_SET_CONTENTS_NONE, 0, NULL) &&
                  passes_trial(path, survey);
    g_unlink(path);
    g_free(path);
    return passes;
}

bool rival_reads_file(const wtap *file, const log_input *input, const log_survey *survey)
{
    if (survey->starts_with_frame) {
        return false;
    }
    if (file->ispipe || strcmp(file->pathname, "-") == 0) {
        return copy_passes_trial(input, survey);
    }
    return passes_trial(file->pathname, survey);
}
