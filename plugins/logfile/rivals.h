/* Asks Wireshark's other file readers whether a file with our frames in it is one of theirs.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_LOGFILE_RIVALS_H
#define NAVSHARK_LOGFILE_RIVALS_H

#include "epan-ext/compat.h"
#include "plugins/logfile/reader/survey.h"

/* `input` holds what the survey read. */
bool rival_reads_file(const wtap *file, const log_input *input, const log_survey *survey);

/* True during that call, in which our own reader must decline. */
bool rivals_are_being_asked(void);

#endif
