# Each fault in a NovAtel frame gets its expert item, keeps the fields before it and costs no later frame.
# SPDX-License-Identifier: GPL-2.0-or-later
import struct

import pytest

from novatel.frames import LOG_FORMS, abbreviated, ascii, binary, check_values
from novatel.samples import BESTPOS, device, dissect_talks

WORDS = BESTPOS.words
COUNTERS = [1, *range(10, 19)]  # one record of PORTSTATS
COUNTER_WORDS = ["COM1", *map(str, COUNTERS[1:])]
LATITUDE = {"bestpos.latitude": [51.11635530655]}
UP_TO_LATITUDE = LATITUDE | {"bestpos.longitude": []}
WHOLE = LATITUDE | {"bestpos.signals": [3]}
ONE_PORT = {"portstats.bytes_received": [10], "portstats.overruns": [18]}


def in_text(fault, name, words, expert, kept):
    return {f"{fault}, ascii": (ascii(name, ",".join(words)), expert, kept),
            f"{fault}, abbreviated": (abbreviated(name, [" ".join(words)]), expert, kept)}


def with_longitude(word):
    return in_text(f"longitude {word}", "BESTPOS", [*WORDS[:3], word, *WORDS[4:]], "bad_value", UP_TO_LATITUDE)


# The frame, its one expert item, and the values of some fields.
FAULTS = {
    "count of 2": (binary(72, struct.pack("<11I", 2, *COUNTERS)), "bad_count", ONE_PORT),
    "largest count": (binary(72, struct.pack("<11I", 2**32 - 1, *COUNTERS)), "bad_count", ONE_PORT),
    **in_text("count of 2", "PORTSTATS", ["2", *COUNTER_WORDS], "bad_count", ONE_PORT),
    **in_text("largest count", "PORTSTATS", ["4294967295", *COUNTER_WORDS], "bad_count", ONE_PORT),
    "short body": (binary(42, BESTPOS.body[:20]), "short_body", UP_TO_LATITUDE),
    "long body": (binary(42, BESTPOS.body + b"\1\2"), "long_body", WHOLE | {"undecoded": [b"\1\2"]}),
    **in_text("missing fields", "BESTPOS", WORDS[:3], "missing_field", UP_TO_LATITUDE),
    **in_text("extra field", "BESTPOS", [*WORDS, "7"], "extra_field", WHOLE),
    **with_longitude("west"), **with_longitude("12.5x"), **with_longitude("1.2.3"), **with_longitude("-"),
    **in_text("too many satellites", "BESTPOS", [*WORDS[:13], "256", *WORDS[14:]], "bad_value",
              LATITUDE | {"bestpos.satellites_tracked": []}),
    **in_text("no hexadecimal", "BESTPOS", [*WORDS[:-1], "0g"], "bad_value", LATITUDE | {"bestpos.signals": []}),
    "no CRC": (BESTPOS.ascii()[:-11] + b"\r\n", "crc.missing", WHOLE),
    "cut CRC": (BESTPOS.ascii()[:-5] + b"\r\n", "crc.bad", WHOLE),
    "no end, ascii": (BESTPOS.ascii()[:-11], "crc.missing", WHOLE),
    "no end, abbreviated": (BESTPOS.abbreviated()[:-2], "no_line_end", WHOLE),
}
# What follows comes in the same packet or in the next.
CASES = [(fault, form, apart) for fault in FAULTS for form in LOG_FORMS for apart in (False, True)]


def script(fault, form, apart):
    bad, good = FAULTS[fault][0], getattr(BESTPOS, form)(week=2222)
    return [device(bad), device(good)] if apart else [device(bad + good)]


@pytest.fixture(scope="module")
def talks():
    endless = BESTPOS.ascii()[:-11] + b",1" * 700
    return dissect_talks({
        **{case: script(*case) for case in CASES},
        "endless": [device(endless), *[device(b",1" * 700)] * 50, device(BESTPOS.binary())],
        "cut header": [device(BESTPOS.ascii()[:40] + BESTPOS.ascii())],
        "command": [device(b"log bestposa ontime 1" + BESTPOS.binary())],
    })


@pytest.mark.parametrize("fault", FAULTS)
def test_fault(talks, fault):
    _, expert, kept = FAULTS[fault]
    for case in (case for case in CASES if case[0] == fault):
        bad, good = talks[case].frames
        assert bad.expert_names == [f"novatel.{expert}"], case
        assert {name: bad.values(f"novatel.{name}") for name in kept} == kept, case
        assert not bad.uncovered(), case
        assert good["novatel.week"] == 2222, case
        check_values(good, BESTPOS)


def test_line_longer_than_any_frame(talks):
    talk = talks["endless"]
    assert any(expert.severity in ("warning", "error") for packet in talk.packets for expert in packet.experts)
    assert talk.frames[0]["novatel.bestpos.latitude"] == 51.11635530655
    assert talk.frames[-1]["novatel.encoding"] == 0
    check_values(talk.frames[-1], BESTPOS)


def test_line_that_breaks_off_in_its_header(talks):
    packet = talks["cut header"][0]
    assert packet.expert_names == ["navshark.cut_frame"] and packet["navshark.cut"] == BESTPOS.ascii()[:40]
    check_values(talks["cut header"].frames[0], BESTPOS)


def test_command_with_no_end_costs_no_frame(talks):
    check_values(talks["command"].frames[-1], BESTPOS)
