# Every status channel: its values, and each way in which one of them is marked invalid.
# SPDX-License-Identifier: GPL-2.0-or-later
import pytest

from ncom.channels import CHANNELS, UNDECODED
from ncom.frames import PORT, packet
from ncom.parts import INVALID
from support import dissect, udp

OPAQUE = bytes(range(0x11, 0x19))


def variants(parts):
    """The usual form, then each other form of each part in turn. A value of None is neither there nor invalid."""
    usual = [part.usual.data for part in parts]
    values = {name: value for part in parts for name, value in part.usual.values.items()}
    yield b"".join(usual), values
    for index, part in enumerate(parts):
        for form in part.others:
            yield b"".join([*usual[:index], form.data, *usual[index + 1:]]), values | form.values


@pytest.fixture(scope="module")
def frames():
    cases = [(channel, data) for channel, parts in CHANNELS.items() for data, _ in variants(parts)]
    cases += [(channel, OPAQUE) for channel in UNDECODED]
    capture = dissect(udp([packet(10 * index, *case) for index, case in enumerate(cases)], PORT), "-J", "ncom")
    return dict(zip(cases, capture.frames("ncom"), strict=True))


def check(frame, expected):
    status = frame.find("ncom.status")
    shown = {name.removeprefix("ncom."): status[name]
             for name in status.fields if name not in ("ncom.reserved", "ncom.invalid")}
    present = {name: value for name, value in expected.items() if value not in (None, INVALID)}
    assert shown == pytest.approx(present, rel=1e-13, abs=1e-12)
    assert set(status.values("ncom.invalid")) == {"ncom." + name for name in expected if expected[name] == INVALID}
    assert frame.uncovered() == []
    assert frame.experts == []


def test_no_channel_is_left_out():
    assert sorted([*CHANNELS, *UNDECODED]) == [*range(97), 255]


@pytest.mark.parametrize("channel", sorted(CHANNELS))
def test_values(frames, channel):
    data, expected = next(variants(CHANNELS[channel]))
    assert frames[channel, data]["ncom.channel"] == channel
    check(frames[channel, data], expected)


@pytest.mark.parametrize("channel", sorted(channel for channel in CHANNELS if channel != 19))
def test_invalid_and_extreme_forms(frames, channel):
    _, *others = variants(CHANNELS[channel])
    assert others
    for data, expected in others:
        check(frames[channel, data], expected)


@pytest.mark.parametrize("channel", UNDECODED)
def test_a_channel_with_no_public_layout_shows_its_bytes(frames, channel):
    frame = frames[channel, OPAQUE]
    assert frame["ncom.undecoded"] == OPAQUE
    assert frame.uncovered() == []
    assert frame.experts == []
