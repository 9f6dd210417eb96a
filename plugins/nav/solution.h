/* A message's position, velocity and attitude in the same terms for every vendor.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NAV_SOLUTION_H
#define NAVSHARK_NAV_SOLUTION_H

#include "plugins/nav/nav.h"

typedef enum {
    SOLUTION_LATITUDE,
    SOLUTION_LONGITUDE,
    SOLUTION_HEIGHT,
    SOLUTION_VELOCITY_NORTH,
    SOLUTION_VELOCITY_EAST,
    SOLUTION_VELOCITY_DOWN,
    SOLUTION_SPEED,
    SOLUTION_ROLL,
    SOLUTION_PITCH,
    SOLUTION_HEADING,
    SOLUTION_QUANTITIES
} solution_quantity;

typedef struct {
    unsigned present; /* a bit for each quantity */
    nav_height_reference height_reference;
    double values[SOLUTION_QUANTITIES]; /* degrees, m and m/s */
} nav_solution;

static inline bool solution_has(const nav_solution *solution, solution_quantity quantity)
{
    return solution->present >> quantity & 1;
}

void solution_read(nav_solution *solution, const nav_message *message);

#endif
