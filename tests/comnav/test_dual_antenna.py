# DRONE, and AGRIC with its own two headers.
# SPDX-License-Identifier: GPL-2.0-or-later
import calendar

import pytest

from comnav.frames import agric_ascii, agric_binary, coded, own
from novatel.frames import (
    PORT, Field, Message, check, check_values, crc32, dissect_each, expect, forms_test, i32, reserved, u8, u16, within)
from novatel.gnss import counts, doubles, floats
from support import BAD, GOOD, cut, dissect, tcp

UTC = [counts(year=20, month=4, day=8, hour=23, minute=59, second=42),
       expect("utc", calendar.timegm((2020, 4, 8, 23, 59, 42)))]

DRONE = own(
    "DRONE", 666, 137, UTC, coded("quality", 5, "RTK float"),
    counts(satellites_locked=44, satellites_tracked=48),
    within("satellites_locked", counts(beidou=20, gps=11, galileo=8, glonass=5)),
    within("satellites_tracked", counts(beidou=21, gps=12, galileo=9, glonass=6)),
    doubles(longitude=121.29169275851, latitude=31.35089750559, altitude=27.8769),
    floats(longitude_sd=0.31, latitude_sd=0.32, altitude_sd=1.43, velocity_north=1.25, velocity_east=-2.5,
           velocity_up=0.15, velocity_north_sd=0.016, velocity_east_sd=0.017, velocity_up_sd=0.018),
    coded("antenna_status", 1, "Connected"),
    within("secondary", coded("quality", 2, "Differential"), counts(satellites_locked=40, satellites_tracked=42),
           doubles(longitude=121.29162252337, latitude=31.3508829253, altitude=28.8125),
           coded("antenna_status", 2, "Short")),
    coded("heading_quality", 4, "RTK fixed"),
    floats(heading=248.746, gdop=1.04, pdop=0.88, hdop=0.45, tdop=0.55, differential_age=1.5, undulation=10.3),
    u16("station", 4096), forms=("binary", "ascii"))

AGRIC = Message(
    "AGRIC", 11276, 228, Field(b"GNSS", ("GNSS",)), expect("tag", "GNSS"), u8("length", 236), UTC,
    coded("quality", 4, "RTK fixed"), coded("heading_quality", 5, "RTK float"),
    within("satellites_used", counts(gps=14, beidou=21, glonass=6)),
    floats(baseline_north=-7782.5, baseline_east=-2000.25, baseline_up=8.438, baseline_north_sd=0.0046,
           baseline_east_sd=0.0056, baseline_up_sd=0.0041, heading=243.061, pitch=-0.29, roll=1.5, speed=2.75,
           velocity_north=-1.25, velocity_east=2.5, velocity_up=-0.012, velocity_north_sd=0.013, velocity_east_sd=0.015,
           velocity_up_sd=0.017),
    doubles(latitude=31.3499622762, longitude=121.29240322121, altitude=36.6529, x=-2831767.7449, y=4658831.1477,
            z=3299110.4542),
    floats(latitude_sd=0.019, longitude_sd=0.021, altitude_sd=0.028, x_sd=0.0043, y_sd=0.0053, z_sd=0.0039),
    within("base", doubles(latitude=31.42015535053, longitude=121.31342487993, altitude=23.1344)),
    within("secondary", doubles(latitude=31.34994264898, longitude=121.29236881723, altitude=42.6828)),
    i32("tow", 345600200, expect=345600.2), floats(differential_age=1.5, track=116.5, undulation=10.3),
    reserved(12, "2.75", "0.71", "0", "0", "0", "0"),
    # The header, as agric_binary() and agric_ascii() make it.
    expect("idle_time", 35), expect("time_reference", 0, "GPS"), expect("time_status", 160, "FINE"),
    expect("week", 2100), expect("seconds", 345600.25), expect("version", 1), expect("leap_seconds", 18),
    expect("output_delay", 27e-6), prefix="comnav.agric")
AGRIC_FORMS = {"binary": agric_binary(AGRIC.body), "ascii": agric_ascii(AGRIC.words)}

test_drone = forms_test([DRONE])


def test_drone_without_its_letter_and_with_a_last_comma():
    """That is how the manual's example has it."""
    text = DRONE.ascii()[1:-11].replace(b"DRONEA", b"DRONE") + b","
    frame, = dissect_each([b"#" + text + b"*%08x\r\n" % crc32(text)])
    check(frame, DRONE)


@pytest.fixture(scope="module")
def agric():
    frames = AGRIC_FORMS | {"no time": agric_ascii(AGRIC.words, "UNKNOW")}
    frames |= {f"damaged {form}": data.replace(b"GNSS", b"GNSZ") for form, data in AGRIC_FORMS.items()}
    return dict(zip(frames, dissect_each(frames.values())))


@pytest.mark.parametrize("form", AGRIC_FORMS)
def test_agric(agric, form):
    frame = agric[form]
    check_values(frame, AGRIC)
    assert frame["comnav.crc.status"] == GOOD
    assert not frame.uncovered() and "comnav.undecoded" not in frame
    assert not frame.experts


@pytest.mark.parametrize("form", AGRIC_FORMS)
def test_damaged_agric_still_shows_its_fields(agric, form):
    frame = agric[f"damaged {form}"]
    assert frame["comnav.crc.status"] == BAD
    assert frame["comnav.agric.heading"] == 243.061


def test_agric_takes_the_manuals_spelling_of_unknown(agric):
    assert "UNKNOWN" in agric["no time"].find("comnav.agric.time_status").label


@pytest.mark.parametrize("port", [PORT, 40123], ids=["default port", "other port"])
def test_agric_among_other_frames_cut_anywhere(port):
    stream = (AGRIC_FORMS["binary"] + DRONE.binary() + AGRIC_FORMS["ascii"] + DRONE.ascii()) * 2
    capture = dissect(tcp([AGRIC_FORMS["binary"], *cut(stream, 7)], port))
    assert capture.values("comnav.agric.heading") == [243.061] * 5
    assert capture.values("comnav.drone.heading") == [248.746] * 4
    assert capture.values("nav.latitude")[:2] == [31.3499622762] * 2
