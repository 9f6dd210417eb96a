/* The rows of a Keplerian ephemeris. Every such log has them as doubles in SI units, each in an order of its own.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NOVATEL_ORBIT_H
#define NAVSHARK_NOVATEL_ORBIT_H

#include "epan-ext/layout/rows.h"

/* These take the macro of their wire type: TOE(U32). */
#define TOE(type) type("toe", "Reference time of the ephemeris", SECONDS)
#define TOC(type) type("toc", "Reference time of the clock", SECONDS)

#define AF0 F64("af0", "Clock bias", SECONDS)
#define AF1 F64("af1", "Clock drift", SECONDS_PER_SECOND)
#define AF2 F64("af2", "Clock drift rate", SECONDS_PER_SECOND2)
#define SQRT_A F64("sqrt_a", "Square root of the semi-major axis", ROOT_METRES)
#define ECCENTRICITY F64("eccentricity", "Eccentricity")
#define MEAN_ANOMALY F64("mean_anomaly", "Mean anomaly", RADIANS)
#define MEAN_MOTION_DIFFERENCE F64("mean_motion_difference", "Mean motion difference", RADIANS_PER_SECOND)
#define ARGUMENT_OF_PERIGEE F64("argument_of_perigee", "Argument of perigee", RADIANS)
#define INCLINATION F64("inclination", "Inclination", RADIANS)
#define INCLINATION_RATE F64("inclination_rate", "Rate of inclination", RADIANS_PER_SECOND)
#define RIGHT_ASCENSION F64("right_ascension", "Right ascension", RADIANS, .about = "At the start of the week")
#define RIGHT_ASCENSION_RATE F64("right_ascension_rate", "Rate of right ascension", RADIANS_PER_SECOND)

/* The six harmonic corrections, whose order alone is the same everywhere. */
extern const layout_row novatel_harmonic_rows[];

#endif
