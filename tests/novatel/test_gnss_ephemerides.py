# NovAtel's ephemerides and almanac.
# SPDX-License-Identifier: GPL-2.0-or-later
from novatel.ephemerides import HARMONICS, common_logs, gloephemeris, orbit
from novatel.frames import Message, f64, forms_test, u32
from novatel.gnss import boolean, doubles, satellite

GLONASS_FLAGS = {"p1": (0, 2), "p2": 2, "p3": 3, "p4": 4}

test_log = forms_test([
    *common_logs(),
    *(gloephemeris(1 << bit, GLONASS_FLAGS, label=f"GLOEPHEMERIS bit {bit}") for bit in range(5)),
    Message("GPSEPHEM", 7, 224, u32("prn", 31), satellite("G31"), f64("tow", 410400.0), u32("health", 63),
            u32("iode", 62), u32("iode_subframe3", 61), u32("week", 2100), u32("z_count_week", 2099), orbit("toe"),
            f64("semi_major_axis", 26560050.46),
            orbit("mean_motion_difference mean_anomaly eccentricity argument_of_perigee", HARMONICS,
                  "inclination inclination_rate right_ascension right_ascension_rate"),
            u32("iodc", 318), orbit("toc tgd af0 af1 af2"), boolean("anti_spoofing", True),
            doubles(mean_motion=0.0001458611, ura_variance=4.0)),
    Message("BDSEPHEMERIS", 1696, 196, u32("prn", 45), satellite("C45"), u32("week", 744), f64("ura", 2.8),
            u32("health", 1), doubles(tgd1=1.4e-08, tgd2=-1.1e-08), u32("aodc", 3), u32("toc", 417584),
            orbit("af0 af1 af2"), u32("aode", 5), u32("toe", 417600),
            orbit("sqrt_a eccentricity argument_of_perigee mean_motion_difference mean_anomaly right_ascension",
                  "right_ascension_rate inclination inclination_rate", HARMONICS)),
])
