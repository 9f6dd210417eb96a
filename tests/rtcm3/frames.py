# Builds RTCM 3 frames from rows of bits, each with the value that it stands for.
# SPDX-License-Identifier: GPL-2.0-or-later
import random
from typing import NamedTuple

import pytest

from nmea.frames import apart
from support import GOOD, dissect

LIGHT_MILLISECOND = 299792.458


class Field(NamedTuple):
    """`kind` is u for unsigned, s for two's complement or m for sign and magnitude, and then the width in bits."""

    name: str | None
    kind: str
    scale: float = 1
    offset: int = 0
    invalid: int | None = None

    @property
    def width(self):
        return int(self.kind[1:])

    def bits(self, raw):
        if self.kind[0] == "m" and raw < 0:
            raw = 1 << self.width - 1 | -raw
        return f"{raw % 2**self.width:0{self.width}b}"

    def value(self, raw):
        return None if raw == self.invalid else raw * self.scale + self.offset


def reserved(width):
    return Field(None, f"u{width}")


class Message:
    """Collects bits and expected values. A field that is given no raw value takes a random one.

    The messages of seeds 0 and 1, 2 and 3, and so on take opposite bits, so that each bit is tried both ways."""

    def __init__(self, number, seed=0):
        self.bits = f"{number:012b}"
        self.values = {"type": [number]}
        self.invalid = []
        self._random = random.Random(f"{number} {seed // 2}")
        self._inverted = seed % 2

    def choose(self, field):
        if field.name is None:
            return 0
        raw = self._random.getrandbits(field.width) ^ (2**field.width - 1) * self._inverted
        if field.kind[0] != "u" and raw >> field.width - 1:
            raw = raw - 2**field.width if field.kind[0] == "s" else 2**(field.width - 1) - raw
        return raw ^ 1 if raw == field.invalid else raw

    def add(self, field, raw=None, prefix=""):
        """Returns the value, or None for an invalid one."""
        raw = self.choose(field) if raw is None else raw
        self.bits += field.bits(raw)
        if field.name:
            self.expect(prefix + field.name, field.value(raw))
        return field.value(raw)

    def add_all(self, prefix, fields, raws=None):
        return {field.name: self.add(field, (raws or {}).get(field.name), prefix) for field in fields}

    def expect(self, name, value):
        if value is None:
            self.invalid.append(name)
        else:
            self.values.setdefault(name, []).append(value)

    @property
    def payload(self):
        padded = self.bits + "0" * (-len(self.bits) % 8)
        return int(padded, 2).to_bytes(len(padded) // 8, "big")

    @property
    def frame(self):
        return frame(self.payload)


def total(*parts):
    return None if None in parts else sum(parts)


def crc24q(data):
    crc = 0
    for byte in data:
        crc ^= byte << 16
        for _ in range(8):
            crc = crc << 1 ^ (0x1864CFB if crc & 0x800000 else 0)
    return crc


def frame(payload):
    start = b"\xd3" + len(payload).to_bytes(2, "big") + payload
    return start + crc24q(start).to_bytes(3, "big")


def dissect_apart(payloads):
    """From payloads by name to packets by name."""
    return dict(zip(payloads, dissect(apart(payloads.values())), strict=True))


def check(packet, message):
    """The packet holds this message's values and no others, every byte has a field, and nothing is remarked on."""
    item, = packet.frames("rtcm3")
    found = {name.removeprefix("rtcm3."): values for name, values in item.fields.items()
             if name.startswith("rtcm3.") and not item.find_all(name)[0].children}
    assert not any(b"".join(found.pop("reserved")))
    assert sorted(found.pop("invalid", [])) == sorted(f"rtcm3.{name}" for name in message.invalid)
    framing = {"preamble": [0xD3], "length": [len(message.payload)], "crc": [crc24q(message.frame[:-3])],
               "crc.status": [GOOD]}
    assert found == {name: [pytest.approx(value, rel=1e-13, abs=0) if isinstance(value, float) else value
                            for value in values] for name, values in (framing | message.values).items()}
    assert item.uncovered() == []
    assert packet.experts == []
