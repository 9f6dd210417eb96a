# Builds NCOM packets as the manual lays them out.
# SPDX-License-Identifier: GPL-2.0-or-later
import struct

PORT = 3000
GPS_EPOCH = 315_964_800
WEEK = 2288
MINUTE = WEEK * 7 * 24 * 60 + 1234
INVALID_WORD = -0x800000


def words(*values):
    return b"".join(value.to_bytes(3, "little", signed=True) for value in values)


def with_checksum(data):
    """The sum leaves out the sync byte and takes in the earlier checksums."""
    return data + bytes([sum(data[1:]) % 256])


def packet(time_ms=0, channel=2, status=bytes(8), *, nav_status=4, inertial=(1, 2, -98100, 4, 5, 6),
           position=(0.9, -0.02, 100.5), velocity=(7, 8, 9), attitude=(10, 11, 12)):
    """Structure A, from values in the units of the wire."""
    data = with_checksum(b"\xe7" + struct.pack("<H", time_ms) + words(*inertial) + bytes([nav_status]))
    data = with_checksum(data + struct.pack("<ddf", *position) + words(*velocity, *attitude))
    data = with_checksum(data + bytes([channel]) + status)
    assert len(data) == 72
    return data


def structure_b(block_id):
    return with_checksum(b"\xe7" + bytes(range(1, 21)) + bytes([11, block_id]) + bytes(range(23, 71)))


def minute_packet(time_ms, minute=MINUTE, position_mode=3, **options):
    return packet(time_ms, 0, struct.pack("<i4B", minute, 9, position_mode, 2, 0), **options)


def utc_packet(time_ms, offset, valid=True):
    return packet(time_ms, 16, bytes(7) + struct.pack("b", offset * 2 + valid))


def trigger_packet(channel, minute, time_ms, steps, count=1, nav_status=22):
    """A step is 4 microseconds."""
    return packet(time_ms, channel, struct.pack("<iHbB", minute, time_ms, steps, count), nav_status=nav_status)


def damaged(data, offset):
    return data[:offset] + bytes([data[offset] ^ 0x10]) + data[offset + 1:]
