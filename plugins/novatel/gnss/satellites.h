/* Which satellite a PRN means, and which signal a signal type, in NovAtel's numbering and in ComNav's.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NOVATEL_SATELLITES_H
#define NAVSHARK_NOVATEL_SATELLITES_H

#include "plugins/novatel/message.h"

/* Numbered as in the channel tracking status. */
typedef enum {
    CONSTELLATION_GPS,
    CONSTELLATION_GLONASS,
    CONSTELLATION_SBAS,
    CONSTELLATION_GALILEO,
    CONSTELLATION_BEIDOU,
    CONSTELLATION_QZSS,
    CONSTELLATION_NAVIC,
    CONSTELLATION_OTHER
} constellation;

/* The roles from which a satellite is named. */
enum {
    GNSS_PRN = NOVATEL_OWN_ROLE,
    GNSS_SYSTEM,
    GNSS_OWN_ROLE
};

/* Where a ComNav log names no constellation, each has a range of PRNs to itself. */
constellation comnav_constellation(unsigned prn);

/* Sets value->text to the RINEX name, such as "C03", of the satellite with the latest GNSS_PRN.
 * False if the constellation has no such PRN. */
bool name_satellite(const layout_walk *walk, constellation system, layout_value *value);

/* For SATELLITE(): in a log of one constellation, and where the PRN alone has to tell, in
 * ComNav's numbering or in that of the log's dialect. */
bool gps_satellite(const layout_walk *walk, layout_value *value);
bool glonass_satellite(const layout_walk *walk, layout_value *value);
bool galileo_satellite(const layout_walk *walk, layout_value *value);
bool beidou_satellite(const layout_walk *walk, layout_value *value);
bool comnav_satellite(const layout_walk *walk, layout_value *value);
bool satellite_by_prn(const layout_walk *walk, layout_value *value);

/* (width in bits, options), and the satellite's name that goes with it: (one of the functions above) */
/* clang-format off */
#define PRN(...) { .kind = ROW_UNSIGNED, .name = "prn", .label = "PRN", .role = GNSS_PRN, .bits = __VA_ARGS__ }
/* clang-format on */
#define SATELLITE(derive)                                     \
    DERIVED_STRING("satellite", "Satellite", derive, SUMMARY, \
                   .about = "G GPS, R GLONASS, E Galileo, C BeiDou, J QZSS, I NavIC or S SBAS, as in RINEX")

typedef struct {
    constellation system;
    unsigned type;
    const char *name;
    double megahertz;
    double channel_spacing; /* MHz, for the GLONASS signals that have frequency channels */
} gnss_signal;

/* NULL for a signal type that neither vendor defines. */
const gnss_signal *find_signal(constellation system, unsigned type);

#endif
