/* Which satellite a PRN means, and which signal a signal type, in NovAtel's numbering and in ComNav's.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/gnss/satellites.h"

/* Where a PRN identifies the constellation too, because no other uses it. */
enum {
    ALONE_ON_NOVATEL = 1 << DIALECT_NOVATEL,
    ALONE_ON_COMNAV = 1 << DIALECT_COMNAV
};

typedef struct {
    constellation system;
    unsigned first_prn;
    unsigned last_prn;
    unsigned first_number; /* in the RINEX name */
    unsigned alone;
} prn_range;

/* A constellation's ranges do not overlap, so with the constellation known the dialect does not matter.
 * NovAtel lists GPS, Galileo and BeiDou satellites side by side under the same low numbers. */
static const prn_range prn_ranges[] = {
    { CONSTELLATION_GPS, 1, 32, 1, ALONE_ON_COMNAV },
    { CONSTELLATION_GLONASS, 1, 37, 1, 0 },
    { CONSTELLATION_GLONASS, 38, 61, 1, ALONE_ON_NOVATEL | ALONE_ON_COMNAV },
    { CONSTELLATION_SBAS, 120, 158, 20, ALONE_ON_NOVATEL },
    { CONSTELLATION_SBAS, 183, 192, 83, ALONE_ON_NOVATEL },
    { CONSTELLATION_SBAS, 220, 255, 20, ALONE_ON_COMNAV },
    { CONSTELLATION_GALILEO, 1, 36, 1, 0 },
    { CONSTELLATION_GALILEO, 71, 106, 1, ALONE_ON_COMNAV },
    { CONSTELLATION_BEIDOU, 1, 63, 1, 0 },
    { CONSTELLATION_BEIDOU, 141, 203, 1, ALONE_ON_COMNAV },
    { CONSTELLATION_QZSS, 131, 140, 1, ALONE_ON_COMNAV },
    { CONSTELLATION_QZSS, 193, 202, 1, ALONE_ON_NOVATEL },
    { CONSTELLATION_NAVIC, 1, 14, 1, 0 },
    { CONSTELLATION_NAVIC, 62, 70, 1, ALONE_ON_COMNAV },
};

static bool holds(const prn_range *range, unsigned prn)
{
    return prn >= range->first_prn && prn <= range->last_prn;
}

static constellation constellation_of(unsigned prn, novatel_dialect dialect)
{
    for (size_t i = 0; i < G_N_ELEMENTS(prn_ranges); i++) {
        if ((prn_ranges[i].alone >> dialect & 1) && holds(&prn_ranges[i], prn)) {
            return prn_ranges[i].system;
        }
    }
    return CONSTELLATION_OTHER;
}

constellation comnav_constellation(unsigned prn)
{
    return constellation_of(prn, DIALECT_COMNAV);
}

static unsigned latest_prn(const layout_walk *walk)
{
    return (unsigned)layout_number(walk, GNSS_PRN, 0);
}

bool name_satellite(const layout_walk *walk, constellation system, layout_value *value)
{
    unsigned prn = latest_prn(walk);
    for (size_t i = 0; i < G_N_ELEMENTS(prn_ranges); i++) {
        const prn_range *range = &prn_ranges[i];
        if (range->system == system && holds(range, prn)) {
            unsigned number = prn - range->first_prn + range->first_number;
            const char name[] = { "GRSECJI"[system], (char)('0' + number / 10), (char)('0' + number % 10), '\0' };
            value->text = wmem_strdup(walk->frame->pinfo->pool, name);
            return true;
        }
    }
    return false;
}

bool gps_satellite(const layout_walk *walk, layout_value *value)
{
    /* QZSS sends the GPS navigation message, so its satellites turn up in the same logs. */
    return name_satellite(walk, CONSTELLATION_GPS, value) || name_satellite(walk, CONSTELLATION_QZSS, value);
}

bool glonass_satellite(const layout_walk *walk, layout_value *value)
{
    return name_satellite(walk, CONSTELLATION_GLONASS, value);
}

bool galileo_satellite(const layout_walk *walk, layout_value *value)
{
    return name_satellite(walk, CONSTELLATION_GALILEO, value);
}

bool beidou_satellite(const layout_walk *walk, layout_value *value)
{
    return name_satellite(walk, CONSTELLATION_BEIDOU, value);
}

bool comnav_satellite(const layout_walk *walk, layout_value *value)
{
    return name_satellite(walk, comnav_constellation(latest_prn(walk)), value);
}

bool satellite_by_prn(const layout_walk *walk, layout_value *value)
{
    return name_satellite(walk, constellation_of(latest_prn(walk), novatel_body_of(walk)->dialect), value);
}

/* Carriers in MHz */
#define L1 1575.42
#define L2 1227.6
#define L5 1176.45
#define E5B 1207.14
#define E6 1278.75
#define B1 1561.098
#define B3 1268.52

/* No number has one meaning on NovAtel and another on ComNav, so one list serves both. */
static const gnss_signal signals[] = {
    { CONSTELLATION_GPS, 0, "L1 C/A", L1, 0 },
    { CONSTELLATION_GPS, 2, "L5", L5, 0 }, /* ComNav */
    { CONSTELLATION_GPS, 5, "L2 P", L2, 0 },
    { CONSTELLATION_GPS, 9, "L2 P(Y)", L2, 0 },
    { CONSTELLATION_GPS, 14, "L5", L5, 0 },
    { CONSTELLATION_GPS, 16, "L1C", L1, 0 },
    { CONSTELLATION_GPS, 17, "L2C", L2, 0 },
    { CONSTELLATION_GLONASS, 0, "L1 C/A", 1602, 0.5625 },
    { CONSTELLATION_GLONASS, 1, "L2 C/A", 1246, 0.4375 },
    { CONSTELLATION_GLONASS, 5, "L2 P", 1246, 0.4375 },
    { CONSTELLATION_GLONASS, 6, "L3", 1202.025, 0 },
    { CONSTELLATION_SBAS, 0, "L1 C/A", L1, 0 },
    { CONSTELLATION_SBAS, 6, "L5", L5, 0 },
    { CONSTELLATION_GALILEO, 1, "E1B", L1, 0 }, /* ComNav */
    { CONSTELLATION_GALILEO, 2, "E1C", L1, 0 },
    { CONSTELLATION_GALILEO, 6, "E6B", E6, 0 },
    { CONSTELLATION_GALILEO, 7, "E6C", E6, 0 },
    { CONSTELLATION_GALILEO, 12, "E5a", L5, 0 },
    { CONSTELLATION_GALILEO, 17, "E5b", E5B, 0 },
    { CONSTELLATION_GALILEO, 20, "E5 AltBOC", 1191.795, 0 },
    { CONSTELLATION_BEIDOU, 0, "B1I", B1, 0 },
    { CONSTELLATION_BEIDOU, 1, "B2I", E5B, 0 },
    { CONSTELLATION_BEIDOU, 2, "B3I", B3, 0 },
    { CONSTELLATION_BEIDOU, 4, "B1I", B1, 0 }, /* 4 to 6: with the D2 data of geostationary satellites */
    { CONSTELLATION_BEIDOU, 5, "B2I", E5B, 0 },
    { CONSTELLATION_BEIDOU, 6, "B3I", B3, 0 },
    { CONSTELLATION_BEIDOU, 7, "B1C", L1, 0 },
    { CONSTELLATION_BEIDOU, 8, "B1C", L1, 0 }, /* ComNav */
    { CONSTELLATION_BEIDOU, 9, "B2a", L5, 0 },
    { CONSTELLATION_BEIDOU, 11, "B2b", E5B, 0 },
    { CONSTELLATION_BEIDOU, 12, "B2a", L5, 0 },  /* ComNav */
    { CONSTELLATION_BEIDOU, 17, "B2I", E5B, 0 }, /* ComNav */
    { CONSTELLATION_BEIDOU, 19, "B2b", E5B, 0 }, /* ComNav */
    { CONSTELLATION_QZSS, 0, "L1 C/A", L1, 0 },
    { CONSTELLATION_QZSS, 14, "L5", L5, 0 },
    { CONSTELLATION_QZSS, 16, "L1C", L1, 0 },
    { CONSTELLATION_QZSS, 17, "L2C", L2, 0 },
    { CONSTELLATION_QZSS, 27, "L6P", E6, 0 },
    { CONSTELLATION_QZSS, 28, "L6D", E6, 0 },
    { CONSTELLATION_NAVIC, 0, "L5", L5, 0 },
};

const gnss_signal *find_signal(constellation system, unsigned type)
{
    for (size_t i = 0; i < G_N_ELEMENTS(signals); i++) {
        if (signals[i].system == system && signals[i].type == type) {
            return &signals[i];
        }
    }
    return NULL;
}
