# MSM1 to MSM7 of every constellation.
# SPDX-License-Identifier: GPL-2.0-or-later
import pytest

from rtcm3.frames import check, dissect_apart, frame
from rtcm3.msm import INVALID, SYSTEMS, msm

TRACKED = {1: [2, 22], 7: [22], 10: [2, 9]}
BITS = {1: (10, 15), 2: (10, 27), 3: (10, 42), 4: (18, 48), 5: (36, 63), 6: (18, 65), 7: (36, 80)}
MARKED = ("rough_range_whole", "rough_range_rate", "fine_pseudorange", "fine_phase_range", "cn0", "fine_range_rate")
# By level and code, in seconds. Codes above 704 are reserved.
LOCK_TIMES = {(4, 0): [0], (4, 1): [0.032], (4, 6): [1.024], (4, 15): [524.288], (7, 63): [0.063], (7, 64): [0.064],
              (7, 65): [0.066], (7, 96): [0.128], (7, 97): [0.132], (7, 352): [32.768], (7, 703): [66060.288],
              (7, 704): [67108.864], (7, 705): []}

MESSAGES = {
    **{f"{name} MSM{level}": msm(name, level, TRACKED, seed) for seed, name in enumerate(SYSTEMS) for level in BITS},
    **{f"{name} signals": msm(name, 1, {4: range(1, 33)}) for name in SYSTEMS},
    **{f"MSM{level} invalid {field}": msm("GPS", level, {3: [2]}, **{field: INVALID})
       for level in (5, 7) for field in MARKED},
    **{f"lock {level} {code}": msm("GPS", level, {3: [2]}, lock_time_code=code) for level, code in LOCK_TIMES},
    "MSM3 invalid": msm("GPS", 3, {3: [2]}, fine_pseudorange=INVALID, fine_phase_range=INVALID),
    "GLONASS unknowns": msm("GLONASS", 7, {3: [2]}, frequency_channel=INVALID, day_of_week=7),
    "64 cells": msm("BeiDou", 7, {satellite: [2, 8, 14, 32] for satellite in range(4, 65, 4)}),
    "64 satellites": msm("BeiDou", 4, {satellite: [2] for satellite in range(1, 65)}),
    "a satellite with no signal": msm("Galileo", 4, {2: [2], 5: [], 9: [2]}),
    "no satellites": msm("GPS", 4, {}),
    "by hand": msm("GPS", 5, {3: [2]}, rough_range_whole=70, rough_range_fraction=512, fine_pseudorange=8192,
                   fine_phase_range=-2**19, rough_range_rate=-600, fine_range_rate=2500, cn0=44),
}
WHOLE = MESSAGES["GPS MSM7"]
OVERSTATED = {
    "no cell mask": WHOLE.payload[:21] + b"\x00",
    "no satellite data": WHOLE.payload[:26],
    "a byte short": WHOLE.payload[:-1],
    "65 cells": msm("GPS", 1, {satellite: [2, 3, 4, 8, 9] for satellite in range(1, 14)}).payload,
    "every bit set": WHOLE.payload[:9] + b"\xff" * 1014,
}
TAILS = {
    "zeros": WHOLE.payload + bytes(5),
    "data": WHOLE.payload + b"tail",
    "ComNav's 1104": msm("SBAS", 4, TRACKED).payload + bytes(range(1, 140)),
}


@pytest.fixture(scope="module")
def packets():
    return dissect_apart({name: message.frame for name, message in MESSAGES.items()}
                         | {name: frame(payload) + MESSAGES["QZSS MSM4"].frame for name, payload in OVERSTATED.items()}
                         | {name: frame(payload) for name, payload in TAILS.items()})


@pytest.mark.parametrize("name", MESSAGES)
def test_values(packets, name):
    check(packets[name], MESSAGES[name])


@pytest.mark.parametrize("level", BITS)
def test_sizes(packets, level):
    satellite, cell = BITS[level]
    assert packets[f"GPS MSM{level}"]["rtcm3.length"] == (169 + 3 * 3 + 3 * satellite + 5 * cell + 7) // 8


@pytest.mark.parametrize("name", SYSTEMS)
def test_the_system_is_named(packets, name):
    assert name in packets[f"{name} MSM4"].find("rtcm3.msm.system").label


def test_ranges_are_in_metres(packets):
    signal = packets["by hand"].find("rtcm3.msm.signal")
    found = [signal[f"rtcm3.msm.{name}"] for name in ("pseudorange", "phase_range", "range_rate", "cn0")]
    assert found == pytest.approx([21135514.672, 21135075.523, -599.75, 44], abs=0.001)


def test_lock_times(packets):
    assert {(level, code): packets[f"lock {level} {code}"].values("rtcm3.msm.lock_time")
            for level, code in LOCK_TIMES} == LOCK_TIMES


def test_signals_lie_under_their_satellites(packets):
    assert {satellite["rtcm3.msm.prn"]: [signal["rtcm3.msm.signal_id"] for signal in satellite.find_all(
        "rtcm3.msm.signal")] for satellite in packets["GPS MSM7"].find_all("rtcm3.msm.satellite")} == TRACKED


@pytest.mark.parametrize("name", OVERSTATED)
def test_masks_that_promise_too_much(packets, name):
    short, following = packets[name].frames("rtcm3")
    assert short.expert_names == ["rtcm3.bad_count"]
    assert "rtcm3.msm.pseudorange" not in short
    assert short.uncovered() == []
    assert following.values("rtcm3.msm.prn") == [193, 199, 202]


@pytest.mark.parametrize("name, experts, satellites", [
    ("zeros", [], 3), ("data", ["rtcm3.long_body"], 3), ("ComNav's 1104", [], 0)])
def test_bytes_after_the_last_cell(packets, name, experts, satellites):
    item, = packets[name].frames("rtcm3")
    assert item.expert_names == experts
    assert len(item.values("rtcm3.msm.prn")) == satellites
    assert ("rtcm3.undecoded" in item) == (name != "zeros")
    assert item.uncovered() == []
