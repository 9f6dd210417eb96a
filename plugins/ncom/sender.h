/* What an NCOM sender's earlier packets add to the present one, and what nav learns from it.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NCOM_SENDER_H
#define NAVSHARK_NCOM_SENDER_H

#include "plugins/ncom/channel.h"

typedef struct ncom_sender ncom_sender;

typedef struct {
    stream_frame *frame;
    ncom_sender *sender;
    unsigned contents; /* from ncom_contents() */
    device_time time;  /* none in a damaged packet */
    uint8_t checksums[NCOM_CHECKSUM_COUNT];
    layout_walk walk;
} ncom_packet;

/* Before the walk: sets the packet's sender and time. */
void ncom_recall_sender(ncom_packet *packet);

/* After it: keeps what the status channel said, and hands the packet to nav. */
void ncom_publish(const ncom_packet *packet);

#endif
