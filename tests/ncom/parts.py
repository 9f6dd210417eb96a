# The kinds of value that status channels are made of, each with its bytes, its meaning and its invalid forms.
# SPDX-License-Identifier: GPL-2.0-or-later
import itertools
import struct
from functools import partial
from typing import NamedTuple

INVALID = "invalid"
ONES = -1
_serial = itertools.count()


class Form(NamedTuple):
    data: bytes
    values: dict


class Part(NamedTuple):
    """Some bytes of a channel. The values of another form replace those of the usual one, in any part."""

    usual: Form
    others: list[Form]


def integer(size, signed, name, scale=1, *, raw=None, offset=0, invalid=()):
    """The usual value differs from field to field and has its top bit set, so that a wrong type shows."""
    def form(number, valid=True):
        data = (number % 256**size).to_bytes(size, "little")
        return Form(data, {name: int.from_bytes(data, "little", signed=signed) * scale + offset if valid else INVALID})

    if raw is None:
        raw = int.from_bytes(bytes([0x81 + next(_serial) % 97, 0x21, 0x43, 0x65][:size]), "big")
    return Part(form(raw), [form(number, valid=False) for number in invalid] or [form(ONES), form(0)])


u8, u16, u24, u32 = (partial(integer, size, False) for size in (1, 2, 3, 4))
s16, s24, s32 = (partial(integer, size, True) for size in (2, 3, 4))
# An "o" marks the optional kinds, in which all ones means that there is no value.
o8, o16, o24 = (partial(kind, invalid=[ONES]) for kind in (u8, u16, u24))


def forms(usual, *others):
    """For what follows no pattern: pairs of hexadecimal bytes and their values."""
    usual, *others = (Form(bytes.fromhex(data), values) for data, values in (usual, *others))
    return Part(usual, others)


def reserved(size):
    return Part(Form(b"\xa5" * size, {}), [])


def real(name, value, invalid=(-1.0,)):
    patterns = [b"\xff" * 4, *(struct.pack("<f", number) for number in invalid)]
    return Part(Form(struct.pack("<f", value), {name: value}), [Form(data, {name: INVALID}) for data in patterns])


def nibbles(low, high, values=None):
    first, second = values or (8 + next(_serial) % 7, 1 + next(_serial) % 7)
    return Part(Form(bytes([second << 4 | first]), {low: first, high: second}), [
        Form(bytes([second << 4 | 0xF]), {low: INVALID}),
        Form(bytes([0xF0 | first]), {high: INVALID}),
    ])


def flagged(name, scale=0.1):
    """Seven signed bits above a bit that says they are valid: an innovation, or the UTC offset."""
    def form(raw, valid):
        values = {name: raw * scale if valid else INVALID, name + "_valid": valid}
        return Form(struct.pack("b", raw * 2 + valid), values)

    return Part(form(-1 - next(_serial) % 60, True), [form(63, True), form(-64, True), form(5, False)])


def bits(word, names, *, enabled_by=1, valid_bit=False):
    """Each bit alone. With `valid_bit` a set bit 7 voids the byte; otherwise all ones does."""
    def form(raw):
        values = {f"{word}.{name}": raw >> bit & 1 == enabled_by
                  for bit, name in enumerate(names.split()) if name != "-"}
        return Form(bytes([raw]), {word: raw, **values, **({word + ".valid": True} if valid_bit else {})})

    void = dict.fromkeys(form(0).values) | {word: INVALID}
    voids = [Form(bytes([raw]), void) for raw in ([0x80, 0xFF] if valid_bit else [0xFF])]
    return Part(form(0), [form(1 << bit) for bit in range(len(names.split()))] + voids)


def guard(name, guarded, good, bad):
    """An age or a validity byte, on which the values of the `guarded` parts depend."""
    void = {field: INVALID for part in guarded for field in part.usual.values}
    usual, *others = [Form(bytes([raw]), {name: raw}) for raw in good]
    return Part(usual, others + [Form(bytes([raw]), {name: raw, **void}) for raw in bad])


def aged(prefix, parts):
    return [*parts, guard(prefix + ".age", parts, good=[7, 0, 149], bad=[150, 255])]


def validated(prefix, parts):
    return [*parts, guard(prefix + ".validity", parts, good=[0], bad=[1, 255])]


def vector(rule, prefix, kind, scale, axes="x y z"):
    return rule(prefix, [kind(f"{prefix}.{axis}", scale) for axis in axes.split()])
