/* The broadcast ephemerides: 1019, 1020, 1042 and 1044 to 1046.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/rtcm3/message.h"

DEFINE_UNIT(static, days, "d");
DEFINE_UNIT(static, nanoseconds, "ns");

/* clang-format off */
/* Each takes its width in bits, and the power of two that divides it. */
#define SCALED(width, power, ...) SBITS(width, __VA_ARGS__, .divisor = TWO_TO((power) / 2) * TWO_TO((power) - (power) / 2))
#define AF0(width, power) SCALED(width, power, "af0", "Clock bias af0", SECONDS)
#define AF1(width, power) SCALED(width, power, "af1", "Clock drift af1", SECONDS_PER_SECOND)
#define AF2(width, power) SCALED(width, power, "af2", "Clock drift rate af2", SECONDS_PER_SECOND2)
#define CRS(width, power) SCALED(width, power, "crs", "Radius sine correction Crs", METRES)
#define CRC(width, power) SCALED(width, power, "crc", "Radius cosine correction Crc", METRES)
#define CUS(width, power) SCALED(width, power, "cus", "Latitude sine correction Cus", RADIANS)
#define CUC(width, power) SCALED(width, power, "cuc", "Latitude cosine correction Cuc", RADIANS)
#define CIS(width, power) SCALED(width, power, "cis", "Inclination sine correction Cis", RADIANS)
#define CIC(width, power) SCALED(width, power, "cic", "Inclination cosine correction Cic", RADIANS)

#define ANGLE(name, label) SCALED(32, 31, name, label, SEMICIRCLES)
#define RATE(width, name, label) SCALED(width, 43, name, label, SEMICIRCLES_PER_SECOND)
#define INCLINATION_RATE RATE(14, "inclination_rate", "Inclination rate")
#define TGD SCALED(8, 31, "tgd", "Group delay TGD", SECONDS)
#define TOC(width, ...) UBITS(width, "toc", "Clock reference time toc", SECONDS, __VA_ARGS__)
#define TOE(width, ...) UBITS(width, "toe", "Ephemeris reference time toe", SECONDS, __VA_ARGS__)
#define PRN(width, ...) UBITS(width, "prn", "PRN", .about = "For GLONASS, the slot", .then = summarise_prn, __VA_ARGS__)
#define WEEK(width) \
    UBITS(width, "week", "Week", .about = "Modulo 1024 for GPS and QZSS; Galileo and BeiDou count their own")
#define IODE(width) UBITS(width, "iode", "Issue of ephemeris data", .about = "BeiDou's AODE and Galileo's IODnav")
#define IODC(width) UBITS(width, "iodc", "Issue of clock data", .about = "BeiDou's AODC")
#define HEALTH(width) UBITS(width, "health", "Health", .about = "0 is healthy")
#define URA UBITS(4, "ura_index", "User range accuracy index")
#define L2_CODE ENUM(2, "l2_code", "Code on L2", l2_codes)
#define FIT_INTERVAL BOOLEAN(1, "long_fit_interval", "Fit interval longer than usual")

/* The Keplerian orbit. Systems differ only in toe, and in the width and scale of the harmonic corrections. */
#define ORBIT(width, radius_power, angle_power, toe)                                   \
    CRS(width, radius_power),                                                          \
    RATE(16, "mean_motion_difference", "Mean motion difference"),                      \
    ANGLE("mean_anomaly", "Mean anomaly"),                                             \
    CUC(width, angle_power),                                                           \
    U32("eccentricity", "Eccentricity", .divisor = TWO_TO(33)),                        \
    CUS(width, angle_power),                                                           \
    U32("sqrt_a", "Root of the semi-major axis", ROOT_METRES, .divisor = TWO_TO(19)),  \
    INCLUDE(toe),                                                                      \
    CIC(width, angle_power),                                                           \
    ANGLE("right_ascension", "Right ascension"),                                       \
    CIS(width, angle_power),                                                           \
    ANGLE("inclination", "Inclination"),                                               \
    CRC(width, radius_power),                                                          \
    ANGLE("argument_of_perigee", "Argument of perigee"),                               \
    RATE(24, "right_ascension_rate", "Right ascension rate")
/* clang-format on */

static void summarise_prn(layout_walk *walk, const layout_value *prn)
{
    frame_summarisef(walk->frame, ", satellite %.0f", prn->number);
}

static double from_minutes(const layout_walk *walk _U_, double minutes)
{
    return minutes * SECONDS_PER_MINUTE;
}

static const value_string l2_codes[] = { { 1, "P" }, { 2, "C/A" }, { 3, "L2C" }, { 0, NULL } };

static const layout_row gps_toe[] = { TOE(16, .divisor = 1.0 / 16), END };
static const layout_row gps_orbit[] = { ORBIT(16, 5, 29, gps_toe), END };

static const layout_row gps_clock[] = {
    TOC(16, .divisor = 1.0 / 16), AF2(8, 55), AF1(16, 43), AF0(22, 31), END,
};

static const layout_row gps[] = {
    PRN(6, .integer = true),
    WEEK(10),
    URA,
    L2_CODE,
    INCLINATION_RATE,
    IODE(8),
    INCLUDE(gps_clock),
    IODC(10),
    INCLUDE(gps_orbit),
    TGD,
    HEALTH(6),
    BOOLEAN(1, "l2p_data_off", "No navigation data on L2 P"),
    FIT_INTERVAL,
    END,
};

static const layout_row qzss[] = {
    PRN(4, .offset = 192, .integer = true),
    INCLUDE(gps_clock),
    IODE(8),
    INCLUDE(gps_orbit),
    INCLINATION_RATE,
    L2_CODE,
    WEEK(10),
    URA,
    HEALTH(6),
    TGD,
    IODC(10),
    FIT_INTERVAL,
    END,
};

static const layout_row beidou_toe[] = { TOE(17, .divisor = 1.0 / 8), END };

static const layout_row beidou[] = {
    PRN(6, .integer = true),
    WEEK(13),
    URA,
    INCLINATION_RATE,
    IODE(5),
    TOC(17, .divisor = 1.0 / 8),
    AF2(11, 66),
    AF1(22, 50),
    AF0(24, 33),
    IODC(5),
    ORBIT(18, 6, 31, beidou_toe),
    SBITS(10, "tgd1", "Group delay TGD1", .unit = &nanoseconds, .divisor = 10),
    SBITS(10, "tgd2", "Group delay TGD2", .unit = &nanoseconds, .divisor = 10),
    HEALTH(1),
    END,
};

static const layout_row galileo_toe[] = { TOE(14, .convert = from_minutes), END };

static const layout_row galileo[] = {
    PRN(6, .integer = true),
    WEEK(12),
    IODE(10),
    U8("sisa", "Signal in space accuracy index", .invalid = INVALID_ALL_ONES),
    INCLINATION_RATE,
    TOC(14, .convert = from_minutes),
    AF2(6, 59),
    AF1(21, 46),
    AF0(31, 34),
    ORBIT(16, 5, 29, galileo_toe),
    SCALED(10, 32, "bgd_e1_e5a", "Group delay E1 to E5a", SECONDS),
    END,
};

static const value_string galileo_healths[] = {
    { 0, "Healthy" }, { 1, "Out of service" }, { 2, "About to be out of service" }, { 3, "In test" }, { 0, NULL },
};

static const value_string galileo_validities[] = { { 0, "Valid" }, { 1, "Without guarantee" }, { 0, NULL } };

#define GALILEO_SIGNAL(name, label)                            \
    ENUM(2, name "_health", label " health", galileo_healths), \
        ENUM(1, name "_validity", label " data validity", galileo_validities)

static const layout_row galileo_fnav[] = {
    INCLUDE(galileo),
    GALILEO_SIGNAL("e5a", "E5a"),
    RESERVED_BITS(7),
    END,
};

static const layout_row galileo_inav[] = {
    INCLUDE(galileo),
    SCALED(10, 32, "bgd_e1_e5b", "Group delay E1 to E5b", SECONDS),
    GALILEO_SIGNAL("e5b", "E5b"),
    GALILEO_SIGNAL("e1b", "E1-B"),
    RESERVED_BITS(2),
    END,
};

/* Five bits of hours, six of minutes and one of half a minute. */
static double from_frame_time(const layout_walk *walk _U_, double packed)
{
    unsigned bits = (unsigned)packed;
    return ((bits >> 7) * 60 + (bits >> 1 & 0x3F)) * SECONDS_PER_MINUTE + (bits & 1) * 30;
}

static double from_quarter_hours(const layout_walk *walk, double quarters)
{
    return from_minutes(walk, quarters * 15);
}

enum {
    HAS_ALMANAC_DATA = RTCM3_OWN_ROLE
};

static bool has_almanac_data(const layout_walk *walk)
{
    return layout_number(walk, HAS_ALMANAC_DATA, 0) != 0;
}

static const value_string update_intervals[] = {
    { 0, "Not stated" }, { 1, "30 min" }, { 2, "45 min" }, { 3, "60 min" }, { 0, NULL },
};

static const value_string satellite_types[] = { { 0, "GLONASS" }, { 1, "GLONASS-M" }, { 0, NULL } };

/* clang-format off */
#define MAGNITUDE(width, power, ...) SIGN_MAGNITUDE(width, __VA_ARGS__, .divisor = TWO_TO(power))
#define AXIS(name, label)                                                          \
    MAGNITUDE(24, 20, "velocity_" name, "Velocity " label, KILOMETRES_PER_SECOND), \
    MAGNITUDE(27, 11, name, "Position " label, KILOMETRES),                        \
    MAGNITUDE(5, 30, "accel_" name, "Acceleration " label, KILOMETRES_PER_SECOND2)
/* clang-format on */

static const layout_row glonass[] = {
    PRN(6, .integer = true),
    FREQUENCY_CHANNEL(5, .about = "From -7 to 13"),
    BOOLEAN(1, "almanac_health", "Healthy by the almanac, Cn"),
    BOOLEAN(1, "almanac_health_available", "Almanac health is available"),
    ENUM(2, "p1", "Update interval P1", update_intervals),
    UBITS(12, "tk", "Frame time tk", SECONDS, .about = "Of the day, UTC + 3 h", .convert = from_frame_time),
    HEALTH(1),
    BOOLEAN(1, "p2", "Odd tb, P2"),
    UBITS(7, "tb", "Reference time tb", SECONDS, .about = "Of the day, UTC + 3 h", .convert = from_quarter_hours),
    AXIS("x", "X"),
    AXIS("y", "Y"),
    AXIS("z", "Z"),
    BOOLEAN(1, "p3", "Five almanacs in the frame, P3"),
    MAGNITUDE(11, 40, "gamma", "Relative frequency offset gamma", SECONDS_PER_SECOND),
    UBITS(2, "p", "Source of the time corrections, P"),
    BOOLEAN(1, "string3_unhealthy", "Unhealthy by string 3, ln"),
    MAGNITUDE(22, 30, "tau_n", "Clock correction tau n", SECONDS),
    MAGNITUDE(5, 30, "delta_tau_n", "Delay of L2 on L1, delta tau n", SECONDS),
    UBITS(5, "age", "Age of the data, En", .unit = &days),
    BOOLEAN(1, "p4", "Data was updated, P4"),
    UBITS(4, "ft", "Accuracy index FT"),
    UBITS(11, "day_number", "Day of the four-year interval, NT"),
    ENUM(2, "satellite_type", "Satellite type M", satellite_types),
    BOOLEAN(1, "additional_data", "Additional data is available", .role = HAS_ALMANAC_DATA),
    UBITS(11, "almanac_day_number", "Day of the almanac, NA", .valid = has_almanac_data),
    MAGNITUDE(32, 31, "tau_c", "Correction to UTC(SU), tau c", SECONDS, .valid = has_almanac_data),
    UBITS(5, "four_year_interval", "Four-year interval since 1996, N4", .valid = has_almanac_data),
    MAGNITUDE(22, 30, "tau_gps", "Correction to GPS time, tau GPS", SECONDS, .valid = has_almanac_data),
    BOOLEAN(1, "string5_unhealthy", "Unhealthy by string 5, ln", .valid = has_almanac_data),
    RESERVED_BITS(7),
    END,
};

#define EPHEMERIS(rows) "rtcm3.ephemeris", rows, NAV_ON_EVENT, .no_station = true

const rtcm3_message rtcm3_ephemeris_messages[] = {
    { 1019, "GPS ephemeris", EPHEMERIS(gps) },
    { 1020, "GLONASS ephemeris", EPHEMERIS(glonass) },
    { 1042, "BeiDou ephemeris", EPHEMERIS(beidou) },
    { 1044, "QZSS ephemeris", EPHEMERIS(qzss) },
    { 1045, "Galileo F/NAV ephemeris", EPHEMERIS(galileo_fnav) },
    { 1046, "Galileo I/NAV ephemeris", EPHEMERIS(galileo_inav) },
    { .type = 0 },
};
