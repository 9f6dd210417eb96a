# Requests and their Acknowledges: links, response time, rejections and requests that nothing answers.
# SPDX-License-Identifier: GPL-2.0-or-later
import pytest

from applanix.frames import CONTROL_PORT, DATA_PORT, DISPLAY_PORT, damaged
from applanix.icd import build
from support import EPOCH, ROOT, Tcp, dissect, fields, tcp, udp

LINKS = ["applanix.response_in", "applanix.request_in", "applanix.response_time", "applanix.unanswered"]
REJECTIONS = {0: "applicable", 4: "parameter", 5: "state", 6: "available", 7: "start", 8: "end", 9: "count",
              10: "checksum", 11: "logged in", 12: "password"}


def request(transaction):
    return build("msg50", {"navigation_mode": 2}, transaction=transaction)


def acknowledge(transaction, code=1, parameter=""):
    return build("msg0", {"message": 50, "response_code": code, "parameter_name": parameter}, transaction=transaction)


def script():
    link, second = Tcp(CONTROL_PORT), Tcp(CONTROL_PORT, host_port=49201)
    forwarded = Tcp(47000)
    return {
        "first": link.from_host(request(1), time=EPOCH),
        "second": link.from_host(request(2), time=EPOCH + 0.125),
        "same number elsewhere": second.from_host(request(2), time=EPOCH + 0.2),
        "second's answer": link.from_device(acknowledge(2), time=EPOCH + 0.25),
        "first's answer": link.from_device(acknowledge(1), time=EPOCH + 0.5),
        "number reused": link.from_host(request(1), time=EPOCH + 1),
        "reused number's answer": link.from_device(acknowledge(1), time=EPOCH + 3),
        "start of a cut one": link.from_host(request(3)[:5], time=EPOCH + 4),
        "cut": link.from_host(request(3)[5:], time=EPOCH + 4.5),
        "cut one's answer": link.from_device(acknowledge(3), time=EPOCH + 5),
        "highest number": link.from_host(request(65535), time=EPOCH + 6),
        "highest number's answer": link.from_device(acknowledge(65535), time=EPOCH + 7),
        "forwarded": forwarded.from_host(request(1), time=EPOCH + 8),
        "forwarded one's answer": forwarded.from_device(acknowledge(1), time=EPOCH + 8.5),
        "two in a segment": link.from_host(request(4) + request(5)),
        "answer to the later": link.from_device(acknowledge(5)),
        "answer damaged": link.from_host(request(6)),
        "damaged answer": link.from_device(damaged(acknowledge(6))),
        "answer to nothing": link.from_device(acknowledge(77)),
        "display echo": udp(request(65533), DISPLAY_PORT)[0],
        "data echo": tcp(request(65534), DATA_PORT)[0],
        **{code: link.from_device(acknowledge(100 + code, code, "Lever arm X" * (code == 4))) for code in range(13)},
    }


PACKETS = script()
NUMBERS = {name: number for number, name in enumerate(PACKETS, 1)}


@pytest.fixture(scope="module", params=[False, True], ids=["one pass", "two passes"])
def two_pass(request):
    return request.param


@pytest.fixture(scope="module")
def packets(two_pass):
    return dict(zip(PACKETS, dissect(PACKETS.values(), two_pass=two_pass), strict=True))


@pytest.mark.parametrize("asked, answered, seconds", [
    ("first", "first's answer", 0.5), ("second", "second's answer", 0.125), ("cut", "cut one's answer", 0.5),
    ("number reused", "reused number's answer", 2), ("highest number", "highest number's answer", 1),
    ("forwarded", "forwarded one's answer", 0.5)])
def test_a_request_and_its_answer_are_linked(packets, two_pass, asked, answered, seconds):
    assert packets[answered]["applanix.request_in"] == NUMBERS[asked]
    assert packets[answered]["applanix.response_time"] == seconds
    assert packets[asked].values("applanix.response_in") == ([NUMBERS[answered]] if two_pass else [])
    assert packets[asked].experts == packets[answered].experts == []


def test_the_second_pass_flags_what_nothing_answered(packets, two_pass):
    flagged = [name for name, packet in packets.items() if "applanix.unanswered" in packet]
    assert flagged == (["same number elsewhere", "two in a segment", "answer damaged"] if two_pass else [])


def test_requests_in_one_segment_are_linked_one_by_one(packets, two_pass):
    earlier, later = packets["two in a segment"].frames("applanix")
    assert "applanix.response_in" not in earlier and "applanix.unanswered" not in later
    assert later.values("applanix.response_in") == ([NUMBERS["answer to the later"]] if two_pass else [])


@pytest.mark.parametrize("name", ["display echo", "data echo", "answer to nothing", "damaged answer"])
def test_these_have_no_links(packets, name):
    assert "applanix.transaction" in packets[name]
    assert [field for field in LINKS if field in packets[name]] == []


def test_a_rejection_is_a_warning_that_names_the_code_and_the_parameter(packets):
    for code, words in REJECTIONS.items():
        [expert] = packets[code].experts
        assert expert[:2] == ("applanix.rejected", "warning")
        assert words in expert.message.lower()
    assert "Lever arm X" in packets[4].experts[0].message


def test_accepted_at_another_length_is_a_note(packets):
    assert [[expert[:2] for expert in packets[code].experts] for code in (1, 2, 3)] == [
        [], [("applanix.length_differs", "note")], [("applanix.length_differs", "note")]]


def test_the_sample_capture_has_an_exchange():
    found = fields(ROOT / "test-captures/drive.pcap", LINKS, "-Y", "tcp.port == 5601", two_pass=True)
    assert len(found["applanix.response_in"]) == len(found["applanix.request_in"]) > 0
    assert found["applanix.unanswered"] == []
