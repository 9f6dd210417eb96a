/* Reads ahead at a log's start: is it a log at all, whose, and when does it begin?
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/logfile/reader/survey.h"

#include <math.h>
#include <time.h>

/* Fewer frames count only in a file that holds little else: a document may quote a sentence or two. */
#define ENOUGH_FRAMES 3
#define LEAST_SHARE_OF_FEW_FRAMES 8

/* A manual quotes many, but far more of it is prose. */
#define MOST_LETTERS_PER_FRAME_BYTE 2

/* What is read ahead stays in memory. */
#define DATE_REACH (16 * 1024 * 1024)
#define LIVE_PATIENCE_SECONDS 3

typedef struct {
    unsigned count;
    uint64_t bytes;
    uint8_t members;
} frame_tally;

static void rewind_reader(log_reader *reader)
{
    log_reader_resume(reader, &(log_position){ 0 });
}

static void tally_frame(frame_tally *tally, const log_record *record)
{
    tally->count++;
    tally->bytes += record->size;
    tally->members |= (uint8_t)(1U << record->member);
}

typedef struct {
    frame_tally verified;
    frame_tally unmistakable;
    frame_tally all; /* those, and other convincing ones */
    uint64_t first_frame;
    uint64_t letters; /* between frames, after the first */
} log_tally;

static void tally_record(log_tally *tally, const log_record *record)
{
    const frame_match *match = &record->match;
    if (match->verdict == FRAME_INTACT || (match->verdict == FRAME_UNCHECKED && match->convincing)) {
        tally->first_frame = tally->all.count == 0 ? record->offset : tally->first_frame;
        tally_frame(&tally->all, record);
        if (match->verdict == FRAME_INTACT || match->unmistakable) {
            tally_frame(match->unmistakable ? &tally->unmistakable : &tally->verified, record);
        }
    } else if (match->verdict == FRAME_NONE && tally->all.count > 0) {
        for (size_t at = 0; at < record->size; at++) {
            tally->letters += record->bytes[at] >= 'a' && record->bytes[at] <= 'z';
        }
    }
}

static bool has_enough_verified(const log_tally *tally)
{
    return tally->verified.count >= ENOUGH_FRAMES && tally->letters <= tally->all.bytes * MOST_LETTERS_PER_FRAME_BYTE;
}

static log_survey survey_frames(log_reader *reader)
{
    log_survey survey = { .evidence = LOG_ABSENT };
    log_tally tally = { 0 };
    bool proven = false;

    rewind_reader(reader);
    while (!proven && log_read_block(reader)) {
        for (const log_record *record = reader->records; record < reader->records + reader->count; record++) {
            tally_record(&tally, record);
            survey.starts_with_frame |= record->offset == 0 && record->match.verdict == FRAME_INTACT;
        }
        survey.mostly_frames = tally.all.bytes * 2 > reader->next.offset - tally.first_frame;
        proven = has_enough_verified(&tally) || (tally.unmistakable.count >= ENOUGH_FRAMES && survey.mostly_frames);
    }
    bool fair_share = tally.all.count > 0 && tally.all.bytes * LEAST_SHARE_OF_FEW_FRAMES >= reader->next.offset;
    if (proven || (tally.verified.count > 0 && fair_share)) {
        survey.evidence = LOG_PROVEN;
        survey.members = tally.verified.members | tally.unmistakable.members;
    } else if (fair_share) {
        survey.evidence = LOG_UNPROVEN;
        survey.members = tally.all.members;
    }
    return survey;
}

log_survey log_survey_content(log_reader *reader, size_t reach)
{
    log_input *input = &reader->input;
    input->keep_all = true;
    input->limit = reach;
    log_survey survey = survey_frames(reader);
    if (survey.evidence == LOG_ABSENT && log_input_try_utf16(input)) {
        input->limit = input->size;
        survey = survey_frames(reader);
    }
    input->limit = 0;
    return survey;
}

/* The stamps that come before the first date. */
typedef struct {
    device_time first;
    device_time latest; /* of the same kind as the first */
    double elapsed;     /* between the two */
    device_time widest; /* the first with the longest period */
} early_stamps;

static void note_early_stamp(early_stamps *early, const device_time *stamp)
{
    if (early->first.scale == TIME_SCALE_NONE) {
        *early = (early_stamps){ *stamp, *stamp, 0, *stamp };
    } else if (stamp->scale == early->first.scale && stamp->period == early->first.period) {
        early->elapsed += device_time_difference(stamp, &early->latest);
        early->latest = *stamp;
    } else if (stamp->period > early->widest.period) {
        early->widest = *stamp;
    }
}

static bool find_date(log_reader *reader, early_stamps *early, log_time *date)
{
    time_t began = time(NULL);
    const log_record *record = NULL;
    while ((record = log_read_record(reader)) != NULL && record->offset < DATE_REACH) {
        if (log_time_of_whole_stamp(&record->stamp, date)) {
            return true;
        }
        if (record->stamp.scale != TIME_SCALE_NONE) {
            note_early_stamp(early, &record->stamp);
        }
        if (reader->live && difftime(time(NULL), began) > LIVE_PATIENCE_SECONDS) {
            break;
        }
    }
    return false;
}

bool log_survey_time(log_reader *reader)
{
    early_stamps early = { .first.scale = TIME_SCALE_NONE };
    log_clock clock = { 0 };

    rewind_reader(reader);
    clock.has_date = find_date(reader, &early, &clock.now);
    if (!clock.has_date) {
        clock.now = log_time_without_date(&early.widest);
    } else if (early.elapsed > 0 && early.elapsed < SECONDS_PER_WEEK) {
        clock.now -= llround(early.elapsed * LOG_SECOND);
    }
    log_clock_set(&clock, 0, &early.first);

    log_reader_resume(reader, &(log_position){ .clock = { .now = clock.now, .has_date = clock.has_date } });
    reader->input.keep_all = false;
    return clock.has_date || early.first.scale != TIME_SCALE_NONE;
}
