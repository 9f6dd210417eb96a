# A synthetic sentence of each type and version, laid out by ComNav's, NovAtel's and Trimble's manuals.
# SPDX-License-Identifier: GPL-2.0-or-later
from nmea.frames import Column, Sentence, empty, number, stated, word


def numbers(**texts):
    return [number(name, text) for name, text in texts.items()]


def group(prefix, **texts):
    return [number(f"{prefix}.{name}", text) for name, text in texts.items()]


def speed(name, text):
    """In km/h, and so in m/s too."""
    return Column(text, {f"{name}_kmh": float(text), name: float(text) / 3.6})


def satellite(prn, elevation, azimuth, cn0):
    return numbers(prn=prn, elevation=elevation, azimuth=azimuth) + [number("cn0", cn0) if cn0 else empty()]


def used(*prns):
    return [number("prn", prn) for prn in prns]


# Day and month differ, and either could be the other.
DATE = "2025-03-07"
TIME = stated("time_of_day", "142536.75", 14 * 3600 + 25 * 60 + 36.75)
NORTH = stated("latitude", "5207.4070000,N", 52.12345)
SOUTH = stated("latitude", "3351.5400000,S", -33.859)
EAST = stated("longitude", "15112.7500000,E", 151.2125)
WEST = stated("longitude", "00345.9000000,W", -3.765)

GGA = [TIME, NORTH, WEST, *numbers(quality="4", satellites_used="23", hdop="0.7", altitude="81.625,M",
                                   undulation="-47.31,M", differential_age="1.6"), word("station", "0417")]
GLL = [SOUTH, EAST, TIME, word("status", "A")]
DOPS = numbers(pdop="1.9", hdop="1.1", vdop="1.5")
GSA_HEAD = [word("selection_mode", "A"), number("fix_type", "3")]
GSA = [*GSA_HEAD, *used("04", "09", "17", "28", "31"), empty(7), *DOPS]
GSV_HEAD = numbers(sentence_count="3", sentence_number="2", satellites_in_view="11")
GSV_ONE = [*GSV_HEAD, *satellite("07", "62", "048", "46")]
GSV = [*GSV_ONE, *satellite("13", "05", "311", ""), *satellite("19", "38", "127", "41"),
       *satellite("144", "21", "256", "33")]
RMC = [TIME, word("status", "A"), SOUTH, WEST, *numbers(speed_knots="019.438", track="216.87"),
       stated("date", "070325", DATE)]
VTG = numbers(track="036.87,T", magnetic_track="41.2,M", speed_knots="9.719,N", speed_kmh="18.0,K")

STANDARD = {
    "GGA": Sentence("GNGGA", GGA),
    "GLL before 2.3": Sentence("GPGLL", GLL),
    "GLL": Sentence("GNGLL", [*GLL, word("mode", "D")]),
    "GSA before 4.10": Sentence("GPGSA", GSA),
    "GSA": Sentence("GNGSA", [*GSA, number("system", "4")]),
    "GSA with every place taken": Sentence("BDGSA", [*GSA_HEAD, *used(*map(str, range(141, 153))), *DOPS]),
    "GSA with 11 places": Sentence("GNGSA", [*GSA_HEAD, *used(*map(str, range(11, 21))), empty(), *DOPS]),
    "GSA with whole DOPs": Sentence("GNGSA", [*GSA[:-3], *numbers(pdop="5", hdop="2", vdop="6", system="1")]),
    "GST": Sentence("GPGST", [TIME, *numbers(
        range_rms="1.27", semi_major_sd="0.043", semi_minor_sd="0.021", orientation="117.4", latitude_sd="0.028",
        longitude_sd="0.039", altitude_sd="0.066")]),
    "GSV before 4.10": Sentence("GPGSV", GSV),
    "GSV": Sentence("GBGSV", [*GSV, stated("signal_id", "B", 11)]),
    "GSV of one satellite before 4.10": Sentence("GLGSV", GSV_ONE),
    "GSV of one satellite": Sentence("GAGSV", [*GSV_ONE, number("signal_id", "7")]),
    "GSV of no satellite": Sentence("GQGSV", [*GSV_HEAD, number("signal_id", "1")]),
    "GSV padded to four satellites": Sentence("BDGSV", [*GSV_ONE, empty(12)]),
    "HDT": Sentence("HEHDT", [number("heading", "274.068,T")]),
    "RMC before 2.3": Sentence("GPRMC", [*RMC, stated("magnetic_variation", "4.6,E", 4.6)]),
    "RMC before 4.10": Sentence("GPRMC", [*RMC, stated("magnetic_variation", "12.3,W", -12.3), word("mode", "D")]),
    "RMC": Sentence("GNRMC", [*RMC, empty(2), word("mode", "R"), word("navigation_status", "S")]),
    "VTG before 2.3": Sentence("GPVTG", VTG),
    "VTG": Sentence("GNVTG", [*VTG, word("mode", "A")]),
    "ZDA": Sentence("GPZDA", [TIME, *numbers(day="07", month="03", year="2025", zone_hours="-09", zone_minutes="30")]),
}

ATTITUDE = [TIME, *numbers(heading="203.41", pitch="-6.52", roll="2.87", quality="5", satellites_used="19",
                           differential_age="1.25"), word("station", "0631")]
COVARIANCES = numbers(
    variance_east="0.000211", variance_north="0.000322", variance_up="0.000433", covariance_east_north="-0.000044",
    covariance_east_up="0.000055", covariance_north_up="-0.000066", velocity_noise="0.000777", satellites_used="28")
DISPLACEMENT = numbers(displacement_east="0.1234", displacement_north="-0.2345", displacement_up="0.0456")
SYSRTS_HEAD = [
    number("tow", "483954.75"), TIME, *numbers(interrupt_load="58", cpu_load="23", cpu_temperature="-12"),
    word("antenna_marker", "AT"),
    *group("antenna1", snr="45", signal_score="91", status="1", quality="4", satellites_used="38"),
    *group("antenna2", snr="39", signal_score="77", status="3", quality="5", satellites_used="29")]
SYSRTS_TAIL = [
    *group("base", snr="42", signal_score="88", satellites_used="35"), word("scenario_marker", "M"),
    word("scenario", "CAR"), number("ionosphere_index", "63"), stated("interference", "1", True),
    stated("spoofing", "0", False), *numbers(
        imu_status="2", time_status="8", oscillator_control="2291", rover_blockage="14", base_blockage="7",
        satellites_in_common="31"), empty(4)]

COMNAV = {
    "HPR": Sentence("GPHPR", ATTITUDE),
    "TRA": Sentence("GPTRA", ATTITUDE),
    "NTR": Sentence("GPNTR", [TIME, *numbers(
        quality="2", base_distance="1300.061", base_offset_north="+1200.000", base_offset_east="-500.000",
        base_offset_up="-12.625"), word("station", "0072")]),
    "YBM": Sentence("GPYBM", [word("serial_number", "SN20481632"), TIME, *numbers(
        latitude="-23.456789012", longitude="+134.567890123", height="412.875", heading="118.204", pitch="-3.516",
        velocity_north="-3.000", velocity_east="4.000", velocity_down="0.250", speed="5.000", northing="2595012.345",
        easting="455876.543", base_offset_north="-321.125", base_offset_east="654.375", quality="4",
        heading_quality="5", satellites_tracked="33", differential_age="2"), word("station", "0912"),
        *numbers(baseline_length="1.482", secondary_satellites_used="27", roll="7.391")]),
    "NAV": Sentence("GPNAV", [
        stated("date", "20250307", DATE), TIME, *numbers(gps_leap_seconds="18", beidou_leap_seconds="4"), empty(),
        *numbers(latitude="47.12345678901", longitude="-122.98765432109", altitude="96.4321", undulation="-19.8765",
                 track="323.130", heading="321.512", pitch="1.734", roll="-0.918", velocity_east="-6.000",
                 velocity_north="8.000", velocity_up="0.375", speed="10.000", quality="3"),
        word("heading_status", "VV"),
        Column("13", {"systems": 13, "systems.gps": True, "systems.glonass": False, "systems.beidou": True,
                      "systems.galileo": True}),
        number("baseline_length", "2.046"),
        *group("satellites_used", gps="9", glonass="0", beidou="16", galileo="6", other="1"),
        *group("satellites_tracked", gps="12", glonass="5", beidou="22", galileo="7", other="2"), empty(4)]),
    "KSXT": Sentence("KSXT", [
        Column("20250307142536.75", {"date": DATE, **TIME.values}),
        *numbers(longitude="-70.65432109", latitude="-33.45678901", height="571.2468", heading="141.27", pitch="4.38",
                 track="143.13"), speed("speed", "18.000"),
        *numbers(roll="-1.59", quality="3", heading_quality="2", secondary_satellites_used="24", satellites_used="31",
                 base_offset_east="210.125", base_offset_north="-87.375", base_offset_up="5.625"),
        speed("velocity_east", "10.800"), speed("velocity_north", "-14.400"), speed("velocity_up", "0.900"),
        *numbers(signal_score="96", secondary_signal_score="83"), empty()]),
    "SYSRTS": Sentence("SYSRTS", SYSRTS_HEAD + SYSRTS_TAIL),
    "SYSRTS with two spare fields": Sentence("SYSRTS", SYSRTS_HEAD + [empty(2)] + SYSRTS_TAIL),
    "PWV": Sentence("GPPWV", [stated("date", "20250307", DATE), TIME, *numbers(
        mode="2", weather_time="51950", pressure="0987.650", temperature="281.350", zenith_delay="2391.44",
        zenith_dry_delay="2248.07", water_vapour="22.18")]),
    "LVM": Sentence("GPLVM", [TIME, stated("date", "030725", DATE), *numbers(
        velocity_east="0.012", velocity_north="-0.034", velocity_up="0.056"), *COVARIANCES]),
    "LDM": Sentence("GPLDM", [
        TIME, stated("date", "030725", DATE), stated("start_time_of_day", "010203.40", 3723.4),
        stated("start_date", "021124", "2024-02-11"), *DISPLACEMENT, *COVARIANCES,
        *numbers(coordinate_source="1", epoch_completeness="0.93125", overall_completeness="0.87500")]),
    "VAM": Sentence("GPVAM", [
        stated("start_time_of_day", "010203.40", 3723.4), stated("end_time_of_day", "010241.80", 3761.8), *DISPLACEMENT,
        *numbers(threshold_east="0.0171", threshold_north="0.0193", threshold_up="0.0582"),
        stated("earthquake", "1", True)]),
}

AVR_TAIL = numbers(baseline_length="4.215", quality="3", pdop="1.8", satellites_used="14")
PJK = [TIME, stated("date", "030725", DATE), *numbers(
    northing="+5774321.125,N", easting="-12345.875,E", quality="2", satellites_used="09", dop="2.3")]
PASHR = [TIME, *numbers(heading="087.62,T", roll="-1.43", pitch="+2.58")]
PASHR_TAIL = numbers(roll_sd="0.021", pitch_sd="0.034", heading_sd="0.175", quality="2")

OTHERS = {
    "AVR with tilt": Sentence("PTNL,AVR", [TIME, *numbers(yaw="+231.0625,Yaw", tilt="-2.4375,Tilt"), empty(2),
                                           *AVR_TAIL]),
    "AVR with roll": Sentence("PTNL,AVR", [TIME, number("yaw", "+231.0625,Yaw"), empty(2),
                                           number("roll", "+1.8125,Roll"), *AVR_TAIL]),
    "BPQ": Sentence("PTNL,BPQ", [TIME, stated("date", "070325", DATE), SOUTH, EAST,
                                 stated("height", "EHT+64.218,M", 64.218), number("quality", "4")]),
    "GGK": Sentence("PTNL,GGK", [TIME, stated("date", "030725", DATE), NORTH, WEST, *numbers(
        quality="3", satellites_used="17", dop="1.4"), stated("height", "EHT-21.507,M", -21.507)]),
    "PJK": Sentence("PTNL,PJK", [*PJK, stated("height", "EHT133.75,M", 133.75)]),
    "PJK above the geoid": Sentence("PTNL,PJK", [*PJK, stated("altitude", "GHT+86.5,M", 86.5)]),
    "PASHR": Sentence("PASHR", [*PASHR, empty(), *PASHR_TAIL]),
    "PASHR with heave": Sentence("PASHR", [*PASHR, number("heave", "-0.36"), *PASHR_TAIL, number("imu_status", "1")]),
}

SENTENCES = STANDARD | COMNAV | OTHERS
