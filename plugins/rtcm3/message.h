/* How a message is described, and the rows that several messages share.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_RTCM3_MESSAGE_H
#define NAVSHARK_RTCM3_MESSAGE_H

#include "plugins/nav/nav.h"

#define METRES_PER_LIGHT_MILLISECOND 299792.458
#define TWO_TO(power) ((double)((uint64_t)1 << (power)))

enum {
    RTCM3_TYPE = LAYOUT_OWN_ROLE,
    RTCM3_STATION,
    RTCM3_OWN_ROLE
};

typedef struct {
    unsigned type;
    const char *title;
    const char *prefix;     /* of the body's fields */
    const layout_row *rows; /* what follows the type and the station; NULL if the layout is not known */
    nav_cadence cadence;
    bool no_station;
} rtcm3_message;

/* Each list ends with type 0. */
extern const rtcm3_message rtcm3_observation_messages[];
extern const rtcm3_message rtcm3_station_messages[];
extern const rtcm3_message rtcm3_ephemeris_messages[];

/* One description serves all 49 types of MSM. */
extern const rtcm3_message rtcm3_msm_message;

extern const value_string rtcm3_smoothing_intervals[];

static inline unsigned rtcm3_walk_type(const layout_walk *walk)
{
    return (unsigned)layout_number(walk, RTCM3_TYPE, 0);
}

/* clang-format off */
#define TIME_OF_WEEK(...) UBITS(30, "tow", "Time of week", SECONDS, .divisor = 1000, __VA_ARGS__)
#define GLONASS_TIME_OF_DAY(...) \
    UBITS(27, "time_of_day", "Time of day", SECONDS, .divisor = 1000, .about = "UTC + 3 h", __VA_ARGS__)
#define MORE_MESSAGES BOOLEAN(1, "more_messages", "More messages follow for this epoch")
#define SMOOTHING \
    BOOLEAN(1, "divergence_free", "Divergence-free smoothing"), \
    ENUM(3, "smoothing_interval", "Smoothing interval", rtcm3_smoothing_intervals)
#define FREQUENCY_CHANNEL(width, ...) \
    UBITS(width, "frequency_channel", "Frequency channel", .offset = -7, .integer = true, __VA_ARGS__)
/* clang-format on */

#endif
