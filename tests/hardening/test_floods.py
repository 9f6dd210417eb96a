# Streams of nothing but sync bytes, maximal lengths or a line with no end cost no intact frame and stay linear.
# SPDX-License-Identifier: GPL-2.0-or-later
import struct

import pytest
from hardening.capped import SCALE, capped_rows, joined
from stream.frames import applanix, applanix_raw_stream, rtcm3
from support import cut, tcp, udp

# More than the largest frame, so that the framer must give up on a false start.
SIZE = 100_000 * SCALE
ASCII_HEADER = b"#BESTPOSA,COM1,0,50.0,FINESTEERING,2000,1.000,00000000,0000,1;"
ABBREVIATED_HEADER = b"<RANGE COM1 0 50.0 FINESTEERING 2000 1.000 00000000 0000 1\r\n"

# What comes once, and what is repeated after it.
FLOODS = {
    "ncom sync": (b"", b"\xe7"),
    "applanix group sync": (b"", b"$GRP"),
    "applanix message sync": (b"", b"$MSG"),
    "novatel long sync": (b"", b"\xaa\x44\x12"),
    "novatel short sync": (b"", b"\xaa\x44\x13"),
    "comnav sync": (b"", b"\xaa\x44\xb5"),
    "rtcm3 sync": (b"", b"\xd3"),
    "lead characters": (b"", b"$#%<[:"),
    "applanix longest": (b"", b"$GRP\x01\x00\xfc\xff\x00\x00$#"),
    "applanix longest stream": (b"", applanix_raw_stream(1, bytes(65488))[:42]),
    "novatel longest": (b"", b"\xaa\x44\x12\x1c\x2a\x00\x00\x20\xff\xff"),
    "novatel longest short": (b"", b"\xaa\x44\x13\xff" + struct.pack("<HHI", 508, 2000, 1000)),
    "comnav longest": (b"", b"\xaa\x44\xb5\x00" + struct.pack("<HH", 11276, 996)),
    "rtcm3 longest": (b"", b"\xd3\x03\xff"),
    "endless ascii": (ASCII_HEADER, b"1,"),
    "endless short ascii": (b"%INSPVASA,2000,1.000;", b"1,"),
    "endless quotation": (ASCII_HEADER + b'"', b"*12345678"),
    "endless rxconfig": (b"", ASCII_HEADER.replace(b"BESTPOS", b"RXCONFIG")),
    "endless abbreviated line": (ABBREVIATED_HEADER + b"< ", b"1 "),
    "endless abbreviated lines": (ABBREVIATED_HEADER + b"< 4000000000\r\n", b"< 1 0 2.0 \r\n"),
    "endless response": (b"<ERROR:", b"no "),
    "endless command": (b"LOG ", b"a\b"),
    "endless agric": (b"#AGRICA,", b"1,"),
    "endless reply": (b"Error! ", b"no "),
    "endless sentence": (b"$GPGGA,", b"1,"),
    "endless ntrip request": (b"GET / HTTP/1.0\r\nUser-Agent: NTRIP\r\n", b"GET /\r\n"),
}
OVERLOADING = ["applanix longest stream", "novatel longest", "rtcm3 longest", "endless rxconfig"]
FIELDS = ["ip.src", "rtcm3.station", "navshark.too_many_false_starts", "navshark.no_frame", "navshark.cut_frame",
          "navshark.text", "_ws.expert.severity"]


def between_markers(name):
    """The flood, with an intact frame on either side that bears its number."""
    start, unit = FLOODS[name]
    number = list(FLOODS).index(name)
    # Inside a raw stream's group other protocols' frames are expected, so only an Applanix frame shows it to be cut.
    end = applanix(1) if name == "applanix longest stream" else b""
    return rtcm3(2 * number) + start + unit * (SIZE // len(unit)) + end + rtcm3(2 * number + 1)


def by_flood(rows):
    """The rows from each flood's first marker to its second."""
    places = {int(station): at for at, row in enumerate(rows) for station in row["rtcm3.station"]}
    return {name: rows[places[2 * n]:places[2 * n + 1] + 1] for n, name in enumerate(FLOODS)}


def over_network(send, port):
    return [packet for number, name in enumerate(FLOODS)
            for packet in send(cut(between_markers(name), 1400), port, device=f"10.0.0.{number + 1}")]


ROUTES = {
    "tcp": lambda: over_network(tcp, 3001),
    "udp on another port": lambda: over_network(udp, 40123),
    "file": lambda: rtcm3(4000) * 10 + b"".join(map(between_markers, FLOODS)),
}


@pytest.fixture(scope="module", params=ROUTES)
def rows(request):
    return capped_rows(ROUTES[request.param](), FIELDS)


def test_no_intact_frame_is_lost(rows):
    stations = [int(station) for station in joined(rows, "rtcm3.station") if station != "4000"]
    assert stations == list(range(2 * len(FLOODS)))


def test_every_flood_is_accounted_for(rows):
    for name, own in by_flood(rows).items():
        assert joined(own, "_ws.expert.severity") or joined(own, "navshark.text"), name


def test_too_many_false_starts_are_reported():
    floods = by_flood(capped_rows(over_network(tcp, 3001), FIELDS))
    assert [name for name in OVERLOADING if not joined(floods[name], "navshark.too_many_false_starts")] == []


@pytest.mark.parametrize("send, port", [(tcp, 3001), (udp, 3001)])
def test_lines_with_no_end_in_tiny_packets(send, port):
    names = ["endless ascii", "endless abbreviated lines", "novatel longest"]
    stream = b"".join(map(between_markers, names))
    found = joined(capped_rows(send(cut(stream, 40), port), ["rtcm3.station"], "-2"), "rtcm3.station")
    assert found == [str(2 * list(FLOODS).index(name) + side) for name in names for side in (0, 1)]


def test_floods_do_not_claim_other_ports():
    packets = [packet for number, (start, unit) in enumerate(FLOODS.values())
               for packet in tcp(cut(start + unit * (SIZE // len(unit)), 1400), 40123, device=f"10.0.0.{number + 1}")]
    stacks = joined(capped_rows(packets, ["frame.protocols"]), "frame.protocols")
    layers = {layer for stack in stacks for layer in stack.split(":")}
    assert "tcp" in layers and not layers & {"navshark", "ncom", "applanix", "novatel", "comnav", "nmea", "rtcm3"}
