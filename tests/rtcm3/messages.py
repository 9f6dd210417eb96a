# The station and observation messages of RTCM 3, as public decoders such as RTKLIB and pyrtcm lay them out.
# SPDX-License-Identifier: GPL-2.0-or-later
import math

import pytest

from rtcm3.frames import LIGHT_MILLISECOND, Field, Message, reserved, total

STATION = Field("station", "u12")
TOW = Field("tow", "u30", 0.001)
TIME_OF_DAY = Field("time_of_day", "u27", 0.001)
SMOOTHING = [Field("divergence_free", "u1"), Field("smoothing_interval", "u3")]
POSITION = [
    Field("itrf_year", "u6"), Field("gps", "u1"), Field("glonass", "u1"), Field("galileo", "u1"),
    Field("computed", "u1"), Field("x", "s38", 0.0001), Field("single_oscillator", "u1"), reserved(1),
    Field("y", "s38", 0.0001), Field("quarter_cycle", "u2"), Field("z", "s38", 0.0001)]


def ecef(latitude, longitude, height):
    flattening = 1 / 298.257223563
    eccentricity_squared = flattening * (2 - flattening)
    phi, lam = math.radians(latitude), math.radians(longitude)
    radius = 6378137 / math.sqrt(1 - eccentricity_squared * math.sin(phi)**2)
    return ((radius + height) * math.cos(phi) * math.cos(lam), (radius + height) * math.cos(phi) * math.sin(lam),
            (radius * (1 - eccentricity_squared) + height) * math.sin(phi))


def station_position(number=1005, place=(48.5, 11.25, 530), seed=0, station=None):
    message = Message(number, seed)
    message.add(STATION, station)
    message.add_all("station.", POSITION, {axis: round(metres * 10000) for axis, metres in zip("xyz", ecef(*place))})
    # The coordinates are rounded to 0.1 mm.
    for name, value, tolerance in zip(("latitude", "longitude", "height"), place, (1e-8, 1e-8, 2e-4)):
        message.expect(f"station.{name}", pytest.approx(value, abs=tolerance))
    if number == 1006:
        message.add(Field("station.antenna_height", "u16", 0.0001))
    return message


def equipment(number, texts):
    message = Message(number)
    message.add(STATION)
    for name, text in zip(("antenna.descriptor", "antenna.serial_number", "receiver.model", "receiver.firmware",
                           "receiver.serial_number"), texts):
        message.add(Field(f"{name}_length", "u8"), len(text))
        message.bits += "".join(f"{byte:08b}" for byte in text.encode())
        if text:
            message.expect(name, text)
        if name == "antenna.descriptor":
            message.add(Field("antenna.setup", "u8"))
    return message


def lock_time(code):
    """DF013 in seconds: the step doubles after every 24 codes, and the last code is for 937 s and more."""
    return 937 if code == 127 else sum(2**(earlier // 24) for earlier in range(code))


PHASE = Field("phase_range_difference", "s20", 0.0005, invalid=-0x80000)
LOCK = Field("lock_time_code", "u7")
CN0 = Field("cn0", "u8", 0.25, invalid=0)
GPS_L1 = [Field("code", "u1"), Field("pseudorange_modulo", "u24", 0.02), PHASE, LOCK]
GLONASS_L1 = [Field("code", "u1"), Field("frequency_channel", "u5", offset=-7),
              Field("pseudorange_modulo", "u25", 0.02), PHASE, LOCK]
L2 = [Field("code", "u2"), Field("pseudorange_difference", "s14", 0.02, invalid=-0x2000), PHASE, LOCK]


def add_satellite(message, number, identifier, l1_raws, l2_raws):
    glonass = number > 1004
    has_l2, extended = divmod(number - (1009 if glonass else 1001), 2)
    message.add(Field("observation.prn", "u6", offset=80 if identifier >= 40 and not glonass else 0), identifier)

    rows = (GLONASS_L1 if glonass else GPS_L1) + [Field("ambiguity", "u7" if glonass else "u8"), CN0] * extended
    bands = {"l1": message.add_all("observation.l1.", rows, l1_raws)}
    if has_l2:
        bands["l2"] = message.add_all("observation.l2.", L2 + [CN0] * extended, l2_raws)
    for band, values in bands.items():
        message.expect(f"observation.{band}.lock_time", lock_time(values["lock_time_code"]))
        if extended:
            l1_range = bands["l1"]["pseudorange_modulo"] + bands["l1"]["ambiguity"] * LIGHT_MILLISECOND * (1 + glonass)
            message.expect(f"observation.{band}.pseudorange", total(l1_range, values.get("pseudorange_difference", 0)))
            message.expect(f"observation.{band}.phase_range", total(l1_range, values["phase_range_difference"]))


def observations(number, identifiers, seed=0, l1=None, l2=None, count=None):
    """`l1` and `l2` fix raw values by name, and `count` overstates the satellites."""
    message = Message(number, seed)
    message.add(STATION)
    message.add(*((TIME_OF_DAY, 76_543_210 + seed) if number > 1004 else (TOW, 567_890_123 + seed)), "observation.")
    message.add_all("observation.", [Field("more_messages", "u1"), Field("satellite_count", "u5"), *SMOOTHING],
                    {"satellite_count": count or len(identifiers)})
    for identifier in identifiers:
        add_satellite(message, number, identifier, l1, l2)
    return message
