# NovAtel's responses in every encoding, its prompts, and the links between commands and responses.
# SPDX-License-Identifier: GPL-2.0-or-later
import struct

import pytest

from novatel.frames import LOG_FORMS, PORT, ascii, binary, dissect_each
from novatel.samples import BESTPOS, device, dissect_talks, host, line, with_type
from support import EPOCH, GOOD, Tcp, Udp, fields, info

# Table 11 of the SPAN manual, with something in the place of each X.
RESPONSES = {
    1: "OK", 2: "Requested log does not exist", 3: "Not enough resources in system", 4: "Data packet doesn't verify",
    5: "Command failed on receiver", 6: "Invalid Message ID", 7: "Invalid Message. Field = 2", 8: "Invalid Checksum",
    9: "Message missing field", 10: "Array size for field 3 exceeds max", 11: "Parameter 12 is out of range",
    14: "Trigger ONTIME not valid for this log", 15: "AUTHCODE TABLE FULL - RELOAD SOFTWARE",
    16: "Invalid date format", 17: "Invalid Authcode entered", 18: "No matching model to remove",
    19: "Not valid Auth code for that Model", 20: "Channel is invalid", 21: "Requested rate is invalid",
    22: "Word has no mask for this type", 23: "Channels locked due to error", 24: "Injected time invalid",
    25: "Com port not supported", 26: "Message is incorrect", 27: "Invalid PRN", 28: "PRN not locked out",
    29: "PRN lockout list is full", 30: "PRN already locked out", 31: "Message timed out",
    33: "Unknown COM port requested", 34: "Hex string not formatted correctly", 35: "Invalid baud rate",
    36: "Message is invalid for this model", 40: "Command only valid if in NVM Fail mode", 41: "Invalid offset",
    78: "Maximum number of user messages reached", 84: "GPS precise time is already known",
    149: "ZUPT disabled by user", 150: "IMU specs locked for this IMU type", 154: "Command invalid for this IMU",
    157: "IMU type is not supported with current model", 161: "Trigger buffer is full",
    163: "SETUPSENSOR command is locked",
}
PROMPTS = ["COM1", "COM10", "ICOM7", "USB2", "XCOM1", "NCOM3", "AUX", "COM1_30"]
THISPORT = ("THISPORT", 0xC0)


def binary_response(message_id, number):
    return with_type(binary(message_id, struct.pack("<I", number) + RESPONSES[number].encode()), 0x82)


def ascii_response(name, text):
    return line(f"#{name}R,COM1,0,127.5,FINE,2100,1.000,00000000,a31b,0;{text}".encode())


def abbreviated_response(number):
    return f"<{'ERROR:' * (number != 1)}{RESPONSES[number]}\r\n".encode()


PAYLOADS = {
    **{(number, "binary"): binary_response(1, number) for number in RESPONSES},
    **{(number, "ascii"): ascii_response("LOG", text) for number, text in RESPONSES.items()},
    **{(number, "abbreviated"): abbreviated_response(number) for number in RESPONSES},
    **{port: f"[{port}]".encode() + BESTPOS.binary() for port in PROMPTS},
    "quoted": ascii_response("LOG", '"OK" '),
    "new error": b"<ERROR:Flux capacitor is cold\r\n",
    "too short": with_type(binary(1, b"\1\0"), 0x80),
}


@pytest.fixture(scope="module")
def frames():
    return dict(zip(PAYLOADS, dissect_each(PAYLOADS.values())))


@pytest.mark.parametrize("number", RESPONSES)
def test_response(frames, number):
    for form in LOG_FORMS:
        frame = frames[number, form]
        assert frame["novatel.response.id"] == number
        assert frame["novatel.response.text"].removeprefix("ERROR:") == RESPONSES[number]
        assert [(expert.name, expert.severity) for expert in frame.experts] == [
            ("novatel.rejected", "warning")] * (number != 1)
        assert not frame.uncovered() and "novatel.log.port" not in frame


@pytest.mark.parametrize("form", ["binary", "ascii"])
def test_response_with_a_header_names_its_command(frames, form):
    frame = frames[6, form]
    assert (frame["novatel.type.response"], frame["novatel.crc.status"]) == (True, GOOD)
    assert frame["novatel.response.command"] == "LOG" and "LOG" in frame.experts[0].message


def test_response_in_quotes(frames):
    assert (frames["quoted"]["novatel.response.id"], frames["quoted"]["novatel.response.text"]) == (1, "OK")


def test_unlisted_error(frames):
    assert frames["new error"].expert_names == ["novatel.rejected"] and "novatel.response.id" not in frames["new error"]


def test_binary_response_without_room_for_its_id(frames):
    assert frames["too short"].expert_names == ["novatel.response.too_short"]


@pytest.mark.parametrize("port", PROMPTS)
def test_prompt(frames, port):
    assert frames[port]["novatel.prompt"] == port and frames[port].size == len(port) + 2


OK, INVALID_ID = b"\r\n<OK\r\n[ICOM1]", b"\r\n<ERROR:Invalid Message ID\r\n[ICOM1]"
LOG, TYPO = b"log bestposa ontime 1\r\n", b"lgo bestposa\r\n"
LOG_SENT, TYPO_SENT = "LOG BESTPOSA ONTIME 1", "LGO BESTPOSA"
BINARY_LOG = binary(1, struct.pack("<IHBxIddI", 0x20, 42, 0, 2, 1, 0, 0), port=THISPORT)
BINARY_UNLOGALL = binary(38, struct.pack("<II", 8, 1), port=THISPORT)
ASCII_LOG = ascii("LOG", "COM1,BESTPOSB,ONTIME,1,0,NOHOLD", port=THISPORT)

SCRIPTS = {
    "abbreviated": [host(LOG, EPOCH + 1), device(OK, EPOCH + 1.25)],
    "ascii": [host(ASCII_LOG, EPOCH + 2), device(ascii_response("LOG", "OK"), EPOCH + 2.25)],
    "binary": [host(BINARY_LOG, EPOCH + 3), device(binary_response(1, 1), EPOCH + 3.25)],
    "in order": [host(b"unlogall\r\n"), host(LOG), device(OK), device(BESTPOS.binary()),
                 device(abbreviated_response(21))],
    "by ID": [host(BINARY_LOG), host(BINARY_UNLOGALL), device(binary_response(38, 1)), device(binary_response(1, 2))],
    "between logs": [host(LOG), device(BESTPOS.binary() + OK + BESTPOS.binary())],
    "echo": [host(LOG), device(b"log bestposa ontime 2\b1\r\r\n"), device(OK)],
    "unanswered": [host(LOG), device(BESTPOS.binary())],
    "ignored": [host(LOG, EPOCH + 10), host(b"unlogall\r\n", EPOCH + 40), device(OK, EPOCH + 40.1)],
    "report": [host(b"log unlogalla\r\n"), device(OK), device(ascii("UNLOGALL", "COM1_ALL,FALSE"))],
    "typo": [device(b"[ICOM1]"), host(TYPO), host(LOG), device(INVALID_ID), device(OK)],
    "typo in a burst": [host(b"unlogall\r\n" + TYPO + b"version\r\n" + LOG), device(OK + 2 * INVALID_ID + OK)],
    "typo first": [host(TYPO, EPOCH + 50), host(LOG), device(INVALID_ID, EPOCH + 50.5), device(OK)],
    "typo echoed": [device(b"[ICOM1]"), host(TYPO), device(TYPO + INVALID_ID)],
    "common word first": [host(b"fix none\r\n"), host(LOG), device(OK), device(abbreviated_response(21))],
    "no commands": [device(b"[ICOM1]"), device(b"Hello from the receiver\r\n"), host(b"\r\n\r\n"),
                    host(b"GET /mount HTTP/1.0\r\n")],
}


@pytest.fixture(scope="module")
def talks():
    return dissect_talks(SCRIPTS, two_pass=True)


def assert_links(talk, *pairs):
    """Each pair is the place of a command's packet and of its response's. There are no other links."""
    places = range(len(talk.packets))
    assert talk.links("novatel.response_in") == [[to for start, to in pairs if start == place] for place in places]
    assert talk.links("novatel.request_in") == [[start for start, to in pairs if to == place] for place in places]


def assert_one_warning(talk, name, *words):
    expert, = talk.experts
    assert (expert.name, expert.severity) == (name, "warning") and all(word in expert.message for word in words)


@pytest.mark.parametrize("form", LOG_FORMS)
def test_command_and_response_link_to_each_other(talks, form):
    talk = talks[form]
    assert_links(talk, (0, 1))
    assert talk[1]["novatel.response_time"] == 0.25 and not talk.experts
    assert talk[1]["novatel.response.command"] == talk[0]["novatel.command"]
    assert talk[0]["novatel.command"].startswith("LOG ") and "BESTPOS" in talk[0]["novatel.command"]


def test_nameless_responses_answer_in_order(talks):
    assert_links(talks["in order"], (0, 2), (1, 4))
    assert_one_warning(talks["in order"], "novatel.rejected", LOG_SENT, "Requested rate is invalid")
    assert talks["in order"][4].expert_names == ["novatel.rejected"]


def test_binary_responses_answer_by_id(talks):
    assert_links(talks["by ID"], (0, 3), (1, 2))
    assert_one_warning(talks["by ID"], "novatel.rejected", "LOG COM1 BESTPOSB")


def test_response_between_binary_logs(talks):
    assert_links(talks["between logs"], (0, 1))
    assert talks["between logs"][1].values("novatel.crc.status") == [GOOD, GOOD]
    assert talks["between logs"][1]["novatel.prompt"] == "ICOM1"


def test_echo_is_no_second_command(talks):
    talk = talks["echo"]
    assert_links(talk, (0, 2))
    assert talk.values("novatel.command") == talk[1].values("novatel.echo") == [LOG_SENT] and not talk.experts


def test_unanswered_command(talks):
    assert_links(talks["unanswered"])
    assert_one_warning(talks["unanswered"], "novatel.unanswered", LOG_SENT)


def test_ignored_command_does_not_take_a_later_response(talks):
    assert_links(talks["ignored"], (1, 2))
    assert_one_warning(talks["ignored"], "novatel.unanswered", LOG_SENT)


def test_logged_setting_expects_no_response(talks):
    assert_links(talks["report"], (0, 1))
    assert talks["report"][2]["novatel.unlogall.port"] == 1 and not talks["report"].experts


def test_mistyped_command_gets_its_own_error(talks):
    talk = talks["typo"]
    assert_links(talk, (1, 3), (2, 4))
    assert_one_warning(talk, "novatel.rejected", TYPO_SENT, "Invalid Message ID")
    assert (talk[1]["novatel.command"], talk[1]["novatel.argument"]) == (TYPO_SENT, "bestposa")


def test_mistyped_commands_before_the_receiver_has_spoken(talks):
    talk = talks["typo in a burst"]
    sent = ["UNLOGALL", TYPO_SENT, "VERSION", LOG_SENT]
    assert talk[0].values("novatel.command") == talk[1].values("novatel.response.command") == sent
    assert [expert.name for expert in talk.experts] == ["novatel.rejected"] * 2


@pytest.mark.parametrize("name, first", [("typo first", TYPO_SENT), ("common word first", "FIX NONE")])
def test_response_links_to_a_line_from_before_the_conversation_was_claimed(talks, name, first):
    assert talks[name].links("novatel.request_in") == [[], [], [0], [1]]
    assert talks[name].values("novatel.response.command") == [first, LOG_SENT]


def test_echo_of_a_mistyped_command(talks):
    assert_links(talks["typo echoed"], (1, 2))
    assert talks["typo echoed"].values("novatel.command") == [TYPO_SENT]


def test_other_text_is_no_command(talks):
    assert talks["no commands"].values("novatel.command") == [] and not talks["no commands"].experts


def test_one_pass_gives_the_same_backward_links(talks):
    for name, talk in dissect_talks(SCRIPTS).items():
        for field in ("command", "echo", "request_in", "response_time", "response.command"):
            assert talk.values(f"novatel.{field}") == talks[name].values(f"novatel.{field}"), (name, field)


def test_repeated_segment_is_one_command():
    link = Tcp(PORT)
    link.from_host(TYPO)
    link.from_host(TYPO, offset=0)
    link.from_host(LOG)
    link.from_device(INVALID_ID + OK)
    found = fields(link.packets, ["novatel.response.command"], "-o", "tcp.analyze_sequence_numbers:FALSE")
    assert found["novatel.response.command"] == [TYPO_SENT, LOG_SENT]


def test_info_column_over_udp():
    link = Udp(PORT)
    link.from_host(LOG)
    link.from_device(b"<OK\r\n")
    link.from_host(TYPO)
    link.from_device(abbreviated_response(6))
    assert [text.upper() for text in info(link.packets)] == [
        LOG_SENT, f"RESPONSE OK, TO {LOG_SENT}", TYPO_SENT, f"RESPONSE ERROR:INVALID MESSAGE ID, TO {TYPO_SENT}"]
