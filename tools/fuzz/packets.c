/* Wraps an input's bytes in IPv4 and UDP or TCP, or as the records of a raw log, with a network's mishaps.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "tools/fuzz/packets.h"

#include <string.h>

#include <epan/dissectors/packet-tcp.h>
#include <epan/ipproto.h>

#include "epan-ext/stream/stream.h"

#define HOST_PORT 49200
#define IP_HEADER_SIZE 20
#define UDP_HEADER_SIZE 8
#define TCP_HEADER_SIZE 20
#define TAG_DISSECTOR_NAME 12
#define AS_LOG_RECORDS 0
#define PCAP_HEADER_WORDS 6
#define LINKTYPE_IPV4 228
#define LINKTYPE_UPPER_PDU 252

typedef struct {
    uint8_t protocol;
    uint16_t port;
} route;

static const route routes[] = {
    { IP_PROTO_TCP, 3001 }, { IP_PROTO_UDP, 3000 },  { IP_PROTO_TCP, 5601 },  { IP_PROTO_UDP, 5600 },
    { IP_PROTO_TCP, 2101 }, { IP_PROTO_UDP, 40000 }, { IP_PROTO_TCP, 40000 }, { AS_LOG_RECORDS, 0 },
};

/* Each befalls one packet of its step. Higher numbers are none. */
typedef enum {
    MISHAP_NONE,
    MISHAP_LOST,
    MISHAP_SENT_TWICE,
    MISHAP_OVERLAPS,
    MISHAP_OVERTAKES,
    MISHAP_SNAPPED,
    MISHAP_CLOSES,
    MISHAP_CHOICES = 8
} mishap;

static const double pauses[] = { 0.01, 0, 0.2, 1, 5, 40, -1, 1e6 };

typedef struct {
    const route *route;
    uint16_t device;
    uint32_t sequences[2];
    double time;
    GArray *packets;
} capture;

static void put(GByteArray *packet, uint32_t value, unsigned size)
{
    while (size-- > 0) {
        g_byte_array_append(packet, &(uint8_t){ (uint8_t)(value >> 8 * size) }, 1);
    }
}

static void put_record_header(GByteArray *packet)
{
    put(packet, TAG_DISSECTOR_NAME, 2);
    put(packet, sizeof STREAM_RECORD_DISSECTOR - 1, 2);
    g_byte_array_append(packet, (const uint8_t *)STREAM_RECORD_DISSECTOR, sizeof STREAM_RECORD_DISSECTOR - 1);
    put(packet, 0, 4);
}

static void put_headers(GByteArray *packet, const capture *link, bool from_host, unsigned size, unsigned flags)
{
    bool is_tcp = link->route->protocol == IP_PROTO_TCP;
    const uint32_t addresses[] = { 0x0A000001U | (uint32_t)link->device << 8, 0xC0000201U };
    const uint16_t ports[] = { link->route->port, HOST_PORT };
    size += is_tcp ? TCP_HEADER_SIZE : UDP_HEADER_SIZE;
    put(packet, 0x45000000U | (IP_HEADER_SIZE + size), 4);
    put(packet, 0, 4);
    put(packet, 0x40000000U | (uint32_t)link->route->protocol << 16, 4);
    put(packet, addresses[from_host], 4);
    put(packet, addresses[!from_host], 4);
    put(packet, ports[from_host], 2);
    put(packet, ports[!from_host], 2);
    if (is_tcp) {
        put(packet, link->sequences[from_host], 4);
        put(packet, link->sequences[!from_host], 4);
        put(packet, 0x5000FFFFU | (TH_ACK | flags) << 16, 4);
        put(packet, 0, 4);
    } else {
        put(packet, size << 16, 4);
    }
}

static void send_packet(capture *link, bool from_host, const uint8_t *bytes, unsigned size, mishap trouble)
{
    GByteArray *built = g_byte_array_new();
    bool is_record = link->route->protocol == AS_LOG_RECORDS;
    if (is_record) {
        put_record_header(built);
    } else {
        put_headers(built, link, from_host, size, trouble == MISHAP_CLOSES ? TH_FIN : 0);
    }
    g_byte_array_append(built, bytes, size);
    fuzz_packet packet = {
        .captured = built->len - (trouble == MISHAP_SNAPPED ? size / 2 : 0),
        .reported = built->len,
        .encapsulation = is_record ? WTAP_ENCAP_WIRESHARK_UPPER_PDU : WTAP_ENCAP_RAW_IP4,
        .time = { (time_t)link->time, (int)((link->time - (double)(time_t)link->time) * 1e9) },
    };
    packet.bytes = g_memdup2(built->data, packet.captured);
    g_byte_array_unref(built);
    g_array_insert_val(link->packets, link->packets->len - (trouble == MISHAP_OVERTAKES && link->packets->len > 0),
                       packet);
}

static void send_part(capture *link, const script_stream *stream, const script_part *part, mishap trouble)
{
    bool from_host = part->step->control[CONTROL_FLAGS] & STEP_FROM_HOST;
    unsigned again = trouble == MISHAP_OVERLAPS ? (unsigned)MIN(part->offset, part->size) : 0;
    unsigned size = again + (unsigned)part->size;
    link->sequences[from_host] -= again;
    for (int times = trouble == MISHAP_SENT_TWICE ? 2 : trouble != MISHAP_LOST; times > 0; times--) {
        send_packet(link, from_host, stream->bytes + part->offset - again, size, trouble);
    }
    link->sequences[from_host] += size;
}

static void free_packet(void *packet)
{
    g_free(((fuzz_packet *)packet)->bytes);
}

GArray *make_packets(const fuzz_script *script, uint16_t device)
{
    static script_stream stream;
    capture link = {
        .route = &routes[script->setup[SETUP_ROUTE] % G_N_ELEMENTS(routes)],
        .device = device,
        .sequences = { UINT32_MAX - 200, 1000 },
        .time = 1.7e9,
        .packets = g_array_new(false, false, sizeof(fuzz_packet)),
    };
    g_array_set_clear_func(link.packets, free_packet);
    script_cut(script, &stream);
    unsigned index_in_step = 0;
    for (const script_part *part = stream.parts; part < stream.parts + stream.count; part++) {
        const uint8_t *control = part->step->control;
        index_in_step = part->is_first ? 0 : index_in_step + 1;
        link.time += part->is_first ? pauses[control[CONTROL_PAUSE] % G_N_ELEMENTS(pauses)] : 0.001;
        bool struck = index_in_step == control[CONTROL_MISHAP] / MISHAP_CHOICES % 4;
        send_part(&link, &stream, part, struck ? control[CONTROL_MISHAP] % MISHAP_CHOICES : MISHAP_NONE);
    }
    return link.packets;
}

void save_packets(const GArray *packets, const char *path)
{
    const uint32_t nanosecond_pcap = 0xA1B23C4D;
    GByteArray *file = g_byte_array_new();
    for (unsigned i = 0; i < packets->len; i++) {
        const fuzz_packet *packet = &g_array_index(packets, fuzz_packet, i);
        uint32_t link = packet->encapsulation == WTAP_ENCAP_RAW_IP4 ? LINKTYPE_IPV4 : LINKTYPE_UPPER_PDU;
        const uint32_t words[] = { nanosecond_pcap,
                                   0x00020004,
                                   0,
                                   0,
                                   UINT16_MAX,
                                   link,
                                   (uint32_t)packet->time.secs,
                                   (uint32_t)packet->time.nsecs,
                                   packet->captured,
                                   packet->reported };
        for (size_t word = i == 0 ? 0 : PCAP_HEADER_WORDS; word < G_N_ELEMENTS(words); word++) {
            put(file, words[word], 4);
        }
        g_byte_array_append(file, packet->bytes, packet->captured);
    }
    REQUIRE(g_file_set_contents(path, (const char *)file->data, file->len, NULL));
    g_byte_array_unref(file);
}
