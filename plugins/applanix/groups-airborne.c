/* The groups of POS AV on gimbals, cameras, lidars and flight management.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/applanix/tables.h"

static const layout_row target_status[] = {
    FLAG(0, "position_valid", "Position valid"),
    FLAG(1, "range_from_laser", "Range from the laser"),
    FLAG(2, "range_from_radar", "Range from the radar altimeter and a flat earth"),
    FLAG(3, "range_from_gnss", "Range from GNSS and a flat earth"),
    END,
};

static const layout_row target[] = {
    F64("latitude", "Target latitude", DEGREES, SUMMARY),
    F64("longitude", "Target longitude", DEGREES, SUMMARY),
    F64("altitude", "Target altitude", METRES),
    F64("range", "Target range", METRES),
    F64("bearing", "Target bearing", DEGREES),
    FLAGS16("status", "Status", target_status),
    END,
};

static const layout_row range_finder_status[] = {
    FLAG(0, "laser_range_valid", "Laser range valid"),
    FLAG(1, "radar_altitude_valid", "Radar altitude valid"),
    END,
};

static const layout_row range_finder[] = {
    F64("laser_range", "Laser range", METRES, SUMMARY),
    F64("radar_altitude", "Radar altitude", METRES),
    FLAGS16("status", "Status", range_finder_status),
    END,
};

static const value_string yaw_drift_modes[] = {
    { 0, "Invalid" },
    { 1, "Follow mean track" },
    { 2, "Follow desired heading" },
    { 3, "Follow mean track, no integrator" },
    { 4, "Follow desired heading, no integrator" },
    { 0, NULL },
};

static const layout_row yaw_drift[] = {
    F64("correction", "Yaw drift correction", DEGREES),
    CODE8("status1", "Status 1", yaw_drift_modes, SUMMARY),
    UBYTE("status2", "Status 2", SECONDS),
    F64("heading_difference", "Heading difference", DEGREES),
    END,
};

#define IN_COORDINATE_UNIT .about = "In the group's coordinate unit"
#define IN_ANGLE_UNIT .about = "In the group's angle unit"

static const layout_row exterior_orientation[] = {
    SLONG("event_number", "Event number", SUMMARY),
    F64("easting", "Easting", IN_COORDINATE_UNIT),
    F64("northing", "Northing", IN_COORDINATE_UNIT),
    F64("latitude", "Latitude", DEGREES, SUMMARY),
    F64("longitude", "Longitude", DEGREES, SUMMARY),
    F64("altitude", "Ellipsoidal altitude", IN_COORDINATE_UNIT),
    F64("undulation", "Geoidal separation", IN_COORDINATE_UNIT),
    F64("omega", "Omega", IN_ANGLE_UNIT),
    F64("phi", "Phi", IN_ANGLE_UNIT),
    F64("kappa", "Kappa", IN_ANGLE_UNIT),
    CODE8("coordinate_unit", "Coordinate unit", applanix_length_units),
    CODE8("angle_unit", "Angle unit", applanix_angle_units),
    RESERVED(24),
    END,
};

static const layout_row lidar_swath[] = {
    F32("altitude_difference", "Middle point altitude difference", METRES),
    GROUP("middle", "Middle point", applanix_ground_point),
    GROUP("first", "First point", applanix_ground_point),
    GROUP("last", "Last point", applanix_ground_point),
    RESERVED(16),
    END,
};

static const value_string line_ends[] = { { 1, "Start of line" }, { 2, "End of line" }, { 0, NULL } };

static const layout_row dark_image[] = {
    SLONG("line_start_count", "Dark images at line starts"),
    SLONG("line_end_count", "Dark images at line ends"),
    CODE8("status", "Status", line_ends, SUMMARY),
    RESERVED(12),
    END,
};

static const layout_row lidar_logging[] = {
    RESERVED(1),
    CODE8("logging", "External device logging", applanix_off_on, PHRASE),
    SLONG("flight_line", "Flight line", SUMMARY),
    RESERVED(24),
    END,
};

static const value_string photo_kinds[] = { { 0, "Single photo" }, { 1, "Planned photo" }, { 0, NULL } };

static const layout_row ethernet_trigger[] = {
    ULONG("trigger_count", "Trigger count", SUMMARY),
    RESERVED(4),
    CODE8("status", "Status", photo_kinds, SUMMARY),
    RESERVED(12),
    END,
};

/* Gimbals, range finders and lidars set the pace of their groups, so none of those is periodic. */
const applanix_kind applanix_airborne_groups[] = {
    { 200, "Gimbal encoder data", applanix_encoder_angles, .byte_count = 56, .pad = 2, ON_EVENT },
    { 201, "Target position", target, .byte_count = 72, ON_EVENT },
    { 202, "Laser range finder data", range_finder, .byte_count = 48, ON_EVENT },
    { 203, "Yaw drift correction", yaw_drift, .byte_count = 48, PERIODIC },
    { 208, "Camera 1 photo ID", applanix_photo, .byte_count = 60, .pad = 2, ON_EVENT },
    { 209, "Camera 2 photo ID", applanix_photo, .byte_count = 60, .pad = 2, ON_EVENT },
    { 210, "Event 1 POSEO", exterior_orientation, .byte_count = 132, ON_EVENT },
    { 211, "Event 2 POSEO", exterior_orientation, .byte_count = 132, ON_EVENT },
    { 212, "Lidar swath", lidar_swath, .byte_count = 136, .pad = 2, ON_EVENT },
    { 213, "Dark image collection", dark_image, .byte_count = 52, .pad = 1, ON_EVENT },
    { 214, "Lidar logging", lidar_logging, .byte_count = 60, ON_EVENT },
    { 215, "Ethernet trigger", ethernet_trigger, .byte_count = 52, .pad = 1, ON_EVENT },
    { 226, "Flight plan status", applanix_flight_plan, .byte_count = 108, ON_EVENT },
    END_OF_KINDS,
};
