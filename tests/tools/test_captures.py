# The committed synthetic captures are what their script makes.
# SPDX-License-Identifier: GPL-2.0-or-later
import filecmp
import subprocess
import sys

from support import ROOT


def test_committed_captures_equal_the_scripts_output(tmp_path):
    folder, names = ROOT / "test-captures", ["drive.pcap", "faulty-drive.pcap"]
    subprocess.run([sys.executable, folder / "generate.py", tmp_path], check=True)
    same, _, _ = filecmp.cmpfiles(folder, tmp_path, names, shallow=False)
    assert same == names, "run test-captures/generate.py"
