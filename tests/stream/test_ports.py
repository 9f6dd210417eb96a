# Default ports, preferences, Decode As and heuristics; and other people's traffic, which must not change.
# SPDX-License-Identifier: GPL-2.0-or-later
import random
import struct

import pytest

from stream import frames
from stream.frames import flipped, ncom, novatel, serials
from support import BAD, Tcp, column, cut, dissect, fields, tcp, tshark, udp

DIS_ENTITY_STATE = struct.pack(">BBBBIHH", 6, 1, 1, 1, 0, 144, 0) + bytes(132)
IPA_PING = b"\x00\x01\xfe\x00"


def web_exchange(port):
    body = b"A sentence looks like this: " + frames.nmea(1)
    link = Tcp(port, handshake=True)
    link.from_host(b"GET /nmea.txt HTTP/1.1\r\nHost: example.org\r\n\r\n")
    head = b"HTTP/1.1 200 OK\r\nContent-Type: text/plain\r\nContent-Length: %d\r\n\r\n" % len(body)
    for segment in cut(head + body, 70):
        link.from_device(segment)
    link.close()
    return link.packets


def others_traffic():
    return udp([DIS_ENTITY_STATE] * 3, 3000) + tcp([IPA_PING] * 3, 3002) + web_exchange(3001) + web_exchange(2101)


@pytest.mark.parametrize("options", [[], ["-2"], ["--disable-protocol", "ncom", "--disable-protocol", "novatel"]])
def test_other_traffic_dissects_as_without_the_plugin(options):
    stock = tshark(others_traffic(), "-V", "-P", *options[:options.count("-2")], plugins=False)
    for protocol in (":udp:dis", ":tcp:gsm_ipa", ":tcp:http"):
        assert protocol in stock
    assert tshark(others_traffic(), "-V", "-P", *options) == stock


def test_random_bytes_and_prose_are_not_claimed():
    noise = random.Random(1).randbytes(1 << 20)
    prose = b"Log the position; then <b>save</b> 100% of #notes for $5.00, [maybe] later.\r\n" * 14000
    packets = []
    for port, data in enumerate([noise, prose], 40001):
        packets += tcp(cut(data, 1448), port) + udp(cut(data, 1400), port)
    found = fields(packets, [*frames.MARKS, "comnav", "navshark", "frame.number"])
    assert len(found.pop("frame.number")) == len(packets)
    assert not any(found.values())


def test_a_beginning_is_enough_on_default_ports_only():
    damaged = flipped(novatel(1), 30)
    udp_ports = [3000, *range(3001, 3008), *range(5600, 5607)]
    tcp_ports = [2101, *range(3001, 3008), *range(5600, 5607)]
    packets = [udp(damaged, port)[0] for port in udp_ports] + [tcp(damaged, port)[0] for port in tcp_ports]
    others = udp(damaged, 3008) + tcp(damaged, 5607)
    assert column(packets + others, "Protocol") == ["NovAtel"] * len(packets) + ["UDP", "TCP"]


def test_heuristic_claims_from_the_first_verified_frame():
    stream = [flipped(novatel(1), 30), novatel(2), flipped(novatel(3), 30)]
    for capture in frames.in_both_passes(tcp(stream, 40123) + udp(stream, 40123)):
        assert serials(capture) == [2, 2]
        assert serials(capture, BAD) == [3, 3]


def test_heuristics_can_be_switched_off():
    packets = udp(ncom(1), 40123) + tcp(ncom(2), 40123)
    assert serials(dissect(packets, "--disable-heuristic", "navshark_udp")) == [2]


def test_port_preference_takes_and_gives_back():
    packets = udp(flipped(ncom(1), 5), 4500) + udp(ncom(2), 3000) + udp(DIS_ENTITY_STATE, 3000, device_port=50000)
    assert column(packets, "Protocol", "-o", "ncom.udp.port:4500") == ["NCOM", "DIS", "DIS"]


def test_decode_as():
    packets = udp(ncom(1), 53) + tcp(cut(novatel(2), 20), 80)
    assert serials(dissect(packets, "-d", "udp.port==53,ncom", "-d", "tcp.port==80,novatel")) == [1, 2]
    assert serials(dissect(packets)) == []


def test_a_disabled_protocol_leaves_the_others():
    packets = udp(ncom(1) + novatel(2) + frames.nmea(3), 3001)
    assert serials(dissect(packets, "--disable-protocol", "novatel")) == [1, 3]


def test_protocols_are_listed_once_as_layers():
    packets = udp(ncom(1) + ncom(2) + frames.nmea(3), 3000)
    assert fields(packets, ["frame.protocols"]) == {"frame.protocols": ["eth:ethertype:ip:udp:ncom:nmea"]}
    assert column(packets, "Protocol") == ["NCOM/NMEA"]
