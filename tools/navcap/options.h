/* navcap's command line, and the defaults that depend on the log.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVCAP_OPTIONS_H
#define NAVCAP_OPTIONS_H

#include "tools/navcap/network.h"

#define EXIT_USAGE 2

typedef struct {
    const char *log_path;
    const char *pcap_path;
    route route;
    uint16_t port;
    bool has_host_address, has_device_mac, has_host_mac;
    log_time longest_pause;
    bool quiet;
} options;

/* Exits after --help, --version or a mistake. */
options options_parse(int count, char **arguments);

/* Fills in what was not given. `members` are the recognisers whose frames the log holds. */
route options_route(const options *self, uint8_t members);

#endif
