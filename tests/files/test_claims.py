# Which files are taken for raw logs, and which are left to others.
# SPDX-License-Identifier: GPL-2.0-or-later
import gzip
import random

import pytest

from files.logs import FAMILIES, program, written
from nav.frames import bestpos, damaged, gga
from support import pcap, run, tshark, udp

PROSE = b"Type LOG BESTPOSA ONTIME 1, and #2 of the $5 cables <not included> gives 100% of the data.\r\n"
NOT_LOGS = {
    "random bytes": random.Random(2).randbytes(1 << 20),
    "text": PROSE * ((1 << 20) // len(PROSE)),
    "text in UTF-16": (PROSE * 100).decode().encode("utf-16"),
    "a manual that quotes sentences": (PROSE * 20 + gga("120000.00")) * 20,
    "bad checksums only": b"".join(damaged(frame) for frame in FAMILIES["novatel"]),
    "sync bytes": b"\xe7" * 9000 + b"\xaa\x44\x12" * 3000 + b"\xd3\x00" * 4000,
    "zeros": bytes(100_000),
}


@pytest.mark.parametrize("kind", NOT_LOGS)
def test_other_files_fare_as_without_the_plugins(kind, tmp_path):
    file = written(tmp_path / "drive.gps", NOT_LOGS[kind])
    ours, stock = run(file), run(file, plugins=False)
    assert (ours.returncode, ours.stdout) == (stock.returncode, stock.stdout)
    assert "navshark" not in ours.stderr.replace(str(file), "")


def test_one_frame_alone_is_a_log():
    assert "BESTPOS" in tshark(bestpos(1000))


def test_frames_with_no_checksum_point_to_navcap():
    done = run(b"<OK\r\n[COM1]<ERROR:Invalid Message ID\r\n[COM1]" + FAMILIES["novatel abbreviated"][0])
    assert done.returncode != 0 and "convert it with navcap" in done.stderr


@pytest.mark.parametrize("file_type", ["pcap", "pcapng", "nsecpcap", "snoop", "netmon2", "k12text", "5views"])
def test_a_capture_of_these_protocols_keeps_its_format(file_type, tmp_path):
    source = written(tmp_path / "source", pcap(udp(FAMILIES["ncom"] * 20, 3000)))
    capture = tmp_path / "capture"
    program("editcap", "-F", file_type, source, capture)
    summary = program("capinfos", "-t", "-c", "-E", capture)
    assert summary == program("capinfos", "-t", "-c", "-E", capture, plugins=False)
    assert tshark(capture, "-T", "fields", "-e", "udp.dstport").split() == ["3000"] * 160


def test_a_capture_on_standard_input_stays_a_capture():
    capture = pcap(udp(FAMILIES["ncom"], 3000))
    for content in (capture, gzip.compress(capture)):
        assert tshark("-", "-T", "fields", "-e", "udp.dstport", stdin=content).split() == ["3000"] * 8
