/* What the satellites broadcast about themselves: ephemerides and almanacs, decoded and raw.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/gnss/logs.h"

DEFINE_UNIT(static, unit_days, "d");

const layout_row novatel_harmonic_rows[] = {
    F64("cuc", "Cosine correction to the argument of latitude", RADIANS),
    F64("cus", "Sine correction to the argument of latitude", RADIANS),
    F64("crc", "Cosine correction to the orbit radius", METRES),
    F64("crs", "Sine correction to the orbit radius", METRES),
    F64("cic", "Cosine correction to the inclination", RADIANS),
    F64("cis", "Sine correction to the inclination", RADIANS),
    END,
};

/* GPS */

static const layout_row gpsephem[] = {
    PRN(32),
    SATELLITE(gps_satellite),
    F64("tow", "Time of subframe 1", SECONDS),
    U32("health", "Health", .about = "The six bits of subframe 1; 0 is healthy"),
    U32("iode", "Issue of data, ephemeris", .about = "From subframe 2"),
    U32("iode_subframe3", "Issue of data in subframe 3"),
    U32("week", "Week of the ephemeris"),
    U32("z_count_week", "Week of transmission"),
    TOE(F64),
    F64("semi_major_axis", "Semi-major axis", METRES),
    MEAN_MOTION_DIFFERENCE,
    MEAN_ANOMALY,
    ECCENTRICITY,
    ARGUMENT_OF_PERIGEE,
    INCLUDE(novatel_harmonic_rows),
    INCLINATION,
    INCLINATION_RATE,
    RIGHT_ASCENSION,
    RIGHT_ASCENSION_RATE,
    U32("iodc", "Issue of data, clock"),
    TOC(F64),
    F64("tgd", "Group delay", SECONDS),
    AF0,
    AF1,
    AF2,
    BOOLEAN(32, "anti_spoofing", "Anti-spoofing"),
    F64("mean_motion", "Corrected mean motion", RADIANS_PER_SECOND),
    F64("ura_variance", "User range accuracy, squared", SQUARE_METRES),
    END,
};

static const layout_row rawephem[] = {
    PRN(32),
    SATELLITE(gps_satellite),
    U32("week", "Week of the ephemeris"),
    TOE(U32),
    BYTES(30, "subframe1", "Subframe 1", .about = "Ten words of 24 bits, without parity"),
    BYTES(30, "subframe2", "Subframe 2"),
    BYTES(30, "subframe3", "Subframe 3"),
    END,
};

static const layout_row almanac_page[] = {
    U16("sv_id", "SV ID", SUMMARY, .about = "Up to 32 a satellite's PRN; above that, the ID of a special page"),
    BYTES(30, "data", "Data", .about = "Ten words of 24 bits, without parity"),
    END,
};

static const layout_row rawalm[] = {
    U32("week", "Week of the almanac"),
    U32("toa", "Reference time of the almanac", SECONDS, .divisor = 1000, .text_scaled = true),
    COUNT32("subframe_count", "Subframes", SUMMARY),
    RECORDS("subframe", "Subframe", almanac_page),
    END,
};

/* GLONASS */

static const layout_row glonass_slot[] = {
    PRN(16, .about = "The orbital slot plus 37"),
    SATELLITE(glonass_satellite),
    GLONASS_FREQUENCY(16),
    END,
};

static const value_string glonass_generations[] = {
    { 0, "GLO_SAT" },
    { 1, "GLO_SAT_M" },
    { 2, "GLO_SAT_K" },
    { 0, NULL },
};

static const value_string update_intervals[] = {
    { 0, "0 min" }, { 1, "30 min" }, { 2, "45 min" }, { 3, "60 min" }, { 0, NULL },
};

static const layout_row glonass_flags[] = {
    BITS(0, 1, "p1", "P1, time between updates", .names = update_intervals),
    FLAG(2, "p2", "P2, odd reference interval"),
    FLAG(3, "p3", "P3, five almanacs in the frame"),
    FLAG(4, "p4", "P4, updated ephemeris"),
    END,
};

static const layout_row gloephemeris[] = {
    INCLUDE(glonass_slot),
    ENUM8("satellite_type", "Satellite type", glonass_generations),
    RESERVED(1),
    U16("week", "GPS week of the ephemeris"),
    U32("toe", "Reference time of the ephemeris", SECONDS, .divisor = 1000, .about = "In the GPS week"),
    U32("time_offset", "GLONASS time less GPS time", SECONDS),
    U16("day_number", "Day in the four-year cycle", .about = "NT; 1 is the first of January of a leap year"),
    RESERVED(1),
    RESERVED(1),
    U32("iode", "Issue of data", .about = "tb, the number of the reference time's quarter of an hour"),
    U32("health", "Health", .about = "Up to 3 is healthy"),
    F64("x", "X", METRES, .about = "PZ-90, at the reference time"),
    F64("y", "Y", METRES),
    F64("z", "Z", METRES),
    F64("velocity_x", "Velocity X", METRES_PER_SECOND),
    F64("velocity_y", "Velocity Y", METRES_PER_SECOND),
    F64("velocity_z", "Velocity Z", METRES_PER_SECOND),
    F64("accel_x", "Lunisolar acceleration X", METRES_PER_SECOND2),
    F64("accel_y", "Lunisolar acceleration Y", METRES_PER_SECOND2),
    F64("accel_z", "Lunisolar acceleration Z", METRES_PER_SECOND2),
    F64("tau_n", "Clock correction", SECONDS),
    F64("delta_tau_n", "Delay of L2 against L1", SECONDS),
    F64("gamma", "Relative frequency offset", SECONDS_PER_SECOND),
    U32("tk", "Start of the frame", SECONDS, .about = "In the GLONASS day"),
    U32("p", "Technological parameter P"),
    U32("ft", "User range accuracy index"),
    U32("age", "Age of the data", .unit = &unit_days),
    FLAGS32("flags", "Flags", glonass_flags, .text_decimal = true),
    END,
};

static const layout_row glonass_string[] = {
    BYTES(11, "data", "Data", .about = "Four zero bits, then bits 84 to 1 of the string"),
    RESERVED(1),
    END,
};

static const layout_row glorawephem[] = {
    INCLUDE(glonass_slot),
    U32("channel", "Signal channel"),
    U32("week", "GPS week"),
    U32("seconds", "GPS time of week", SECONDS, .divisor = 1000, .text_scaled = true),
    COUNT32("string_count", "Strings"),
    RECORDS("string", "String", glonass_string),
    END,
};

/* Galileo */

static const value_string galileo_healths[] = {
    { 0, "OK" }, { 1, "Out of service" }, { 2, "Soon out of service" }, { 3, "In test" }, { 0, NULL },
};

static const value_string galileo_validities[] = { { 0, "Valid" }, { 1, "Without guarantee" }, { 0, NULL } };

enum {
    FNAV_RECEIVED = GNSS_OWN_ROLE,
    INAV_RECEIVED
};

static bool has_fnav(const layout_walk *walk)
{
    return layout_number(walk, FNAV_RECEIVED, 0) != 0;
}

static bool has_inav(const layout_walk *walk)
{
    return layout_number(walk, INAV_RECEIVED, 0) != 0;
}

static const layout_row galileo_clock[] = { TOC(U32), AF0, AF1, AF2, END };

static const layout_row galephemeris[] = {
    PRN(32),
    SATELLITE(galileo_satellite),
    BOOLEAN(32, "fnav_received", "F/NAV received", .role = FNAV_RECEIVED),
    BOOLEAN(32, "inav_received", "I/NAV received", .role = INAV_RECEIVED),
    ENUM8("e1b_health", "E1B health", galileo_healths, .valid = has_inav),
    ENUM8("e5a_health", "E5a health", galileo_healths, .valid = has_fnav),
    ENUM8("e5b_health", "E5b health", galileo_healths, .valid = has_inav),
    ENUM8("e1b_validity", "E1B data validity", galileo_validities, .valid = has_inav),
    ENUM8("e5a_validity", "E5a data validity", galileo_validities, .valid = has_fnav),
    ENUM8("e5b_validity", "E5b data validity", galileo_validities, .valid = has_inav),
    U8("sisa", "Signal-in-space accuracy index"),
    RESERVED(1),
    U32("iode", "Issue of data", .about = "IODnav"),
    TOE(U32),
    SQRT_A,
    MEAN_MOTION_DIFFERENCE,
    MEAN_ANOMALY,
    ECCENTRICITY,
    ARGUMENT_OF_PERIGEE,
    INCLUDE(novatel_harmonic_rows),
    INCLINATION,
    INCLINATION_RATE,
    RIGHT_ASCENSION,
    RIGHT_ASCENSION_RATE,
    GROUP("fnav", "F/NAV clock", galileo_clock, .valid = has_fnav),
    GROUP("inav", "I/NAV clock", galileo_clock, .valid = has_inav),
    F64("bgd_e1_e5a", "Group delay E1-E5a", SECONDS),
    F64("bgd_e1_e5b", "Group delay E1-E5b", SECONDS, .valid = has_inav),
    END,
};

/* BeiDou */

static const layout_row bdsephemeris[] = {
    PRN(32),
    SATELLITE(beidou_satellite),
    U32("week", "BeiDou week"),
    F64("ura", "User range accuracy", METRES),
    U32("health", "Health", .about = "SatH1; 0 is healthy"),
    F64("tgd1", "Group delay of B1", SECONDS),
    F64("tgd2", "Group delay of B2", SECONDS),
    U32("aodc", "Age of data, clock"),
    TOC(U32),
    AF0,
    AF1,
    AF2,
    U32("aode", "Age of data, ephemeris"),
    TOE(U32),
    SQRT_A,
    ECCENTRICITY,
    ARGUMENT_OF_PERIGEE,
    MEAN_MOTION_DIFFERENCE,
    MEAN_ANOMALY,
    RIGHT_ASCENSION,
    RIGHT_ASCENSION_RATE,
    INCLINATION,
    INCLINATION_RATE,
    INCLUDE(novatel_harmonic_rows),
    END,
};

const novatel_message novatel_ephemeris_logs[] = {
    { 7, "GPSEPHEM", "GPS ephemeris", gpsephem, .size = 224, BROADCAST_DATA },
    { 41, "RAWEPHEM", "Raw GPS ephemeris", rawephem, .size = 102, BROADCAST_DATA },
    { 74, "RAWALM", "Raw GPS almanac", rawalm, .size = 12, BROADCAST_DATA },
    { 723, "GLOEPHEMERIS", "GLONASS ephemeris", gloephemeris, .size = 144, BROADCAST_DATA },
    { 792, "GLORAWEPHEM", "Raw GLONASS ephemeris", glorawephem, .size = 20, BROADCAST_DATA },
    { 1122, "GALEPHEMERIS", "Galileo ephemeris", galephemeris, .size = 220, BROADCAST_DATA },
    { 1696, "BDSEPHEMERIS", "BeiDou ephemeris", bdsephemeris, .size = 196, BROADCAST_DATA },
    { 0 },
};
