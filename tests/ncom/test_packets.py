# Batches A and B, what each navigation status allows, structure B, checksums and expert items.
# SPDX-License-Identifier: GPL-2.0-or-later
from math import degrees, nan

import pytest

from ncom.frames import INVALID_WORD, PORT, damaged, minute_packet, packet, structure_b
from support import BAD, GOOD, dissect, info, udp
from support.names import check_name, numbered

RAW = dict(inertial=(12345, -23456, -98100, 8388607, -8388607, -3), position=(0.9, -2.5, 123.45),
           velocity=(300001, -400002, 3), attitude=(-3141592, 1570796, -654321))
TIME = {"time_ms": 59999}
INERTIAL = {"accel_x": 1.2345, "accel_y": -2.3456, "accel_z": -9.81, "angular_rate_x": degrees(83.88607),
            "angular_rate_y": degrees(-83.88607), "angular_rate_z": degrees(-3e-5)}
SOLUTION = {"latitude": degrees(0.9), "longitude": degrees(-2.5), "altitude": 123.45, "velocity_north": 30.0001,
            "velocity_east": -40.0002, "velocity_down": 0.0003, "heading": degrees(-3.141592),
            "pitch": degrees(1.570796), "roll": degrees(-0.654321)}
STATUS = {"gnss.primary.packet_count": 0x0403}
MEASURED = TIME | INERTIAL | SOLUTION

# navigation status: the values that it allows, and its expert items
ALLOWED = {
    0: ({}, []), 1: (INERTIAL | STATUS, []), 2: (MEASURED | STATUS, []), 3: (MEASURED | STATUS, []),
    4: (MEASURED | STATUS, []), 5: ({}, []), 6: ({}, ["ncom.firmware_expired"]), 7: ({}, ["ncom.firmware_blocked"]),
    10: (STATUS, []), 20: (MEASURED, []), 21: (MEASURED, []), 22: (MEASURED, []),
    8: ({}, ["ncom.reserved_status"]), 23: ({}, ["ncom.reserved_status"]),
}
STATUS_NAMES = numbered("""Invalid, Raw IMU, Initialising, Locking, Locked, Unlocked, Expired, Blocked, 10=Status only,
                        20=Trigger initialising, Trigger locking, Trigger locked""")
ANTENNAS = {55: "primary", 56: "secondary", 62: "external"}
# offset of the damage: checksums 1, 2 and 3
DAMAGE = {5: [BAD, BAD, BAD], 22: [BAD, BAD, BAD], 30: [GOOD, BAD, BAD], 65: [GOOD, GOOD, BAD], 71: [GOOD, GOOD, BAD]}
FIXES = {0: "Dead reckoning", 3: "Single", 4: "Differential", 5: "RTK float", 6: "RTK fixed", 7: "Differential",
         24: "RTK fixed", 28: "RTK float", 31: "PPP"}

PACKETS = {
    **{status: packet(59999, 24 if 20 <= status <= 22 else 2, bytes(range(1, 9)), nav_status=status, **RAW)
       for status in ALLOWED},
    "invalid": packet(60000, inertial=[INVALID_WORD] * 6, position=[nan] * 3, velocity=[INVALID_WORD] * 3,
                      attitude=[INVALID_WORD] * 3),
    "structure B": structure_b(0x42),
    "damaged structure B": damaged(structure_b(0x42), 30),
    **{("damage", offset): damaged(packet(**RAW), offset) for offset in DAMAGE},
    **{("antenna", channel, state): packet(0, channel, bytes([0xF0 | state]) + bytes(7))
       for channel in ANTENNAS for state in range(4)},
    **{("ntrip", state): packet(0, 76, bytes(6) + bytes([state, 0])) for state in [*range(18), 255]},
    **{("mode", mode): minute_packet(0, position_mode=mode) for mode in FIXES},
}


@pytest.fixture(scope="module")
def packets():
    return dict(zip(PACKETS, dissect(udp(PACKETS.values(), PORT)), strict=True))


def shown(item, names, prefix="ncom."):
    return {name: item[prefix + name] for name in names if prefix + name in item}


@pytest.mark.parametrize("status", ALLOWED)
def test_what_a_navigation_status_allows(packets, status):
    frame = packets[status].find("ncom")
    values, experts = ALLOWED[status]
    assert frame["ncom.nav_status"] == status
    assert shown(frame, MEASURED | STATUS) == pytest.approx(values, rel=1e-13)
    assert (True in frame.values("ncom.approximate")) == (status in (2, 20))
    assert ("nav.latitude" in packets[status]) == (status in (3, 4, 21, 22))
    assert [name for name in frame.expert_names if not name.startswith("nav.")] == experts
    assert frame.uncovered() == []


def test_navigation_status_names(packets):
    for status, words in STATUS_NAMES.items():
        check_name(packets[status].find("ncom.nav_status"), status, words)


def test_nav_has_the_solution_with_a_heading_from_0_to_360(packets):
    expected = {name.replace("altitude", "height"): value for name, value in SOLUTION.items()}
    expected["heading"] += 360
    assert shown(packets[4], expected, "nav.") == pytest.approx(expected)


@pytest.mark.parametrize("mode", FIXES)
def test_position_mode_gives_the_fix(packets, mode):
    assert FIXES[mode] in packets["mode", mode].find("nav.fix").label


def test_invalid_values_stay_out_of_their_fields(packets):
    tree = packets["invalid"]
    assert shown(tree, MEASURED) == shown(tree, SOLUTION, "nav.") == {}
    assert tree.values("ncom.invalid") == ["ncom." + name for name in MEASURED]
    assert "Latitude: invalid" in tree.labels
    assert tree.find("ncom").uncovered() == []


def test_structure_b_has_a_block_id_and_one_checksum(packets):
    frame = packets["structure B"].find("ncom")
    assert (frame["ncom.nav_status"], frame["ncom.block_id"], frame["ncom.checksum3.status"]) == (11, 0x42, GOOD)
    assert frame.values("ncom.undecoded") == [bytes(range(1, 21)), bytes(range(23, 71))]
    assert shown(frame, [*MEASURED, "channel", "checksum1", "checksum2"]) == {}
    assert frame.uncovered() == []
    assert frame.experts == []
    assert packets["damaged structure B"]["ncom.checksum3.status"] == BAD


@pytest.mark.parametrize("offset", DAMAGE)
def test_a_damaged_packet_shows_its_fields_but_feeds_nothing(packets, offset):
    tree = packets["damage", offset]
    assert [tree[f"ncom.checksum{number}.status"] for number in (1, 2, 3)] == DAMAGE[offset]
    assert set(tree.find("ncom").expert_names) == {"ncom.checksum.bad"}
    assert tree["ncom.altitude"] == 123.45
    assert "nav.latitude" not in tree


@pytest.mark.parametrize("channel", ANTENNAS)
def test_an_open_or_shorted_antenna_is_a_warning_that_names_it(packets, channel):
    ok, opened, shorted, unknown = (packets["antenna", channel, state].find("ncom").experts for state in range(4))
    assert ok == unknown == []
    for [expert], word in [(opened, "open"), (shorted, "short")]:
        assert expert[:2] == ("ncom.antenna_fault", "warning")
        assert word in expert.message.lower() and ANTENNAS[channel] in expert.message.lower()


def test_only_the_error_states_of_ntrip_are_flagged(packets):
    assert [state for state in [*range(18), 255] if "ncom.ntrip_error" in packets["ntrip", state]] == [*range(11, 18)]
    assert "authentication" in packets["ntrip", 12].find("ncom").experts[0].message.lower()


def test_info_reads_like_a_log_line():
    locked, expired = info(udp([PACKETS[4], PACKETS[6]], PORT))
    assert "Locked" in locked and "51.566" in locked and "-143.239" in locked
    assert "expired" in expired.lower() and "51.566" not in expired
