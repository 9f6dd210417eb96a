# Damage, loss, repetition and snap lengths cost no intact frame, and the rest is named for what it is.
# SPDX-License-Identifier: GPL-2.0-or-later
import random
import struct

import pytest

from stream import frames
from stream.frames import flipped, in_both_passes, ncom, novatel, serials
from support import BAD, Tcp, Udp, cut, cut_randomly, dissect, info, tcp, tshark, udp


def test_wrong_checksum_is_shown_with_the_expected_value():
    damaged = [flipped(build(2), len(build(2)) - 8) for build in frames.CHECKED]
    packets = tcp([build(1) + bad + build(3) for build, bad in zip(frames.CHECKED, damaged)], 3001)
    for packet in dissect(packets):
        assert serials([packet]) == [1, 3]
        assert len(serials([packet], BAD)) == 1
        assert BAD in [value for name, values in packet.fields.items() if name.endswith(".status") for value in values]
        assert any("incorrect, should be" in label for label in packet.labels)
        assert any("checksum" in expert.message.lower() or "CRC" in expert.message for expert in packet.experts)


def test_damaged_datagrams_are_shown_in_their_own_packets():
    with_false_sync = ncom(2)[:40] + b"\xe7" + ncom(2)[41:]
    for capture in in_both_passes(udp([ncom(1), with_false_sync, with_false_sync, ncom(4), with_false_sync], 3000)):
        assert [serials([packet], BAD) for packet in capture] == [[], [2], [2], [], [2]]
        assert serials(capture) == [1, 4]
        assert "navshark" not in capture


@pytest.mark.parametrize("send", [tcp, udp])
def test_damaged_length_at_the_end_of_a_capture(send):
    too_long = novatel(2)[:8] + struct.pack("<H", 30000) + novatel(2)[10:]
    for capture in in_both_passes(send(cut(novatel(1) + too_long + novatel(3) + frames.nmea(4), 25), 3001)):
        assert serials(capture) == [1, 3, 4]
        assert capture.values("navshark.cut") == [too_long]
        assert "navshark.cut_frame" in capture.expert_names


@pytest.mark.parametrize("send", [lambda data: tcp([data], 3001), lambda data: udp([data], 3001), bytes],
                         ids=["tcp", "udp", "file"])
def test_expert_information_lists_junk_under_the_stream(send):
    source = send(novatel(1) + b"\x01\x02\x03" + novatel(2) + novatel(3))
    lines = [line.split() for line in tshark(source, "-q", "-z", "expert").split("\n") if "no frame" in line]
    assert [line[:3] for line in lines] == [["1", "Undecoded", "GNSS/INS"]]


@pytest.mark.parametrize("send", [tcp, udp])
def test_frame_that_starts_inside_an_unchecked_one(send):
    # The open quotation takes in the binary frame's start, as far as the line end in its body.
    broken_off = b'<GPSEPHEM COM1 0 50.0 FINESTEERING 2000 9.000 02000000 0000 1\r\n<     1 "'
    intact = novatel(2, b'"\r\n' + bytes(40))
    for capture in in_both_passes(send([novatel(1) + broken_off + intact[:-10], intact[-10:] + novatel(3)], 3001)):
        assert serials(capture) == [1, 9, 2, 3]


def test_capture_that_starts_in_a_frame():
    capture = dissect(tcp(novatel(1)[5:] + novatel(2) + b"hello\r\n" + novatel(3), 3002))
    assert serials(capture) == [2, 3]
    assert capture["navshark.skipped"] == novatel(1)[5:]
    assert capture["navshark.text"].startswith("hello")
    assert "_ws.malformed" not in capture


def test_lost_segment():
    link = Tcp(3001)
    link.from_device(novatel(1) + novatel(2)[:20])
    link.lose(30)
    link.from_device((novatel(2) + novatel(3))[50:] + novatel(4))
    link.from_device(novatel(5))
    for capture in in_both_passes(link.packets):
        assert serials(capture) == [1, 4, 5]
        assert capture["navshark.cut"] == novatel(2)[:20]


@pytest.mark.parametrize("options", [[], ["-o", "tcp.analyze_sequence_numbers:FALSE"],
                                     ["-o", "tcp.desegment_tcp_streams:FALSE"],
                                     ["-o", "tcp.reassemble_out_of_order:TRUE"]])
def test_each_segment_repeated_in_turn(options):
    stream = b"".join(novatel(serial) for serial in range(1, 7))
    packets, cases = [], 0
    for size in (20, 36, 50):
        segments = cut(stream, size)
        for repeated in range(len(segments)):
            for lateness, delay in ((0, 0.0001), (0, 0.5), (1, 0.0001), (2, 0.5)):
                cases += 1
                link, clock = Tcp(3001, host_port=20000 + cases), cases * 10.0
                for index, segment in enumerate(segments):
                    link.from_device(segment, time=(clock := clock + 0.0001))
                    if index == repeated + lateness:
                        link.from_device(segments[repeated], offset=repeated * size, time=(clock := clock + delay))
                packets += link.packets
    for capture in in_both_passes(packets, "-Y", "novatel", "-J", "novatel", *options):
        assert serials(capture) == [1, 2, 3, 4, 5, 6] * cases


@pytest.mark.parametrize("options", [[], ["-o", "tcp.reassemble_out_of_order:TRUE"]])
def test_random_repetitions_in_a_mixed_stream(options):
    generator, packets = random.Random(1), []
    stream = b"".join(frames.CHECKED[serial % 7](serial) for serial in range(1, 22))
    for case in range(60):
        link, clock, sent = Tcp(3001, host_port=20000 + case), case * 1000.0, []
        for segment in cut_randomly(stream, 1, generator.choice([20, 60, 200]), seed=case):
            sent.append((sum(len(earlier) for _, earlier in sent), segment))
            repeats = [generator.choice(sent[-3:]) for _ in range(generator.choice([0, 0, 0, 1, 2]))]
            for offset, payload in [sent[-1], *repeats]:
                link.from_device(payload, offset=offset, time=(clock := clock + generator.choice([0.0001, 0.5])))
        packets += link.packets
    for capture in in_both_passes(packets, "-Y", " or ".join(frames.MARKS), "-J", " ".join(frames.MARKS), *options):
        assert serials(capture) == list(range(1, 22)) * 60


@pytest.mark.parametrize("options", [[], ["-o", "tcp.desegment_tcp_streams:FALSE"]])
def test_retransmissions_that_also_bring_new_bytes(options):
    stream, link = b"".join(novatel(serial) for serial in range(1, 21)), Tcp(3001)
    for start in range(0, len(stream), 24):
        link.from_device(stream[max(0, start - 5):start + 24], offset=max(0, start - 5))
    for capture in in_both_passes(link.packets, "-o", "tcp.analyze_sequence_numbers:FALSE", *options):
        assert serials(capture) == list(range(1, 21))


def test_snap_length():
    link = Tcp(3001)
    link.from_device(novatel(1) + novatel(2)[:20])
    link.from_device(novatel(2)[20:] + novatel(3) + novatel(4))
    link.from_device(novatel(5))
    link.packets[1] = link.packets[1].snapped(54 + 16 + 36 + 20)
    datagrams = [packet.snapped(42 + 72 + 30) for packet in udp([ncom(6) + ncom(7), ncom(8)], 3000)]
    for capture in in_both_passes(link.packets + datagrams):
        assert serials(capture) == [1, 2, 3, 5, 6, 8]
        assert "navshark.snapped" in capture[1].expert_names
        assert "navshark.cut_frame" not in capture.expert_names
        assert "_ws.malformed" not in capture


def test_long_frame_in_tiny_segments():
    for capture in in_both_passes(tcp(cut(novatel(1, bytes(3000)) + novatel(2), 7), 3001), "-J", "novatel"):
        assert serials(capture) == [1, 2]


def test_tcp_frames_are_reassembled_by_wireshark():
    capture = dissect(tcp(cut(novatel(1) + novatel(2), [50, 10]), 3001))
    assert capture[2]["tcp.reassembled.length"] == len(novatel(2))


def test_directions_do_not_mix():
    link = Udp(3001)
    for from_device, from_host in zip(cut(novatel(1), 9), cut(novatel(2), 9)):
        link.from_device(from_device)
        link.from_host(from_host)
    for capture in in_both_passes(link.packets):
        assert serials(capture) == [1, 2]


def test_nested_stream_cut_across_frames():
    inner = frames.nmea(7) + b"\x02\x00\x40 unknown" + novatel(8)
    stream = b"".join(frames.applanix_raw_stream(1, part) for part in cut(inner, 30))
    for capture in in_both_passes(tcp(cut(stream, 1), 5603), "-Y", "applanix"):
        assert capture.values("nmea.hdt.heading") == [0.007]
        assert capture.values("novatel.seconds") == [8]
        assert "navshark.cut" not in capture and "navshark.skipped" not in capture


def test_nesting_stops_at_its_limit():
    frame = frames.nmea(1)
    for _ in range(20):
        frame = frames.applanix_raw_stream(1, frame)
    capture = dissect(udp(frame, 5602))
    assert len(capture.values("applanix.group")) == 4
    assert "navshark.nested_too_deeply" in capture.expert_names


def test_thousands_of_frames_in_one_packet():
    packets = udp(b"".join(frames.nmea(serial) for serial in range(3000)) + ncom(1), 3001)
    assert info(packets)[0].count("×3000") == 1
    assert serials(dissect(packets)) == [*range(3000), 1]
