# Messages 1005 to 1008 and 1033: where a station is, and what it is made of.
# SPDX-License-Identifier: GPL-2.0-or-later
import pytest

from rtcm3.frames import Message, check, dissect_apart, frame
from rtcm3.messages import POSITION, STATION, equipment, station_position

PLACES = [(52.12345, 13.54321, 87.654), (-33.859, -70.6543, 2571.25), (1.25, 179.75, -28.5), (-77.85, -166.5, 12.125)]
TEXTS = ("EXAMPLE-ANT7    NONE", "A-20931", "EXAMPLE RX9", "4.17b", "R5566778")
MESSAGES = {
    **{f"{number} at {place}": station_position(number, place, seed)
       for number in (1005, 1006) for seed, place in enumerate(PLACES)},
    "1007": equipment(1007, TEXTS[:1]),
    "1008": equipment(1008, TEXTS[:2]),
    "1033": equipment(1033, TEXTS),
    "1033 with empty texts": equipment(1033, ("", "", "EXAMPLE RX9", "", "")),
}


@pytest.fixture(scope="module")
def packets():
    unsurveyed = Message(1005)
    unsurveyed.add_all("", [STATION, *POSITION], dict(x=0, y=0, z=0))
    return dissect_apart({name: message.frame for name, message in MESSAGES.items()} | {
        "unsurveyed": unsurveyed.frame, "cut text": frame(MESSAGES["1007"].payload[:10]) + MESSAGES["1008"].frame})


@pytest.mark.parametrize("name", MESSAGES)
def test_values(packets, name):
    check(packets[name], MESSAGES[name])
    assert "nav.latitude" not in packets[name]


def test_the_centre_of_the_earth_is_no_place(packets):
    assert packets["unsurveyed"]["rtcm3.station.x"] == 0
    assert "rtcm3.station.latitude" not in packets["unsurveyed"]


def test_a_text_that_promises_too_much(packets):
    short, following = packets["cut text"].frames("rtcm3")
    assert short.expert_names == ["rtcm3.bad_count"]
    assert short.uncovered() == []
    assert following["rtcm3.antenna.serial_number"] == TEXTS[1]
