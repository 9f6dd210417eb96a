# The SPAN commands as "SPAN on OEM6" revision 5 lays them out.
# SPDX-License-Identifier: GPL-2.0-or-later
from novatel.frames import COMMAND_FORMS, Message, each, enum, f32, f64, i32, reserved, u16, u32, within
from novatel.span_logs import LEVER_ARM, ROTATION, for_each_mark


def command(name, id, size, *fields, **options):
    return Message(name, id, size, fields, **{"forms": COMMAND_FORMS} | options)


ENABLE = enum("switch", 1, "ENABLE")
POSITIVE = enum("polarity", 1, "POSITIVE")
OFFSET = within("offset", each(f64, "m", x=-0.324, y=0.106, z=1.325))

FILTER = [
    command("ALIGNMENTMODE", 1214, 4, enum("mode", 2, "AIDED_TRANSFER")),
    command("ASYNCHINSLOGGING", 1363, 4, ENABLE),
    command("INSCOMMAND", 379, 4, enum("action", 2, "ENABLE")),
    command("INSTHRESHOLDS", 1448, 32, f64("azimuth_sd", 2.5, unit="deg"), reserved(24, "0.0", "0.0", "0.0")),
    command("INSZUPT", 382, 4, reserved(4, "FALSE")),
    command("INSZUPTCONTROL", 1293, 4, ENABLE),
    command("SETALIGNMENTVEL", 1397, 8, f64("velocity", 1.15, unit="m/s")),
    command("SETINITATTITUDE", 862, 48,
            each(f64, "deg", pitch=-1.5, roll=2.25, azimuth=90.5, pitch_sd=3.5, roll_sd=4.5, azimuth_sd=5.5)),
    command("SETINITAZIMUTH", 863, 16, each(f64, "deg", azimuth=-90.5, azimuth_sd=5.25)),
]

IMU_ERRORS = [
    f64("accel_bias", 1.5, unit="mg"), f64("velocity_random_walk", 0.0198, text=".0198", unit="m/s/√h"),
    f64("gyro_bias", 0.75, unit="deg/h"), f64("angle_random_walk", 0.0028, unit="deg/√h"),
    each(u32, "ppm", accel_scale_error=300, gyro_scale_error=450), f64("latency", 2.5, unit="ms"),
]

IMU = [
    command("CONNECTIMU", 1428, 8, enum("port", 32, "COM6"), enum("imu_type", 8, "IMU_LN200")),
    command("IMUCONFIGURATION", 1745, 4, enum("imu_type", 33, "IMU_KVH_1750")),
    # No source gives the binary values of RS232 and RS422; these follow the order of the words.
    command("SETIMUPORTPROTOCOL", 1767, 4, enum("protocol", 1, "RS422")),
    command("SETIMUSPECS", 1295, 54, u16("data_rate", 200, unit="Hz"), IMU_ERRORS, reserved(4, "0")),
]

INSTALLATION = [
    command("APPLYVEHICLEBODYROTATION", 1071, 4, ENABLE),
    command("GIMBALSPANROTATION", 1319, 48, ROTATION),
    command("INPUTGIMBALANGLE", 1317, 48, ROTATION),
    command("LEVERARMCALIBRATE", 675, 20, enum("switch", 1, "ON"), f64("time_limit", 600.0, text="600", unit="s"),
            f64("target_sd", 0.05, unit="m")),
    command("RVBCALIBRATE", 641, 4, enum("action", 1, "DISABLE")),
    command("SETGIMBALORIENTATION", 1318, 4, u32("orientation", 6)),
    command("SETIMUORIENTATION", 567, 4, u32("orientation", 3)),
    command("SETIMUTOANTOFFSET", 383, 48, LEVER_ARM),
    command("SETIMUTOANTOFFSET2", 1205, 48, LEVER_ARM),
    command("SETINSOFFSET", 676, 24, OFFSET),
    command("VEHICLEBODYROTATION", 642, 48, ROTATION),
]

EVENTS = [
    command("EVENTINCONTROL", 1637, 20, enum("mark", 3, "MARK4"), enum("switch", 2, "COUNT"), POSITIVE,
            i32("time_bias", -999999999, unit="ns"), u32("time_guard", 3599999, unit="ms")),
    command("EVENTOUTCONTROL", 1636, 20, enum("mark", 6, "MARK7"), ENABLE, enum("polarity", 0, "NEGATIVE"),
            each(u32, "ns", active_period=999999990, inactive_period=10)),
    *for_each_mark("SETMARK{}OFFSET", [1069, 1070, 1116, 1117], 48, OFFSET,
                   each(f64, "deg", roll=1.5, pitch=-2.5, azimuth=270.25), forms=COMMAND_FORMS),
    command("SETUPSENSOR", 1333, 36, enum("sensor", 2, "SENSOR3"),
            within("output", enum("mark", 1, "MARK2"), enum("polarity", 0, "NEGATIVE"),
                   u32("active_period", 500, unit="ms")),
            within("input", enum("mark", 3, "MARK4"), enum("switch", 0, "DISABLE"), POSITIVE,
                   i32("time_bias", -250, unit="ms"), u32("time_guard", 20, unit="ms"))),
    command("TAGNEXTMARK", 1257, 8, enum("mark", 2, "MARK3"), u32("tag", 3000001234)),
    command("TIMEDEVENTPULSE", 1337, 20, i32("sensors", 5), u32("week", 1617), f64("seconds", 418838.5, unit="s"),
            u32("tag", 100)),
]

WHEEL_AND_HEAVE = [
    command("ENCLOSUREWHEELSENSOR", 1535, 8, ENABLE, reserved(4, "0")),
    command("SETWHEELPARAMETERS", 847, 20, u16("ticks_per_revolution", 58), reserved(2),
            each(f64, "m", circumference=1.96, tick_spacing=0.025)),
    # The manual's sizes of 4, 8 and 12 bytes are where the fields end: the OEM7 database has three of 4 bytes.
    command("SETWHEELSOURCE", 1722, 12, enum("source", 3, "MARK3"), POSITIVE, reserved(4, "0")),
    command("WHEELVELOCITY", 504, 24, u16("latency", 123, unit="ms"), u16("ticks_per_revolution", 8),
            u16("velocity", 10, unit="ticks/s"), reserved(2, "0"), f32("float_velocity", 10.25, unit="ticks/s"),
            reserved(8, "0", "0"), u32("cumulative_ticks", 3000000040)),
    command("HEAVEFILTER", 1427, 4, ENABLE),
    command("SETHEAVEWINDOW", 1383, 4, i32("heave_window", 35, unit="s")),
]

PORTS = [
    command("DUALANTENNAPORTCONFIG", 1356, 4, enum("port", 19, "COM4")),
    command("ENCLOSURECOMSELECT", 1536, 4, enum("port", 1, "USB")),
    command("INTERFACEMODE", 3, 16, enum("port", 23, "ICOM1"), enum("receive_mode", 14, "RTCMV3"),
            enum("transmit_mode", 15, "NOVATELBINARY"), enum("responses", 1, "ON")),
    command("NMEATALKER", 861, 4, enum("talker", 1, "AUTO")),
    # Alone among the switches, this one has ENABLE as 0. ON and OFF have no binary values here, and follow the others.
    command("RELINSAUTOMATION", 1763, 20, enum("switch", 0, "ENABLE"), enum("port", 2, "COM2"),
            u32("baud_rate", 230400), u32("data_rate", 10, unit="Hz"), enum("send_heading", 1, "ON")),
]

COMMANDS = {message.name: message for message in FILTER + IMU + INSTALLATION + EVENTS + WHEEL_AND_HEAVE + PORTS}
