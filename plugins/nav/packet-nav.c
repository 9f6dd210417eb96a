/* The nav protocol: the vendor-neutral fields under each frame.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/nav/solution.h"

static int proto_nav = UNREGISTERED;
static int ett_nav = UNREGISTERED;
static int hf_quantities[SOLUTION_QUANTITIES];
static int hf_week = UNREGISTERED;
static int hf_tow = UNREGISTERED;
static int hf_time = UNREGISTERED;
static int hf_fix = UNREGISTERED;

void nav_publish(stream_frame *frame, const nav_message *message)
{
    if (!frame->trusted || frame->tree == NULL) {
        return;
    }
    proto_item *item = proto_tree_add_item(frame->tree, proto_nav, frame->tvb, 0, 0, ENC_NA);
    proto_item_set_generated(item);
    proto_tree *tree = proto_item_add_subtree(item, ett_nav);
    int32_t week = 0;
    double tow = 0;
    unix_time utc;
    if (device_time_to_gps(&message->time, &week, &tow) && device_time_to_utc(&message->time, &utc)) {
        const nstime_t time = { (time_t)utc.seconds, utc.nanoseconds };
        proto_tree_add_uint(tree, hf_week, frame->tvb, 0, 0, (uint32_t)week);
        proto_tree_add_double(tree, hf_tow, frame->tvb, 0, 0, tow);
        proto_tree_add_time(tree, hf_time, frame->tvb, 0, 0, &time);
    }
    nav_solution solution;
    solution_read(&solution, message);
    for (solution_quantity quantity = 0; quantity < SOLUTION_QUANTITIES; quantity++) {
        if (solution_has(&solution, quantity)) {
            proto_tree_add_double(tree, hf_quantities[quantity], frame->tvb, 0, 0, solution.values[quantity]);
        }
    }
    if (message->fix != NAV_FIX_UNSTATED) {
        proto_tree_add_uint(tree, hf_fix, frame->tvb, 0, 0, message->fix);
    }
}

#define FIELD(id, name, type, display) { &(id), { name, "nav." name, type, display, NULL, 0, NULL, HFILL } }
#define QUANTITY(quantity, name) FIELD(hf_quantities[quantity], name, FT_DOUBLE, BASE_NONE)

void nav_register(void)
{
    static hf_register_info fields[] = {
        FIELD(hf_week, "week", FT_UINT32, BASE_DEC),
        FIELD(hf_tow, "tow", FT_DOUBLE, BASE_NONE),
        FIELD(hf_time, "time", FT_ABSOLUTE_TIME, ABSOLUTE_TIME_UTC),
        FIELD(hf_fix, "fix", FT_UINT8, BASE_DEC),
        QUANTITY(SOLUTION_LATITUDE, "latitude"),
        QUANTITY(SOLUTION_LONGITUDE, "longitude"),
        QUANTITY(SOLUTION_HEIGHT, "height"),
        QUANTITY(SOLUTION_VELOCITY_NORTH, "velocity_north"),
        QUANTITY(SOLUTION_VELOCITY_EAST, "velocity_east"),
        QUANTITY(SOLUTION_VELOCITY_DOWN, "velocity_down"),
        QUANTITY(SOLUTION_SPEED, "speed"),
        QUANTITY(SOLUTION_ROLL, "roll"),
        QUANTITY(SOLUTION_PITCH, "pitch"),
        QUANTITY(SOLUTION_HEADING, "heading"),
    };
    static int *subtrees[] = { &ett_nav };
    proto_nav = proto_register_protocol("Navigation", "NAV", "nav");
    proto_register_field_array(proto_nav, fields, G_N_ELEMENTS(fields));
    proto_register_subtree_array(subtrees, G_N_ELEMENTS(subtrees));
}

void nav_handoff(void)
{
}
