# Turns tshark's text into Python values by each field's type, and reads `-T fields`.
# SPDX-License-Identifier: GPL-2.0-or-later
import functools
import re
from collections.abc import Sequence
from datetime import datetime, timezone
from typing import NamedTuple

from .running import Source, tshark

Value = int | float | bool | bytes | str

BAD, GOOD = 0, 1
AGGREGATOR = "\x1f"


class Field(NamedTuple):
    label: str
    type: str
    protocol: str
    description: str


@functools.cache
def registered_fields() -> dict[str, Field]:
    lines = (line.split("\t") for line in tshark(None, "-G", "fields").split("\n") if line.startswith("F\t"))
    return {cells[2]: Field(cells[1], cells[3], cells[4], cells[-1]) for cells in lines}


def _absolute_time(text: str) -> float:
    """Wireshark writes 'Nov 14, 2023 22:13:20.5 UTC', ISO 8601 or seconds, by version and field."""
    if not (match := re.match(r"(.*\d\d:\d\d:\d\d)(\.\d+)?", text)):
        return float(text)
    whole = datetime.fromisoformat(match[1]) if text[0].isdigit() else datetime.strptime(match[1], "%b %d, %Y %X")
    return whole.replace(tzinfo=timezone.utc).timestamp() + float(match[2] or 0)


def value_of(name: str, text: str) -> Value:
    field = registered_fields().get(name)
    match field.type.removeprefix("FT_").rstrip("0123456789") if field else "STRING":
        case "INT" | "UINT" | "FRAMENUM":
            return int(text, 16 if text.startswith("0x") else 10)
        case "FLOAT" | "DOUBLE" | "RELATIVE_TIME":
            return float(text)
        case "BOOLEAN":
            return text in ("1", "True")
        case "BYTES":
            return bytes.fromhex(text.replace("<MISSING>", "").replace(":", ""))
        case "ABSOLUTE_TIME":
            return _absolute_time(text)
        case "NONE":
            return True
    return text


def rows(source: Source, names: Sequence[str], *arguments: str, **options) -> list[dict[str, list[Value]]]:
    assert not isinstance(names, str) and len(set(names)) == len(names), "give a list of different field names"
    selection = [word for name in names for word in ("-e", name)]
    output = tshark(source, "-T", "fields", "-E", f"aggregator={AGGREGATOR}", *selection, *arguments, **options)
    return [
        {
            name: [value_of(name, text) for text in cell.split(AGGREGATOR)] if cell else []
            for name, cell in zip(names, line.split("\t"), strict=True)
        }
        for line in output.split("\n")[:-1]
    ]


def fields(source: Source, names: Sequence[str], *arguments: str, **options) -> dict[str, list[Value]]:
    packets = rows(source, names, *arguments, **options)
    return {name: [value for packet in packets for value in packet[name]] for name in names}
