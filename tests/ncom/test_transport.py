# Several packets in a datagram, and NCOM as a byte stream on any port.
# SPDX-License-Identifier: GPL-2.0-or-later
import pytest

from ncom.frames import PORT, damaged, packet, structure_b
from support import GOOD, cut, cut_randomly, rows, tcp, udp

TIMES = list(range(0, 200, 10))
# The inertial words are full of the sync byte.
PACKETS = [packet(time, inertial=[0xE7E7] * 6) for time in TIMES]
STREAM = b"".join(PACKETS)

# name: transport, payloads, and the times of the intact packets in them
CASES = {
    "many in a datagram": (udp, [STREAM], TIMES),
    "structure B among them": (udp, [b"".join([*PACKETS[:3], structure_b(1), *PACKETS[3:]])], TIMES),
    "datagrams cut anywhere": (udp, [PACKETS[0], *cut(STREAM[72:], 50)], TIMES),
    "whole segments": (tcp, PACKETS, TIMES),
    "sync sent ahead": (tcp, [PACKETS[0] + b"\xe7", *cut(STREAM[73:], 72)], TIMES),
    "sync sent ahead from the start": (tcp, cut(STREAM[1:], 72), TIMES[1:]),
    "a byte at a time": (tcp, cut(STREAM, 1), TIMES),
    "random cuts": (tcp, cut_randomly(STREAM, 1, 100, seed=3), TIMES),
    "starts inside a packet": (tcp, cut(STREAM[5:], 200), TIMES[1:]),
    "junk between packets": (tcp, cut(b"\xe7\x00\xe7junk".join(PACKETS), 100), TIMES),
    "bytes dropped": (tcp, cut(STREAM[:150] + STREAM[160:], 100), TIMES[:2] + TIMES[3:]),
    "one damaged": (tcp, cut(damaged(STREAM, 180), 100), TIMES[:2] + TIMES[3:]),
}


@pytest.fixture(scope="module", params=[False, True], ids=["one pass", "two passes"])
def capture(request):
    packets = [each for number, (transport, payloads, _) in enumerate(CASES.values(), 10)
               for each in transport(payloads, 47000 + number, device=f"192.0.2.{number}")]
    packets += udp([STREAM], PORT, device="192.0.2.8") + udp([structure_b(1)], 47000, device="192.0.2.9")
    return rows(packets, ["ip.src", "ncom.time_ms", "ncom.nav_status", "ncom.checksum2.status"], two_pass=request.param)


def intact_times(capture, sender):
    return [time for row in capture if row["ip.src"] == [f"192.0.2.{sender}"]
            for time, status in zip(row["ncom.time_ms"], row["ncom.checksum2.status"], strict=True) if status == GOOD]


@pytest.mark.parametrize("sender, name", list(enumerate(CASES, 10)), ids=list(CASES))
def test_no_intact_packet_is_lost_on_an_unknown_port(capture, sender, name):
    assert intact_times(capture, sender) == CASES[name][-1]


def test_many_in_a_datagram_on_the_default_port(capture):
    assert intact_times(capture, 8) == TIMES


def test_one_checksum_does_not_claim_an_unknown_port(capture):
    assert (capture[-1]["ip.src"], capture[-1]["ncom.nav_status"]) == (["192.0.2.9"], [])
