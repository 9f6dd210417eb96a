/* BESTPOS, whose body many logs share in whole or in part.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/internal.h"

static const value_string ionosphere_corrections[] = {
    { 0, "Unknown, none or default Klobuchar" },
    { 1, "Broadcast Klobuchar" },
    { 2, "SBAS" },
    { 3, "Computed from several frequencies" },
    { 4, "Pseudorange differential" },
    { 5, "Blended" },
    { 0, NULL },
};

static const layout_row extended_status_bits[] = {
    FLAG(0, "rtk_verified", "RTK solution verified", .about = "In a PDP solution, set when GLIDE is in use"),
    BITS(1, 3, "ionosphere_correction", "Ionosphere correction", .names = ionosphere_corrections),
    FLAG(4, "rtk_assist", "RTK ASSIST active", .when = is_oem7),
    FLAG(5, "antenna_unknown", "Antenna information missing", .when = is_oem7),
    FLAG(7, "terrain_compensation", "Terrain compensation applied", .when = is_oem7),
    END,
};

const layout_row novatel_extended_status_rows[] = {
    FLAGS8("extended_status", "Extended solution status", extended_status_bits),
    END,
};

static const layout_row galileo_beidou_bits[] = {
    FLAG(0, "galileo_e1", "Galileo E1"),
    FLAG(1, "galileo_e5a", "Galileo E5a"),
    FLAG(2, "galileo_e5b", "Galileo E5b"),
    FLAG(3, "galileo_altboc", "Galileo AltBOC"),
    FLAG(4, "beidou_b1", "BeiDou B1"),
    FLAG(5, "beidou_b2", "BeiDou B2"),
    FLAG(6, "beidou_b3", "BeiDou B3", .when = is_oem7),
    FLAG(7, "galileo_e6", "Galileo E6", .when = is_oem7),
    END,
};

static const layout_row signal_bits[] = {
    FLAG(0, "gps_l1", "GPS L1"),
    FLAG(1, "gps_l2", "GPS L2"),
    FLAG(2, "gps_l5", "GPS L5"),
    FLAG(3, "beidou_b1", "BeiDou B1", .when = is_comnav),
    FLAG(4, "glonass_l1", "GLONASS L1"),
    FLAG(5, "glonass_l2", "GLONASS L2"),
    FLAG(6, "glonass_l3", "GLONASS L3", .when = is_oem7),
    FLAG(6, "beidou_b2", "BeiDou B2", .when = is_comnav),
    FLAG(7, "beidou_b3", "BeiDou B3", .when = is_comnav),
    END,
};

static const value_string comnav_solution_codes[] = {
    { 1, "SINGLE" },         { 4, "NARROW_INT" }, { 5, "NARROW_FLOAT" },    { 12, "PSRDIFF" },
    { 13, "SINGLE_SMOOTH" }, { 15, "PPP" },       { 16, "PPP_CONVERGING" }, { 0, NULL },
};

static const layout_row novatel_signal_byte[] = {
    FLAGS8("galileo_beidou_signals", "Galileo and BeiDou signals used", galileo_beidou_bits),
    END,
};

static const layout_row comnav_signal_byte[] = {
    ENUM8("solution_code", "Solution code", comnav_solution_codes, .about = "ComNav's second account of the fix"),
    END,
};

const layout_row novatel_signal_rows[] = {
    INCLUDE(novatel_signal_byte, .when = is_novatel),
    INCLUDE(comnav_signal_byte, .when = is_comnav),
    FLAGS8("signals", "Signals used", signal_bits),
    END,
};

const layout_row novatel_status_and_signal_rows[] = {
    INCLUDE(novatel_extended_status_rows),
    INCLUDE(novatel_signal_rows),
    END,
};

const layout_row novatel_satellite_count_rows[] = {
    U8("satellites_tracked", "Satellites tracked"),
    U8("satellites_used", "Satellites used"),
    U8("satellites_used_l1", "Satellites used with L1, E1 or B1"),
    U8("satellites_used_multi_frequency", "Satellites used with several frequencies"),
    END,
};

const layout_row novatel_position_rows[] = {
    SOLUTION_STATUS("solution_status", "Solution status", .role = NOVATEL_SOLUTION_STATUS, SUMMARY),
    POSITION_TYPE("position_type", "Position type", .role = NOVATEL_POSITION_TYPE, SUMMARY),
    F64("latitude", "Latitude", DEGREES, .role = NAV_LATITUDE, SUMMARY),
    F64("longitude", "Longitude", DEGREES, .role = NAV_LONGITUDE, SUMMARY),
    F64("height", "Height", METRES, .role = NAV_HEIGHT, .about = "Above mean sea level"),
    F32("undulation", "Undulation", METRES, .about = "Height of the geoid above the datum's ellipsoid"),
    ENUM32("datum", "Datum", novatel_datums),
    F32("latitude_sd", "Latitude standard deviation", METRES),
    F32("longitude_sd", "Longitude standard deviation", METRES),
    F32("height_sd", "Height standard deviation", METRES),
    STRING(4, "station", "Base station"),
    F32("differential_age", "Differential age", SECONDS),
    F32("solution_age", "Solution age", SECONDS),
    INCLUDE(novatel_satellite_count_rows),
    RESERVED(1),
    INCLUDE(novatel_status_and_signal_rows),
    END,
};

const novatel_message novatel_position_messages[] = {
    { 42, "BESTPOS", "Best position", novatel_position_rows, .size = 72, .cadence = NAV_PERIODIC,
      .height_reference = NAV_HEIGHT_SEA_LEVEL },
    { 0 },
};
