# The Wireshark profile: its columns and colours work, and its filters and graphs name real fields.
# SPDX-License-Identifier: GPL-2.0-or-later
import csv
import re
import shutil
import subprocess

import pytest

from nav.frames import NARROW_FLOAT, bestpos, damaged, sent
from support import ROOT, command, fields, pcap, registered_fields, tshark

PROFILE = ROOT / "tools/profile/navshark"
CAPTURE = sent([*(bestpos(1000 + step) for step in range(4)), damaged(bestpos(1004)), bestpos(1005), bestpos(1005),
                bestpos(1006, NARROW_FLOAT), bestpos(1007, NARROW_FLOAT), b"<ERROR:Invalid Message ID\r\n"])


def table(name):
    return list(csv.reader(line for line in (PROFILE / name).read_text().splitlines() if not line.startswith("#")))


@pytest.fixture(scope="module")
def with_profile(tmp_path_factory):
    def run(*arguments):
        *launcher, program = command()
        done = subprocess.run([*launcher, f"WIRESHARK_CONFIG_DIR={folder}", program, "-n", "-r", "-", *arguments],
                              input=pcap(CAPTURE), capture_output=True)
        assert done.returncode == 0 and b"olor" not in done.stderr, done.stderr
        return done.stdout.decode().splitlines()

    folder = shutil.copytree(PROFILE, tmp_path_factory.mktemp("profile") / "navshark")
    return run


def test_columns(with_profile):
    assert re.search(r"00:16:27\S* (UTC )?RTK fixed 51.5 deg -114.25 deg 1060.5 m 1 BESTPOS", with_profile()[5])


def test_colours(with_profile):
    assert with_profile("--color", "-T", "fields", "-e", "frame.coloring_rule.name")[3:] == [
        "RTK fixed", "Bad checksum", "Messages lost or time jump", "Duplicate or out of order", "Fix degraded",
        "Fix short of RTK fixed", "Command rejected"]


def test_buttons():
    buttons = {label: text.replace(r"\x22", '"') for _, label, text, _ in table("dfilter_buttons")}
    assert fields(CAPTURE, ["frame.number"], "-Y", buttons["Faults"]) == {"frame.number": [5, 6, 7, 10]}
    assert tshark(CAPTURE, "-Y", " || ".join(buttons.values()))


def test_no_protocol_s_checksum_is_left_out():
    statuses = [name for name in registered_fields()
                if re.fullmatch(r"(ncom|applanix|novatel|comnav|nmea|rtcm3)\.(crc|checksum\d?)\.status", name)]
    assert len(statuses) >= 6
    for name in statuses:
        assert name in (PROFILE / "colorfilters").read_text()
        assert (PROFILE / "dfilter_buttons").read_text().count(name) == 2


def test_graphs():
    plotted = {graph[6] for graph in table("io_graphs")}
    assert {"nav.interval", "nav.latency", "nav.speed", "nav.roll", "nav.pitch", "nav.heading"} <= plotted
    assert plotted <= set(registered_fields())
