# The leap seconds that TIME and IONUTC state take the place of the built-in table.
# SPDX-License-Identifier: GPL-2.0-or-later
import pytest

from novatel.frames import LOG_FORMS, SECONDS, WEEK, Message, enum, f64, i32, u8, u32
from novatel.samples import BESTPOS, device, dissect_talks

GPS_TIME = 315964800 + WEEK * 604800 + SECONDS
BUILT_IN, STATED = 18, 21


def time_log(offset, status):
    return Message("TIME", 101, 44, enum(None, 0, "VALID"), f64(None, 1e-9), f64(None, 2e-9), f64(None, offset),
                   u32(None, 2020), u8(None, 4), u8(None, 8), u8(None, 23), u8(None, 59), u32(None, 39250),
                   enum(None, status, ["INVALID", "VALID"][status]))


def ionutc(leap_seconds):
    return Message("IONUTC", 8, 108, [f64(None, 3.0)] * 8, u32(None, 2100), u32(None, 405504), [f64(None, 1e-9)] * 2,
                   u32(None, 1929), u32(None, 7), i32(None, leap_seconds), i32(None, 22), u32(None, 0))


LOGS = {
    "TIME": (time_log(-20.999999997, 1), STATED),
    "TIME, invalid": (time_log(-21.0, 0), BUILT_IN),
    "IONUTC": (ionutc(21), STATED),
    "IONUTC, no almanac": (ionutc(0), BUILT_IN),
}


@pytest.fixture(scope="module")
def talks():
    return dissect_talks({(name, form): [device(getattr(log, form)()), device(BESTPOS.binary())]
                          for name, (log, _) in LOGS.items() for form in LOG_FORMS})


@pytest.mark.parametrize("form", LOG_FORMS)
@pytest.mark.parametrize("name", LOGS)
def test_utc_of_a_later_log(talks, name, form):
    assert talks[name, form][1]["nav.time"] == GPS_TIME - LOGS[name][1]
