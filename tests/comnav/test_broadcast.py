# ComNav's ephemerides and raw navigation data.
# SPDX-License-Identifier: GPL-2.0-or-later
from comnav.frames import bits, coded, own, packed, with_crc24q
from novatel.ephemerides import HARMONICS, orbit, page
from novatel.frames import expect, forms_test, i16, i32, octets, reserved, u8, u16, u32
from novatel.gnss import counts, doubles, listed, satellite


def id71(name, prn, named, tow, delays):
    return own(name, 71, 224, u16("size", 224), u8("valid", 1, expect=True), u8("health", 63), u8("prn", prn),
               satellite(named), reserved(5), i16("iodc", 318), i16("accuracy", 2), u16("week", 1081), i32("iode", 62),
               tow, orbit("toe toc af2 af1 af0 mean_anomaly mean_motion_difference eccentricity sqrt_a right_ascension",
                          "inclination argument_of_perigee right_ascension_rate inclination_rate", HARMONICS),
               delays, label=f"{name} {named}")


def gps_like(name, prn, named):
    return id71(name, prn, named, i32("tow", 410400), [orbit("tgd"), reserved(32)])


def galephem(prn, named):
    return id71("GALEPHEM", prn, named, i32("tow", 410400500, expect=410400.5),
                [doubles(bgd_e1_e5a=-3.5e-09, bgd_e1_e5b=-4.2e-09), reserved(24)])


def bd2ephem(prn, named):
    return id71("BD2EPHEM", prn, named, i32("tow", 100554),
                doubles(tgd1=1.1e-09, tgd2=2.2e-09, tgd_b1c=3.3e-09, tgd_b2a=4.4e-09, tgd_b2b=5.5e-09))


def bd3ephem(orbit_type, source, flags):
    return own("BD3EPHEM", 72, 216, u8("prn", 45), satellite("C45"), u8("valid", 1, expect=True),
               coded("orbit_type", *orbit_type), counts(health=1, ura_index=6, iode=17, iodc=18),
               [u8(name, flag) for name, flag in zip(("dif", "sif", "aif"), flags)], coded("source", *source),
               reserved(1), u16("week", 1081), reserved(2), u32("toe", 417600), u32("toc", 417300),
               doubles(semi_major_axis_difference=-61.5, semi_major_axis_rate=0.0021), orbit("mean_motion_difference"),
               doubles(mean_motion_difference_rate=-3.4e-14),
               orbit("mean_anomaly eccentricity argument_of_perigee right_ascension inclination right_ascension_rate",
                     "inclination_rate", HARMONICS, "af0 af1 af2"),
               doubles(tgd_b1c=1.1e-09, tgd_b2a=2.2e-09, isc_b1c=3.3e-09, tgd_b2b=4.4e-09),
               label=f"BD3EPHEM {orbit_type[1]}")


def payload(name, width):
    """Shown from its first bit, with zeros after the last."""
    data = page((width + 7) // 8, 0x81)
    value = int.from_bytes(data, "big") >> -width % 8
    return bits(name, width, value, (value << -width % 8).to_bytes(len(data), "big"))


def hasmess(damage, **options):
    return own("HASMESS", 1797, 64, packed(
        bits("availability", 2, 1), with_crc24q(bits(None, 14, 0x3FFF), payload("page", 448), damage=damage),
        bits("tail", 6, 0), bits(None, 18, 0)), **options)


def sbasrawframe(damage, **options):
    return own("SBASRAWFRAME", 2222, 42, i32("week", 2100), i32("seconds", 345599), u8("prn", 137), satellite("S37"),
               packed(bits(None, 6, 0), with_crc24q(bits("preamble", 8, 0x9A), bits("message_type", 6, 25),
                                                    payload("data", 212), damage=damage), bits(None, 8, 0)), **options)


test_log = forms_test([
    gps_like("GPSEPHEM", 1, "G01"), gps_like("GPSEPHEM", 32, "G32"), gps_like("GPSEPHEM", 131, "J01"),
    gps_like("GPSEPHEM", 140, "J10"), gps_like("IRNEPHEM", 62, "I01"), gps_like("IRNEPHEM", 70, "I09"),
    galephem(71, "E01"), galephem(106, "E36"), bd2ephem(141, "C01"), bd2ephem(203, "C63"),
    gps_like("GPSEPHEM", 110, None),
    bd3ephem((1, "GEO"), (1, "B1C"), (1, 0, 0)),
    bd3ephem((2, "IGSO"), (2, "B2a"), (0, 1, 0)),
    bd3ephem((3, "MEO"), (1, "B1C"), (0, 0, 1)),
    own("BD2RAWEPHEM", 412, 412, u32("prn", 146), satellite("C06"), u32("week", 1081), u32("toe", 417600),
        [octets("subframe", page(40, 20 * number)) for number in range(10)]),
    own("BD2RAWALM", 741, 12 + 2 * 42, u32("week", 1081), u32("toa", 405504),
        listed("subframe_count", [[u16("sv_id", number), octets("data", page(40, number))] for number in (3, 30)])),
    own("B2BRAWNAVSUBFRAME", 1697, 127, u32("prn", 60), expect("satellite", "C60"),
        packed(bits("broadcast_prn", 6, 60), bits("ppp_unavailable", 1, True), bits(None, 5, 0), payload("data", 972))),
    hasmess(0), hasmess(1, label="HASMESS damaged"),
    sbasrawframe(0), sbasrawframe(1, label="SBASRAWFRAME damaged"),
])
