# Raw IMU data: the increments and the status word of each IMU type, and where the type comes from.
# SPDX-License-Identifier: GPL-2.0-or-later
import math

import pytest

from novatel.frames import PORT, absent, check, dissect_each, enum, expect, forms_test, hex8, hex32, u8
from novatel.span_commands import COMMANDS
from novatel.span_logs import COUNTS, LOGS
from support import Tcp, dissect, tcp

FOOT, DEGREE, MILLI_G = 0.3048, math.pi / 180, 0.00980665


def epson(degrees, milli_g, rate):
    return degrees / 65536 / rate * DEGREE, milli_g / 65536 / rate * MILLI_G


# IMU types -> (rad, m/s) per count: Table 41, then what OEM7 adds.
SCALES = {imu_type: scales for types, scales in [
    ((1, 11, 5, 27, 20, 28), (2**-33, 2**-27 * FOOT)),
    ((4, 12), (2**-33, 2**-26 * FOOT)),
    ((16, 33), (0.1 / (3600 * 256), 0.05 / 2**15)),
    ((13,), (0.1 * 2**-8 / 3600 * DEGREE, 0.05 * 2**-15)),
    ((19,), (4 * 2**-31 * DEGREE, 2 * 2**-31)),
    ((8,), (2**-19, 2**-14)),
    ((31,), (720 / 2**31 * DEGREE, 200 / 2**31)),
    ((32, 56), (2**-21 * DEGREE, 2**-22)),
    ((26, 52), (1e-9, 2e-8)),
    ((58, 68, 69), (2**-33, 2**-29)),
    ((41,), epson(0.008, 0.2, 125)),
    ((62,), epson(0.008, 0.2, 200)),
    ((61,), epson(0.0151515, 0.4, 200)),
] for imu_type in types}
LN200, FSAS, ADIS16488, STIM300, KVH_1750, LCI1, UNLISTED = 8, 13, 31, 32, 33, 19, 200


def increments(imu_type):
    """What COUNTS come to for this type: nothing, if it has no scales."""
    fields = []
    for axis in ("z", "minus_y", "x"):
        for index, (count, name) in enumerate([("gyro", "delta_angle"), ("accel", "delta_velocity")]):
            name, count = f"{name}_{axis}", COUNTS[f"{count}_{axis}"]
            unit = (" rad", " m/s")[index]
            fields.append(expect(name, count * SCALES[imu_type][index], unit) if imu_type in SCALES else absent(name))
    return fields


def extended(imu_type, *fields, name="RAWIMUSX", **options):
    return LOGS[name].but(u8("imu_type", imu_type), *fields, **options)


def plain(imu_type, name="RAWIMUS"):
    """A log that does not say its IMU type, with what it should show when the type is known to be this."""
    return LOGS[name].but(increments(imu_type), expect("imu_type", imu_type) if imu_type else absent("imu_type"))


test_increments_by_the_type_in_the_log = forms_test([
    extended(imu_type, increments(imu_type), name=name, label=f"{name}-{imu_type}")
    for name in ("RAWIMUX", "RAWIMUSX") for imu_type in (*SCALES, 0, UNLISTED)
])


def test_increments_by_each_type_earlier_in_the_stream():
    logs = [log for imu_type in SCALES
            for log in (extended(imu_type), plain(imu_type), plain(imu_type, "RAWIMU"))]
    frames = dissect(tcp([log.binary() for log in logs], PORT)).frames("novatel")
    for frame, log in zip(frames, logs, strict=True):
        check(frame, log, experts=[name for name in frame.expert_names if name.startswith("nav.")])


def connect(imu_type, word):
    return COMMANDS["CONNECTIMU"].but(enum("imu_type", imu_type, word))


def damaged(frame):
    return frame[:-1] + bytes([frame[-1] ^ 1])


HOST, DEVICE = "from_host", "from_device"
OK, ERROR = (DEVICE, b"\r\n<OK\r\n[ICOM1]"), (DEVICE, b"\r\n<ERROR:Invalid Message. Field = 2\r\n[ICOM1]")

# What comes before a RAWIMUS log, and the type that it then has.
HISTORIES = {
    "nothing": ([], None),
    "RAWIMUX in ASCII": ([(DEVICE, extended(FSAS, name="RAWIMUX").ascii())], FSAS),
    "INSCONFIG": ([(DEVICE, LOGS["INSCONFIG"].binary())], 41),
    "INSCONFIG in ASCII": ([(DEVICE, LOGS["INSCONFIG"].ascii())], 41),
    "CONNECTIMU typed": ([(HOST, b"connectimu com2 imu_adis16488\r\n"), OK], ADIS16488),
    "CONNECTIMU typed for OEM7": ([(HOST, b"CONNECTIMU COM2 STIM300\r\n"), OK], STIM300),
    "CONNECTIMU in binary": ([(HOST, connect(FSAS, "IMU_IMAR_FSAS").binary())], FSAS),
    "CONNECTIMU with OEM7's number for the old name": ([(HOST, connect(32781, "IMU_IMAR_FSAS").binary())], FSAS),
    "IMUCONFIGURATION": ([(HOST, COMMANDS["IMUCONFIGURATION"].typed()), OK], KVH_1750),
    "the later of two": ([(DEVICE, extended(FSAS).binary()), (HOST, connect(31, "ADIS16488").typed()), OK], ADIS16488),
    "a damaged log": ([(DEVICE, extended(FSAS).binary()), (DEVICE, damaged(extended(STIM300).binary()))], FSAS),
    "a mistyped type": ([(DEVICE, extended(FSAS).binary()), (HOST, b"connectimu com2 imu_ln2000\r\n"), ERROR], FSAS),
}


@pytest.fixture(scope="module", params=["one pass", "two passes", "preference"])
def after_history(request):
    """The RAWIMUS after each history, and the type to fall back on. A later log must not reach back to it."""
    packets, places = [], {}
    for index, (name, (history, _)) in enumerate(HISTORIES.items()):
        link = Tcp(PORT, host_port=50000 + index)
        for direction, payload in [*history, (DEVICE, LOGS["RAWIMUS"].binary()), (DEVICE, extended(LCI1).binary())]:
            getattr(link, direction)(payload)
        packets += link.packets
        places[name] = len(packets) - 2
    arguments = {"one pass": [], "two passes": ["-2"], "preference": ["-o", "novatel.imu_type:IMU_LN200"]}
    capture = dissect(packets, *arguments[request.param])
    frames = {name: capture[place].frames("novatel")[-1] for name, place in places.items()}
    return frames, LN200 if request.param == "preference" else None


@pytest.mark.parametrize("history", HISTORIES)
def test_type_comes_from_the_conversation_or_else_the_preference(after_history, history):
    frames, fallback = after_history
    check(frames[history], plain(HISTORIES[history][1] or fallback))


test_type_in_the_log_beats_the_preference = forms_test(
    [extended(FSAS, increments(FSAS)), plain(41, "RAWIMU")], "-o", "novatel.imu_type:EPSON_G320")


def test_error_and_encrypted_flags():
    def flags(value, error, encrypted):
        return extended(LN200, hex8("imu_flags", value), expect("imu_flags.error", error),
                        expect("imu_flags.encrypted", encrypted), increments(None if encrypted else LN200))

    cases = [(flags(0x01, True, False), ["novatel.imu_error"]), (flags(0x02, False, True), []),
             (flags(0x14, False, False), [])]
    frames = iter(dissect_each([form for log, _ in cases for form in (log.binary(), log.ascii())]))
    for log, experts in cases:
        check(next(frames), log, experts)
        check(next(frames), log, experts)


def run_of(first, names):
    return dict(enumerate(names.split(), first))


def numbered(*bits):
    return {bit: f"bit{bit}_failed" for bit in bits}


def litef(first, state):
    return run_of(first, " ".join(f"{part}_{state}" for part in
                                  "master imu accel_z accel_y accel_x gyro_z gyro_y gyro_x".split()))


def sensonor(first, sensor):
    return run_of(first, " ".join(f"{sensor}_{state}" for state in (
        "x_fault y_fault z_fault channel_error overload outside_conditions starting integrity_error".split())))


# Tables 32 to 40: IMU types -> the flag of each bit.
STATUS_FLAGS = {imu_type: flags for types, flags in [
    ((FSAS,), {
        **run_of(4, "gyro_warm_up_failed gyro_self_test_active_failed gyro_status_failed gyro_command_timeout_failed"),
        8: "power_up_test_failed", 10: "interrupt_failed", 12: "warm_up_failed", 15: "initiated_test_failed",
        **run_of(18, "accel_failed accel_timeout_failed"),
        **run_of(21, "gyro_initiated_test_failed gyro_self_test_failed gyro_timeout_failed analog_to_digital_failed"),
        **run_of(25, "test_mode_failed software_failed memory_failed"),
        **run_of(29, "operation_failed interface_failed interface_timeout_failed")}),
    ((LCI1,), {
        **run_of(0, "initiated_test_failed continuous_test_failed calibrated"),
        **run_of(4, "mode_ready mode_indication1 mode_indication2 mode_indication3"),
        **litef(8, "no_go"), **litef(16, "warning")}),
    ((1, 4, 11, 12), numbered(4, 5, 6, 7, 27, 28, 29, 30, 31)),
    ((LN200,), numbered(*range(15), 24, 25, 26, 27, 28, 30)),
    ((16, KVH_1750), {
        **run_of(0, "gyro_x_valid gyro_y_valid gyro_z_valid"),
        **run_of(4, "accel_x_valid accel_y_valid accel_z_valid")}),
    ((5, 20, 27, 28), numbered(4, 5, 6, 7, 24, 26, 27, 28, 29, 30)),
    ((ADIS16488,), {
        0: "alarm", **run_of(3, "spi_error over_range power_up_test_failed flash_failed processing_overrun"),
        **run_of(8, "gyro_x_self_test_failed gyro_y_self_test_failed gyro_z_self_test_failed"),
        **run_of(11, "accel_x_self_test_failed accel_y_self_test_failed accel_z_self_test_failed")}),
    ((STIM300, 56), {**sensonor(0, "gyro"), **sensonor(8, "accel")}),
    ((0, 26, UNLISTED), {}),
] for imu_type in types}


def flags_shown(frame):
    return {item.name.rpartition(".")[2]: item.value for item in frame.find("novatel.rawimusx.imu_status").walk()
            if isinstance(item.value, bool)}


@pytest.fixture(scope="module")
def status_frames():
    """Each bit alone, for each type. Neighbouring bits take different encodings."""
    cases = [(imu_type, bit) for imu_type in STATUS_FLAGS for bit in range(32)]
    logs = [extended(imu_type, hex32("imu_status", 1 << bit)) for imu_type, bit in cases]
    frames = dissect_each([getattr(log, log.forms[index % 3])() for index, log in enumerate(logs)], "-J", "novatel")
    return dict(zip(cases, frames, strict=True))


@pytest.mark.parametrize("imu_type", STATUS_FLAGS)
def test_each_bit_of_the_status_word(status_frames, imu_type):
    for bit in range(32):
        frame = status_frames[imu_type, bit]
        assert frame["novatel.rawimusx.imu_status"] == 1 << bit
        assert flags_shown(frame) == {name: place == bit for place, name in STATUS_FLAGS[imu_type].items()}, bit


def status(imu_type, word, name, value, shown=""):
    return extended(imu_type, hex32("imu_status", word), expect(f"imu_status.{name}", value, shown),
                    label=f"{imu_type}-{word:08x}")


test_numbers_in_the_status_word = forms_test([
    status(ADIS16488, 0x0000FFFF, "temperature", 25.0, "°C"),
    status(ADIS16488, 0x03E80000, "temperature", 25 + 1000 * 0.00565),
    status(ADIS16488, 0xD8F00000, "temperature", 25 - 10000 * 0.00565),
    status(STIM300, 0x2380FFFF, "temperature", 35.5, "°C"),
    status(STIM300, 0xF5C00000, "temperature", -10.25),
    status(LCI1, 0x0F, "mode", 0b0000, "Power"),
    status(LCI1, 0x10, "mode", 0b0001, "Standby"),
    status(LCI1, 0x60, "mode", 0b0110, "Initiated"),
    status(LCI1, 0x70, "mode", 0b0111, "ready"),
    status(LCI1, 0xD0, "mode", 0b1101, "Operational"),
])

test_status_word_by_the_preference = forms_test(
    [LOGS[name].but(hex32("imu_status", 0x76), expect("imu_status.gyro_x_valid", False),
                    expect("imu_status.gyro_y_valid", True), increments(16)) for name in ("RAWIMU", "RAWIMUS")],
    "-o", "novatel.imu_type:IMU_KVH_COTS")
