# The receiver's own logs: BESTPOS with its masks, VERSION, LOGLIST, PORTSTATS, RXSTATUS, RXSTATUSEVENT and RXCONFIG.
# SPDX-License-Identifier: GPL-2.0-or-later
import struct

import pytest

from novatel.frames import (LOG_FORMS, OEM7, Field, Message, abbreviated, ascii, binary, chars, check, check_values,
                            crc32, dissect_each, enum, expect, f64, forms_test, hex32, record, u32)
from novatel.samples import BESTPOS, OEM6_STATUS_BITS, OEM7_STATUS_BITS, bestpos, flags
from support import BAD, GOOD

EXTENDED_STATUS_BITS = {0: "rtk_verified", 4: "rtk_assist", 5: "antenna_unknown", 7: "terrain_compensation"}
GALILEO_BEIDOU_BITS = dict(enumerate(
    "galileo_e1 galileo_e5a galileo_e5b galileo_altboc beidou_b1 beidou_b2 beidou_b3 galileo_e6".split()))
SIGNAL_BITS = {0: "gps_l1", 1: "gps_l2", 2: "gps_l5", 4: "glonass_l1", 5: "glonass_l2", 6: "glonass_l3"}


def run_of(first, pattern, numbers):
    return {first + index: pattern.format(number) for index, number in enumerate(numbers)}


ERROR_BITS = {
    0: "dram", 1: "firmware", 2: "rom", 4: "serial_number", 5: "authorisation", 7: "supply_voltage", 9: "temperature",
    10: "minos", 11: "rf_pll", 15: "nvm", 16: "software_resources", 17: "model", 20: "remote_loading",
    21: "export_restriction", 22: "safe_mode", 31: "component",
}
AUXILIARY_BITS = [
    {**run_of(0, "rf{}_jammer", "123"), 3: "position_averaging", **run_of(4, "rf{}_jammer", "456"), 7: "usb_unplugged",
     **run_of(8, "usb{}_overrun", "123"), 12: "profile_error", 13: "ethernet_throttled", 18: "ethernet_unplugged",
     **run_of(19, "icom{}_overrun", "123"), **run_of(22, "ncom{}_overrun", "123"), 31: "imu_outlier"},
    {0: "spi_failure", 1: "i2c_failure", **run_of(2, "com{}_overrun", "45"), **run_of(9, "com{}_overrun", "123"),
     **run_of(12, "rf{}_pll_unlocked", "123456"), **run_of(18, "ccom{}_overrun", "123456"),
     **run_of(24, "icom{}_overrun", "4567"), **run_of(28, "antenna2_{}", ["unpowered", "open", "shorted"]),
     31: "reset_loop"},
    {0: "scom_overrun", 1: "wcom1_overrun", 2: "file_overrun", 29: "web_content_damaged", 30: "rf_calibration_faulty",
     31: "rf_calibration_good"},
    {0: "tracking_below_60_percent", 1: "tracking_below_15_percent", 12: "clock_freewheeling",
     14: "corrections_below_60_percent", 15: "corrections_below_15_percent", 16: "poor_rtk_geometry",
     19: "long_baseline", 20: "poor_rtk_link", 21: "poor_align_link", 22: "glide_off", 23: "poor_pdp_geometry",
     24: "no_terrastar", 28: "poor_ppp_geometry", 30: "ins_unaligned"},
]
# Across these words no two bits read alike, and each is both set and clear.
PATTERNS = [0xAAAAAAAA, 0xCCCCCCCC, 0xF0F0F0F0, 0xFF00FF00, 0xFFFF0000, 0x55555555]


def masked_bestpos(pattern):
    mask = pattern & 0xFF
    return bestpos(
        flags("extended_status", EXTENDED_STATUS_BITS, mask),
        expect("extended_status.ionosphere_correction", mask >> 1 & 7),
        flags("galileo_beidou_signals", GALILEO_BEIDOU_BITS, mask), flags("signals", SIGNAL_BITS, mask),
        extended_status=mask, galileo_beidou=mask, signals=mask, status=OEM7, label=f"BESTPOS-{pattern:x}")


def component(number, word, model, serial_number):
    return record(
        enum("component_type", number, word), chars("model", 16, model), chars("serial_number", 16, serial_number),
        chars("hardware_version", 16, "OEM7700-1.00"), chars("software_version", 16, "OM7MR0810RN0000"),
        chars("boot_version", 16, "OM7BR0100RBG000"), chars("compile_date", 12, "2021/Mar/04"),
        chars("compile_time", 12, "09:08:07"))


def listed_log(port, message_id, name, letter, trigger, period, offset, hold):
    form = {"B": 0, "A": 1, "": 2}[letter]
    message = Field(struct.pack("<HBx", message_id, form << 5), (name + letter,))
    return record(enum("port", *port), message, expect("message", name), expect("message_id", message_id),
                  expect("type.format", form), enum("trigger", *trigger), f64("period", period), f64("offset", offset),
                  enum("hold", hold, ["NOHOLD", "HOLD"][hold]))


def port_counters(number, word, first):
    names = ("bytes_received bytes_sent bytes_accepted bytes_dropped interrupts breaks parity_errors framing_errors "
             "overruns").split()
    return record(enum("port", number, word), [u32(name, first + index) for index, name in enumerate(names)])


def status_word(number, name, bits, word):
    return record(hex32(name, word), flags(name, bits, word), expect("word", number), hex32("priority_mask", number),
                  hex32("event_set_mask", 0xABC00000 + number), hex32("event_clear_mask", 0xDEF00000 + number))


def rxstatus(word, **header):
    auxiliary = [status_word(index + 2, f"auxiliary{index + 1}", bits, word)
                 for index, bits in enumerate(AUXILIARY_BITS)]
    return Message("RXSTATUS", 93, 88, hex32("error", word), flags("error", ERROR_BITS, word), u32("word_count", 5),
                   status_word(1, "receiver_status", OEM7_STATUS_BITS, word & ~(3 << 25) | OEM7), auxiliary, **header)


def oem6_rxstatus(word):
    auxiliary = [status_word(number + 1, f"auxiliary{number}", {}, word) for number in (1, 2, 3)]
    return Message("RXSTATUS", 93, 72, hex32("error", 0), u32("word_count", 4),
                   status_word(1, "receiver_status", OEM6_STATUS_BITS, word & ~(3 << 25)), auxiliary,
                   label=f"RXSTATUS-OEM6-{word:x}")


def event(number, word, change):
    return Message("RXSTATUSEVENT", 94, 44, enum("word", number, word), u32("bit", 19),
                   enum("event", change, ["CLEAR", "SET"][change]), chars("description", 32, "No Valid Position, yet"),
                   label=f"RXSTATUSEVENT-{word}")


LOGS = [
    BESTPOS,
    *map(masked_bestpos, PATTERNS[:3] + PATTERNS[-1:]),
    Message("VERSION", 37, 4 + 3 * 108, u32("component_count", 3),
            component(1, "GPSCARD", "FFNRNNCBES1", "BMHR17090005E"), component(21, "OEM7FPGA", "", ""),
            component(981073920, "DB_HEIGHTMODEL", "EGM96", "0123456789ABCDEF")),
    Message("LOGLIST", 5, 4 + 3 * 32, u32("log_count", 3),
            listed_log((0x20, "COM1"), 94, "RXSTATUSEVENT", "A", (0, "ONNEW"), 0.0, 0.0, 1),
            listed_log((0xFA0, "ICOM1"), 507, "INSPVA", "B", (2, "ONTIME"), 0.02, 0.005, 0),
            listed_log((0x5A1, "USB1_1"), 507, "INSPVA", "", (4, "ONCE"), 0.0, 0.0, 0)),
    Message("LOGLIST", 5, 4, u32("log_count", 0), label="LOGLIST-of-none"),
    Message("PORTSTATS", 72, 4 + 3 * 40, u32("port_count", 3), port_counters(1, "COM1", 100),
            port_counters(23, "ICOM1", 2**32 - 9), port_counters(48, "ICOM7", 300)),
    *(rxstatus(word, status=OEM7, label=f"RXSTATUS-{word:x}") for word in PATTERNS),
    *map(oem6_rxstatus, PATTERNS),
    *(event(number, word, number % 2) for number, word in enumerate("ERROR STATUS AUX1 AUX2 AUX3 AUX4".split())),
]

test_log = forms_test(LOGS)

ANTENNA_OPEN = OEM7 | 1 << 5
STORED = Message("UNLOGALL", 38, 8, enum("port", 2, "COM2_ALL"), enum("held", 1, "TRUE", shown=""))


def rxconfig(form, inversion=0xFFFFFFFF):
    """The stored command is a whole frame with its CRC inverted."""
    inner = getattr(STORED, form)(status=ANTENNA_OPEN, sequence=7)
    if form == "binary":
        return binary(128, inner[:-4] + struct.pack("<I", crc32(inner[:-4]) ^ inversion), status=ANTENNA_OPEN)
    if form == "ascii":
        return ascii("RXCONFIG", f"{inner[:-10].decode()}{crc32(inner[1:-11]) ^ inversion:08x}", status=ANTENNA_OPEN)
    lines = [line[1:].strip() for line in inner.decode().splitlines()]
    return abbreviated("RXCONFIG", lines, status=ANTENNA_OPEN)


PAYLOADS = {
    **{("RXCONFIG", form): rxconfig(form) for form in LOG_FORMS},
    **{("bad inner CRC", form): rxconfig(form, inversion=1) for form in ("binary", "ascii")},
    **{("RXSTATUS", form): getattr(rxstatus(ANTENNA_OPEN), form)(status=ANTENNA_OPEN) for form in LOG_FORMS},
    "no command": binary(128, b"\1\2\3\4"),
}


@pytest.fixture(scope="module")
def frames():
    return dict(zip(PAYLOADS, dissect_each(PAYLOADS.values(), "-2")))


@pytest.mark.parametrize("form", LOG_FORMS)
def test_rxstatus_raises_each_alarm_once(frames, form):
    check(frames["RXSTATUS", form], rxstatus(ANTENNA_OPEN), ["novatel.antenna_fault"])


@pytest.mark.parametrize("form", LOG_FORMS)
def test_rxconfig_opens_its_command(frames, form):
    frame = frames["RXCONFIG", form]
    check_values(frame, STORED)
    assert [frame[f"novatel.{name}"] for name in ("name", "id", "sequence")] == ["RXCONFIG", 128, 0]
    assert [frame[f"novatel.rxconfig.{name}"] for name in ("name", "id", "sequence")] == ["UNLOGALL", 38, 7]
    checked = [] if form == "abbreviated" else [GOOD]
    assert frame.values("novatel.crc.status") == frame.values("novatel.rxconfig.crc.status") == checked
    assert frame.expert_names == ["novatel.antenna_fault"] and not frame.uncovered()
    assert "novatel.command" not in frame and "UNLOGALL" in frame.label


@pytest.mark.parametrize("form", ["binary", "ascii"])
def test_rxconfig_checks_the_inner_crc(frames, form):
    frame = frames["bad inner CRC", form]
    assert (frame["novatel.crc.status"], frame["novatel.rxconfig.crc.status"]) == (GOOD, BAD)


def test_rxconfig_without_a_command(frames):
    frame = frames["no command"]
    assert frame.expert_names == ["novatel.rxconfig.no_command"] and frame["novatel.undecoded"] == b"\1\2\3\4"
