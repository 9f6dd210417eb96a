# navcheck: each check, each way to relax it, the reports, and the exit statuses.
# SPDX-License-Identifier: GPL-2.0-or-later
import json
import os
import shlex
import subprocess
from xml.etree import ElementTree

import pytest

from nav.frames import SINGLE, bestpos, damaged, sent
from support import ROOT, Tcp, command, pcap

NAVCHECK = ROOT / "tools/navcheck/navcheck"


def positions(*steps):
    return sent([bestpos(1000 + step) for step in steps])


def conversation(reply):
    link = Tcp(3001)
    link.from_host(b"LOG BESTPOSB ONTIME 1\r\n")
    link.from_device(b"\r\n<" + reply + b"\r\n[ICOM1]")
    return link.packets


CAPTURES = {
    "sound": conversation(b"OK") + positions(*range(10)),
    "harmless": positions(0, 1, 2, 3, 5, 4, 6, 6, 7, 17, 27, 37) + sent([bestpos(1047, SINGLE)]),
    "bad-checksums": positions(*range(5)) + sent([damaged(bestpos(1005))]),
    "lost": positions(0, 1, 2, 3, 7, 5, 8, 9, 11),
    "time-jumps": positions(0, 1, 2, 3, -60),
    "rejected": conversation(b"ERROR:Invalid Message ID") + positions(0, 1),
    "no-data": conversation(b"OK") + sent([b"hello"], port=9),
}
# The count and the frames that each faulty capture's own check reports.
FAULTS = {"bad-checksums": (1, [6]), "lost": (3, [5, 9]), "time-jumps": (1, [5]), "rejected": (1, [2]),
          "no-data": (0, [])}


@pytest.fixture(scope="module")
def navcheck(tmp_path_factory):
    folder = tmp_path_factory.mktemp("navcheck")
    for name, packets in CAPTURES.items():
        (folder / name).write_bytes(pcap(packets))
    (folder / "cut").write_bytes(pcap(CAPTURES["sound"])[:-10])
    (folder / "prose").write_text("Not a capture at all.\n")

    def run(*arguments, tshark=shlex.join(command())):
        return subprocess.run([NAVCHECK, *arguments], cwd=folder, capture_output=True, text=True,
                              env=os.environ | {"NAVCHECK_TSHARK": tshark})
    return run


@pytest.fixture(scope="module")
def report(navcheck):
    done = navcheck("--format", "json", *CAPTURES)
    assert (done.returncode, json.loads(done.stdout)["result"]) == (1, "fail")
    return {verdict["file"]: verdict for verdict in json.loads(done.stdout)["files"]}


@pytest.mark.parametrize("name", FAULTS)
def test_a_fault_fails_its_own_check_alone(report, name):
    failed = [check for check in report[name]["checks"] if not check["passed"]]
    assert report[name]["result"] == "fail"
    assert [(check["name"], check["count"], [found["frame"] for found in check["findings"]]) for check in failed] == [
        (name, *FAULTS[name])]


@pytest.mark.parametrize("name", ["sound", "harmless"])
def test_late_and_repeated_messages_a_new_rate_and_a_worse_fix_pass(report, name):
    assert report[name]["result"] == "pass"


def test_every_default_can_be_relaxed(navcheck):
    done = navcheck(*(f"--allow={name}" for name in FAULTS), *FAULTS)
    assert done.returncode == 0 and "  3 lost messages (allowed)\n" in done.stdout


@pytest.mark.parametrize("allowance, status", [("lost=3", 0), ("lost=2", 1), ("rejected", 1)])
def test_an_allowance_has_its_limit(navcheck, allowance, status):
    assert navcheck("lost", "--allow", allowance).returncode == status


def test_the_text_report(navcheck):
    assert navcheck("lost").stdout.splitlines() == [
        "FAIL lost: 9 messages",
        "  3 lost messages",
        "    frame 5: BESTPOS: 2 messages lost (192.0.2.10:49200/udp)",
        "    frame 9: BESTPOS: 1 message lost (192.0.2.10:49200/udp)"]


def test_rules_that_hold(navcheck):
    assert navcheck("--require", "nav.fix == 7", "--forbid", "nav.duplicate", "sound").returncode == 0


def test_rules_that_do_not(navcheck):
    done = navcheck("--require", "ncom", "--forbid", "nav.fix == 7", "harmless")
    assert done.returncode == 1
    assert done.stdout.splitlines()[1:] == [
        "  0 frames with the required ncom", "  12 frames with the forbidden nav.fix == 7",
        "    frames 1, 2, 3, 4, 5, 6, 7, 8, 9, 10", "    and 2 more"]


def test_junit_holds_passes_failures_and_errors_under_any_name(navcheck):
    done = navcheck("--format", "junit", "lost", 'no <such> "file" \x01é')
    root = ElementTree.fromstring(done.stdout)
    assert done.returncode == 2
    assert [root.get(name) for name in ("tests", "failures", "errors")] == ["6", "1", "1"]
    assert "frame 5" in root.find("testsuite/testcase[@name='lost']/failure").text
    assert root[1].get("name") == 'no <such> "file" \\x01é'


@pytest.mark.parametrize("arguments, reason", [
    (["absent"], "no such file"), (["."], "not a regular file"), (["cut"], "cut short"), (["prose"], "format"),
    (["sound", "--forbid", "no.such.field"], "no.such.field"), (["sound", "--require", ""], "empty"),
    (["sound", "--allow", "typo"], "none of"), (["sound", "--allow", "lost=-1"], "not a count"),
    (["sound", "-o", "no.such:1"], "no.such"), (["sound", "-d", "nonsense"], "nonsense"),
    (["sound", "--tshark", "/no/tshark"], "cannot run"), (["sound", "--tshark", "true"], "ends early"), ([], "FILE"),
])
def test_what_cannot_be_judged(navcheck, arguments, reason):
    done = navcheck(*arguments)
    assert done.returncode == 2 and reason in done.stdout + done.stderr


def test_missing_plugins_are_no_verdict(navcheck):
    done = navcheck("sound", tshark=shlex.join(command(plugins=False)))
    assert done.returncode == 2 and "has not loaded the navshark plugins" in done.stdout


def test_the_manual_page_names_every_option(navcheck):
    page = (NAVCHECK.parent / "navcheck.1").read_text().replace("\\-", "-")
    options = {word.strip("[],") for word in navcheck("--help").stdout.split() if word.startswith(("--", "[-"))}
    assert {option for option in options if option not in page} == {"-h", "--help"}
