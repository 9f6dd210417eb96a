/* Turns the roles of a message's rows into a vendor-neutral solution.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/nav/solution.h"

#include <math.h>

#define RADIANS_PER_DEGREE (G_PI / 180)
#define METRES_PER_NAUTICAL_MILE 1852
#define SECONDS_PER_HOUR 3600

#define WGS84_SEMI_MAJOR_AXIS 6378137.0
#define WGS84_FLATTENING (1 / 298.257223563)
/* A receiver with no position sends the Earth's centre, and nothing that navigates is anywhere near it. */
#define LEAST_DISTANCE_FROM_CENTRE 6e6

static void set(nav_solution *solution, solution_quantity quantity, double value)
{
    if (isfinite(value)) {
        solution->values[quantity] = value + 0.0; /* no negative zero */
        solution->present |= 1U << quantity;
    }
}

/* An absent role is a NaN, which spreads through the arithmetic and which set() drops. */
static double role(const layout_walk *walk, unsigned which)
{
    return layout_number(walk, which, NAN);
}

static double from_0_to_360(double degrees)
{
    if (degrees >= 0 && degrees < 360) {
        return degrees;
    }
    double turned = fmod(degrees, 360);
    turned += turned < 0 ? 360 : 0;
    return turned >= 360 ? 0 : turned;
}

static double from_minus_180_to_180(double degrees)
{
    return fabs(degrees) > 180 ? remainder(degrees, 360) : degrees;
}

static void set_position(nav_solution *solution, double latitude, double longitude)
{
    if (fabs(latitude) <= 90 && fabs(longitude) <= 360) {
        set(solution, SOLUTION_LATITUDE, latitude);
        set(solution, SOLUTION_LONGITUDE, from_minus_180_to_180(longitude));
    }
}

bool nav_geodetic_from_ecef(double x, double y, double z, nav_geodetic *place)
{
    const double from_axis = hypot(x, y);
    const double from_centre = hypot(from_axis, z);
    if (!isfinite(from_centre) || from_centre < LEAST_DISTANCE_FROM_CENTRE) {
        return false;
    }

    /* Each round gains more than two digits. */
    const double eccentricity_squared = WGS84_FLATTENING * (2 - WGS84_FLATTENING);
    double latitude = atan2(z, from_axis * (1 - eccentricity_squared));
    double radius = WGS84_SEMI_MAJOR_AXIS;
    for (int i = 0; i < 6; i++) {
        radius = WGS84_SEMI_MAJOR_AXIS / sqrt(1 - eccentricity_squared * sin(latitude) * sin(latitude));
        latitude = atan2(z + eccentricity_squared * radius * sin(latitude), from_axis);
    }
    place->latitude = latitude / RADIANS_PER_DEGREE;
    place->longitude = atan2(y, x) / RADIANS_PER_DEGREE;
    place->height =
        from_axis * cos(latitude) + z * sin(latitude) - WGS84_SEMI_MAJOR_AXIS * WGS84_SEMI_MAJOR_AXIS / radius;
    return true;
}

static void read_earth_centred(nav_solution *solution, const layout_walk *walk)
{
    nav_geodetic place;
    if (!nav_geodetic_from_ecef(role(walk, NAV_ECEF_X), role(walk, NAV_ECEF_Y), role(walk, NAV_ECEF_Z), &place)) {
        return;
    }
    set_position(solution, place.latitude, place.longitude);
    set(solution, SOLUTION_HEIGHT, place.height);
    solution->height_reference = NAV_HEIGHT_ELLIPSOID;

    const double latitude = place.latitude * RADIANS_PER_DEGREE;
    const double longitude = place.longitude * RADIANS_PER_DEGREE;
    const double along_x = role(walk, NAV_ECEF_VELOCITY_X);
    const double along_y = role(walk, NAV_ECEF_VELOCITY_Y);
    const double along_z = role(walk, NAV_ECEF_VELOCITY_Z);
    const double off_axis = along_x * cos(longitude) + along_y * sin(longitude);
    set(solution, SOLUTION_VELOCITY_NORTH, along_z * cos(latitude) - off_axis * sin(latitude));
    set(solution, SOLUTION_VELOCITY_EAST, along_y * cos(longitude) - along_x * sin(longitude));
    set(solution, SOLUTION_VELOCITY_DOWN, -along_z * sin(latitude) - off_axis * cos(latitude));
}

static void read_velocity(nav_solution *solution, const layout_walk *walk)
{
    set(solution, SOLUTION_VELOCITY_NORTH, role(walk, NAV_VELOCITY_NORTH));
    set(solution, SOLUTION_VELOCITY_EAST, role(walk, NAV_VELOCITY_EAST));
    set(solution, SOLUTION_VELOCITY_DOWN, layout_number(walk, NAV_VELOCITY_DOWN, -role(walk, NAV_VELOCITY_UP)));

    const double knots = role(walk, NAV_SPEED_KNOTS);
    const double speed = layout_number(walk, NAV_SPEED, knots * METRES_PER_NAUTICAL_MILE / SECONDS_PER_HOUR);
    if (solution_has(solution, SOLUTION_VELOCITY_NORTH) && solution_has(solution, SOLUTION_VELOCITY_EAST)) {
        /* Some units' own speed includes the climb. */
        const double north = solution->values[SOLUTION_VELOCITY_NORTH];
        const double east = solution->values[SOLUTION_VELOCITY_EAST];
        set(solution, SOLUTION_SPEED, sqrt(north * north + east * east));
    } else if (isfinite(speed)) {
        const double track = role(walk, NAV_TRACK) * RADIANS_PER_DEGREE;
        set(solution, SOLUTION_SPEED, speed);
        set(solution, SOLUTION_VELOCITY_NORTH, speed * cos(track));
        set(solution, SOLUTION_VELOCITY_EAST, speed * sin(track));
    }
}

void solution_read(nav_solution *solution, const nav_message *message)
{
    const layout_walk *walk = message->values;
    solution->present = 0;
    solution->height_reference = message->height_reference;
    if (walk == NULL || message->no_solution) {
        return;
    }
    if (layout_get(walk, NAV_ECEF_X) != NULL) {
        read_earth_centred(solution, walk);
    }
    set_position(solution, role(walk, NAV_LATITUDE), role(walk, NAV_LONGITUDE));
    set(solution, SOLUTION_HEIGHT, role(walk, NAV_HEIGHT));
    read_velocity(solution, walk);
    set(solution, SOLUTION_ROLL, from_minus_180_to_180(role(walk, NAV_ROLL)));
    set(solution, SOLUTION_PITCH, role(walk, NAV_PITCH));
    if (layout_get(walk, NAV_HEADING) != NULL) {
        set(solution, SOLUTION_HEADING, from_0_to_360(role(walk, NAV_HEADING)));
    }
}
