# The traffic that the benchmark dissects: real recordings where they are at hand, else the synthetic drive.
# SPDX-License-Identifier: GPL-2.0-or-later
import itertools
import random
import struct
import sys
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path += [str(ROOT / "test-captures"), str(ROOT / "tests")]

import applanix_unit  # noqa: E402
import ncom_unit  # noqa: E402
import novatel_unit  # noqa: E402
from support.packets import cut, cut_randomly, pcap, tcp, udp  # noqa: E402

RAWIMUSX, ISA_100C = 1462, 26


def ncom_packets() -> Iterator[bytes]:
    return (ncom_unit.packet(time, False) for time in itertools.count(0, 10))


def group_1_frames() -> Iterator[bytes]:
    return (applanix_unit.navigation(time, False) for time in itertools.count(0, 10))


def span_frames() -> Iterator[bytes]:
    """Raw IMU samples at 200 Hz, and the solution at 10 Hz."""
    for time in itertools.count(0, 5):
        week, seconds = struct.unpack("<Id", novatel_unit.week_and_seconds(time))
        sample = struct.pack("<BBHdI6i", 0, ISA_100C, week, seconds, 0, 2451000, -11323, 79121, -159, -195, time % 300)
        yield novatel_unit.short_log(RAWIMUSX, time, sample)
        if time % 100 == 0:
            yield novatel_unit.inspvas(time, False)
            yield novatel_unit.corrimudata(time)


@dataclass(frozen=True)
class Traffic:
    title: str
    transport: str
    port: int
    field: str
    frames: Callable[[], Iterator[bytes]]
    recording: str | None = None
    sizes: tuple[int, int] | None = None

    def capture(self, packets: int, recordings: Path | None) -> bytes:
        if self.sizes is None:
            return self.wrap(itertools.islice(self.frames(), packets))
        if self.recording and recordings:
            stream = (recordings / self.recording).read_bytes()
        else:
            stream = b"".join(itertools.islice(self.frames(), 4 * packets))
        return self.wrap(cut_randomly(stream, *self.sizes, seed=1)[:packets])

    def wrap(self, payloads: Iterable[bytes]) -> bytes:
        return pcap((udp if self.transport == "udp" else tcp)(payloads, self.port))


OURS = [
    Traffic("NCOM, one packet a datagram", "udp", 3000, "ncom.latitude", ncom_packets, "ncom/drive.ncom", (72, 72)),
    Traffic("Applanix group 1, one frame a segment", "tcp", 5602, "applanix.grp1.latitude", group_1_frames),
    Traffic("NovAtel 200 Hz SPAN, 56-200 bytes a segment", "tcp", 3001, "novatel.inspvas.latitude", span_frames,
            "novatel/span-200hz.gps", (56, 200)),
]


def other_traffic(packets: int) -> dict[str, bytes]:
    """On ports that nobody has registered, so that every packet reaches the heuristics."""
    noise = random.Random(1).randbytes(1400 * packets)
    prose = (b"The quick brown fox jumps over the lazy dog, at 100% of #2 <fast>.\r\n" * 21 * packets)[:len(noise)]
    return {
        "random bytes, TCP, 1,400 a segment": pcap(tcp(cut(noise, 1400), 40123)),
        "text, TCP, 1,400 a segment": pcap(tcp(cut(prose, 1400), 40123)),
        "random bytes, UDP, 100 a datagram": pcap(udp(cut(noise, 100)[:packets], 40123)),
    }
