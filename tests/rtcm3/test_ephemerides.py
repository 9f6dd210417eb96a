# Messages 1019, 1020, 1042 and 1044 to 1046, as public decoders such as RTKLIB and pyrtcm lay them out.
# SPDX-License-Identifier: GPL-2.0-or-later
import pytest

from rtcm3.frames import Field, Message, check, dissect_apart, reserved


def orbit(toe, radius=("s16", 2**-5), angle=("s16", 2**-29)):
    """The run of Keplerian elements that every system but GLONASS sends in this order."""
    return [
        Field("crs", *radius), Field("mean_motion_difference", "s16", 2**-43), Field("mean_anomaly", "s32", 2**-31),
        Field("cuc", *angle), Field("eccentricity", "u32", 2**-33), Field("cus", *angle),
        Field("sqrt_a", "u32", 2**-19), Field("toe", *toe), Field("cic", *angle),
        Field("right_ascension", "s32", 2**-31), Field("cis", *angle), Field("inclination", "s32", 2**-31),
        Field("crc", *radius), Field("argument_of_perigee", "s32", 2**-31),
        Field("right_ascension_rate", "s24", 2**-43)]


def motion(axis):
    return [Field(f"velocity_{axis}", "m24", 2**-20), Field(axis, "m27", 2**-11), Field(f"accel_{axis}", "m5", 2**-30)]


def signal_status(signal):
    return [Field(f"{signal}_health", "u2"), Field(f"{signal}_validity", "u1")]


class FrameTime(Field):
    def value(self, raw):
        return (raw >> 7) * 3600 + (raw >> 1 & 63) * 60 + (raw & 1) * 30


PRN = Field("prn", "u6")
URA = Field("ura_index", "u4")
INCLINATION_RATE = Field("inclination_rate", "s14", 2**-43)
GPS_CLOCK = [Field("toc", "u16", 16), Field("af2", "s8", 2**-55), Field("af1", "s16", 2**-43),
             Field("af0", "s22", 2**-31)]
GALILEO = [
    PRN, Field("week", "u12"), Field("iode", "u10"), Field("sisa", "u8", invalid=255), INCLINATION_RATE,
    Field("toc", "u14", 60), Field("af2", "s6", 2**-59), Field("af1", "s21", 2**-46), Field("af0", "s31", 2**-34),
    *orbit(("u14", 60)), Field("bgd_e1_e5a", "s10", 2**-32)]

LAYOUTS = {
    1019: [
        PRN, Field("week", "u10"), URA, Field("l2_code", "u2"), INCLINATION_RATE, Field("iode", "u8"), *GPS_CLOCK,
        Field("iodc", "u10"), *orbit(("u16", 16)), Field("tgd", "s8", 2**-31), Field("health", "u6"),
        Field("l2p_data_off", "u1"), Field("long_fit_interval", "u1")],
    1020: [
        PRN, Field("frequency_channel", "u5", offset=-7), Field("almanac_health", "u1"),
        Field("almanac_health_available", "u1"), Field("p1", "u2"), FrameTime("tk", "u12"), Field("health", "u1"),
        Field("p2", "u1"), Field("tb", "u7", 15 * 60), *motion("x"), *motion("y"), *motion("z"), Field("p3", "u1"),
        Field("gamma", "m11", 2**-40), Field("p", "u2"), Field("string3_unhealthy", "u1"),
        Field("tau_n", "m22", 2**-30), Field("delta_tau_n", "m5", 2**-30), Field("age", "u5"), Field("p4", "u1"),
        Field("ft", "u4"), Field("day_number", "u11"), Field("satellite_type", "u2"), Field("additional_data", "u1"),
        Field("almanac_day_number", "u11"), Field("tau_c", "m32", 2**-31), Field("four_year_interval", "u5"),
        Field("tau_gps", "m22", 2**-30), Field("string5_unhealthy", "u1"), reserved(7)],
    1042: [
        PRN, Field("week", "u13"), URA, INCLINATION_RATE, Field("iode", "u5"), Field("toc", "u17", 8),
        Field("af2", "s11", 2**-66), Field("af1", "s22", 2**-50), Field("af0", "s24", 2**-33), Field("iodc", "u5"),
        *orbit(("u17", 8), ("s18", 2**-6), ("s18", 2**-31)), Field("tgd1", "s10", 0.1), Field("tgd2", "s10", 0.1),
        Field("health", "u1")],
    1044: [
        Field("prn", "u4", offset=192), *GPS_CLOCK, Field("iode", "u8"), *orbit(("u16", 16)), INCLINATION_RATE,
        Field("l2_code", "u2"), Field("week", "u10"), URA, Field("health", "u6"), Field("tgd", "s8", 2**-31),
        Field("iodc", "u10"), Field("long_fit_interval", "u1")],
    1045: [*GALILEO, *signal_status("e5a"), reserved(7)],
    1046: [*GALILEO, Field("bgd_e1_e5b", "s10", 2**-32), *signal_status("e5b"), *signal_status("e1b"), reserved(2)],
}
ADDITIONAL_DATA = ("almanac_day_number", "tau_c", "four_year_interval", "tau_gps", "string5_unhealthy")
BITS = {1019: 488, 1020: 360, 1042: 511, 1044: 485, 1045: 496, 1046: 504}


def ephemeris(number, seed=0, **raws):
    message = Message(number, seed)
    message.add_all("ephemeris.", LAYOUTS[number], raws)
    if message.values.get("ephemeris.additional_data") == [0]:
        for name in ADDITIONAL_DATA:
            del message.values[f"ephemeris.{name}"]
            message.expect(f"ephemeris.{name}", None)
    assert len(message.bits) == BITS[number]
    return message


# Eight seeds tell neighbouring flags apart.
MESSAGES = {f"{number} seed {seed}": ephemeris(number, seed) for number in LAYOUTS for seed in range(8)}
MESSAGES |= {f"{number} with no accuracy": ephemeris(number, sisa=255) for number in (1045, 1046)}


@pytest.fixture(scope="module")
def packets():
    return dissect_apart({name: message.frame for name, message in MESSAGES.items()})


@pytest.mark.parametrize("name", MESSAGES)
def test_values(packets, name):
    check(packets[name], MESSAGES[name])
