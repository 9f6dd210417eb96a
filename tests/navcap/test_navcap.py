# navcap turns a raw log into an Ethernet capture.
# SPDX-License-Identifier: GPL-2.0-or-later
import gzip
import os
import pty
import random
import signal
import subprocess
import time

import pytest

from files.logs import FAMILIES, MIXED, exported, pcap_records, written
from nav.frames import bestpos, damaged, novatel, utc
from support import BUILD, GOOD, fields, pcap, tshark, udp

NAVCAP = BUILD / "bin/navcap"
NOVATEL = b"".join(FAMILIES["novatel"])


def navcap(*arguments, log=b"", before=()):
    return subprocess.run([*before, NAVCAP, *arguments], input=log, capture_output=True, timeout=60)


def converted(frames, *options):
    done = navcap(*options, "-", "-", log=b"".join(frames))
    assert done.returncode == 0, done.stderr
    return done.stdout


def first_with_data(capture, *names):
    selection = [word for name in names for word in ("-e", name)]
    return tshark(capture, "-Y", "udp or tcp.len > 0", "-T", "fields", *selection).splitlines()[0].split()


@pytest.mark.parametrize("family, port_field, port", [
    ("ncom", "udp.dstport", 3000), ("applanix", "tcp.srcport", 5602), ("novatel", "tcp.srcport", 3001),
    ("novatel abbreviated", "tcp.srcport", 3001), ("nmea", "udp.dstport", 10110), ("rtcm3", "tcp.srcport", 2101)])
def test_usual_transport_and_port_and_the_way_back(family, port_field, port, tmp_path):
    capture = written(tmp_path / "pcap", converted(FAMILIES[family]))
    assert first_with_data(capture, port_field) == [str(port)]
    assert list(exported(capture, tmp_path / "out").values()) == [b"".join(FAMILIES[family])]


@pytest.mark.parametrize("transport", ["udp", "tcp"])
def test_an_untidy_log_comes_back_byte_for_byte(transport, tmp_path):
    long_frame = novatel(60000, 1005, random.Random(5).randbytes(9000))
    log = [NOVATEL[40:], *MIXED, long_frame, random.Random(6).randbytes(5000), damaged(NOVATEL), NOVATEL[:50]]
    assert navcap("-t", transport, written(tmp_path / "log", log), tmp_path / "pcap").returncode == 0
    assert max(len(data) for _, data in pcap_records((tmp_path / "pcap").read_bytes())) == 1514
    assert list(exported(tmp_path / "pcap", tmp_path / "out").values()) == [b"".join(log)]


@pytest.mark.parametrize("transport", ["udp", "tcp"])
def test_a_network_stack_would_accept_the_packets(transport):
    capture = converted([bestpos(step) for step in range(900)], "-t", transport)
    checks = [word for layer in ("ip", transport) for word in ("-o", f"{layer}.check_checksum:TRUE")]
    found = fields(capture, ["ip.checksum.status", f"{transport}.checksum.status", "tcp.analysis.flags"], *checks)
    assert set(found["ip.checksum.status"]) == set(found[f"{transport}.checksum.status"]) == {GOOD}
    assert found["tcp.analysis.flags"] == []


@pytest.mark.parametrize("options, expected", [
    ("-t udp", "192.0.2.10 255.255.255.255 02:00:c0:00:02:0a ff:ff:ff:ff:ff:ff 3001"),
    ("-t udp -d 239.129.2.3 -p 4000", "192.0.2.10 239.129.2.3 02:00:c0:00:02:0a 01:00:5e:01:02:03 4000"),
    ("--port 3005 --source 198.51.100.7 --destination 198.51.100.1 --source-mac 02:01:02:03:04:05 "
     "--destination-mac 02-0A-0B-0C-0D-0E", "198.51.100.7 198.51.100.1 02:01:02:03:04:05 02:0a:0b:0c:0d:0e 3005")])
def test_addresses_and_ports(options, expected):
    capture = converted([NOVATEL], *options.split())
    names = ["ip.src", "ip.dst", "eth.src", "eth.dst", "udp.dstport", "tcp.srcport"]
    assert first_with_data(capture, *names) == expected.split()


@pytest.mark.parametrize("seconds, options, expected", [
    ([100, 100.05, 160], [], [100, 100.05, 160]),
    ([100, 101, 100.5, 102], [], [100, 101, 101, 102]),
    ([900, 901, 100, 101], [], [900, 901, 901, 902]),
    ([100, 101, 9000, 9001], [], [100, 101, 101, 102]),
    ([100, 101, 160, 161], ["--longest-pause", "5"], [100, 101, 101, 102]),
], ids=["device time", "a late stamp", "a restart", "a long pause", "a pause longer than asked"])
def test_pace(seconds, options, expected):
    sent = [when for when, _ in pcap_records(converted(map(bestpos, seconds), "-t", "udp", *options))]
    assert sent == pytest.approx([utc(second) for second in expected], rel=0, abs=1e-4)


def test_frames_with_no_time_are_spaced_and_it_says_so():
    done = navcap("-t", "udp", "-", "-", log=b"".join(FAMILIES["rtcm3"][:3]))
    assert [when for when, _ in pcap_records(done.stdout)] == [0, 0.01, 0.02] and b"10 ms apart" in done.stderr
    assert navcap("-q", "-", "-", log=b"".join(FAMILIES["rtcm3"])).stderr == b""


def test_help():
    done = navcap("--help")
    assert done.returncode == 0 and done.stdout.startswith(b"Usage: navcap") and b"--transport" in done.stdout


@pytest.mark.parametrize("arguments, message", [
    ("log", "one log"), ("--bogus a b", "--bogus"), ("-t sctp a b", "udp or tcp"), ("-p 65536 a b", "a port"),
    ("-s 192.0.2 a b", "IPv4"), ("--source-mac 02:00 a b", "Ethernet"), ("--longest-pause nan a b", "seconds")])
def test_a_wrong_command_line(arguments, message):
    done = navcap(*arguments.split())
    assert done.returncode == 2 and message in done.stderr.decode()


@pytest.mark.parametrize("content, message", [
    (b"", "no NCOM"), (random.Random(7).randbytes(5000), "no NCOM"), (gzip.compress(NOVATEL), "zcat"),
    (pcap(udp(FAMILIES["ncom"], 3000)), "Export Objects")], ids=["empty", "random", "gzip", "pcap"])
def test_what_is_no_log_leaves_an_older_file_alone(content, message, tmp_path):
    older = written(tmp_path / "pcap", b"older")
    done = navcap("-", older, log=content)
    assert done.returncode == 1 and message in done.stderr.decode()
    assert list(tmp_path.iterdir()) == [older] and older.read_bytes() == b"older"


def test_the_log_is_never_overwritten(tmp_path):
    log = written(tmp_path / "log", NOVATEL)
    assert navcap(log, log).returncode == 1 and log.read_bytes() == NOVATEL


def test_a_failed_write_leaves_no_file(tmp_path):
    done = navcap("-", tmp_path / "pcap", log=NOVATEL * 100, before=["prlimit", "--fsize=20000"])
    assert done.returncode == 1 and b"too large" in done.stderr and list(tmp_path.iterdir()) == []


def test_an_interruption_leaves_no_file(tmp_path):
    with subprocess.Popen([NAVCAP, "-", tmp_path / "pcap"], stdin=subprocess.PIPE) as process:
        process.stdin.write(NOVATEL * 500)
        process.stdin.flush()
        deadline = time.monotonic() + 60
        while not list(tmp_path.iterdir()):
            assert time.monotonic() < deadline, "navcap began no file"
            time.sleep(0.01)
        process.terminate()
        assert process.wait() == -signal.SIGTERM
    assert list(tmp_path.iterdir()) == []


def test_progress_shows_on_a_terminal_only(tmp_path):
    log = written(tmp_path / "log", NOVATEL * 3000)
    screen, terminal = pty.openpty()
    subprocess.run([NAVCAP, log, tmp_path / "pcap"], stderr=terminal, check=True, timeout=60)
    os.close(terminal)
    shown = b""
    while not shown.endswith(b"\n"):
        shown += os.read(screen, 4096)
    os.close(screen)
    assert b"2 MB read (8" in shown and b"packets on TCP port 3001" in shown
    assert navcap(log, tmp_path / "pcap").stderr == b""
