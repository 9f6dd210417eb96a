# Builds the records of RANGE and RANGECMP, for the tests of both vendors.
# SPDX-License-Identifier: GPL-2.0-or-later
import math

import pytest

from novatel.frames import Message, expect, f32, f64, hex32, octets, u16
from novatel.gnss import floats, listed, mask, satellite

GPS, GLONASS, SBAS, GALILEO, BEIDOU, QZSS, NAVIC, OTHER = range(8)
L1, L2, L5, E5B, ALTBOC, E6, B1I, B3 = 1575.42, 1227.6, 1176.45, 1207.14, 1191.795, 1278.75, 1561.098, 1268.52  # MHz
G3 = 1202.025
# Signal type, signal, MHz of channel 0, MHz between channels
GLONASS_BANDS = [(0, "L1 C/A", 1602, 0.5625), (1, "L2 C/A", 1246, 0.4375), (5, "L2 P", 1246, 0.4375)]
ROLL = 2**23
RANGE_SD = [0.05, 0.075, 0.113, 0.169, 0.253, 0.38, 0.57, 0.854, 1.281, 2.375, 4.75, 9.5, 19.0, 38.0, 76.0, 152.0]
TRACKING_BITS = {
    "state": (0, 5), "channel": (5, 5), "phase_locked": 10, "parity_known": 11, "code_locked": 12,
    "correlator": (13, 3), "system": (16, 3), "grouped": 20, "signal_type": (21, 5), "forward_error_correction": 26,
    "primary": 27, "half_cycle_added": 28, "digital_filtering": 29, "locked_out": 30, "forced": 31}


def tracking_word(system, signal_type):
    """Channel 9 in phase lock."""
    return 0x9C04 | 9 << 5 | system << 16 | signal_type << 21


def tracking_status(word, bits=TRACKING_BITS):
    return mask(hex32, "tracking_status", word, bits)


def observation(prn, word, glonass_frequency=0, bits=TRACKING_BITS):
    """A record of RANGE."""
    return [u16("prn", prn), u16("glonass_frequency", glonass_frequency), f64("pseudorange", 21234567.891 + prn),
            f32("pseudorange_sd", 0.075), f64("carrier_phase", -111588765.432101 - prn),
            floats(carrier_phase_sd=0.006, doppler=-1234.567, cn0=47.3, lock_time=812.34), tracking_status(word, bits)]


def compressed(prn, word, pseudorange, phase, *, channel=0, doppler=-1234.5, sd_code=1, phase_sd_code=2, lock=812.25,
               cn0=47):
    """A record of RANGECMP. `phase` is the whole carrier phase, of which the record holds what is left of 2^23."""
    parts = [(word, 32), (doppler * 256, 28), (pseudorange * 128, 36), (math.fmod(phase, ROLL) * 256, 32), (sd_code, 4),
             (phase_sd_code, 4), (prn, 8), (lock * 32, 21), (cn0 - 20, 5), (channel, 6)]
    packed = 0
    for value, width in reversed(parts):
        packed = packed << width | int(value) % 2**width
    return [octets(None, packed.to_bytes(24, "little")), expect("prn", prn), expect("tracking_status", word),
            expect("doppler", doppler), expect("pseudorange", pseudorange),
            expect("carrier_phase", pytest.approx(phase, abs=1e-5)), expect("pseudorange_sd", RANGE_SD[sd_code]),
            expect("carrier_phase_sd", (phase_sd_code + 1) / 512), expect("lock_time", lock), expect("cn0", cn0)]


def rolled(prn, word, megahertz, margin=2000, **options):
    """Two records whose phases are almost half a roll either side of the range: any other wavelength spoils one."""
    pseudorange = 24987654.125
    cycles = round(pseudorange * megahertz * 1e6 / 299792458) + 0.25
    return [compressed(prn, word, pseudorange, side * (ROLL / 2 - margin) - cycles, **options) for side in (-1, 1)]


def signal_logs(signals, label, **header):
    """RANGE and RANGECMP for each (system, PRN, satellite, signal type, signal, MHz)."""
    whole, packed = [], []
    for system, prn, name, signal_type, signal, megahertz in signals:
        word, names = tracking_word(system, signal_type), [satellite(name), expect("signal", signal)]
        whole.append([observation(prn, word, bits={"system": (16, 3), "signal_type": (21, 5)}), names])
        packed += [[fields, names] for fields in rolled(prn, word, megahertz)]
    return [Message("RANGE", 43, 4 + 44 * len(whole), listed("observation_count", whole), label=f"RANGE {label}",
                    forms=("ascii",), **header),
            Message("RANGECMP", 140, 4 + 24 * len(packed), listed("observation_count", packed),
                    label=f"RANGECMP {label}", forms=("binary",), **header)]
