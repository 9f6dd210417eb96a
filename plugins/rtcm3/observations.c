/* The GPS and GLONASS observations that came before MSM: 1001 to 1004 and 1009 to 1012.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <math.h>

#include <wsutil/str_util.h>

#include "plugins/rtcm3/message.h"

#define FIRST_GPS_TYPE 1001
#define FIRST_GLONASS_TYPE 1009

enum {
    PSEUDORANGE_MODULO = RTCM3_OWN_ROLE,
    AMBIGUITY,
    PSEUDORANGE_DIFFERENCE,
    PHASE_DIFFERENCE,
    LOCK_TIME_CODE
};

const value_string rtcm3_smoothing_intervals[] = {
    { 0, "None" },       { 1, "Under 30 s" }, { 2, "30 to 60 s" }, { 3, "1 to 2 min" }, { 4, "2 to 4 min" },
    { 5, "4 to 8 min" }, { 6, "Over 8 min" }, { 7, "Unlimited" },  { 0, NULL },
};

static bool is_glonass(const layout_walk *walk)
{
    return rtcm3_walk_type(walk) >= FIRST_GLONASS_TYPE;
}

static bool is_gps(const layout_walk *walk)
{
    return !is_glonass(walk);
}

/* Each system's four types are L1, extended L1, L1 and L2, and extended L1 and L2. */
static bool is_extended(const layout_walk *walk)
{
    return rtcm3_walk_type(walk) % 2 == 0;
}

static bool has_l2(const layout_walk *walk)
{
    return rtcm3_walk_type(walk) - (is_glonass(walk) ? FIRST_GLONASS_TYPE : FIRST_GPS_TYPE) >= 2;
}

/* Numbers from 40 on are SBAS satellites from PRN 120 on. */
static double prn_of(const layout_walk *walk _U_, double number)
{
    return number >= 40 ? number + 80 : number;
}

/* The step doubles every 24 codes. */
static bool derive_lock_time(const layout_walk *walk, layout_value *value)
{
    const double longest = 937;
    unsigned code = (unsigned)layout_number(walk, LOCK_TIME_CODE, 0);
    value->number = fmin((code % 24 + 24) * TWO_TO(code / 24) - 24, longest);
    return true;
}

static bool derive_l1_pseudorange(const layout_walk *walk, layout_value *value)
{
    double step = METRES_PER_LIGHT_MILLISECOND * (is_glonass(walk) ? 2 : 1);
    value->number = layout_number(walk, AMBIGUITY, NAN) * step + layout_number(walk, PSEUDORANGE_MODULO, NAN);
    return true;
}

static bool derive_l2_pseudorange(const layout_walk *walk, layout_value *value)
{
    derive_l1_pseudorange(walk, value);
    value->number += layout_number(walk, PSEUDORANGE_DIFFERENCE, NAN);
    return true;
}

static bool derive_phase_range(const layout_walk *walk, layout_value *value)
{
    derive_l1_pseudorange(walk, value);
    value->number += layout_number(walk, PHASE_DIFFERENCE, NAN);
    return true;
}

static const layout_row carrier[] = {
    SBITS(20, "phase_range_difference", "Phase range less L1 pseudorange", METRES, .divisor = 2000,
          .invalid = INVALID_MINIMUM, .role = PHASE_DIFFERENCE),
    UBITS(7, "lock_time_code", "Lock time code", .role = LOCK_TIME_CODE),
    DERIVED("lock_time", "Lock time", derive_lock_time, SECONDS, .about = "The least that the code stands for"),
    END,
};

/* clang-format off */
#define CN0 U8("cn0", "C/N0", DECIBEL_HERTZ, .divisor = 4, .invalid = INVALID_ZERO, SUMMARY)
#define RANGES(derive_pseudorange)                                     \
    DERIVED("pseudorange", "Pseudorange", derive_pseudorange, METRES), \
    DERIVED("phase_range", "Phase range", derive_phase_range, METRES)
#define MODULO(width, ...)                                                                      \
    UBITS(width, "pseudorange_modulo", "Pseudorange less its ambiguity", METRES, .divisor = 50, \
          .role = PSEUDORANGE_MODULO, __VA_ARGS__)
#define AMBIGUITY_STEPS(width, ...)                                        \
    UBITS(width, "ambiguity", "Pseudorange ambiguity", .role = AMBIGUITY, \
          .about = "In steps of 299,792.458 m, or twice that for GLONASS", __VA_ARGS__)
/* clang-format on */

static const value_string l1_codes[] = { { 0, "C/A" }, { 1, "P" }, { 0, NULL } };

static const value_string l2_codes[] = {
    { 0, "C/A or L2C" }, { 1, "P" }, { 2, "P by cross-correlation" }, { 3, "Codeless" }, { 0, NULL },
};

static const layout_row l1_extension[] = {
    AMBIGUITY_STEPS(8, .when = is_gps), AMBIGUITY_STEPS(7, .when = is_glonass), CN0, RANGES(derive_l1_pseudorange), END,
};

static const layout_row l1[] = {
    ENUM(1, "code", "Code", l1_codes),
    FREQUENCY_CHANNEL(5, .when = is_glonass),
    MODULO(24, .when = is_gps),
    MODULO(25, .when = is_glonass),
    INCLUDE(carrier),
    INCLUDE(l1_extension, .when = is_extended),
    END,
};

static const layout_row l2_extension[] = { CN0, RANGES(derive_l2_pseudorange), END };

static const layout_row l2[] = {
    ENUM(2, "code", "Code", l2_codes),
    SBITS(14, "pseudorange_difference", "Pseudorange less L1 pseudorange", METRES, .divisor = 50,
          .invalid = INVALID_MINIMUM, .role = PSEUDORANGE_DIFFERENCE),
    INCLUDE(carrier),
    INCLUDE(l2_extension, .when = is_extended),
    END,
};

static const layout_row satellite[] = {
    UBITS(6, "prn", "PRN", .about = "For GLONASS, the slot", .convert = prn_of, .integer = true, SUMMARY),
    GROUP("l1", "L1", l1),
    GROUP("l2", "L2", l2, .when = has_l2),
    END,
};

static void summarise_satellites(layout_walk *walk, const layout_value *count)
{
    frame_summarisef(walk->frame, ", %.0f satellite%s", count->number, plurality(count->raw, "", "s"));
}

static const layout_row observations[] = {
    TIME_OF_WEEK(.when = is_gps),
    GLONASS_TIME_OF_DAY(.when = is_glonass),
    MORE_MESSAGES,
    UBITS(5, "satellite_count", "Satellites", .counts = true, .then = summarise_satellites),
    SMOOTHING,
    GROUP("satellite", "Satellite", satellite, COUNTED, .flat = true),
    END,
};

#define OBSERVATIONS "rtcm3.observation", observations, .cadence = NAV_PERIODIC

const rtcm3_message rtcm3_observation_messages[] = {
    { 1001, "GPS L1", OBSERVATIONS },
    { 1002, "GPS L1 extended", OBSERVATIONS },
    { 1003, "GPS L1 and L2", OBSERVATIONS },
    { 1004, "GPS L1 and L2 extended", OBSERVATIONS },
    { 1009, "GLONASS L1", OBSERVATIONS },
    { 1010, "GLONASS L1 extended", OBSERVATIONS },
    { 1011, "GLONASS L1 and L2", OBSERVATIONS },
    { 1012, "GLONASS L1 and L2 extended", OBSERVATIONS },
    { .type = 0 },
};
