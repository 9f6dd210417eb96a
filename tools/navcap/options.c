/* navcap's command line, and the defaults that depend on the log.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "tools/navcap/options.h"

#include <arpa/inet.h>
#include <getopt.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "epan-ext/framing/decimal.h"
#include "plugins/recognisers.h"

#define OTHER_PORT 49200
#define DEFAULT_LONGEST_PAUSE (3600 * LOG_SECOND)

static const char help[] =
    "Usage: navcap [OPTION]... LOG PCAP\n"
    "Turns the raw log of a GNSS/INS unit into an Ethernet capture, paced by the unit's own time.\n"
    "LOG may be - for standard input, and PCAP for standard output.\n"
    "\n"
    "  -t, --transport udp|tcp       default: by the log's content, as below\n"
    "  -p, --port PORT               the port that UDP is sent to, or that TCP is served from\n"
    "  -s, --source ADDRESS          the unit's IPv4 address (192.0.2.10)\n"
    "  -d, --destination ADDRESS     the host's (UDP: 255.255.255.255; TCP: 192.0.2.1)\n"
    "      --source-mac ADDRESS      the unit's Ethernet address (02:00 and its IPv4 address)\n"
    "      --destination-mac ADDRESS the host's (UDP: broadcast or multicast; TCP: as for the unit)\n"
    "      --longest-pause SECONDS   leave out longer pauses (3600)\n"
    "  -q, --quiet                   print only errors\n"
    "  -h, --help                    print this and exit\n"
    "      --version                 print the version and exit\n"
    "\n"
    "  NCOM  UDP 3000     Applanix POS  TCP 5602     NovAtel, ComNav  TCP 3001\n"
    "  NMEA  UDP 10110    RTCM 3        TCP 2101\n"
    "\n"
    "To feed a driver with tcpreplay, use UDP: a recorded TCP connection cannot be replayed into a socket.\n"
    "Exit status: 0 if PCAP was written, 1 if not, 2 for a wrong command line.\n";

/* The first whose frames the log holds decides, since NMEA and RTCM 3 are mixed into the vendors' streams. */
static const struct {
    const char *protocol;
    transport transport;
    uint16_t port;
} families[] = {
    { "ncom", TRANSPORT_UDP, 3000 },   { "applanix", TRANSPORT_TCP, 5602 }, { "novatel", TRANSPORT_TCP, 3001 },
    { "comnav", TRANSPORT_TCP, 3001 }, { "nmea", TRANSPORT_UDP, 10110 },    { "rtcm3", TRANSPORT_TCP, 2101 },
};

enum {
    OPTION_SOURCE_MAC = 256,
    OPTION_DESTINATION_MAC,
    OPTION_LONGEST_PAUSE,
    OPTION_VERSION
};

static _Noreturn void exit_with_hint(void)
{
    fputs("Try 'navcap --help'.\n", stderr);
    exit(EXIT_USAGE);
}

static _Noreturn void reject(const char *text, const char *expected)
{
    fprintf(stderr, "navcap: '%s' is not %s\n", text, expected);
    exit_with_hint();
}

static transport parse_transport(const char *text)
{
    if (strcasecmp(text, "udp") != 0 && strcasecmp(text, "tcp") != 0) {
        reject(text, "udp or tcp");
    }
    return strcasecmp(text, "udp") == 0 ? TRANSPORT_UDP : TRANSPORT_TCP;
}

static uint16_t parse_port(const char *text)
{
    uint64_t port = 0;
    if (!parse_unsigned((const uint8_t *)text, strlen(text), &port) || port == 0 || port > UINT16_MAX) {
        reject(text, "a port from 1 to 65535");
    }
    return (uint16_t)port;
}

static void parse_address(const char *text, endpoint *end)
{
    if (inet_pton(AF_INET, text, end->address) != 1) {
        reject(text, "an IPv4 address such as 192.0.2.10");
    }
}

static void parse_mac(const char *text, endpoint *end)
{
    const size_t length = strlen("02:00:00:00:00:01");
    for (size_t i = 0; i < MAC_SIZE; i++) {
        uint64_t byte = 0;
        if (strlen(text) != length || !parse_hex((const uint8_t *)text + 3 * i, 2, &byte) ||
            (i > 0 && strchr(":-", text[3 * i - 1]) == NULL)) {
            reject(text, "an Ethernet address such as 02:00:00:00:00:01");
        }
        end->mac[i] = (uint8_t)byte;
    }
}

static log_time parse_pause(const char *text)
{
    char *end = NULL;
    double seconds = strtod(text, &end);
    if (end == text || *end != '\0' || !(seconds > 0)) {
        reject(text, "a number of seconds above 0");
    }
    return llround(fmin(seconds, UINT32_MAX) * LOG_SECOND);
}

static void take_option(options *self, int option)
{
    switch (option) {
    case 't':
        self->route.transport = parse_transport(optarg);
        break;
    case 'p':
        self->port = parse_port(optarg);
        break;
    case 's':
        parse_address(optarg, &self->route.device);
        break;
    case 'd':
        parse_address(optarg, &self->route.host);
        self->has_host_address = true;
        break;
    case OPTION_SOURCE_MAC:
        parse_mac(optarg, &self->route.device);
        self->has_device_mac = true;
        break;
    case OPTION_DESTINATION_MAC:
        parse_mac(optarg, &self->route.host);
        self->has_host_mac = true;
        break;
    case OPTION_LONGEST_PAUSE:
        self->longest_pause = parse_pause(optarg);
        break;
    case 'q':
        self->quiet = true;
        break;
    case 'h':
        fputs(help, stdout);
        exit(EXIT_SUCCESS);
    case OPTION_VERSION:
        puts("navcap " NAVSHARK_VERSION);
        exit(EXIT_SUCCESS);
    default:
        exit_with_hint();
    }
}

options options_parse(int count, char **arguments)
{
    static const struct option long_options[] = {
        { "transport", required_argument, NULL, 't' },
        { "port", required_argument, NULL, 'p' },
        { "source", required_argument, NULL, 's' },
        { "destination", required_argument, NULL, 'd' },
        { "source-mac", required_argument, NULL, OPTION_SOURCE_MAC },
        { "destination-mac", required_argument, NULL, OPTION_DESTINATION_MAC },
        { "longest-pause", required_argument, NULL, OPTION_LONGEST_PAUSE },
        { "quiet", no_argument, NULL, 'q' },
        { "help", no_argument, NULL, 'h' },
        { "version", no_argument, NULL, OPTION_VERSION },
        { NULL, 0, NULL, 0 },
    };
    options self = {
        .route = { .device.address = { 192, 0, 2, 10 }, .host.address = { 192, 0, 2, 1 } },
        .longest_pause = DEFAULT_LONGEST_PAUSE,
    };
    int option = 0;
    while ((option = getopt_long(count, arguments, "t:p:s:d:qh", long_options, NULL)) != -1) {
        take_option(&self, option);
    }
    if (count - optind != 2) {
        fputs("navcap: name one log to read and one pcap to write\n", stderr);
        exit_with_hint();
    }
    self.log_path = arguments[optind];
    self.pcap_path = arguments[optind + 1];
    return self;
}

static size_t family_of(uint8_t members)
{
    const recogniser_set *set = all_recognisers();
    for (size_t family = 0; family < sizeof families / sizeof *families; family++) {
        for (unsigned member = 0; member < set->count; member++) {
            if ((members >> member & 1) && strcmp(set->members[member]->protocol, families[family].protocol) == 0) {
                return family;
            }
        }
    }
    return 0;
}

static void derive_local_mac(endpoint *end)
{
    const uint8_t *ip = end->address;
    memcpy(end->mac, (uint8_t[]){ 0x02, 0x00, ip[0], ip[1], ip[2], ip[3] }, MAC_SIZE);
}

/* The host's own address is unknown, but it takes a datagram from a frame that is for everyone. */
static void derive_group_mac(endpoint *end)
{
    const uint8_t *ip = end->address;
    bool multicast = ip[0] >> 4 == 0xE;
    if (multicast) {
        memcpy(end->mac, (uint8_t[]){ 0x01, 0x00, 0x5E, ip[1] & 0x7F, ip[2], ip[3] }, MAC_SIZE);
    } else {
        memset(end->mac, 0xFF, MAC_SIZE);
    }
}

route options_route(const options *self, uint8_t members)
{
    size_t family = family_of(members);
    route chosen = self->route;
    if (chosen.transport == TRANSPORT_UNSET) {
        chosen.transport = families[family].transport;
    }
    bool udp = chosen.transport == TRANSPORT_UDP;
    uint16_t port = self->port != 0 ? self->port : families[family].port;
    chosen.device.port = udp ? OTHER_PORT : port;
    chosen.host.port = udp ? port : OTHER_PORT;

    if (udp && !self->has_host_address) {
        memset(chosen.host.address, 0xFF, IPV4_SIZE);
    }
    if (!self->has_device_mac) {
        derive_local_mac(&chosen.device);
    }
    if (!self->has_host_mac) {
        (udp ? derive_group_mac : derive_local_mac)(&chosen.host);
    }
    return chosen;
}
