/* The receiver status in every long header, and the logs that say more of it: RXSTATUS and RXSTATUSEVENT.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/internal.h"

static expert_field ei_receiver_error = EI_INIT;
static expert_field ei_antenna_fault = EI_INIT;
static expert_field ei_overload = EI_INIT;
static expert_field ei_overrun = EI_INIT;
static expert_field ei_jammer = EI_INIT;

static const value_string generations[] = { { 0, "OEM6 or older" }, { 1, "OEM7" }, { 0, NULL } };

const layout_row novatel_receiver_status_bits[] = {
    FLAG(0, "error", "Receiver error", .alarm = &ei_receiver_error),
    FLAG(1, "temperature_warning", "Temperature warning"),
    FLAG(2, "voltage_warning", "Supply voltage warning"),
    FLAG(3, "antenna_unpowered", "Antenna not powered", .about = "Also set when ANTENNAPOWER has turned the supply off",
         .alarm = &ei_antenna_fault),
    FLAG(4, "lna_failure", "Antenna amplifier failure", .alarm = &ei_antenna_fault),
    FLAG(5, "antenna_open", "Antenna open circuit", .alarm = &ei_antenna_fault),
    FLAG(6, "antenna_shorted", "Antenna short circuit", .alarm = &ei_antenna_fault),
    FLAG(7, "cpu_overload", "Processor overload", .alarm = &ei_overload),
    FLAG(8, "com1_overrun", "COM1 buffer overrun", .when = is_before_oem7, .alarm = &ei_overrun),
    FLAG(9, "com2_overrun", "COM2 buffer overrun", .when = is_before_oem7, .alarm = &ei_overrun),
    FLAG(10, "com3_overrun", "COM3 buffer overrun", .when = is_before_oem7, .alarm = &ei_overrun),
    FLAG(8, "com_overrun", "COM port buffer overrun", .when = is_oem7, .alarm = &ei_overrun),
    FLAG(9, "spoofing_detected", "Spoofing detected", .when = is_oem7),
    FLAG(11, "link_overrun", "Link overrun", .about = "On a USB, network or virtual port", .alarm = &ei_overrun),
    FLAG(12, "input_overrun", "Input overrun", .when = is_oem7, .alarm = &ei_overrun),
    FLAG(13, "auxiliary_overrun", "Auxiliary transmit overrun", .alarm = &ei_overrun),
    FLAG(14, "agc_out_of_range", "Automatic gain control out of range", .when = is_before_oem7),
    FLAG(14, "antenna_gain_out_of_range", "Antenna gain out of range", .when = is_oem7, .alarm = &ei_antenna_fault),
    FLAG(15, "jammer_detected", "Jammer detected", .when = is_oem7, .alarm = &ei_jammer),
    FLAG(16, "ins_reset", "INS filter has reset"),
    FLAG(17, "imu_link_failure", "IMU link failure", .when = is_oem7, .alarm = &ei_receiver_error),
    FLAG(18, "almanac_invalid", "Almanac or UTC invalid"),
    FLAG(19, "position_invalid", "Position invalid"),
    FLAG(20, "position_fixed", "Position fixed by command"),
    FLAG(21, "clock_steering_disabled", "Clock steering disabled"),
    FLAG(22, "clock_model_invalid", "Clock model invalid"),
    FLAG(23, "external_oscillator_locked", "External oscillator locked"),
    FLAG(24, "software_resource_warning", "Software resource warning"),
    BITS(25, 26, "generation", "Receiver generation", .names = generations),
    FLAG(27, "hdr_tracking", "HDR tracking", .when = is_oem7),
    FLAG(28, "digital_filtering", "Digital filtering", .when = is_oem7),
    FLAG(29, "auxiliary3_event", "Auxiliary 3 event"),
    FLAG(30, "auxiliary2_event", "Auxiliary 2 event"),
    FLAG(31, "auxiliary1_event", "Auxiliary 1 event"),
    END,
};

/* RXSTATUS repeats its header's word, whose alarms have been raised. */
static layout_row quiet_status_bits[G_N_ELEMENTS(novatel_receiver_status_bits)];

void novatel_register_alarms(int protocol_id)
{
    static ei_register_info ei[] = {
        { &ei_receiver_error,
          { "novatel.receiver_error", PI_RESPONSE_CODE, PI_ERROR, "The receiver reports an error", EXPFILL } },
        { &ei_antenna_fault,
          { "novatel.antenna_fault", PI_RESPONSE_CODE, PI_WARN, "The receiver reports an antenna fault", EXPFILL } },
        { &ei_overload,
          { "novatel.overload", PI_RESPONSE_CODE, PI_WARN, "The receiver's processor is overloaded", EXPFILL } },
        { &ei_overrun,
          { "novatel.overrun", PI_RESPONSE_CODE, PI_WARN, "A buffer overran, so data may be lost", EXPFILL } },
        { &ei_jammer, { "novatel.jammer", PI_RESPONSE_CODE, PI_WARN, "The receiver detects a jammer", EXPFILL } },
    };
    expert_register_field_array(expert_register_protocol(protocol_id), ei, G_N_ELEMENTS(ei));
    for (size_t i = 0; i < G_N_ELEMENTS(quiet_status_bits); i++) {
        quiet_status_bits[i] = novatel_receiver_status_bits[i];
        quiet_status_bits[i].alarm = NULL;
    }
}

static const layout_row error_bits[] = {
    FLAG(0, "dram", "DRAM failure"),
    FLAG(1, "firmware", "Invalid firmware"),
    FLAG(2, "rom", "ROM failure"),
    FLAG(4, "serial_number", "Serial number unreadable"),
    FLAG(5, "authorisation", "Invalid authorisation code"),
    FLAG(7, "supply_voltage", "Supply voltage out of range"),
    FLAG(9, "temperature", "Temperature out of range"),
    FLAG(10, "minos", "MINOS failure"),
    FLAG(11, "rf_pll", "RF PLL failure"),
    FLAG(15, "nvm", "Non-volatile memory failure"),
    FLAG(16, "software_resources", "Software resources exhausted"),
    FLAG(17, "model", "Model invalid for this receiver"),
    FLAG(20, "remote_loading", "Remote loading has begun"),
    FLAG(21, "export_restriction", "Export limit exceeded"),
    FLAG(22, "safe_mode", "Safe mode"),
    FLAG(31, "component", "Component hardware failure"),
    END,
};

static const layout_row auxiliary1_bits[] = {
    FLAG(0, "rf1_jammer", "Jammer on RF1", .when = is_oem7),
    FLAG(1, "rf2_jammer", "Jammer on RF2", .when = is_oem7),
    FLAG(2, "rf3_jammer", "Jammer on RF3", .when = is_oem7),
    FLAG(3, "position_averaging", "Position averaging"),
    FLAG(4, "rf4_jammer", "Jammer on RF4", .when = is_oem7),
    FLAG(5, "rf5_jammer", "Jammer on RF5", .when = is_oem7),
    FLAG(6, "rf6_jammer", "Jammer on RF6", .when = is_oem7),
    FLAG(7, "usb_unplugged", "USB not connected"),
    FLAG(8, "usb1_overrun", "USB1 buffer overrun"),
    FLAG(9, "usb2_overrun", "USB2 buffer overrun"),
    FLAG(10, "usb3_overrun", "USB3 buffer overrun"),
    FLAG(12, "profile_error", "Profile activation failed"),
    FLAG(13, "ethernet_throttled", "Ethernet reception throttled"),
    FLAG(18, "ethernet_unplugged", "Ethernet not connected"),
    FLAG(19, "icom1_overrun", "ICOM1 buffer overrun"),
    FLAG(20, "icom2_overrun", "ICOM2 buffer overrun"),
    FLAG(21, "icom3_overrun", "ICOM3 buffer overrun"),
    FLAG(22, "ncom1_overrun", "NCOM1 buffer overrun"),
    FLAG(23, "ncom2_overrun", "NCOM2 buffer overrun"),
    FLAG(24, "ncom3_overrun", "NCOM3 buffer overrun"),
    FLAG(31, "imu_outlier", "IMU measurement outlier", .when = is_oem7),
    END,
};

static const layout_row oem7_auxiliary2_bits[] = {
    FLAG(0, "spi_failure", "SPI failure"),
    FLAG(1, "i2c_failure", "I2C failure"),
    FLAG(2, "com4_overrun", "COM4 buffer overrun"),
    FLAG(3, "com5_overrun", "COM5 buffer overrun"),
    FLAG(9, "com1_overrun", "COM1 buffer overrun"),
    FLAG(10, "com2_overrun", "COM2 buffer overrun"),
    FLAG(11, "com3_overrun", "COM3 buffer overrun"),
    FLAG(12, "rf1_pll_unlocked", "RF1 PLL unlocked"),
    FLAG(13, "rf2_pll_unlocked", "RF2 PLL unlocked"),
    FLAG(14, "rf3_pll_unlocked", "RF3 PLL unlocked"),
    FLAG(15, "rf4_pll_unlocked", "RF4 PLL unlocked"),
    FLAG(16, "rf5_pll_unlocked", "RF5 PLL unlocked"),
    FLAG(17, "rf6_pll_unlocked", "RF6 PLL unlocked"),
    FLAG(18, "ccom1_overrun", "CCOM1 buffer overrun"),
    FLAG(19, "ccom2_overrun", "CCOM2 buffer overrun"),
    FLAG(20, "ccom3_overrun", "CCOM3 buffer overrun"),
    FLAG(21, "ccom4_overrun", "CCOM4 buffer overrun"),
    FLAG(22, "ccom5_overrun", "CCOM5 buffer overrun"),
    FLAG(23, "ccom6_overrun", "CCOM6 buffer overrun"),
    FLAG(24, "icom4_overrun", "ICOM4 buffer overrun"),
    FLAG(25, "icom5_overrun", "ICOM5 buffer overrun"),
    FLAG(26, "icom6_overrun", "ICOM6 buffer overrun"),
    FLAG(27, "icom7_overrun", "ICOM7 buffer overrun"),
    FLAG(28, "antenna2_unpowered", "Second antenna not powered"),
    FLAG(29, "antenna2_open", "Second antenna open circuit"),
    FLAG(30, "antenna2_shorted", "Second antenna short circuit"),
    FLAG(31, "reset_loop", "Reset loop detected"),
    END,
};

static const layout_row oem7_auxiliary3_bits[] = {
    FLAG(0, "scom_overrun", "SCOM buffer overrun"),
    FLAG(1, "wcom1_overrun", "WCOM1 buffer overrun"),
    FLAG(2, "file_overrun", "FILE buffer overrun"),
    FLAG(29, "web_content_damaged", "Web content damaged"),
    FLAG(30, "rf_calibration_faulty", "RF calibration faulty"),
    FLAG(31, "rf_calibration_good", "RF calibration good"),
    END,
};

static const layout_row auxiliary4_bits[] = {
    FLAG(0, "tracking_below_60_percent", "Under 60 % of satellites tracked well"),
    FLAG(1, "tracking_below_15_percent", "Under 15 % of satellites tracked well"),
    FLAG(12, "clock_freewheeling", "Clock freewheeling"),
    FLAG(14, "corrections_below_60_percent", "Under 60 % of RTK corrections usable"),
    FLAG(15, "corrections_below_15_percent", "Under 15 % of RTK corrections usable"),
    FLAG(16, "poor_rtk_geometry", "Poor RTK geometry"),
    FLAG(19, "long_baseline", "Long RTK baseline"),
    FLAG(20, "poor_rtk_link", "Poor RTK link"),
    FLAG(21, "poor_align_link", "Poor ALIGN link"),
    FLAG(22, "glide_off", "GLIDE not active"),
    FLAG(23, "poor_pdp_geometry", "Poor PDP geometry"),
    FLAG(24, "no_terrastar", "No TerraStar subscription"),
    FLAG(28, "poor_ppp_geometry", "Poor PPP geometry"),
    FLAG(30, "ins_unaligned", "INS not aligned"),
    END,
};

static const layout_row auxiliary2_bits[] = { INCLUDE(oem7_auxiliary2_bits, .when = is_oem7), END };
static const layout_row auxiliary3_bits[] = { INCLUDE(oem7_auxiliary3_bits, .when = is_oem7), END };

/* Each set is a status word and three masks over it. Its place in the list says which word it is. */
#define IS_SET(number)                                   \
    static bool is_set_##number(const layout_walk *walk) \
    {                                                    \
        return walk->index == (number);                  \
    }
IS_SET(0)
IS_SET(1)
IS_SET(2)
IS_SET(3)
IS_SET(4)

static bool is_later_set(const layout_walk *walk)
{
    return walk->index > 4;
}

static const layout_row receiver_word[] = { FLAGS32("receiver_status", "Receiver status", quiet_status_bits), END };
static const layout_row auxiliary1_word[] = { FLAGS32("auxiliary1", "Auxiliary 1 status", auxiliary1_bits), END };
static const layout_row auxiliary2_word[] = { FLAGS32("auxiliary2", "Auxiliary 2 status", auxiliary2_bits), END };
static const layout_row auxiliary3_word[] = { FLAGS32("auxiliary3", "Auxiliary 3 status", auxiliary3_bits), END };
static const layout_row auxiliary4_word[] = { FLAGS32("auxiliary4", "Auxiliary 4 status", auxiliary4_bits), END };
static const layout_row unknown_word[] = { U32("unknown_status", "Status word", HEX), END };

static const value_string words[] = {
    { 0, "ERROR" }, { 1, "STATUS" }, { 2, "AUX1" },          { 3, "AUX2" },
    { 4, "AUX3" },  { 5, "AUX4" },   { 6, "AUX4_MULTIBIT" }, { 0, NULL },
};

static bool derive_word(const layout_walk *walk, layout_value *value)
{
    value->number = (double)walk->index + 1;
    return true;
}

static const layout_row status_set[] = {
    INCLUDE(receiver_word, .when = is_set_0),
    INCLUDE(auxiliary1_word, .when = is_set_1),
    INCLUDE(auxiliary2_word, .when = is_set_2),
    INCLUDE(auxiliary3_word, .when = is_set_3),
    INCLUDE(auxiliary4_word, .when = is_set_4),
    INCLUDE(unknown_word, .when = is_later_set),
    DERIVED_UNSIGNED("word", "Word", derive_word, .names = words, SUMMARY),
    U32("priority_mask", "Priority mask", HEX, .about = "The bits that the receiver treats as errors"),
    U32("event_set_mask", "Event set mask", HEX, .about = "The bits that send RXSTATUSEVENT when they are set"),
    U32("event_clear_mask", "Event clear mask", HEX, .about = "The bits that send RXSTATUSEVENT when they are cleared"),
    END,
};

static const layout_row rxstatus[] = {
    FLAGS32("error", "Errors", error_bits),
    COUNT32("word_count", "Status words"),
    GROUP("status", "Status", status_set, COUNTED, .flat = true),
    END,
};

static const value_string events[] = { { 0, "CLEAR" }, { 1, "SET" }, { 0, NULL } };

static const layout_row rxstatusevent[] = {
    ENUM32("word", "Word", words, SUMMARY),
    U32("bit", "Bit", SUMMARY),
    ENUM32("event", "Event", events, SUMMARY),
    STRING(32, "description", "Description", SUMMARY),
    END,
};

const novatel_message novatel_status_messages[] = {
    { 93, "RXSTATUS", "Receiver status", rxstatus, .size = 8, .cadence = NAV_ON_EVENT },
    { 94, "RXSTATUSEVENT", "Change of receiver status", rxstatusevent, .size = 44, .cadence = NAV_ON_EVENT },
    { 0 },
};
