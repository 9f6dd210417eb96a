# ComNav's logs about the ionosphere and the troposphere.
# SPDX-License-Identifier: GPL-2.0-or-later
from comnav.frames import bits, coded, own, packed
from novatel.frames import chars, f64, forms_test, i16, i32, u8, u16, within
from novatel.gnss import counts, floats, listed, satellite

BEACONS = {1: "L1 C/A", 2: "L1P", 3: "L2C", 4: "L2P", 5: "L5C", 6: "B1I", 7: "B2I", 8: "B3I", 9: "G1C", 10: "G2C",
           11: "G2P", 12: "S1C", 13: "E1C", 14: "E5a", 17: "E6C", 24: "B1C", 25: "B2a", 26: "B2b", 27: "L1C"}
SYSTEMS = {1: "G", 2: "C", 3: "R", 4: "E"}


def scintillation(prn, name, beacons):
    return [u16("prn", prn), satellite(name), floats(elevation=-2.5, azimuth=283.25),
            u8("signal_count", len(beacons)),
            [[coded("beacon", beacon, BEACONS[beacon], "H"),
              floats(amplitude_index=0.31, phase_index=0.12, corrected_amplitude_index=0.29, snr=20.5 + beacon)]
             for beacon in beacons]]


def ionoscin(message_id):
    return own("IONOSCIN", message_id, 4 + 3 * 11 + 20 * 18, listed("satellite_count", [
        scintillation(5, "G05", BEACONS), scintillation(38, "R01", []), scintillation(160, "C20", [24])]),
        label=f"IONOSCIN {message_id}")


def tecinfo(system):
    """The second satellite has the negative of each signed value of the first."""
    return own("TECINFO", 1502, (29 + 2 * 214 + 7) // 8, packed(
        bits("seconds", 20, 604799), bits("system", 3, system), bits("satellite_count", 6, 2), [
            [bits("prn", 6, prn), satellite(f"{SYSTEMS[system]}{prn:02}"), bits("dcb_corrected", 1, sign > 0),
             bits("azimuth", 16, 35999, 359.99), bits("elevation", 15, sign * 8999, sign * 89.99),
             bits("pierce_longitude", 36, sign * 314159265, sign * 3.14159265),
             bits("pierce_latitude", 35, sign * 54718234, sign * 0.54718234),
             bits("raw_slant_tec", 21, sign * 1048575, sign * 1048.575),
             bits("slant_tec", 21, sign * 45678, sign * 45.678),
             bits("vertical_tec", 21, sign * 23456, sign * 23.456), bits("tec_rate", 21, sign * 1234, sign * 0.1234),
             bits("tec_rate_sd", 21, sign * 567, sign * 0.000567)] for prn, sign in ((3, 1), (24, -1))]),
        label=f"TECINFO {SYSTEMS[system]}")


test_log = forms_test([
    ionoscin(961),
    ionoscin(1501),
    *map(tecinfo, SYSTEMS),
    own("DCBINFO", 1503, (26 + 2 * 38 + 7) // 8, packed(
        bits("system", 3, 2), bits("receiver_bias", 17, -65535, -65.535e-9), bits("satellite_count", 6, 2),
        [[bits("prn", 6, prn), satellite(f"C{prn:02}"), bits("day", 3, 6), bits("week", 12, 2100),
          bits("satellite_bias", 17, bias, bias / 1e12)] for prn, bias in ((1, 12345), (63, -1))])),
    own("METEMESS", 1504, 19 * 4 + 4 + 30, floats(
        horizontal_accuracy=0.011, vertical_accuracy=0.022, latitude=31.35, longitude=121.29, altitude=26.5,
        prior_dry_delay=2.31, prior_wet_delay=0.12, wet_delay_correction=-0.03, total_delay_sd=0.004, total_delay=2.54,
        dry_delay=2.32, wet_delay=0.23, water_vapour=36.55, water_vapour_sd=0.0007, mean_temperature=281.5,
        gradient_north=0.0011, gradient_east=-0.0012, gradient_north_sd=0.0003, gradient_east_sd=0.0004),
        counts(delay_quality=1, water_vapour_quality=2, gradient_north_quality=3, gradient_east_quality=4),
        within("sensor", chars("type", 4, "YMET"), i16("id", 301), f64("time", 86397.5),
               i16("temperature", -1234, expect=-12.34), i32("pressure", 101317, expect=1013.17),
               i16("humidity", 655, expect=65.5),
               counts(temperature_quality=5, pressure_quality=6, humidity_quality=7, status=8),
               i16("supply_voltage", 121, expect=12.1), i16("board_temperature", -55, expect=-5.5))),
])
