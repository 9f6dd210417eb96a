# Builds Applanix groups and messages, and bodies from layouts written in a short notation.
# SPDX-License-Identifier: GPL-2.0-or-later
"""A layout is a list of words, in the ICD's order. A type holds for the names that follow it:

    u8 u16 u32 s32 f32 f64 bool ipv4 text32 bytes24     types; u32/100 is divided by 100
    latitude   lever_arm.{x,y,z}                        fields, each given a value that no other in the body has
    count=3                                             a field with this value
    reserved4   pad2                                    bytes that are under no named field
"""
import re
import struct
from ipaddress import IPv4Address
from typing import NamedTuple

DISPLAY_PORT, CONTROL_PORT, DATA_PORT = 5600, 5601, 5602
POS_TIME, GPS_TIME, UTC_TIME, USER_TIME = range(4)
ECHO = 65535
FORMATS = {"u8": "B", "bool": "B", "u16": "H", "u32": "I", "s32": "i", "f32": "f", "f64": "d"}
TYPE = re.compile(r"(u8|u16|u32|s32|f32|f64|bool|ipv4|text|bytes)(\d*)(?:/(\d+))?")


def frame(start, number, content):
    """The 16-bit words of the whole frame sum to zero."""
    head = start + struct.pack("<HH", number, len(content) + 4) + content
    words = head + bytes(len(head) % 2) + b"$#"
    return head + struct.pack("<H", -sum(struct.unpack(f"<{len(words) // 2}H", words)) % 65536) + b"$#"


def group(number, body, time1=1000.0, *, time2=50.5, distance=7.25, bases=(GPS_TIME, POS_TIME), distance_type=1):
    header = struct.pack("<dddBB", time1, time2, distance, bases[0] | bases[1] << 4, distance_type)
    return frame(b"$GRP", number, header + body)


def message(number, body, transaction=ECHO):
    return frame(b"$MSG", number, struct.pack("<H", transaction) + body)


def damaged(data):
    return data[:-4] + bytes([data[-4] ^ 1]) + data[-3:]


def own_experts(item):
    """Leaves out nav's, which unrelated frames in one capture are bound to raise."""
    return [expert for expert in item.experts if expert.name.startswith("applanix.")]


class Slot(NamedTuple):
    """A field of a body. Reserved bytes have no name."""

    name: str
    type: str
    data: bytes
    value: object = None
    fixed: bool = False


def _sample(kind, size, index):
    """Unsigned values have their top bit set and signed ones are negative, so that a wrong type shows."""
    return {
        "u8": 130 + index, "u16": 40_000 + index, "u32": 3_000_000_000 + index, "s32": -100_000 - index,
        "f32": (index + 1.25) * (-1)**index, "f64": float(f"{index}.123456789012") * (-1)**index, "bool": index % 2,
        "ipv4": f"192.0.2.{index + 1}", "text": f"text {index} ".ljust(size, "x")[:size],
        "bytes": bytes((index + offset) % 31 + 128 for offset in range(size)),
    }[kind]


def _encode(kind, size, value):
    if kind in FORMATS:
        return struct.pack("<" + FORMATS[kind], value)
    if kind == "ipv4":
        return IPv4Address(value).packed
    return (value.encode() if kind == "text" else value).ljust(size, b"\0")


def _words(layout):
    for word in layout.split():
        braces = re.fullmatch(r"(.*)\{(.*)\}(.*)", word)
        yield from [braces[1] + choice + braces[3] for choice in braces[2].split(",")] if braces else [word]


def slots(layout, values=None):
    result, values = [], values or {}
    for word in _words(layout):
        if declared := TYPE.fullmatch(word):
            kind, size, divisor = declared[1], int(declared[2] or 0), int(declared[3] or 1)
        elif filler := re.fullmatch(r"(reserved|pad)(\d+)", word):
            result.append(Slot("", "", (b"\0" if filler[1] == "pad" else b"\xff") * int(filler[2])))
        else:
            name, _, fixed = word.partition("=")
            raw = values.get(name, int(fixed, 0) if fixed else _sample(kind, size, len(result)))
            value = raw / divisor if divisor > 1 else raw
            result.append(Slot(name, kind, _encode(kind, size, raw), value, bool(fixed)))
    assert set(values) <= {slot.name for slot in result}
    return result


def join(body_slots):
    return b"".join(slot.data for slot in body_slots)


def wrap(name, body, **header):
    """`name` is as in field names: grp1, msg20."""
    return (group if name.startswith("grp") else message)(int(name[3:]), body, **header)
