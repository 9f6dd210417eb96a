# Runs the cookbook's commands and holds each to the output that the page shows.
# SPDX-License-Identifier: GPL-2.0-or-later
import os
import re
import shlex
import subprocess

import pytest

from support import ROOT, command

PAGE = (ROOT / "docs/cookbook.md").read_text()
EXAMPLES = re.findall(r"```console\n\$ (.*)\n((?s:.*?))```", PAGE)


def words(text):
    """Newer versions of Wireshark write times in ISO 8601."""
    text = re.sub(r"Jun 12, 2024 (\S+) UTC", r"2024-06-12T\1Z", text)
    return [line.split() for line in re.sub(r"\+0000\b", "Z", text).strip().splitlines()]


@pytest.mark.parametrize("line, output", EXAMPLES, ids=range(len(EXAMPLES)))
def test_a_command_gives_the_output_shown(line, output):
    tshark = shlex.join(command())
    done = subprocess.run(["bash", "-o", "pipefail", "-c", line.replace("tools/navshark", tshark)], cwd=ROOT,
                          env=os.environ | {"NAVCHECK_TSHARK": tshark}, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert output.strip() and words(done.stdout) == words(output)


def test_every_example_is_run_and_every_picture_is_there():
    pictures = re.findall(r"\]\((images/.*?)\)", PAGE)
    assert len(EXAMPLES) == PAGE.count("\n$ ") > 0
    assert pictures and all((ROOT / "docs" / picture).is_file() for picture in pictures)
