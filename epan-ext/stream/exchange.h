/* Links requests to their responses and back.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_EXCHANGE_H
#define NAVSHARK_EXCHANGE_H

#include "epan-ext/stream/frame.h"

typedef struct exchange_protocol exchange_protocol;

/* Registers PROTOCOL.response_in, .request_in, .response_time and the expert item PROTOCOL.unanswered. */
exchange_protocol *exchange_register(int protocol_id);

/* A request or response that names no key matches any. */
#define EXCHANGE_ANY_KEY UINT32_MAX

/* Call in every pass. `description` ("LOG BESTPOSA ONTIME 1") is copied. Damaged frames are ignored.
 * One dialect's request may be answered in another's words, so all protocols of a conversation share one queue. */
void exchange_request(stream_frame *frame, const exchange_protocol *protocol, uint32_t key, const char *description);

/* In the first pass only: a request in a packet that shows no frame for it. Only its response gets a link. */
void exchange_unshown_request(stream_sender *sender, const packet_info *pinfo, const char *description);

/* Answers the oldest open request with this key, and returns its description, or NULL if there is none. */
const char *exchange_response(stream_frame *frame, const exchange_protocol *protocol, uint32_t key);

/* True if an open request from the other direction has this description: the frame is then that request's echo,
 * and no request itself. Call in every pass, before exchange_request(). */
bool exchange_is_echo(stream_frame *frame, const char *description);

#endif
