/* What each channel measures: RANGE, its compressed form RANGECMP, and TRACKSTAT.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <math.h>

#include "epan-ext/framing/decimal.h"
#include "plugins/novatel/common.h"
#include "plugins/novatel/gnss/logs.h"

enum {
    SIGNAL_TYPE = GNSS_OWN_ROLE,
    PSEUDORANGE_VALUE,
    CN0_VALUE
};

/* The channel tracking status */

static const value_string tracking_states[] = {
    { 0, "Idle" },
    { 1, "Sky search" },
    { 2, "Wide band pull-in" },
    { 3, "Narrow band pull-in" },
    { 4, "Phase lock loop" },
    { 5, "Reacquisition" },
    { 6, "Channel steering" },
    { 7, "Frequency lock loop" },
    { 9, "Channel alignment" },
    { 10, "Code search" },
    { 11, "Aided phase lock loop" },
    { 23, "Side peak detection" },
    { 24, "FFT sky search" },
    { 0, NULL },
};

static const value_string correlators[] = {
    { 0, "None" }, { 1, "Standard" }, { 2, "Narrow" }, { 4, "Pulse aperture" }, { 5, "Narrow pulse aperture" },
    { 0, NULL },
};

static const value_string constellations[] = {
    { CONSTELLATION_GPS, "GPS" },         { CONSTELLATION_GLONASS, "GLONASS" }, { CONSTELLATION_SBAS, "SBAS" },
    { CONSTELLATION_GALILEO, "Galileo" }, { CONSTELLATION_BEIDOU, "BeiDou" },   { CONSTELLATION_QZSS, "QZSS" },
    { CONSTELLATION_NAVIC, "NavIC" },     { CONSTELLATION_OTHER, "Other" },     { 0, NULL },
};

static const layout_row tracking_status[] = {
    BITS(0, 4, "state", "Tracking state", .names = tracking_states),
    BITS(5, 9, "channel", "Channel"),
    FLAG(10, "phase_locked", "Phase locked"),
    FLAG(11, "parity_known", "Parity known", .about = "Until it is, the carrier phase may be half a cycle off"),
    FLAG(12, "code_locked", "Code locked"),
    BITS(13, 15, "correlator", "Correlator", .names = correlators),
    BITS(16, 18, "system", "Satellite system", .names = constellations, .role = GNSS_SYSTEM),
    FLAG(20, "grouped", "Grouped", .about = "The satellite has further signals in this log"),
    BITS(21, 25, "signal_type", "Signal type", .role = SIGNAL_TYPE, .about = "Numbered by system and vendor"),
    FLAG(26, "forward_error_correction", "Forward error correction"),
    FLAG(27, "primary", "Primary L1 channel"),
    FLAG(28, "half_cycle_added", "Half cycle added"),
    FLAG(29, "digital_filtering", "Digital filter on the signal", .when = is_novatel),
    FLAG(30, "locked_out", "PRN locked out"),
    FLAG(31, "forced", "Channel assigned by the user"),
    END,
};

static constellation tracked_system(const layout_walk *walk)
{
    return (constellation)layout_number(walk, GNSS_SYSTEM, CONSTELLATION_OTHER);
}

static const gnss_signal *tracked_signal(const layout_walk *walk)
{
    return find_signal(tracked_system(walk), (unsigned)layout_number(walk, SIGNAL_TYPE, 0));
}

static bool tracked_satellite(const layout_walk *walk, layout_value *value)
{
    return name_satellite(walk, tracked_system(walk), value);
}

static bool signal_name(const layout_walk *walk, layout_value *value)
{
    const gnss_signal *tracked = tracked_signal(walk);
    value->text = tracked ? tracked->name : NULL;
    return tracked != NULL;
}

#define TRACKING_STATUS FLAGS32("tracking_status", "Channel tracking status", tracking_status)
#define SIGNAL DERIVED_STRING("signal", "Signal", signal_name, SUMMARY)

/* The measurements, under the same names in all three logs. */
#define PSEUDORANGE "pseudorange", "Pseudorange", METRES
#define PSEUDORANGE_SD "pseudorange_sd", "Pseudorange standard deviation", METRES
#define CARRIER_PHASE \
    "carrier_phase", "Carrier phase", CYCLES, .about = "Accumulated Doppler range, which falls as the range grows"
#define CARRIER_PHASE_SD "carrier_phase_sd", "Carrier phase standard deviation", CYCLES
#define DOPPLER "doppler", "Doppler", HERTZ
#define CN0 "cn0", "C/N0", DECIBEL_HERTZ, .role = CN0_VALUE
#define LOCK_TIME "lock_time", "Lock time", SECONDS

/* Ends a subtree's label, so that weak signals stand out with the subtrees closed. */
static void label_strength(layout_walk *walk, const layout_value *subtree)
{
    const layout_value *cn0 = layout_get(walk, CN0_VALUE);
    if (cn0 && subtree->item) {
        char number[DECIMAL_TEXT_SIZE];
        format_decimal(number, cn0->number, 1);
        proto_item_append_text(subtree->item, ", %s dB-Hz", number);
    }
}

/* RANGE */

static const layout_row observation[] = {
    PRN(16),
    GLONASS_FREQUENCY(16),
    F64(PSEUDORANGE),
    F32(PSEUDORANGE_SD),
    F64(CARRIER_PHASE),
    F32(CARRIER_PHASE_SD),
    F32(DOPPLER),
    F32(CN0),
    F32(LOCK_TIME),
    TRACKING_STATUS,
    SATELLITE(tracked_satellite),
    SIGNAL,
    END,
};

static void summarise_observations(layout_walk *walk, const layout_value *count)
{
    novatel_summarise_count(walk, count, "observation");
}

#define OBSERVATION_COUNT COUNT32("observation_count", "Observations", .then = summarise_observations)

static const layout_row range[] = {
    OBSERVATION_COUNT,
    RECORDS("observation", "Observation", observation, .then = label_strength),
    END,
};

/* RANGECMP */

#define SPEED_OF_LIGHT 299792458.0
#define CYCLES_PER_ROLL 8388608.0
#define GLONASS_CHANNEL_BIAS 7
/* From the start of the carrier phase to the byte whose top six bits are the GLONASS frequency. */
#define PHASE_TO_GLONASS_FREQUENCY 9

/* The log keeps the phase only modulo 2^23 cycles. The pseudorange, in wavelengths, tells which multiple is lost. */
static double restore_rolls(const layout_walk *walk, double phase)
{
    const gnss_signal *tracked = tracked_signal(walk);
    if (!tracked) {
        return NAN;
    }
    /* ComNav does not send the channel. The band's centre is off by less than a twentieth of a roll. */
    int channel = is_comnav(walk) ? 0 : layout_peek(walk, PHASE_TO_GLONASS_FREQUENCY) / 4 - GLONASS_CHANNEL_BIAS;
    double wavelength = SPEED_OF_LIGHT / (1e6 * (tracked->megahertz + channel * tracked->channel_spacing));
    double rolls = (layout_number(walk, PSEUDORANGE_VALUE, NAN) / wavelength + phase) / CYCLES_PER_ROLL;
    return phase - CYCLES_PER_ROLL * round(rolls);
}

static double expand_pseudorange_sd(const layout_walk *walk _U_, double code)
{
    static const double metres[16] = { 0.05,  0.075, 0.113, 0.169, 0.253, 0.38, 0.57, 0.854,
                                       1.281, 2.375, 4.75,  9.5,   19,    38,   76,   152 };
    return metres[(unsigned)code % G_N_ELEMENTS(metres)];
}

static const layout_row compressed_observation[] = {
    TRACKING_STATUS,
    SBITS(28, DOPPLER, .divisor = 256),
    UBITS(36, PSEUDORANGE, .divisor = 128, .role = PSEUDORANGE_VALUE),
    S32(CARRIER_PHASE, .divisor = 256, .convert = restore_rolls),
    UBITS(4, PSEUDORANGE_SD, .convert = expand_pseudorange_sd),
    UBITS(4, CARRIER_PHASE_SD, .divisor = 512, .offset = 1.0 / 512),
    PRN(8),
    SATELLITE(tracked_satellite),
    SIGNAL,
    UBITS(21, LOCK_TIME, .divisor = 32),
    UBITS(5, CN0, .offset = 20, .about = "Limited to the range from 20 to 51"),
    GLONASS_FREQUENCY(6, .when = is_novatel),
    RESERVED_BITS(6, .when = is_comnav),
    RESERVED(2),
    END,
};

static const layout_row rangecmp[] = {
    OBSERVATION_COUNT,
    RECORDS("observation", "Observation", compressed_observation, .text_packed = true, .then = label_strength),
    END,
};

/* TRACKSTAT */

const value_string novatel_observation_statuses[] = {
    { 0, "GOOD" },
    { 1, "BADHEALTH" },
    { 2, "OLDEPHEMERIS" },
    { 6, "ELEVATIONERROR" },
    { 7, "MISCLOSURE" },
    { 8, "NODIFFCORR" },
    { 9, "NOEPHEMERIS" },
    { 10, "INVALIDIODE" },
    { 11, "LOCKEDOUT" },
    { 12, "LOWPOWER" },
    { 13, "OBSL2" },
    { 15, "UNKNOWN" },
    { 16, "NOIONOCORR" },
    { 17, "NOTUSED" },
    { 18, "OBSL1" },
    { 19, "OBSE1" },
    { 20, "OBSL5" },
    { 21, "OBSE5" },
    { 22, "OBSB2" },
    { 23, "OBSB1" },
    { 24, "OBSB3" },
    { 25, "NOSIGNALMATCH" },
    { 26, "SUPPLEMENTARY" },
    { 27, "OBSE6" },
    { 28, "OBSL6" },
    { 99, "NA" },
    { 100, "BAD_INTEGRITY" },
    { 101, "LOSSOFLOCK" },
    { 102, "NOAMBIGUITY" },
    { 0, NULL },
};

static const layout_row channel[] = {
    PRN(16),
    GLONASS_FREQUENCY(16),
    TRACKING_STATUS,
    SATELLITE(tracked_satellite),
    SIGNAL,
    F64(PSEUDORANGE),
    F32(DOPPLER),
    F32(CN0),
    F32(LOCK_TIME),
    F32("pseudorange_residual", "Pseudorange residual", METRES),
    ENUM32("observation_status", "Use in the solution", novatel_observation_statuses, SUMMARY),
    F32("pseudorange_weight", "Pseudorange weight"),
    END,
};

static void summarise_channels(layout_walk *walk, const layout_value *count)
{
    novatel_summarise_count(walk, count, "channel");
}

static const layout_row trackstat[] = {
    SOLUTION_STATUS("solution_status", "Solution status", SUMMARY),
    POSITION_TYPE("position_type", "Position type", SUMMARY),
    F32("elevation_cutoff", "Elevation cut-off", DEGREES),
    COUNT32("channel_count", "Channels", .then = summarise_channels),
    RECORDS("channel", "Channel", channel, .then = label_strength),
    END,
};

const novatel_message novatel_tracking_logs[] = {
    { 43, "RANGE", "Observations", range, .size = 4, .cadence = NAV_PERIODIC },
    { 83, "TRACKSTAT", "Tracking status", trackstat, .size = 16, .cadence = NAV_PERIODIC },
    { 140, "RANGECMP", "Compressed observations", rangecmp, .size = 4, .cadence = NAV_PERIODIC },
    { 0 },
};
