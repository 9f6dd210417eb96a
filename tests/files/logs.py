# Small raw logs of each family, and the records that Wireshark makes of a file.
# SPDX-License-Identifier: GPL-2.0-or-later
import struct
import subprocess

from nav.frames import applanix_navigation, bestpos, gga, inspva, ncom, rmc
from stream.frames import novatel_abbreviated, novatel_ascii, rtcm3
from support import command

# An exported-PDU tag that names the dissector, and the end of the tags.
RECORD_HEADER = struct.pack(">HH8sI", 12, 8, b"navshark", 0)

FAMILIES = {
    "ncom": [ncom(1000 + step / 100) for step in range(8)],
    "applanix": [applanix_navigation(1000 + step) for step in range(8)],
    "novatel": [bestpos(1000 + step) for step in range(8)],
    "novatel ascii": [novatel_ascii(step) for step in range(8)],
    "novatel abbreviated": [novatel_abbreviated(step) for step in range(8)],
    "nmea": [gga(f"12000{step}.00") for step in range(8)],
    "rtcm3": [rtcm3(step) for step in range(8)],
}
MIXED = [b"[COM1]", bestpos(1000), rmc("001622.00", "040224"), rtcm3(7), b"\x00\x01\x02", inspva(1001), ncom(1002),
         applanix_navigation(1003), b"<OK\r\n", bestpos(1004)]


def program(name, *arguments, stdin=b"", plugins=True):
    """Standard output of one of Wireshark's programs, as bytes."""
    done = subprocess.run([*command(name, plugins=plugins), *map(str, arguments)], input=stdin, capture_output=True,
                          timeout=300)
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout


def pcap_records(data):
    """(seconds since 1970, bytes) for each packet."""
    at, found = 24, []
    while at < len(data):
        seconds, microseconds, size = struct.unpack_from("<III", data, at)
        found.append((seconds + microseconds / 1e6, data[at + 16:at + 16 + size]))
        at += 16 + size
    return found


def records(path, *arguments, stdin=b""):
    """The log's bytes in each record."""
    saved = pcap_records(program("tshark", "-r", path, "-F", "pcap", "-w", "-", *arguments, stdin=stdin))
    assert all(data.startswith(RECORD_HEADER) for _, data in saved)
    return [data[len(RECORD_HEADER):] for _, data in saved]


def written(path, content):
    path.write_bytes(content if isinstance(content, bytes) else b"".join(content))
    return path


def exported(capture, folder, *arguments):
    """What Export Objects writes: each file's bytes, by name."""
    program("tshark", "-r", capture, "-q", "--export-objects", f"navshark,{folder}", *arguments)
    return {file.name: file.read_bytes() for file in folder.iterdir()}
