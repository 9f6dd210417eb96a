# Sentences that are unknown, damaged, cut short or oddly ended, and where sentences are looked for.
# SPDX-License-Identifier: GPL-2.0-or-later
import pytest

from nmea.frames import PORT, apart, checksum, dissect_apart, sentence, values_under
from nmea.sentences import SENTENCES
from support import BAD, GOOD, cut, dissect, fields, rows, tcp, udp

GGA = SENTENCES["GGA"].text
NEXT = sentence("GPHDT,12.5,T")
NOT_PRESENT = 3

UNKNOWN = {
    "GPXTE,A,,0.67,L": (["GP"], "XTE", ["A", "0.67", "L"]),
    "PQRST,=1+2,two words": ([], "PQRST", ["=1+2", "two words"]),
    "PTNL,VHD,101500.00,7": ([], "PTNLVHD", ["101500.00", "7"]),
    "PASHR,POS,3,11": ([], "PASHRPOS", ["3", "11"]),
}
# Changes to the GGA, and the field that each spoils.
BAD_VALUES = {
    "hour 24": ("142536.75", "242536.75", "time_of_day"),
    "minute 60": ("142536.75", "146036.75", "time_of_day"),
    "60 minutes of arc": ("5207.4", "5260.4", "latitude"),
    "beyond the pole": ("5207.4", "9107.4", "latitude"),
    "beyond 180 degrees": ("00345.9", "18045.9", "longitude"),
    "no hemisphere": (",N,", ",,", "latitude"),
    "the other axis's hemisphere": (",W,", ",S,", "longitude"),
    "a sign and a hemisphere": ("5207.4", "-5207.4", "latitude"),
    "feet": ("81.625,M", "81.625,F", "altitude"),
    "a letter in a number": ("0.7,", "0.x,", "hdop"),
    "a negative count": (",23,", ",-3,", "satellites_used"),
}
DEGREES = {
    "0000.6000,S,00000.3000,W": (-0.01, -0.005),
    "0030.0000,N,00045.0000,E": (0.5, 0.75),
    "9000.0000,S,18000.0000,E": (-90, 180),
    "4830,N,01115,E": (48.5, 11.25),
}
DATES = {"010180": "1980-01-01", "311299": "1999-12-31", "290200": "2000-02-29", "311279": "2079-12-31", "290223": None}

PAYLOADS = {
    **{text: sentence(text) for text in UNKNOWN},
    **{name: sentence(GGA.replace(old, new)) for name, (old, new, _) in BAD_VALUES.items()},
    **{text: sentence(f"GPGLL,{text},120000,A,A") for text in DEGREES},
    **{text: sentence(SENTENCES["RMC"].text.replace("070325", text)) for text in DATES},
    "changed digit": sentence(GGA).replace(b"5207", b"5307") + NEXT,
    "letters for a checksum": f"${GGA}*ZZ\r\n".encode() + NEXT,
    "half a checksum": sentence(GGA)[:-3] + b"\r\n" + NEXT,
    "lower-case checksum": b"$GPHDT,1.0,T*34\r\n$GPHDT,8.0,T*3d\r\n",
    "no checksum": NEXT + f"${GGA}\r\n".encode(),
    "broken off": sentence(GGA)[:30] + NEXT,
    "too few fields": sentence("GPGST,120000.00,1.5,0.25"),
    "too many fields": sentence("GPHDT,12.5,T,77"),
    "line ends": b"".join(sentence(f"GPHDT,{index},T", end) for index, end in enumerate(
        ["\r\n", "\n", "\r", "\r\r\n", "", ""])),
}


@pytest.fixture(scope="module")
def packets():
    return dict(zip(PAYLOADS, dissect_apart(PAYLOADS.values()), strict=True))


@pytest.mark.parametrize("text", UNKNOWN)
def test_an_unknown_sentence_shows_its_fields_as_text(packets, text):
    packet = packets[text]
    assert (packet.values("nmea.talker"), packet["nmea.type"], packet.values("nmea.field")) == UNKNOWN[text]
    assert packet["nmea.checksum.status"] == GOOD
    assert packet.experts == []


@pytest.mark.parametrize("name", BAD_VALUES)
def test_a_bad_value_costs_only_its_own_field(packets, name):
    assert packets[name].expert_names == ["nmea.bad_value"]
    assert set(SENTENCES["GGA"].values) - set(values_under(packets[name], "nmea.gga.")) == {BAD_VALUES[name][2]}


@pytest.mark.parametrize("text", DEGREES)
def test_degrees_are_signed(packets, text):
    assert (packets[text]["nmea.gll.latitude"], packets[text]["nmea.gll.longitude"]) == DEGREES[text]


@pytest.mark.parametrize("text", DATES)
def test_two_digit_years(packets, text):
    assert packets[text].values("nmea.rmc.date") == ([DATES[text]] if DATES[text] else [])


@pytest.mark.parametrize("name", ["changed digit", "letters for a checksum", "half a checksum"])
def test_a_bad_checksum_shows_the_fields_but_feeds_nothing(packets, name):
    damaged, following = packets[name].frames("nmea")
    assert damaged["nmea.checksum.status"] == BAD
    assert [(expert.name, expert.severity) for expert in damaged.experts] == [("nmea.checksum.bad", "error")]
    assert damaged["nmea.gga.altitude"] == 81.625
    assert "nav.latitude" not in packets[name]
    assert following["nmea.checksum.status"] == GOOD


def test_a_bad_checksum_names_the_right_one(packets):
    assert f"0x{checksum(GGA.replace('5207', '5307')):02x}" in packets["changed digit"].experts[0].message


def test_a_checksum_may_be_in_lower_case(packets):
    assert packets["lower-case checksum"].values("nmea.checksum.status") == [GOOD, GOOD]


def test_a_whole_sentence_needs_no_checksum(packets):
    packet = packets["no checksum"]
    assert packet.values("nmea.checksum.status") == [GOOD, NOT_PRESENT]
    assert [(expert.name, expert.severity) for expert in packet.experts] == [("nmea.checksum.missing", "note")]
    assert packet["nav.latitude"] == pytest.approx(52.12345, rel=1e-13)


def test_a_sentence_that_breaks_off_costs_no_other(packets):
    assert packets["broken off"].expert_names == ["navshark.cut_frame"]
    assert packets["broken off"]["nmea.type"] == "HDT"


def test_too_few_and_too_many_fields(packets):
    assert packets["too few fields"].expert_names == ["nmea.missing_field"]
    assert packets["too few fields"]["nmea.gst.semi_major_sd"] == 0.25
    assert packets["too many fields"].expert_names == ["nmea.extra_field"]
    assert packets["too many fields"]["nmea.hdt.heading"] == 12.5


def test_line_ends(packets):
    assert packets["line ends"].values("nmea.hdt.heading") == [0, 1, 2, 3, 4, 5]
    assert packets["line ends"].experts == []
    assert "navshark.text" not in packets["line ends"]


def truncations(*names):
    """Each sentence, with a line end in place of each of its tails, as a serial port's overrun leaves it."""
    return [(sentence(case.text), f"${case.text[:length]}\r\n".encode()) for case in map(SENTENCES.get, names)
            for length in range(len(case.address) + 1, len(case.text))]


def test_a_truncated_sentence_gives_no_wrong_position():
    cases = truncations("GGA", "GLL", "RMC", "YBM", "NAV", "KSXT", "GGK")
    found = rows(apart(line for case in cases for line in case), ["nav.latitude", "nav.longitude", "nav.height"])
    for (_, line), whole, truncated in zip(cases, found[::2], found[1::2], strict=True):
        assert whole["nav.latitude"]
        assert truncated == whole or not any(truncated.values()), line


@pytest.mark.parametrize("two_pass", [False, True])
def test_after_a_checksum_a_sentence_without_one_is_truncated(two_pass):
    cases = truncations("GLL", "YBM", "HDT")
    found = rows(apart(map(b"".join, cases)), ["nmea.type", "nmea.truncated", "nav.latitude", "nav.heading"],
                 two_pass=two_pass)
    for (_, line), row in zip(cases, found, strict=True):
        assert (len(row["nmea.type"]), len(row["nmea.truncated"])) == (2, 1), line
        assert max(len(row["nav.latitude"]), len(row["nav.heading"])) == 1, line


@pytest.mark.parametrize("size", [1, 7, 200])
def test_tcp_may_cut_anywhere(size):
    cases = list(SENTENCES.values())
    stream = b"".join(sentence(case.text) for case in cases)
    found = fields(tcp(cut(stream, size), PORT), ["nmea.type", "nmea.checksum.status", "navshark.skipped"])
    assert found == {"nmea.type": [case.type for case in cases], "nmea.checksum.status": [GOOD] * len(cases),
                     "navshark.skipped": []}


def test_other_ports_need_a_good_checksum():
    capture = dissect(udp([sentence(GGA)], 10110) + tcp([sentence(GGA)[20:] + NEXT], 40123)
                      + udp([sentence(GGA).replace(b"5207", b"5307")], 40124) + udp([f"${GGA}\r\n".encode()], 40125)
                      + udp([b"$PRICE,12,EUR\r\n"], PORT))
    assert [packet.values("nmea.type") for packet in capture] == [["GGA"], ["HDT"], [], [], []]
