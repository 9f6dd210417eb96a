# The header, the subtrees and what is worked out for them, damaged frames and the Info column.
# SPDX-License-Identifier: GPL-2.0-or-later
import struct

import pytest

from applanix.frames import DATA_PORT, DISPLAY_PORT, USER_TIME, UTC_TIME, damaged, group, message
from applanix.icd import build
from support import BAD, GOOD, cut, dissect, fields, info, tcp, udp
from support.names import check_name

# PRN as sent: constellation, and the satellite's number in it
SATELLITES = {1: ("GPS", 1), 37: ("GPS", 37), 52: ("GLONASS", 1), 75: ("GLONASS", 24), 76: ("BeiDou", 1),
              105: ("BeiDou", 30), 120: ("SBAS", 120), 138: ("SBAS", 138), 193: ("QZSS", 193), 197: ("QZSS", 197),
              201: ("Galileo", 1), 252: ("Galileo", 52)}
SOLUTION = {"latitude": 43.4675, "longitude": -80.5439, "altitude": 310.5, "velocity_north": 3, "velocity_east": -4,
            "velocity_down": 0.5, "roll": -1.5, "pitch": 2.5, "heading": 306.75, "alignment_status": 0}
VERSION = "AV-410,VER6,S/N2021,HW5-10,SW01.11-Aug26/ICD4.07,OS6.4.1,IMU7,PGPS13,SGPS0,GIM0,RT-0"

FRAMES = {
    "header": build("grp5", time1=345600.125, time2=-2.5, distance=1234.5, bases=(UTC_TIME, USER_TIME),
                    distance_type=2),
    "solution": build("grp1", SOLUTION),
    "no solution": build("grp1", SOLUTION | {"alignment_status": 8}),
    "damaged": damaged(build("grp1", SOLUTION)),
    "damaged status": damaged(build("grp10", {"fdir5": 1})),
    "bad end": build("grp5")[:-2] + b"\xff\n",
    "too many channels": build("grp3", {"channel_bytes": 400}),
    "too many groups": build("msg61", {"groups.count": 70}),
    "too much data": build("grp10007", {"data_length": 500}),
    **{prn: build("grp3", {"channel.prn": prn}) for prn in SATELLITES},
    "unassigned": build("grp9", {"assignment.prn": 0}),
    "version": build("grp99", {"system_version": VERSION}),
    "ports": build("msg34", {"port_mask": 0b1000_0100, "port.baud_rate": 7}),
    "groups": message(61, struct.pack("<5H", 3, 1, 10001, 4321, 50)),
}


@pytest.fixture(scope="module")
def frames():
    return dict(zip(FRAMES, dissect(udp(FRAMES.values(), DISPLAY_PORT)).frames("applanix"), strict=True))


def test_the_header_says_which_base_each_time_is_in(frames):
    frame = frames["header"]
    assert [frame["applanix." + name] for name in ["start", "time1", "time2", "distance", "end"]] == [
        "$GRP", 345600.125, -2.5, 1234.5, "$#"]
    check_name(frame.find("applanix.time1_base"), 2, "UTC")
    check_name(frame.find("applanix.time2_base"), 3, "User")
    check_name(frame.find("applanix.distance_type"), 2, "DMI")
    assert frames["ports"]["applanix.transaction"] == 65535


def test_nav_has_the_solution(frames):
    expected = {name.replace("altitude", "height"): SOLUTION[name] for name in SOLUTION if name != "alignment_status"}
    assert {name: frames["solution"]["nav." + name] for name in expected} == expected
    assert "nav.latitude" not in frames["no solution"]


def test_a_damaged_frame_shows_its_fields_but_feeds_nothing(frames):
    frame = frames["damaged"]
    assert (frame["applanix.checksum.status"], frame["applanix.grp1.latitude"]) == (BAD, 43.4675)
    assert [expert[:2] for expert in frame.experts] == [("applanix.checksum.bad", "error")]
    assert "nav.latitude" not in frame
    assert frames["damaged status"].expert_names == ["applanix.checksum.bad"]


@pytest.mark.parametrize("case, expert", [("bad end", "bad_end"), ("too many channels", "bad_channel_bytes"),
                                          ("too many groups", "bad_count"), ("too much data", "bad_count")])
def test_a_frame_that_contradicts_itself_is_flagged(frames, case, expert):
    assert "applanix." + expert in frames[case].expert_names
    assert frames[case].uncovered() == []


def test_a_damaged_end_stays_printable(frames):
    assert frames["bad end"]["applanix.end"].isprintable()


@pytest.mark.parametrize("prn", SATELLITES)
def test_a_channel_names_its_satellite(frames, prn):
    constellation, number = SATELLITES[prn]
    channel = frames[prn].find_all("applanix.grp3.channel")[0]
    assert constellation in channel.find("applanix.grp3.channel.constellation").label
    assert channel["applanix.grp3.channel.satellite"] == number
    assert channel.label.startswith(f"Channel: {constellation}, Satellite {number},")


def test_prn_0_is_no_satellite(frames):
    assert "applanix.grp9.assignment.prn" not in frames["unassigned"]


def test_the_version_string_is_taken_apart(frames):
    assert [frames["version"]["applanix.grp99." + name] for name in ["system_version", "model", "serial_number"]] == [
        VERSION, "AV-410", "2021"]
    assert frames["version"]["applanix.grp99.firmware"].startswith("01.11")


def test_com_ports_take_their_numbers_from_the_mask(frames):
    assert frames["ports"].values("applanix.msg34.port.number") == [2, 7]
    for port, number in zip(frames["ports"].find_all("applanix.msg34.port"), [2, 7], strict=True):
        assert f"{number}, 115200 baud" in port.label


def test_each_listed_group_is_named(frames):
    solution, stream, unknown = frames["groups"].find_all("applanix.msg61.groups.id")
    check_name(solution, 1, "Solution")
    check_name(stream, 10001, "Primary")
    assert unknown.value == 4321
    assert "1, 10001, 4321" in frames["groups"].find("applanix.msg61.groups").label


def test_info_reads_like_a_log_line():
    [line] = info(udp(FRAMES["solution"], DISPLAY_PORT))
    assert "Full navigation" in line and "43.4675" in line and "-80.5439" in line


def test_the_fix_comes_from_the_last_status_groups():
    steps = [(build("grp3", {"solution_status": 4}), "Differential"),
             (build("grp10", {"status_b": 1 << 13 | 1 << 18}), "Single"),
             (build("grp10", {"status_c": 1 << 15}), "RTK float"), (build("grp10", {"status_c": 1 << 17}), "RTK fixed"),
             (build("grp10", {"status_c": 1 << 10}), "Dead reckoning")]
    solution = FRAMES["solution"]
    first, *others = dissect(tcp([solution, *(status + solution for status, _ in steps)], DATA_PORT))
    assert "nav.fix" not in first
    for packet, (_, fix) in zip(others, steps, strict=True):
        assert fix in packet.frames("applanix")[1].find("nav.fix").label


def test_no_intact_frame_is_lost():
    """To cuts, a start inside a frame, a byte count that would swallow it, or group 20015's missing footer."""
    events = [build("grp5", {"event_number": number}) for number in range(6)]
    stream = b"".join([events[0][9:], events[1], events[2][:6] + b"\x00\x04" + events[2][8:], events[3],
                       group(20015, bytes(22))[:-4], events[4], events[5], bytes(1100)])
    packets = tcp(cut(stream, 7), DATA_PORT) + tcp(cut(stream, 150), 47000) + udp([stream], DISPLAY_PORT)
    found = fields(packets, ["applanix.grp5.event_number", "applanix.checksum.status"])
    assert [number for number in found["applanix.grp5.event_number"] if number != 2] == [1, 3, 4, 5] * 3
    assert found["applanix.checksum.status"].count(GOOD) == 4 * 3
