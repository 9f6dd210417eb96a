/* What a protocol tells the vendor-neutral layer about each frame.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NAV_H
#define NAVSHARK_NAV_H

#include "epan-ext/layout/layout.h"

/* Roles for the rows of a message that states the vehicle's present solution. Values are in degrees, m and m/s. */
enum {
    NAV_LATITUDE = 1,
    NAV_LONGITUDE,
    NAV_HEIGHT,
    NAV_VELOCITY_NORTH,
    NAV_VELOCITY_EAST,
    NAV_VELOCITY_DOWN,
    NAV_VELOCITY_UP,
    NAV_SPEED, /* over the ground; with NAV_TRACK it gives the north and east velocity */
    NAV_SPEED_KNOTS,
    NAV_TRACK,
    NAV_ROLL,
    NAV_PITCH,
    NAV_HEADING, /* from true north, in any range */
    NAV_ECEF_X,  /* WGS 84: these give latitude, longitude and ellipsoidal height */
    NAV_ECEF_Y,
    NAV_ECEF_Z,
    NAV_ECEF_VELOCITY_X,
    NAV_ECEF_VELOCITY_Y,
    NAV_ECEF_VELOCITY_Z,
    /* What the device says of itself, as text or as a number. */
    NAV_MODEL,
    NAV_SERIAL_NUMBER,
    NAV_FIRMWARE
};

/* The values of nav.fix, from worst to best. They are in users' filters, so they never change. */
typedef enum {
    NAV_FIX_UNSTATED, /* the message does not say, and nav.fix is absent */
    NAV_FIX_NONE,
    NAV_FIX_DEAD_RECKONING,
    NAV_FIX_SINGLE,
    NAV_FIX_DIFFERENTIAL, /* code corrections, SBAS among them */
    NAV_FIX_PPP,
    NAV_FIX_RTK_FLOAT,
    NAV_FIX_RTK_FIXED,
    NAV_FIX_MANUAL /* a position that was entered, not measured */
} nav_fix;

typedef enum {
    NAV_HEIGHT_UNSTATED,
    NAV_HEIGHT_ELLIPSOID,
    NAV_HEIGHT_SEA_LEVEL
} nav_height_reference;

typedef enum {
    NAV_UNTIMED,  /* commands, replies, echoes: counted, and no more */
    NAV_ON_EVENT, /* triggers, ephemerides, logs sent on a change or in several parts: no gaps are looked for */
    NAV_PERIODIC
} nav_cadence;

/* Things that drivers wait for, listed for each device. */
enum {
    NAV_NCOM_SERIAL_NUMBER = 1,
    NAV_NCOM_VALID_CHANNEL_16 = 2
};

/* Zeros say nothing. Strings need last only as long as the packet. */
typedef struct {
    const char *protocol; /* "NovAtel" */
    const char *kind;     /* "INSPVAX", "Group 1"; NULL takes the frame's name */
    /* Keeps apart the series of one kind that a sender interleaves: encodings, antennas, talkers. */
    uint32_t series;
    nav_cadence cadence;
    device_time time;          /* when the message's data holds */
    bool stale_time;           /* that time can be long before the sending, so it gives no latency */
    bool provisional_time;     /* the device has yet to set its clock, and doing so is no jump */
    const layout_walk *values; /* the walk over its body, for the roles; may be NULL */
    bool no_solution;          /* the device marks the position, velocity and attitude in `values` as unusable */
    nav_height_reference height_reference;
    nav_fix fix;
    const char *status; /* the alignment or navigation status by name; a string constant */
    bool rejection;     /* a reply that refuses a command */
    bool changes_rates; /* a command that starts, stops or retimes periodic output: what follows is no loss */
    unsigned milestones;
    const char *model; /* these three take precedence over their roles */
    const char *serial_number;
    const char *firmware;
} nav_message;

/* Every dissector ends with this, for every frame, in every pass. A damaged frame is only counted. */
void nav_publish(stream_frame *frame, const nav_message *message);

typedef struct {
    double latitude; /* degrees */
    double longitude;
    double height; /* m above the ellipsoid */
} nav_geodetic;

/* From WGS 84 Earth-centred coordinates. False for a NaN and for a point deep in the Earth, which means "unknown". */
bool nav_geodetic_from_ecef(double x, double y, double z, nav_geodetic *place);

void nav_register(void);
void nav_handoff(void);

#endif
