# LOG, UNLOG and UNLOGALL in every form, and commands as people type them.
# SPDX-License-Identifier: GPL-2.0-or-later
import struct

import pytest

from novatel.frames import COMMAND_FORMS, Field, Message, enum, expect, f64, forms_test
from novatel.samples import device, dissect_talks, host
from support import cut

TRIGGERS = ["ONNEW", "ONCHANGED", "ONTIME", "ONNEXT", "ONCE", "ONMARK"]
ALL_PORTS = {"COM1_ALL": 1, "THISPORT_ALL": 6, "ALL_PORTS": 8, "USB3_ALL": 15, "ICOM1_ALL": 23, "NCOM3_ALL": 28}


def log_word(word, name, message_id, form, source=0):
    return [Field(struct.pack("<HBx", message_id, form << 5 | source), (word,)), expect("message", name),
            expect("message_id", message_id), expect("type.format", form), expect("type.source", source)]


def command(name, message_id, size, *fields, label):
    return Message(name, message_id, size, *fields, forms=COMMAND_FORMS, port=("THISPORT", 0xC0), label=label)


# Some names end as if they asked for a format, or start like a port.
LOG_WORDS = [
    ("BESTPOSB", "BESTPOS", 42, 0), ("BESTPOSA", "BESTPOS", 42, 1), ("INSPVA", "INSPVA", 507, 2),
    ("INSPVAA", "INSPVA", 507, 1), ("RANGEB_1", "RANGE", 43, 0, 1), ("GPRMB", "GPRMB", 224, 2),
]

test_command = forms_test([
    *(command("LOG", 1, 32, enum("port", 0xFA0, "ICOM1"), log_word(*word), enum("trigger", number, TRIGGERS[number]),
              f64("period", 0.05), f64("offset", 0.01), enum("hold", number % 2, ["NOHOLD", "HOLD"][number % 2]),
              label=f"LOG-{word[0]}") for number, word in enumerate(LOG_WORDS)),
    command("UNLOG", 36, 8, enum("port", 0x40, "COM2"), log_word("INSPVAXB", "INSPVAX", 1465, 0), label="UNLOG"),
    *(command("UNLOGALL", 38, 8, enum("port", number, word),
              enum("held", number % 2, ["FALSE", "TRUE"][number % 2], shown=""), label=f"UNLOGALL-{word}")
      for word, number in ALL_PORTS.items()),
])

EVERY_SECOND = {"port": 0x20, "message": "BESTPOS", "trigger": 2, "period": 1.0}
AS_SENT = "LOG COM1 BESTPOSA ONTIME 1"

# What is typed, novatel.command, and every argument that must show.
TYPED = [
    (b"LOG COM1 BESTPOSA ONTIME 1\r\n", AS_SENT, EVERY_SECOND),
    (b"log com1 bestposa ontime 1\n", AS_SENT, EVERY_SECOND),
    (b"Log Com1 BestPosA OnTime 1\r", AS_SENT, EVERY_SECOND),
    (b"log com1 bestposa ontime 1\r\r\n", AS_SENT, EVERY_SECOND),
    (b"log com1 bestposa ontime 1\r\0", AS_SENT, EVERY_SECOND),
    (b"log,com1,bestposa,ontime,1\r\n", AS_SENT, EVERY_SECOND),
    (b"log  com1, bestposa ,ontime\t1  \r\n", AS_SENT, EVERY_SECOND),
    (b"\r\n  log com1 bestposa ontime 1\r\n", AS_SENT, EVERY_SECOND),
    (b"log com2\b1 bestvel\b\b\bposa ontime 1\r\n", AS_SENT, EVERY_SECOND),
    (b"lgo\b\bog com1 bestposa ontime 5\b \b1\r\n", AS_SENT, EVERY_SECOND),
    (b"log com1 bestposa ontime 2\x7f1\r\n", AS_SENT, EVERY_SECOND),
    (b"log version\r\n", "LOG VERSION", {"message": "VERSION"}),
    (b"log comconfig\r\n", "LOG COMCONFIG", {"message": "COMCONFIG"}),
    (b"log usb1 rangeb onnew\r\n", "LOG USB1 RANGEB ONNEW", {"port": 0x5A0, "message": "RANGE", "trigger": 0}),
    (b"log gpgga ontime .2\r\n", "LOG GPGGA ONTIME .2", {"message": "GPGGA", "trigger": 2, "period": 0.2}),
    (b"log timeb ontime 1 hold\r\n", "LOG TIMEB ONTIME 1 HOLD",
     {"message": "TIME", "trigger": 2, "period": 1.0, "hold": 1}),
    (b"log nosuchlog once\r\n", "LOG NOSUCHLOG ONCE", {"message": "NOSUCHLOG", "trigger": 4}),
    (b"unlog bestposa\r\n", "UNLOG BESTPOSA", {"message": "BESTPOS"}),
    (b"unlogall\r\n", "UNLOGALL", {}),
    (b"unlogall true\r\n", "UNLOGALL TRUE", {"held": True}),
    (b"unlogall thisport\r\n", "UNLOGALL THISPORT", {"port": 0xC0}),
]
ARGUMENTS = ["port", "message", "trigger", "period", "offset", "hold", "held"]
PROMPT = device(b"[ICOM1]")


@pytest.fixture(scope="module")
def talks():
    return dissect_talks({
        **{typed: [PROMPT, host(typed)] for typed, _, _ in TYPED},
        "key by key": [PROMPT, *map(host, cut(b"log com1 bestposa ontime 1\r\n", 1))],
        "no table": [host(b"serialconfig com2,115200 N\r\n")],
        "several": [host(b"unlogall\r\0log timea\nx\b\r\nsaveconfig\r\n")],
        "wrong word": [host(b"log bestposa ontime often\r\n")],
    })


@pytest.mark.parametrize("typed, sent, arguments", TYPED)
def test_typed(talks, typed, sent, arguments):
    _, frame = talks[typed].frames
    prefix = f"novatel.{sent.split()[0].lower()}."
    assert frame["novatel.command"] == sent
    assert {name: frame[prefix + name] for name in ARGUMENTS if prefix + name in frame} == arguments
    assert not frame.experts and not frame.uncovered()


def test_typed_key_by_key(talks):
    assert talks["key by key"].values("novatel.command") == [AS_SENT]


def test_command_with_no_table_shows_its_words(talks):
    frame, = talks["no table"].frames
    assert (frame["novatel.name"], frame["novatel.id"]) == ("SERIALCONFIG", 1246)
    assert frame.values("novatel.argument") == ["com2", "115200", "N"]


def test_several_commands_in_a_packet(talks):
    assert talks["several"].values("novatel.command") == ["UNLOGALL", "LOG TIMEA", "SAVECONFIG"]


def test_argument_that_is_no_number(talks):
    frame, = talks["wrong word"].frames
    assert frame.expert_names == ["novatel.bad_value"]
    assert frame["novatel.log.trigger"] == 2 and "novatel.log.period" not in frame
