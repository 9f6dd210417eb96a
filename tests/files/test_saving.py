# A raw log under Wireshark's other programs, and the pcapng files that come of it.
# SPDX-License-Identifier: GPL-2.0-or-later
from pathlib import Path

import pytest

from files.logs import FAMILIES, MIXED, program, records, written
from nav.frames import bestpos, utc
from support import GOOD, fields, pcap, rows, tshark, udp

DISSECTION = ["-O", "navshark,ncom,applanix,novatel,nmea,rtcm3,nav", "-P", "-t", "e"]


def dissection(file):
    """Without the frame's own line, which names the interface as the file type has it."""
    return [line for line in tshark(file, *DISSECTION).splitlines() if not line.startswith("Frame ")]


@pytest.fixture
def log(tmp_path):
    return written(tmp_path / "mixed.log", MIXED)


def test_a_saved_log_dissects_the_same(log, tmp_path):
    expected = dissection(log)
    assert sum("BESTPOS" in line for line in expected) >= 2
    assert dissection(program("tshark", "-r", log, "-w", "-")) == expected
    program("editcap", log, tmp_path / "edited.pcapng")
    assert dissection(tmp_path / "edited.pcapng") == expected


def test_editcap_picks_records(log, tmp_path):
    program("editcap", "-r", log, tmp_path / "part.pcapng", "2-4")
    assert records(tmp_path / "part.pcapng") == MIXED[1:4]


def test_capinfos(tmp_path):
    log = written(tmp_path / "log", FAMILIES["novatel"])
    _, file_type, count, seconds = program("capinfos", "-T", "-r", "-t", "-c", "-u", log).decode().split("\t")
    assert (file_type, int(count), float(seconds)) == ("navshark", 8, 7)


def test_mergecap_interleaves_a_log_with_an_ethernet_capture(tmp_path):
    log = written(tmp_path / "log", [bestpos(seconds) for seconds in (1000, 1002, 1004)])
    capture = written(tmp_path / "pcap", pcap(udp([bestpos(1001), bestpos(1003)], 3001, [utc(1001), utc(1003)])))
    merged = rows(program("mergecap", "-w", "-", log, capture), ["novatel.seconds", "udp.dstport"])
    assert [row["novatel.seconds"] for row in merged] == [[1000], [1001], [1002], [1003], [1004]]
    assert [bool(row["udp.dstport"]) for row in merged] == [False, True, False, True, False]


def test_merged_logs_stay_two_devices(tmp_path):
    logs = [written(tmp_path / name, FAMILIES["novatel"]) for name in ("port.gps", "starboard.gps")]
    found = fields(program("mergecap", "-w", "-", *logs), ["novatel.crc.status", "nav.duplicate"])
    assert found == {"novatel.crc.status": [GOOD] * 16, "nav.duplicate": []}


def test_a_log_saved_in_format_1_still_opens():
    """The file is MIXED, a synthetic log, saved as pcapng. It stands for what users have saved: never remake it."""
    expected = {"novatel.name": ["BESTPOS", "INSPVA", "BESTPOS"], "nmea.type": ["RMC"], "rtcm3.station": [7],
                "ncom.altitude": [100.5], "applanix.grp1.latitude": [44.25], "navshark.skipped": [b"\0\1\2"]}
    assert fields(Path(__file__).with_name("saved-format-1.pcapng"), list(expected)) == expected
