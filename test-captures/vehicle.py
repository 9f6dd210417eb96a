# The drive that all three synthetic units measure: its clock, its path and its view of the sky.
# SPDX-License-Identifier: GPL-2.0-or-later
import functools
import math
from dataclasses import dataclass
from datetime import datetime, timezone

# Times are milliseconds into the drive, which starts five seconds before a GPS minute does.
DURATION = 10_000
START_UTC = int(datetime(2024, 6, 12, 14, 29, 37, tzinfo=timezone.utc).timestamp())
LEAP_SECONDS = 18
START_GPS = START_UTC - int(datetime(1980, 1, 6, tzinfo=timezone.utc).timestamp()) + LEAP_SECONDS

EARTH_RADIUS = 6_378_137
GRAVITY = 9.805
UNDULATION = -36.1
STEP = 10


@dataclass(frozen=True)
class Sent:
    """A payload, and when it is captured."""

    time: float
    payload: bytes
    by_host: bool = False
    lost: bool = False


@dataclass(frozen=True)
class State:
    """Degrees, metres, seconds. Altitude is above the geoid; axes are north, east, down or forward, right, down."""

    latitude: float
    longitude: float
    altitude: float
    speed: float
    velocity: tuple[float, float, float]
    roll: float
    pitch: float
    heading: float
    angular_rate: tuple[float, float, float]
    acceleration: tuple[float, float, float]


@dataclass(frozen=True)
class Sky:
    rtk: bool
    satellites: int
    position_sd: float
    velocity_sd: float
    attitude_sd: float


def gps_week_and_milliseconds(time: int) -> tuple[int, int]:
    return divmod(START_GPS * 1000 + time, 604_800_000)


def jitter(time: int) -> float:
    """Up to 0.6 ms of network delay that looks random and is the same on every run."""
    return time // STEP * 7919 % 61 / 100


def damaged(frame: bytes, offset: int) -> bytes:
    return frame[:offset] + bytes([frame[offset] ^ 0x04]) + frame[offset + 1:]


def sky(time: int, faulty: bool) -> Sky:
    if faulty and 6000 <= time < 8000:
        return Sky(rtk=False, satellites=5, position_sd=1.4, velocity_sd=0.12, attitude_sd=0.06)
    return Sky(rtk=True, satellites=10, position_sd=0.014, velocity_sd=0.011, attitude_sd=0.02)


@functools.cache
def _path() -> list[State]:
    """Speeding up from 8 m/s through a right-hand bend that crosses north, on a slight climb."""
    latitude, longitude, altitude, heading, speed = 43.4675, -80.5439, 331.2, 340.0, 8.0
    step, pitch, forward = STEP / 1000, 1.2, 0.5
    states = []
    for time in range(0, DURATION, STEP):
        phase = math.pi * time / DURATION
        yaw_rate, roll = 12 * math.sin(phase) ** 2, -1.5 * math.sin(phase) ** 2
        roll_rate = -1.5 * math.sin(2 * phase) * math.pi * 1000 / DURATION
        north, east = speed * math.cos(math.radians(heading)), speed * math.sin(math.radians(heading))
        down = -speed * math.tan(math.radians(pitch))
        # Rounded, so that the last bit of a maths library's result does not reach the capture.
        states.append(State(
            round(latitude, 9), round(longitude, 9), round(altitude, 3), round(speed, 4),
            (round(north, 4), round(east, 4), round(down, 4)), round(roll, 4), pitch, round(heading, 4),
            (round(roll_rate, 4), 0.0, round(yaw_rate, 4)), (forward, round(speed * math.radians(yaw_rate), 4), 0.0)))
        latitude += math.degrees(north * step / EARTH_RADIUS)
        longitude += math.degrees(east * step / EARTH_RADIUS / math.cos(math.radians(latitude)))
        altitude -= down * step
        heading = (heading + yaw_rate * step) % 360
        speed += forward * step
    return states


def state(time: int) -> State:
    """Past its end the drive starts again."""
    return _path()[time % DURATION // STEP]
