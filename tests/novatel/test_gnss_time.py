# The logs about time and the ionosphere, and the serial ports' settings.
# SPDX-License-Identifier: GPL-2.0-or-later
from novatel.frames import Message, absent, enum, forms_test, i32, record, u32
from novatel.gnss import CLOCK, IONUTC, MARKTIME, TIME, counts, serial_port

test_log = forms_test([
    Message("TIME", 101, 44, TIME),
    Message("TIME", 101, 44, enum("clock_status", 3, "INVALID"), CLOCK, u32("year", 0),
            counts(month=0, day=0, hour=0, minute=0), u32("second", 0), enum("utc_status", 0, "INVALID"), absent("utc"),
            label="TIME without UTC"),
    Message("MARKTIME", 231, 40, MARKTIME),
    Message("TIMESYNC", 492, 12, u32("week", 2100), u32("seconds", 345600250, expect=345600.25),
            enum("time_status", 170, "FINEBACKUPSTEERING")),
    Message("IONUTC", 8, 108, IONUTC),
    Message("COMCONFIG", 317, 4 + 2 * 44, i32("port_count", 2),
            record(serial_port(enum("port", 2, "COM2"), (1, "E"), (2, "CTS"), (1, "ON"), (0, "OFF"), (14, "RTCMV3"),
                               (0, "NONE")), enum("responses", 0, "OFF")),
            record(serial_port(enum("port", 13, "USB1"), (2, "O"), (1, "XON"), (0, "OFF"), (1, "ON"), (1, "NOVATEL"),
                               (4, "CMR")), enum("responses", 1, "ON"))),
])
