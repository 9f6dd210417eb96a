/* The commands that start and stop logs, and the log that lists them: LOG, UNLOG, UNLOGALL and LOGLIST.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <string.h>

#include "epan-ext/framing/decimal.h"
#include "plugins/novatel/internal.h"

#include <wsutil/str_util.h>

#define MESSAGE_ID NOVATEL_OWN_ROLE
#define MESSAGE_WORD (NOVATEL_OWN_ROLE + 1)

/* What a word such as BESTPOSA_1 asks for. */
typedef struct {
    const novatel_entry *entry;
    size_t name_length;
    novatel_encoding format;
    uint8_t source;
} log_word;

static log_word read_log_word(const layout_walk *walk, const uint8_t *text, size_t length)
{
    novatel_dialect dialect = novatel_body_of(walk)->dialect;
    log_word word = { .format = ENCODING_ABBREVIATED };
    word.name_length = novatel_split_source(text, length, &word.source);
    /* The name of INSPVA or GPRMB ends as if it asked for a format, so the whole word comes first. */
    word.entry = novatel_find_name(dialect, text, word.name_length);
    int letter = word.name_length > 1 ? g_ascii_toupper((char)text[word.name_length - 1]) : 0;
    if (word.entry == NULL && (letter == 'A' || letter == 'B')) {
        word.entry = novatel_find_name(dialect, text, word.name_length - 1);
        word.format = letter == 'A' ? ENCODING_ASCII : ENCODING_BINARY;
    }
    return word;
}

static bool parse_message(const layout_walk *walk, const uint8_t *text, size_t length, layout_value *value)
{
    log_word word = read_log_word(walk, text, length);
    value->text =
        word.entry != NULL
            ? word.entry->name
            : ascii_strup_inplace(wmem_strdup(walk->frame->pinfo->pool, frame_text(walk->frame, text, length)));
    return true;
}

/* Has no entry if the word names no known message, whose last letter then says nothing for sure. */
static log_word last_log_word(const layout_walk *walk)
{
    const layout_value *word = layout_get(walk, MESSAGE_WORD);
    return word != NULL ? read_log_word(walk, walk->bytes + word->offset, (size_t)word->length) : (log_word){ 0 };
}

static bool derive_id(const layout_walk *walk, layout_value *value)
{
    const novatel_entry *entry = last_log_word(walk).entry;
    value->number = entry != NULL ? entry->id : 0;
    return value->number != 0;
}

static bool derive_source(const layout_walk *walk, layout_value *value)
{
    log_word word = last_log_word(walk);
    value->number = word.source;
    return word.entry != NULL;
}

static bool derive_format(const layout_walk *walk, layout_value *value)
{
    log_word word = last_log_word(walk);
    value->number = word.format;
    return word.entry != NULL;
}

static bool derive_name(const layout_walk *walk, layout_value *value)
{
    uint16_t id = (uint16_t)layout_number(walk, MESSAGE_ID, 0);
    const novatel_entry *entry = novatel_find_id(novatel_body_of(walk)->dialect, id, NULL, 0);
    value->text = entry != NULL ? entry->name : wmem_strdup_printf(walk->frame->pinfo->pool, "%u", id);
    return true;
}

static bool next_is_number(const layout_walk *walk)
{
    double number;
    return layout_remaining(walk) > 0 && parse_decimal(walk->bytes + walk->tokens[walk->position].offset,
                                                       walk->tokens[walk->position].length, &number);
}

static bool next_is_one_of(const layout_walk *walk, const value_string *names)
{
    if (layout_remaining(walk) == 0) {
        return false;
    }
    const layout_token *token = &walk->tokens[walk->position];
    for (; names->strptr != NULL; names++) {
        if (g_ascii_strncasecmp(names->strptr, (const char *)walk->bytes + token->offset, token->length) == 0 &&
            names->strptr[token->length] == '\0') {
            return true;
        }
    }
    return false;
}

static const value_string triggers[] = {
    { 0, "ONNEW" }, { 1, "ONCHANGED" }, { 2, "ONTIME" }, { 3, "ONNEXT" }, { 4, "ONCE" }, { 5, "ONMARK" }, { 0, NULL },
};

static const value_string holds[] = { { 0, "NOHOLD" }, { 1, "HOLD" }, { 0, NULL } };

/* A typed command can leave out an argument in the middle: `log bestposa ontime 1 hold`. */
static bool has_port(const layout_walk *walk)
{
    return novatel_body_of(walk)->encoding != ENCODING_ABBREVIATED || next_is_one_of(walk, novatel_ports);
}

static bool is_not_hold(const layout_walk *walk)
{
    return in_binary(walk) || !next_is_one_of(walk, holds);
}

static bool has_port_of_all(const layout_walk *walk)
{
    static const value_string booleans[] = { { 0, "FALSE" }, { 1, "TRUE" }, { 0, NULL } };
    return in_binary(walk) || !next_is_one_of(walk, booleans);
}

/* ComNav's LOGLIST has no count and no hold, and gives the format a word of its own. */
static bool is_comnav_list(const layout_walk *walk)
{
    return in_text(walk) && is_comnav(walk) && strcmp(novatel_body_of(walk)->message->name, "LOGLIST") == 0;
}

static bool is_not_comnav_list(const layout_walk *walk)
{
    return !is_comnav_list(walk);
}

static bool is_comnav_binary(const layout_walk *walk)
{
    return is_comnav(walk) && in_binary(walk);
}

static bool has_comnav_count(const layout_walk *walk)
{
    return is_comnav(walk) && (in_binary(walk) || next_is_number(walk));
}

static bool in_list(const layout_walk *walk)
{
    return walk->subtree != NULL;
}

static bool in_command(const layout_walk *walk)
{
    return walk->subtree == NULL;
}

/* Sums up a binary command in the word that one would type: BESTPOSB_1. */
static void summarise_word(layout_walk *walk, const layout_value *type)
{
    static const char *const letters[] = { "B", "A", "", "" };
    layout_value name;
    unsigned source = type->raw & 0x1F;
    if (in_command(walk) && derive_name(walk, &name)) {
        frame_summarisef(walk->frame, "%s%s%s", name.text, letters[type->raw >> 5 & 3], source == 1 ? "_1" : "");
    }
}

static const layout_row binary_message[] = {
    U16("message_id", "Message ID", .role = MESSAGE_ID),
    DERIVED_STRING("message", "Message", derive_name, .when = in_list, SUMMARY),
    DERIVED_STRING("message", "Message", derive_name, .when = in_command),
    FLAGS8("type", "Message type", novatel_message_type_bits, .then = summarise_word),
    RESERVED(1),
    END,
};

static const layout_row text_message[] = {
    STRING(0, "message", "Message", .parse = parse_message, .role = MESSAGE_WORD, SUMMARY),
    DERIVED_AS(ROW_UNSIGNED, 16, "message_id", "Message ID", derive_id),
    DERIVED_AS(ROW_UNSIGNED, 8, "type.source", "Measurement source", derive_source),
    DERIVED_AS(ROW_UNSIGNED, 8, "type.format", "Format", derive_format, .names = novatel_encodings,
               .when = is_not_comnav_list),
    END,
};

static const layout_row port_and_message[] = {
    ENUM32("port", "Port", novatel_ports, .when = has_port, SUMMARY),
    INCLUDE(binary_message, .when = in_binary),
    INCLUDE(text_message, .when = in_text),
    END,
};

static const layout_row schedule[] = {
    OPTIONAL_TAIL,
    ENUM32("trigger", "Trigger", triggers, .when = is_not_hold, SUMMARY),
    F64("period", "Period", SECONDS, .when = is_not_hold, SUMMARY),
    F64("offset", "Offset", SECONDS, .when = is_not_hold),
    ENUM32("hold", "Hold", holds, .about = "A held log outlasts a plain UNLOGALL"),
    END,
};

static const layout_row log_command[] = { INCLUDE(port_and_message), INCLUDE(schedule), END };

static const layout_row unlogall[] = {
    OPTIONAL_TAIL,
    ENUM32("port", "Port", novatel_ports, .when = has_port_of_all, SUMMARY),
    BOOLEAN(32, "held", "Held logs too", SUMMARY),
    END,
};

static const value_string comnav_formats[] = {
    { ENCODING_BINARY, "BINARY" },
    { ENCODING_ASCII, "ASCII" },
    { ENCODING_ABBREVIATED, "ABBASCII" },
    { 0, NULL },
};

static const layout_row listed_log[] = {
    ENUM32("port", "Port", novatel_ports, SUMMARY),
    INCLUDE(binary_message, .when = in_binary),
    INCLUDE(text_message, .when = in_text),
    ENUM8("type.format", "Format", comnav_formats, .when = is_comnav_list),
    ENUM32("trigger", "Trigger", triggers, SUMMARY),
    F64("period", "Period", SECONDS, SUMMARY),
    F64("offset", "Offset", SECONDS),
    ENUM32("hold", "Hold", holds, .when = is_novatel),
    ENUM32("hold", "Hold", holds, .when = is_comnav_binary),
    END,
};

static const layout_row loglist[] = {
    COUNT32("log_count", "Logs", .when = is_novatel, SUMMARY),
    COUNT32("log_count", "Logs", .when = has_comnav_count, SUMMARY),
    GROUP("log", "Log", listed_log, COUNTED, .flat = true, .when = is_novatel),
    GROUP("log", "Log", listed_log, TO_END, .flat = true, .when = is_comnav),
    END,
};

const novatel_message novatel_logging_messages[] = {
    { 1, "LOG", "Start a log", log_command, .size = 32 },
    { 36, "UNLOG", "Stop a log", port_and_message, .size = 8 },
    { 38, "UNLOGALL", "Stop all logs", unlogall, .size = 8 },
    { 5, "LOGLIST", "Logs in progress", loglist, .size = 4, .cadence = NAV_ON_EVENT },
    { 0 },
};
