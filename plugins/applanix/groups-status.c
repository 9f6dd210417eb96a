/* Group 10: general status and fault detection (FDIR), with the bits of POS AV, LV and MV merged.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/applanix/tables.h"

enum {
    STATUS_B = APPLANIX_OWN_ROLE,
    STATUS_C,
    EXTENDED_STATUS
};

#define FAILED .alarm = &applanix_experts.status_failure, PHRASE
#define FAILURE .alarm = &applanix_experts.fdir_failure, PHRASE
/* Healthy units set these too: for a sensor that is not fitted, or a single measurement that is rejected. */
#define NOTICE .alarm = &applanix_experts.fdir_notice

static const layout_row status_a[] = {
    FLAG(0, "coarse_leveling_active", "Coarse leveling active"),
    FLAG(1, "coarse_leveling_failed", "Coarse leveling failed", FAILED),
    FLAG(2, "quadrant_resolved", "Quadrant resolved"),
    FLAG(3, "fine_alignment_active", "Fine alignment active"),
    FLAG(4, "navigator_initialized", "Inertial navigator initialized"),
    FLAG(5, "navigator_aligning", "Inertial navigator aligning"),
    FLAG(6, "degraded_navigation", "Degraded navigation solution", PHRASE),
    FLAG(7, "full_navigation", "Full navigation solution", PHRASE),
    FLAG(8, "initial_position_valid", "Initial position valid"),
    FLAG(9, "primary_lever_arm_zero", "Primary GNSS lever arm is zero"),
    FLAG(10, "sensor1_lever_arm_zero", "Sensor 1 lever arm is zero"),
    FLAG(11, "sensor2_lever_arm_zero", "Sensor 2 lever arm is zero"),
    FLAG(12, "logging_write_error", "Logging disk write error", .alarm = &applanix_experts.disk_error, PHRASE),
    FLAG(13, "logging_file_open", "Logging file open"),
    FLAG(14, "logging_enabled", "Logging enabled"),
    FLAG(15, "logging_disk_full", "Logging disk full", .alarm = &applanix_experts.disk_full, PHRASE),
    FLAG(16, "configuration_unsaved", "Configuration differs from NVM"),
    FLAG(17, "nvm_write_succeeded", "NVM write succeeded"),
    FLAG(18, "nvm_write_failed", "NVM write failed", FAILED),
    FLAG(19, "nvm_read_failed", "NVM read failed", FAILED),
    FLAG(20, "cpu_load_above_55", "CPU load above 55%"),
    FLAG(21, "cpu_load_above_85", "CPU load above 85%"),
    FLAG(22, "free_inertial", "Free inertial mode"),
    FLAG(23, "gnss_only", "GNSS only mode"),
    END,
};

static const layout_row status_b[] = {
    FLAG(0, "attitude_accuracy_met", "User attitude accuracy met"),
    FLAG(1, "heading_accuracy_met", "User heading accuracy met"),
    FLAG(2, "position_accuracy_met", "User position accuracy met"),
    FLAG(3, "velocity_accuracy_met", "User velocity accuracy met"),
    FLAG(4, "gams_calibration_running", "GAMS calibration running"),
    FLAG(5, "gams_calibration_complete", "GAMS calibration complete"),
    FLAG(6, "gams_calibration_failed", "GAMS calibration failed", FAILED),
    FLAG(7, "gams_calibration_requested", "GAMS calibration requested"),
    FLAG(8, "gams_parameters_valid", "GAMS parameters valid"),
    FLAG(9, "gams_in_use", "GAMS in use"),
    FLAG(10, "gams_ok", "GAMS OK"),
    FLAG(11, "gams_calibration_suspended", "GAMS calibration suspended"),
    FLAG(12, "gams_calibration_forced", "GAMS calibration forced"),
    FLAG(13, "primary_in_use", "Primary GNSS solution in use"),
    FLAG(14, "primary_initialization_failed", "Primary GNSS initialization failed", FAILED),
    FLAG(15, "primary_reset_sent", "Primary GNSS reset sent"),
    FLAG(16, "primary_configuration_sent", "Primary GNSS configuration sent"),
    FLAG(17, "primary_not_configured", "Primary GNSS not configured"),
    FLAG(18, "primary_ca_code", "Primary GNSS in C/A mode"),
    FLAG(19, "primary_differential", "Primary GNSS in differential mode"),
    FLAG(20, "primary_float_rtk", "Primary GNSS in float RTK mode"),
    FLAG(21, "primary_wide_lane_rtk", "Primary GNSS in wide lane RTK mode"),
    FLAG(22, "primary_narrow_lane_rtk", "Primary GNSS in narrow lane RTK mode"),
    FLAG(23, "primary_observables_in_use", "Primary GNSS observables in use"),
    FLAG(24, "secondary_observables_in_use", "Secondary GNSS observables in use"),
    FLAG(25, "auxiliary_in_use", "Auxiliary GNSS solution in use"),
    FLAG(26, "auxiliary_p_code", "Auxiliary GNSS in P-code mode"),
    FLAG(27, "auxiliary_differential", "Auxiliary GNSS in differential mode"),
    FLAG(28, "auxiliary_float_rtk", "Auxiliary GNSS in float RTK mode"),
    FLAG(29, "auxiliary_wide_lane_rtk", "Auxiliary GNSS in wide lane RTK mode"),
    FLAG(30, "auxiliary_narrow_lane_rtk", "Auxiliary GNSS in narrow lane RTK mode"),
    FLAG(31, "primary_p_code", "Primary GNSS in P-code mode"),
    END,
};

static const layout_row status_c[] = {
    FLAG(0, "gimbal_input_on", "Gimbal input on"),
    FLAG(1, "gimbal_in_use", "Gimbal data in use"),
    FLAG(2, "dmi_in_use", "DMI in use"),
    FLAG(3, "zupd_enabled", "Zero velocity updates enabled"),
    FLAG(4, "zupd_in_use", "Zero velocity updates in use"),
    FLAG(5, "position_fix_in_use", "Position fix in use"),
    FLAG(6, "rtcm_differential_in_use", "RTCM differential corrections in use"),
    FLAG(7, "rtcm_rtk_in_use", "RTCM RTK messages in use"),
    FLAG(8, "rtca_in_use", "RTCA messages in use"),
    FLAG(9, "cmr_in_use", "CMR messages in use"),
    FLAG(10, "iin_dead_reckoning", "IIN dead reckoning", PHRASE),
    FLAG(11, "iin_loosely_coupled", "IIN loosely coupled"),
    FLAG(12, "iin_ca_code", "IIN aided by C/A GNSS"),
    FLAG(13, "iin_rtcm_dgps", "IIN aided by RTCM DGPS"),
    FLAG(14, "iin_code_dgps", "IIN aided by code DGPS"),
    FLAG(15, "iin_float_rtk", "IIN aided by float RTK"),
    FLAG(16, "iin_wide_lane_rtk", "IIN aided by wide lane RTK"),
    FLAG(17, "iin_narrow_lane_rtk", "IIN aided by narrow lane RTK"),
    FLAG(18, "rtcm_type1_received", "RTCM type 1 received"),
    FLAG(19, "rtcm_type3_received", "RTCM type 3 received"),
    FLAG(20, "rtcm_type9_received", "RTCM type 9 received"),
    FLAG(21, "rtcm_type18_received", "RTCM type 18 received"),
    FLAG(22, "rtcm_type19_received", "RTCM type 19 received"),
    FLAG(23, "cmr_type0_received", "CMR type 0 received"),
    FLAG(24, "cmr_type1_received", "CMR type 1 received"),
    FLAG(25, "cmr_type2_received", "CMR type 2 received"),
    FLAG(26, "cmr_type94_received", "CMR type 94 received"),
    FLAG(27, "rtca_scat1_received", "RTCA SCAT-1 received"),
    END,
};

static const layout_row fdir1[] = {
    FLAG(0, "imu_checksum_error", "IMU checksum error", FAILURE),
    FLAG(1, "imu_status_bit", "IMU reports a fault", FAILURE),
    FLAG(2, "successive_imu_failures", "Successive IMU failures", FAILURE),
    FLAG(3, "iin_configuration_mismatch", "IIN configuration mismatch", FAILURE),
    FLAG(5, "primary_not_navigating", "Primary GNSS not navigating", FAILURE),
    FLAG(6, "primary_unavailable_for_alignment", "Primary GNSS not available for alignment", FAILURE),
    FLAG(7, "primary_data_gap", "Primary GNSS data gap", FAILURE),
    FLAG(8, "primary_pps_gap", "Primary GNSS PPS gap", FAILURE),
    FLAG(9, "primary_time_recovery_missing", "Primary GNSS time recovery data missing", FAILURE),
    FLAG(10, "primary_observables_gap", "Primary GNSS observables gap", FAILURE),
    FLAG(11, "primary_ephemeris_gap", "Primary GNSS ephemeris gap", FAILURE),
    FLAG(12, "primary_lock_time_resets", "Primary GNSS lock time resets", FAILURE),
    FLAG(13, "primary_ephemeris_missing", "Primary GNSS ephemeris missing", FAILURE),
    FLAG(16, "primary_snr_failure", "Primary GNSS SNR failure", FAILURE),
    FLAG(17, "base_data_gap", "Base station data gap", NOTICE),
    FLAG(18, "base_parity_error", "Base station parity error", FAILURE),
    FLAG(19, "base_message_rejected", "Base station message rejected", NOTICE),
    FLAG(20, "secondary_data_gap", "Secondary GNSS data gap", NOTICE),
    FLAG(21, "secondary_observables_gap", "Secondary GNSS observables gap", NOTICE),
    FLAG(22, "secondary_snr_failure", "Secondary GNSS SNR failure", FAILURE),
    FLAG(23, "secondary_lock_time_resets", "Secondary GNSS lock time resets", FAILURE),
    FLAG(25, "auxiliary_data_gap", "Auxiliary GNSS data gap", NOTICE),
    FLAG(26, "gams_ambiguity_failed", "GAMS ambiguity resolution failed", FAILURE),
    FLAG(27, "gimbal_data_gap", "Gimbal data gap", FAILURE),
    FLAG(28, "dmi_failed", "DMI failed or offline", NOTICE),
    FLAG(30, "iin_wide_lane_error", "IIN wide lane ambiguity error", FAILURE),
    FLAG(31, "iin_narrow_lane_error", "IIN narrow lane ambiguity error", FAILURE),
    END,
};

static const layout_row fdir2[] = {
    FLAG(0, "inertial_speed_excessive", "Inertial speed too high", FAILURE),
    FLAG(1, "primary_velocity_excessive", "Primary GNSS velocity too high", FAILURE),
    FLAG(2, "primary_position_error_excessive", "Primary GNSS position error too large", FAILURE),
    FLAG(3, "auxiliary_position_error_excessive", "Auxiliary GNSS position error too large", FAILURE),
    FLAG(4, "dmi_speed_excessive", "DMI speed too high", NOTICE),
    END,
};

static const layout_row fdir4[] = {
    FLAG(0, "primary_position_rejected", "Primary GNSS position rejected", NOTICE),
    FLAG(1, "primary_velocity_rejected", "Primary GNSS velocity rejected", NOTICE),
    FLAG(2, "gams_heading_rejected", "GAMS heading rejected", NOTICE),
    FLAG(3, "auxiliary_rejected", "Auxiliary GNSS data rejected", NOTICE),
    FLAG(4, "dmi_rejected", "DMI data rejected", NOTICE),
    FLAG(5, "primary_observables_rejected", "Primary GNSS observables rejected", NOTICE),
    END,
};

static const layout_row fdir5[] = {
    FLAG(0, "accelerometer_x_failure", "X accelerometer failure", FAILURE),
    FLAG(1, "accelerometer_y_failure", "Y accelerometer failure", FAILURE),
    FLAG(2, "accelerometer_z_failure", "Z accelerometer failure", FAILURE),
    FLAG(3, "gyro_x_failure", "X gyro failure", FAILURE),
    FLAG(4, "gyro_y_failure", "Y gyro failure", FAILURE),
    FLAG(5, "gyro_z_failure", "Z gyro failure", FAILURE),
    FLAG(6, "gams_heading_offset_excessive", "GAMS heading offset too large", FAILURE),
    FLAG(7, "primary_lever_arm_error", "Primary GNSS lever arm error too large", FAILURE),
    FLAG(8, "auxiliary1_lever_arm_error", "Auxiliary 1 GNSS lever arm error too large", FAILURE),
    FLAG(9, "auxiliary2_lever_arm_error", "Auxiliary 2 GNSS lever arm error too large", FAILURE),
    FLAG(10, "position_rms_excessive", "Position RMS error too large", FAILURE),
    FLAG(11, "primary_clock_drift_excessive", "Primary GNSS clock drift too large", FAILURE),
    END,
};

static const layout_row extended_status[] = {
    FLAG(0, "primary_omnistar_hp", "Primary GNSS in OmniSTAR HP mode"),
    FLAG(1, "primary_omnistar_xp", "Primary GNSS in OmniSTAR XP mode"),
    FLAG(2, "primary_omnistar_vbs", "Primary GNSS in OmniSTAR VBS mode"),
    FLAG(3, "primary_ppp", "Primary GNSS in PPP mode"),
    FLAG(4, "auxiliary_omnistar_hp", "Auxiliary GNSS in OmniSTAR HP mode"),
    FLAG(5, "auxiliary_omnistar_xp", "Auxiliary GNSS in OmniSTAR XP mode"),
    FLAG(6, "auxiliary_omnistar_vbs", "Auxiliary GNSS in OmniSTAR VBS mode"),
    FLAG(7, "auxiliary_ppp", "Auxiliary GNSS in PPP mode"),
    FLAG(12, "primary_omnistar_g2", "Primary GNSS in OmniSTAR G2 mode"),
    FLAG(13, "primary_rtx", "Primary GNSS in Trimble RTX mode"),
    FLAG(14, "primary_omnistar_hpxp", "Primary GNSS in OmniSTAR HPXP mode"),
    FLAG(15, "primary_omnistar_hpg2", "Primary GNSS in OmniSTAR HPG2 mode"),
    END,
};

static const layout_row general_status[] = {
    FLAGS32("status_a", "General status A", status_a),
    FLAGS32("status_b", "General status B", status_b, .role = STATUS_B),
    FLAGS32("status_c", "General status C", status_c, .role = STATUS_C),
    FLAGS32("fdir1", "FDIR level 1", fdir1, .about = "Communication with the sensors"),
    USHORT("imu_failure_count", "Bad IMU frames"),
    FLAGS16("fdir2", "FDIR level 2", fdir2, .about = "Sensor data against fixed limits"),
    U16("fdir3", "FDIR level 3", HEX, .about = "IMU against aiding sensors; no bit is defined"),
    FLAGS16("fdir4", "FDIR level 4", fdir4, .about = "Measurements that the Kalman filter rejects"),
    FLAGS16("fdir5", "FDIR level 5", fdir5, .about = "Estimated sensor and installation errors"),
    FLAGS32("extended_status", "Extended status", extended_status, .role = EXTENDED_STATUS, IF_SENT),
    END,
};

#define BIT(number) (UINT32_C(1) << (number))

/* Bits of one word, any of which means this fix. A list is tried in order, and ends with no bits. */
typedef struct {
    unsigned word;
    uint32_t bits;
    nav_fix fix;
} fix_rule;

static const fix_rule navigator_modes[] = {
    { STATUS_C, BIT(10), NAV_FIX_DEAD_RECKONING }, { STATUS_C, BIT(16) | BIT(17), NAV_FIX_RTK_FIXED },
    { STATUS_C, BIT(15), NAV_FIX_RTK_FLOAT },      { STATUS_C, BIT(13) | BIT(14), NAV_FIX_DIFFERENTIAL },
    { STATUS_C, BIT(12), NAV_FIX_SINGLE },         { 0 },
};

static const fix_rule primary_modes[] = {
    { STATUS_B, BIT(21) | BIT(22), NAV_FIX_RTK_FIXED },
    { STATUS_B, BIT(20), NAV_FIX_RTK_FLOAT },
    { EXTENDED_STATUS, BIT(0) | BIT(1) | BIT(3) | BIT(12) | BIT(13) | BIT(14) | BIT(15), NAV_FIX_PPP },
    { EXTENDED_STATUS, BIT(2), NAV_FIX_DIFFERENTIAL },
    { STATUS_B, BIT(19), NAV_FIX_DIFFERENTIAL },
    { STATUS_B, BIT(18) | BIT(31), NAV_FIX_SINGLE },
    { 0 },
};

static const fix_rule auxiliary_modes[] = {
    { STATUS_B, BIT(29) | BIT(30), NAV_FIX_RTK_FIXED },
    { STATUS_B, BIT(28), NAV_FIX_RTK_FLOAT },
    { EXTENDED_STATUS, BIT(4) | BIT(5) | BIT(7), NAV_FIX_PPP },
    { EXTENDED_STATUS, BIT(6), NAV_FIX_DIFFERENTIAL },
    { STATUS_B, BIT(27), NAV_FIX_DIFFERENTIAL },
    { STATUS_B, BIT(25), NAV_FIX_SINGLE },
    { 0 },
};

static bool has_any(const layout_walk *walk, unsigned word, uint32_t bits)
{
    const layout_value *value = layout_get(walk, word);
    return value && (value->raw & bits);
}

static nav_fix first_fix(const layout_walk *walk, const fix_rule *rule)
{
    while (rule->bits && !has_any(walk, rule->word, rule->bits)) {
        rule++;
    }
    return rule->fix;
}

/* A loosely coupled navigator names no mode of its own: it is as good as the receiver that it uses. */
static void conclude_status(layout_walk *walk, nav_message *message _U_)
{
    nav_fix fix = first_fix(walk, navigator_modes);
    if (fix == NAV_FIX_UNSTATED) {
        bool uses_auxiliary = has_any(walk, STATUS_B, BIT(25));
        fix = first_fix(walk, uses_auxiliary ? auxiliary_modes : primary_modes);
    }
    applanix_unit_of(walk->frame)->aiding_fix = fix;
}

const applanix_kind applanix_status_groups[] = {
    { 10, "General status and FDIR", general_status, .byte_count = 60, PERIODIC, .conclude = conclude_status },
    END_OF_KINDS,
};
