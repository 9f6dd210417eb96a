# Framing, and the places where RTCM 3 is found: receivers' streams, Applanix's groups, NTRIP and any other port.
# SPDX-License-Identifier: GPL-2.0-or-later
import struct

import pytest

from nmea.frames import PORT, sentence
from rtcm3.frames import crc24q, dissect_apart, frame
from rtcm3.messages import station_position
from rtcm3.msm import msm
from stream.frames import applanix_group, flipped, novatel, novatel_abbreviated, novatel_ascii
from support import BAD, GOOD, Tcp, cut, dissect, fields, info, rows, tcp, tshark, udp

NTRIP_PORT = 2101
FRAMES = [station_position(station=1).frame, msm("GPS", 7, {3: [2, 16], 8: [2]}, station=2).frame,
          msm("Galileo", 4, {11: [2]}, station=3).frame]
CORRECTIONS = b"".join(FRAMES)
REQUEST = (b"GET /ROOF1 HTTP/1.0\r\nUser-Agent: NTRIP ExampleClient/1.4\r\n"
           b"Authorization: Basic dXNlcjpzZWNyZXQ=\r\n\r\n")
GGA = sentence("GPGGA,101500.00,4830.000,N,01115.000,E,1,09,1.1,482.0,M,48.0,M,,")


def unknown(number, length):
    return frame((number << 4).to_bytes(2, "big") + bytes(index % 199 for index in range(length - 2)))


@pytest.fixture(scope="module")
def packets():
    return dissect_apart({
        "unknown": unknown(4072, 40),
        "largest": unknown(4001, 1023),
        "empty": FRAMES[0] + frame(b"") + FRAMES[1],
        "short": frame(FRAMES[0][3:13]),
        "damaged body": FRAMES[0] + flipped(FRAMES[1], 30) + FRAMES[2],
        "damaged CRC": FRAMES[0] + flipped(FRAMES[1], len(FRAMES[1]) - 1) + FRAMES[2],
        "damaged length": FRAMES[0] + flipped(FRAMES[1], 1) + FRAMES[2],
    })


def test_the_crc_is_crc24q(packets):
    assert crc24q(b"123456789") == 0xCDE703
    assert packets["unknown"]["rtcm3.crc.status"] == GOOD


@pytest.mark.parametrize("name, number, length", [("unknown", 4072, 40), ("largest", 4001, 1023)])
def test_an_unknown_type_is_checked_and_left_undecoded(packets, name, number, length):
    item, = packets[name].frames("rtcm3")
    assert (item["rtcm3.type"], item["rtcm3.length"], item["rtcm3.crc.status"]) == (number, length, GOOD)
    assert item["rtcm3.undecoded"].endswith(unknown(number, length)[5:-3])
    assert item.experts == []
    assert item.uncovered() == []


def test_an_empty_frame_is_no_fault(packets):
    assert packets["empty"].values("rtcm3.crc.status") == [GOOD] * 3
    assert packets["empty"].values("rtcm3.type") == [1005, 1077]
    assert packets["empty"].experts == []


def test_a_short_body_ends_its_layout(packets):
    item, = packets["short"].frames("rtcm3")
    assert item.expert_names == ["rtcm3.short_body"]
    assert "rtcm3.station.x" in item
    assert "rtcm3.station.latitude" not in item
    assert item.uncovered() == []


@pytest.mark.parametrize("name", ["damaged body", "damaged CRC"])
def test_a_bad_crc_still_shows_the_fields(packets, name):
    assert packets[name].values("rtcm3.crc.status") == [GOOD, BAD, GOOD]
    assert packets[name].values("rtcm3.msm.prn") == [3, 8, 11]
    assert packets[name].expert_names == ["rtcm3.crc.bad"]


def test_a_damaged_length_swallows_no_frame(packets):
    assert packets["damaged length"].values("rtcm3.station") == [1, 3]
    assert packets["damaged length"].expert_names == ["navshark.cut_frame"]


@pytest.mark.parametrize("size", [1, 13, 1400])
def test_inside_a_novatel_stream(size):
    others = [novatel(1), novatel_ascii(2) + GGA, novatel_abbreviated(3)]
    stream = b"".join(other + correction for other, correction in zip(others, FRAMES))
    found = fields(tcp(cut(stream, size), PORT), ["rtcm3.station", "novatel.seconds", "nmea.type", "navshark.skipped"])
    assert found == {"rtcm3.station": [1, 2, 3], "novatel.seconds": [1, 2, 3], "nmea.type": ["GGA"],
                     "navshark.skipped": []}


def test_inside_applanix_correction_groups():
    """The two base stations' groups alternate, and each cuts its own stream anywhere."""
    second = b"".join(station_position(station=station).frame for station in range(11, 17))
    streams = {10011: cut(CORRECTIONS, 17), 10012: cut(second, 19)}
    groups = [applanix_group(group, index, bytes(6) + struct.pack("<H", len(pieces[index])) + pieces[index])
              for index in range(max(map(len, streams.values())))
              for group, pieces in streams.items() if index < len(pieces)]
    capture = dissect(udp(groups, 5602))
    found = {group: [station for packet in capture if packet["applanix.group"] == group
                     for station in packet.values("rtcm3.station")] for group in streams}
    assert found == {10011: [1, 2, 3], 10012: [11, 12, 13, 14, 15, 16]}
    assert capture.values("rtcm3.crc.status") == [GOOD] * 9
    assert capture.experts == []


def ntrip(request, replies, port=NTRIP_PORT, **options):
    link = Tcp(port, handshake=True, **options)
    link.from_host(request)
    for reply in replies:
        link.from_device(reply)
    return link


@pytest.mark.parametrize("two_pass", [False, True])
def test_ntrip_client(two_pass):
    link = ntrip(REQUEST, cut(b"ICY 200 OK\r\n" + CORRECTIONS, 50))
    link.from_host(GGA)
    capture = dissect(link.packets, two_pass=two_pass)
    assert [capture[f"rtcm3.ntrip.{name}"] for name in ("method", "mountpoint", "agent", "reply")] == [
        "GET", "ROOF1", "NTRIP ExampleClient/1.4", "ICY 200 OK"]
    assert capture.values("rtcm3.station") == [1, 2, 3]
    assert capture["nmea.gga.latitude"] == 48.5
    assert [item.uncovered() for item in capture.frames("rtcm3")] == [[]] * 5
    assert {expert.severity for expert in capture.experts} <= {"chat"}


@pytest.mark.parametrize("replies", [
    [b"ICY 200 OK\r\n\r\n", CORRECTIONS],
    [b"ICY 200 OK\r\nServer: Example\r\nDate: today\r\n\r\n" + CORRECTIONS],
    [b"ICY 2", b"00 OK\r\n" + FRAMES[1][20:] + CORRECTIONS],
    [b"HTTP/1.1 200 OK\r\nContent-Type: gnss/data\r\n\r\n", CORRECTIONS],
], ids=["blank line", "headers", "starts within a frame", "HTTP reply"])
def test_ntrip_replies(replies):
    assert fields(ntrip(REQUEST, replies).packets, ["rtcm3.station"]) == {"rtcm3.station": [1, 2, 3]}


def test_ntrip_server():
    request = b"SOURCE letmein /ROOF2\r\nSource-Agent: NTRIP ExampleServer/2\r\n\r\n"
    accepted = ntrip(request, [b"ICY 200 OK\r\n"])
    accepted.from_host(CORRECTIONS)
    packets = accepted.packets + ntrip(request, [b"ERROR - Bad Password\r\n"], host_port=49201).packets
    capture = dissect(packets)
    assert capture.values("rtcm3.ntrip.mountpoint") == ["ROOF2"] * 2
    assert capture.values("rtcm3.station") == [1, 2, 3]
    assert "rtcm3.ntrip.refused" in capture[-1].expert_names
    assert "letmein" not in "".join(info(packets))


def test_a_web_server_on_the_ntrip_port_is_untouched():
    packets = ntrip(b"GET /index.html HTTP/1.1\r\nHost: example.org\r\nUser-Agent: Browser\r\n\r\n",
                    [b"HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nhi"]).packets
    assert tshark(packets, "-V") == tshark(packets, "-V", plugins=False)


def test_ntrip_on_another_port_by_decode_as():
    packets = ntrip(REQUEST, [b"ICY 200 OK\r\n", CORRECTIONS], port=2102).packets
    assert fields(packets, ["rtcm3.station"], "-d", "tcp.port==2102,rtcm3") == {"rtcm3.station": [1, 2, 3]}


def test_other_ports_need_a_good_crc():
    packets = (udp([FRAMES[0]], 40123) + udp([flipped(FRAMES[0], 9)], 40124)
               + tcp([FRAMES[1][9:] + FRAMES[0] + FRAMES[1][:9], FRAMES[1][9:]], 40125))
    assert [row["rtcm3.station"] for row in rows(packets, ["rtcm3.station"])] == [[1], [], [1], [2]]


def test_lost_epochs_are_counted_and_split_ones_are_not():
    def epoch(second):
        return b"".join(msm("GPS", 4, {satellite: [2]}, station=1, tow=second * 1000, more_messages=more).frame
                        for satellite, more in ((3, 1), (9, 0)))

    found = fields(udp([epoch(second) for second in [*range(100, 110), 112, 113]], PORT), ["nav.gap", "nav.duplicate"])
    assert found == {"nav.gap": [2], "nav.duplicate": []}
