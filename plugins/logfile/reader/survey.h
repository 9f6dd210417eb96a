/* Reads ahead at a log's start: is it a log at all, whose, and when does it begin?
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_LOG_SURVEY_H
#define NAVSHARK_LOG_SURVEY_H

#include "plugins/logfile/reader/reader.h"

/* How far into a file its first frames are looked for. */
#define LOG_SURVEY_REACH (1024 * 1024)

typedef enum {
    LOG_ABSENT,
    LOG_UNPROVEN, /* frames, but none that other text could not resemble */
    LOG_PROVEN
} log_evidence;

typedef struct {
    log_evidence evidence;
    uint8_t members;        /* bit i: all_recognisers()->members[i] has given that evidence */
    bool starts_with_frame; /* with a verified one */
    bool mostly_frames;     /* from the first frame on */
} log_survey;

/* Surveys a new reader's log, and finds its encoding. Takes no more than `reach` bytes from the source. */
log_survey log_survey_content(log_reader *reader, size_t reach);

/* After that, looks for the log's first date and takes the reader back to the start, with its clock set for the
 * records that come before that date. False if it met no time at all. */
bool log_survey_time(log_reader *reader);

#endif
