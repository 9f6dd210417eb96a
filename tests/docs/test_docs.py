# Holds the docs' commands to the output shown, and follows their links.
# SPDX-License-Identifier: GPL-2.0-or-later
import os
import re
import shlex
import subprocess

import pytest

from support import ROOT, command

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
TEXT = "".join(page.read_text() for page in PAGES)
EXAMPLES = re.findall(r"```console\n\$ (.*)\n((?s:.*?))```", TEXT)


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


def test_every_example_is_run():
    assert len(EXAMPLES) == TEXT.count("\n$ ") > 0


def test_every_link_leads_to_a_file():
    links = [(page, target) for page in PAGES for target in re.findall(r"\]\((?!https:)([^)#]+)", page.read_text())]
    assert links and [f"{page.name}: {target}" for page, target in links if not (page.parent / target).is_file()] == []
