# A raw log opens by its content, as one record for each frame and for what lies between.
# SPDX-License-Identifier: GPL-2.0-or-later
import gzip
import random

import pytest

from files.logs import FAMILIES, MIXED, records, written
from nav.frames import bestpos, damaged, gga, novatel
from stream.frames import novatel_abbreviated, novatel_ascii
from support import BAD, GOOD, dissect, fields, rows, run, tshark


@pytest.mark.parametrize("family", FAMILIES)
def test_each_frame_is_a_record(family, tmp_path):
    log = written(tmp_path / "misleading.pcap", FAMILIES[family])
    assert records(log) == FAMILIES[family]
    assert [len(packet.frames(family.split()[0])) for packet in dissect(log)] == [1] * 8


def test_a_mix_keeps_the_bytes_between_frames(tmp_path):
    assert records(written(tmp_path / "log", MIXED)) == MIXED


def test_gzip_and_standard_input(tmp_path):
    log = b"".join(MIXED)
    assert records(written(tmp_path / "log", gzip.compress(log))) == MIXED
    assert records("-", stdin=log) == MIXED
    assert records("-", stdin=gzip.compress(log)) == MIXED


@pytest.mark.parametrize("family", ["ncom", "applanix", "novatel", "nmea", "rtcm3"])
def test_a_log_that_starts_mid_frame(family, tmp_path):
    first, *others = FAMILIES[family]
    found = records(written(tmp_path / "log", [first[11:], *others]))
    assert found[-7:] == others and b"".join(found[:-7]) == first[11:]


def test_a_terminal_programs_banner():
    banner = b"=~=~=~=~=~= terminal log 2024.02.04 00:16:20 =~=~=~=~=~=\r\n"
    capture = dissect(banner + b"".join(FAMILIES["novatel"]))
    assert "terminal log" in capture[0]["navshark.text"]
    assert capture.values("novatel.crc.status") == [GOOD] * 8


@pytest.mark.parametrize("missing", [3, 12])
@pytest.mark.parametrize("family", ["ncom", "applanix", "novatel", "novatel ascii", "nmea", "rtcm3"])
def test_a_cut_log_shows_its_whole_frames_and_says_so(family, missing):
    *whole, last = FAMILIES[family]
    capture = dissect(b"".join(whole) + last[:-missing])
    assert ["navshark.cut_frame" in packet.expert_names for packet in capture] == [False] * 7 + [True]
    assert len(capture.frames(family.split()[0])) == 7


def test_a_cut_gzip_file_gives_what_it_holds():
    frames = [novatel(60000, step, random.Random(step).randbytes(100)) for step in range(400)]
    packed = gzip.compress(b"".join(frames))
    done = run(packed[:len(packed) // 2], "-T", "fields", "-e", "novatel.seconds")
    assert done.returncode != 0 and "cut short" in done.stderr
    assert done.stdout.split()[:150] == [str(step) for step in range(150)]


def test_a_damaged_length_costs_no_other_frame():
    frames = list(FAMILIES["novatel"])
    frames[3] = frames[3][:9] + b"\x01" + frames[3][10:]
    frames[6] = damaged(frames[6])
    statuses = rows(b"".join(frames), ["novatel.seconds", "novatel.crc.status"])
    assert [row["novatel.seconds"] for row in statuses if row["novatel.crc.status"] == [GOOD]] == [
        [1000], [1001], [1002], [1004], [1005], [1007]]
    assert statuses[6]["novatel.crc.status"] == [BAD]


def test_a_long_log_reads_the_same_in_a_second_pass(tmp_path):
    """Longer than the reader's window, so that the second pass seeks."""
    generator = random.Random(3)
    parts = [part for step in range(3000) for part in (bestpos(step), generator.randbytes(generator.randrange(40)))]
    log = written(tmp_path / "log", parts)
    assert b"".join(records(log)) == b"".join(parts)
    assert tshark(log, two_pass=True) == tshark(log)
    every_500th = "novatel.seconds in {0, 500, 1000, 1500, 2000, 2500}"
    assert records(log, "-2", "-R", every_500th) == parts[::1000]


TEXT = b"".join([gga("120000.00"), novatel_ascii(1), novatel_abbreviated(2), gga("120001.00", 5), novatel_ascii(3)])
SAVED_AS = {
    "CR LF": TEXT,
    "LF": TEXT.replace(b"\r\n", b"\n"),
    "CR CR LF": TEXT.replace(b"\r\n", b"\r\r\n"),
    "byte-order mark": b"\xef\xbb\xbf" + TEXT,
    "blank lines": b"\r\n" + TEXT.replace(b"\n$", b"\n\r\n$").replace(b"\n#", b"\n\r\n#") + b"\r\n\r\n",
    "no final line end": TEXT.rstrip(),
    "UTF-16 LE": ("\ufeff" + TEXT.decode()).encode("utf-16-le"),
    "UTF-16 BE": ("\ufeff" + TEXT.decode()).encode("utf-16-be"),
    "UTF-16 with no mark": TEXT.decode().encode("utf-16-le"),
}


@pytest.mark.parametrize("form", SAVED_AS)
def test_text_gives_the_same_values_however_it_was_saved(form):
    expected = {"nmea.gga.latitude": [51.5, 51.5], "nmea.gga.quality": [4, 5], "nmea.checksum.status": [GOOD, GOOD],
                "novatel.seconds": [1, 2, 3], "novatel.timesync.week": [2000] * 3, "novatel.crc.status": [GOOD, GOOD],
                "navshark.cut_frame": []}
    assert fields(SAVED_AS[form], list(expected), two_pass=True) == expected
