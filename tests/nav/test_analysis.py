# Stream analysis: what each fault raises, and the many healthy streams that must raise nothing.
# SPDX-License-Identifier: GPL-2.0-or-later
import random
from dataclasses import dataclass, field

import pytest

from nav.frames import (APPROXIMATE, FIXEDPOS, INS_ALIGNING, NARROW_FLOAT, NARROW_INT, SECONDS_PER_WEEK, SINGLE,
                        UNKNOWN, applanix_navigation, applanix_receiver_data, bestpos, damaged, gga, inspva,
                        markpos, ncom, nmea, rmc, saved_log, sent, utc)
from support import dissect, fields, rows

FLAGS = ["gap", "duplicate", "out_of_order", "time_jump", "rate_change", "gap_withdrawn", "gap_in", "previous_fix",
         "previous_status"]
LINKS = ("duplicate", "gap_in")
START = 1000


@dataclass
class Stream:
    """One sender's datagrams. `raises` maps a flag to {index of the datagram: value}; links count from 0 too."""

    payloads: list
    raises: dict = field(default_factory=dict)
    captured: list | None = None


def ticks(count, period, start=START):
    return [start + index * period for index in range(count)]


def without(items, *indexes):
    return [item for index, item in enumerate(items) if index not in indexes]


def then(times, count, period):
    return times + ticks(count, period, times[-1] + period)


def jittered(times, extent):
    generator = random.Random(1)
    return [time + generator.uniform(-extent, extent) for time in times]


def live(times, make=bestpos, clock=None, **raises):
    """Captured 5 ms after their own time, or after the times in `clock`."""
    return Stream([make(time) for time in times], raises, [utc(time) + 0.005 for time in clock or times])


def offsets(*steps, period=0.1, **raises):
    return live([START + step * period for step in steps], clock=ticks(len(steps), period), **raises)


def clocks(hour, minute, seconds):
    return [f"{hour:02}{minute:02}{second:05.2f}" for second in seconds]


def event_times():
    generator = random.Random(2)
    return sorted(START + generator.uniform(0, 300) for _ in range(150))


def nested(time):
    return applanix_receiver_data(time, bestpos(time)[:30]) + applanix_receiver_data(time + 0.013, bestpos(time)[30:])


def commanded(command, times, after, **raises):
    stream = live(times, **raises)
    stream.payloads.insert(after, command)
    stream.captured.insert(after, stream.captured[after - 1])
    return stream


HEALTHY = {
    "100 Hz": live(ticks(50, 0.01)),
    "3 Hz in milliseconds": live(ticks(100, 1 / 3)),
    "125 Hz in milliseconds": live(ticks(100, 1 / 125)),
    "400 Hz in milliseconds": live(ticks(100, 1 / 400)),
    "600 Hz in milliseconds": live(ticks(100, 1 / 600)),
    "once a minute": live(ticks(10, 60)),
    "jitter of a tenth": live(jittered(ticks(300, 0.1), 0.01)),
    "jitter of a fifth": live(jittered(ticks(300, 0.1), 0.02)),
    "one stamp late by over half a period": offsets(*range(10), 10.6, *range(11, 20)),
    "first message off the beat": live([START - 0.5] + ticks(20, 1)),
    "an extra message on request": offsets(*range(10), 9.5, *range(10, 20)),
    "week rollover": live(ticks(20, 0.1, SECONDS_PER_WEEK - 1)),
    "week rollover, week unknown": Stream([applanix_navigation(time % SECONDS_PER_WEEK)
                                           for time in ticks(20, 0.1, SECONDS_PER_WEEK - 1)]),
    "minute rollover": live(ticks(40, 0.01, 1199.8), ncom),
    "minute rollover, minute unknown": live(ticks(40, 0.01, 1199.8), lambda time: ncom(time, 3, bytes(8))),
    "day rollover": Stream([gga(clock) for clock in clocks(23, 59, range(50, 60)) + clocks(0, 0, range(10))]),
    "day rollover with a date": Stream(
        [gga(clock) + rmc(clock, "110624") for clock in clocks(23, 59, range(50, 60))]
        + [gga(clock) + rmc(clock, "120624") for clock in clocks(0, 0, range(10))]),
    "leap second at 1 Hz": Stream(
        [rmc(clock, "311216") for clock in clocks(23, 59, range(50, 61))]
        + [rmc(clock, "010117") for clock in clocks(0, 0, range(10))]),
    "leap second at 5 Hz": Stream(
        [gga(clock) for clock in clocks(23, 59, ticks(20, 0.2, 57)) + clocks(0, 0, ticks(10, 0.2, 0))]),
    "a second of UTC counted twice": Stream(
        [applanix_navigation(time, time_type=2, speed=index)
         for index, time in enumerate(ticks(20, 0.1, 86398) + ticks(20, 0.1, 86399))]),
    "time unknown, then set": Stream([bestpos(time, week=0, time_status=UNKNOWN) for time in ticks(10, 1, 3)]
                                     + [bestpos(time) for time in ticks(10, 1)]),
    "time approximate, then set": Stream([bestpos(time, time_status=APPROXIMATE) for time in ticks(10, 1, 1300)]
                                         + [bestpos(time) for time in ticks(10, 1)]),
    "time since power-up, then GPS": Stream([applanix_navigation(time, time_type=0) for time in ticks(10, 1, 3)]
                                            + [applanix_navigation(time) for time in ticks(10, 1)]),
    "default clock until the first fix": Stream([gga(clock, 0) for clock in clocks(0, 0, range(10))]
                                                + [gga(clock, 0) for clock in clocks(14, 30, range(10))]),
    "two messages an epoch": Stream([bestpos(time) + bestpos(time, idle=90) for time in ticks(20, 0.1)]),
    "two talkers": Stream([gga(clock) + gga(clock, 1, "GL") for clock in clocks(12, 0, range(20))]),
    "two kinds at two rates": Stream([inspva(time) + (bestpos(time) if index % 5 == 0 else b"")
                                      for index, time in enumerate(ticks(50, 0.1))]),
    "the same log, nested and not": live(ticks(20, 1), lambda time: bestpos(time) + nested(time)),
    "events": live(ticks(6, 1) + event_times()[10:], markpos),
    "equal sentences with no time": Stream([nmea("GPHDT,90.0,T")] * 10),
    "a stall and a burst": live(ticks(40, 1), clock=ticks(10, 1) + [START + 30] * 20 + ticks(10, 1, START + 30)),
    "a spell with no time": Stream([gga(clock) for clock in clocks(12, 0, range(10)) + [""] * 3
                                    + clocks(12, 0, range(13, 20))]),
    "stopped and started by command": commanded(b"UNLOG BESTPOSB\r\n", ticks(10, 0.1) + ticks(10, 0.1, START + 20), 9),
}

FAULTY = {
    "one lost": live(without(ticks(30, 0.01), 20), gap={20: 1}),
    "two lost apart": live(without(ticks(30, 0.01), 20, 22), gap={20: 1, 21: 1}),
    "lost before the last": live(without(ticks(30, 0.01), 28), gap={28: 1}),
    "third lost": live(without(ticks(20, 0.01), 2), gap={2: 1}),
    "fourth lost at 1 Hz": live(without(ticks(20, 1), 3), gap={3: 1}),
    "second lost, unseen, and a later one": live(without(ticks(20, 1), 1, 10), gap={9: 1}),
    "300 lost at 3 Hz": live(without(ticks(400, 1 / 3), *range(50, 350)), gap={50: 300}),
    "lost amid jitter": live(without(jittered(ticks(100, 0.1), 0.01), 60, 80, 81), gap={60: 1, 79: 2}),
    "lost across the week's end": live(without(ticks(20, 0.1, SECONDS_PER_WEEK - 1), 9, 10), gap={9: 2}),
    "lost across the minute's end": live(without(ticks(40, 0.01, 1199.8), 19, 20, 21), ncom, gap={19: 3}),
    "two hours lost": live(ticks(10, 1) + ticks(5, 1, START + 7210), gap={10: 7200}),
    "lost behind a stall": live(ticks(30, 1) + ticks(5, 1, START + 50), gap={30: 20},
                                clock=ticks(10, 1) + [START + 50] * 20 + ticks(5, 1, START + 50)),
    "lost from a nested stream": live(without(ticks(20, 1), 10), nested, gap={10: 1}),
    "damaged, so lost": Stream([damaged(bestpos(time)) if index == 10 else bestpos(time)
                                for index, time in enumerate(ticks(20, 1))], {"gap": {11: 1}}),
    "repeated": offsets(*range(10), 9, 10, 11, duplicate={10: 9}),
    "repeated later, twice": offsets(*range(10), 7, 7, 10, 11, duplicate={10: 7, 11: 7}),
    "first repeated": offsets(0, 0, 1, 2, duplicate={1: 0}),
    "swapped": offsets(*range(10), 11, 10, 12, 13, gap={10: 1}, out_of_order={11: True}, gap_withdrawn={11: 1},
                       gap_in={11: 10}),
    "swapped at the start": offsets(0, 2, 1, *range(3, 12), out_of_order={2: True}),
    "back": offsets(*range(10), *range(-50, -40), time_jump={10: -6}),
    "back by half a period": offsets(*range(10), 8.5, 9.5, 10.5, time_jump={10: -0.15}),
    "back over the same ground": offsets(*range(40), *range(10, 20), time_jump={40: -3}),
    "one stray stamp": offsets(*range(10), -500, 11, 12, time_jump={10: -51}),
    "ahead of a true clock": offsets(*range(10), *range(30, 40), time_jump={10: 2}),
    "ahead of a true clock, week unknown": live(ticks(10, 0.1) + ticks(5, 0.1, START + 3), applanix_navigation,
                                                clock=ticks(15, 0.1), time_jump={10: 2}),
    "ahead of a clock that is not set": live(ticks(10, 0.1) + ticks(5, 0.1, START + 19), clock=ticks(15, 0.1, 0),
                                             time_jump={10: 18}),
    "ahead by a week": Stream([bestpos(time) for time in ticks(10, 1) + ticks(5, 1, START + 10 + SECONDS_PER_WEEK)],
                              {"time_jump": {10: SECONDS_PER_WEEK}}),
    "faster, then a loss": live(without(then(ticks(10, 1), 20, 0.1), 25), rate_change={13: 10}, gap={25: 1}),
    "a little faster": live(then(ticks(20, 0.01), 20, 0.008), rate_change={23: 125}),
    "a little slower": live(then(ticks(20, 0.008), 20, 0.01), rate_change={23: 100}),
    "much slower, then a loss": live(without(then(ticks(10, 0.1), 20, 1), 25), gap={10: 9, 25: 1}, rate_change={11: 1},
                                     gap_withdrawn={11: 9}, gap_in={11: 10}),
    "half as fast": live(then(ticks(10, 0.1), 20, 0.2), gap={10: 1, 11: 1}, rate_change={12: 5}, gap_withdrawn={12: 2},
                         gap_in={12: 10}),
    "slower from the next whole second": live(ticks(14, 0.1) + ticks(10, 1, START + 2), gap={14: 6, 15: 9},
                                              rate_change={16: 1}, gap_withdrawn={16: 15}, gap_in={16: 14}),
    "slower after a pause": live(ticks(10, 1) + ticks(10, 2, START + 35), gap={10: 25, 11: 1, 12: 1},
                                 rate_change={13: 0.5}, gap_withdrawn={13: 27}, gap_in={13: 10}),
    "a command said over and over excuses nothing": live(
        without(ticks(100, 0.1), 90), lambda time: bestpos(time) + b"LOG BESTPOSB ONTIME 0.1\r\n", gap={90: 1}),
    "slower by command": commanded(b"LOG BESTPOSB ONTIME 1\r\n", then(ticks(10, 0.1), 10, 1), 8, rate_change={12: 1}),
    "a poll excuses nothing": commanded(b"LOG VERSIONB ONCE\r\n", without(ticks(20, 0.1), 10), 8, gap={11: 1}),
    "fix": Stream([bestpos(START + index, kind) for index, kind in enumerate([SINGLE, SINGLE, NARROW_INT, SINGLE])],
                  {"previous_fix": {2: 3, 3: 7}}),
    "status": Stream([applanix_navigation(START + index, status) for index, status in enumerate([2, 2, 1, 1])],
                     {"previous_status": {2: None}}),
}

STREAMS = HEALTHY | FAULTY


def analysed(**options):
    packets, starts = [], {}
    for number, (name, stream) in enumerate(STREAMS.items(), 10):
        starts[name] = len(packets)
        packets += sent(stream.payloads, stream.captured, device=f"192.0.2.{number}")
    found = rows(packets, [f"nav.{name}" for name in (*FLAGS, "interval")] + ["frame.protocols"], **options)
    return {name: (start, found[start:start + len(STREAMS[name].payloads)]) for name, start in starts.items()}


@pytest.fixture(scope="module")
def results():
    return analysed()


@pytest.mark.parametrize("name", STREAMS)
def test_a_stream_raises_exactly_its_flags(results, name):
    start, packets = results[name]
    assert not any(packet["frame.protocols"][0].endswith((":udp", ":data")) for packet in packets)
    for flag in FLAGS:
        expected = STREAMS[name].raises.get(flag, {})
        found = {index: packet[f"nav.{flag}"][0] for index, packet in enumerate(packets) if packet[f"nav.{flag}"]}
        if flag in LINKS:
            found = {index: frame - 1 - start for index, frame in found.items()}
        if flag == "previous_status":
            found = dict.fromkeys(found)
        assert found == expected, flag


@pytest.mark.parametrize("name", [name for name in HEALTHY if "no time" not in name and "leap" not in name])
def test_a_healthy_stream_was_in_fact_followed(results, name):
    _, packets = results[name]
    assert sum(bool(packet["nav.interval"]) for packet in packets) >= len(packets) - 2


@pytest.mark.parametrize("name, period", [("100 Hz", 0.01), ("week rollover", 0.1), ("minute rollover", 0.01),
                                          ("day rollover", 1), ("leap second at 1 Hz", 1),
                                          ("two messages an epoch", 0.1),
                                          ("a second of UTC counted twice", 0.1), ("repeated", 0.1)])
def test_intervals_are_exact(results, name, period):
    assert {value for packet in results[name][1] for value in packet["nav.interval"]} == {period}


def test_two_passes_agree_with_one(results):
    assert analysed(two_pass=True) == results


def test_a_lossy_link_is_counted_to_the_message():
    generator = random.Random(3)
    dropped = {index for index in range(20, 2990) if generator.random() < 0.1}
    found = rows(sent([ncom(time) for time in without(ticks(3000, 0.01), *dropped)]), ["nav.gap", "nav.rate_change"])
    assert sum(sum(packet["nav.gap"]) for packet in found) == len(dropped)
    assert not any(packet["nav.rate_change"] for packet in found)


def test_a_raw_log_has_gaps_and_jumps_but_no_latency():
    log = saved_log(map(bestpos, ticks(10, 1) + ticks(10, 1, START + 610) + ticks(10, 1, START + 7820)))
    found = fields(log, ["nav.gap", "nav.time_jump", "nav.latency"])
    assert found == {"nav.gap": [600], "nav.time_jump": [7200], "nav.latency": []}


@pytest.fixture(scope="module")
def eventful():
    """Each frame after the fifth raises one thing."""
    steps = [0, 1, 2, 3, 4, 6, 5, 6, -50, -40, -30]
    payloads = [bestpos(START + step) for step in steps]
    payloads += [bestpos(START - 20 + 10 * index, kind) for index, kind in enumerate([NARROW_FLOAT, FIXEDPOS, SINGLE])]
    return dissect(sent(payloads + [inspva(START, INS_ALIGNING), inspva(START + 1)]), two_pass=True)


@pytest.mark.parametrize("index, name, severity, message", [
    (5, "gap", "warning", "BESTPOS: 1 message lost"),
    (6, "out_of_order", "warning", "BESTPOS: arrived after a later message"),
    (7, "duplicate", "note", "BESTPOS: duplicate of the message in frame 6"),
    (8, "time_jump", "warning", "BESTPOS: time jumped back by 57 s"),
    (11, "fix_degraded", "warning", "BESTPOS: fix degraded from RTK fixed to RTK float"),
    (12, "fix_change", "note", "BESTPOS: fix changed from RTK float to Manual"),
    (13, "fix_change", "note", "BESTPOS: fix changed from Manual to Single"),
    (15, "status_change", "note", "INSPVA: status changed from INS_ALIGNING to INS_SOLUTION_GOOD"),
])
def test_each_finding_has_an_expert_item(eventful, index, name, severity, message):
    assert (f"nav.analysis.{name}", severity, message) in eventful[index].experts


def test_a_new_rate_has_an_expert_item(eventful):
    assert [expert.message for expert in eventful.experts if expert.name == "nav.analysis.rate_change"] == [
        "BESTPOS: rate changed to 0.1 Hz, so the gap in frame 10 was no loss"]


def test_quiet_frames_have_no_expert_item(eventful):
    assert [eventful[index].experts for index in range(5)] == [[]] * 5


def test_a_second_pass_links_a_gap_to_its_explanation(eventful):
    assert eventful[5]["nav.gap_explained_in"] == 7
