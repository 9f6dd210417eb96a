# RANGE, RANGECMP and TRACKSTAT: the tracking status, every signal's name, and the phase rolls for its wavelength.
# SPDX-License-Identifier: GPL-2.0-or-later
from novatel.frames import LOG_FORMS, Message, absent, dissect_each, enum, expect, f32, f64, forms_test, u16
from novatel.gnss import NARROW_INT, SOL_COMPUTED, floats, listed, satellite
from novatel.observations import (
    ALTBOC, B1I, B3, BEIDOU, E5B, E6, G3, GALILEO, GLONASS, GLONASS_BANDS, GPS, L1, L2, L5, NAVIC, QZSS, SBAS,
    compressed, observation, rolled, signal_logs, tracking_status, tracking_word)

SIGNALS = [
    (GPS, 1, "G01", 0, "L1 C/A", L1), (GPS, 2, "G02", 5, "L2 P", L2), (GPS, 3, "G03", 9, "L2 P(Y)", L2),
    (GPS, 4, "G04", 14, "L5", L5), (GPS, 5, "G05", 16, "L1C", L1), (GPS, 32, "G32", 17, "L2C", L2),
    (GLONASS, 38, "R01", 6, "L3", G3),
    (SBAS, 120, "S20", 0, "L1 C/A", L1), (SBAS, 158, "S58", 6, "L5", L5),
    (GALILEO, 1, "E01", 2, "E1C", L1), (GALILEO, 2, "E02", 6, "E6B", E6), (GALILEO, 3, "E03", 7, "E6C", E6),
    (GALILEO, 4, "E04", 12, "E5a", L5), (GALILEO, 5, "E05", 17, "E5b", E5B),
    (GALILEO, 36, "E36", 20, "E5 AltBOC", ALTBOC),
    (BEIDOU, 6, "C06", 0, "B1I", B1I), (BEIDOU, 7, "C07", 1, "B2I", E5B), (BEIDOU, 8, "C08", 2, "B3I", B3),
    (BEIDOU, 1, "C01", 4, "B1I", B1I), (BEIDOU, 2, "C02", 5, "B2I", E5B), (BEIDOU, 63, "C63", 6, "B3I", B3),
    (BEIDOU, 38, "C38", 7, "B1C", L1), (BEIDOU, 45, "C45", 9, "B2a", L5), (BEIDOU, 46, "C46", 11, "B2b", E5B),
    (QZSS, 193, "J01", 0, "L1 C/A", L1), (QZSS, 194, "J02", 14, "L5", L5), (QZSS, 195, "J03", 16, "L1C", L1),
    (QZSS, 196, "J04", 17, "L2C", L2), (QZSS, 202, "J10", 27, "L6P", E6),
    (NAVIC, 14, "I14", 0, "L5", L5),
]
STATES = {
    0: "Idle", 1: "Sky search", 2: "Wide", 3: "Narrow", 4: "Phase lock", 6: "Channel steering", 7: "Frequency lock",
    9: "Channel alignment", 10: "Code search", 11: "Aided phase lock", 23: "Side peak", 24: "FFT sky search"}
CORRELATORS = {1: "Standard", 2: "Narrow", 4: "Pulse aperture", 5: "Narrow pulse aperture"}
SYSTEMS = ["GPS", "GLONASS", "SBAS", "Galileo", "BeiDou", "QZSS", "NavIC", "Other"]
GPS_L1 = tracking_word(GPS, 0)


def range_log(label, records, forms=("binary",)):
    return Message("RANGE", 43, 4 + 44 * len(records), listed("observation_count", records), label=label,
                   forms=forms)


def rangecmp(label, records, forms=("binary",)):
    return Message("RANGECMP", 140, 4 + 24 * len(records), listed("observation_count", records), label=label,
                   forms=forms)


def names(part, first_bit, words):
    """A RANGE whose records run through the values of one part of the tracking status."""
    records = [[observation(1, value << first_bit, bits={}),
                expect(f"tracking_status.{part}", value, word)] for value, word in words.items()]
    return range_log(f"{part} names", records)


def channel(prn, word, name, signal, status):
    return [u16("prn", prn), u16("glonass_frequency", prn % 14), tracking_status(word), satellite(name),
            expect("signal", signal), f64("pseudorange", 20345218.646),
            floats(doppler=-1123.945, cn0=50.179, lock_time=3808.39, pseudorange_residual=-0.176),
            enum("observation_status", *status), f32("pseudorange_weight", 0.247)]


test_log = forms_test([
    *signal_logs(SIGNALS, "signals"),
    range_log("no observations", [], LOG_FORMS),
    range_log("RANGE", [[observation(5, GPS_L1), satellite("G05")],
                        [observation(61, tracking_word(GLONASS, 5), 13), satellite("R24")]], LOG_FORMS),
    range_log("each status bit", [observation(1, 1 << bit) for bit in range(32)]),
    names("state", 0, STATES),
    names("correlator", 13, CORRELATORS),
    names("system", 16, dict(enumerate(SYSTEMS))),
    rangecmp("GLONASS channels", [
        [fields, expect("signal", signal), expect("glonass_frequency", channel + 7)]
        for signal_type, signal, centre, step in GLONASS_BANDS for channel in (-7, 0, 6)
        for fields in rolled(44, tracking_word(GLONASS, signal_type), centre + channel * step, channel=channel + 7)]),
    rangecmp("deviations", [compressed(1, GPS_L1, 2e7, -105100000.5, sd_code=code, phase_sd_code=15 - code)
                            for code in range(16)]),
    rangecmp("RANGECMP at its limits", [
        compressed(1, GPS_L1, 2**29 - 1 / 128, -2821270000.25, doppler=2**19 - 1 / 256, lock=65535.96875, cn0=51),
        compressed(32, GPS_L1, 0.0, 1234.5, doppler=-2.0**19, lock=0.0, cn0=20)], LOG_FORMS),
    rangecmp("unknown signal", [[compressed(1, tracking_word(GPS, 30), 2e7, -1.05e8)[0], absent("carrier_phase"),
                                 expect("pseudorange", 2e7),
                                 expect("/novatel.invalid", "novatel.rangecmp.carrier_phase")]]),
    Message("TRACKSTAT", 83, 16 + 3 * 40, SOL_COMPUTED, NARROW_INT, f32("elevation_cutoff", 7.5),
            listed("channel_count", [channel(16, GPS_L1, "G16", "L1 C/A", (0, "GOOD")),
                                     channel(40, tracking_word(GLONASS, 5), "R03", "L2 P", (13, "OBSL2")),
                                     channel(40, tracking_word(BEIDOU, 9), "C40", "B2a", (99, "NA"))])),
])


def test_each_observation_is_labelled_with_satellite_and_signal():
    logs = signal_logs([(BEIDOU, 45, "C45", 9, "B2a", L5)], "")
    for log, frame in zip(logs, dissect_each([log.binary() for log in logs])):
        label = frame.find_all(f"{log.prefix}.observation")[0].label
        assert "C45" in label and "B2a" in label
