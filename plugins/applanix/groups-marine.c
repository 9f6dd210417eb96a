/* The groups of POS MV on heave and tide.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/applanix/tables.h"

static const layout_row marine_status_bits[] = {
    FLAG(0, "logged_in", "User logged in"),
    FLAG(10, "truez_active", "TrueZ active"),
    FLAG(11, "truez_ready", "TrueZ ready"),
    FLAG(12, "truez_in_use", "TrueZ in use"),
    END,
};

static const layout_row marine_status[] = {
    FLAGS16("status", "Status", marine_status_bits),
    USHORT("truez_time_remaining", "TrueZ time remaining", SECONDS),
    END,
};

static const layout_row heave_validity[] = {
    FLAG(0, "true_heave_valid", "True heave valid"),
    FLAG(1, "heave_valid", "Real-time heave valid"),
    END,
};

static const layout_row true_heave[] = {
    F32("true_heave", "True heave", METRES, SUMMARY),
    F32("true_heave_rms", "True heave RMS error", METRES),
    FLAGS32("status", "Status", heave_validity),
    F32("heave", "Real-time heave", METRES),
    F32("heave_rms", "Real-time heave RMS error", METRES),
    F64("heave_time1", "Heave time 1", SECONDS),
    F64("heave_time2", "Heave time 2", SECONDS),
    ULONG("rejected_imu_count", "IMU data rejected"),
    ULONG("out_of_range_imu_count", "IMU data out of range"),
    END,
};

static const layout_row quality_validity[] = {
    FLAG(0, "quality1_valid", "Quality 1 valid"),
    FLAG(1, "quality2_valid", "Quality 2 valid"),
    FLAG(2, "quality3_valid", "Quality 3 valid"),
    END,
};

static const layout_row heave_metrics[] = {
    F64("heave_time1", "Heave time 1", SECONDS),
    F64("quality1", "Quality 1"),
    F64("quality2", "Quality 2"),
    F64("quality3", "Quality 3"),
    FLAGS32("status", "Status", quality_validity),
    END,
};

static const layout_row truez_validity[] = {
    FLAG(0, "delayed_valid", "Delayed TrueZ valid"),
    FLAG(1, "real_time_valid", "Real-time TrueZ valid"),
    END,
};

static const layout_row truez[] = {
    F32("delayed_truez", "Delayed TrueZ", METRES),
    F32("delayed_truez_rms", "Delayed TrueZ RMS error", METRES),
    F32("delayed_truetide", "Delayed TrueTide", METRES),
    FLAGS32("status", "Status", truez_validity),
    F32("truez", "TrueZ", METRES, SUMMARY),
    F32("truez_rms", "TrueZ RMS error", METRES),
    F32("truetide", "TrueTide", METRES),
    F64("truez_time1", "TrueZ time 1", SECONDS),
    F64("truez_time2", "TrueZ time 2", SECONDS),
    END,
};

const applanix_kind applanix_marine_groups[] = {
    { 110, "MV status", marine_status, .byte_count = 36, .pad = 2, PERIODIC, FOREIGN },
    { 111, "True heave", true_heave, .byte_count = 76, .pad = 2, PERIODIC, FOREIGN },
    { 113, "Heave accuracy", heave_metrics, .byte_count = 68, .pad = 2, PERIODIC, FOREIGN },
    { 114, "TrueZ and TrueTide", truez, .byte_count = 76, .pad = 2, PERIODIC, FOREIGN },
    END_OF_KINDS,
};
