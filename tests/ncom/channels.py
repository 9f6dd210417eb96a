# Every status channel, transcribed from the NCOM manual and the corrections that docs/ncom.md lists.
# SPDX-License-Identifier: GPL-2.0-or-later
from datetime import datetime, timezone
from math import degrees

from ncom.frames import MINUTE
from ncom.parts import (INVALID, ONES, aged, bits, flagged, forms, guard, nibbles, o8, o16, o24, real, reserved, s16,
                        s24, s32, u8, u16, u24, u32, validated, vector)

RADIAN = degrees(1)
ANGLES = "heading pitch roll"
NED = "north east down"
ANTENNA = "gnss.primary.lever_arm"
LOWEST_LONG = [0x80000000]


def innovations(names):
    return [flagged("innovation." + name) for name in names.split()]


def signals(source, low, high):
    return nibbles(f"{source}.{low}_count", f"{source}.{high}_count")


def counters(source, last):
    return [u16(f"{source}.{name}_count") for name in ["character", "packet", "skipped_character", *last]]


def lever_arm(point, last=reserved(1)):
    return [*vector(validated, point + ".lever_arm", s16, 1e-3), last]


def lever_arm_accuracy(point, last=reserved(1)):
    return [*vector(validated, point + ".lever_arm_accuracy", u16, 1e-4), last]


def rotation(name, last=reserved(1)):
    return [*vector(validated, name, s16, 1e-4 * RADIAN, ANGLES), last]


def option(name, raw):
    return u8(name, raw=raw, invalid=[0x80, ONES])


def receiver(name):
    status, power = name + ".antenna_status", name + ".antenna_power"
    return [
        forms(("f4", {status: 0, power: 1}), ("08", {power: 2}), ("07", {status: INVALID}), ("0c", {power: INVALID})),
        o8(name + ".cpu_load"), o8(name + ".core_noise"), o8(name + ".baud_rate", raw=33),
        o8(name + ".satellites_tracked"), o8(name + ".position_mode", raw=6), o8(name + ".temperature", offset=-70),
        o8(name + ".supply_voltage", 0.1)]


def low_pass(name):
    return [real(name + ".cutoff_frequency", 12.5), real(name + ".damping_ratio", 0.7)]


def date(name):
    """Day 14,000 after 6 January 1980."""
    day, when = name + "_day", name + "_date"
    return forms(("b036", {day: 14000, when: datetime(2018, 5, 6, tzinfo=timezone.utc).timestamp()}),
                 ("ffff", {day: INVALID, when: None}))


def misalignment(name):
    return [s16(name + ".angle", 1e-4 * RADIAN), u16(name + ".accuracy", 1e-5 * RADIAN)]


def heading_misalignment():
    angles = misalignment("heading_misalignment")
    return [*angles, o8("satellites_used", raw=15), o8("satellites_used.velocity"),
            guard("heading_misalignment.age", angles, good=[9, 0, 254], bad=[255]), o8("satellites_used.attitude")]


def pitch_misalignment():
    return [*validated("pitch_misalignment", [*misalignment("pitch_misalignment"), reserved(2)]), reserved(1)]


def extended_antenna():
    def case(age, scale, metres):
        return "e803 30f8 b80b" + bytes([age, scale]).hex(), {
            **dict(zip([f"{ANTENNA}.{axis}" for axis in "xyz"], metres)), ANTENNA + ".age": age,
            ANTENNA + ".scale_factor": scale, ANTENNA + ".saturated": None if INVALID in metres else scale == 0xFF}

    return [forms(case(149, 40, [40, -80, 120]), case(3, 254, [254, -508, 762]), case(3, 0xFF, [1, -2, 3]),
                  case(3, 0, [INVALID] * 3), case(150, 40, [INVALID] * 3))]


def local_position():
    void = dict.fromkeys(["local.x", "local.y", "local.heading"], INVALID)
    return [forms(("a08601 c0f2fc f0d8", {"local.x": 120, "local.y": -240, "local.heading": -RADIAN}),
                  ("ffff7f c0f2fc f0d8", {"local.x": INVALID}), ("a08601 010080 f0d8", {"local.y": INVALID}),
                  ("000080 c0f2fc f0d8", {"local.x": INVALID}), ("a08601 c0f2fc 0080", void),
                  ("800000 008000 0000", void))]


def last_trigger():
    """12.345 s and -100 microseconds into minute 1234 of a week."""
    minute = MINUTE.to_bytes(4, "little").hex()
    time = {"gps_minute": MINUTE, "time_ms": 12345, "time_offset": -100}
    derived = {"gps_time": MINUTE * 60 + 12.3449, "tow": 1234 * 60 + 12.3449}
    void = dict.fromkeys(time, INVALID) | dict.fromkeys(derived)
    cases = [(minute, time | derived), ("00000000", void), ("a0d8ffff", void)]
    return [forms(*((data + "3930 e7", {"last_trigger." + name: value for name, value in values.items()})
                    for data, values in cases)), u8("last_trigger.count", invalid=[0])]


UP_TIME = forms(*((raw.to_bytes(2, "little").hex(), {"up_time": seconds}) for raw, seconds in [
    (59, 59), (10800, 10800), (10801, 181 * 60), (20700, 10080 * 60), (20701, 169 * 3600), (65534, 45002 * 3600),
    (65535, INVALID)]))

UNDECODED = [82, 83, 84, 86, 92, 96, 255]

CHANNELS = {
    0: [s32("gps_minute", raw=MINUTE, invalid=[999, 0, -10080]), o8("satellites_tracked", raw=40),
        o8("position_mode", raw=6), o8("velocity_mode", raw=2), o8("orientation_mode", raw=34)],
    1: innovations("position_x position_y position_z velocity_x velocity_y velocity_z pitch heading"),
    2: counters("gnss.primary", ["unused_packet"]),
    3: [*vector(aged, "position_accuracy", u16, 1e-3, NED), o8("umac_status", raw=9)],
    4: [*vector(aged, "velocity_accuracy", u16, 1e-3, NED), o8("processing_method", raw=5)],
    5: [*vector(aged, "orientation_accuracy", u16, 1e-5 * RADIAN, ANGLES), reserved(1)],
    6: [*vector(aged, "gyro_bias", s16, 5e-6 * RADIAN), signals("gnss.primary", "gps_l1", "gps_l2")],
    7: [*vector(aged, "accelerometer_bias", s16, 1e-4), signals("gnss.secondary", "gps_l1", "gps_l2")],
    8: [*vector(aged, "gyro_scale_factor", s16, 1), signals("gnss.external", "gps_l1", "gps_l2")],
    9: [*vector(aged, "gyro_bias_accuracy", u16, 1e-6 * RADIAN), signals("gnss.primary", "glonass_l1", "glonass_l2")],
    10: [*vector(aged, "accelerometer_bias_accuracy", u16, 1e-5),
         signals("gnss.secondary", "glonass_l2", "glonass_l1")],
    11: [*vector(aged, "gyro_scale_factor_accuracy", u16, 1), signals("gnss.external", "glonass_l1", "glonass_l2")],
    12: [*vector(aged, ANTENNA, s16, 1e-3), reserved(1)],
    13: [*aged("dual_antenna", [s16("dual_antenna.heading", 1e-4 * RADIAN), s16("dual_antenna.pitch", 1e-4 * RADIAN),
                                u16("dual_antenna.separation", 1e-3, invalid=[0, ONES])]),
         nibbles("dual_antenna.satellites_available.gps", "dual_antenna.satellites_used.gps")],
    14: [*vector(aged, ANTENNA + "_accuracy", u16, 1e-4), nibbles("satellites_used.gps", "satellites_used.glonass")],
    15: [*aged("dual_antenna_accuracy", [u16("dual_antenna_accuracy.heading", 1e-5 * RADIAN),
                                         u16("dual_antenna_accuracy.pitch", 1e-5 * RADIAN),
                                         o16("dual_antenna_accuracy.separation", 1e-4)]),
         nibbles("dual_antenna.satellites_available.glonass", "dual_antenna.satellites_used.glonass")],
    16: rotation("vehicle_rotation", flagged("utc_offset", 1)),
    17: counters("gnss.secondary", ["unused_packet"]),
    18: [u32("imu.character_count"), u16("imu.packet_count"), u16("imu.skipped_character_count")],
    19: [forms((b"220819ab".hex(), {"software_version": "220819ab"}))],
    20: [o16("differential_age", 0.01),
         forms((b"AB12".hex(), {"station": "AB12"}), (b"77\0\0".hex(), {"station": "77"}),
               (b"\0xyz".hex(), {"station": ""})), reserved(2)],
    21: [s32("disk_space", raw=0x12345678, invalid=[-1, -2]), s32("log_size", raw=0x2345678, invalid=[-1, -2])],
    22: [o16("time_mismatch_count"), o8("imu.time_difference"), o8("imu.time_margin"), o16("imu.loop_time"),
         o16("output_loop_time")],
    23: [o16("filter_lag"), UP_TIME, o8("gnss.rejected_position_count"), o8("gnss.rejected_velocity_count"),
         o8("gnss.rejected_attitude_count"), o8("ptp.status", raw=10)],
    25: local_position(),
    26: lever_arm("output_displacement"),
    27: [o8("heading_quality", raw=4), o8("heading_search.type", raw=3), o8("heading_search.status", raw=18),
         o8("heading_search.ready", raw=1), o16("heading_search.initial_ambiguity_count"),
         o16("heading_search.remaining_ambiguity_count")],
    28: [*(o8(f"heading_search.{role}_prn") for role in ["master", "slave1", "slave2", "slave3"]),
         o16("heading_search.duration"), o16("heading_search.constraint_count")],
    29: [option("start_attitude", 1), option("vibration", 2), option("gnss_environment", 0), option("udp.format", 7),
         option("serial1.format", 5), option("serial2.format", 14), option("heading_search.option", 3),
         option("heave_coupling", 2)],
    30: [o8("os_version.major"), o8("os_version.minor"), o8("os_version.revision"),
         s24("script_version", raw=220819, invalid=[-1, -2]), o16("serial_number")],
    31: [o8("imu.type", raw=6), o8("gnss.primary.type", raw=14), o8("gnss.secondary.type", raw=13),
         o8("hardware.interconnect_board"), o8("hardware.front_board"), o8("hardware.interconnect_software"),
         o8("hardware.housing", raw=4),
         bits("corrections.features", "code_differential sbas - omnistar_vbs omnistar_hp l1_differential "
              "l1_l2_differential", enabled_by=0, valid_bit=True)],
    32: innovations("zero_velocity_x zero_velocity_y zero_velocity_z lateral_slip heading_lock wheel_speed "
                    "clock_offset clock_drift"),
    33: lever_arm("zero_velocity"),
    34: lever_arm_accuracy("zero_velocity"),
    35: lever_arm("lateral_slip"),
    36: lever_arm_accuracy("lateral_slip"),
    37: heading_misalignment(),
    38: [o8("zero_velocity.delay"), o8("zero_velocity.period", 0.1), o16("top_speed", 0.5),
         o8("initialisation_speed", 0.1), option("serial3.format", 5), reserved(2)],
    39: [o8("lateral_slip.delay", 0.1), o8("lateral_slip.period", 0.02), o16("lateral_slip.angle_sd", 1e-5 * RADIAN),
         o8("lateral_slip.horizontal_acceleration", 0.04), o8("lateral_slip.vertical_acceleration", 0.04),
         o8("lateral_slip.speed", 0.1), o8("lateral_slip.radius", 0.5)],
    40: [u16("format_version", invalid=[0]), o16("output_latency", 0.01), o24("serial_number"), reserved(1)],
    41: [o8("serial1.baud_rate", raw=11), o8("serial2.baud_rate", raw=33), o8("serial3.baud_rate", raw=0),
         o8("can.baud_rate", raw=6),
         forms(("c0a80207", {"wifi.address": "192.168.2.7"}), ("ffffffff", {"wifi.address": INVALID}),
               ("c0a8ff07", {"wifi.address": INVALID}))],
    42: [o8("heading_lock.delay"), o8("heading_lock.period", 0.1), o16("heading_lock.accuracy", 1e-5 * RADIAN),
         o8("stationary.delay"), o8("stationary.speed", 0.01),
         bits("heading_mode", "raw_internal attitude_internal - attitude_external", valid_bit=True), reserved(1)],
    44: [o16("wheel_speed.scale", 0.1), o16("wheel_speed.scale_accuracy", 0.002), o8("wheel_speed.delay", 0.1),
         o8("wheel_speed.zero_velocity_delay", 0.1), o8("wheel_speed.noise", 0.1),
         bits("warm_up", "gps_integer_time gyro_bias accelerometer_bias lever_arm complete")],
    45: [u32("wheel_speed.pulse_count"), u16("wheel_speed.time_ms", raw=59999, invalid=[60000, ONES]),
         o8("wheel_speed.time_unchanged", 0.1), bits("aiding.active", "position velocity attitude")],
    46: lever_arm("wheel_speed"),
    47: lever_arm_accuracy("wheel_speed"),
    48: [s16("undulation", 0.005, invalid=[0x8000, ONES]), o8("hdop", 0.1), o8("pdop", 0.1), reserved(1),
         o8("datum", raw=3), o8("datum.ellipsoid", raw=1), o8("datum.earth_frame", raw=2)],
    49: [o16("omnistar.frequency", 1e-6, offset=1.52), o8("omnistar.snr", 0.2), o8("omnistar.lock_time"),
         bits("omnistar.status", "vbs_expired vbs_out_of_region vbs_no_sites hp_expired hp_out_of_region hp_no_sites "
              "hp_not_converged hp_bad_key"), o24("omnistar.serial_number")],
    50: counters("command", ["error"]),
    55: receiver("gnss.primary"),
    56: receiver("gnss.secondary"),
    57: extended_antenna(),
    58: rotation("output_rotation"),
    59: [u16("imu.missed_packet_count"), u8("imu.reset_count"), u8("imu.error_count"), date("imu.calibration"),
         o16("imu.temperature", 0.01, offset=-70)],
    60: rotation("surface_rotation"),
    61: counters("gnss.external", ["unused_packet"]),
    62: receiver("gnss.external"),
    63: low_pass("angular_acceleration_filter"),
    64: [o8("hardware.cpu_type", raw=4), o8("gnss.external.type", raw=14), o8("gnss.external.format", raw=9),
         o8("hardware.dual_port_ram_status", raw=10),
         nibbles("gnss.primary.position_rate", "gnss.primary.velocity_rate", (6, 5)),
         nibbles("gnss.primary.raw_rate", "gnss.secondary.raw_rate", (3, 1)),
         bits("gnss.features", "glonass galileo raw_range raw_doppler l1 l2 l5", enabled_by=0, valid_bit=True),
         o8("product_type", raw=2)],
    66: [s32("local.origin.latitude", 1e-7, raw=-519_000_001, invalid=LOWEST_LONG),
         s32("local.origin.longitude", 1e-7, raw=-1_790_000_002, invalid=LOWEST_LONG)],
    67: [s32("local.origin.altitude", 1e-3, invalid=LOWEST_LONG),
         s32("local.heading", 1e-7, raw=-1_234_567_891, invalid=LOWEST_LONG)],
    72: [*vector(aged, "accelerometer_scale_factor", s16, 1), signals("corrections", "gps_l1", "gps_l2")],
    73: [*vector(aged, "accelerometer_scale_factor_accuracy", u16, 1),
         signals("corrections", "glonass_l1", "glonass_l2")],
    74: low_pass("linear_acceleration_filter"),
    75: [date("expiry"), o8("supply_voltage", 0.2), o16("imu.rate", 0.02), reserved(3)],
    76: [*counters("corrections", []), o8("ntrip_status", raw=6), o8("wifi.connection_status", raw=2)],
    77: [o8("corrections.format", raw=8), o8("corrections.type", raw=6), o8("corrections.station_count"), reserved(5)],
    78: [u16("can.transmitted_count"), u16("can.received_count"), o8("can.transmit_success"),
         o8("can.receive_success"), u8("can.error_count"), u8("can.last_error")],
    85: [forms((b"ADK-0123".hex(), {"adk.development_id": 0x333231302D4B4441, "adk.development_id_text": "ADK-0123"}),
               ("0102030405060788", {"adk.development_id": 0x8807060504030201, "adk.development_id_text": None}))],
    87: [forms(("41", {"linear_jerk_filter.type": 1, "linear_jerk_filter.order": 4}),
               ("00", {"linear_jerk_filter.type": INVALID, "linear_jerk_filter.order": INVALID})),
         real("linear_jerk_filter.cutoff_frequency", 2.5, invalid=[0.0, -1.0]),
         u24("linear_jerk_filter.window_length")],
    88: [*innovations("vertical_slip"), reserved(7)],
    89: lever_arm("vertical_slip", o8("wifi.access_point_status", raw=2)),
    90: lever_arm_accuracy("vertical_slip", o8("wifi.region", raw=5)),
    91: pitch_misalignment(),
    93: [reserved(1), nibbles("satellites_used.galileo", "satellites_used.beidou"),
         nibbles("nmea_output", "ptp.epoch", (1, 4)), forms(("a2", {"pps_status": 2}), ("0f", {"pps_status": INVALID})),
         o8("lidar_address_octet"), forms(("a5", {"time_source": 5}), ("0f", {"time_source": INVALID})), reserved(2)],
    94: [*(signals("gnss." + name, "galileo_e1", "galileo_e5") for name in ["primary", "secondary", "external"]),
         *(signals("gnss." + name, "beidou_b1", "beidou_b2") for name in ["primary", "secondary", "external"]),
         signals("corrections", "galileo_e1", "galileo_e5"), signals("corrections", "beidou_b1", "beidou_b2")],
    95: [u8("aiding.stream_id", invalid=[0]), o8("aiding.rejected_count"),
         *(flagged(f"aiding.innovation{number}") for number in (1, 2, 3)),
         u16("aiding.time_ms", raw=59999, invalid=[60000, ONES]), reserved(1)],
    **{channel: last_trigger() for channel in [24, 43, 65, 79, 80, 81]},
    **{channel: lever_arm(f"slip_point{point}") for point, channel in enumerate([51, 52, 53, 54, 68, 69, 70, 71], 1)},
}
