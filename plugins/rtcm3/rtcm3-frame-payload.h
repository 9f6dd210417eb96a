/* What can be told of a payload without decoding it: its kind, the size that it should have, and its time.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_RTCM3_FRAME_PAYLOAD_H
#define NAVSHARK_RTCM3_FRAME_PAYLOAD_H

#include "epan-ext/framing/recogniser.h"

/* Places in a payload, in bits. */
#define RTCM3_TYPE_BITS 12
#define MSM_SATELLITE_MASK_AT 73
#define MSM_SIGNAL_MASK_AT 137
#define MSM_CELL_MASK_AT 169

#define MSM_SATELLITE_IDS 64
#define MSM_SIGNAL_IDS 32
#define MSM_MOST_CELLS 64

/* In the order of their MSM types. These are the values of rtcm3.msm.system. */
typedef enum {
    RTCM3_GPS,
    RTCM3_GLONASS,
    RTCM3_GALILEO,
    RTCM3_SBAS,
    RTCM3_QZSS,
    RTCM3_BEIDOU,
    RTCM3_NAVIC
} rtcm3_system;

/* 0 for a payload too short to have one. */
unsigned rtcm3_type(const uint8_t *payload, size_t size);

/* 1 to 7, or 0 if the type is no MSM. */
unsigned msm_level(unsigned type);
rtcm3_system msm_system(unsigned type);

typedef struct {
    unsigned satellite_count;
    unsigned signal_count;
    unsigned cell_count; /* this and `bits` are 0 unless the cell mask is of a legal size and all there */
    size_t bits;         /* of the whole payload */
} msm_shape;

/* Reads an MSM's masks. False if they are cut off, or promise more than the payload holds. */
bool msm_read_shape(const uint8_t *payload, size_t size, msm_shape *shape);

/* ComNav's boards send a message of their own under the number of SBAS MSM4. It has data beyond what its
 * "masks" imply, or impossible masks and data in the reserved bits. */
bool rtcm3_is_false_msm(const uint8_t *payload, size_t size);

/* Whether the first `arrived` bytes of a payload of `size` agree with that size in a way that chance would not. */
bool rtcm3_payload_is_plausible(const uint8_t *payload, size_t arrived, size_t size);

/* The epoch of an observation message. */
bool rtcm3_payload_time(const uint8_t *payload, size_t size, clock_memory *memory, device_time *time);

#endif
