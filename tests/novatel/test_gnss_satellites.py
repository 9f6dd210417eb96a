# The logs that list satellites: which are used, where they are, and the dilution of precision.
# SPDX-License-Identifier: GPL-2.0-or-later
import struct

from novatel.frames import LOG_FORMS, Field, Message, enum, expect, f32, forms_test, hex32
from novatel.gnss import floats, listed, mask, numbered, psrdop, satellite, satvis, satxyz

# These logs state no constellation, and the low numbers are those of GPS, Galileo and BeiDou alike.
SATELLITES = {5: None, 38: "R01", 61: "R24", 131: "S31", 193: "J01"}

SYSTEMS = {  # number, PRN, satellite, the bits of the signal mask
    "GPS": (0, 18, "G18", "l1 l2 l5"),
    "GLONASS": (1, 24, "R24", "l1 l2 l3"),
    "GALILEO": (5, 36, "E36", "e1 e5a e5b altboc e6"),
    "BEIDOU": (6, 42, "C42", "b1 b2 b3 b1c b2a b2b"),
    "QZSS": (7, 194, "J02", "l1 l2 l5 l6"),
    "SBAS": (2, 133, "S33", ""),
    "NAVIC": (9, 3, "I03", ""),
}
STATUSES = {
    0: "GOOD", 1: "BADHEALTH", 2: "OLDEPHEMERIS", 6: "ELEVATIONERROR", 7: "MISCLOSURE", 8: "NODIFFCORR",
    9: "NOEPHEMERIS", 10: "INVALIDIODE", 11: "LOCKEDOUT", 12: "LOWPOWER", 13: "OBSL2", 15: "UNKNOWN", 16: "NOIONOCORR",
    17: "NOTUSED", 18: "OBSL1", 19: "OBSE1", 20: "OBSL5", 21: "OBSE5", 22: "OBSB2", 23: "OBSB1", 24: "OBSB3",
    25: "NOSIGNALMATCH", 26: "SUPPLEMENTARY", 27: "OBSE6", 28: "OBSL6", 99: "NA", 100: "BAD_INTEGRITY",
    101: "LOSSOFLOCK", 102: "NOAMBIGUITY"}
TIMING_SYSTEMS = {0: "GPS", 1: "GLONASS", 2: "GALILEO", 3: "BEIDOU", 4: "NAVIC"}


def used(system, signals=1, status=(0, "GOOD"), channel=0):
    """In text the slot and the channel are one word, such as 24+2, and channel 0 is left out."""
    number, prn, name, bits = SYSTEMS[system]
    return [enum("system", number, system),
            Field(struct.pack("<Hh", prn, channel), (f"{prn}{channel:+}" if channel else str(prn),)),
            expect("prn", prn), satellite(name), [expect("frequency_channel", channel)] * (system == "GLONASS"),
            enum("observation_status", *status), mask(hex32, "signals", signals, numbered(bits))]


def bestsats(label, records, forms=("binary", "ascii")):
    return Message("BESTSATS", 1194, 4 + 16 * len(records), listed("satellite_count", records), label=label,
                   forms=forms)


test_log = forms_test([
    *(bestsats(f"BESTSATS {system}", [used(system, 1 << bit) for bit in range(6)]) for system in SYSTEMS),
    bestsats("BESTSATS channels", [used("GLONASS", channel=channel) for channel in (-7, 0, 6)], LOG_FORMS),
    bestsats("BESTSATS statuses", [used("GPS", status=status) for status in STATUSES.items()]),
    psrdop(SATELLITES),
    satvis(SATELLITES),
    satxyz(SATELLITES),
    Message("PSRDOP2", 1163, 20 + 5 * 8, floats(gdop=1.73, pdop=1.53, hdop=0.79, vdop=1.31), listed("system_count", [
        [enum("system", number, name), f32("tdop", 0.5 + number)] for number, name in TIMING_SYSTEMS.items()])),
])
