# Parts that several GNSS logs have, for the tests of both vendors.
# SPDX-License-Identifier: GPL-2.0-or-later
import calendar

from novatel.frames import Message, absent, chars, enum, expect, f32, f64, hex8, i32, record, reserved, u8, u16, u32

SOL_COMPUTED = enum("solution_status", 0, "SOL_COMPUTED")
NARROW_INT = enum("position_type", 50, "NARROW_INT")


def mask(kind, name, value, bits, under=None):
    """A word and what its bits must show. `bits` maps a name to a flag's bit, or to a number's (first bit, width)."""
    def part(bit):
        return bool(value >> bit & 1) if isinstance(bit, int) else value >> bit[0] & (1 << bit[1]) - 1
    return [kind(name, value), *(expect(f"{under or name}.{flag}", part(bit)) for flag, bit in bits.items())]


def numbered(names):
    """Flags from bit 0 up; "-" is a reserved bit."""
    return {name: bit for bit, name in enumerate(names.split()) if name != "-"}


def doubles(**values):
    return [f64(name, value) for name, value in values.items()]


def floats(**values):
    return [f32(name, value) for name, value in values.items()]


def counts(**values):
    return [u8(name, value) for name, value in values.items()]


def boolean(name, value):
    return u32(name, int(value), text=str(value).upper(), expect=value)


def listed(count_name, records):
    return [u32(count_name, len(records)), *map(record, records)]


def satellite(name):
    return absent("satellite") if name is None else expect("satellite", name)


def geodetic(position_type=NARROW_INT):
    """The first 66 bytes of BESTPOS."""
    return [SOL_COMPUTED, position_type, doubles(latitude=-33.85678912345, longitude=151.21529876543, height=42.1234),
            f32("undulation", -17.25), enum("datum", 61, "WGS84"),
            floats(latitude_sd=0.011, longitude_sd=0.012, height_sd=0.025), chars("station", 4, "AB12"),
            floats(differential_age=1.5, solution_age=0.25), counts(satellites_tracked=31, satellites_used=24)]


USED_BY_FREQUENCY = counts(satellites_used_l1=22, satellites_used_multi_frequency=19)
VELOCITY = [SOL_COMPUTED, enum("velocity_type", 8, "DOPPLER_VELOCITY"), floats(latency=0.15, differential_age=2.0),
            doubles(speed=12.3456, track=271.123456, velocity_up=-0.4321), reserved(4, "0.0")]
CARTESIAN = [  # the first 106 bytes of BESTXYZ
    SOL_COMPUTED, NARROW_INT, doubles(x=-4646051.2721, y=2553206.3422, z=-3534372.3879),
    floats(x_sd=0.011, y_sd=0.012, z_sd=0.013), enum("velocity_status", 1, "INSUFFICIENT_OBS"),
    enum("velocity_type", 8, "DOPPLER_VELOCITY"), doubles(velocity_x=1.25, velocity_y=-2.5, velocity_z=0.0375),
    floats(velocity_x_sd=0.021, velocity_y_sd=0.022, velocity_z_sd=0.023), chars("station", 4, "AB12"),
    floats(latency=0.15, differential_age=1.5, solution_age=0.25), counts(satellites_tracked=31, satellites_used=24)]


def heading(*stations):
    """All but the last four bytes of a heading log."""
    return [SOL_COMPUTED, NARROW_INT, floats(baseline_length=1.875, heading=242.75, pitch=-3.125), reserved(4, "0.0"),
            floats(heading_sd=0.38, pitch_sd=0.68), stations, chars("station", 4, "AB12"),
            counts(satellites_tracked=31, satellites_used=24, satellites_above_mask=27,
                   satellites_above_mask_multi_frequency=21)]


def novatel_flags(status=0x13, galileo_beidou=0x25, gps_glonass=0x33):
    """The last three bytes of a solution, which NovAtel's text has in hexadecimal."""
    return [
        mask(hex8, "extended_status", status, {
            "rtk_verified": 0, "ionosphere_correction": (1, 3), "rtk_assist": 4, "antenna_unknown": 5,
            "terrain_compensation": 7}),
        mask(hex8, "galileo_beidou_signals", galileo_beidou,
             numbered("galileo_e1 galileo_e5a galileo_e5b galileo_altboc beidou_b1 beidou_b2 beidou_b3 galileo_e6")),
        mask(hex8, "signals", gps_glonass, numbered("gps_l1 gps_l2 gps_l5 - glonass_l1 glonass_l2 glonass_l3")),
        [absent(name) for name in ("solution_code", "signals.beidou_b1", "signals.beidou_b2", "signals.beidou_b3")]]


def psrdop(satellites, **header):
    """Here and in the next two, `satellites` maps a PRN to its name."""
    return Message("PSRDOP", 174, 28 + 4 * len(satellites),
                   floats(gdop=1.73, pdop=1.53, hdop=0.79, htdop=1.13, tdop=0.81, elevation_cutoff=7.5),
                   listed("satellite_count", [[u32("prn", prn), satellite(name)] for prn, name in satellites.items()]),
                   **header)


def satvis(satellites, **header):
    return Message("SATVIS", 48, 12 + 40 * len(satellites), boolean("visibility_valid", True),
                   boolean("almanac_complete", False), listed("satellite_count", [
                       [u16("prn", prn), satellite(name), u16("glonass_frequency", prn % 14), u32("health", 63),
                        doubles(elevation=-6.5, azimuth=prn + 0.5, true_doppler=-2837.892, apparent_doppler=-2837.818)]
                       for prn, name in satellites.items()]), **header)


def satxyz(satellites, **header):
    return Message("SATXYZ", 270, 12 + 68 * len(satellites), reserved(8, "0.0"), listed("satellite_count", [
        [u32("prn", prn), satellite(name),
         doubles(x=5064458.7756 + prn, y=-16785410.0108, z=19854247.8881, clock_correction=-70279.782,
                 ionosphere_delay=1.434, troposphere_delay=2.701), reserved(16, "0.0", "0.0")]
        for prn, name in satellites.items()]), **header)


CLOCK = doubles(clock_offset=-2.6e-07, clock_offset_sd=1.5e-09, utc_offset=-17.99999999902)
TIME = [enum("clock_status", 1, "CONVERGING"), CLOCK, u32("year", 2020), counts(month=4, day=8, hour=23, minute=59),
        u32("second", 42250, expect=42.25), enum("utc_status", 1, "VALID"),
        expect("utc", calendar.timegm((2020, 4, 8, 23, 59, 42)) + 0.25)]
MARKTIME = [i32("week", 2100), f64("seconds", 345600.2509706), CLOCK, enum("clock_status", 2, "ITERATING")]
IONUTC = [doubles(alpha0=8.4e-09, alpha1=2.2e-08, alpha2=-6e-08, alpha3=-1.2e-07, beta0=92160.0, beta1=114688.0,
                  beta2=-65536.0, beta3=-589824.0), u32("utc_week", 2101), u32("tot", 405504),
          doubles(a0=-9.3e-10, a1=2.7e-15), u32("leap_week", 1929), u32("leap_day", 7), i32("leap_seconds", 18),
          i32("future_leap_seconds", 19), reserved(4, "0")]


def serial_port(port, *enums):
    """The first ten words of a COMCONFIG record, with a (number, word) for each enum after the port."""
    names = ("parity", "handshake", "echo", "break_detection", "receive_mode", "transmit_mode")
    parity, *rest = (enum(name, *value) for name, value in zip(names, enums, strict=True))
    return [port, u32("baud_rate", 460800), parity, u32("data_bits", 7), u32("stop_bits", 2), rest]
