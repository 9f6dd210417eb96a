# Every bit of every flag word, by name, and the expert items that group 10's bits raise.
# SPDX-License-Identifier: GPL-2.0-or-later
import pytest

from applanix.frames import DATA_PORT, join, own_experts, slots, wrap
from applanix.icd import TABLES, build
from support import dissect, registered_fields, tcp
from support.names import numbered

CHANNELS = ",".join(f"channel{number}" for number in range(1, 13))
RECEIVED = "gga, gst, gsv, gsa"
SENTENCES = """gst, gga, hdt, zda, evt1, evt2, vtg, pashr, 9=prdid, 13=gga2, pps, ggk, rmc, paplevt1, paplevt2,
    paplposeo1, paplposeo2"""

# word: the names of its bits, from bit 0 on
WORDS = {word: numbered(names) for word, names in {
    "grp4.data_status": "one_bad_frame, two_bad_frames, three_bad_frames",
    "grp9.cycle_slip": CHANNELS,
    "grp10.status_a": """coarse_leveling_active, coarse_leveling_failed, quadrant_resolved, fine_alignment_active,
        navigator_initialized, navigator_aligning, degraded_navigation, full_navigation, initial_position_valid,
        primary_lever_arm_zero, sensor1_lever_arm_zero, sensor2_lever_arm_zero, 12=logging_write_error,
        logging_file_open, logging_enabled, logging_disk_full, configuration_unsaved, nvm_write_succeeded,
        nvm_write_failed, nvm_read_failed, 20=cpu_load_above_55, cpu_load_above_85, free_inertial, gnss_only""",
    "grp10.status_b": """attitude_accuracy_met, heading_accuracy_met, position_accuracy_met, velocity_accuracy_met,
        4=gams_calibration_running, gams_calibration_complete, gams_calibration_failed, gams_calibration_requested,
        gams_parameters_valid, gams_in_use, gams_ok, gams_calibration_suspended, gams_calibration_forced,
        13=primary_in_use, primary_initialization_failed, primary_reset_sent, primary_configuration_sent,
        primary_not_configured, primary_ca_code, primary_differential, 20=primary_float_rtk, primary_wide_lane_rtk,
        primary_narrow_lane_rtk, primary_observables_in_use, secondary_observables_in_use, 25=auxiliary_in_use,
        auxiliary_p_code, auxiliary_differential, auxiliary_float_rtk, auxiliary_wide_lane_rtk,
        auxiliary_narrow_lane_rtk, primary_p_code""",
    "grp10.status_c": """gimbal_input_on, gimbal_in_use, dmi_in_use, zupd_enabled, zupd_in_use, position_fix_in_use,
        6=rtcm_differential_in_use, rtcm_rtk_in_use, rtca_in_use, cmr_in_use, 10=iin_dead_reckoning,
        iin_loosely_coupled, iin_ca_code, iin_rtcm_dgps, iin_code_dgps, iin_float_rtk, iin_wide_lane_rtk,
        iin_narrow_lane_rtk, 18=rtcm_type1_received, rtcm_type3_received, rtcm_type9_received, rtcm_type18_received,
        rtcm_type19_received, cmr_type0_received, cmr_type1_received, cmr_type2_received, cmr_type94_received,
        27=rtca_scat1_received""",
    "grp10.fdir1": """imu_checksum_error, imu_status_bit, successive_imu_failures, iin_configuration_mismatch,
        5=primary_not_navigating, primary_unavailable_for_alignment, primary_data_gap, primary_pps_gap,
        primary_time_recovery_missing, primary_observables_gap, primary_ephemeris_gap, primary_lock_time_resets,
        primary_ephemeris_missing, 16=primary_snr_failure, base_data_gap, base_parity_error, base_message_rejected,
        20=secondary_data_gap, secondary_observables_gap, secondary_snr_failure, secondary_lock_time_resets,
        25=auxiliary_data_gap, gams_ambiguity_failed, gimbal_data_gap, dmi_failed, 30=iin_wide_lane_error,
        iin_narrow_lane_error""",
    "grp10.fdir2": """inertial_speed_excessive, primary_velocity_excessive, primary_position_error_excessive,
        auxiliary_position_error_excessive, dmi_speed_excessive""",
    "grp10.fdir4": """primary_position_rejected, primary_velocity_rejected, gams_heading_rejected, auxiliary_rejected,
        dmi_rejected, primary_observables_rejected""",
    "grp10.fdir5": """accelerometer_x_failure, accelerometer_y_failure, accelerometer_z_failure, gyro_x_failure,
        gyro_y_failure, gyro_z_failure, gams_heading_offset_excessive, primary_lever_arm_error,
        auxiliary1_lever_arm_error, auxiliary2_lever_arm_error, position_rms_excessive,
        primary_clock_drift_excessive""",
    "grp10.extended_status": """primary_omnistar_hp, primary_omnistar_xp, primary_omnistar_vbs, primary_ppp,
        auxiliary_omnistar_hp, auxiliary_omnistar_xp, auxiliary_omnistar_vbs, auxiliary_ppp, 12=primary_omnistar_g2,
        primary_rtx, primary_omnistar_hpxp, primary_omnistar_hpg2""",
    "grp12.nmea_received": RECEIVED,
    "grp13.nmea_received": RECEIVED,
    "grp14.status": "7=secondary_running, 15=secondary_complete",
    "grp20.l1_cycle_slip": CHANNELS,
    "grp20.l2_cycle_slip": CHANNELS,
    "grp110.status": "logged_in, 10=truez_active, truez_ready, truez_in_use",
    "grp111.status": "true_heave_valid, heave_valid",
    "grp113.status": "quality1_valid, quality2_valid, quality3_valid",
    "grp114.status": "delayed_valid, real_time_valid",
    "grp201.status": "position_valid, range_from_laser, range_from_radar, range_from_gnss",
    "grp202.status": "laser_range_valid, radar_altitude_valid",
    "msg34.port_mask": "1=com1, com2, com3, com4, com5, com6, com7, com8, com9, com10",
    "msg35.sentences": SENTENCES,
    "msg35.port.sentences": SENTENCES,
    "msg57.select": """primary_lever_arm, auxiliary1_lever_arm, auxiliary2_lever_arm, dmi_lever_arm, dmi_scale,
        7=position_fix_lever_arm, gams""",
    "msg93.control": """force_primary_valid, force_primary_invalid, force_auxiliary_valid, force_auxiliary_invalid,
        no_gams_aiding, force_dmi_valid, force_dmi_invalid, no_zero_velocity_aiding""",
}.items()}
LAYOUTS = {name: layout for name, (_, layout) in TABLES.items()} | {"msg57": "u8 action u16 select pad3"}

STATUS_EXPERTS = {
    "logging_write_error": "disk_error", "logging_disk_full": "disk_full",
    **dict.fromkeys(["coarse_leveling_failed", "nvm_write_failed", "nvm_read_failed", "gams_calibration_failed",
                     "primary_initialization_failed"], "status_failure"),
}
GRAVE = ("imu_", "successive_imu", "accelerometer", "gyro", "primary_data_gap", "primary_pps_gap")


def raws(word):
    """Each bit alone, and then all of them."""
    name, field = word.split(".", 1)
    width = next(8 * len(slot.data) for slot in slots(LAYOUTS[name]) if slot.name == field)
    return [1 << bit for bit in range(width)] + [2**width - 1]


@pytest.fixture(scope="module")
def frames():
    built = {(word, raw): wrap(name, join(slots(LAYOUTS[name], {field: raw})))
             for word in WORDS for name, field in [word.split(".", 1)] for raw in raws(word)}
    built["no space"] = build("grp8", {"disk_remaining": 0, "logging_state": 1})
    built["no disk"] = build("grp8", {"disk_remaining": 0, "disk_logged": 0, "disk_total": 0, "logging_state": 0})
    return dict(zip(built, dissect(tcp(built.values(), DATA_PORT), "-J", "applanix").frames("applanix"), strict=True))


@pytest.mark.parametrize("word", WORDS)
def test_each_bit_sets_its_own_flag_and_no_other(frames, word):
    for raw in raws(word):
        item = frames[word, raw].find_all("applanix." + word)[0]
        assert item.value == raw
        flags = {name: values for name, values in item.fields.items() if name.startswith(item.name)}
        assert flags == {f"{item.name}.{name}": [bool(raw >> bit & 1)] for bit, name in WORDS[word].items()}


def test_no_flag_word_is_left_out():
    fields = registered_fields()
    parents = {name.rpartition(".")[0] for name, field in fields.items()
               if field.protocol == "applanix" and field.type == "FT_BOOLEAN"}
    assert {name for name in parents if name in fields} == {"applanix." + word for word in WORDS}


@pytest.mark.parametrize("word", [word for word in WORDS if "fdir" in word])
def test_each_fdir_bit_raises_an_item_that_names_it(frames, word):
    for bit, name in WORDS[word].items():
        [expert] = own_experts(frames[word, 1 << bit])
        failure, notice = ("applanix.fdir_failure", "warning"), ("applanix.fdir_notice", "note")
        assert expert[:2] in ([failure] if name.startswith(GRAVE) else [failure, notice]), name
        assert registered_fields()[f"applanix.{word}.{name}"].label.lower() in expert.message.lower()


@pytest.mark.parametrize("word", ["grp10.status_a", "grp10.status_b", "grp10.status_c", "grp10.extended_status"])
def test_only_the_status_bits_of_failures_raise_a_warning(frames, word):
    for bit, name in WORDS[word].items():
        expected = [("applanix." + STATUS_EXPERTS[name], "warning")] if name in STATUS_EXPERTS else []
        assert [expert[:2] for expert in own_experts(frames[word, 1 << bit])] == expected, name


def test_a_disk_with_no_space_left_is_full_but_a_missing_one_is_not(frames):
    assert [expert[:2] for expert in own_experts(frames["no space"])] == [("applanix.disk_full", "warning")]
    assert own_experts(frames["no disk"]) == []
