# Builds Multiple Signal Messages, as public decoders such as RTKLIB and pyrtcm lay them out.
# SPDX-License-Identifier: GPL-2.0-or-later
from typing import NamedTuple

from rtcm3.frames import LIGHT_MILLISECOND, Field, Message, reserved, total
from rtcm3.messages import SMOOTHING, STATION, TIME_OF_DAY, TOW


class System(NamedTuple):
    base: int
    prn_offset: int
    signal_list: str

    @property
    def signals(self):
        return {int(pair[:-3]): pair[-2:] for pair in self.signal_list.split()}


SYSTEMS = {
    "GPS": System(1070, 0, "2=1C 3=1P 4=1W 8=2C 9=2P 10=2W 15=2S 16=2L 17=2X 22=5I 23=5Q 24=5X 30=1S 31=1L 32=1X"),
    "GLONASS": System(1080, 0, "2=1C 3=1P 8=2C 9=2P"),
    "Galileo": System(1090, 0, "2=1C 3=1A 4=1B 5=1X 6=1Z 8=6C 9=6A 10=6B 11=6X 12=6Z 14=7I 15=7Q 16=7X 18=8I 19=8Q "
                               "20=8X 22=5I 23=5Q 24=5X"),
    "SBAS": System(1100, 119, "2=1C 22=5I 23=5Q 24=5X"),
    "QZSS": System(1110, 192, "2=1C 9=6S 10=6L 11=6X 15=2S 16=2L 17=2X 22=5I 23=5Q 24=5X 30=1S 31=1L 32=1X"),
    "BeiDou": System(1120, 0, "2=2I 3=2Q 4=2X 8=6I 9=6Q 10=6X 14=7I 15=7Q 16=7X 22=5D 23=5P 24=5X 25=7D 30=1D 31=1P "
                              "32=1X"),
    "NavIC": System(1130, 0, "22=5A"),
}

HEADER = [Field("more_messages", "u1"), Field("iods", "u3"), reserved(7), Field("clock_steering", "u2"),
          Field("external_clock", "u2"), *SMOOTHING]
CHANNEL = Field("frequency_channel", "u4", offset=-7, invalid=15)
# Each column, and the levels that have it.
SATELLITE_COLUMNS = [
    (Field("rough_range_whole", "u8", invalid=255), "4567"),
    (Field("extended_info", "u4"), "57"),
    (Field("rough_range_fraction", "u10", 2**-10), "1234567"),
    (Field("rough_range_rate", "s14", invalid=-0x2000), "57"),
]
CELL_COLUMNS = [
    (Field("fine_pseudorange", "s15", 2**-24, invalid=-0x4000), "1345"),
    (Field("fine_pseudorange", "s20", 2**-29, invalid=-0x80000), "67"),
    (Field("fine_phase_range", "s22", 2**-29, invalid=-0x200000), "2345"),
    (Field("fine_phase_range", "s24", 2**-31, invalid=-0x800000), "67"),
    (Field("lock_time_code", "u4"), "2345"),
    (Field("lock_time_code", "u10"), "67"),
    (Field("half_cycle_ambiguity", "u1"), "234567"),
    (Field("cn0", "u6", invalid=0), "45"),
    (Field("cn0", "u10", 2**-4, invalid=0), "67"),
    (Field("fine_range_rate", "s15", 0.0001, invalid=-0x4000), "57"),
]
INVALID = object()


def lock_time(level, code):
    """In seconds. DF402 doubles from 32 ms. DF407 counts 64 single milliseconds, then doubles its step every 32."""
    if level < 6:
        return 0.016 * 2**code if code else 0
    return None if code > 704 else sum(2**max(earlier // 32 - 1, 0) for earlier in range(code)) / 1000


def mask(chosen, everything):
    return sum(1 << place for place, member in enumerate(reversed(everything)) if member in chosen)


def add_columns(message, columns, level, keys, raws):
    records = {key: {} for key in keys}
    for field in (field for field, levels in columns if str(level) in levels):
        for record in records.values():
            raw = raws.get(field.name)
            record[field.name] = message.add(field, field.invalid if raw is INVALID else raw, "msm.")
    return records


def expect_sums(message, level, satellite, cell):
    for name in ("pseudorange", "phase_range"):
        if f"fine_{name}" in cell:
            parts = satellite.get("rough_range_whole", 0), satellite["rough_range_fraction"], cell[f"fine_{name}"]
            message.expect(f"msm.{name}" + "_modulo" * (level < 4),
                           None if None in parts else sum(parts) * LIGHT_MILLISECOND)
    if "lock_time_code" in cell:
        message.expect("msm.lock_time", lock_time(level, cell["lock_time_code"]))
    if "fine_range_rate" in cell:
        message.expect("msm.range_rate", total(satellite["rough_range_rate"], cell["fine_range_rate"]))


def msm(name, level, tracked, seed=0, **raws):
    """`tracked` gives each satellite ID its signal IDs, and `raws` fix raw values by name."""
    system = SYSTEMS[name]
    message = Message(system.base + level, seed)
    message.add(STATION, raws.get("station"))
    message.expect("msm.system", list(SYSTEMS).index(name))
    message.expect("msm.level", level)
    epoch = [Field("day_of_week", "u3", invalid=7), TIME_OF_DAY] if name == "GLONASS" else [TOW]
    message.add_all("msm.", epoch + HEADER, dict(day_of_week=5, time_of_day=76_543_210, tow=567_890_123) | raws)

    signals = sorted({signal for signals in tracked.values() for signal in signals})
    grid = [(satellite, signal) for satellite in tracked for signal in signals]
    cells = [(satellite, signal) for satellite, signal in grid if signal in tracked[satellite]]
    message.add(Field("msm.satellite_mask", "u64"), mask(tracked, range(1, 65)))
    message.add(Field("msm.signal_mask", "u32"), mask(signals, range(1, 33)))
    if grid:
        message.add(Field("msm.cell_mask", f"u{len(grid)}"), mask(cells, grid))
    for counted, members in dict(satellite=tracked, signal=signals, cell=cells).items():
        message.expect(f"msm.{counted}_count", len(members))

    columns = [(CHANNEL if name == "GLONASS" and field.name == "extended_info" else field, levels)
               for field, levels in SATELLITE_COLUMNS]
    satellites = add_columns(message, columns, level, tracked, raws)
    for satellite in tracked:
        message.expect("msm.prn", satellite + system.prn_offset)
    for (satellite, signal), cell in add_columns(message, CELL_COLUMNS, level, cells, raws).items():
        message.expect("msm.signal_id", signal)
        if signal in system.signals:
            message.expect("msm.signal_code", system.signals[signal])
        expect_sums(message, level, satellites[satellite], cell)
    return message
