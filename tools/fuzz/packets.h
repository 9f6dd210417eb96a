/* Turns an input into the packets of a capture.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_FUZZ_PACKETS_H
#define NAVSHARK_FUZZ_PACKETS_H

#include "epan-ext/compat.h"
#include "tools/fuzz/script.h"

typedef struct {
    uint8_t *bytes; /* exactly `captured` of them, from g_malloc() */
    unsigned captured;
    unsigned reported;
    int encapsulation;
    nstime_t time;
} fuzz_packet;

/* An array of fuzz_packet that frees their bytes. Each `device` has an address of its own. */
GArray *make_packets(const fuzz_script *script, uint16_t device);

/* As a pcap, so that a finding can be opened in Wireshark. */
void save_packets(const GArray *packets, const char *path);

#endif
