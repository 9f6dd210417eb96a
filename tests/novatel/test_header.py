# NovAtel's long and short headers in every form, with their fields, every bit, their expert items and the CRC.
# SPDX-License-Identifier: GPL-2.0-or-later
import struct
from pathlib import Path

import pytest

from novatel.frames import LOG_FORMS, OEM7, PORT, abbreviated, ascii, binary, check, check_values, crc32, dissect_each
from novatel.samples import BESTPOS, OEM6_STATUS_BITS, OEM7_STATUS_BITS, line, sealed, with_type
from support import BAD, GOOD, fields, info, tcp

ENCODINGS = {"binary": 0, "ascii": 1, "abbreviated": 2}
TIME_STATUSES = {
    "UNKNOWN": 20, "APPROXIMATE": 60, "COARSEADJUSTING": 80, "COARSE": 100, "COARSESTEERING": 120, "FREEWHEELING": 130,
    "FINEADJUSTING": 140, "FINE": 160, "FINEBACKUPSTEERING": 170, "FINESTEERING": 180, "SATTIME": 200,
}
PORTS = {
    "COM1": 0x20, "COM1_1": 0x21, "COM2_31": 0x5F, "COM3": 0x60, "SPECIAL": 0xA0, "XCOM1": 0x1A0, "XCOM2_1": 0x2A1,
    "USB1": 0x5A0, "USB2": 0x6A0, "USB3_31": 0x7BF, "AUX": 0x8A0, "XCOM3": 0x9A0, "ICOM1": 0xFA0, "ICOM2": 0x10A0,
    "ICOM3_31": 0x11BF, "NCOM1": 0x12A0, "NCOM2": 0x13A0, "NCOM3": 0x14A0, "COM4": 2976, "ICOM4": 5536, "ICOM7": 10400,
}
ALARMS = {
    "receiver_error": ["error", "imu_link_failure"],
    "antenna_fault": ["antenna_unpowered", "lna_failure", "antenna_open", "antenna_shorted",
                      "antenna_gain_out_of_range"],
    "overload": ["cpu_overload"],
    "overrun": ["com1_overrun", "com2_overrun", "com3_overrun", "com_overrun", "link_overrun", "input_overrun",
                "auxiliary_overrun"],
    "jammer": ["jammer_detected"],
}
GENERATIONS = {"OEM6": (0, OEM6_STATUS_BITS), "OEM7": (OEM7, OEM7_STATUS_BITS)}
STATUS_CASES = [(generation, bit) for generation in GENERATIONS for bit in range(32) if bit not in (25, 26)]

HEADER = dict(week=2345, seconds=604799.999, port=("COM2_3", 0x43), sequence=258, source=1, status=0x00240000)
SHORT_HEADER = dict(week=2345, seconds=0.001, short=True)


def with_header_length(length):
    frame = BESTPOS.binary()
    return sealed(frame[:3] + bytes([length]) + frame[4:28] + b"\xee" * (length - 28) + frame[28:-4])


def in_forms(key, **header):
    return {(key, form): getattr(BESTPOS, form)(**header) for form in LOG_FORMS}


PAYLOADS = {
    **in_forms("long", **HEADER),
    **in_forms("short", **SHORT_HEADER),
    **{("type", value): with_type(binary(65000, b"\1\0\0\0OK"), value) for value in (0, 1, 2, 4, 8, 16, 32, 64, 128)},
    **{("length", length): with_header_length(length) for length in (29, 32, 255)},
    **{("port", name): BESTPOS.ascii(port=(name, number)) for name, number in PORTS.items()},
    ("unknown", "binary"): binary(65000, b"\1\2\3"),
    ("unknown", "short"): binary(65000, b"\1\2\3", short=True),
    ("unknown", "ascii"): ascii("NEWLOG", "1,2"),
    ("unknown", "abbreviated"): abbreviated("NEWLOG", ["1 2"]) + b"[COM1]",
    ("empty", "binary"): binary(42, b""),
    ("empty", "short"): binary(42, b"", short=True),
    ("empty", "ascii"): ascii("BESTPOS", ""),
    ("empty", "abbreviated"): abbreviated("BESTPOS", []) + b"[COM1]",
    ("bad", "binary"): BESTPOS.binary(status=1)[:-4] + b"\1\2\3\4",
    ("bad", "ascii"): BESTPOS.ascii(status=1)[:-10] + b"04030201\r\n",
    "capital CRC": BESTPOS.ascii().upper(),
    "sync in body": binary(65000, b"\xaa\x44\x12\x1c" * 9),
    "new time status": BESTPOS.binary(time_status=("", 241)),
    "second antenna": line(BESTPOS.ascii()[:-11].replace(b"BESTPOSA", b"BESTPOSA_1")),
}
for status in TIME_STATUSES.items():
    PAYLOADS |= in_forms(status[0], time_status=status)
for case in STATUS_CASES:
    PAYLOADS |= in_forms(case, status=GENERATIONS[case[0]][0] | 1 << case[1])


@pytest.fixture(scope="module")
def frames():
    return dict(zip(PAYLOADS, dissect_each(PAYLOADS.values())))


def assert_fields(frame, expected):
    assert {name: frame[f"novatel.{name}"] for name in expected} == expected


@pytest.mark.parametrize("form", LOG_FORMS)
def test_long_header(frames, form):
    frame = frames["long", form]
    check(frame, BESTPOS)
    assert_fields(frame, {
        "id": 42, "encoding": ENCODINGS[form], "dialect": 0, "type.source": 1, "type.response": False, "port": 0x43,
        "sequence": 258, "idle_time": 73.5, "time_status": 180, "week": 2345, "seconds": 604799.999,
        "receiver_status": 0x00240000, "definition_crc": 0x6145, "software_build": 13306})
    assert "COM2_3" in frame.find("novatel.port").label


@pytest.mark.parametrize("form", LOG_FORMS)
def test_short_header(frames, form):
    frame = frames["short", form]
    check(frame, BESTPOS)
    assert_fields(frame, {"id": 42, "encoding": ENCODINGS[form], "week": 2345, "seconds": 0.001})
    assert "novatel.receiver_status" not in frame


@pytest.mark.parametrize("size, layout", [
    ("long", {"sync": (0, 3), "header_length": (3, 1), "id": (4, 2), "type": (6, 1), "port": (7, 1), "length": (8, 2),
              "sequence": (10, 2), "idle_time": (12, 1), "time_status": (13, 1), "week": (14, 2), "seconds": (16, 4),
              "receiver_status": (20, 4), "definition_crc": (24, 2), "software_build": (26, 2), "crc": (100, 4)}),
    ("short", {"sync": (0, 3), "length": (3, 1), "id": (4, 2), "week": (6, 2), "seconds": (8, 4), "crc": (84, 4)}),
])
def test_binary_fields_lie_on_their_bytes(frames, size, layout):
    frame = frames[size, "binary"]
    items = {name: frame.find(f"novatel.{name}") for name in layout}
    assert {name: (item.position - frame.position, item.size) for name, item in items.items()} == layout
    assert_fields(frame, {"length": 72, "crc": crc32(PAYLOADS[size, "binary"][:-4]), "crc.status": GOOD})


@pytest.mark.parametrize("value", [0, 1, 2, 4, 8, 16, 32, 64, 128])
def test_type_byte(frames, value):
    assert_fields(frames["type", value], {"type": value, "type.source": value & 31, "type.format": value >> 5 & 3,
                                          "type.response": value == 128})


@pytest.mark.parametrize("name", TIME_STATUSES)
def test_time_status(frames, name):
    for form in LOG_FORMS:
        item = frames[name, form].find("novatel.time_status")
        assert item.value == TIME_STATUSES[name] and f": {name} (" in item.label


def test_unknown_time_status_is_no_fault(frames):
    check(frames["new time status"], BESTPOS)
    assert frames["new time status"]["novatel.time_status"] == 241


@pytest.mark.parametrize("name", PORTS)
def test_port(frames, name):
    item = frames["port", name].find("novatel.port")
    assert item.value == PORTS[name] and f": {name} (" in item.label


@pytest.mark.parametrize("generation, bit", STATUS_CASES)
def test_receiver_status_bit(frames, generation, bit):
    version, names = GENERATIONS[generation]
    expected = {name: number == bit for number, name in names.items()} | {"generation": version >> 25}
    alarms = [f"novatel.{alarm}" for alarm, causes in ALARMS.items() if names.get(bit) in causes]
    for form in LOG_FORMS:
        frame = frames[(generation, bit), form]
        shown = {item.name.removeprefix("novatel.receiver_status."): item.value
                 for item in frame.find("novatel.receiver_status").children if item.name.startswith("novatel.")}
        assert shown == expected
        check(frame, BESTPOS, alarms)


def test_only_errors_are_more_than_warnings(frames):
    severities = [frames[("OEM7", bit), "binary"].experts[0].severity for bit in (0, 5, 7, 8, 15)]
    assert severities == ["error", "warning", "warning", "warning", "warning"]


@pytest.mark.parametrize("length", [29, 32, 255])
def test_body_follows_a_longer_header(frames, length):
    frame = frames["length", length]
    check_values(frame, BESTPOS)
    assert_fields(frame, {"header_length": length, "crc.status": GOOD, "undecoded": b"\xee" * (length - 28)})
    assert not frame.uncovered() and all(expert.severity == "note" for expert in frame.experts)


@pytest.mark.parametrize("form, expected", [
    ("binary", {"id": 65000, "undecoded": b"\1\2\3", "crc.status": GOOD}),
    ("short", {"id": 65000, "undecoded": b"\1\2\3", "crc.status": GOOD}),
    ("ascii", {"name": "NEWLOG", "undecoded": b"1,2", "crc.status": GOOD}),
    ("abbreviated", {"name": "NEWLOG"}),
])
def test_unknown_log_shows_header_and_body(frames, form, expected):
    frame = frames["unknown", form]
    assert_fields(frame, expected | {"week": 2100})
    assert "novatel.undecoded" in frame and not frame.uncovered() and not frame.experts


@pytest.mark.parametrize("form", ["binary", "short", "ascii", "abbreviated"])
def test_empty_body_is_a_note(frames, form):
    frame = frames["empty", form]
    assert frame["novatel.name"] == "BESTPOS" and "novatel.bestpos.latitude" not in frame
    assert [(expert.name, expert.severity) for expert in frame.experts] == [("novatel.empty_body", "note")]


@pytest.mark.parametrize("form", ["binary", "ascii"])
def test_bad_crc_keeps_fields_but_raises_no_alarm(frames, form):
    frame = frames["bad", form]
    good = BESTPOS.binary(status=1)[:-4] if form == "binary" else BESTPOS.ascii(status=1)[1:-11]
    check_values(frame, BESTPOS)
    assert_fields(frame, {"crc": 0x04030201, "crc.status": BAD})
    assert frame.expert_names == ["novatel.crc.bad"] and f"{crc32(good):08x}" in frame.experts[0].message
    assert "nav.latitude" not in frame


def test_crc_digits_may_be_capitals(frames):
    check(frames["capital CRC"], BESTPOS)


def test_sync_bytes_in_a_body_are_data(frames):
    assert_fields(frames["sync in body"], {"length": 36, "crc.status": GOOD})


def test_suffix_names_the_antenna(frames):
    assert_fields(frames["second antenna"], {"name": "BESTPOS", "type.source": 1})


def test_every_log_of_the_database_is_named():
    words = Path(__file__).with_name("log-ids.txt").read_text().split("\n", 1)[1].split()
    names, ids = zip(*((name, int(number)) for name, number in (word.split("=") for word in words)))
    assert len(names) == 262
    logs = [binary(number, b"") for number in ids] + [ascii(name, "") for name in names]
    found = fields(tcp(logs, PORT), ["novatel.name", "novatel.id"])
    assert found == {"novatel.name": [*names, *names], "novatel.id": [*ids, *ids]}


def test_info_column():
    damaged = BESTPOS.binary()[:-4] + struct.pack("<I", 0)
    lines = info(tcp([BESTPOS.binary(), BESTPOS.ascii(), binary(65000, b""), damaged], PORT))
    assert lines[0] == lines[1] and lines[0].startswith("BESTPOS") and "NARROW_INT 51.116" in lines[0]
    assert lines[2] == "ID 65000" and "Bad checksum" in lines[3]
