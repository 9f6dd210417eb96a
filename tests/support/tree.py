# Reads tshark's PDML into items that tests can question.
# SPDX-License-Identifier: GPL-2.0-or-later
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple
from xml.etree import ElementTree

from .running import Source, tshark
from .values import Value, value_of

SEVERITIES = {0x100000: "comment", 0x200000: "chat", 0x400000: "note", 0x600000: "warning", 0x800000: "error"}


class Expert(NamedTuple):
    name: str
    severity: str
    message: str


class Branch:
    """Anything with items under it."""

    def __init__(self, label: str, children: Iterable["Item"]) -> None:
        self.label = label
        self.children = list(children)

    def __repr__(self) -> str:
        return f"<{self.label}>"

    def walk(self) -> Iterator["Item"]:
        for child in self.children:
            yield child
            yield from child.walk()

    @cached_property
    def _by_name(self) -> dict[str, list["Item"]]:
        found: dict[str, list[Item]] = {}
        for item in self.walk():
            found.setdefault(item.name, []).append(item)
        return found

    def find_all(self, name: str) -> list["Item"]:
        return self._by_name.get(name, [])

    def find(self, name: str) -> "Item":
        found = self.find_all(name)
        assert len(found) == 1, f"{self} has {len(found)} of {name}"
        return found[0]

    def values(self, name: str) -> list[Value]:
        return [item.value for item in self.find_all(name)]

    def __getitem__(self, name: str) -> Value:
        return self.find(name).value

    def __contains__(self, name: str) -> bool:
        return name in self._by_name

    @property
    def fields(self) -> dict[str, list[Value]]:
        return {name: self.values(name) for name in self._by_name if name}

    @property
    def labels(self) -> list[str]:
        return [item.label for item in self.walk() if not item.hidden]

    @property
    def experts(self) -> list[Expert]:
        return [
            Expert(next((child.name for child in item.children if not child.name.startswith("_ws.expert")), ""),
                   SEVERITIES[item["_ws.expert.severity"]], item["_ws.expert.message"])
            for item in self.find_all("_ws.expert")
        ]

    @property
    def expert_names(self) -> list[str]:
        return [expert.name for expert in self.experts]


class Item(Branch):
    """A line of the tree. The position counts from the start of the packet, or of the reassembled data."""

    def __init__(self, element: ElementTree.Element) -> None:
        self.text = element.get("show", "")
        super().__init__(element.get("showname", self.text), map(Item, element))
        self.name = element.get("name", "")
        self.position = int(element.get("pos", 0))
        self.size = int(element.get("size", 0))
        self.hidden = element.get("hide") == "yes"

    @property
    def value(self) -> Value:
        return value_of(self.name, self.text)

    def uncovered(self) -> list[int]:
        """A subtree's own line covers nothing: only fields with no bytes shown beneath them count."""
        bare = set(range(self.size))
        for item in self.walk():
            if item.name and not any(child.size for child in item.children):
                start = item.position - self.position
                bare.difference_update(range(start, start + item.size))
        return sorted(bare)


class PacketTree(Branch):
    def __init__(self, number: int, element: ElementTree.Element) -> None:
        super().__init__(f"packet {number}", map(Item, element))

    def frames(self, *protocols: str) -> list[Item]:
        return [item for item in self.children if item.name in protocols]


class Capture(Branch):
    """Indexed by a number it gives a packet, and by a name a value."""

    def __init__(self, packets: list[PacketTree]) -> None:
        super().__init__("capture", (item for packet in packets for item in packet.children))
        self.packets = packets

    def __len__(self) -> int:
        return len(self.packets)

    def __iter__(self) -> Iterator[PacketTree]:
        return iter(self.packets)

    def __getitem__(self, key):
        return super().__getitem__(key) if isinstance(key, str) else self.packets[key]

    def frames(self, *protocols: str) -> list[Item]:
        return [frame for packet in self.packets for frame in packet.frames(*protocols)]


def dissect(source: Source, *arguments: str, **options) -> Capture:
    output = tshark(source, "-T", "pdml", *arguments, **options)
    assert "Dissector bug" not in output
    return Capture([PacketTree(number, element) for number, element in enumerate(ElementTree.fromstring(output), 1)])
