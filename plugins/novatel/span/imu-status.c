/* The status word of each family of IMU.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/span/imu.h"

static const true_false_string failed_passed = { "Failed", "Passed" };

/* clang-format off */
#define TEST(bit, name, label) FLAG(bit, name "_failed", label, .meanings = &failed_passed)
/* For a bit of which the manual says only that it means a failure. */
#define UNNAMED_TEST(bit) TEST(bit, "bit" #bit, "Status bit " #bit)
/* clang-format on */

static const layout_row fsas[] = {
    TEST(4, "gyro_warm_up", "Gyro warm-up"),
    TEST(5, "gyro_self_test_active", "Gyro self-test active"),
    TEST(6, "gyro_status", "Gyro status bit"),
    TEST(7, "gyro_command_timeout", "Gyro command interface timeout"),
    TEST(8, "power_up_test", "Power-up built-in test"),
    TEST(10, "interrupt", "Interrupt"),
    TEST(12, "warm_up", "Warm-up"),
    TEST(15, "initiated_test", "Initiated built-in test"),
    TEST(18, "accel", "Accelerometer"),
    TEST(19, "accel_timeout", "Accelerometer timeout"),
    TEST(21, "gyro_initiated_test", "Gyro initiated built-in test"),
    TEST(22, "gyro_self_test", "Gyro self-test"),
    TEST(23, "gyro_timeout", "Gyro timeout"),
    TEST(24, "analog_to_digital", "Analogue to digital converter"),
    TEST(25, "test_mode", "Test mode"),
    TEST(26, "software", "Software"),
    TEST(27, "memory", "RAM and ROM"),
    TEST(29, "operation", "Operation"),
    TEST(30, "interface", "Interface"),
    TEST(31, "interface_timeout", "Interface timeout"),
    END,
};

static const value_string lci1_modes[] = {
    { 0x0, "Power-up built-in test" },        { 0x1, "Standby" },     { 0x6, "Initiated built-in test" },
    { 0x7, "Initiated built-in test ready" }, { 0xD, "Operational" }, { 0, NULL },
};

static const layout_row lci1[] = {
    TEST(0, "initiated_test", "Initiated built-in test"),
    TEST(1, "continuous_test", "Continuous built-in test"),
    FLAG(2, "calibrated", "Calibrated"),
    BITS(4, 7, "mode", "Mode", .names = lci1_modes),
    FLAG(4, "mode_ready", "Change of mode complete"),
    FLAG(5, "mode_indication1", "Mode indication 1"),
    FLAG(6, "mode_indication2", "Mode indication 2"),
    FLAG(7, "mode_indication3", "Mode indication 3"),
    FLAG(8, "master_no_go", "Master no-go"),
    FLAG(9, "imu_no_go", "IMU no-go"),
    FLAG(10, "accel_z_no_go", "Z accelerometer no-go"),
    FLAG(11, "accel_y_no_go", "Y accelerometer no-go"),
    FLAG(12, "accel_x_no_go", "X accelerometer no-go"),
    FLAG(13, "gyro_z_no_go", "Z gyro no-go"),
    FLAG(14, "gyro_y_no_go", "Y gyro no-go"),
    FLAG(15, "gyro_x_no_go", "X gyro no-go"),
    FLAG(16, "master_warning", "Master warning"),
    FLAG(17, "imu_warning", "IMU warning"),
    FLAG(18, "accel_z_warning", "Z accelerometer warning"),
    FLAG(19, "accel_y_warning", "Y accelerometer warning"),
    FLAG(20, "accel_x_warning", "X accelerometer warning"),
    FLAG(21, "gyro_z_warning", "Z gyro warning"),
    FLAG(22, "gyro_y_warning", "Y gyro warning"),
    FLAG(23, "gyro_x_warning", "X gyro warning"),
    END,
};

static const layout_row hg1700[] = {
    UNNAMED_TEST(4),  UNNAMED_TEST(5),  UNNAMED_TEST(6),  UNNAMED_TEST(7),  UNNAMED_TEST(27),
    UNNAMED_TEST(28), UNNAMED_TEST(29), UNNAMED_TEST(30), UNNAMED_TEST(31), END,
};

static const layout_row hg1900[] = {
    UNNAMED_TEST(4),
    UNNAMED_TEST(5),
    UNNAMED_TEST(6),
    UNNAMED_TEST(7),
    UNNAMED_TEST(24),
    UNNAMED_TEST(26),
    UNNAMED_TEST(27),
    UNNAMED_TEST(28),
    UNNAMED_TEST(29),
    UNNAMED_TEST(30),
    END,
};

static const layout_row ln200[] = {
    UNNAMED_TEST(0),  UNNAMED_TEST(1),
    UNNAMED_TEST(2),  UNNAMED_TEST(3),
    UNNAMED_TEST(4),  UNNAMED_TEST(5),
    UNNAMED_TEST(6),  UNNAMED_TEST(7),
    UNNAMED_TEST(8),  UNNAMED_TEST(9),
    UNNAMED_TEST(10), UNNAMED_TEST(11),
    UNNAMED_TEST(12), UNNAMED_TEST(13),
    UNNAMED_TEST(14), UNNAMED_TEST(24),
    UNNAMED_TEST(25), UNNAMED_TEST(26),
    UNNAMED_TEST(27), UNNAMED_TEST(28),
    UNNAMED_TEST(30), END,
};

static const layout_row kvh[] = {
    FLAG(0, "gyro_x_valid", "X gyro valid"),
    FLAG(1, "gyro_y_valid", "Y gyro valid"),
    FLAG(2, "gyro_z_valid", "Z gyro valid"),
    FLAG(4, "accel_x_valid", "X accelerometer valid"),
    FLAG(5, "accel_y_valid", "Y accelerometer valid"),
    FLAG(6, "accel_z_valid", "Z accelerometer valid"),
    END,
};

static const layout_row adis16488[] = {
    FLAG(0, "alarm", "Alarm"),
    FLAG(3, "spi_error", "SPI communication error"),
    FLAG(4, "over_range", "A sensor is over its range"),
    TEST(5, "power_up_test", "Power-up built-in test"),
    TEST(6, "flash", "Flash memory"),
    FLAG(7, "processing_overrun", "Processing overrun"),
    TEST(8, "gyro_x_self_test", "X gyro self-test"),
    TEST(9, "gyro_y_self_test", "Y gyro self-test"),
    TEST(10, "gyro_z_self_test", "Z gyro self-test"),
    TEST(11, "accel_x_self_test", "X accelerometer self-test"),
    TEST(12, "accel_y_self_test", "Y accelerometer self-test"),
    TEST(13, "accel_z_self_test", "Z accelerometer self-test"),
    SIGNED_BITS(16, 31, "temperature", "Temperature", CELSIUS, .divisor = 1 / 0.00565, .offset = 25),
    END,
};

static const layout_row stim300[] = {
    FLAG(0, "gyro_x_fault", "X gyro in error or overload"),
    FLAG(1, "gyro_y_fault", "Y gyro in error or overload"),
    FLAG(2, "gyro_z_fault", "Z gyro in error or overload"),
    FLAG(3, "gyro_channel_error", "Gyro channel error"),
    FLAG(4, "gyro_overload", "Gyro overload"),
    FLAG(5, "gyro_outside_conditions", "Gyros outside operating conditions"),
    FLAG(6, "gyro_starting", "Gyros starting up"),
    FLAG(7, "gyro_integrity_error", "Gyro integrity error"),
    FLAG(8, "accel_x_fault", "X accelerometer in error or overload"),
    FLAG(9, "accel_y_fault", "Y accelerometer in error or overload"),
    FLAG(10, "accel_z_fault", "Z accelerometer in error or overload"),
    FLAG(11, "accel_channel_error", "Accelerometer channel error"),
    FLAG(12, "accel_overload", "Accelerometer overload"),
    FLAG(13, "accel_outside_conditions", "Accelerometers outside operating conditions"),
    FLAG(14, "accel_starting", "Accelerometers starting up"),
    FLAG(15, "accel_integrity_error", "Accelerometer integrity error"),
    SIGNED_BITS(16, 31, "temperature", "Temperature", CELSIUS, .divisor = 256),
    END,
};

#define DEFINE_FAMILY_TEST(function, wanted)             \
    static bool function(const layout_walk *walk)        \
    {                                                    \
        return span_imu_model(walk)->family == (wanted); \
    }

DEFINE_FAMILY_TEST(is_fsas, IMU_FAMILY_FSAS)
DEFINE_FAMILY_TEST(is_lci1, IMU_FAMILY_LCI1)
DEFINE_FAMILY_TEST(is_hg1700, IMU_FAMILY_HG1700)
DEFINE_FAMILY_TEST(is_hg1900, IMU_FAMILY_HG1900)
DEFINE_FAMILY_TEST(is_ln200, IMU_FAMILY_LN200)
DEFINE_FAMILY_TEST(is_kvh, IMU_FAMILY_KVH)
DEFINE_FAMILY_TEST(is_adis16488, IMU_FAMILY_ADIS16488)
DEFINE_FAMILY_TEST(is_stim300, IMU_FAMILY_STIM300)
DEFINE_FAMILY_TEST(is_other, IMU_FAMILY_OTHER)

const layout_row span_imu_status_rows[] = {
    FLAGS32("imu_status", "IMU status", fsas, .when = is_fsas),
    FLAGS32("imu_status", "IMU status", lci1, .when = is_lci1),
    FLAGS32("imu_status", "IMU status", hg1700, .when = is_hg1700),
    FLAGS32("imu_status", "IMU status", hg1900, .when = is_hg1900),
    FLAGS32("imu_status", "IMU status", ln200, .when = is_ln200),
    FLAGS32("imu_status", "IMU status", kvh, .when = is_kvh),
    FLAGS32("imu_status", "IMU status", adis16488, .when = is_adis16488),
    FLAGS32("imu_status", "IMU status", stim300, .when = is_stim300),
    U32("imu_status", "IMU status", HEX, .when = is_other),
    END,
};
