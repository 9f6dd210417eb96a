# How a conversation's dialect is recognised or forced, and what it then decides.
# SPDX-License-Identifier: GPL-2.0-or-later
import struct

import pytest

from comnav.frames import ACCEPTED, REFUSED
from novatel.frames import COMNAV, NOVATEL, PORT, abbreviated, ascii, binary, crc32
from support import Tcp, dissect, tcp

POSITION_FIXED = 0x00100000
VELOCITY = "SOL_COMPUTED,SINGLE,0.0,0.0,1.0,2.0,3.0,0.0"


def log(message_id=99, kind=0x02, status=POSITION_FIXED, build=2, body=bytes(44)):
    """As it stands, a frame with ComNav's signs."""
    frame = bytearray(binary(message_id, body, source=kind, status=status)[:-4])
    frame[26:28] = struct.pack("<H", build)
    return bytes(frame) + struct.pack("<I", crc32(frame))


PLAIN = log(kind=0, status=0, build=13306)
DAMAGED = log()[:-1] + b"?"
VERSION = struct.pack("<II16s16s16s56x", 1, 1, b"S32352K803", b"0123456700000000", b"CRDK-803AA-TTT-0")

# What the device sends, and the dialect of each of the last frames.
CONVERSATIONS = {
    "type and status": ([log()], [COMNAV]),
    "type alone": ([log(status=0)], [NOVATEL]),
    "status alone": ([log(kind=0)], [NOVATEL]),
    "another status bit too": ([log(status=POSITION_FIXED | 8)], [NOVATEL]),
    "a NovAtel that fixes its position later": ([log(status=0, build=6200), log(build=6200)], [NOVATEL, NOVATEL]),
    "an old base station": ([log(number, build=6200) for number in (99, 100, 99)], [COMNAV, NOVATEL, NOVATEL]),
    "one ID with one build": ([log(build=10234)] * 3, [COMNAV] * 3),
    "two IDs with a small build": ([log(99, build=99), log(100, build=99)], [COMNAV] * 2),
    "two IDs with different builds": ([log(99, build=10234), log(100, build=20000)], [COMNAV] * 2),
    "a damaged frame decides nothing": ([DAMAGED, PLAIN], [NOVATEL]),
    "ComNav's ASCII header": ([ascii("BESTVEL", VELOCITY, dialect=COMNAV)], [COMNAV]),
    "ComNav's abbreviated header": ([abbreviated("BESTVEL", [VELOCITY.replace(",", " ")], dialect=COMNAV)], [COMNAV]),
    "NovAtel's ASCII header": ([log(), ascii("BESTVEL", VELOCITY)], [COMNAV, NOVATEL]),
    "OK!": ([ACCEPTED, PLAIN], [COMNAV]),
    "Error!": ([REFUSED, PLAIN], [COMNAV]),
    "<OK": ([b"\r\n<OK\r\n", log()], [NOVATEL]),
    "a prompt": ([b"[COM1]", log()], [NOVATEL]),
    "ComNav's hardware": ([log(37, 0, 0, body=VERSION), PLAIN], [COMNAV]),
}
CLASHES = {  # NovAtel's log and body, then ComNav's
    72: [("PORTSTATS", struct.pack("<II36x", 1, 1)), ("BD3EPHEM", bytes(216))],
    2264: [("CORRIMUS", bytes(60)), ("IMUDATA", bytes(56))],
    2364: [("SKCALIBRATESTATUS", bytes(36)), ("IMURAWDATA", bytes(36))],
}
CLASHING_LOGS = [(dialect, message_id, *logs[dialect]) for message_id, logs in CLASHES.items() for dialect in (0, 1)]


def conversations(streams):
    return [tcp(stream, PORT, host_port=50000 + index) for index, stream in enumerate(streams)]


@pytest.fixture(scope="module", params=[False, True], ids=["one pass", "two passes"])
def dialects(request):
    """All conversations run at once, so a verdict that leaked from one to another would show."""
    made = conversations(stream for stream, _ in CONVERSATIONS.values())
    order = sorted((turn, index) for index, packets in enumerate(made) for turn in range(len(packets)))
    capture = dissect([made[index][turn] for turn, index in order], two_pass=request.param)
    return {name: [dialect for packet, (_, owner) in zip(capture, order) if owner == index
                   for dialect in packet.values("novatel.dialect")] for index, name in enumerate(CONVERSATIONS)}


@pytest.mark.parametrize("name", CONVERSATIONS)
def test_recognition(dialects, name):
    expected = CONVERSATIONS[name][1]
    assert dialects[name][-len(expected):] == expected


def test_clashing_ids():
    capture = dissect(sum(conversations(binary(message_id, body, dialect=dialect)
                                        for dialect, message_id, _, body in CLASHING_LOGS), []))
    assert capture.values("novatel.name") == [name for _, _, name, _ in CLASHING_LOGS]


@pytest.mark.parametrize("preference, forced", [("novatel", NOVATEL), ("comnav", COMNAV)])
def test_preference_overrides_all_evidence(preference, forced):
    other = 1 - forced
    link = Tcp(PORT)
    link.from_device(ACCEPTED if other == COMNAV else b"\r\n<OK\r\n[COM1]")
    link.from_device(ascii("BESTPOS", 'SOL_COMPUTED,SINGLE,1,2,3,4,WGS84,1,1,1,"",0,0,9,9,9,9,0,0,0,25', dialect=other))
    link.from_device(binary(99, struct.pack("<II36x", 0, 51), dialect=other))
    for message_id, logs in CLASHES.items():
        link.from_device(binary(message_id, logs[forced][1], dialect=other))
    capture = dissect(link.packets, "-o", f"novatel.dialect:{preference}")
    assert set(capture.values("novatel.dialect")) == {forced}
    assert capture["novatel.bestpos.signals"] == (0x25, 25)[forced]
    assert ("RTK_DIRECT_INS", "WIDE_LANE")[forced] in capture.find("novatel.bestvel.velocity_type").label
    assert capture.values("novatel.name")[-3:] == [logs[forced][0] for logs in CLASHES.values()]
