# ComNav's IMUDATA and its three logs of the tilt measurement.
# SPDX-License-Identifier: GPL-2.0-or-later
from comnav.frames import coded, own
from novatel.frames import absent, f64, forms_test, octets, reserved, u8, u16, u32, within
from novatel.gnss import counts, doubles, floats, mask

SENSORS = doubles(angular_rate_x=0.011, angular_rate_y=-0.022, angular_rate_z=0.033, accel_x=0.44, accel_y=-0.55,
                  accel_z=9.79)
POSITION = doubles(latitude=31.35087016848, longitude=121.29169259959, height=42.2574)
ERRORS = {"gyro_range": 0, "accelerometer_range": 1, "rtk_unstable": 2, "initialisation_failed": 4, "pole_length": 8,
          "misalignment": 9, "attitude": 12, "rtk_fix_wrong": 13, "not_static": 14}
QUALITIES = [(1, "Single"), (2, "Differential"), (4, "RTK fixed"), (5, "RTK float"), (6, "Dead reckoning")]
STATUSES = [(-1, "WAIT_INIT"), (2, "SHAKE"), (3, "CALIBRATE"), (4, "INITOK")]
MOVEMENTS = [(1, "Shake"), (2, "Rotate")]


def compensate(index, error):
    return own("INSRTKCOMPENSATE", 2366, 93, coded("quality", *QUALITIES[index % 5]), POSITION,
               floats(velocity_east=0.11, velocity_north=-0.22, velocity_up=0.33, pitch=4.5, roll=-5.5, heading=266.5,
                      tilt=7.1), u8("compensation_valid", 1, expect=True),
               within("compensation", doubles(east=0.141, north=-0.172, up=-1.986)),
               coded("status", *STATUSES[index % 4], code="b"), u16("progress", 875, expect=87.5), reserved(2),
               coded("movement", *MOVEMENTS[index % 2]), u8("diverged", index % 2, expect=index % 2 == 1),
               mask(u32, "errors", 1 << ERRORS[error], ERRORS), reserved(4), label=f"INSRTKCOMPENSATE {error}")


test_log = forms_test([
    own("IMUDATA", 2264, 56, f64("seconds", 345600.25), SENSORS),
    own("IMUDATA", 2264, 48, absent("seconds"), SENSORS, label="IMUDATA without time"),
    own("IMURAWDATA", 2364, 36, u8("imu_id", 7), u32("interrupt_count", 4000000000),
        doubles(interval=0.01, seconds=345600.25), octets("data", bytes(range(1, 16)))),
    own("GNSSRAWDATA", 2365, 122, u32("interrupt_count", 4000000000), u32("quality", 4),
        counts(solution_flags=3, satellites_used=24), doubles(hdop=0.7, seconds=345600.25), POSITION,
        doubles(velocity_north=0.11, velocity_east=-0.22, velocity_down=0.33, latitude_variance=0.001,
                longitude_variance=0.002, height_variance=0.003, velocity_north_variance=0.004,
                velocity_east_variance=0.005, velocity_down_variance=0.006)),
    *(compensate(index, error) for index, error in enumerate(ERRORS)),
])
