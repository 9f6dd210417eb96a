# Messages and bit tables that several tests of NovAtel's frames share.
# SPDX-License-Identifier: GPL-2.0-or-later
import struct

from novatel.frames import PORT, Message, chars, crc32, enum, expect, f32, f64, hex8, reserved, u8
from support import Tcp, dissect

STATUS_BITS = {
    0: "error", 1: "temperature_warning", 2: "voltage_warning", 3: "antenna_unpowered", 4: "lna_failure",
    5: "antenna_open", 6: "antenna_shorted", 7: "cpu_overload", 11: "link_overrun", 13: "auxiliary_overrun",
    16: "ins_reset", 18: "almanac_invalid", 19: "position_invalid", 20: "position_fixed",
    21: "clock_steering_disabled", 22: "clock_model_invalid", 23: "external_oscillator_locked",
    24: "software_resource_warning", 29: "auxiliary3_event", 30: "auxiliary2_event", 31: "auxiliary1_event",
}
OEM6_STATUS_BITS = STATUS_BITS | {8: "com1_overrun", 9: "com2_overrun", 10: "com3_overrun", 14: "agc_out_of_range"}
OEM7_STATUS_BITS = STATUS_BITS | {
    8: "com_overrun", 9: "spoofing_detected", 12: "input_overrun", 14: "antenna_gain_out_of_range",
    15: "jammer_detected", 17: "imu_link_failure", 27: "hdr_tracking", 28: "digital_filtering",
}


def flags(name, bits, word):
    """Expects each of `bits`, which maps a bit's number to its name, to read as it does in `word`."""
    return [expect(f"{name}.{flag}", bool(word >> bit & 1)) for bit, flag in bits.items()]


def bestpos(*expectations, extended_status=0x06, galileo_beidou=0, signals=0x03, **options):
    return Message(
        "BESTPOS", 42, 72,
        enum("solution_status", 0, "SOL_COMPUTED"), enum("position_type", 50, "NARROW_INT"),
        f64("latitude", 51.11635530655), f64("longitude", -114.03819448382), f64("height", 1064.6283),
        f32("undulation", -16.9), enum("datum", 61, "WGS84"),
        f32("latitude_sd", 1.2612), f32("longitude_sd", 0.9535), f32("height_sd", 2.7421),
        chars("station", 4, "A1 B"), f32("differential_age", 1.5), f32("solution_age", 0.25),
        u8("satellites_tracked", 21), u8("satellites_used", 19), u8("satellites_used_l1", 18),
        u8("satellites_used_multi_frequency", 17), reserved(1, "00"), hex8("extended_status", extended_status),
        hex8("galileo_beidou_signals", galileo_beidou), hex8("signals", signals), *expectations, **options)


BESTPOS = bestpos()


def sealed(frame):
    """A binary frame without its CRC, with one."""
    return frame + struct.pack("<I", crc32(frame))


def with_type(frame, type_byte):
    return sealed(frame[:6] + bytes([type_byte]) + frame[7:-4])


def line(text):
    """An ASCII frame from its lead character to its last field."""
    return b"%s*%08x\r\n" % (text, crc32(text[1:]))


def host(payload, time=None):
    return Tcp.from_host, payload, time


def device(payload, time=None):
    return Tcp.from_device, payload, time


class Talk:
    """One conversation's packets. Its links count from `first`, the number of its first packet in the capture."""

    def __init__(self, packets, first):
        self.packets, self.first = packets, first
        self.frames = [frame for packet in packets for frame in packet.frames("novatel")]

    def __getitem__(self, index):
        return self.packets[index]

    def values(self, name):
        return [value for packet in self.packets for value in packet.values(name)]

    def links(self, name):
        """For each packet, the places in this conversation that the field points to."""
        return [[number - self.first for number in packet.values(name)] for packet in self.packets]

    @property
    def experts(self):
        return [expert for packet in self.packets for expert in packet.experts if expert.name.startswith("novatel")]


def dissect_talks(scripts, *arguments, **options):
    """Maps names to lists of host() and device() steps, one packet each, and gives each name its Talk."""
    packets, spans = [], {}
    for index, (name, steps) in enumerate(scripts.items()):
        link = Tcp(PORT, host_port=50000 + index)
        for send, payload, time in steps:
            send(link, payload, time=time)
        spans[name] = len(packets), len(packets) + len(steps)
        packets += link.packets
    capture = dissect(packets, *arguments, **options)
    return {name: Talk(capture[start:end], start + 1) for name, (start, end) in spans.items()}
