/* The groups that state a navigation solution or its accuracy.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/applanix/tables.h"

enum {
    ALIGNMENT = APPLANIX_OWN_ROLE
};

enum {
    NO_VALID_SOLUTION = 8
};

static const layout_row position[] = {
    F64("latitude", "Latitude", DEGREES, .role = NAV_LATITUDE),
    F64("longitude", "Longitude", DEGREES, .role = NAV_LONGITUDE),
    F64("altitude", "Altitude", METRES, .role = NAV_HEIGHT, .about = "Above the ellipsoid"),
    END,
};

static const layout_row track_velocity[] = {
    F32("velocity_along_track", "Velocity along track", METRES_PER_SECOND),
    F32("velocity_across_track", "Velocity across track", METRES_PER_SECOND),
    F32("velocity_down", "Velocity down", METRES_PER_SECOND, .role = NAV_VELOCITY_DOWN),
    END,
};

static const layout_row attitude[] = {
    F64("roll", "Roll", DEGREES, .role = NAV_ROLL, .about = "Positive with the right side down"),
    F64("pitch", "Pitch", DEGREES, .role = NAV_PITCH, .about = "Positive with the nose up"),
    F64("heading", "Heading", DEGREES, .role = NAV_HEADING, .about = "Clockwise from true north"),
    END,
};

static const layout_row dynamics[] = {
    F32("angular_rate_x", "Angular rate X", DEGREES_PER_SECOND, .about = "About the longitudinal axis"),
    F32("angular_rate_y", "Angular rate Y", DEGREES_PER_SECOND, .about = "About the transverse axis"),
    F32("angular_rate_z", "Angular rate Z", DEGREES_PER_SECOND, .about = "About the down axis"),
    F32("accel_x", "Acceleration X", METRES_PER_SECOND2, .about = "Longitudinal, positive forward"),
    F32("accel_y", "Acceleration Y", METRES_PER_SECOND2, .about = "Transverse, positive to the right"),
    F32("accel_z", "Acceleration Z", METRES_PER_SECOND2, .about = "Positive down"),
    END,
};

#define WANDER_ANGLE F64("wander_angle", "Wander angle", DEGREES)

static const layout_row motion_and_status[] = {
    WANDER_ANGLE,
    F32("track", "Track angle", DEGREES, .role = NAV_TRACK),
    F32("speed", "Speed", METRES_PER_SECOND, .role = NAV_SPEED),
    INCLUDE(dynamics),
    CODE8("alignment_status", "Alignment status", applanix_alignment_statuses, .role = ALIGNMENT,
          .about =
              "GC aligns with GNSS and PC without; the heading error is above 45 degrees in CHI 1 and 15 in CHI 2"),
    END,
};

static const layout_row vehicle_solution[] = {
    INCLUDE(position),
    F32("velocity_north", "Velocity north", METRES_PER_SECOND, .role = NAV_VELOCITY_NORTH),
    F32("velocity_east", "Velocity east", METRES_PER_SECOND, .role = NAV_VELOCITY_EAST),
    F32("velocity_down", "Velocity down", METRES_PER_SECOND, .role = NAV_VELOCITY_DOWN),
    INCLUDE(attitude),
    INCLUDE(motion_and_status),
    END,
};

static const layout_row event_solution[] = {
    ULONG("event_number", "Event number"),
    INCLUDE(position),
    INCLUDE(track_velocity),
    INCLUDE(attitude),
    F64("undulation", "Geoidal separation", METRES),
    INCLUDE(motion_and_status),
    END,
};

static const layout_row frame_solution[] = {
    INCLUDE(position), INCLUDE(track_velocity), INCLUDE(attitude), WANDER_ANGLE, RESERVED(4), INCLUDE(dynamics), END,
};

static const layout_row marine_sensor_solution[] = {
    INCLUDE(position),
    INCLUDE(track_velocity),
    INCLUDE(attitude),
    WANDER_ANGLE,
    F32("heave", "Heave", METRES, .about = "Positive down"),
    INCLUDE(dynamics),
    END,
};

static const layout_row position_errors[] = {
    F32("position_north_rms", "Position north RMS error", METRES, SUMMARY),
    F32("position_east_rms", "Position east RMS error", METRES, SUMMARY),
    F32("position_down_rms", "Position down RMS error", METRES, SUMMARY),
    END,
};

static const layout_row attitude_errors[] = {
    F32("roll_rms", "Roll RMS error", DEGREES),
    F32("pitch_rms", "Pitch RMS error", DEGREES),
    F32("heading_rms", "Heading RMS error", DEGREES),
    END,
};

static const layout_row vehicle_metrics[] = {
    INCLUDE(position_errors),
    F32("velocity_north_rms", "Velocity north RMS error", METRES_PER_SECOND),
    F32("velocity_east_rms", "Velocity east RMS error", METRES_PER_SECOND),
    F32("velocity_down_rms", "Velocity down RMS error", METRES_PER_SECOND),
    INCLUDE(attitude_errors),
    F32("error_ellipse.semi_major", "Error ellipse semi-major axis", METRES),
    F32("error_ellipse.semi_minor", "Error ellipse semi-minor axis", METRES),
    F32("error_ellipse.orientation", "Error ellipse orientation", DEGREES),
    END,
};

static const layout_row frame_metrics[] = {
    INCLUDE(position_errors),
    F32("velocity_along_track_rms", "Velocity along track RMS error", METRES_PER_SECOND),
    F32("velocity_across_track_rms", "Velocity across track RMS error", METRES_PER_SECOND),
    F32("velocity_down_rms", "Velocity down RMS error", METRES_PER_SECOND),
    INCLUDE(attitude_errors),
    END,
};

/* A solution does not say what aids it. The navigator's own word is best, then the primary receiver's. */
static nav_fix solution_fix(const applanix_unit *unit)
{
    if (unit->aiding_fix != NAV_FIX_UNSTATED) {
        return unit->aiding_fix;
    }
    return unit->receiver_fix == NAV_FIX_NONE ? NAV_FIX_DEAD_RECKONING : unit->receiver_fix;
}

static void conclude_solution(layout_walk *walk, nav_message *message)
{
    const layout_value *alignment = layout_get(walk, ALIGNMENT);
    const layout_value *latitude = layout_get(walk, NAV_LATITUDE);
    const layout_value *longitude = layout_get(walk, NAV_LONGITUDE);
    if (alignment) {
        message->status = try_val_to_str((uint32_t)alignment->raw, applanix_alignment_statuses);
        message->no_solution = alignment->raw == NO_VALID_SOLUTION;
    }
    frame_summarise(walk->frame, message->status);
    applanix_end_phrase(walk, alignment);

    message->height_reference = NAV_HEIGHT_ELLIPSOID;
    if (message->no_solution || !latitude || !longitude) {
        message->fix = NAV_FIX_NONE;
        return;
    }
    message->fix = solution_fix(applanix_unit_of(walk->frame));
    frame_summarise_number(walk->frame, latitude->number, 6);
    frame_summarise(walk->frame, ",");
    frame_summarise_number(walk->frame, longitude->number, 6);
}

#define SOLUTION .conclude = conclude_solution

const applanix_kind applanix_navigation_groups[] = {
    { 1, "Navigation solution", vehicle_solution, .byte_count = 132, .pad = 1, PERIODIC, SOLUTION },
    { 2, "Navigation accuracy", vehicle_metrics, .byte_count = 80, .pad = 2, PERIODIC },
    { 102, "Sensor 1 solution", marine_sensor_solution, .byte_count = 128, .pad = 2, PERIODIC, SOLUTION, FOREIGN },
    { 103, "Sensor 2 solution", marine_sensor_solution, .byte_count = 128, .pad = 2, PERIODIC, SOLUTION, FOREIGN },
    { 104, "Sensor 1 accuracy", frame_metrics, .byte_count = 68, .pad = 2, PERIODIC, FOREIGN },
    { 105, "Sensor 2 accuracy", frame_metrics, .byte_count = 68, .pad = 2, PERIODIC, FOREIGN },
    { 206, "Event 1 solution", event_solution, .byte_count = 144, .pad = 1, ON_EVENT, SOLUTION },
    { 207, "Event 2 solution", event_solution, .byte_count = 144, .pad = 1, ON_EVENT, SOLUTION },
    { 222, "Reference frame solution", frame_solution, .byte_count = 128, .pad = 2, PERIODIC, SOLUTION },
    { 223, "Sensor frame solution", frame_solution, .byte_count = 128, .pad = 2, PERIODIC, SOLUTION },
    { 224, "Reference frame accuracy", frame_metrics, .byte_count = 68, .pad = 2, PERIODIC },
    { 225, "Sensor frame accuracy", frame_metrics, .byte_count = 68, .pad = 2, PERIODIC },
    END_OF_KINDS,
};
