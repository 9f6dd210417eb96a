# The committed synthetic captures are what their script makes, and hold what their README says.
# SPDX-License-Identifier: GPL-2.0-or-later
import filecmp
import subprocess
import sys

import pytest
from support import BAD, ROOT, fields
from support.tree import SEVERITIES

FOLDER = ROOT / "test-captures"


def test_committed_captures_equal_the_scripts_output(tmp_path):
    names = ["drive.pcap", "faulty-drive.pcap"]
    subprocess.run([sys.executable, FOLDER / "generate.py", tmp_path], check=True)
    same, _, _ = filecmp.cmpfiles(FOLDER, tmp_path, names, shallow=False)
    assert same == names, "run test-captures/generate.py"


def test_drive_is_healthy_and_its_three_units_agree():
    latitudes = ["ncom.latitude", "applanix.grp1.latitude", "novatel.inspvas.latitude"]
    found = fields(FOLDER / "drive.pcap", [*latitudes, "_ws.expert.severity"])
    oxts, applanix, novatel = (found[name] for name in latitudes)
    assert (len(oxts), len(applanix), len(novatel)) == (1000, 10 + 249, 199)
    assert novatel == pytest.approx(oxts[5::5], abs=1e-9)
    assert sorted(set(applanix)) == pytest.approx(oxts[::4], abs=1e-9)
    assert all(SEVERITIES[severity] in ("chat", "note") for severity in found["_ws.expert.severity"])


def test_faulty_drive_has_the_listed_losses_and_damage():
    expected = {"ncom.checksum3.status": (1000 - 5 + 1, 1), "novatel.crc.status": (2 * 198 + 2 * 9, 1)}
    found = fields(FOLDER / "faulty-drive.pcap", list(expected))
    assert {name: (len(values), values.count(BAD)) for name, values in found.items()} == expected
