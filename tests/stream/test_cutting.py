# However a stream is cut into packets, and whatever lies between its frames, the same frames come out.
# SPDX-License-Identifier: GPL-2.0-or-later
import random

import pytest

from stream import frames
from support import cut_randomly, tcp, udp

FALSE_STARTS = [b"\xe7", b"\xaa\x44", b"\xaa\x44\x12\x1c\x2a\x00\x00\x20\xff\x7f", b"\xaa\x44\x13\xff",
                b"$GRP\x01\x00\xfc\xff", b"$MSG", b"$GPGGA,1", b"#BESTPOSA,COM1,", b"\xd3\x03\xff\x3e\xd0", b"\xd3",
                b"\r\n<OK\r\n[ICOM1]", b"%"]
SIZES = [(1, 1), (1, 4), (1, 40), (56, 200), (1, 1448)]
SEEDS = range(15)


def mixed_stream(seed):
    """The bytes, and the serial numbers of its intact frames."""
    dice = random.Random(seed)
    stream, expected = b"", []
    for index in range(25 if seed % len(SIZES) == 0 else 60):
        serial = 100 * seed + index
        for _ in range(dice.randrange(3)):
            stream += dice.choice([dice.choice(FALSE_STARTS), dice.randbytes(dice.randrange(30))])
        build = dice.choice(frames.CHECKED + [frames.novatel_abbreviated] * (index > 5))
        frame = build(serial)
        if build is frames.novatel_abbreviated:
            # With no checksum of its own, it needs intact neighbours to stand out from the false starts.
            frame = frames.rtcm3(serial) + frame + frames.rtcm3(serial)
            expected += [serial] * 2
        elif index > 5 and dice.random() < 0.15:
            stream += frame[:dice.randrange(1, len(frame) - 6)] + b"\x00"
            continue
        stream += frame
        expected.append(serial)
    return stream, expected


@pytest.mark.parametrize("send, port", [(tcp, 3001), (tcp, 40123), (udp, 5602), (udp, 40123)])
def test_any_cutting_gives_the_same_frames(send, port):
    packets, expected = [], []
    for seed in SEEDS:
        stream, serials = mixed_stream(seed)
        expected += serials
        packets += send(cut_randomly(stream, *SIZES[seed % len(SIZES)], seed), port, device=f"192.0.2.{100 + seed}")

    protocols = [*frames.MARKS, "navshark"]
    captures = frames.in_both_passes(packets, "-Y", " || ".join(protocols), "-J", " ".join(protocols))
    assert frames.serials(captures[0]) == expected
    one_pass, two_passes = ([[item.label for item in packet.children if item.name in protocols] for packet in capture]
                            for capture in captures)
    assert one_pass == two_passes
