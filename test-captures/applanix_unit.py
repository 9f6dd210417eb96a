# A synthetic Applanix POS unit: its control, display and real-time data ports.
# SPDX-License-Identifier: GPL-2.0-or-later
import struct
from collections.abc import Iterator

from vehicle import DURATION, LEAP_SECONDS, UNDULATION, Sent, gps_week_and_milliseconds, jitter, sky, state

ACKNOWLEDGE, DATA_PORT_CONTROL, PROGRAM_CONTROL = 0, 52, 90
ACCEPTED, PARAMETER_ERROR = 1, 4
FULL_NAVIGATION, FINE_ALIGNMENT = 0, 1
CA_3D, NARROW_LANE_RTK = 2, 7
GPS_TIME, POS_DISTANCE = 1, 1
L2_PHASE_LOCK, TRIMBLE_BD982 = 11, 17
RATE = 25
SECONDS_SINCE_POWER_ON = 912

# PRN, azimuth and elevation, highest first.
SATELLITES = ((18, 62, 74), (23, 301, 63), (10, 248, 55), (15, 49, 47), (24, 118, 40), (27, 287, 33), (32, 201, 26),
              (13, 38, 21), (8, 322, 16), (5, 96, 12))


def frame(start: bytes, number: int, body: bytes) -> bytes:
    body += bytes(-len(body) % 4)
    head = start + struct.pack("<HH", number, len(body) + 4) + body
    total = sum(word for word, in struct.iter_unpack("<H", head + b"$#"))
    return head + struct.pack("<H", -total & 0xFFFF) + b"$#"


def group(number: int, time: int, faulty: bool, body: bytes) -> bytes:
    clock_error = 2000 if faulty and time >= 9000 else 0
    _, milliseconds = gps_week_and_milliseconds(time + clock_error)
    distance = 4200 + (state(0).speed + state(time).speed) / 2 * time / 1000
    tags = struct.pack("<dddBB", milliseconds / 1000, SECONDS_SINCE_POWER_ON + time / 1000, round(distance, 3),
                       GPS_TIME, POS_DISTANCE)
    return frame(b"$GRP", number, tags + body)


def navigation(time: int, faulty: bool) -> bytes:
    now = state(time)
    return group(1, time, faulty, struct.pack(
        "<3d3f4d8fB", now.latitude, now.longitude, now.altitude, *now.velocity, now.roll, now.pitch, now.heading, 0,
        now.heading, now.speed, *now.angular_rate, *now.acceleration,
        FULL_NAVIGATION if sky(time, faulty).rtk else FINE_ALIGNMENT))


def performance(time: int, faulty: bool) -> bytes:
    view = sky(time, faulty)
    position, velocity, attitude = view.position_sd, view.velocity_sd, view.attitude_sd
    return group(2, time, faulty, struct.pack(
        "<12f", position, position, 2 * position, velocity, velocity, velocity, attitude, attitude, 3 * attitude,
        1.1 * position, 0.9 * position, 45))


def gnss_status(time: int, faulty: bool) -> bytes:
    view = sky(time, faulty)
    week, _ = gps_week_and_milliseconds(time)
    channels = b"".join(
        struct.pack("<HH4f", prn, L2_PHASE_LOCK, azimuth, elevation, 38 + elevation // 6, 31 + elevation // 5)
        for prn, azimuth, elevation in SATELLITES[:view.satellites])
    solution = struct.pack("<BBH", NARROW_LANE_RTK if view.rtk else CA_3D, view.satellites, len(channels))
    dilution = struct.pack("<ff", 0.9, 1.3) if view.rtk else struct.pack("<ff", 3.4, 4.7)
    corrections = struct.pack("<fH", 1, 42) if view.rtk else b"\xff" * 6
    rest = struct.pack("<IdffHI", week, LEAP_SECONDS, 0.02, UNDULATION, TRIMBLE_BD982, 0)
    return group(3, time, faulty, solution + channels + dilution + corrections + rest)


def versions(time: int, faulty: bool) -> bytes:
    system = b"AV-510,VER6,S/N0000,HW1.0,SW10.00-Jan15/24,ICD14.00,OS6.5.0,IMU8,PGPS17,SGPS0,GIM0,RT-0"
    receiver = b"BD982 SN:0000000000, v.00540, synthetic"
    return group(99, time, faulty, struct.pack("<120s80s80sfIfff80s", system, receiver, b"", 1250, 500, 2.5, 11.2,
                                               0.25, b""))


def display_port(faulty: bool) -> Iterator[Sent]:
    for time in range(0, DURATION, 1000):
        groups = [navigation, performance, gnss_status] + ([versions] if time % 5000 == 0 else [])
        yield Sent(time + 8 + jitter(time), b"".join(make(time, faulty) for make in groups))


def data_port(faulty: bool) -> Iterator[Sent]:
    for time in range(1000 // RATE, DURATION, 1000 // RATE):
        yield Sent(time + 4 + jitter(time), navigation(time, faulty))


def request(time: int, transaction: int, number: int, body: bytes) -> Sent:
    return Sent(time, frame(b"$MSG", number, struct.pack("<H", transaction) + body), by_host=True)


def exchange(time: int, transaction: int, number: int, body: bytes, rejected: bytes = b"") -> Iterator[Sent]:
    code, changed = (PARAMETER_ERROR, False) if rejected else (ACCEPTED, number == DATA_PORT_CONTROL)
    yield request(time, transaction, number, body)
    yield Sent(time + 6, frame(b"$MSG", ACKNOWLEDGE,
                               struct.pack("<HHHB32s", transaction, number, code, changed, rejected)))


def group_1_over_tcp(rate: int) -> bytes:
    return struct.pack("<HHHB4x", 1, 1, rate, 0)


def control_port(faulty: bool) -> Iterator[Sent]:
    alive = struct.pack("<H", 0)
    yield from exchange(15, 1, DATA_PORT_CONTROL, group_1_over_tcp(RATE))
    yield from exchange(5015, 2, PROGRAM_CONTROL, alive)
    if faulty:
        yield from exchange(5500, 3, DATA_PORT_CONTROL, group_1_over_tcp(30), rejected=b"Data Port output rate")
        yield request(8500, 4, PROGRAM_CONTROL, alive)
