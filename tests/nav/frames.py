# The few messages of each vendor that the tests of nav need, from the layouts in the manuals.
# SPDX-License-Identifier: GPL-2.0-or-later
import functools
import math
import operator
import struct
import zlib

from support import Packet, Udp, pcap

WEEK, SECONDS_PER_WEEK, LEAP_SECONDS = 2300, 604800, 18
GPS_EPOCH = 315964800
FINESTEERING, APPROXIMATE, UNKNOWN = 180, 60, 20
SINGLE, NARROW_FLOAT, NARROW_INT, FIXEDPOS = 16, 34, 50, 1
INS_ALIGNING, INS_SOLUTION_GOOD = 1, 3


def utc(seconds, week=WEEK):
    """A GPS time as seconds since 1970."""
    return GPS_EPOCH + week * SECONDS_PER_WEEK + seconds - LEAP_SECONDS


def sent(payloads, times=None, *, device="192.0.2.10", port=3001):
    link = Udp(port, device=device)
    for index, payload in enumerate(payloads):
        link.from_device(payload, time=None if times is None else times[index])
    return link.packets


def damaged(frame, at=40):
    return frame[:at] + bytes([frame[at] ^ 1]) + frame[at + 1:]


def novatel(number, seconds, body, *, week=WEEK, time_status=FINESTEERING, idle=100):
    weeks, milliseconds = divmod(round(seconds * 1000), SECONDS_PER_WEEK * 1000)
    frame = b"\xaa\x44\x12" + struct.pack("<BHBBHHBBHIIHH", 28, number, 0, 0xA0, len(body), 0, idle, time_status,
                                          week + weeks, milliseconds, 0, 0, 14392) + body
    return frame + struct.pack("<I", zlib.crc32(frame, 0xFFFFFFFF) ^ 0xFFFFFFFF)


def bestpos(seconds, position_type=NARROW_INT, *, latitude=51.5, longitude=-114.25, status=0, number=42, **header):
    return novatel(number, seconds, struct.pack("<II3dfI3f4sff8x", status, position_type, latitude, longitude, 1060.5,
                                                -16.25, 61, 0.01, 0.01, 0.02, b"", 0, 0), **header)


def markpos(seconds):
    return bestpos(seconds, number=181)


def bestvel(seconds, speed, track, climb):
    return novatel(99, seconds, struct.pack("<IIff3df", 0, NARROW_INT, 0, 0, speed, track, climb, 0))


def bestxyz(seconds, position, velocity):
    return novatel(241, seconds, struct.pack("<II3d3fII3d3f4s3f8x", 0, NARROW_INT, *position, 0, 0, 0, 0, NARROW_INT,
                                             *velocity, 0, 0, 0, b"", 0, 0, 0))


def inspva(seconds, status=INS_SOLUTION_GOOD):
    return novatel(507, seconds, struct.pack("<Id9dI", WEEK, seconds, 51.5, -114.25, 1044.25, 3, 4, 0.5, 1.5, -2.5, 270,
                                             status))


def version(seconds, model, serial_number, firmware):
    return novatel(37, seconds, struct.pack("<II16s16s16s16s16s12s12s", 1, 1, model, serial_number, b"HW", firmware,
                                            b"BOOT", b"2024/Jan/15", b"12:00:00"))


def nmea(text):
    return b"$%s*%02X\r\n" % (text.encode(), functools.reduce(operator.xor, text.encode()))


def gga(clock, quality=4, talker="GP"):
    place = "5130.0000,N,11415.0000,W" if quality else ",,,"
    return nmea(f"{talker}GGA,{clock},{place},{quality},12,0.9,1060.5,M,-16.25,M,,")


def rmc(clock, date):
    return nmea(f"GPRMC,{clock},A,5130.0000,N,11415.0000,W,10.0,90.0,{date},,,A")


def ncom(seconds, channel=0, batch=None, *, status=4, heading=-90.0):
    """By default with channel 0, which gives the minute and an RTK integer fix."""
    def words(scale, *values):
        return b"".join(round(value * scale).to_bytes(3, "little", signed=True) for value in values)

    def summed(start):
        return start + bytes([sum(start[1:]) & 0xFF])

    minute, milliseconds = divmod(round((WEEK * SECONDS_PER_WEEK + seconds) * 1000), 60_000)
    batch = struct.pack("<iBBBB", minute, 12, 6, 2, 0) if batch is None else batch
    packet = summed(b"\xe7" + struct.pack("<H18xB", milliseconds, status))
    packet = summed(packet + struct.pack("<ddf", math.radians(51.5), math.radians(-1.25), 100.5) + words(1e4, 3, 4, -1)
                    + words(1e6, *map(math.radians, (heading, 2, -3))))
    return summed(packet + bytes([channel]) + batch)


def applanix_group(number, seconds, data, time_type=1):
    body = struct.pack("<dddBB", seconds, 900, 0, time_type, 1) + data
    body += bytes(-len(body) % 4)
    head = b"$GRP" + struct.pack("<HH", number, len(body) + 4) + body
    total = sum(word for word, in struct.iter_unpack("<H", head + b"$#"))
    return head + struct.pack("<H", -total & 0xFFFF) + b"$#"


def applanix_navigation(seconds, alignment=0, time_type=1, speed=5):
    data = struct.pack("<3d3f4d8fB", 44.25, -76.5, 80.5, 3, 4, -1, 1.5, -2.5, 17, 0, 17, speed, *[0] * 6, alignment)
    return applanix_group(1, seconds, data, time_type)


def applanix_receiver_data(seconds, data):
    """Group 10001, which carries a piece of the receiver's own stream."""
    return applanix_group(10001, seconds, struct.pack("<H4xH", 16, len(data)) + data)


def saved_log(frames):
    """A raw log as Wireshark saves it: each record is an exported PDU that names the dissector navshark."""
    tags = struct.pack(">HH8sI", 12, 8, b"navshark", 0)
    ethernet = pcap([Packet(tags + frame) for frame in frames])
    return ethernet[:20] + struct.pack("<I", 252) + ethernet[24:]
