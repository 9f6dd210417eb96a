/* What the files of the NovAtel dissector share. Tables need only message.h and common.h.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NOVATEL_INTERNAL_H
#define NAVSHARK_NOVATEL_INTERNAL_H

#include "plugins/novatel/catalogue.h"
#include "plugins/novatel/common.h"
#include "plugins/novatel/novatel.h"

/* One message on its way through the dissector, and the context of the walks over its header and body. */
typedef struct {
    novatel_body body; /* first, for novatel_body_of() */
    stream_frame *frame;
    novatel_form form;
    size_t start;               /* in the frame: not 0 inside RXCONFIG */
    novatel_header header;      /* its offsets count from the frame's first byte */
    const novatel_entry *entry; /* NULL for an unknown message */
    const char *name;           /* NULL for an unknown ID */
    uint32_t port;
    const char *arguments; /* of a command, as one line */
} novatel_decoding;

/* dialect.c */

#define NOVATEL_BUILDS_KEPT 4

/* What a conversation's earlier frames have shown. It changes only a few times in a capture. */
typedef struct {
    const stream_sender *receiver; /* the side that sends logs, or NULL */
    const stream_sender *typist;   /* the side that typed the first command, or NULL */
    uint8_t dialect;
    uint8_t certainty;
    bool oem7;
    int32_t leap_seconds; /* 0 until a log has stated them */
    struct {
        uint16_t id;
        uint16_t build;
    } builds[NOVATEL_BUILDS_KEPT];
} novatel_conversation;

void novatel_register_dialect(module_t *preferences);
novatel_conversation *novatel_conversation_of(stream_frame *frame);
novatel_dialect novatel_dialect_of(const novatel_conversation *conversation);
bool novatel_dialect_is_known(const novatel_conversation *conversation);
bool novatel_header_shows_oem7(const novatel_header *header);

/* For the long header of a log. */
void novatel_weigh_header(novatel_conversation *conversation, novatel_form form, const novatel_header *header);

/* The dialect to assume for a text header where no conversation is at hand. */
novatel_dialect novatel_guess_dialect(const novatel_header *header);

/* header.c */

extern const layout_row novatel_message_type_bits[];
extern const value_string novatel_encodings[];

void novatel_register_headers(int protocol_id, layout_protocol *protocol);

/* Finds the entry and the name, for a header that has been read and a dialect that has been chosen. */
void novatel_identify(novatel_decoding *message);
void novatel_dissect_header(novatel_decoding *message, proto_tree *tree);
void novatel_dissect_crc(const novatel_decoding *message, proto_tree *tree);

/* body.c */

void novatel_register_bodies(int protocol_id, layout_protocol *protocol);
size_t novatel_tokenise(const novatel_decoding *message, size_t offset, size_t length, const layout_token **tokens);

/* True if a table was walked, whose values `walk` then holds. */
bool novatel_dissect_body(novatel_decoding *message, proto_tree *tree, layout_walk *walk);

/* completeness.c */

bool novatel_is_whole(const uint8_t *bytes, size_t size, int form);

/* dialogue.c */

void novatel_register_dialogue(int protocol_id);
void novatel_dissect_typed_command(stream_frame *frame, nav_message *navigation);
bool novatel_expects_commands(stream_frame *frame);
void novatel_dissect_prompt(stream_frame *frame);
void novatel_dissect_abbreviated_response(stream_frame *frame, nav_message *navigation);
void novatel_dissect_response_body(const novatel_decoding *message, nav_message *navigation);
void novatel_note_request(const novatel_decoding *message, nav_message *navigation);

/* navigation.c */

/* `values` is NULL for a log whose body has no table. */
void novatel_describe_log(const novatel_decoding *message, novatel_conversation *conversation, layout_walk *values,
                          nav_message *navigation);

/* The tables of logging.c, position.c, receiver.c and status.c */

extern const novatel_message novatel_logging_messages[];
extern const novatel_message novatel_position_messages[];
extern const novatel_message novatel_receiver_messages[];
extern const novatel_message novatel_status_messages[];
extern const layout_row novatel_receiver_status_bits[];

void novatel_register_alarms(int protocol_id);

#endif
