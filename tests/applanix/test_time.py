# Absolute time, from Time 1's base and the week and UTC offset of group 3.
# SPDX-License-Identifier: GPL-2.0-or-later
import math

import pytest

from applanix.frames import DATA_PORT, GPS_TIME, POS_TIME, UTC_TIME, damaged
from applanix.icd import build
from support import rows, tcp

GPS_EPOCH, WEEK_SECONDS, WEEK = 315_964_800, 604_800, 2288
# Not the offset of that week, so that it shows where UTC comes from.
OFFSET = 15


def receiver(time1, week=WEEK, base=GPS_TIME):
    return build("grp3", {"week": week, "utc_offset": OFFSET}, time1=time1, bases=(base, POS_TIME))


def other(time1, base=GPS_TIME, name="grp1"):
    return build(name, time1=time1, bases=(base, POS_TIME))


# Each is one sender's frames, with what is known of each: the GPS week and seconds, the seconds alone, or nothing.
STORIES = {
    "none before group 3": [(other(99.5), 99.5), (receiver(100), (WEEK, 100)), (other(100.005), (WEEK, 100.005))],
    "another sender's week": [(receiver(100, WEEK + 3), (WEEK + 3, 100)), (other(101), (WEEK + 3, 101))],
    "every kind of group": [
        (receiver(100), (WEEK, 100)),
        *((other(99.25, name=name), (WEEK, 99.25)) for name in ["grp4", "grp5", "grp10", "grp111", "grp10001"])],
    "UTC base": [(receiver(100, base=UTC_TIME), (WEEK, 115)), (other(100.5, UTC_TIME), (WEEK, 115.5))],
    "POS base": [(receiver(100), (WEEK, 100)), (other(55, POS_TIME), None), (other(101), (WEEK, 101))],
    "end of the week": [(receiver(604799), (WEEK, 604799)), (other(0.5), (WEEK + 1, 0.5)),
                        (receiver(1, WEEK + 1), (WEEK + 1, 1)), (other(604700, name="grp111"), (WEEK, 604700))],
    "end of the week in UTC": [(receiver(604780, base=UTC_TIME), (WEEK, 604795)),
                               (other(604790, UTC_TIME), (WEEK + 1, 5)), (other(2, UTC_TIME), (WEEK + 1, 17))],
    "week not available": [(receiver(100, 0), 100), (receiver(101, 0xFFFFFFFF), 101), (other(102), 102)],
    "a 10-bit week": [(receiver(100, WEEK % 1024), 100), (other(101), 101)],
    "damaged group 3": [(damaged(receiver(100)), None), (other(101), 101)],
    "invalid Time 1": [(receiver(100), (WEEK, 100)), (other(math.nan), None), (other(1e300), None)],
}


@pytest.fixture(scope="module", params=[False, True], ids=["one pass", "two passes"])
def senders(request):
    """The senders take turns in one capture, so that state which leaks between them shows."""
    addresses = {name: f"192.0.2.{number}" for number, name in enumerate(STORIES, 10)}
    turns = [turn for name, story in STORIES.items()
             for turn in enumerate(tcp([data for data, _ in story], DATA_PORT, device=addresses[name]))]
    capture = rows([packet for _, packet in sorted(turns, key=lambda turn: turn[0])],
                   ["ip.src", "nav.week", "nav.tow", "nav.time"], two_pass=request.param)
    return {name: [row for row in capture if row["ip.src"] == [address]] for name, address in addresses.items()}


@pytest.mark.parametrize("story", STORIES)
def test_absolute_time(senders, story):
    for row, (_, time) in zip(senders[story], STORIES[story], strict=True):
        if isinstance(time, tuple):
            expected = [*time, GPS_EPOCH + time[0] * WEEK_SECONDS + time[1] - OFFSET]
        else:
            expected = [] if time is None else [time]
        assert row["nav.week"] + row["nav.tow"] + row["nav.time"] == pytest.approx(expected, abs=1e-6)
