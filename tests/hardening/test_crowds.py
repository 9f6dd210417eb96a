# Intact frames in hostile numbers: tiny, nested, from many senders, with huge counts, and more than a tree holds.
# SPDX-License-Identifier: GPL-2.0-or-later
import functools
import operator
import struct

import pytest
from hardening.capped import SCALE, capped, capped_rows, joined
from stream.frames import applanix_group, applanix_raw_stream, ncom, nmea, novatel, novatel_crc, rtcm3
from support import Tcp, cut, tcp, udp

LARGEST_PAYLOAD = 65000
ROUTES = {
    "tcp": lambda payloads: tcp(payloads, 3001),
    "udp": lambda payloads: udp(payloads, 3001),
    "file": lambda payloads: rtcm3(4000) * 10 + b"".join(payloads),
}
on_every_route = pytest.mark.parametrize("send", ROUTES.values(), ids=ROUTES)


def sentence(text):
    return b"$%s*%02X\r\n" % (text, functools.reduce(operator.xor, text))


def ascii_log(name, body):
    text = name + b"A,COM1,0,50.0,FINESTEERING,2000,1.000,00000000,0000,1;" + body
    return b"#%s*%08x\r\n" % (text, novatel_crc(text))


@on_every_route
def test_thousands_of_tiny_frames_in_a_packet(send):
    tiny = {
        "rtcm3.crc.status": b"\xd3\x00\x00\x47\xea\x4b",
        "nmea.checksum.status": sentence(b"GPHDT"),
        "novatel.prompt": b"[COM1]",
        "novatel.command": b"LOG\n",
        "novatel.response.text": b"<OK\n",
    }
    payloads = [frame * (LARGEST_PAYLOAD // len(frame)) for frame in tiny.values()] * SCALE
    rows = capped_rows(send(payloads), list(tiny), "-Y", "!rtcm3.station")
    assert {name: len(joined(rows, name)) for name in tiny} == {
        name: LARGEST_PAYLOAD // len(frame) * SCALE for name, frame in tiny.items()}


@on_every_route
def test_frames_nested_to_the_largest_size(send):
    in_streams = in_rxconfig = nmea(1)
    while len(in_streams) < LARGEST_PAYLOAD:
        in_streams = applanix_raw_stream(1, in_streams)
        in_rxconfig = novatel(1, in_rxconfig, 128)
    rows = capped_rows(send([in_streams, in_rxconfig, nmea(2)] * 10 * SCALE),
                       ["applanix.group", "novatel.rxconfig.id", "navshark.nested_too_deeply", "nmea.hdt.heading"])
    assert len(joined(rows, "applanix.group")) == 4 * 10 * SCALE
    assert len(joined(rows, "navshark.nested_too_deeply")) == 10 * SCALE
    assert len(joined(rows, "novatel.rxconfig.id")) == 10 * SCALE
    assert joined(rows, "nmea.hdt.heading") == ["0.002"] * 10 * SCALE


@on_every_route
def test_huge_counts_end_with_the_body(send):
    frames = [
        novatel(1, b"\xff" * 4 + bytes(44), 43),  # RANGE
        novatel(1, b"\xff" * 4 + bytes(24), 140),  # RANGECMP
        ascii_log(b"RANGE", b"4294967295,1,0,2.0,0.1,3.0,0.1,4.0,45.0,1.0,08109c04"),
        applanix_group(3, 1, struct.pack("<bBH", 0, 255, 65520) + bytes(20)),
    ]
    rows = capped_rows(send([b"".join(frames)] * 500 * SCALE), ["novatel.bad_count", "applanix.bad_channel_bytes"])
    assert len(joined(rows, "novatel.bad_count")) == 1500 * SCALE
    assert len(joined(rows, "applanix.bad_channel_bytes")) == 500 * SCALE


def address(number):
    return f"10.{number >> 16}.{number >> 8 & 255}.{number & 255}"


@pytest.mark.parametrize("send, port", [(udp, 3000), (tcp, 40123)])
def test_ten_thousand_senders(send, port):
    # Each is left in the middle of a frame.
    count = 10_000 * SCALE
    payloads = cut(ncom(1) + ncom(2) + ncom(3)[:30], 100)
    links = [send(payloads, port, device=address(number)) for number in range(count)]
    packets = [packet for turn in zip(*links) for packet in turn]
    output = capped(packets, "-q", "-z", "nav,messages", "-z", "nav,devices")
    senders = [line.split(":")[0] for line in output.split("\n") if line.startswith("10.") and "NCOM" in line]
    assert sorted(senders) == sorted(map(address, range(count)))


def test_ten_thousand_kinds_of_message():
    count = 10_000 * SCALE
    stream = b"".join(sentence(b"PKIND%d,1" % number) for number in range(count))
    output = capped(tcp(cut(stream, 1400), 3001), "-q", "-z", "nav,messages")
    assert output.count("PKIND") == count


def test_commands_that_are_never_answered():
    link = Tcp(3001)
    for _ in range(100 * SCALE):
        link.from_host(b"LOG COM1 BESTPOSA ONTIME 1\r\n" * 50)
    link.from_device(b"<OK\r\n")
    rows = capped_rows(link.packets, ["novatel.unanswered", "novatel.request_in"], "-2")
    assert len(joined(rows, "novatel.unanswered")) == 5000 * SCALE - 1
    assert len(joined(rows, "novatel.request_in")) == 1


def offloaded_segment(payload):
    """Segmentation offload leaves the IP length 0, and lets a packet be as long as a capture allows."""
    packet = tcp(b"x", 3001)[0]
    return type(packet)(packet.data[:16] + bytes(2) + packet.data[18:-1] + payload)


@pytest.mark.parametrize("view", [[], ["-Y", "navshark.tree_full"]], ids=["fields", "filter"])
def test_more_items_than_a_tree_holds(view):
    payload = b"<ERROR\n" * 37000
    limit = ["-o", "gui.max_tree_items:100000"]
    rows = capped_rows([offloaded_segment(payload)], ["navshark.tree_full", "novatel.rejected"], *limit, *view)
    assert len(joined(rows, "navshark.tree_full")) == 1
    assert 1000 < len(joined(rows, "novatel.rejected")) < 37000
