# Runs tshark under a cap on processor time and memory, which quadratic work on a hostile capture would exceed.
# SPDX-License-Identifier: GPL-2.0-or-later
"""NAVSHARK_HOSTILE_SCALE=10 makes every capture ten times the size. With `pytest -s` each run prints what it took."""
import os
import subprocess
import tempfile

from support import BUILD, command, pcap
from support.running import FAULTS, SCRATCH

SCALE = int(os.environ.get("NAVSHARK_HOSTILE_SCALE", "1"))
SANITIZED = "NAVSHARK_SANITIZE:BOOL=ON" in (BUILD / "CMakeCache.txt").read_text()
CPU_SECONDS = 30 * SCALE * (10 if SANITIZED else 1)
MEGABYTES = 800 + 200 * SCALE
SEPARATOR = "\x1f"


def capped(source, *arguments):
    """tshark's output for a list of packets or the bytes of a file."""
    # The sanitizers reserve terabytes of address space.
    caps = [f"--cpu={CPU_SECONDS}"] + ([] if SANITIZED else [f"--data={MEGABYTES << 20}"])
    with tempfile.NamedTemporaryFile(dir=SCRATCH) as capture, tempfile.TemporaryFile() as errors:
        size = capture.write(source if isinstance(source, bytes) else pcap(source))
        capture.flush()
        os.chmod(capture.name, 0o644)
        line = ["prlimit", *caps, *command(), "-n", "-r", capture.name, *arguments]
        with subprocess.Popen(line, stdout=subprocess.PIPE, stderr=errors) as process:
            output = process.stdout.read().decode(errors="replace")
            _, status, usage = os.wait4(process.pid, 0)
        errors.seek(0)
        complaints = errors.read().decode(errors="replace")
    print(f"{size / 1e6:.1f} MB: {usage.ru_utime + usage.ru_stime:.1f} s")
    assert status == 0 and not FAULTS.search(complaints), f"tshark ended with {status}:\n{complaints}"
    return output


def capped_rows(source, names, *arguments):
    """For each packet, the values of these fields as text. No packet may have raised an exception."""
    names = [*names, "_ws.malformed", "_ws.unreassembled", "_ws.short"]
    selection = [word for name in names for word in ("-e", name)]
    output = capped(source, "-T", "fields", "-E", f"aggregator={SEPARATOR}", *selection, *arguments)
    cells = [[cell.split(SEPARATOR) if cell else [] for cell in line.split("\t")] for line in output.split("\n")[:-1]]
    assert [row[-3:] for row in cells if any(row[-3:])] == []
    return [dict(zip(names, row, strict=True)) for row in cells]


def joined(rows, name):
    return [value for row in rows for value in row[name]]
