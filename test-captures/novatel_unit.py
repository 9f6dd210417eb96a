# A synthetic NovAtel SPAN receiver on ICOM1: commands and their responses, binary logs and GGA.
# SPDX-License-Identifier: GPL-2.0-or-later
import functools
import math
import operator
import struct
import zlib
from collections.abc import Iterator
from datetime import datetime, timezone

from vehicle import DURATION, START_UTC, UNDULATION, Sent, damaged, gps_week_and_milliseconds, jitter, sky, state

BESTPOS, INSPVAS, CORRIMUDATA, INSPVAX = 42, 508, 812, 1465
ICOM1, FINESTEERING, WGS84 = 0xA0, 180, 61
SOL_COMPUTED, INS_SOLUTION_GOOD, INS_HIGH_VARIANCE = 0, 3, 2
INS_PSRSP, INS_RTKFIXED = 53, 56
POSITION_UPDATE, INS_CONVERGED = 0x01, 0x40
IMU_RATE, PERIOD = 100, 50
PROMPT = b"[ICOM1]"
COMMANDS = ("LOG INSPVASB ONTIME 0.05", "LOG CORRIMUDATAB ONTIME 0.05", "LOG BESTPOSB ONTIME 1",
            "LOG INSPVAXB ONTIME 1", "LOG GPGGA ONTIME 1")


def with_crc(frame: bytes) -> bytes:
    # NovAtel's CRC is zlib's without the inversions before and after.
    return frame + struct.pack("<I", zlib.crc32(frame, 0xFFFFFFFF) ^ 0xFFFFFFFF)


def long_log(number: int, time: int, body: bytes) -> bytes:
    return with_crc(b"\xaa\x44\x12" + struct.pack(
        "<BHBBHHBBHIIHH", 28, number, 0, ICOM1, len(body), 0, 143, FINESTEERING, *gps_week_and_milliseconds(time),
        0, 0, 14392) + body)


def short_log(number: int, time: int, body: bytes) -> bytes:
    return with_crc(b"\xaa\x44\x13" + struct.pack("<BHHI", len(body), number, *gps_week_and_milliseconds(time)) + body)


def week_and_seconds(time: int) -> bytes:
    week, milliseconds = gps_week_and_milliseconds(time)
    return struct.pack("<Id", week, milliseconds / 1000)


def motion(time: int) -> bytes:
    now = state(time)
    north, east, down = now.velocity
    return struct.pack("<6d", north, east, -down, now.roll, now.pitch, now.heading)


def inspvas(time: int, faulty: bool) -> bytes:
    now = state(time)
    position = struct.pack("<3d", now.latitude, now.longitude, round(now.altitude + UNDULATION, 3))
    status = struct.pack("<I", INS_SOLUTION_GOOD if sky(time, faulty).rtk else INS_HIGH_VARIANCE)
    return short_log(INSPVAS, time, week_and_seconds(time) + position + motion(time) + status)


def corrimudata(time: int) -> bytes:
    """Increments over one IMU sample, on axes that point right, forward and up."""
    roll, pitch, yaw = map(math.radians, state(time).angular_rate)
    forward, right, down = state(time).acceleration
    increments = (round(rate / IMU_RATE, 9) + 0.0 for rate in (pitch, roll, -yaw, right, forward, -down))
    return long_log(CORRIMUDATA, time, week_and_seconds(time) + struct.pack("<6d", *increments))


def inspvax(time: int, faulty: bool) -> bytes:
    now, view = state(time), sky(time, faulty)
    statuses = (INS_SOLUTION_GOOD, INS_RTKFIXED) if view.rtk else (INS_HIGH_VARIANCE, INS_PSRSP)
    position, velocity, attitude = view.position_sd, view.velocity_sd, view.attitude_sd
    return long_log(INSPVAX, time, (
        struct.pack("<II3df", *statuses, now.latitude, now.longitude, now.altitude, UNDULATION) + motion(time)
        + struct.pack("<9fIH", position, position, 2 * position, velocity, velocity, velocity, attitude, attitude,
                      3 * attitude, POSITION_UPDATE | INS_CONVERGED, 0)))


def bestpos(time: int, faulty: bool) -> bytes:
    now, view = state(time), sky(time, faulty)
    position_type, station, age, in_rtk = (INS_RTKFIXED, b"42", 1, view.satellites) if view.rtk else (
        INS_PSRSP, b"", 0, 0)
    return long_log(BESTPOS, time, struct.pack(
        "<II3dfI3f4sff4BxBxB", SOL_COMPUTED, position_type, now.latitude, now.longitude, now.altitude, UNDULATION,
        WGS84, view.position_sd, view.position_sd, 2 * view.position_sd, station, age, 0, view.satellites,
        view.satellites, in_rtk, in_rtk, view.rtk, 0x03))


def degrees_and_minutes(angle: float, digits: int) -> str:
    degrees, minutes = divmod(abs(angle) * 60, 60)
    return f"{degrees:0{digits}.0f}{minutes:07.4f}"


def gga(time: int, faulty: bool) -> bytes:
    now, view = state(time), sky(time, faulty)
    clock = datetime.fromtimestamp(START_UTC + time // 1000, timezone.utc)
    quality, hdop, corrections = (4, 0.9, "01,0042") if view.rtk else (1, 3.4, ",")
    text = (f"GPGGA,{clock:%H%M%S}.00,{degrees_and_minutes(now.latitude, 2)},N,"
            f"{degrees_and_minutes(now.longitude, 3)},W,{quality},{view.satellites:02},{hdop},"
            f"{now.altitude:.2f},M,{UNDULATION:.2f},M,{corrections}").encode()
    return b"$%s*%02X\r\n" % (text, functools.reduce(operator.xor, text))


def exchange(time: int, command: str, response: str) -> Iterator[Sent]:
    yield Sent(time, command.encode() + b"\r\n", by_host=True)
    yield Sent(time + 3, f"\r\n<{response}\r\n".encode() + PROMPT)


def logs(time: int, faulty: bool) -> bytes:
    stream = inspvas(time, faulty) + corrimudata(time)
    if time % 1000 == 0:
        position = bestpos(time, faulty)
        stream += damaged(position, 40) if faulty and time == 5000 else position
        stream += inspvax(time, faulty) + gga(time, faulty)
    return stream


def session(faulty: bool) -> Iterator[Sent]:
    yield Sent(4, PROMPT)
    for index, command in enumerate(COMMANDS):
        yield from exchange(10 + 6 * index, command, "OK")
    if faulty:
        yield from exchange(42, "LOG INSCOVX ONTIME 1", "ERROR:Invalid Message ID")
    for time in range(PERIOD, DURATION, PERIOD):
        stream, arrival = logs(time, faulty), time + 5 + jitter(time)
        # Like a real receiver, it often starts a new segment in the middle of a frame.
        cut = 1 + time // PERIOD * 37 % (len(stream) - 1)
        for index, segment in enumerate((stream[:cut], stream[cut:]) if time % 100 == 0 else (stream,)):
            yield Sent(arrival + 0.4 * index, segment, lost=faulty and time == 3550)
