/* Tells NovAtel from ComNav, and OEM7 from older receivers, for each conversation.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/internal.h"

#define COMNAV_BINARY_TYPE 0x02
#define COMNAV_BINARY_STATUS 0x00100000
#define COMNAV_TEXT_IDLE_TIME 60
#define COMNAV_TEXT_BUILD 1114
#define SMALLEST_BUILD 100
#define GENERATION_MASK 0x06000000
#define DETECT_DIALECT (-1)

enum {
    UNDECIDED,
    LIKELY,
    CERTAIN
};

static int forced_dialect = DETECT_DIALECT;

void novatel_register_dialect(module_t *preferences)
{
    static const enum_val_t choices[] = {
        { "auto", "Detect in each conversation", DETECT_DIALECT },
        { "novatel", "NovAtel", DIALECT_NOVATEL },
        { "comnav", "ComNav", DIALECT_COMNAV },
        { NULL, NULL, 0 },
    };
    prefs_register_enum_preference(preferences, "dialect", "Dialect",
                                   "Whose meanings to give to the message IDs, satellite numbers and masks on which "
                                   "NovAtel and ComNav differ",
                                   &forced_dialect, choices, false);
}

novatel_conversation *novatel_conversation_of(stream_frame *frame)
{
    return frame_conversation_state(frame, &forced_dialect, sizeof(novatel_conversation));
}

novatel_dialect novatel_dialect_of(const novatel_conversation *conversation)
{
    return (novatel_dialect)(forced_dialect != DETECT_DIALECT ? forced_dialect : conversation->dialect);
}

bool novatel_dialect_is_known(const novatel_conversation *conversation)
{
    return forced_dialect != DETECT_DIALECT || conversation->certainty != UNDECIDED;
}

static void decide(novatel_conversation *conversation, novatel_dialect dialect, uint8_t certainty)
{
    if (certainty == CERTAIN || conversation->certainty == UNDECIDED) {
        conversation->dialect = (uint8_t)dialect;
        conversation->certainty = certainty;
    }
}

void novatel_note_dialect(stream_frame *frame, novatel_dialect dialect)
{
    novatel_conversation *conversation = novatel_conversation_of(frame);
    conversation->receiver = frame->sender;
    decide(conversation, dialect, CERTAIN);
}

static bool is_comnav_text_header(const novatel_header *header)
{
    return header->idle_time == COMNAV_TEXT_IDLE_TIME && header->receiver_status == 0 && header->definition_crc == 0 &&
           header->software_build == COMNAV_TEXT_BUILD;
}

novatel_dialect novatel_guess_dialect(const novatel_header *header)
{
    if (forced_dialect != DETECT_DIALECT) {
        return (novatel_dialect)forced_dialect;
    }
    return is_comnav_text_header(header) ? DIALECT_COMNAV : DIALECT_NOVATEL;
}

/* An old NovAtel base station has ComNav's type and status. But its build number is the same in every log, where
 * ComNav puts a number that depends on the log. */
static bool repeats_build(novatel_conversation *conversation, const novatel_header *header)
{
    for (size_t i = 0; i < NOVATEL_BUILDS_KEPT && header->software_build >= SMALLEST_BUILD; i++) {
        if (conversation->builds[i].build == 0) {
            conversation->builds[i].id = header->id;
            conversation->builds[i].build = (uint16_t)header->software_build;
        }
        if (conversation->builds[i].build == header->software_build) {
            return conversation->builds[i].id != header->id;
        }
    }
    return false;
}

bool novatel_header_shows_oem7(const novatel_header *header)
{
    return (header->receiver_status & GENERATION_MASK) != 0;
}

void novatel_weigh_header(novatel_conversation *conversation, novatel_form form, const novatel_header *header)
{
    conversation->oem7 = novatel_header_shows_oem7(header);
    if (form != NOVATEL_LONG_BINARY) {
        if (is_comnav_text_header(header)) {
            decide(conversation, DIALECT_COMNAV, CERTAIN);
        } else {
            decide(conversation, DIALECT_NOVATEL, header->definition_crc != 0 ? CERTAIN : LIKELY);
        }
        return;
    }
    bool like_comnav = header->type == COMNAV_BINARY_TYPE && header->receiver_status == COMNAV_BINARY_STATUS;
    decide(conversation, like_comnav ? DIALECT_COMNAV : DIALECT_NOVATEL, LIKELY);
    if (conversation->dialect == DIALECT_COMNAV && conversation->certainty == LIKELY &&
        repeats_build(conversation, header)) {
        decide(conversation, DIALECT_NOVATEL, CERTAIN);
    }
}

bool is_novatel(const layout_walk *walk)
{
    return novatel_body_of(walk)->dialect == DIALECT_NOVATEL;
}

bool is_comnav(const layout_walk *walk)
{
    return novatel_body_of(walk)->dialect == DIALECT_COMNAV;
}

bool is_oem7(const layout_walk *walk)
{
    return novatel_body_of(walk)->oem7;
}

bool is_before_oem7(const layout_walk *walk)
{
    return !novatel_body_of(walk)->oem7;
}
