# NovAtel's position, velocity, heading and base station logs, with their masks.
# SPDX-License-Identifier: GPL-2.0-or-later
from novatel.frames import OEM7, Field, Message, chars, enum, expect, f32, forms_test, hex8, hex32, reserved, u32
from novatel.gnss import (
    CARTESIAN, NARROW_INT, SOL_COMPUTED, USED_BY_FREQUENCY, VELOCITY, counts, doubles, floats, geodetic, heading, mask,
    novatel_flags)

SPARE = reserved(1, "0")
UNUSED_COUNTS = reserved(2, "0", "0")


def oem7(*arguments, **options):
    """Some bits of the masks are OEM7's alone."""
    return Message(*arguments, status=OEM7, **options)


def position(name, message_id, flags=novatel_flags(), used=USED_BY_FREQUENCY, **options):
    return oem7(name, message_id, 72, geodetic(), used, reserved(1, "00"), flags, **options)


def heading_end(source=0x04, antenna=(1, "Secondary")):
    return [hex8("solution_source", source), expect("solution_source.antenna", *antenna), novatel_flags()]


def refstation(status, size, station, **options):
    """The station is a string that ends at a multiple of four bytes."""
    return Message("REFSTATION", 175, size, mask(hex32, "status", status, {"invalid": 0}),
                   doubles(x=-4646051.272, y=2553206.342, z=-3534372.388), u32("health", 6),
                   enum("station_type", 4, "RTCMV3"), chars("station", size - 36, station), **options)


test_log = forms_test([
    position("BESTPOS", 42),
    position("PSRPOS", 47, used=UNUSED_COUNTS),
    position("RTKPOS", 141),
    position("MATCHEDPOS", 96),
    position("PPPPOS", 1538),
    position("MARKPOS", 181),
    oem7("BESTVEL", 99, 44, VELOCITY),
    oem7("PSRVEL", 100, 44, VELOCITY),
    oem7("RTKVEL", 216, 44, VELOCITY),
    oem7("BESTXYZ", 241, 112, CARTESIAN, USED_BY_FREQUENCY, SPARE, novatel_flags()),
    oem7("PSRXYZ", 243, 112, CARTESIAN, UNUSED_COUNTS, SPARE, novatel_flags()),
    oem7("RTKXYZ", 244, 112, CARTESIAN, USED_BY_FREQUENCY, SPARE, novatel_flags()),
    oem7("BESTUTM", 726, 80, SOL_COMPUTED, NARROW_INT, u32("zone", 56),
         u32("zone_letter", ord("H"), text="H", expect="H"),
         doubles(northing=6252288.7531, easting=334900.5697, height=42.1234), f32("undulation", -17.25),
         enum("datum", 63, "USER"), floats(northing_sd=0.011, easting_sd=0.012, height_sd=0.025),
         chars("station", 4, "AB12"), floats(differential_age=1.5, solution_age=0.25),
         counts(satellites_tracked=31, satellites_used=24), USED_BY_FREQUENCY, SPARE, novatel_flags()),
    oem7("BSLNXYZ", 686, 56, SOL_COMPUTED, NARROW_INT, doubles(x=120.5012, y=-33.2504, z=8.1251),
         floats(x_sd=0.011, y_sd=0.012, z_sd=0.013), chars("station", 4, "AB12"),
         counts(satellites_tracked=31, satellites_used=24), USED_BY_FREQUENCY, SPARE, novatel_flags()),
    oem7("HEADING", 971, 44, heading(), heading_end()),
    oem7("HEADING2", 1335, 48, heading(chars("rover_station", 4, "RV01")), heading_end()),
    oem7("DUALANTENNAHEADING", 2042, 44, heading(), heading_end()),
    oem7("DUALANTENNAHEADING", 2042, 44, heading(), heading_end(0x13, (0, "Primary")), label="primary antenna"),
    refstation(1, 44, "AB12"),
    refstation(0, 40, "7", label="short station"),
    *(position("BESTPOS", 42, novatel_flags(1 << bit, 1 << (bit + 1) % 8, 1 << (bit + 2) % 8), label=f"bit {bit}",
               forms=("ascii",))
      for bit in range(8)),
])


def named(*fields):
    """A BESTVEL that starts with these two enums."""
    return Message("BESTVEL", 99, 44, fields, Field(bytes(36), ("0",) * 6), forms=("binary", "ascii"),
                   label=" ".join(field.words[0] for field in fields))


STATUSES = {
    0: "SOL_COMPUTED", 1: "INSUFFICIENT_OBS", 2: "NO_CONVERGENCE", 3: "SINGULARITY", 4: "COV_TRACE", 5: "TEST_DIST",
    6: "COLD_START", 7: "V_H_LIMIT", 8: "VARIANCE", 9: "RESIDUALS", 13: "INTEGRITY_WARNING", 14: "INS_INACTIVE",
    15: "INS_ALIGNING", 16: "INS_BAD", 18: "PENDING", 19: "INVALID_FIX", 20: "UNAUTHORIZED", 21: "ANTENNA_WARNING",
    22: "INVALID_RATE", 23: "INS_AIDED"}
TYPES = {
    0: "NONE", 1: "FIXEDPOS", 2: "FIXEDHEIGHT", 3: "FIXEDVEL", 8: "DOPPLER_VELOCITY", 16: "SINGLE", 17: "PSRDIFF",
    18: "WAAS", 19: "PROPAGATED", 32: "L1_FLOAT", 34: "NARROW_FLOAT", 48: "L1_INT", 49: "WIDE_INT", 50: "NARROW_INT",
    51: "RTK_DIRECT_INS", 52: "INS_SBAS", 53: "INS_PSRSP", 54: "INS_PSRDIFF", 55: "INS_RTKFLOAT", 56: "INS_RTKFIXED",
    67: "EXT_CONSTRAINED", 68: "PPP_CONVERGING", 69: "PPP", 70: "OPERATIONAL", 71: "WARNING", 72: "OUT_OF_BOUNDS",
    73: "INS_PPP_CONVERGING", 74: "INS_PPP", 77: "PPP_BASIC_CONVERGING", 78: "PPP_BASIC",
    79: "INS_PPP_BASIC_CONVERGING", 80: "INS_PPP_BASIC"}

test_status_and_type_names = forms_test([
    named(enum("solution_status", *status), enum("velocity_type", *kind))
    for status, kind in zip([*STATUSES.items()] * 2, TYPES.items())])
