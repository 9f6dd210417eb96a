# Messages 1001 to 1004 and 1009 to 1012: GPS and GLONASS observations.
# SPDX-License-Identifier: GPL-2.0-or-later
import pytest

from rtcm3.frames import check, dissect_apart
from rtcm3.messages import observations

# The bits of the header and of each satellite.
SIZES = {1001: (64, 58), 1002: (64, 74), 1003: (64, 101), 1004: (64, 125),
         1009: (61, 64), 1010: (61, 79), 1011: (61, 107), 1012: (61, 130)}
INVALID = dict(phase_range_difference=-0x80000, pseudorange_difference=-0x2000, cn0=0)
# Both sides of each change of step, in seconds.
LOCK_TIMES = {0: 0, 23: 23, 24: 24, 47: 70, 48: 72, 71: 164, 72: 168, 95: 352, 96: 360, 119: 728, 120: 744, 126: 936,
              127: 937}

MESSAGES = {
    **{f"{number} seed {seed}": observations(number, [3, 17, 24], seed) for number in SIZES for seed in range(2)},
    **{f"{number} invalid {band}": observations(number, [9], **{band: INVALID})
       for number in (1004, 1012) for band in ("l1", "l2")},
    **{f"lock {code}": observations(1001, [5], l1=dict(lock_time_code=code)) for code in LOCK_TIMES},
    "SBAS": observations(1002, [32, 40, 58]),
    "no satellites": observations(1004, []),
    "most satellites": observations(1012, range(1, 32)),
}


@pytest.fixture(scope="module")
def packets():
    return dissect_apart({name: message.frame for name, message in MESSAGES.items()} | {
        "overstated": observations(1004, [3, 17], count=9).frame + MESSAGES["SBAS"].frame})


@pytest.mark.parametrize("name", MESSAGES)
def test_values(packets, name):
    check(packets[name], MESSAGES[name])


@pytest.mark.parametrize("number", SIZES)
def test_sizes(packets, number):
    header, satellite = SIZES[number]
    assert packets[f"{number} seed 0"]["rtcm3.length"] == (header + 3 * satellite + 7) // 8


def test_lock_times(packets):
    assert {code: packets[f"lock {code}"]["rtcm3.observation.l1.lock_time"] for code in LOCK_TIMES} == LOCK_TIMES


def test_each_satellite_has_a_subtree(packets):
    satellites = packets["SBAS"].find_all("rtcm3.observation.satellite")
    assert [satellite["rtcm3.observation.prn"] for satellite in satellites] == [32, 120, 138]
    assert "120" in satellites[1].label


def test_a_count_that_promises_too_much(packets):
    short, following = packets["overstated"].frames("rtcm3")
    assert short.expert_names == ["rtcm3.bad_count"]
    assert short.uncovered() == []
    assert following.values("rtcm3.observation.prn") == [32, 120, 138]
