# The logs that both vendors have, as ComNav sends them: its types, masks, satellite numbers, signals and decimal text.
# SPDX-License-Identifier: GPL-2.0-or-later
from unittest.mock import ANY

from comnav.frames import BINARY, coded, own, shared, solution_flags
from novatel.ephemerides import common_logs, gloephemeris
from novatel.frames import (
    COMNAV, LOG_FORMS, Field, absent, chars, enum, expect, f64, forms_test, hex32, i32, record, reserved, u32)
from novatel.gnss import (
    CARTESIAN, IONUTC, MARKTIME, TIME, USED_BY_FREQUENCY, VELOCITY, doubles, geodetic, heading, listed, mask, numbered,
    psrdop, satellite, satvis, satxyz, serial_port)
from novatel.observations import (
    ALTBOC, B1I, B3, BEIDOU, E5B, E6, G3, GALILEO, GLONASS, GLONASS_BANDS, GPS, L1, L2, L5, NAVIC, QZSS, SBAS,
    TRACKING_BITS, observation, rolled, signal_logs, tracking_word)

WITH_CRC = ("binary", "ascii")
TYPES = {
    0: "NONE", 1: "FIXEDPOS", 8: "DOPPLER_VELOCITY", 9: "SINGLE_SMOOTH", 16: "SINGLE", 17: "PSRDIFF", 18: "SBAS",
    34: "NARROW_FLOAT", 35: "FIX_DERIVATION", 49: "WIDE_INT", 50: "NARROW_INT", 68: "PPP_CONVERGING", 69: "PPP",
    51: "SUPER_WIDE_LANE"}
CODES = {1: "SINGLE", 4: "NARROW_INT", 5: "NARROW_FLOAT", 12: "PSRDIFF", 13: "SINGLE_SMOOTH", 15: "PPP",
         16: "PPP_CONVERGING"}
SATELLITES = {  # both ends of each range, and the 0 that fills PSRDOP's list
    1: "G01", 32: "G32", 38: "R01", 61: "R24", 62: "I01", 70: "I09", 71: "E01", 106: "E36", 131: "J01", 140: "J10",
    141: "C01", 193: "C53", 203: "C63", 220: "S20", 238: "S38", 244: "S44", 0: None}
SIGNALS = [
    (GPS, 1, "G01", 0, "L1 C/A", L1), (GPS, 2, "G02", 2, "L5", L5), (GPS, 3, "G03", 5, "L2 P", L2),
    (GPS, 4, "G04", 9, "L2 P(Y)", L2), (GPS, 5, "G05", 14, "L5", L5), (GPS, 32, "G32", 17, "L2C", L2),
    (GLONASS, 38, "R01", 6, "L3", G3),
    (GALILEO, 1, "E01", 1, "E1B", L1), (GALILEO, 2, "E02", 2, "E1C", L1), (GALILEO, 3, "E03", 7, "E6C", E6),
    (GALILEO, 4, "E04", 12, "E5a", L5), (GALILEO, 5, "E05", 17, "E5b", E5B),
    (GALILEO, 36, "E36", 20, "E5 AltBOC", ALTBOC),
    (BEIDOU, 141, "C01", 0, "B1I", B1I), (BEIDOU, 146, "C06", 17, "B2I", E5B), (BEIDOU, 158, "C18", 2, "B3I", B3),
    (BEIDOU, 159, "C19", 8, "B1C", L1), (BEIDOU, 193, "C53", 12, "B2a", L5), (BEIDOU, 203, "C63", 19, "B2b", E5B),
    (QZSS, 131, "J01", 0, "L1 C/A", L1), (QZSS, 133, "J03", 14, "L5", L5), (QZSS, 140, "J10", 17, "L2C", L2),
    (SBAS, 120, "S20", 0, "L1 C/A", L1), (SBAS, 133, "S33", 6, "L5", L5), (SBAS, 144, "S44", 0, "L1 C/A", L1),
    (NAVIC, 62, "I01", 0, "L5", L5), (NAVIC, 70, "I09", 0, "L5", L5),
]
COMNAV_TRACKING_BITS = {name: bit for name, bit in TRACKING_BITS.items() if bit != 29}
# ComNav leaves the channel out of RANGECMP, so the rolls must come right for any of them.
GLONASS_RECORDS = [
    [fields, expect("signal", signal), satellite("R24"), absent("glonass_frequency")]
    for signal_type, signal, centre, step in GLONASS_BANDS for channel in (-7, 6)
    for fields in rolled(61, tracking_word(GLONASS, signal_type), centre + channel * step, 2**20)]


def position(name, message_id, *, kind=enum("position_type", 50, "NARROW_INT"), flags=solution_flags(), **options):
    return shared(name, message_id, 72, geodetic(kind), USED_BY_FREQUENCY, flags, **options)


def port(number):
    """In text only the port is a word."""
    return record(serial_port(enum("port", number, f"COM{number}"), *[
        (value, str(value), "I", "") for value in (2, 1, 0, 1, 1, 27)]), Field(b"\1\0\0\0"))


def request(name, form, trigger, period):
    return [expect("port", ANY, "COM3"), expect("message", name), expect("type.format", ANY, form),
            expect("trigger", ANY, trigger), Field(words=("COM3", name, form, trigger)), f64("period", period),
            f64("offset", 0.25)]


test_solution = forms_test([
    position("BESTPOS", 42),
    position("PSRPOS", 47),
    position("MARKPOS", 181),
    own("BASEPOS", 49, 72, geodetic(), USED_BY_FREQUENCY, solution_flags(), forms=LOG_FORMS),
    shared("BESTVEL", 99, 44, VELOCITY),
    shared("PSRVEL", 100, 44, VELOCITY),
    shared("BESTXYZ", 241, 112, CARTESIAN, USED_BY_FREQUENCY, solution_flags()),
    shared("HEADING", 971, 44, heading(), solution_flags(), absent("solution_source")),
    shared("HEADING2", 1335, 48, heading(chars("rover_station", 4, "0008")), solution_flags()),
    *(position("BESTPOS", 42, kind=enum("position_type", *kind), label=kind[1], forms=WITH_CRC)
      for kind in TYPES.items()),
    *(position("BESTPOS", 42, flags=solution_flags(code=code), label=f"code {code[0]}", forms=("ascii",))
      for code in CODES.items()),
    *(position("BESTPOS", 42, flags=solution_flags(1 << bit), label=f"bit {bit}", forms=WITH_CRC) for bit in range(8)),
])

test_satellites = forms_test([
    psrdop(SATELLITES, dialect=COMNAV),
    satvis(SATELLITES, dialect=COMNAV, forms=BINARY),
    satxyz(SATELLITES, dialect=COMNAV),
    *signal_logs(SIGNALS, "signals", dialect=COMNAV),
    shared("RANGECMP", 140, 4 + 12 * 24, listed("observation_count", GLONASS_RECORDS), label="RANGECMP GLONASS"),
    shared("RANGE", 43, 48, listed("observation_count", [[
        observation(173, tracking_word(BEIDOU, 12), bits=COMNAV_TRACKING_BITS), satellite("C33"),
        absent("tracking_status.digital_filtering")]])),
    *common_logs(dialect=COMNAV, forms=BINARY),
    gloephemeris(2, {"p1": (0, 2)}, dialect=COMNAV, forms=BINARY),
])

test_time_and_settings = forms_test([
    shared("TIME", 101, 44, TIME),
    shared("MARKTIME", 231, 40, MARKTIME[:-1], enum("clock_status", 4, "ERROR")),
    shared("IONUTC", 8, 108, IONUTC),
    shared("REFSTATION", 175, 44, mask(hex32, "status", 2, numbered("invalid computed")),
           doubles(x=-2831364.36, y=4654319.237, z=3305747.461), u32("health", 0),
           coded("station_type", 4, "RTCMV3", "I"), chars("station", 8, "0008")),
    shared("COMCONFIG", 317, 4 + 5 * 44, i32(None, 5)._replace(words=()), [port(number) for number in range(1, 6)],
           forms=WITH_CRC),
    shared("LOGLIST", 5, None, request("PSRPOS", "ASCII", "ONTIME", 1.0),
           request("GPGGA", "ABBASCII", "ONCHANGED", 0.5),
           request("BD2EPHEM", "BINARY", "ONCE", 2.0), reserved(0, ""), forms=("ascii",)),
    shared("VERSION", 37, 112, i32("component_count", 1), record(
        enum("component_type", 1, "GNSSCARD", shown=""), chars("model", 16, "S32352K803"),
        chars("serial_number", 16, "0123456700000000"), chars("hardware_version", 16, "CRDK-803AA-TTT-0"),
        chars("software_version", 16, "610U8-22A02-1"), chars("boot_version", 16, "7.3.8"),
        chars("compile_date", 12, "2023/Jun/ 9"), chars("compile_time", 12, "09:37:50"))),
])
