# Wraps payloads in Ethernet, IPv4 and UDP or TCP, and writes pcap files.
# SPDX-License-Identifier: GPL-2.0-or-later
import random
import struct
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from ipaddress import IPv4Address
from typing import NamedTuple

EPOCH = 1_700_000_000
DEVICE, HOST, HOST_PORT = "192.0.2.10", "192.0.2.1", 49200
FIN, SYN, RST, PSH, ACK = 1, 2, 4, 8, 16


@dataclass(frozen=True)
class Packet:
    """An Ethernet frame. With no time (seconds since 1970) it comes 10 ms after the one before, or first at EPOCH."""

    data: bytes
    time: float | None = None
    snap_length: int | None = None

    def snapped(self, length: int) -> "Packet":
        """The length counts the headers: 42 bytes for UDP and 54 for TCP."""
        return replace(self, snap_length=length)

    def at(self, time: float) -> "Packet":
        return replace(self, time=time)


class Endpoint(NamedTuple):
    address: IPv4Address
    port: int

    @property
    def mac(self) -> bytes:
        return b"\xff" * 6 if self.address.packed[3] == 255 else b"\x02\x00" + self.address.packed


def internet_checksum(data: bytes) -> bytes:
    return struct.pack(">H", 0xFFFF - int.from_bytes(data + bytes(len(data) % 2), "big") % 0xFFFF)


class Link:
    """A conversation between a device and a host; `packets` holds what was sent, in order."""

    def __init__(self, device: Endpoint, host: Endpoint) -> None:
        self.device, self.host = device, host
        self.packets: list[Packet] = []

    def _send(self, source: Endpoint, protocol: int, segment: bytes, checksum_at: int, time: float | None) -> Packet:
        target = self.host if source is self.device else self.device
        addresses = source.address.packed + target.address.packed
        segment = struct.pack(">HH", source.port, target.port) + segment
        checksum = internet_checksum(addresses + struct.pack(">HH", protocol, len(segment)) + segment)
        segment = segment[:checksum_at] + checksum + segment[checksum_at + 2:]
        ip = struct.pack(">BBHHHBB", 0x45, 0, 20 + len(segment), len(self.packets) & 0xFFFF, 0x4000, 64, protocol)
        ip += internet_checksum(ip + addresses) + addresses
        self.packets.append(Packet(target.mac + source.mac + b"\x08\x00" + ip + segment, time))
        return self.packets[-1]


class Udp(Link):
    """`port` is the host's, to which the device sends."""

    def __init__(self, port: int, *, device: str = DEVICE, host: str = HOST, device_port: int = HOST_PORT) -> None:
        super().__init__(Endpoint(IPv4Address(device), device_port), Endpoint(IPv4Address(host), port))

    def _datagram(self, source: Endpoint, payload: bytes, time: float | None) -> Packet:
        return self._send(source, 17, struct.pack(">HH", 8 + len(payload), 0) + payload, 6, time)

    def from_device(self, payload: bytes, *, time: float | None = None) -> Packet:
        return self._datagram(self.device, payload, time)

    def from_host(self, payload: bytes, *, time: float | None = None) -> Packet:
        return self._datagram(self.host, payload, time)


class Tcp(Link):
    """`port` is the device's, on which it listens. An `offset` puts a segment at that byte of its stream."""

    def __init__(self, port: int, *, device: str = DEVICE, host: str = HOST, host_port: int = HOST_PORT,
                 handshake: bool = False, first_sequence: int = 1000) -> None:
        super().__init__(Endpoint(IPv4Address(device), port), Endpoint(IPv4Address(host), host_port))
        self._first_sequence = first_sequence
        self._sent = {self.device: 0, self.host: 0}
        if handshake:
            self.open()

    def _segment(self, source: Endpoint, payload: bytes, time: float | None, offset: int | None, flags: int) -> Packet:
        offset = self._sent[source] if offset is None else offset
        self._sent[source] = max(self._sent[source], offset + len(payload) + bool(flags & FIN))
        received = self._sent[self.host if source is self.device else self.device]
        sequence = (self._first_sequence + offset) % 2**32
        acknowledged = (self._first_sequence + received) % 2**32 if flags & ACK else 0
        header = struct.pack(">IIBBHHH", sequence, acknowledged, 0x50, flags, 65535, 0, 0)
        return self._send(source, 6, header + payload, 16, time)

    def open(self, time: float | None = None) -> None:
        self._segment(self.host, b"", time, -1, SYN)
        self._segment(self.device, b"", time, -1, SYN | ACK)
        self._segment(self.host, b"", time, None, ACK)

    def close(self, time: float | None = None) -> None:
        self._segment(self.device, b"", time, None, FIN | ACK)
        self._segment(self.host, b"", time, None, FIN | ACK)
        self._segment(self.device, b"", time, None, ACK)

    def from_device(self, payload: bytes, *, time: float | None = None, offset: int | None = None) -> Packet:
        return self._segment(self.device, payload, time, offset, PSH | ACK if payload else ACK)

    def from_host(self, payload: bytes, *, time: float | None = None, offset: int | None = None) -> Packet:
        return self._segment(self.host, payload, time, offset, PSH | ACK if payload else ACK)

    def lose(self, length: int) -> None:
        """The capture misses the device's next `length` bytes."""
        self._sent[self.device] += length


def _from_device(link: Udp | Tcp, payloads: Iterable[bytes] | bytes, times: Sequence[float] | None) -> list[Packet]:
    for index, payload in enumerate([payloads] if isinstance(payloads, (bytes, bytearray)) else payloads):
        link.from_device(bytes(payload), time=None if times is None else times[index])
    return link.packets


def udp(payloads: Iterable[bytes] | bytes, port: int, times: Sequence[float] | None = None, **options) -> list[Packet]:
    return _from_device(Udp(port, **options), payloads, times)


def tcp(payloads: Iterable[bytes] | bytes, port: int, times: Sequence[float] | None = None, **options) -> list[Packet]:
    """Two streams in one capture need different ports, `device=` or `host_port=`."""
    return _from_device(Tcp(port, **options), payloads, times)


def cut(data: bytes, sizes: int | Iterable[int]) -> list[bytes]:
    if isinstance(sizes, int):
        return [data[at:at + sizes] for at in range(0, len(data), sizes)]
    pieces, at = [], 0
    for size in sizes:
        if at >= len(data):
            break
        pieces.append(data[at:at + size])
        at += size
    return pieces + [data[at:]] if at < len(data) else pieces


def cut_randomly(data: bytes, low: int, high: int, seed: int) -> list[bytes]:
    generator = random.Random(seed)
    return cut(data, iter(lambda: generator.randint(low, high), None))


def pcap(packets: Iterable[Packet]) -> bytes:
    records = [struct.pack("<IHHiIII", 0xA1B2C3D4, 2, 4, 0, 0, 262144, 1)]
    microseconds = EPOCH * 10**6 - 10_000
    for packet in packets:
        microseconds = microseconds + 10_000 if packet.time is None else round(packet.time * 10**6)
        captured = packet.data[:packet.snap_length]
        records.append(struct.pack("<IIII", *divmod(microseconds, 10**6), len(captured), len(packet.data)) + captured)
    return b"".join(records)
