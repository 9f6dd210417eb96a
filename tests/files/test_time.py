# A record's timestamp is the device's time, in UTC.
# SPDX-License-Identifier: GPL-2.0-or-later
import calendar

import pytest

from nav.frames import (GPS_EPOCH, LEAP_SECONDS, UNKNOWN, applanix_navigation, bestpos, damaged, gga, ncom, novatel,
                        rmc, utc)
from stream.frames import nmea, rtcm3
from support import tshark

SATTIME, RAWEPHEM = 200, 41


def times(*frames):
    printed = tshark(b"".join(frames), "-T", "fields", "-e", "frame.time_epoch")
    return pytest.approx([float(line) for line in printed.split()], rel=0, abs=1e-4)


def test_gps_time_becomes_utc():
    assert times(bestpos(1000), bestpos(1000.05), bestpos(1001)) == [utc(1000), utc(1000.05), utc(1001)]


def test_leap_seconds_are_those_of_the_date():
    """GPS time was 15 s ahead of UTC throughout 2010."""
    assert times(*[bestpos(5, week=1600)] * 3) == [GPS_EPOCH + 1600 * 604800 + 5 - 15] * 3


def test_ncom_takes_its_minute_from_a_later_packet_and_counts_on():
    other_channel = {"channel": 3, "batch": bytes(8)}
    log = [ncom(1019.98, **other_channel), ncom(1019.99), ncom(1020, **other_channel), ncom(1020.01, **other_channel)]
    assert times(*log) == [utc(1019.98), utc(1019.99), utc(1020), utc(1020.01)]


def test_nmea_takes_its_date_from_a_later_sentence_and_passes_midnight():
    midnight = calendar.timegm((2024, 3, 1, 0, 0, 0))
    log = [gga("235958.00"), rmc("235959.00", "290224"), gga("000000.50")]
    assert times(*log) == [midnight - 2, midnight - 1, midnight + 0.5]


def test_a_record_with_no_time_takes_its_neighbours():
    log = [b"[COM1]", bestpos(1000), nmea(1), rtcm3(1), bestpos(1001), b"<OK\r\n"]
    assert times(*log) == [utc(1000)] * 4 + [utc(1001)] * 2


@pytest.mark.parametrize("intruder", [
    novatel(RAWEPHEM, 1800, bytes(102), time_status=SATTIME),
    novatel(60000, 1800, bytes(8)),
    bestpos(12, week=0, time_status=UNKNOWN),
    damaged(bestpos(500000)),
], ids=["ephemeris", "unknown log with an old stamp", "time unknown", "bad CRC"])
def test_a_stamp_that_is_not_the_present_does_not_move_the_clock(intruder):
    assert times(bestpos(9000), bestpos(9001), intruder, bestpos(9002)) == [utc(9000), utc(9001), utc(9001), utc(9002)]


def test_an_ephemeris_at_the_start_takes_the_time_that_follows():
    log = [novatel(RAWEPHEM, 1800, bytes(102), time_status=SATTIME), bestpos(9000), bestpos(9001)]
    assert times(*log) == [utc(9000), utc(9000), utc(9001)]


def test_logs_that_were_joined_keep_their_own_times():
    seconds = [9000, 9001, 100, 101, 102]
    assert times(*map(bestpos, seconds)) == [utc(second) for second in seconds]


def test_a_log_with_no_date_lies_in_the_first_gps_week():
    start = GPS_EPOCH + 1000 - LEAP_SECONDS
    assert times(*(applanix_navigation(1000 + step) for step in range(3))) == [start, start + 1, start + 2]


def test_a_time_filter():
    log = b"".join(bestpos(3600 + LEAP_SECONDS + step) for step in range(5))
    later = tshark(log, "-Y", 'frame.time >= "2024-02-04 01:00:03"', "-T", "fields", "-e", "frame.number")
    assert later.split() == ["4", "5"]
