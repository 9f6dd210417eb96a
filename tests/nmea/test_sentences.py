# Every sentence gives the values that its text states, and nothing else.
# SPDX-License-Identifier: GPL-2.0-or-later
import pytest

from nmea.frames import checksum, dissect_apart, sentence, values_under
from nmea.sentences import SENTENCES
from support import GOOD, registered_fields

# The steps are 3.83 cm/s², 0.0625 cm/s², 1 cm and 0.01 degrees. The last line has one space before its pitch.
TSS1_LINES = {
    ":1A0140  0127F 0458 -1093": (26 * 0.0383, 0.2, 1.27, "F", 4.58, -10.93),
    ":FFFE70 -0062H-2716  0835": (255 * 0.0383, -0.25, -0.62, "H", -27.16, 8.35),
    ":038000 -9999F-0001 0742": (3 * 0.0383, -20.48, -99.99, "F", -0.01, 7.42),
}
TSS1_FIELDS = ("horizontal_acceleration", "vertical_acceleration", "heave", "status", "roll", "pitch")


def frames_of(cases):
    return dict(zip(SENTENCES, dissect_apart(sentence(case.text) for case in cases).frames("nmea"), strict=True))


def close_to(values):
    return {name: pytest.approx(expected, rel=1e-13) for name, expected in values.items()}


@pytest.fixture(scope="module")
def filled():
    return frames_of(SENTENCES.values())


@pytest.fixture(scope="module")
def emptied():
    return frames_of(case.emptied() for case in SENTENCES.values())


@pytest.mark.parametrize("name", SENTENCES)
def test_values(filled, name):
    case, frame = SENTENCES[name], filled[name]
    assert values_under(frame, case.prefix) == close_to(case.values)
    assert frame.experts == []
    assert frame.uncovered() == []


@pytest.mark.parametrize("name", SENTENCES)
def test_address_and_checksum(filled, name):
    case, frame = SENTENCES[name], filled[name]
    assert frame["nmea.sentence"] == sentence(case.text, end="").decode()
    assert frame.values("nmea.talker") == ([case.talker] if case.talker else [])
    assert frame["nmea.type"] == case.type
    assert (frame["nmea.checksum"], frame["nmea.checksum.status"]) == (checksum(case.text), GOOD)


@pytest.mark.parametrize("name", SENTENCES)
def test_each_field_lies_over_its_own_text(filled, name):
    case, frame = SENTENCES[name], filled[name]
    start = frame.position + len(f"${case.address},")
    items = {field: iter(frame.find_all(case.prefix + field)) for field in case.values}
    for column in case.columns:
        for item in (next(items[field]) for field in column.values):
            assert (item.position, item.size) == (start, len(column.text)), item
        start += len(column.text) + 1


@pytest.mark.parametrize("name", SENTENCES)
def test_empty_fields_are_absent(emptied, name):
    assert values_under(emptied[name], SENTENCES[name].prefix) == {}
    assert emptied[name].experts == []


def test_tss1():
    frames = dissect_apart(f"{line}\r\n".encode() for line in TSS1_LINES).frames("nmea")
    for frame, (line, values) in zip(frames, TSS1_LINES.items(), strict=True):
        assert values_under(frame, "nmea.tss1.") == close_to({name: [v] for name, v in zip(TSS1_FIELDS, values)})
        assert (frame["nmea.type"], frame["nmea.sentence"]) == ("TSS1", line)
        assert frame.experts == []
        assert frame.uncovered() == []


def test_no_field_is_left_out():
    tested = {case.prefix + name for case in SENTENCES.values() for name in case.values}
    tested |= {f"nmea.tss1.{name}" for name in TSS1_FIELDS} | {"nmea.checksum.status"}
    assert tested == {name for name, field in registered_fields().items()
                      if name.startswith("nmea.") and name.count(".") > 1 and field.type != "FT_NONE"}
