#!/usr/bin/env python3
# Writes the synthetic captures, from the vendors' manuals and with nothing taken from the plugins.
# SPDX-License-Identifier: GPL-2.0-or-later
import argparse
import sys
from collections.abc import Iterable
from pathlib import Path

import applanix_unit
import ncom_unit
import novatel_unit
from vehicle import START_UTC, Sent

HERE = Path(__file__).resolve().parent
sys.path.append(str(HERE.parent / "tests"))

from support.packets import Packet, Tcp, Udp, pcap  # noqa: E402

OXTS, APPLANIX, NOVATEL, BROADCAST = "192.0.2.11", "192.0.2.12", "192.0.2.13", "192.0.2.255"
SEGMENTS_PER_ACK = 8


def utc(time: float) -> float:
    return START_UTC + time / 1000


def over_udp(link: Udp, traffic: Iterable[Sent]) -> list[Packet]:
    return [link.from_device(sent.payload, time=utc(sent.time)) for sent in traffic if not sent.lost]


def over_tcp(link: Tcp, opened: float, traffic: Iterable[Sent]) -> list[Packet]:
    link.open(utc(opened))
    for count, sent in enumerate(traffic, 1):
        if sent.lost:
            link.lose(len(sent.payload))
        elif sent.by_host:
            link.from_host(sent.payload, time=utc(sent.time))
        else:
            link.from_device(sent.payload, time=utc(sent.time))
            if count % SEGMENTS_PER_ACK == 0:
                link.from_host(b"", time=utc(sent.time + 0.05))
    return link.packets


def drive(faulty: bool) -> bytes:
    packets = (
        over_udp(Udp(3000, device=OXTS, host=BROADCAST, device_port=3000), ncom_unit.output(faulty))
        + over_udp(Udp(5600, device=APPLANIX, host=BROADCAST, device_port=65533), applanix_unit.display_port(faulty))
        + over_tcp(Tcp(5601, device=APPLANIX, host_port=49201), 14, applanix_unit.control_port(faulty))
        + over_tcp(Tcp(5602, device=APPLANIX, host_port=49202), 25, applanix_unit.data_port(faulty))
        + over_tcp(Tcp(3001, device=NOVATEL, host_port=49203), 3, novatel_unit.session(faulty))
    )
    return pcap(sorted(packets, key=lambda packet: packet.time or 0))


def main() -> None:
    parser = argparse.ArgumentParser(description="Writes drive.pcap and faulty-drive.pcap.")
    parser.add_argument("folder", nargs="?", type=Path, default=HERE, help="where to, if not beside this script")
    folder = parser.parse_args().folder
    (folder / "drive.pcap").write_bytes(drive(faulty=False))
    (folder / "faulty-drive.pcap").write_bytes(drive(faulty=True))


if __name__ == "__main__":
    main()
