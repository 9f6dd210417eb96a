/* ComNav's decoded ephemerides: ID 71, which four constellations share, and BD3EPHEM.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/comnav/messages.h"

DEFINE_UNIT(static, unit_radians_per_second2, "rad/s²");

/* ID 71 */

static const layout_row identity[] = {
    U16("size", "Size of the structure"),
    BOOLEAN(8, "valid", "Ephemeris available"),
    U8("health", "Health", .about = "0 is healthy"),
    PRN(8),
    SATELLITE(comnav_satellite),
    RESERVED(5),
    S16("iodc", "Issue of data, clock"),
    S16("accuracy", "Accuracy", .about = "In metres by the manual; boards send the constellation's own index"),
    U16("week", "Week", .about = "GPS: modulo 1024. BeiDou: the BeiDou week. Galileo: the full GPS week"),
    S32("iode", "Issue of data, ephemeris"),
    END,
};

static const layout_row orbit[] = {
    TOE(F64),
    TOC(F64),
    AF2,
    AF1,
    AF0,
    MEAN_ANOMALY,
    MEAN_MOTION_DIFFERENCE,
    ECCENTRICITY,
    SQRT_A,
    RIGHT_ASCENSION,
    INCLINATION,
    ARGUMENT_OF_PERIGEE,
    RIGHT_ASCENSION_RATE,
    INCLINATION_RATE,
    INCLUDE(novatel_harmonic_rows),
    END,
};

static const layout_row gps_ephemeris[] = {
    INCLUDE(identity), S32("tow", "Time of week", SECONDS),
    INCLUDE(orbit),    F64("tgd", "Group delay", SECONDS),
    RESERVED(32),      END,
};

static const layout_row galileo_ephemeris[] = {
    INCLUDE(identity),
    S32("tow", "Time of week", SECONDS, .divisor = 1000),
    INCLUDE(orbit),
    F64("bgd_e1_e5a", "Group delay E1-E5a", SECONDS),
    F64("bgd_e1_e5b", "Group delay E1-E5b", SECONDS),
    RESERVED(24),
    END,
};

static const layout_row beidou_ephemeris[] = {
    INCLUDE(identity),
    S32("tow", "Time of week", .about = "As sent: its unit is unknown, and it does not match the time of sending"),
    INCLUDE(orbit),
    F64("tgd1", "Group delay of B1I", SECONDS),
    F64("tgd2", "Group delay of B2I", SECONDS),
    F64("tgd_b1c", "Group delay of B1C", SECONDS),
    F64("tgd_b2a", "Group delay of B2a", SECONDS),
    F64("tgd_b2b", "Group delay of B2b", SECONDS),
    END,
};

#define PRN_OFFSET 4

static constellation constellation_in(const uint8_t *body, size_t size)
{
    return size > PRN_OFFSET ? comnav_constellation(body[PRN_OFFSET]) : CONSTELLATION_OTHER;
}

static bool is_of_beidou(const uint8_t *body, size_t size)
{
    return constellation_in(body, size) == CONSTELLATION_BEIDOU;
}

static bool is_of_galileo(const uint8_t *body, size_t size)
{
    return constellation_in(body, size) == CONSTELLATION_GALILEO;
}

static bool is_of_navic(const uint8_t *body, size_t size)
{
    return constellation_in(body, size) == CONSTELLATION_NAVIC;
}

/* BD3EPHEM */

static const value_string orbit_types[] = { { 1, "GEO" }, { 2, "IGSO" }, { 3, "MEO" }, { 0, NULL } };
static const value_string ephemeris_sources[] = { { 1, "B1C" }, { 2, "B2a" }, { 0, NULL } };

static const layout_row bd3ephem[] = {
    PRN(8),
    SATELLITE(beidou_satellite),
    BOOLEAN(8, "valid", "Ephemeris available"),
    ENUM8("orbit_type", "Orbit type", orbit_types),
    U8("health", "Health", .about = "0 is healthy"),
    U8("ura_index", "User range accuracy index"),
    U8("iode", "Issue of data, ephemeris"),
    U8("iodc", "Issue of data, clock"),
    U8("dif", "Data integrity flag"),
    U8("sif", "Signal integrity flag"),
    U8("aif", "Accuracy integrity flag"),
    ENUM8("source", "Source signal", ephemeris_sources),
    RESERVED(1),
    U16("week", "BeiDou week"),
    RESERVED(2),
    TOE(U32),
    TOC(U32),
    F64("semi_major_axis_difference", "Semi-major axis less that of the orbit type", METRES),
    F64("semi_major_axis_rate", "Rate of the semi-major axis", METRES_PER_SECOND),
    MEAN_MOTION_DIFFERENCE,
    F64("mean_motion_difference_rate", "Rate of the mean motion difference", .unit = &unit_radians_per_second2),
    MEAN_ANOMALY,
    ECCENTRICITY,
    ARGUMENT_OF_PERIGEE,
    RIGHT_ASCENSION,
    INCLINATION,
    RIGHT_ASCENSION_RATE,
    INCLINATION_RATE,
    INCLUDE(novatel_harmonic_rows),
    AF0,
    AF1,
    AF2,
    F64("tgd_b1c", "Group delay of the B1C pilot", SECONDS),
    F64("tgd_b2a", "Group delay of the B2a pilot", SECONDS),
    F64("isc_b1c", "Delay of the B1C data against its pilot", SECONDS),
    F64("tgd_b2b", "Group delay of B2b I", SECONDS),
    END,
};

const novatel_message comnav_ephemeris_logs[] = {
    { 71, "BD2EPHEM", "BeiDou-2 ephemeris", beidou_ephemeris, .size = 224, BROADCAST_DATA, .matches = is_of_beidou },
    { 71, "GALEPHEM", "Galileo ephemeris", galileo_ephemeris, .size = 224, BROADCAST_DATA, .matches = is_of_galileo },
    { 71, "IRNEPHEM", "NavIC ephemeris", gps_ephemeris, .size = 224, BROADCAST_DATA, .matches = is_of_navic },
    { 71, "GPSEPHEM", "GPS or QZSS ephemeris", gps_ephemeris, .size = 224, BROADCAST_DATA },
    { 72, "BD3EPHEM", "BeiDou-3 ephemeris", bd3ephem, .size = 216, BROADCAST_DATA },
    { 0 },
};
