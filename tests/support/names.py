# Checks the names of enumerated values against a manual, while leaving their exact wording to the dissector.
# SPDX-License-Identifier: GPL-2.0-or-later
import re

from .tree import Item


def numbered(names: str) -> dict[int, str]:
    """Counts as a C enum does: "Off, On, 7=Auto, Manual" is 0, 1, 7 and 8."""
    result, value = {}, -1
    for entry in names.split(","):
        number, _, name = entry.strip().rpartition("=")
        value = int(number) if number else value + 1
        result[value] = name
    return result


def check_name(item: Item, value: int, words: str) -> None:
    """The item shows the number, and a name that holds each of the words; a number among them must match whole."""
    assert item.value == value
    shown = re.fullmatch(rf".*?: (.*) \({value}\)", item.label)
    assert shown, item.label
    name = shown[1].lower()
    for word in words.lower().split():
        found = re.search(rf"(?<!\d){word}(?!\d)", name) if word.isdigit() else word in name
        assert found or (not word.isdigit() and word in name.replace(" ", "")), f"{item.label} is not {words}"
