# A synthetic OxTS unit: NCOM structure A at 100 Hz.
# SPDX-License-Identifier: GPL-2.0-or-later
import math
import struct
from collections.abc import Iterable, Iterator

from vehicle import DURATION, GRAVITY, LEAP_SECONDS, START_GPS, UNDULATION, Sent, damaged, jitter, sky, state

LOCKED = 4
DOPPLER, SPS, RTK_INTEGER = 2, 3, 6
NOT_SUPPLIED = 0xFF

# Channels that change fast come round more often.
CHANNELS = (0, 1, 3, 4, 5, 16, 48, 20, 6, 12, 0, 1, 3, 4, 5, 16, 48, 20, 19, 30)


def words(values: Iterable[float], scale: float) -> bytes:
    return b"".join(round(value * scale).to_bytes(3, "little", signed=True) for value in values)


def status(channel: int, time: int, faulty: bool) -> bytes:
    view = sky(time, faulty)
    position, velocity = round(view.position_sd * 1000), round(view.velocity_sd * 1000)
    attitude = round(math.radians(view.attitude_sd) * 1e5)
    minute = (START_GPS + time // 1000) // 60
    mode = RTK_INTEGER if view.rtk else SPS
    age = time // 100 % 5
    mounting = struct.pack("<hhhBb", 52, -17, 9, 0, -LEAP_SECONDS * 2 | 1)
    return {
        0: struct.pack("<iBBBB", minute, view.satellites, mode, DOPPLER, RTK_INTEGER if view.rtk else 0),
        1: struct.pack("<8b", *(((time // 100 + axis * 3) % 7 - 3) * 2 | 1 for axis in range(8))),
        3: struct.pack("<HHHBB", position, position, 2 * position, age, NOT_SUPPLIED),
        4: struct.pack("<HHHBB", velocity, velocity, velocity, age, 1),
        5: struct.pack("<HHHBB", 3 * attitude, attitude, attitude, age, 0),
        6: struct.pack("<hhhBB", 31, -12, 44, age, view.satellites * 0x11),
        12: struct.pack("<hhhBB", -420, 15, -1180, age, 0),
        16: struct.pack("<hhhBb", 0, 0, 0, 0xFF, 0) if faulty else mounting,
        19: b"240115sy",
        20: struct.pack("<h4sxx", 40 + time % 1000 // 10, b"0042") if view.rtk else struct.pack("<h6x", -1),
        30: bytes([6, 5, 0]) + words([240115], 1) + struct.pack("<H", 4021),
        48: struct.pack("<hBBxBBB", round(UNDULATION / 0.005), 9 if view.rtk else 34, 16 if view.rtk else 58, 0, 0, 0),
    }[channel]


def with_checksum(start: bytes) -> bytes:
    return start + bytes([sum(start[1:]) & 0xFF])


def packet(time: int, faulty: bool) -> bytes:
    now = state(time)
    forward, right, down = now.acceleration
    heading = (now.heading + 180) % 360 - 180
    channel = CHANNELS[time // 10 % len(CHANNELS)]
    batch_a = (struct.pack("<H", (START_GPS * 1000 + time) % 60_000) + words((forward, right, down - GRAVITY), 1e4)
               + words(map(math.radians, now.angular_rate), 1e5))
    batch_b = (struct.pack("<ddf", math.radians(now.latitude), math.radians(now.longitude), now.altitude)
               + words(now.velocity, 1e4) + words(map(math.radians, (heading, now.pitch, now.roll)), 1e6))
    start = with_checksum(with_checksum(b"\xe7" + batch_a + bytes([LOCKED])) + batch_b)
    return with_checksum(start + bytes([channel]) + status(channel, time, faulty))


def output(faulty: bool) -> Iterator[Sent]:
    for time in range(0, DURATION, 10):
        payload, arrival = packet(time, faulty), time + 2 + jitter(time)
        if faulty and time == 4010:
            payload = damaged(payload, 26)
        yield Sent(arrival, payload, lost=faulty and 2000 <= time < 2050)
        if faulty and time == 3000:
            yield Sent(arrival + 0.2, payload)
