/* The extended status word of an INS solution.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/span/tables.h"

static const value_string alignments[] = {
    { 0, "Incomplete" }, { 1, "Static" },      { 2, "Kinematic" }, { 3, "Dual antenna" },
    { 4, "By command" }, { 5, "Stored seed" }, { 0, NULL },
};

static const value_string seed_states[] = {
    { 0, "Not in use" }, { 1, "Invalid" }, { 2, "Failed validation" },    { 3, "Awaiting validation" },
    { 4, "Injected" },   { 5, "Ignored" }, { 6, "Error model injected" }, { 0, NULL },
};

static const layout_row oem6_updates[] = {
    FLAG(0, "position_update", "Position update"),           FLAG(1, "phase_update", "Carrier phase update"),
    FLAG(2, "zero_velocity_update", "Zero velocity update"), FLAG(3, "wheel_sensor_update", "Wheel sensor update"),
    FLAG(4, "heading_update", "Heading (ALIGN) update"),     END,
};

static const layout_row oem7_updates[] = {
    FLAG(5, "external_position_update", "External position update"),
    FLAG(7, "doppler_update", "Doppler update"),
    FLAG(8, "pseudorange_update", "Pseudorange update"),
    FLAG(9, "velocity_update", "Velocity update"),
    FLAG(11, "dead_reckoning_update", "Dead reckoning update"),
    FLAG(12, "phase_wind_up_update", "Phase wind-up update"),
    FLAG(13, "course_update", "Course over ground update"),
    FLAG(14, "external_velocity_update", "External velocity update"),
    FLAG(15, "external_attitude_update", "External attitude update"),
    FLAG(16, "external_heading_update", "External heading update"),
    FLAG(17, "external_height_update", "External height update"),
    FLAG(20, "rover_position_update", "Rover position update"),
    END,
};

const layout_row span_update_parts[] = {
    INCLUDE(oem6_updates),
    INCLUDE(oem7_updates),
    END,
};

static const layout_row oem6_status[] = {
    INCLUDE(oem6_updates),
    FLAG(6, "converged", "Error estimates converged"),
    END,
};

static const layout_row oem7_additions[] = {
    INCLUDE(oem7_updates),
    FLAG(24, "turn_on_biases_estimated", "Turn-on biases estimated"),
    FLAG(25, "alignment_direction_verified", "Alignment direction verified"),
    BITS(26, 28, "alignment_type", "Alignment type", .names = alignments),
    BITS(29, 31, "seed_status", "Stored seed", .names = seed_states),
    END,
};

const layout_row span_status_parts[] = {
    INCLUDE(oem6_status),
    INCLUDE(oem7_additions, .when = is_oem7),
    END,
};

const layout_row span_oem7_status_parts[] = {
    INCLUDE(oem6_status),
    INCLUDE(oem7_additions),
    END,
};
