/* What NCOM's status channel tables have in common: their list entry, validity rules and recurring rows.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NCOM_CHANNEL_H
#define NAVSHARK_NCOM_CHANNEL_H

#include "plugins/nav/nav.h"
#include "plugins/ncom/ncom-frame.h"

typedef struct {
    uint8_t number;
    const char *name;       /* NULL ends a list */
    const char *prefix;     /* of its fields' names */
    const layout_row *rows; /* eight bytes; NULL if the layout is not public */
} ncom_channel;

extern const ncom_channel ncom_estimate_channels[];
extern const ncom_channel ncom_gnss_channels[];
extern const ncom_channel ncom_installation_channels[];
extern const ncom_channel ncom_system_channels[];
extern const ncom_channel ncom_trigger_channels[];

/* Batch S of a trigger packet. */
extern const layout_row ncom_trigger_rows[];

/* Registers every channel, and fills in their names for the channel field. */
void ncom_register_channels(layout_protocol *protocol);
extern value_string ncom_channel_names[];

/* Both NULL for a channel that is not defined; the layout also for one that is not public. */
const char *ncom_channel_name(uint8_t number);
const layout *ncom_channel_layout(uint8_t number);

/* What edge of which pin a trigger channel stands for, or NULL. */
const char *ncom_trigger_source(uint8_t channel);

enum {
    NCOM_ROLE_VALID_BIT = LAYOUT_OWN_ROLE,
    NCOM_ROLE_POSITION_MODE,
    NCOM_ROLE_UNDULATION,
    NCOM_ROLE_VEHICLE_ROTATION,
    NCOM_ROLE_DAY
};

extern expert_field ncom_antenna_fault;
extern expert_field ncom_ntrip_error;

extern const value_string ncom_gnss_modes[];
extern const value_string ncom_receiver_types[];
extern const value_string ncom_baud_rates[];
extern const value_string ncom_output_formats[];

nav_fix ncom_fix_of_mode(uint8_t position_mode);

extern const layout_unit ncom_unit_sigmas;

static inline const uint8_t *ncom_batch_s(const layout_walk *walk)
{
    return walk->frame->bytes + NCOM_BATCH_S;
}

static inline double ncom_gps_seconds(const device_time *time)
{
    return (double)time->cycle * SECONDS_PER_MINUTE + time->seconds;
}

/* Byte 6 of many channels says whether the bytes before it hold anything. */
bool ncom_age_is_recent(const layout_walk *walk);
bool ncom_validity_is_zero(const layout_walk *walk);
bool ncom_valid_bit_is_set(const layout_walk *walk);

/* clang-format off */
#define IF_RECENT .valid = ncom_age_is_recent
#define IF_VALIDITY_ZERO .valid = ncom_validity_is_zero
#define UNLESS_ALL_ONES .invalid = INVALID_ALL_ONES
#define UNLESS_TOP_BIT .invalid = INVALID_TOP_BIT

/* Shown in degrees, sent as so many counts to the radian. */
#define FROM_RADIANS(counts) DEGREES, .divisor = ((counts) * G_PI / 180)
#define FROM_RADIANS_PER_SECOND(counts) DEGREES_PER_SECOND, .divisor = ((counts) * G_PI / 180)

#define AGE(name) \
    U8(name ".age", "Age", .about = "The values before it are valid while this is below 150")
#define VALIDITY(name) \
    U8(name ".validity", "Validity", .about = "The values before it are valid when this is 0")

/* Three rows of one type: (S16 or U16, name, label, options) */
#define XYZ(type, name, label, ...) \
    type(name ".x", label " x", __VA_ARGS__), \
    type(name ".y", label " y", __VA_ARGS__), \
    type(name ".z", label " z", __VA_ARGS__)
#define NORTH_EAST_DOWN(type, name, label, ...) \
    type(name ".north", label " north", __VA_ARGS__), \
    type(name ".east", label " east", __VA_ARGS__), \
    type(name ".down", label " down", __VA_ARGS__)
#define HEADING_PITCH_ROLL(type, name, label, ...) \
    type(name ".heading", label ", heading", __VA_ARGS__), \
    type(name ".pitch", label ", pitch", __VA_ARGS__), \
    type(name ".roll", label ", roll", __VA_ARGS__)

/* A byte of parts that has no meaning as a whole. */
#define BYTE_OF(...) PACKED(8, ((const layout_row[]){ __VA_ARGS__, END }))

/* (name, label, options). Each nibble is invalid by itself, at 0xF. */
#define LOW_NIBBLE(...) BITS(0, 3, __VA_ARGS__, UNLESS_ALL_ONES)
#define HIGH_NIBBLE(...) BITS(4, 7, __VA_ARGS__, UNLESS_ALL_ONES)

/* A byte of two counts of measurements, one for each band of a constellation. */
#define MEASUREMENTS(source, source_label, low, low_label, high, high_label) \
    BYTE_OF(LOW_NIBBLE(source "." low "_count", low_label " measurements, " source_label), \
            HIGH_NIBBLE(source "." high "_count", high_label " measurements, " source_label))
#define GPS_MEASUREMENTS(...) MEASUREMENTS(__VA_ARGS__, "gps_l1", "GPS L1", "gps_l2", "GPS L2")
#define GLONASS_MEASUREMENTS(...) MEASUREMENTS(__VA_ARGS__, "glonass_l1", "GLONASS L1", "glonass_l2", "GLONASS L2")
#define GALILEO_MEASUREMENTS(...) MEASUREMENTS(__VA_ARGS__, "galileo_e1", "Galileo E1", "galileo_e5", "Galileo E5")
#define BEIDOU_MEASUREMENTS(...) MEASUREMENTS(__VA_ARGS__, "beidou_b1", "BeiDou B1", "beidou_b2", "BeiDou B2")
#define OF_PRIMARY "gnss.primary", "primary receiver"
#define OF_SECONDARY "gnss.secondary", "secondary receiver"
#define OF_EXTERNAL "gnss.external", "external receiver"
#define OF_CORRECTIONS "corrections", "corrections"

/* A byte with a signed value in its upper seven bits, valid when bit 0 is set: (name, label, options) */
#define FLAGGED_VALUE(name, label, ...) \
    BYTE_OF(FLAG(0, name "_valid", label " is valid", .role = NCOM_ROLE_VALID_BIT), \
            SIGNED_BITS(1, 7, name, label, .valid = ncom_valid_bit_is_set, __VA_ARGS__))
#define INNOVATION(name, label) \
    FLAGGED_VALUE(name, label, .unit = &ncom_unit_sigmas, .divisor = 10, \
                  .about = "Measurement less prediction, in multiples of the present accuracy")

/* Among the flags of a byte that is UNLESS_TOP_BIT. */
#define VALID_WHEN_BIT_7_IS_CLEAR FLAG(7, "valid", "Valid", .active_low = true)

#define CYCLIC .about = "Wraps round to 0"
/* clang-format on */

#endif
