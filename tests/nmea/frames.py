# Builds NMEA sentences, and pairs the text of each field with the values that it stands for.
# SPDX-License-Identifier: GPL-2.0-or-later
from functools import reduce
from operator import xor
from typing import NamedTuple

from support import dissect, registered_fields, udp

PORT = 3001


def checksum(text):
    return reduce(xor, text.encode("latin-1"))


def sentence(text, end="\r\n"):
    return f"${text}*{checksum(text):02X}{end}".encode("latin-1")


def apart(payloads):
    """Gives each payload a sender of its own, so that none is judged by the time or the fix of another."""
    return [udp([payload], PORT, device_port=50000 + index)[0] for index, payload in enumerate(payloads)]


def dissect_apart(payloads):
    return dissect(apart(payloads))


def values_under(frame, prefix):
    """The values of the fields whose names start so, without the lines that only head a subtree."""
    return {name.removeprefix(prefix): values for name, values in frame.fields.items()
            if name.startswith(prefix) and registered_fields()[name].type != "FT_NONE"}


class Column(NamedTuple):
    text: str
    values: dict


class Sentence(NamedTuple):
    address: str
    columns: list

    @property
    def talker(self):
        return self.address[:2] if len(self.address) == 5 and self.address[0] != "P" else ""

    @property
    def type(self):
        return self.address.removeprefix(self.talker).replace(",", "")

    @property
    def prefix(self):
        return f"nmea.{self.type.lower()}."

    @property
    def text(self):
        return ",".join([self.address] + [column.text for column in self.columns])

    @property
    def values(self):
        found = {}
        for column in self.columns:
            for name, value in column.values.items():
                found.setdefault(name, []).append(value)
        return found

    def emptied(self):
        return Sentence(self.address, [Column("," * column.text.count(","), {}) for column in self.columns])


def stated(name, text, value):
    return Column(text, {name: value})


def number(name, text):
    """The text may end in a comma and a unit."""
    return stated(name, text, float(text.split(",")[0]))


def word(name, text):
    return stated(name, text, text)


def empty(count=1):
    return Column("," * (count - 1), {})
