# Export Objects gives each sender's stream back as a raw log.
# SPDX-License-Identifier: GPL-2.0-or-later
import random

import pytest

from files.logs import FAMILIES, MIXED, exported, program, written
from nav.frames import applanix_receiver_data, damaged
from support import Tcp, cut, cut_randomly, pcap, tcp, udp

NOVATEL = b"".join(FAMILIES["novatel"])


@pytest.fixture(params=[[], ["-2"]], ids=["one pass", "two passes"])
def export(request, tmp_path):
    return lambda packets, *more: exported(written(tmp_path / "pcap", pcap(packets)), tmp_path / "out", *request.param,
                                           *more)


def test_each_sender_gets_a_file_with_its_vendors_extension(export):
    streams = {family: b"".join(frames) for family, frames in FAMILIES.items()}
    packets = (udp(FAMILIES["ncom"], 3000, device="192.0.2.11", device_port=3000)
               + tcp(cut(streams["applanix"], 100), 5602, device="192.0.2.12")
               + tcp(cut(streams["novatel"], 7), 3001, device="192.0.2.13")
               + tcp(streams["nmea"], 3002, device="192.0.2.14") + tcp(streams["rtcm3"], 2101, device="192.0.2.15"))
    assert export(packets) == {
        "192.0.2.11_3000_udp.ncom": streams["ncom"], "192.0.2.12_5602_tcp.000": streams["applanix"],
        "192.0.2.13_3001_tcp.gps": streams["novatel"], "192.0.2.14_3002_tcp.nmea": streams["nmea"],
        "192.0.2.15_2101_tcp.rtcm3": streams["rtcm3"]}


def test_junk_damage_and_a_cut_end_are_kept(export):
    stream = b"".join(MIXED) + random.Random(4).randbytes(300) + damaged(NOVATEL) + NOVATEL[:50]
    assert list(export(tcp(cut_randomly(stream, 6, 90, seed=4), 3001)).values()) == [stream]


def test_repeated_segments_are_written_once(export):
    link = Tcp(3001, handshake=True)
    link.from_device(NOVATEL[:150])
    link.from_device(NOVATEL[:150], offset=0)
    link.from_device(NOVATEL[150:])
    assert list(export(link.packets).values()) == [NOVATEL]


def test_late_segments_are_put_in_order(export):
    link = Tcp(3001, handshake=True)
    for start, end in ((0, 150), (300, 500), (150, 300), (500, len(NOVATEL))):
        link.from_device(NOVATEL[start:end], offset=start)
    assert list(export(link.packets, "-o", "tcp.reassemble_out_of_order:TRUE").values()) == [NOVATEL]


def test_a_lost_segment_leaves_the_rest(export):
    link = Tcp(3001)
    link.from_device(NOVATEL[:150])
    link.lose(100)
    link.from_device(NOVATEL[250:])
    assert list(export(link.packets).values()) == [NOVATEL[:150] + NOVATEL[250:]]


def test_the_hosts_commands_are_a_file_apart(export):
    link = Tcp(3001)
    link.from_host(b"LOG BESTPOSB ONTIME 1\r\n")
    link.from_device(NOVATEL)
    assert sorted(export(link.packets).values()) == [b"LOG BESTPOSB ONTIME 1\r\n", NOVATEL]


def test_the_receiver_inside_a_pos_stays_in_the_pos_log(export):
    groups = [applanix_receiver_data(1000 + step, piece) for step, piece in enumerate(cut(NOVATEL, 150))]
    assert list(export(tcp(groups, 5603)).values()) == [b"".join(groups)]


def test_a_name_from_the_capture_cannot_leave_the_folder(tmp_path):
    log = written(tmp_path / "..\\..;$(x) é.gps", NOVATEL)
    saved = written(tmp_path / "saved.pcapng", program("tshark", "-r", log, "-w", "-"))
    (name, content), = exported(saved, tmp_path / "out").items()
    assert content == NOVATEL
    assert name.endswith(".gps") and name[0].isalnum() and name.replace("_", "").replace(".", "").isalnum()
