# The SPAN logs as "SPAN on OEM6" revision 5 lays them out, and their successors as the OEM7 log database does.
# SPDX-License-Identifier: GPL-2.0-or-later
from novatel.frames import (OEM7, Field, Message, chars, each, enum, expect, f32, f64, hex8, hex32, i32, record,
                            reserved, u8, u16, u32, within)


def boolean(name, value):
    return u32(name, int(value), text=str(value).upper(), expect=value)


def axes(kind, unit, first):
    """X, Y, Z and their standard deviations."""
    return each(kind, unit, x=first, y=-1.25, z=2.375, x_sd=0.03, y_sd=0.04, z_sd=0.05)


def covariance(name, unit, first):
    cells = [row + column for row in "xyz" for column in "xyz"]
    return within(name, [f64(cell, first + index / 16, unit=unit) for index, cell in enumerate(cells)])


def long_and_short(name, long_id, short_id, size, *fields):
    return [Message(name, long_id, size, fields), Message(name + "S", short_id, size, fields, short=True)]


def for_each_mark(pattern, ids, size, *fields, **options):
    return [Message(pattern.format(mark), id, size, fields, **options) for mark, id in enumerate(ids, 1)]


TIME = [u32("week", 2100), f64("seconds", 345600.248755, unit="s")]
POSITION = [each(f64, "deg", latitude=51.11637873403, longitude=-114.03825114994), f64("height", 1063.6093, unit="m")]
UNDULATION = f32("undulation", -16.9, unit="m")
VELOCITY = each(f64, "m/s", velocity_north=14.1394, velocity_east=-0.0703, velocity_up=0.4442)
ATTITUDE = each(f64, "deg", roll=1.876133508, pitch=-4.053672765, azimuth=328.401460897)
INS_STATUS = enum("ins_status", 7, "INS_ALIGNMENT_COMPLETE")
PVA = [TIME, POSITION, VELOCITY, ATTITUDE, INS_STATUS]

POSITION_SD = each(f32, "m", latitude_sd=0.9428, longitude_sd=0.6688, height_sd=1.4746)
VELOCITY_SD = each(f32, "m/s", velocity_north_sd=0.043, velocity_east_sd=0.0518, velocity_up_sd=0.0521)
ATTITUDE_SD = each(f32, "deg", roll_sd=0.0178, pitch_sd=0.0179, azimuth_sd=3.1684)
QUALITY = [INS_STATUS, enum("position_type", 56, "INS_RTKFIXED")]
UPDATES = [hex32("extended_status", 0x5B), u16("time_since_update", 40012, unit="s")]

GNSS_POSITION = [
    enum("solution_status", 8, "VARIANCE"), enum("position_type", 50, "NARROW_INT"), POSITION, UNDULATION,
    enum("datum", 61, "WGS84"), POSITION_SD, chars("station", 4, "AB12"),
    each(f32, "s", differential_age=1.5, solution_age=0.25),
    each(u8, None, satellites_tracked=21, satellites_used=19, satellites_used_l1=18,
         satellites_used_multi_frequency=17),
    reserved(1, "0"), hex8("extended_status", 0x0B), reserved(1, "00"), hex8("signals", 0x33),
]

SOLUTIONS = [
    Message("BESTPOS", 42, 72, GNSS_POSITION),
    Message("BESTGNSSPOS", 1429, 72, GNSS_POSITION),
    Message("BESTGNSSVEL", 1430, 44, enum("solution_status", 9, "RESIDUALS"),
            enum("velocity_type", 8, "DOPPLER_VELOCITY"), each(f32, "s", latency=0.15, differential_age=2.5),
            f64("speed", 14.0168, unit="m/s"), f64("track", 323.19332, unit="deg"),
            f64("velocity_up", -0.0232, unit="m/s"), reserved(4, "0.0")),
    *long_and_short("INSPVA", 507, 508, 88, PVA),
    *long_and_short("INSPOS", 265, 321, 40, TIME, POSITION, INS_STATUS),
    *long_and_short("INSVEL", 267, 324, 40, TIME, VELOCITY, INS_STATUS),
    *long_and_short("INSATT", 263, 319, 40, TIME, ATTITUDE, INS_STATUS),
    *long_and_short("INSSPD", 266, 323, 40, TIME, f64("track", 329.62111619, unit="deg"),
                    each(f64, "m/s", horizontal_speed=-14.182, velocity_up=0.1266), expect("speed", 14.182),
                    INS_STATUS),
    Message("IMURATEPVAS", 1305, 88, PVA, short=True),
    # The manual says 128 bytes, but its fields add up to the 126 that receivers send.
    Message("INSPVAX", 1465, 126, QUALITY, POSITION, UNDULATION, VELOCITY, ATTITUDE, POSITION_SD, VELOCITY_SD,
            ATTITUDE_SD, UPDATES),
    Message("INSPOSX", 1459, 54, QUALITY, POSITION, UNDULATION, POSITION_SD, UPDATES),
    Message("INSVELX", 1458, 50, QUALITY, VELOCITY, VELOCITY_SD, UPDATES),
    Message("INSATTX", 1457, 50, QUALITY, ATTITUDE, ATTITUDE_SD, UPDATES),
]

FILTER = [
    *long_and_short("INSCOV", 264, 320, 228, TIME, covariance("position_covariance", "m²", 1),
                    covariance("attitude_covariance", "deg²", -2), covariance("velocity_covariance", "m²/s²", 3)),
    Message("INSUPDATE", 757, 28, enum("position_type", 17, "PSRDIFF"), reserved(4, "0"), i32("phase_count", 12),
            reserved(4, "0"), boolean("zero_velocity_update", True), enum("wheel_status", 4, "BAD_MISC"),
            enum("heading_status", 2, "USED")),
]

INCREMENTS = [
    each(f64, "rad", pitch_rate=-0.000103356, roll_rate=0.000202872, yaw_rate=0.000301398),
    each(f64, "m/s", lateral_acceleration=0.000151593, longitudinal_acceleration=0.001038348,
         vertical_acceleration=-0.00207882),
]
COUNTS = dict(accel_z=43088060, accel_minus_y=-430312, accel_x=3033352, gyro_z=-132863, gyro_minus_y=186983, gyro_x=823)
RAW_SAMPLE = [hex32("imu_status", 0x00170705), each(i32, None, **COUNTS)]
EXTENDED_RAW_SAMPLE = [hex8("imu_flags", 0), u8("imu_type", 11), u16("week", 2100), TIME[1], RAW_SAMPLE]

IMU = [
    # The manual says 56 bytes, but its fields add up to the 60 that receivers send.
    *long_and_short("CORRIMUDATA", 812, 813, 60, TIME, INCREMENTS),
    Message("IMURATECORRIMUS", 1362, 60, TIME, INCREMENTS, short=True),
    *long_and_short("RAWIMU", 268, 325, 40, TIME, RAW_SAMPLE),
    Message("RAWIMUX", 1461, 40, EXTENDED_RAW_SAMPLE),
    Message("RAWIMUSX", 1462, 40, EXTENDED_RAW_SAMPLE, short=True),
]

LEVER_ARM = within("lever_arm", axes(f64, "m", 0.3934))
ROTATION = within("rotation", axes(f64, "deg", 77.665))

INSTALLATION = [
    Message("BESTLEVERARM", 674, 52, LEVER_ARM, i32("orientation", 4)),
    Message("BESTLEVERARM2", 1256, 52, LEVER_ARM, i32("orientation", 6)),
    Message("IMUTOANTOFFSETS", 1270, 8 + 2 * 56, u32("orientation", 5), u32("antenna_count", 2), within(
        "antenna",
        record(enum("type", 1, "LEVER_ARM_PRIMARY"), LEVER_ARM, enum("source", 4, "LEVER_ARM_FROM_COMMAND")),
        record(enum("type", 2, "LEVER_ARM_SECONDARY"), within("lever_arm", axes(f64, "m", -0.326)),
               enum("source", 3, "LEVER_ARM_CALIBRATED")))),
    Message("VARIABLELEVERARM", 1320, 48, LEVER_ARM),
    Message("VEHICLEBODYROTATION", 642, 48, ROTATION),
    Message("GIMBALLEDPVA", 1321, 88, PVA),
]

EVENTS = [
    *for_each_mark("MARK{}PVA", [1067, 1068, 1118, 1119], 88, PVA),
    *for_each_mark("TAGGEDMARK{}PVA", [1258, 1259, 1327, 1328], 92, PVA, u32("tag", 3000001234)),
    *for_each_mark("MARK{}COUNT", [1093, 1094, 1095, 1096], 6, u32("period", 1000000), u16("tick_count", 40001)),
]

HEAVE = each(f64, "m", heave=-0.045410579, heave_sd=0.436800622)

WHEEL_AND_HEAVE = [
    Message("TIMEDWHEELDATA", 622, 20, u16("ticks_per_revolution", 58), u16("velocity", 40215, unit="ticks/s"),
            f32("float_velocity", 215.8125, unit="ticks/s"), reserved(8, "0", "0"), i32("cumulative_ticks", -1942255),
            short=True),
    Message("WHEELSIZE", 646, 24, f64("scale", 1.025108123), f64("circumference", 2.009211922, unit="m"),
            f64("circumference_variance", 0.000453791, unit="m²")),
    Message("HEAVE", 1382, 20, TIME, HEAVE[0]),
    Message("SYNCHEAVE", 1708, 16, HEAVE),
    Message("DELAYEDHEAVE", 1709, 16, HEAVE),
]

RELATIVE_PVA = [each(f64, "m", north=2.656751639, east=-3.466106506, up=0.012840524), VELOCITY, ATTITUDE]
LOCAL_ATTITUDE = each(f64, "deg", local_roll=0.155764695, local_pitch=2.840448827, local_azimuth=175.230342099)
BASELINE_AGE = f32("differential_age", 0.75, unit="s")
STATIONS = [
    chars("rover_station", 4, "AAAA"), enum("rover_ins_status", 3, "INS_SOLUTION_GOOD"),
    chars("master_station", 4, "BB"), enum("master_ins_status", 6, "INS_SOLUTION_FREE"),
    enum("position_type", 50, "NARROW_INT"),
]
RELATIVE_IDS = {"RELINSPVA": 1446, "SYNCRELINSPVA": 1743}
RELATIVE = [Message(name, id, 120, RELATIVE_PVA, LOCAL_ATTITUDE, BASELINE_AGE, STATIONS)
            for name, id in RELATIVE_IDS.items()]

OEM6_LOGS = SOLUTIONS + FILTER + IMU + INSTALLATION + EVENTS + WHEEL_AND_HEAVE + RELATIVE


def offset(name, kind, frame, unit, first, source):
    return record(within(name, enum("type", *kind), enum("frame", *frame), axes(f32, unit, first),
                         enum("source", *source)))


def unpadded_hex(name, value):
    return hex32(name, value, text=f"{value:x}")


ENABLED_UPDATES = unpadded_hex("enabled_updates", 0x7FD1BF)
NEW_LINE = Field(starts_line=True)

OEM7_LOGS = [message.but(status=OEM7) for message in [
    Message("IMURATEPVA", 1778, 88, PVA),
    Message("CORRIMUS", 2264, 60, u32("sample_count", 4), INCREMENTS, f32("latency", 2.5, unit="ms"), reserved(4, "0"),
            short=True),
    *long_and_short("INSSTDEV", 2051, 2052, 52, POSITION_SD, VELOCITY_SD, ATTITUDE_SD, UPDATES, reserved(2, "0"),
                    ENABLED_UPDATES, reserved(4, "0")),
    Message("INSUPDATESTATUS", 1825, 40, enum("position_type", 69, "PPP"),
            each(i32, None, pseudorange_count=22, phase_count=17, doppler_count=24),
            enum("wheel_status", 6, "DISABLED"), enum("heading_status", 3, "HIGH_STD_DEV"),
            hex32("extended_status", 0x0B0020C3), hex32("enabled_updates", 0x007FF3BF), reserved(8, "0", "0")),
    Message("INSCALSTATUS", 1961, 36, enum("type", 11, "RBV"), within("rotation", axes(f32, "deg", 45.5)),
            enum("source", 7, "INS_CONVERGING"), u32("calibration_count", 3)),
    Message("INSCALSTATUS", 1961, 36, enum("type", 1, "ANT1"), within("translation", axes(f32, "m", 0.5)),
            enum("source", 3, "CALIBRATED"), u32("calibration_count", 1), label="INSCALSTATUS-translation"),
    Message("INSCONFIG", 1945, 60 + 4 + 2 * 36 + 4 + 36, enum("imu_type", 41, "EPSON_G320"), u8("orientation", 6),
            u8("alignment_velocity", 155, expect=15.5, unit="m/s"), u16("heave_window", 300, unit="s"),
            enum("profile", 33, "LAND_PLUS"), ENABLED_UPDATES, enum("alignment_mode", 5, "KINEMATIC"),
            enum("relative_frame", 4, "LOCALLEVEL"), boolean("relative_from_master", True),
            unpadded_hex("ins_receiver_status", 0x100), u8("seed_enabled", 1), u8("seed_validation", 2),
            u16("grade_mode", 17), reserved(24, *"000000"), NEW_LINE, u32("translation_count", 2),
            offset("translation", (1, "ANT1"), (0, "IMUBODY"), "m", 0.054, (1, "FROM_NVM")),
            offset("translation", (4, "USER"), (1, "VEHICLE"), "m", -0.75, (4, "FROM_COMMAND")),
            u32("rotation_count", 1),
            offset("rotation", (8, "ALIGN"), (0, "IMUBODY"), "deg", 180.0, (6, "FROM_DUAL_ANT"))),
    *(Message(name, id, 104, enum("frame", 3, "ECEF"), RELATIVE_PVA, BASELINE_AGE, STATIONS,
              hex32("extended_status", 0x0B0020C3), label=f"{name}-OEM7") for name, id in RELATIVE_IDS.items()),
]]

LOGS = {message.label: message for message in OEM6_LOGS + OEM7_LOGS}
