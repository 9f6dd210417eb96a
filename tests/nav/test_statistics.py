# The statistics of messages and devices, and the event log.
# SPDX-License-Identifier: GPL-2.0-or-later
import json
import re
import struct

import pytest

from nav.frames import SINGLE, NARROW_INT, bestpos, damaged, inspva, ncom, nmea, sent, utc, version
from support import run, tshark

RECEIVER, READY, WAITING = "192.0.2.10:49200/udp", "192.0.2.11:49200/udp", "192.0.2.12:49200/udp"
SERIAL_NUMBER_4021 = struct.pack("<6xH", 4021)
MOUNTING, NO_MOUNTING = bytes(8), struct.pack("<6xBx", 0xFF)


def capture():
    """BESTPOS for 10 s at 2 Hz, single for 3 s: the 9th and 10th lost, the 13th damaged, the 16th sent twice."""
    steps = [*range(8), *range(10, 16), *range(15, 21)]
    positions = [bestpos(1000 + step / 2, SINGLE if step < 6 else NARROW_INT) for step in steps]
    positions[10] = damaged(positions[10])
    times = [utc(1000 + step / 2) + (0.030 if step == 3 else 0.010) for step in steps]
    slowing = [1000 + step / 10 for step in range(11)] + [1002, 1003, 1004]
    return (sent(positions, times) + sent([version(1010, b"FFNRNNCBN", b"DMGW0001", b"OM7MR0800")])
            + sent(map(inspva, slowing)) + sent([nmea("GPHDT,90.0,T")] * 5)
            + sent([ncom(1000), ncom(1000.01, 30, SERIAL_NUMBER_4021), ncom(1000.02, 16, MOUNTING)],
                   device="192.0.2.11")
            + sent([ncom(1000), ncom(1000.01, 16, NO_MOUNTING)], device="192.0.2.12"))


def body(output):
    return output.split("\n\n", 1)[1].rsplit("\n=", 1)[0]


def messages(packets, *options, statistic="nav,messages"):
    heading, *lines = (re.split(r"  +", line) for line in body(tshark(packets, "-qz", statistic, *options)).split("\n"))
    return {(line[0], line[2]): dict(zip(heading, line, strict=True)) for line in lines}


def devices(*options):
    paragraphs = (text.split("\n") for text in body(tshark(capture(), "-qz", "nav,devices", *options)).split("\n\n"))
    return {sender: dict(re.split(r"  +", line.strip()) for line in lines) for sender, *lines in paragraphs}


@pytest.fixture(scope="module")
def table():
    return messages(capture())


@pytest.fixture(scope="module")
def units():
    return devices()


def test_faults_rate_and_latency_of_a_message(table):
    assert table[RECEIVER, "BESTPOS"] == {
        "Sender": RECEIVER, "Protocol": "NovAtel", "Message": "BESTPOS", "Count": "20", "Rate (Hz)": "1.700",
        "Bad checksums": "1", "Lost": "3", "Duplicates": "1", "Time jumps": "0", "Latency min (ms)": "10.000",
        "Mean (ms)": f"{(17 * 10 + 30) / 18:.3f}", "Max (ms)": "30.000"}


def test_a_slower_rate_is_no_loss(table):
    assert table[RECEIVER, "INSPVA"]["Lost"] == "0"


def test_a_message_with_no_time_takes_its_rate_from_the_capture(table):
    row = table[RECEIVER, "GPHDT"]
    assert (row["Rate (Hz)"], row["Mean (ms)"]) == ("100.000", "-")


def test_senders_are_counted_apart(table):
    assert [table[sender, "Navigation"]["Count"] for sender in (READY, WAITING)] == ["3", "2"]


def test_two_passes_count_once(table, units):
    assert messages(capture(), "-2") == table
    assert devices("-2") == units


def test_a_filter_limits_the_statistic():
    assert list(messages(capture(), statistic="nav,messages,ip.src in {192.0.2.12, 192.0.2.99}")) == [
        (WAITING, "Navigation")]


def test_every_frame_of_a_crowded_packet_is_counted():
    crowded = sent([nmea("GPHDT,,") * 4900] * 2)
    assert messages(crowded)[RECEIVER, "GPHDT"]["Count"] == "9800"


def test_identity_and_time_in_each_fix(units):
    assert units[RECEIVER] == {
        "Protocols": "NovAtel, NMEA", "Model": "FFNRNNCBN", "Serial number": "DMGW0001", "Firmware": "OM7MR0800",
        "Fix from": "BESTPOS", "Single (s)": "3.000", "RTK fixed (s)": "5.500"}


def test_what_an_ncom_driver_waits_for(units):
    assert units[READY]["Serial number"] == "4021"
    assert (units[READY]["NCOM serial number"], units[READY]["NCOM channel 16"]) == (
        "arrived in frame 42", "arrived in frame 43")
    assert (units[WAITING]["NCOM serial number"], units[WAITING]["NCOM channel 16"]) == ("has not arrived",) * 2


def test_the_event_log():
    *events, end = map(json.loads, tshark(capture(), "-qz", "nav,events").splitlines())
    assert [(event["event"], event["frame"]) for event in events] == [
        ("fix_change", 7), ("gap", 9), ("bad_checksum", 11), ("gap", 12), ("duplicate", 15), ("gap", 33),
        ("rate_change", 34)]
    assert events[1] == {"event": "gap", "frame": 9, "sender": RECEIVER, "protocol": "NovAtel", "message": "BESTPOS",
                         "text": "BESTPOS: 2 messages lost", "lost": 2}
    assert (events[-1]["gap_in"], events[-1]["gap_withdrawn"]) == (33, 9)
    assert (end["event"], end["messages"]) == ("end", 45)


def test_a_capture_with_none_of_ours_says_so():
    assert tshark(sent([b"hello"], port=9), "-qz", "nav,messages", "-z", "nav,devices").count("None found.") == 2


@pytest.mark.parametrize("statistic", ["nav,messages,no.such.field", "nav,messagesx", "nav,track,gpx"])
def test_a_wrong_argument_is_an_error(statistic):
    done = run(capture(), "-qz", statistic)
    assert done.returncode != 0 and statistic in done.stderr and not done.stdout
