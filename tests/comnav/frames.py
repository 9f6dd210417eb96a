# Builds what only ComNav's boards send: their own logs, bit-packed bodies, and AGRIC's frames.
# SPDX-License-Identifier: GPL-2.0-or-later
import struct

from novatel.frames import COMNAV, Field, Message, absent, crc32, enum, expect, flatten, reserved, u8
from novatel.gnss import mask, numbered

BINARY = ("binary",)
ACCEPTED, REFUSED = b"\r\nOK!\r\nCommand accepted! Port: COM1.\r\n", b"Error! Invalid key word!\r\n"


def shared(name, message_id, size, *fields, **options):
    """A log that NovAtel has too."""
    return Message(name, message_id, size, *fields, dialect=COMNAV, **options)


def own(name, message_id, size, *fields, forms=BINARY, **options):
    return shared(name, message_id, size, *fields, forms=forms, prefix=f"comnav.{name.lower()}", **options)


def coded(name, number, shown, code="B"):
    """An enum that is a number in text too."""
    return enum(name, number, str(number), code, shown)


def solution_flags(signals=0xCB, code=(4, "NARROW_INT")):
    """The last four bytes of a solution, which ComNav's text has in decimal."""
    return [reserved(1, "191"), u8("extended_status", 18), coded("solution_code", *code),
            mask(u8, "signals", signals,
                 numbered("gps_l1 gps_l2 gps_l5 beidou_b1 glonass_l1 glonass_l2 beidou_b2 beidou_b3")),
            absent("galileo_beidou_signals"), absent("signals.glonass_l3")]


def bits(name, width, value, expected=None):
    """A part of packed(); its `data` is a text of ones and zeros."""
    return Field(f"{value % 2**width:0{width}b}", values=((name, value if expected is None else expected, ""),))


def packed(*parts):
    """Most significant bit first, filled up to a whole byte."""
    parts = flatten(parts)
    digits = "".join(part.data or "" for part in parts)
    digits += "0" * (-len(digits) % 8)
    return Field(int(digits, 2).to_bytes(len(digits) // 8, "big"),
                 values=tuple(value for part in parts for value in part.values))


def with_crc24q(*parts, damage=0):
    """The parts, and the satellite's own CRC of them."""
    crc = 0
    for digit in "".join(part.data for part in parts):
        crc = crc << 1 ^ (0x1864CFB if crc >> 23 != int(digit) else 0) & 0xFFFFFF
        crc &= 0xFFFFFF
    return [*parts, bits("crc", 24, crc ^ damage), expect("crc_correct", not damage)]


def agric_binary(body, time_reference=0):
    frame = b"\xaa\x44\xb5" + struct.pack("<BHHBBHIIBBH", 35, 11276, len(body), time_reference, 160, 2100, 345600250, 0,
                                          1, 18, 27) + body
    return frame + struct.pack("<I", crc32(frame))


def agric_ascii(words, time_status="FINE"):
    text = f"AGRICA,35,GPS,{time_status},2100,345600250,0,1,18,27;{','.join(words)}".encode()
    return b"#" + text + b"*%08x\r\n" % crc32(text)
