# The receivers' streams that groups carry, cut without regard to the frames in them.
# SPDX-License-Identifier: GPL-2.0-or-later
import functools
import operator
import struct
import zlib

import pytest

from applanix.frames import DATA_PORT, damaged, group
from support import GOOD, cut, dissect, tcp

IDS = [23, 24, 112, 10001, 10007, 10008, 10009, 10010, 10011, 10012]
TRIMBLE = b"\x02\x28\x57\x0a" + bytes(range(0x20, 0x2A)) + b"\xf6\x03"
# Message 1005 from station 7.
RTCM_BODY = b"\xd3\x00\x13" + (1005 << 140 | 7 << 128).to_bytes(19, "big")


def heading_sentence(degrees):
    text = f"GPHDT,{degrees}.5,T".encode()
    return b"$%s*%02X\r\n" % (text, functools.reduce(operator.xor, text))


def rtcm_frame():
    crc = 0
    for byte in RTCM_BODY:
        crc ^= byte << 16
        for _ in range(8):
            crc = crc << 1 ^ (0x1864CFB if crc & 0x800000 else 0)
    return RTCM_BODY + crc.to_bytes(3, "big")


def novatel_frame():
    """A BESTPOS log with an empty solution."""
    data = b"\xaa\x44\x12\x1c" + struct.pack("<HBBHHBBHIIHH", 42, 0, 32, 72, 0, 0, 180, 2288, 1000, 0, 0, 0) + bytes(72)
    return data + struct.pack("<I", zlib.crc32(data, 0xFFFFFFFF) ^ 0xFFFFFFFF)


def carry(number, data):
    body = (b"" if number == 112 else bytes(6)) + struct.pack("<H", len(data)) + data
    return group(number, body + bytes((2 - len(body)) % 4))


def carried(number, stream, size):
    return [carry(number, piece) for piece in cut(stream, size)]


def taking_turns(*streams):
    return [item for turn in zip(*streams, strict=True) for item in turn]


SENTENCES = b"".join(map(heading_sentence, range(100, 110)))
HEADINGS = [degrees + 0.5 for degrees in range(100, 110)]
PIECES = carried(10001, SENTENCES, 30)
STREAMS = {
    "every ID in turn": taking_turns(*(carried(number, heading_sentence(100 + index) * 2, 7)
                                       for index, number in enumerate(IDS))),
    "groups cut too": cut(b"".join(carried(10001, SENTENCES, 13)), 37),
    "all in a segment": [b"".join(carried(10001, SENTENCES, 13))],
    "mixed": carried(10001, TRIMBLE + heading_sentence(100) + TRIMBLE + novatel_frame() + rtcm_frame() + TRIMBLE, 11),
    "Trimble": carried(10001, TRIMBLE * 5, 25),
    "a group damaged": [*PIECES[:1], damaged(PIECES[1]), *PIECES[2:]],
}


@pytest.fixture(scope="module", params=[False, True], ids=["one pass", "two passes"])
def senders(request):
    addresses = {name: f"192.0.2.{number}" for number, name in enumerate([*STREAMS, "left", "right"], 10)}
    packets = [packet for name in STREAMS for packet in tcp(STREAMS[name], DATA_PORT, device=addresses[name])]
    packets += taking_turns(*(tcp(carried(10001, heading_sentence(degrees), 5), DATA_PORT, device=addresses[name])
                              for name, degrees in [("left", 270), ("right", 190)]))
    capture = dissect(packets, two_pass=request.param)
    return {name: [tree for tree in capture if tree["ip.src"] == address] for name, address in addresses.items()}


def values(packets, field):
    return [value for packet in packets for value in packet.values(field)]


def warnings(packets):
    return [expert for packet in packets for expert in packet.experts if expert.severity in ("warning", "error")]


def test_each_id_has_a_stream_of_its_own(senders):
    packets = senders["every ID in turn"]
    for index, number in enumerate(IDS):
        own = [packet for packet in packets if packet["applanix.group"] == number]
        assert values(own, "nmea.hdt.heading") == [100.5 + index] * 2
    assert warnings(packets) == []


def test_each_sender_has_a_stream_of_its_own(senders):
    assert [values(senders[name], "nmea.hdt.heading") for name in ["left", "right"]] == [[270.5], [190.5]]


@pytest.mark.parametrize("name", ["groups cut too", "all in a segment"])
def test_inner_frames_are_nested_in_the_group_that_completes_them(senders, name):
    groups = [frame for packet in senders[name] for frame in packet.frames("applanix")]
    assert values(groups, "nmea.hdt.heading") == HEADINGS
    assert b"".join(values(groups, "applanix.grp10001.data")) == SENTENCES
    assert warnings(senders[name]) == []


def test_every_protocol_is_found_among_unknown_packets(senders):
    packets = senders["mixed"]
    for field, value in {"nmea.hdt.heading": 100.5, "novatel.id": 42, "rtcm3.station": 7}.items():
        assert values(packets, field) == [value]
    assert values(packets, "novatel.crc.status") == values(packets, "rtcm3.crc.status") == [GOOD]
    assert warnings(packets) == []


def test_what_cannot_be_decoded_stays_raw_without_remark(senders):
    packets = senders["Trimble"]
    assert b"".join(values(packets, "applanix.grp10001.data")) == TRIMBLE * 5
    assert [(packet.experts, packet.find("applanix").uncovered()) for packet in packets] == [([], [])] * len(packets)


def test_a_damaged_group_costs_only_the_frames_that_it_holds(senders):
    """A sentence has 19 bytes, so bytes 30 to 59 touch the second, third and fourth."""
    good = [frame["nmea.hdt.heading"] for packet in senders["a group damaged"] for frame in packet.find_all("nmea")
            if frame.values("nmea.checksum.status") == [GOOD]]
    assert good == HEADINGS[:1] + HEADINGS[4:]
