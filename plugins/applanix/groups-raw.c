/* The groups that pass on a sensor's own data.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/applanix/tables.h"

/* Cut without regard to the frames inside, which the dissector reassembles. */
static const layout_row stream_piece[] = {
    COUNT16("data_length", "Data length"),
    BYTES(0, "data", "Data", .size_of = counted_size, .role = APPLANIX_STREAM_DATA),
    END,
};

static const layout_row receiver_stream[] = {
    CODE16("receiver_type", "Receiver type", applanix_receiver_types),
    RESERVED(4),
    INCLUDE(stream_piece),
    END,
};

static const layout_row port_stream[] = {
    RESERVED(6),
    INCLUDE(stream_piece),
    END,
};

static const layout_row raw_imu[] = {
    STRING(6, "imu_header", "IMU header", SUMMARY, .about = "$IMU and two digits of the IMU type"),
    COUNT16("data_length", "Data length"),
    BYTES(0, "data", "Data", .size_of = counted_size),
    U16("data_checksum", "Data checksum", HEX,
        .about = "Not verified: the ICD does not say whether it sums bytes or words"),
    END,
};

static const layout_row raw_pps[] = {
    ULONG("pps_count", "PPS count", SUMMARY),
    END,
};

static const layout_row raw_dmi[] = {
    SLONG("up_down_count", "Up/down pulse count", SUMMARY),
    ULONG("rectified_count", "Rectified pulse count"),
    SLONG("event_count", "Event count"),
    RESERVED(4),
    END,
};

static const layout_row raw_range_finder[] = {
    U16("header", "Range finder header", HEX),
    ULONG("laser_range", "Laser range", METRES, .divisor = 100, SUMMARY),
    ULONG("radar_altitude", "Radar altitude", METRES, .divisor = 100),
    U16("status", "Range finder status", HEX),
    U16("data_checksum", "Range finder checksum", HEX, .about = "Not verified: its rule is not published"),
    END,
};

static const layout_row from_camera[] = {
    CODE16("camera_type", "Camera type", applanix_camera_types),
    INCLUDE(applanix_short_buffer),
    END,
};

static const layout_row to_camera[] = {
    RESERVED(2),
    CODE16("camera_type", "Camera type", applanix_camera_types),
    INCLUDE(applanix_long_buffer),
    END,
};

static const layout_row from_sensor[] = {
    RESERVED(2),
    INCLUDE(applanix_short_buffer),
    END,
};

/* The ICD states a byte count of 256 for fields that add up to 246. */
static const layout_row to_sensor[] = {
    RESERVED(4),
    F64("time", "Time", SECONDS, .about = "As given in message 222"),
    INCLUDE(applanix_long_buffer),
    UNDECODED(0, IF_SENT),
    END,
};

/* The ICD gives no byte count for the variable groups: theirs is that of the fixed fields, padded. */
const applanix_kind applanix_raw_groups[] = {
    { 23, "Auxiliary 1 GNSS display data", port_stream, .byte_count = 40, .pad = 2, ON_EVENT },
    { 24, "Auxiliary 2 GNSS display data", port_stream, .byte_count = 40, .pad = 2, ON_EVENT },
    { 112, "NMEA strings", stream_piece, .byte_count = 32, ON_EVENT, FOREIGN },
    { 10001, "Primary GNSS stream", receiver_stream, .byte_count = 40, .pad = 2, ON_EVENT },
    { 10002, "Raw IMU data", raw_imu, .byte_count = 40, PERIODIC },
    { 10003, "Raw PPS", raw_pps, .byte_count = 36, .pad = 2, PERIODIC },
    { 10006, "Raw DMI data", raw_dmi, .byte_count = 48, .pad = 2, PERIODIC, FOREIGN },
    { 10007, "Auxiliary 1 GNSS stream", port_stream, .byte_count = 40, .pad = 2, ON_EVENT },
    { 10008, "Auxiliary 2 GNSS stream", port_stream, .byte_count = 40, .pad = 2, ON_EVENT },
    { 10009, "Secondary GNSS stream", receiver_stream, .byte_count = 40, .pad = 2, ON_EVENT, FOREIGN },
    { 10010, "Raw stream", port_stream, .byte_count = 40, .pad = 2, ON_EVENT, FOREIGN },
    { 10011, "Base 1 GNSS stream", port_stream, .byte_count = 40, .pad = 2, ON_EVENT },
    { 10012, "Base 2 GNSS stream", port_stream, .byte_count = 40, .pad = 2, ON_EVENT },
    { 10201, "Raw laser range finder data", raw_range_finder, .byte_count = 44, ON_EVENT },
    { 10204, "Raw data from the camera", from_camera, .byte_count = 136, .pad = APPLANIX_SHORT_BUFFER, ON_EVENT },
    { 10205, "Raw data to the camera", to_camera, .byte_count = 240, .pad = APPLANIX_LONG_BUFFER + 2, ON_EVENT },
    { 10206, "Raw data from the sensor", from_sensor, .byte_count = 136, .pad = APPLANIX_SHORT_BUFFER, ON_EVENT },
    { 10207, "Raw data to the sensor", to_sensor, .byte_count = 246, .pad = APPLANIX_LONG_BUFFER, ON_EVENT },
    END_OF_KINDS,
};
