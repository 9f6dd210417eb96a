/* Writes a device's bytes as the Ethernet frames of a UDP stream or a TCP connection.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVCAP_NETWORK_H
#define NAVCAP_NETWORK_H

#include <pcap/pcap.h>

#include "plugins/logfile/reader/clock.h"

#define MAC_SIZE 6
#define IPV4_SIZE 4

typedef enum {
    TRANSPORT_UNSET,
    TRANSPORT_UDP,
    TRANSPORT_TCP
} transport;

typedef struct {
    uint8_t mac[MAC_SIZE];
    uint8_t address[IPV4_SIZE];
    uint16_t port;
    uint32_t sequence; /* of the next TCP byte that it sends */
    uint16_t packet_id;
} endpoint;

typedef struct {
    transport transport;
    endpoint device;
    endpoint host;
} route;

/* Starts as zeros but for the first two. */
typedef struct {
    pcap_dumper_t *dumper;
    route route;
    log_time time;
    uint32_t acknowledged;
    uint64_t packet_count;
} network;

/* As one packet, or as several if Ethernet's MTU is too small. */
void network_send(network *self, const uint8_t *bytes, size_t size, log_time time);

void network_close(network *self);

#endif
