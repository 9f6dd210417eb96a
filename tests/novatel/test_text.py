# NovAtel's text forms: where each field lies, line ends, abbreviated logs in pieces, and a locale with a decimal comma.
# SPDX-License-Identifier: GPL-2.0-or-later
import subprocess
import tempfile
from pathlib import Path

import pytest

from novatel.frames import PORT, check
from novatel.samples import BESTPOS, device, dissect_talks, host
from support import command, cut, pcap, tcp

HEADER_WORDS = {
    "port": "COM1", "sequence": "0", "idle_time": "73.5", "time_status": "FINESTEERING", "week": "2100",
    "seconds": "345600.250", "receiver_status": "00000000", "definition_crc": "6145", "software_build": "13306",
}
BODY_WORDS = {f"bestpos.{field.values[0][0]}": field.words[0] for field in BESTPOS.fields if field.values}
TYPED = b"log  Com2,bestposa ontime 0.50\r\n"
LINE_ENDS = [b"\n", b"\r", b"\r\r\n"]
TEXT_FORMS = ["ascii", "abbreviated"]


def two_logs(form):
    return getattr(BESTPOS, form)(seconds=1) + getattr(BESTPOS, form)(seconds=2)


@pytest.fixture(scope="module")
def talks():
    return dissect_talks({
        "ascii": [device(BESTPOS.ascii())],
        "abbreviated": [device(BESTPOS.abbreviated())],
        "typed": [host(TYPED)],
        **{(form, end): [device(two_logs(form).replace(b"\r\n", end))]
           for form in TEXT_FORMS for end in LINE_ENDS},
        **{(form, size): [device(b"[COM1]"), *map(device, cut(two_logs(form), size))]
           for form in TEXT_FORMS for size in (5, 111)},
    })


def assert_highlights(frame, data, words):
    """The fields lie on their words, one after the other. A string may leave out its quotes."""
    end = 0
    for name, word in words.items():
        item = frame.find(f"novatel.{name}")
        start = item.position - frame.position
        assert data[start:start + item.size].decode() in (word, word.strip('"')) and start > end, name
        end = start + item.size


@pytest.mark.parametrize("form", TEXT_FORMS)
def test_log_fields_highlight_their_own_characters(talks, form):
    data = getattr(BESTPOS, form)()
    words = {"name": "BESTPOSA" if form == "ascii" else "BESTPOS"} | HEADER_WORDS | BODY_WORDS
    if form == "ascii":
        words["crc"] = data[-10:-2].decode()
    assert_highlights(talks[form].frames[0], data, words)


def test_arguments_highlight_their_own_characters(talks):
    words = {"log.port": "Com2", "log.message": "bestposa", "log.trigger": "ontime", "log.period": "0.50"}
    assert_highlights(talks["typed"].frames[0], TYPED, words)


@pytest.mark.parametrize("end", LINE_ENDS)
@pytest.mark.parametrize("form", TEXT_FORMS)
def test_line_ends(talks, form, end):
    first, second = talks[form, end].frames
    check(first, BESTPOS)
    check(second, BESTPOS)


@pytest.mark.parametrize("size", [5, 111])
@pytest.mark.parametrize("form", TEXT_FORMS)
def test_logs_in_pieces_show_without_a_later_frame(talks, form, size):
    _, first, second = talks[form, size].frames
    check(first, BESTPOS)
    check(second, BESTPOS)


def test_numbers_parse_in_a_locale_with_a_decimal_comma():
    packets = tcp([BESTPOS.ascii(), BESTPOS.abbreviated(), TYPED], PORT)
    conditions = ("novatel.bestpos.latitude == 51.11635530655 && novatel.bestpos.undulation == -16.9 && "
                  "novatel.seconds == 345600.25 || novatel.log.period == 0.5")
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o755)  # tshark may run as another user
        subprocess.run(["localedef", "-i", "de_DE", "-f", "ISO-8859-1", f"{folder}/de_DE"], check=True)

        def output(program, *arguments, stdin=b""):
            line = [*command()[:-1], f"LOCPATH={folder}", "LC_ALL=de_DE", program, *arguments]
            return subprocess.run(line, input=stdin, capture_output=True, check=True).stdout.split()

        assert output("locale", "decimal_point") == [b","]
        matches = output("tshark", "-nr-", "-Y", conditions, "-Tfields", "-eframe.number", stdin=pcap(packets))
    assert matches == [b"1", b"2", b"3"]
