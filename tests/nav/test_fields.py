# The vendor-neutral fields: one solution, time and fix from each vendor's own terms.
# SPDX-License-Identifier: GPL-2.0-or-later
import math
import struct

import pytest

from nav.frames import (NARROW_FLOAT, SINGLE, UNKNOWN, WEEK, applanix_navigation, bestpos, bestvel, bestxyz, damaged,
                        gga, inspva, ncom, nmea, rmc, sent, utc, version)
from support import dissect, fields

ELLIPSOID, SEA_LEVEL = 1, 2
INSUFFICIENT_OBS = 1
SEMI_MAJOR_AXIS, SEMI_MINOR_AXIS = 6378137, 6356752.314245


def earth_centred(latitude, longitude, height):
    latitude, longitude = math.radians(latitude), math.radians(longitude)
    squashed = (SEMI_MINOR_AXIS / SEMI_MAJOR_AXIS) ** 2
    radius = SEMI_MAJOR_AXIS / math.sqrt(1 - (1 - squashed) * math.sin(latitude) ** 2)
    across = (radius + height) * math.cos(latitude)
    return across * math.cos(longitude), across * math.sin(longitude), (radius * squashed + height) * math.sin(latitude)


# What each message must give. None: the field must be absent.
CASES = {
    "NCOM": (ncom(1000.25), dict(
        latitude=51.5, longitude=-1.25, height=100.5, velocity_north=3, velocity_east=4, velocity_down=-1, speed=5,
        heading=270, pitch=2, roll=-3, fix=7, week=WEEK, tow=1000.25, time=utc(1000.25), latency=0.25)),
    "NCOM with its own leap seconds": (ncom(1000) + ncom(1000.01, 16, struct.pack("<7xb", -20 * 2 | 1)), dict(
        time=utc(1000.01) - 2, tow=1000.01)),
    "Applanix": (applanix_navigation(1000.5), dict(
        latitude=44.25, longitude=-76.5, height=80.5, velocity_down=-1, speed=5, roll=1.5, pitch=-2.5, heading=17,
        tow=1000.5, week=None, time=None, latency=None)),
    "INSPVA": (inspva(1000), dict(
        height=1044.25, height_reference=ELLIPSOID, velocity_north=3, velocity_east=4, velocity_down=-0.5, speed=5,
        roll=1.5, pitch=-2.5, heading=270, status="INS_SOLUTION_GOOD")),
    "BESTPOS": (bestpos(1000, SINGLE), dict(
        latitude=51.5, longitude=-114.25, height=1060.5, height_reference=SEA_LEVEL, fix=3, speed=None, heading=None)),
    "float": (bestpos(1000, NARROW_FLOAT), dict(fix=6)),
    "no solution": (bestpos(1000, 0, status=INSUFFICIENT_OBS), dict(fix=1, latitude=None, height=None, tow=1000)),
    "no such latitude": (bestpos(1000, latitude=91), dict(latitude=None, longitude=None)),
    "not a number": (bestpos(1000, longitude=math.nan), dict(latitude=None, longitude=None)),
    "time unknown": (bestpos(12, week=0, time_status=UNKNOWN), dict(time=None, week=None, latency=None)),
    "leap seconds of 2009": (bestpos(1000, week=1554), dict(time=utc(1000, 1554) + 3)),
    "speed and track": (bestvel(1000, 2, 120, 0.5), dict(
        speed=2, velocity_north=-1, velocity_east=math.sqrt(3), velocity_down=-0.5, heading=None, latitude=None)),
    "Earth-centred": (bestxyz(1000, earth_centred(30, 90, 250), (-4, 0, 2)), dict(
        latitude=30, longitude=90, height=250, height_reference=ELLIPSOID, velocity_north=math.sqrt(3), velocity_east=4,
        velocity_down=-1)),
    "the pole": (bestxyz(1000, (0, 0, -SEMI_MINOR_AXIS - 2800), (0, 0, 0)), dict(latitude=-90, height=2800)),
    "the Earth's centre": (bestxyz(1000, (0, 0, 0), (0, 0, 0)), dict(latitude=None, speed=None)),
    "GGA": (gga("120000.00", 5), dict(latitude=51.5, longitude=-114.25, height_reference=SEA_LEVEL, fix=6, time=None)),
    "RMC": (rmc("120000.50", "120624"), dict(
        speed=10 * 1852 / 3600, velocity_east=10 * 1852 / 3600, time=1718193600.5, week=2318, tow=302418.5)),
    "a heading of 360": (nmea("GPHDT,360.0,T"), dict(heading=0)),
    "VERSION": (version(1000, b"FFNRNNCBN", b"DMGW0001", b"OM7MR0800"), dict(
        model="FFNRNNCBN", serial_number="DMGW0001", firmware="OM7MR0800")),
    "damaged": (bestpos(999) + damaged(bestpos(1000)), dict(latitude=None, time=None, fix=None, interval=None)),
}


@pytest.fixture(scope="module")
def frames():
    packets = [packet for number, (payload, _) in enumerate(CASES.values(), 10)
               for packet in sent([payload], [utc(1000.5)], device=f"192.0.2.{number}")]
    return {name: packet.frames("ncom", "applanix", "novatel", "nmea")[-1]
            for name, packet in zip(CASES, dissect(packets), strict=True)}


@pytest.mark.parametrize("name", CASES)
def test_values(frames, name):
    for field, value in CASES[name][1].items():
        expected = [] if value is None else [value]
        assert frames[name].values(f"nav.{field}") == pytest.approx(expected, rel=0, abs=1e-4), field


def test_the_fields_are_generated_under_their_frame(frames):
    item = frames["BESTPOS"].find("nav")
    assert item in frames["BESTPOS"].children
    assert {"Latitude: 51.5 deg", "Fix: Single (3)", "Height reference: Mean sea level (2)"} <= set(item.labels)


def test_a_filter_sees_what_the_tree_shows():
    packets = sent([bestpos(1000, SINGLE), bestpos(1001), bestpos(1002, latitude=12)])
    wanted = 'nav.fix == "RTK fixed" && nav.latitude > 50 && nav.interval == 1'
    assert fields(packets, ["frame.number"], "-Y", wanted) == {"frame.number": [2]}


def test_nav_can_be_disabled():
    found = fields(sent([bestpos(1000)]), ["nav.latitude", "novatel.bestpos.latitude"], "--disable-protocol", "nav")
    assert found == {"nav.latitude": [], "novatel.bestpos.latitude": [51.5]}
