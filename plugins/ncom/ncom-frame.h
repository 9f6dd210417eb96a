/* The shape of an NCOM packet, its checksums and its clock, with no Wireshark in it.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NCOM_FRAME_H
#define NAVSHARK_NCOM_FRAME_H

#include "epan-ext/framing/recogniser.h"

/* Offsets. Structure B has only the sync byte, the navigation status and checksum 3 in common with structure A. */
enum {
    NCOM_BATCH_A = 1,
    NCOM_NAV_STATUS = 21,
    NCOM_CHECKSUM_1 = 22,
    NCOM_BATCH_B = 23,
    NCOM_CHECKSUM_2 = 61,
    NCOM_CHANNEL = 62,
    NCOM_BATCH_S = 63,
    NCOM_CHECKSUM_3 = 71,
    NCOM_PACKET_SIZE = 72
};

#define NCOM_BATCH_S_SIZE (NCOM_CHECKSUM_3 - NCOM_BATCH_S)
#define NCOM_CHECKSUM_COUNT 3
#define NCOM_MILLISECONDS_PER_MINUTE 60000
#define NCOM_FIRST_VALID_MINUTE 1000

enum {
    NCOM_INVALID = 0,
    NCOM_RAW_IMU = 1,
    NCOM_INITIALISING = 2,
    NCOM_LOCKING = 3,
    NCOM_LOCKED = 4,
    NCOM_UNLOCKED = 5,
    NCOM_FIRMWARE_EXPIRED = 6,
    NCOM_FIRMWARE_BLOCKED = 7,
    NCOM_STATUS_ONLY = 10,
    NCOM_STRUCTURE_B = 11,
    NCOM_TRIGGER_INITIALISING = 20,
    NCOM_TRIGGER_LOCKING = 21,
    NCOM_TRIGGER_LOCKED = 22
};

enum {
    NCOM_CHANNEL_GPS_MINUTE = 0,
    NCOM_CHANNEL_UTC_OFFSET = 16
};

/* What a navigation status says of its packet. */
enum {
    NCOM_DEFINED = 1,
    NCOM_HAS_TIME = 2,
    NCOM_HAS_INERTIAL = 4,
    NCOM_HAS_BATCH_B = 8,
    NCOM_HAS_BATCH_S = 16,
    NCOM_IS_APPROXIMATE = 32,
    NCOM_IS_TRIGGER = 64
};

unsigned ncom_contents(uint8_t nav_status);

/* What the three checksums of a whole packet should be. */
void ncom_compute_checksums(const uint8_t *packet, uint8_t sums[NCOM_CHECKSUM_COUNT]);

/* The time in a trigger channel's eight bytes, to 4 microseconds. False, with `time` untouched, if there is none. */
bool ncom_trigger_time(const uint8_t *batch_s, device_time *time);

/* A packet has only the milliseconds of its minute, so read_time() cannot tell an outage of 40 s from a step back
 * of 20 s. A caller with a second clock can: call this before read_time(), with the seconds that have passed on that
 * clock since `memory` last changed its time. It acts only where the packet bears that clock out. */
void ncom_clock_bridge_outage(clock_memory *memory, const uint8_t *packet, double elapsed);

/* The time that `memory` holds, in milliseconds of GPS time, or 0. It follows the packets in steps of a second. */
int64_t ncom_clock_time(const clock_memory *memory);

extern const frame_recogniser ncom_recogniser;

#endif
