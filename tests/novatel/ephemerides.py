# Ephemerides and almanacs that both vendors send, for the tests of each.
# SPDX-License-Identifier: GPL-2.0-or-later
from novatel.frames import Message, absent, f64, octets, reserved, u8, u16, u32, within
from novatel.gnss import boolean, counts, doubles, listed, mask, satellite

ORBIT = dict(
    toe=417600.0, toc=417584.0, sqrt_a=5153.6443, eccentricity=0.00066842, mean_anomaly=-2.591122451,
    mean_motion_difference=4.7016e-09, argument_of_perigee=0.335051712, inclination=0.959913319,
    inclination_rate=2.7394e-10, right_ascension=-0.859549811, right_ascension_rate=-8.071e-09, cuc=1.0636e-06,
    cus=6.9123e-06, crc=247.46875, crs=19.375, cic=2.2352e-08, cis=1.0431e-07, tgd=8.3819e-09, af0=0.000255728,
    af1=2.3874e-12, af2=-1e-19)
HARMONICS = "cuc cus crc crs cic cis"


def orbit(*names):
    """Doubles in this order, each with a value of its own."""
    return [f64(name, ORBIT[name]) for name in " ".join(names).split()]


def page(size, first):
    return bytes((first + index) % 256 for index in range(size))


def milliseconds(name, seconds):
    """Milliseconds in binary, seconds in text."""
    return u32(name, round(seconds * 1000), text=f"{seconds:.3f}", expect=seconds)


def gloephemeris(flags, bits, **options):
    return Message(
        "GLOEPHEMERIS", 723, 144, u16("prn", 43), satellite("R06"), u16("glonass_frequency", 3),
        u8("satellite_type", 2), reserved(1, "0"), u16("week", 2100), u32("toe", 344718000, expect=344718.0),
        u32("time_offset", 10782), u16("day_number", 99), reserved(2, "0", "0"), u32("iode", 87), u32("health", 4),
        doubles(x=-10457638.671875, y=9262410.15625, z=21365413.0859375, velocity_x=-1521.5, velocity_y=-2773.25,
                velocity_z=457.125, accel_x=9.3e-07, accel_y=-1.9e-06, accel_z=2.8e-06, tau_n=-0.00017,
                delta_tau_n=5.6e-09, gamma=9.1e-13),
        u32("tk", 9030), u32("p", 3), u32("ft", 5), u32("age", 2), mask(u32, "flags", flags, bits), **options)


def galephemeris(fnav, inav, **options):
    """What a navigation message holds is valid only once that message has been received."""
    def valid(received, *fields):
        return fields if received else [[field._replace(values=()), absent(field.values[0][0])] for field in fields]

    return Message(
        "GALEPHEMERIS", 1122, 220, u32("prn", 2), satellite("E02"), boolean("fnav_received", fnav),
        boolean("inav_received", inav),
        valid(inav, u8("e1b_health", 1)), valid(fnav, u8("e5a_health", 2)), valid(inav, u8("e5b_health", 3)),
        valid(inav, u8("e1b_validity", int(fnav))), valid(fnav, u8("e5a_validity", int(not inav))),
        valid(inav, u8("e5b_validity", 0)), counts(sisa=107), reserved(1, "0"), u32("iode", 77), u32("toe", 417600),
        orbit("sqrt_a mean_motion_difference mean_anomaly eccentricity argument_of_perigee", HARMONICS,
              "inclination inclination_rate right_ascension right_ascension_rate"),
        within("fnav", valid(fnav, u32("toc", 417000), *doubles(af0=0.00011, af1=1.2e-12, af2=1.3e-19))),
        within("inav", valid(inav, u32("toc", 416400), *doubles(af0=0.00021, af1=2.2e-12, af2=2.3e-19))),
        f64("bgd_e1_e5a", -3.5e-09), valid(inav, f64("bgd_e1_e5b", -4.2e-09)), **options)


def common_logs(**options):
    return [
        Message("RAWEPHEM", 41, 102, u32("prn", 31), satellite("G31"), u32("week", 2100), u32("toe", 417600),
                [octets(f"subframe{number}", page(30, 40 * number)) for number in (1, 2, 3)], **options),
        Message("RAWALM", 74, 12 + 2 * 32, u32("week", 2101), milliseconds("toa", 405504.0), listed(
            "subframe_count", [[u16("sv_id", number), octets("data", page(30, number))] for number in (7, 51)]),
            **options),
        Message("GLORAWEPHEM", 792, 20 + 4 * 12, u16("prn", 43), satellite("R06"), u16("glonass_frequency", 3),
                u32("channel", 54), u32("week", 2100), milliseconds("seconds", 344718.073),
                listed("string_count", [[octets("data", page(11, 16 * row)), reserved(1, "0")] for row in range(4)]),
                **options),
        galephemeris(True, True, **options),
        galephemeris(True, False, label="GALEPHEMERIS F/NAV", **options),
        galephemeris(False, True, label="GALEPHEMERIS I/NAV", **options),
    ]
