/* The protocols that share the stream dissector.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/stream/internal.h"

protocol_registry stream_registry;

void stream_register(void)
{
    stream_registry.id = proto_register_protocol("GNSS/INS stream", STREAM_SHORT_NAME, "navshark");
    /* It passes other people's traffic on to the dissectors whose ports it took, so it must stay on. */
    proto_set_cant_toggle(stream_registry.id);
    sender_register();
    pieces_register();
    reassembly_register();
    ports_register();
}

int stream_register_protocol(const stream_protocol *protocol, module_t **preferences)
{
    unsigned index = recogniser_set_add(&stream_registry.recognisers, protocol->recogniser);
    registered_protocol *member = &stream_registry.members[index];
    member->definition = protocol;
    member->id = proto_register_protocol(protocol->name, protocol->short_name, protocol->recogniser->protocol);
    member->protocol = find_protocol_by_id(member->id);
    member->frame_handle = create_dissector_handle(dissect_as_layer, member->id);
    member->preferences = prefs_register_protocol(member->id, ports_apply_preferences);
    if (preferences != NULL) {
        *preferences = member->preferences;
    }
    ports_register_protocol(index);
    return member->id;
}

void stream_handoff(void)
{
    ports_handoff();
}

static bool is_whole(unsigned member, const uint8_t *bytes, size_t size, int form)
{
    const stream_protocol *protocol = stream_registry.members[member].definition;
    return protocol->is_whole != NULL && protocol->is_whole(bytes, size, form);
}

framer_buffer stream_buffer(const uint8_t *bytes, size_t size)
{
    framer_buffer buffer = { .set = &stream_registry.recognisers, .bytes = bytes, .size = size, .is_whole = is_whole };
    for (unsigned index = 0; index < buffer.set->count; index++) {
        if (!proto_is_protocol_enabled(stream_registry.members[index].protocol)) {
            buffer.disabled |= (uint8_t)(1U << index);
        }
    }
    return buffer;
}
