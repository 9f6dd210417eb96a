# ComNav's logs about reception: M925, SATMSG and SPECTRUM.
# SPDX-License-Identifier: GPL-2.0-or-later
from comnav.frames import coded, own
from novatel.frames import Field, expect, flatten, forms_test, i16, i32, reserved, u8, u16, within
from novatel.gnss import counts, doubles, floats, mask, numbered, satellite

STATUS = numbered(
    "available pseudorange_used carrier_phase_used ambiguity_needed combined_ambiguity undifferenced - in_rtk")
BANDS = numbered("band1 band2 band3 band4 band5 band6")
HEALTH1 = numbered("gps_l1 gps_l2 gps_l5 beidou_b1 beidou_b2 beidou_b3 glonass_l1 glonass_l2")
HEALTH2 = numbered("galileo_e1 galileo_e5b galileo_e5a galileo_e6 galileo_altboc beidou_b1c beidou_b2a beidou_b2b")
GPRS = numbered("module_ready sim_ready registered cors_connected")


def entry(prn, name, bands, status=1):
    """`bands` names those of the mask, with "-" for one that the constellation lacks."""
    return [u8("prn", prn), satellite(name), i16("azimuth", 283), u8("elevation", 50), [
        within("signal", mask(u8, "status", status, STATUS), [expect("band", band.replace("_", " "))] * (band != "-"),
               counts(cn0=40 + index, rms=10 + index, loss_count=20 + index))
        for index, band in enumerate(bands.split())]]


def m925(bands, entries, bit=0, **options):
    """In text the header has no length, and a semicolon parts it from the satellites."""
    first, *rest = flatten(entries)
    return own(
        "M925", 925, 88 + len(entries) * (4 + 4 * bands.bit_count()), Field(b"\x58"),
        u8("satellite_count", len(entries)),
        counts(gprs_strength=11, bluetooth_strength=12, battery=13, temperature=41), mask(u8, "bands", bands, BANDS),
        counts(further_bands=0, data_link_status=14, correction_type=15, work_mode=3),
        coded("position_type", 68, "PPP_CONVERGING"), u8("differential_age", 7),
        u8("pdop", 8, text="0.8", expect=0.8), u8("range_rms", 13, text="1.3", expect=1.3), reserved(1, ""),
        doubles(latitude=31.3508694, longitude=121.2916882, height=38.369),
        floats(undulation=10.3, east_variance=0.02, north_variance=0.03, up_variance=0.04),
        mask(u8, "health1", 1 << bit, HEALTH1, "unhealthy"), mask(u8, "health2", 128 >> bit, HEALTH2, "unhealthy"),
        counts(satellites_used=24, satellites_tracked=58), mask(u8, "gprs_status", 1 << bit % 4, GPRS),
        reserved(27, "", ""), first._replace(words=(";" + first.words[0],)), rest, forms=("binary", "ascii"), **options)


def satmsg(bands, entries, **options):
    return own("SATMSG", 911, 6 + len(entries) * (4 + 4 * bands.bit_count()), u8("satellite_count", len(entries)),
               counts(version=8, gprs_strength=11, bluetooth_strength=12, battery=13), mask(u8, "bands", bands, BANDS),
               entries, **options)


ENTRIES = [entry(5, "G05", "L1 L2 L5 - -"), entry(61, "R24", "G1 G2 G3 - -"), entry(193, "C53", "B1I B2I B3I B1C B2a")]

test_log = forms_test([
    m925(0x1F, [*ENTRIES, entry(94, "E24", "E1 E5b E5a E5_AltBOC E6")]),
    m925(0x25, [entry(160, "C20", "B1I B3I B2b")], label="M925 three bands"),
    *(m925(0x01, [entry(5, "G05", "L1", 1 << bit)], bit, label=f"M925 bit {bit}") for bit in range(8)),
    satmsg(0x1F, [*ENTRIES, entry(94, "E24", "E1 E5b E5a E6 E5_AltBOC")]),
    satmsg(0x05, [entry(5, "G05", "L1 L5", 1 << bit) for bit in range(8)], label="SATMSG two bands"),
    own("SPECTRUM", 2260, 20 + 2 * 3, i32("centre_frequency", 1575420), i32("span", 8000), i32("point_count", 3),
        i32("start_frequency", 1571420), i32("step", 4000),
        [[u16("level", level), expect("frequency", 1571420 + 4000 * index)]
         for index, level in enumerate((7, 65535, 300))]),
])
