/* Links a controller's requests to their Acknowledge messages.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/applanix/control-port.h"

#include "epan-ext/framing/bytes.h"
#include "epan-ext/stream/exchange.h"
#include "plugins/applanix/applanix-frame.h"

enum {
    ACKNOWLEDGE = 0,
    FIRST_ECHO_TRANSACTION = 65533,
    FIRST_UNIT_PORT = 5600,
    CONTROL_PORT = 5601,
    LAST_UNIT_PORT = 5606
};

static const exchange_protocol *exchanges;

void applanix_register_control_port(int protocol_id)
{
    exchanges = exchange_register(protocol_id);
}

/* A controller may use any transaction number, and some echoes have no fixed one, so the ports decide if they can. */
static bool is_request(const packet_info *pinfo, unsigned transaction)
{
    bool from_unit = pinfo->srcport >= FIRST_UNIT_PORT && pinfo->srcport <= LAST_UNIT_PORT;
    if (from_unit) {
        return false;
    }
    return pinfo->destport == CONTROL_PORT || (pinfo->ptype == PT_TCP && transaction < FIRST_ECHO_TRANSACTION);
}

bool applanix_link_message(stream_frame *frame, unsigned id)
{
    unsigned transaction = read_le16(frame->bytes + APPLANIX_PREFIX_SIZE);
    if (id == ACKNOWLEDGE) {
        exchange_response(frame, exchanges, transaction);
        return false;
    }
    bool request = is_request(frame->pinfo, transaction);
    if (request) {
        exchange_request(frame, exchanges, transaction, frame->name);
    }
    return request;
}
