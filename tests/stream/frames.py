# Small frames of every protocol, each with a serial number by which a test can find it again.
# SPDX-License-Identifier: GPL-2.0-or-later
import functools
import operator
import struct
import zlib

from support import BAD, GOOD, dissect


def ncom(serial):
    packet = struct.pack("<BH", 0xE7, serial) + bytes(range(1, 19)) + b"\x04"
    packet += bytes([sum(packet[1:]) % 256]) + struct.pack("<ddf", 0.9, -0.02, 100) + bytes(range(18))
    packet += bytes([sum(packet[1:]) % 256]) + bytes([3, 1, 0, 2, 0, 3, 0, 9, 255])
    return packet + bytes([sum(packet[1:]) % 256])


def applanix_group(group, serial, fields):
    body = struct.pack("<dddBB", serial, 0, 0, 0, 0) + fields
    body += bytes(-len(body) % 4)
    frame = b"$GRP" + struct.pack("<HH", group, len(body) + 4) + body
    words = struct.unpack(f"<{len(frame) // 2 + 1}H", frame + b"$#")
    return frame + struct.pack("<H", -sum(words) % 65536) + b"$#"


def applanix(serial):
    return applanix_group(7, serial, struct.pack("<IB", 7, 2))


def applanix_raw_stream(serial, data):
    return applanix_group(10001, serial, struct.pack("<HIH", 16, 0, len(data)) + data)


def novatel_crc(data):
    return zlib.crc32(data, 0xFFFFFFFF) ^ 0xFFFFFFFF


def novatel(serial, body=b"body", message=60000):
    header = struct.pack("<HBBHHBBHIIHH", message, 0, 32, len(body), 0, 0, 180, 2000, serial * 1000, 0, 0, 1)
    frame = b"\xaa\x44\x12\x1c" + header + body
    return frame + struct.pack("<I", novatel_crc(frame))


def novatel_short(serial):
    frame = b"\xaa\x44\x13\x04" + struct.pack("<HHI", 60000, 2000, serial * 1000) + b"body"
    return frame + struct.pack("<I", novatel_crc(frame))


def novatel_ascii(serial):
    text = f"TIMESYNCA,COM1,0,46.0,FINESTEERING,2000,{serial}.000,00000000,bd3f,1;2000,1000,FINESTEERING".encode()
    return b"#%s*%08x\r\n" % (text, novatel_crc(text))


def novatel_abbreviated(serial):
    header = b"<TIMESYNC COM1 0 46.0 FINESTEERING 2000 %d.000 00000000 bd3f 1\r\n" % serial
    return header + b"<     2000 1000 FINESTEERING\r\n"


def nmea(serial):
    text = b"GPHDT,%d.%03d,T" % divmod(serial, 1000)
    return b"$%s*%02X\r\n" % (text, functools.reduce(operator.xor, text))


def rtcm3(serial):
    frame = b"\xd3\x00\x13" + (1005 << 12 | serial).to_bytes(3, "big") + bytes(range(1, 17))
    crc = 0
    for byte in frame:
        crc ^= byte << 16
        for _ in range(8):
            crc = crc << 1 ^ (0x1864CFB if crc & 0x800000 else 0)
    return frame + crc.to_bytes(3, "big")


CHECKED = [ncom, applanix, novatel, novatel_short, novatel_ascii, nmea, rtcm3]

# By protocol: the field with the serial number, and its scale.
MARKS = {
    "ncom": ("ncom.time_ms", 1),
    "applanix": ("applanix.time1", 1),
    "novatel": ("novatel.seconds", 1),
    "nmea": ("nmea.hdt.heading", 1000),
    "rtcm3": ("rtcm3.station", 1),
}


def flipped(frame, at):
    return frame[:at] + bytes([frame[at] ^ 1]) + frame[at + 1:]


def serials(packets, status=GOOD):
    """Of the top-level frames in these dissected packets whose checksum is GOOD (or absent), or else BAD."""
    found = []
    for packet in packets:
        for frame in (child for child in packet.children if child.name in MARKS):
            field, scale = MARKS[frame.name]
            if field in frame and ("[Bad checksum]" in frame.label) == (status == BAD):
                found.append(round(frame.values(field)[0] * scale))
    return found


def in_both_passes(packets, *options):
    return [dissect(packets, *options, two_pass=two_pass) for two_pass in (False, True)]
