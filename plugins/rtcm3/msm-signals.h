/* The names of an MSM's systems, satellites and signals.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_RTCM3_MSM_SIGNALS_H
#define NAVSHARK_RTCM3_MSM_SIGNALS_H

#include "epan-ext/compat.h"
#include "plugins/rtcm3/rtcm3-frame-payload.h"

extern const value_string msm_systems[];

/* IDs count from 1, at a mask's first bit. */
unsigned msm_prn(rtcm3_system system, unsigned satellite_id);

/* The RINEX band and attribute, such as "1C", or NULL. */
const char *msm_signal_code(rtcm3_system system, unsigned signal_id);

#endif
