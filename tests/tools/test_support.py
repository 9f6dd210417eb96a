# The harness itself: other tests rely on its checks being able to fail.
# SPDX-License-Identifier: GPL-2.0-or-later
from xml.etree import ElementTree

from support import EPOCH, GOOD, Item, Tcp, cut, cut_randomly, dissect, fields, udp


def test_bytes_under_no_field_are_found():
    frame = Item(ElementTree.fromstring("""
        <proto name="p" pos="42" size="6">
          <field name="p.block" pos="42" size="4"><field name="p.first" pos="42" size="2"/></field>
          <field name="" pos="46" size="1"/>
          <field name="p.last" pos="47" size="1"/>
        </proto>"""))
    assert frame.uncovered() == [2, 3, 4]


def test_cutting_loses_nothing():
    assert cut(b"abcdefg", 3) == [b"abc", b"def", b"g"]
    assert cut(b"abcdefg", [1, 2]) == [b"a", b"bc", b"defg"]
    pieces = cut_randomly(bytes(range(200)), 1, 9, seed=1)
    assert b"".join(pieces) == bytes(range(200)) and {len(piece) for piece in pieces} == set(range(1, 10))


def test_packets_are_well_formed_and_values_typed():
    link = Tcp(40000, handshake=True, first_sequence=2**32 - 2)
    link.from_device(b"abc")
    link.lose(5)
    link.from_device(b"d", time=EPOCH + 1.25)
    packets = link.packets + udp(b"xyz", 40001)
    checked = [word for name in ("ip", "tcp", "udp") for word in ("-o", f"{name}.check_checksum:TRUE")]
    capture = dissect(packets, *checked)
    assert [capture.values(f"{name}.checksum.status") for name in ("ip", "tcp", "udp")] == [
        [GOOD] * 6, [GOOD] * 5, [GOOD]]
    assert [(expert.name, expert.severity) for expert in capture[4].experts] == [
        ("tcp.analysis.lost_segment", "warning")]
    expected = {"frame.time": [EPOCH + 1.25], "tcp.seq": [9], "tcp.flags.push": [True], "tcp.payload": [b"d"]}
    assert {name: capture[4].values(name) for name in expected} == expected
    assert fields(packets, list(expected), "-Y", "frame.number == 5") == expected
