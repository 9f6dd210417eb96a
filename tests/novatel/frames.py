# Builds NovAtel and ComNav frames, in every encoding, from a message as its manual describes it.
# SPDX-License-Identifier: GPL-2.0-or-later
"""A message is its name, its ID, the manual's body size and its fields in order, each with a value of its own:

    HEAVE = Message("HEAVE", 1382, 20, u32("week", 1630), f64("seconds", 232064.5), f64("heave", 0.086825199))
    LOGS = [HEAVE, ...]
    test_log = forms_test(LOGS)         one tshark run, and one test for each form of each message

Fields. A name is relative to `novatel.heave.`; one that starts with "/" is absolute, and None expects nothing.

    u8 i8 u16 i16 u32 i32 u64 f32 f64   (name, value), with text="0005" or expect=0.5 where these differ from the value
    each(f64, "m/s", north=1.5, up=2.5) several of one type, with the unit that the tree must show (or unit="m/s")
    hex8 hex16 hex32                    (name, value), hexadecimal in text
    enum("datum", 61, "WGS84")          the tree must show the word too; code="B" if it is not 4 bytes
    chars("station", 4, "AAAA")         quoted in text;  octets("subframe", b"...") is hexadecimal in text
    reserved(4, "0")   reserved(2)      with its words in text, or none for padding
    expect("signals.gps_l1", True)      a value with no bytes of its own, such as a bit or a derived value
    absent("undulation")                a field that must not show
    within("lever_arm", fields...)      puts "lever_arm." before their names
    record(fields...)                   a repeated block: abbreviated ASCII gives it a line of its own
    Field(data, words, values)          anything else

Lists of fields may nest. A name given several times expects all its values, in order.

Frames. Each takes the header's week=, seconds=, status=, time_status=("FINE", 160), port=("COM2", 0x40), sequence=,
source=, and dialect=COMNAV; Message(..., short=True, status=OEM7) sets them for all its frames.

    message.binary()  .ascii()  .abbreviated()  .typed()      .typed(2, separator=",") gives two arguments
    message.but(u8("prn", 7), status=OEM7)                    the same message with other values
    binary(42, body)  ascii("BESTPOS", "SOL_COMPUTED,...")  abbreviated("BESTPOS", ["SOL_COMPUTED ..."])

Checking by hand:

    frames = dissect_each([bytes, ...])     each in a TCP conversation of its own; the one frame of each
    check(frames[0], message)               its values, every byte covered, nothing undecoded, no warning
"""
import math
import struct
import zlib
from collections import defaultdict
from typing import NamedTuple

import pytest

from support import GOOD, dissect, registered_fields, tcp

PORT = 3001
NOVATEL, COMNAV = 0, 1
OEM7 = 1 << 25  # in the receiver status
WEEK, SECONDS = 2100, 345600.25
LOG_FORMS, COMMAND_FORMS = ("binary", "ascii", "abbreviated"), ("binary", "ascii", "typed")
ABSENT = object()
LINE_END = "\n"


class Field(NamedTuple):
    """`values` holds (name, expected value, a word that its line in the tree must have or "")."""

    data: bytes = b""
    words: tuple = ()
    values: tuple = ()
    starts_line: bool = False


def flatten(fields):
    return [fields] if isinstance(fields, Field) else [field for part in fields for field in flatten(part)]


def _number(code, spelling="{}"):
    def field(name, value, text=None, expect=None, unit=None):
        word = spelling.format(value) if text is None else text
        entry = (name, value if expect is None else expect, f" {unit}{LINE_END}" if unit else "")
        return Field(struct.pack("<" + code, value), (word,), (entry,))
    return field


u8, i8, u16, i16, u32, i32, u64, f32, f64 = map(_number, "BbHhIiQfd")
hex8, hex16, hex32 = _number("B", "{:02x}"), _number("H", "{:04x}"), _number("I", "{:08x}")


def enum(name, number, word, code="I", shown=None):
    return Field(struct.pack("<" + code, number), (word,), ((name, number, word if shown is None else shown),))


def each(kind, unit, **values):
    return [kind(name, value, unit=unit) for name, value in values.items()]


def chars(name, size, text):
    return Field(text.encode().ljust(size, b"\0"), (f'"{text}"',), ((name, text, ""),))


def octets(name, data):
    return Field(data, (data.hex(),), ((name, data, ""),))


def reserved(size, *words):
    return Field(bytes(size), words)


def expect(name, value, shown=""):
    return Field(values=((name, value, shown),))


def absent(name):
    return expect(name, ABSENT)


def within(prefix, *fields):
    def rename(name):
        return name if name is None or name.startswith("/") else f"{prefix}.{name}"
    return [field._replace(values=tuple((rename(name), *rest) for name, *rest in field.values))
            for field in flatten(fields)]


def record(*fields):
    return [Field(starts_line=True), *flatten(fields), Field(starts_line=True)]


def crc32(data):
    """The reflected CRC-32 with neither the usual initial value nor the final inversion."""
    return zlib.crc32(data, 0xFFFFFFFF) ^ 0xFFFFFFFF


class Header(NamedTuple):
    short: bool = False
    dialect: int = NOVATEL
    week: int = WEEK
    seconds: float = SECONDS
    status: int = 0
    time_status: tuple = ("FINESTEERING", 180)
    port: tuple = ("COM1", 0x20)
    sequence: int = 0
    source: int = 0

    def pack(self, message_id, length):
        time = struct.pack("<HI", self.week, round(self.seconds * 1000))
        if self.short:
            return b"\xaa\x44\x13" + struct.pack("<BH", length, message_id) + time
        kind, tail = self.source, (self.status, 0x6145, 13306)
        if self.dialect == COMNAV:
            kind, tail = 0x02, (0x00100000, 7, 2)
        start = struct.pack("<BHBBHHBB", 28, message_id, kind, self.port[1], length, self.sequence, 147,
                            self.time_status[1])
        return b"\xaa\x44\x12" + start + time + struct.pack("<IHH", *tail)

    def words(self, name):
        name += f"_{self.source}" if self.source else ""
        time = [str(self.week), f"{self.seconds:.3f}"]
        if self.short:
            return [name, *time]
        idle, tail = "73.5", [f"{self.status:08x}", "6145", "13306"]
        if self.dialect == COMNAV:
            idle, tail = "60.0", ["00000000", "0000", "1114"]
        return [name, self.port[0], str(self.sequence), idle, self.time_status[0], *time, *tail]


def binary(message_id, body, **header):
    frame = Header(**header).pack(message_id, len(body)) + body
    return frame + struct.pack("<I", crc32(frame))


def ascii(name, body, **header):
    header = Header(**header)
    text = f"{','.join(header.words(name + 'A'))};{body}".encode()
    return (b"%" if header.short else b"#") + text + b"*%08x\r\n" % crc32(text)


def abbreviated(name, lines, **header):
    lines = [" ".join(Header(**header).words(name)), *("     " + line for line in lines)]
    return "".join(f"<{line}\r\n" for line in lines).encode()


class Message:
    """`size` is None only where no source gives one. `prefix` replaces "novatel.NAME", and `label` the test's name."""

    def __init__(self, name, message_id, size, *fields, forms=LOG_FORMS, prefix=None, label=None, **header):
        self.name, self.id, self.fields, self.forms, self.header = name, message_id, flatten(fields), forms, header
        self.prefix, self.label = prefix or f"novatel.{name.lower()}", label or name
        self.body = b"".join(field.data for field in self.fields)
        self.words = [word for field in self.fields for word in field.words]
        assert size in (None, len(self.body)), f"{name} has {len(self.body)} bytes, not {size}"

    def binary(self, **header):
        return binary(self.id, self.body, **self.header | header)

    def ascii(self, **header):
        return ascii(self.name, ",".join(self.words), **self.header | header)

    def abbreviated(self, **header):
        lines = [[]]
        for field in self.fields:
            lines += [[]] * field.starts_line
            lines[-1] = [*lines[-1], *field.words]
        return abbreviated(self.name, [" ".join(line) for line in lines if line], **self.header | header)

    def typed(self, arguments=None, separator=" ", ending="\r\n"):
        return (separator.join([self.name, *self.words[:arguments]]) + ending).encode()

    def but(self, *fields, **options):
        """A copy in which each of these fields replaces the first of its name. Any with no bytes are added."""
        changed = list(self.fields)
        for field in flatten(fields):
            if field.data:
                names = [old.values[0][0] if old.data and old.values else None for old in changed]
                changed[names.index(field.values[0][0])] = field
            else:
                changed.append(field)
        settings = dict(forms=self.forms, prefix=self.prefix, label=self.label, **self.header) | options
        return Message(self.name, self.id, len(self.body), changed, **settings)

    def expected(self):
        """Full field name -> [(value, word shown), ...]"""
        found = defaultdict(list)
        for name, value, shown in (entry for field in self.fields for entry in field.values if entry[0]):
            entries = found[name[1:] if name.startswith("/") else f"{self.prefix}.{name}"]
            entries += [] if value is ABSENT else [(value, shown)]
        return found


def _same(value, expected):
    """Wireshark prints 15 digits. Anything but a float, such as a pytest.approx, compares by its own rule."""
    return math.isclose(value, expected, rel_tol=1e-13) if isinstance(expected, float) else value == expected


def check_values(frame, message):
    wrong = []
    for name, expected in message.expected().items():
        assert name in registered_fields(), f"there is no field {name}"
        items = frame.find_all(name)
        if len(items) != len(expected) or not all(
                _same(item.value, value) and shown in item.label + LINE_END
                for item, (value, shown) in zip(items, expected)):
            wrong.append(f"{name}: {[(item.value, item.label) for item in items]}, expected {expected}")
    assert not wrong, "\n".join(wrong)


def check(frame, message, experts=()):
    """`experts` names the expert items that the frame deserves; any other above a chat is a fault."""
    check_values(frame, message)
    assert frame["novatel.name"] == message.name, f"named {frame['novatel.name']}"
    assert frame.values("novatel.crc.status") in ([], [GOOD]), "bad CRC"
    for name in ("novatel.undecoded", "novatel.unknown_word", "novatel.argument"):
        assert name not in frame, f"{frame.find_all(name)}"
    assert not frame.uncovered(), f"bytes {frame.uncovered()} are under no field"
    raised = [expert for expert in frame.experts if expert.severity != "chat"]
    assert sorted(expert.name for expert in raised) == sorted(experts), f"{raised}"


def dissect_each(payloads, *arguments):
    """The frame that each payload gives, when nothing came before it in its conversation."""
    packets = [packet for index, data in enumerate(payloads) for packet in tcp(data, PORT, host_port=50000 + index)]
    found = [packet.frames("novatel", "comnav") for packet in dissect(packets, *arguments)]
    return [frames[0] if frames else None for frames in found]


def forms_test(messages, *arguments):
    """A test that every form of every message gives its expected values. `arguments` go to tshark."""
    cases = [(message, form) for message in messages for form in message.forms]
    frames = []

    @pytest.mark.parametrize("index", range(len(cases)), ids=[f"{message.label}-{form}" for message, form in cases])
    def test(index):
        if not frames:
            frames.extend(dissect_each([getattr(message, form)() for message, form in cases], *arguments))
        message, form = cases[index]
        assert frames[index], "no frame"
        check(frames[index], message)
        assert form in ("abbreviated", "typed") or frames[index]["novatel.crc.status"] == GOOD, "no CRC"
    return test
