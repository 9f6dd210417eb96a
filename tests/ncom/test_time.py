# Full GPS time and UTC on every packet, and the time of triggers.
# SPDX-License-Identifier: GPL-2.0-or-later
import pytest

from ncom.frames import GPS_EPOCH, MINUTE, PORT, WEEK, damaged, minute_packet, packet, trigger_packet, utc_packet
from support import EPOCH, dissect, udp
from support.names import check_name

LAST_MINUTE = (WEEK + 1) * 10080 - 1
SOURCES = {24: "Falling", 43: "Rising", 65: "Output", 79: "Falling 2", 80: "Rising 2", 81: "Output 2"}

# Each is one sender's packets: when it is captured, the packet, and its time in seconds from the start of MINUTE.
STORIES = {
    "none before channel 0": [(0, packet(1000), None), (0.01, minute_packet(1010), 1.01), (0.02, packet(1020), 1.02)],
    "another sender's minute": [(0, minute_packet(1000, MINUTE + 7), 421), (0.03, packet(1030), 421.03)],
    "invalid minute": [(0, minute_packet(0, 999), None), (0.01, minute_packet(10), 0.01),
                       (0.02, minute_packet(20, -10080), 0.02)],
    "rollover": [(0, minute_packet(59980), 59.98), (0.01, packet(59990), 59.99), (0.02, packet(0), 60),
                 (0.03, packet(10), 60.01), (0.04, minute_packet(20, MINUTE + 1), 60.02)],
    "swap at the rollover": [(0, minute_packet(59980), 59.98), (0.02, packet(0), 60), (0.021, packet(59990), 59.99),
                             (0.03, packet(10), 60.01)],
    "late channel 0": [(0, minute_packet(59980), 59.98), (0.02, packet(0), 60), (0.021, minute_packet(59990), 59.99),
                       (0.03, packet(10), 60.01)],
    "short outage": [(0, minute_packet(50000), 50), (25, packet(15000), 75)],
    "outage of most of a minute": [(0, minute_packet(10000), 10), (45, packet(55000), 55), (95, packet(45000), 105)],
    "outage of minutes": [(0, minute_packet(10000), 10), (185, packet(15000), 195), (185.01, packet(15010), 195.01)],
    "replayed faster than real time": [
        (0, minute_packet(0), 0), *((step / 1000, packet(step * 20000 % 60000), step * 20) for step in range(1, 8))],
    "damaged channel 0": [(0, minute_packet(0), 0), (0.01, damaged(minute_packet(10), 63), None),
                          (0.02, packet(20), 0.02)],
    "no time in these statuses": [(0, minute_packet(0), 0), (0.01, packet(25000, nav_status=1), None),
                                  (0.02, packet(50000, nav_status=10), None),
                                  (0.03, minute_packet(30, MINUTE + 5, nav_status=0), None), (0.04, packet(40), 0.04)],
    "triggers leave the clock alone": [(0, minute_packet(0), 0), (0.01, trigger_packet(24, MINUTE, 25000, 0), 25),
                                       (0.02, trigger_packet(24, MINUTE, 50000, 0), 50), (0.03, packet(30), 0.03)],
}
OTHERS = {
    "utc": [minute_packet(0), utc_packet(10, -17, valid=False), utc_packet(20, -17), packet(30)],
    "end of the week": [minute_packet(59990, LAST_MINUTE), packet(0)],
    **{("trigger", channel): [trigger_packet(channel, MINUTE, 59999, steps, 200, nav_status)
                              for nav_status, steps in [(20, 127), (21, -128), (22, 1)]] for channel in SOURCES},
    "no triggers": [trigger_packet(channel, MINUTE, 100, 1, nav_status=4) for channel in SOURCES],
}


@pytest.fixture(scope="module", params=[False, True], ids=["one pass", "two passes"])
def senders(request):
    """The senders take turns in one capture, so that state which leaks between them shows."""
    scripts = STORIES | {name: [(index / 100, data, None) for index, data in enumerate(packets)]
                         for name, packets in OTHERS.items()}
    addresses = {name: f"192.0.2.{number}" for number, name in enumerate(scripts, 10)}
    packets = [udp(data, PORT, [EPOCH + time], device=addresses[name])[0]
               for name, script in scripts.items() for time, data, _ in script]
    capture = dissect(sorted(packets, key=lambda each: each.time), two_pass=request.param)
    return {name: [tree for tree in capture if tree["ip.src"] == address] for name, address in addresses.items()}


@pytest.mark.parametrize("story", STORIES)
def test_gps_time(senders, story):
    for tree, (_, _, seconds) in zip(senders[story], STORIES[story], strict=True):
        expected = [] if seconds is None else [seconds]
        assert [time - MINUTE * 60 for time in tree.values("ncom.gps_time")] == pytest.approx(expected, abs=1e-5)
        assert [tow - 1234 * 60 for tow in tree.values("nav.tow")] == pytest.approx(expected, abs=1e-9)


def test_the_week_turns(senders):
    assert [(tree["nav.week"], tree["nav.tow"]) for tree in senders["end of the week"]] == [
        (WEEK, 604799.99), (WEEK + 1, 0)]


def test_utc_needs_a_valid_offset_and_adds_it(senders):
    minute = GPS_EPOCH + MINUTE * 60
    assert not any("ncom.utc_time" in tree for tree in senders["utc"][:2] + senders["rollover"])
    for field in ["ncom.utc_time", "nav.time"]:
        assert [tree[field] - minute for tree in senders["utc"][2:]] == pytest.approx([-16.98, -16.97], abs=1e-6)


@pytest.mark.parametrize("channel", SOURCES)
def test_a_trigger_has_its_source_and_its_time_to_4_microseconds(senders, channel):
    for tree, microseconds in zip(senders["trigger", channel], [508, -512, 4], strict=True):
        frame = tree.find("ncom")
        check_name(frame.find("ncom.trigger.source"), channel, SOURCES[channel])
        assert [frame["ncom.trigger." + name] for name in ["gps_minute", "time_ms", "time_offset", "count"]] == [
            MINUTE, 59999, microseconds, 200]
        seconds = 59.999 + microseconds / 1e6
        assert frame["ncom.trigger.tow"] == pytest.approx(1234 * 60 + seconds, abs=1e-9)
        assert frame["ncom.trigger.gps_time"] == pytest.approx(MINUTE * 60 + seconds, abs=1e-5)
        assert "ncom.last_trigger.count" not in frame
        assert frame.uncovered() == []
        assert frame.experts == []


def test_the_same_channels_in_ordinary_packets_are_no_triggers(senders):
    assert [tree["ncom.channel"] for tree in senders["no triggers"]] == list(SOURCES)
    assert not [name for tree in senders["no triggers"] for name in tree.fields if name.startswith("ncom.trigger")]
