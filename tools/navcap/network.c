/* Writes a device's bytes as the Ethernet frames of a UDP stream or a TCP connection.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "tools/navcap/network.h"

#include <netinet/in.h>
#include <string.h>

enum {
    ETHERNET_HEADER_SIZE = 14,
    SHORTEST_ETHERNET_FRAME = 60,
    MTU = 1500,
    IP_HEADER_SIZE = 20,
    UDP_HEADER_SIZE = 8,
    TCP_HEADER_SIZE = 20,
    ETHERTYPE_IPV4 = 0x0800,
    DONT_FRAGMENT = 0x4000,
    TIME_TO_LIVE = 64,
    TCP_WINDOW = 65535,
    MOST_UNACKNOWLEDGED = 16384
};

enum {
    FIN = 0x01,
    SYN = 0x02,
    PSH = 0x08,
    ACK = 0x10
};

static uint8_t *put_bytes(uint8_t *at, const uint8_t *bytes, size_t size)
{
    if (size > 0) {
        memcpy(at, bytes, size);
    }
    return at + size;
}

static uint8_t *put16(uint8_t *at, size_t value)
{
    return put_bytes(at, (uint8_t[]){ (uint8_t)(value >> 8), (uint8_t)value }, 2);
}

static uint8_t *put32(uint8_t *at, uint32_t value)
{
    return put16(put16(at, value >> 16), value);
}

static uint32_t sum_words(const uint8_t *bytes, size_t size)
{
    uint32_t sum = 0;
    for (size_t i = 0; i < size; i++) {
        sum += i % 2 ? bytes[i] : (uint32_t)bytes[i] << 8;
    }
    return sum;
}

static uint16_t internet_checksum(uint32_t sum)
{
    while (sum > UINT16_MAX) {
        sum = (sum & UINT16_MAX) + (sum >> 16);
    }
    return (uint16_t)~sum;
}

static size_t transport_header_size(const network *self)
{
    return self->route.transport == TRANSPORT_TCP ? TCP_HEADER_SIZE : UDP_HEADER_SIZE;
}

static uint8_t *put_ip_header(uint8_t *header, endpoint *from, const endpoint *to, uint8_t protocol, size_t size)
{
    const uint16_t version_and_length = 0x4500;
    uint8_t *at = put16(put16(header, version_and_length), IP_HEADER_SIZE + size);
    at = put16(put16(at, from->packet_id++), DONT_FRAGMENT);
    uint8_t *checksum = put_bytes(at, (uint8_t[]){ TIME_TO_LIVE, protocol }, 2);
    at = put_bytes(put_bytes(put16(checksum, 0), from->address, IPV4_SIZE), to->address, IPV4_SIZE);
    put16(checksum, internet_checksum(sum_words(header, IP_HEADER_SIZE)));
    return at;
}

/* `flags` are for TCP. */
static void write_packet(network *self, endpoint *from, uint8_t flags, const uint8_t *payload, size_t payload_size)
{
    const endpoint *to = from == &self->route.device ? &self->route.host : &self->route.device;
    bool tcp = self->route.transport == TRANSPORT_TCP;
    uint8_t protocol = tcp ? IPPROTO_TCP : IPPROTO_UDP;
    size_t size = transport_header_size(self) + payload_size;
    uint8_t frame[ETHERNET_HEADER_SIZE + MTU];
    memset(frame, 0, SHORTEST_ETHERNET_FRAME);

    uint8_t *at = put16(put_bytes(put_bytes(frame, to->mac, MAC_SIZE), from->mac, MAC_SIZE), ETHERTYPE_IPV4);
    uint8_t *segment = put_ip_header(at, from, to, protocol, size);
    at = put16(put16(segment, from->port), to->port);
    if (tcp) {
        at = put32(put32(at, from->sequence), flags & ACK ? to->sequence : 0);
        at = put16(put_bytes(at, (uint8_t[]){ TCP_HEADER_SIZE / 4 << 4, flags }, 2), TCP_WINDOW);
        from->sequence += (uint32_t)payload_size + ((flags & (SYN | FIN)) != 0);
    } else {
        at = put16(at, size);
    }
    uint8_t *end = put_bytes(segment + transport_header_size(self), payload, payload_size);

    /* The addresses lie just before the segment, and are part of what is summed. To UDP, 0 means no checksum. */
    size_t addresses = 2 * IPV4_SIZE;
    uint16_t checksum = internet_checksum(sum_words(segment - addresses, addresses + size) + protocol + (uint32_t)size);
    put16(at, checksum == 0 && !tcp ? UINT16_MAX : checksum);

    bpf_u_int32 length = end - frame < SHORTEST_ETHERNET_FRAME ? SHORTEST_ETHERNET_FRAME : (bpf_u_int32)(end - frame);
    struct pcap_pkthdr header = { { self->time / LOG_SECOND, self->time % LOG_SECOND }, length, length };
    pcap_dump((u_char *)self->dumper, &header, frame);
    self->packet_count++;
}

/* A three-way exchange that `first` begins: SYN opens the connection and FIN closes it. */
static void shake_hands(network *self, endpoint *first, endpoint *second, uint8_t flags)
{
    write_packet(self, first, flags, NULL, 0);
    write_packet(self, second, flags | ACK, NULL, 0);
    write_packet(self, first, ACK, NULL, 0);
}

void network_send(network *self, const uint8_t *bytes, size_t size, log_time time)
{
    endpoint *device = &self->route.device;
    endpoint *host = &self->route.host;
    bool tcp = self->route.transport == TRANSPORT_TCP;
    size_t room = MTU - IP_HEADER_SIZE - transport_header_size(self);

    self->time = time;
    if (tcp && self->packet_count == 0) {
        shake_hands(self, host, device, SYN);
    }
    for (size_t at = 0; at < size; at += room) {
        write_packet(self, device, PSH | ACK, bytes + at, size - at < room ? size - at : room);
        if (tcp && device->sequence - self->acknowledged > MOST_UNACKNOWLEDGED) {
            write_packet(self, host, ACK, NULL, 0);
            self->acknowledged = device->sequence;
        }
    }
}

void network_close(network *self)
{
    if (self->route.transport == TRANSPORT_TCP && self->packet_count > 0) {
        shake_hands(self, &self->route.device, &self->route.host, FIN | ACK);
    }
}
