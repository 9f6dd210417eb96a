# What the tests share: making captures, and reading what tshark makes of them.
# SPDX-License-Identifier: GPL-2.0-or-later
"""Tests live in tests/AREA/test_*.py. An area's frame builders, in tests/AREA/frames.py, import anywhere as
`from AREA.frames import ...`. A tshark start is slow, so put many frames in one capture, in a module's fixture.

Making packets. Lists of packets add up with `+`.

    udp(payloads, port, times=None)             one datagram for each payload, from the device
    tcp(payloads, port, times=None)             one segment for each payload, from the device
    cut(data, 7)   cut(data, [3, 1, 40])        a stream in pieces: of one size; of these sizes, then the rest
    cut_randomly(data, low, high, seed)
    link = Tcp(port, handshake=True)            both directions, lost and repeated segments; likewise Udp(port)
    link.from_host(command); link.from_device(reply, time=1.5); link.lose(100); link.packets
    packet.snapped(60)                          the packet as a snap length leaves it
    pcap(packets)                               the bytes of a capture file

Running tshark. A source is a list of packets, the bytes of a file, or a path; further arguments go to tshark.
Each takes two_pass=True for -2 and plugins=False for stock tshark, and fails on a crash or a dissector bug.

    tshark(source, "-V")                        standard output; run(...) gives the process, whatever its status
    fields(source, ["a.b", "a.c"])              {"a.b": [every value, in order], "a.c": [...]}
    rows(source, ["a.b", "a.c"])                the same for each packet
    info(source)                                each packet's Info column; column(source, "Protocol") for another
    registered_fields()                         name -> Field(label, type, protocol, description)
    capture = dissect(source)                   the whole tree, as a list of packets
    capture.frames("ncom")                      every top-level item of that protocol
    capture[0].frames("ncom")                   those of the first packet

A capture, a packet, a frame and a field all answer for everything under them:

    item["ncom.latitude"]                       the one value; fails if there are none or several
    item.values("ncom.latitude")                every value;  item.fields is {name: values};  "name" in item
    item.find(name), item.find_all(name)        items, with .name .value .label .position .size .children
    item.labels                                 every line of the tree
    item.experts, item.expert_names             Expert(name, severity, message); severity is "chat" ... "error"
    frame.uncovered()                           offsets in the frame of bytes under no field

support.names has numbered() and check_name(), which hold the names of an enum to a manual's list.

Values follow the field's type and are the same in every Wireshark version: int, float, bool, bytes or str. Times are
seconds, absolute ones since 1970, and a field with no value is True. A checksum status is GOOD or BAD.
"""
from .packets import EPOCH, Packet, Tcp, Udp, cut, cut_randomly, pcap, tcp, udp
from .running import BUILD, ROOT, column, command, info, run, tshark
from .tree import Expert, Item, dissect
from .values import BAD, GOOD, fields, registered_fields, rows

__all__ = [
    "BAD", "BUILD", "EPOCH", "GOOD", "ROOT", "Expert", "Item", "Packet", "Tcp", "Udp", "column", "command", "cut",
    "cut_randomly", "dissect", "fields", "info", "pcap", "registered_fields", "rows", "run", "tcp", "tshark", "udp",
]
