# What sentences give the vendor-neutral fields: position, velocity, attitude, fix and time.
# SPDX-License-Identifier: GPL-2.0-or-later
from calendar import timegm

import pytest

from nmea.frames import PORT, Sentence, apart, dissect_apart, sentence
from nmea.sentences import SENTENCES
from support import info, rows, udp

KNOT = 1852 / 3600
ELLIPSOID, SEA_LEVEL = 1, 2
NONE, DEAD_RECKONING, SINGLE, DIFFERENTIAL, PPP, RTK_FLOAT, RTK_FIXED, MANUAL = range(1, 9)
MEASURED = ("latitude", "longitude", "height", "height_reference", "velocity_north", "velocity_east", "velocity_down",
            "roll", "pitch", "heading")
NOON = timegm((2025, 3, 7, 12, 0, 0))


def position(*values):
    return dict(zip(MEASURED, values))


def velocity(*values):
    return dict(zip(MEASURED[4:], values))


# The tracks are those of a 3-4-5 triangle.
SOLUTIONS = {
    "GGA": position(52.12345, -3.765, 81.625, SEA_LEVEL),
    "GLL": position(-33.859, 151.2125),
    "HDT": dict(heading=274.068),
    "RMC": position(-33.859, -3.765) | velocity(-0.8 * 19.438 * KNOT, -0.6 * 19.438 * KNOT),
    "VTG": velocity(4, 3),
    "HPR": dict(roll=2.87, pitch=-6.52, heading=203.41),
    "TRA": dict(pitch=-6.52, heading=203.41),
    "YBM": position(-23.456789012, 134.567890123, 412.875, ELLIPSOID) | velocity(-3, 4, 0.25, 7.391, -3.516, 118.204),
    "NAV": position(47.12345678901, -122.98765432109, 96.4321, SEA_LEVEL) | velocity(
        8, -6, -0.375, -0.918, 1.734, 321.512),
    "KSXT": position(-33.45678901, -70.65432109, 571.2468, SEA_LEVEL) | velocity(-4, 3, -0.25, -1.59, 4.38, 141.27),
    "LVM": velocity(-0.034, 0.012, -0.056),
    "GGK": position(52.12345, -3.765, -21.507, ELLIPSOID),
    "AVR with tilt": dict(pitch=-2.4375, heading=231.0625),
    "PASHR": dict(roll=-1.43, pitch=2.58, heading=87.62),
    "BPQ": {},
    "PJK": {},
    "NTR": {},
}
# Each sentence has a scale of its own.
FIXES = {
    ("GGA", "quality"): {0: NONE, 1: SINGLE, 2: DIFFERENTIAL, 4: RTK_FIXED, 5: RTK_FLOAT, 6: DEAD_RECKONING, 7: MANUAL,
                         15: PPP, 16: PPP},
    ("RMC", "mode"): dict(A=SINGLE, D=DIFFERENTIAL, E=DEAD_RECKONING, F=RTK_FLOAT, M=MANUAL, N=NONE, R=RTK_FIXED),
    ("RMC", "status"): dict(V=NONE),
    ("GLL", "status"): dict(V=NONE),
    ("VTG", "mode"): dict(N=NONE, D=DIFFERENTIAL),
    ("YBM", "quality"): {0: NONE, 1: SINGLE, 4: RTK_FIXED, 5: RTK_FLOAT},
    ("NAV", "quality"): {0: NONE, 1: SINGLE, 2: DIFFERENTIAL, 3: RTK_FLOAT, 4: RTK_FIXED},
    ("KSXT", "quality"): {0: NONE, 1: SINGLE, 2: RTK_FLOAT, 3: RTK_FIXED},
    ("GGK", "quality"): {0: NONE, 1: SINGLE, 2: RTK_FLOAT, 3: RTK_FIXED, 4: DIFFERENTIAL, 5: DIFFERENTIAL,
                         6: RTK_FLOAT, 7: RTK_FIXED},
}
FIX_CASES = {(*key, str(text)): fix for key, scale in FIXES.items() for text, fix in scale.items()}
NO_HEADING = [("YBM", "heading_quality", "0"), ("KSXT", "heading_quality", "0"), ("NAV", "heading_status", "NN"),
              ("HPR", "quality", "0"), ("AVR with tilt", "quality", "0")]


def changed(name, field, text):
    case = SENTENCES[name]
    return Sentence(case.address, [column._replace(text=text) if field in column.values else column
                                   for column in case.columns])


def measured(packet):
    return {name: packet[f"nav.{name}"] for name in MEASURED if f"nav.{name}" in packet}


@pytest.fixture(scope="module")
def packets():
    cases = {name: SENTENCES[name] for name in SOLUTIONS} | {key: changed(*key) for key in [*FIX_CASES, *NO_HEADING]}
    return dict(zip(cases, dissect_apart(sentence(case.text) for case in cases.values()), strict=True))


@pytest.mark.parametrize("name", SOLUTIONS)
def test_solution(packets, name):
    assert measured(packets[name]) == pytest.approx(SOLUTIONS[name], abs=1e-4)


@pytest.mark.parametrize("key", FIX_CASES, ids=" ".join)
def test_fix(packets, key):
    assert packets[key]["nav.fix"] == FIX_CASES[key]
    assert bool(measured(packets[key])) == (FIX_CASES[key] != NONE)


@pytest.mark.parametrize("key", NO_HEADING, ids=" ".join)
def test_a_heading_without_a_solution_is_not_published(packets, key):
    assert "nav.heading" not in packets[key]
    assert ("nav.latitude" in packets[key]) == ("latitude" in SOLUTIONS[key[0]])


@pytest.mark.parametrize("name", ["RMC", "NAV", "KSXT", "LVM", "GGK", "PJK"])
def test_a_date_gives_the_time(packets, name):
    assert packets[name]["nav.time"] == timegm((2025, 3, 7, 14, 25, 36)) + 0.75


def gga(time):
    return sentence(changed("GGA", "time_of_day", time).text)


def test_the_date_is_carried_over_midnight():
    stream = [gga("235958"), sentence("GPZDA,235958.50,07,03,2025,,"), gga("235959"), gga("000000"), gga("000001")]
    found = rows(udp(stream, PORT), ["nav.time", "nav.time_jump"])
    midnight = NOON + 12 * 3600
    assert [row["nav.time"] for row in found] == [[], [midnight - 1.5], [midnight - 1], [midnight], [midnight + 1]]
    assert not any(row["nav.time_jump"] for row in found)


def test_lost_sentences_are_counted():
    found = rows(udp([gga(f"1200{second:02}") for second in [*range(10), 13, 14]], PORT), ["nav.gap"])
    assert [row["nav.gap"] for row in found] == [[]] * 10 + [[3], []]


def test_the_info_column_reads_like_a_log():
    lines = {
        SENTENCES["GGA"].text.replace("5207.407", "5207.404"): "GNGGA 52.1234, -3.765, RTK fixed",
        SENTENCES["RMC"].text: "GNRMC -33.859, -3.765",
        "GPRMC,,V,,,,,,,,,,N": "GPRMC not valid",
        SENTENCES["VTG"].text: "GNVTG track 36.87 speed 18.00 km/h",
        SENTENCES["GSV"].text: "GBGSV 2 of 3, 11 in view",
    }
    assert info(apart(map(sentence, lines))) == list(lines.values())
