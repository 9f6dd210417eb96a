/* The IMU models, and which of them a stream's raw data comes from.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NOVATEL_SPAN_IMU_H
#define NAVSHARK_NOVATEL_SPAN_IMU_H

#include "plugins/novatel/message.h"

/* Models that share the meanings of their status word. */
typedef enum {
    IMU_FAMILY_OTHER,
    IMU_FAMILY_FSAS,
    IMU_FAMILY_LCI1,
    IMU_FAMILY_HG1700,
    IMU_FAMILY_LN200,
    IMU_FAMILY_KVH,
    IMU_FAMILY_HG1900,
    IMU_FAMILY_ADIS16488,
    IMU_FAMILY_STIM300
} imu_family;

/* The scales are 0 where they are not known. */
typedef struct {
    imu_family family;
    double counts_per_radian;
    double counts_per_metre_per_second;
} imu_model;

/* The model that the log names, or else the stream, or else the preference. Never NULL. */
const imu_model *span_imu_model(const layout_walk *walk);

extern const layout_row span_stated_imu_type_rows[];  /* 4 bytes, which the stream remembers */
extern const layout_row span_short_imu_type_rows[];   /* the same in 1 byte */
extern const layout_row span_assumed_imu_type_rows[]; /* no bytes: from the stream or the preference */
extern const layout_row span_imu_status_rows[];       /* 4 bytes, after one of the above */

extern expert_field span_imu_error;

void span_register_imu(module_t *preferences);

#endif
