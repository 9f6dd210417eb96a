/* The nav protocol's fields and expert items.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/nav/fields.h"

#include <math.h>

#include "plugins/nav/events.h"

const value_string nav_fix_names[] = {
    { NAV_FIX_NONE, "None" },
    { NAV_FIX_DEAD_RECKONING, "Dead reckoning" },
    { NAV_FIX_SINGLE, "Single" },
    { NAV_FIX_DIFFERENTIAL, "Differential" },
    { NAV_FIX_PPP, "PPP" },
    { NAV_FIX_RTK_FLOAT, "RTK float" },
    { NAV_FIX_RTK_FIXED, "RTK fixed" },
    { NAV_FIX_MANUAL, "Manual" },
    { 0, NULL },
};

const value_string nav_height_reference_names[] = {
    { NAV_HEIGHT_UNSTATED, "Not stated" },
    { NAV_HEIGHT_ELLIPSOID, "Ellipsoid" },
    { NAV_HEIGHT_SEA_LEVEL, "Mean sea level" },
    { 0, NULL },
};

/* The solution's quantities come first, under their own numbers. */
typedef enum {
    HEIGHT_REFERENCE = SOLUTION_QUANTITIES,
    FIX,
    STATUS,
    TIME,
    WEEK,
    TIME_OF_WEEK,
    LATENCY,
    INTERVAL,
    MODEL,
    SERIAL_NUMBER,
    FIRMWARE,
    REJECTED,
    GAP,
    GAP_EXPLAINED_IN,
    GAP_WITHDRAWN,
    GAP_IN,
    DUPLICATE,
    OUT_OF_ORDER,
    TIME_JUMP,
    RATE_CHANGE,
    PREVIOUS_FIX,
    PREVIOUS_STATUS,
    FIELD_COUNT
} nav_field;

typedef struct {
    const char *name;
    const char *label;
    const char *about;
    const layout_unit *unit;
    enum ftenum type;
    int display;
    const value_string *names;
} field_row;

#define MEASURED(in_unit) in_unit, .type = FT_DOUBLE, .display = BASE_CUSTOM
#define COUNT .type = FT_UINT32, .display = BASE_DEC
#define NAMED(values) .type = FT_UINT8, .display = BASE_DEC, .names = (values)

static const field_row field_rows[FIELD_COUNT] = {
    [SOLUTION_LATITUDE] = { "nav.latitude", "Latitude", "North is positive", MEASURED(DEGREES) },
    [SOLUTION_LONGITUDE] = { "nav.longitude", "Longitude", "East is positive", MEASURED(DEGREES) },
    [SOLUTION_HEIGHT] = { "nav.height", "Height", "Above the surface that nav.height_reference names",
                          MEASURED(METRES) },
    [SOLUTION_VELOCITY_NORTH] = { "nav.velocity_north", "Velocity north", MEASURED(METRES_PER_SECOND) },
    [SOLUTION_VELOCITY_EAST] = { "nav.velocity_east", "Velocity east", MEASURED(METRES_PER_SECOND) },
    [SOLUTION_VELOCITY_DOWN] = { "nav.velocity_down", "Velocity down", MEASURED(METRES_PER_SECOND) },
    [SOLUTION_SPEED] = { "nav.speed", "Speed", "Horizontal, over the ground", MEASURED(METRES_PER_SECOND) },
    [SOLUTION_ROLL] = { "nav.roll", "Roll", "Right side down is positive", MEASURED(DEGREES) },
    [SOLUTION_PITCH] = { "nav.pitch", "Pitch", "Nose up is positive", MEASURED(DEGREES) },
    [SOLUTION_HEADING] = { "nav.heading", "Heading", "Clockwise from true north, 0 to 360", MEASURED(DEGREES) },
    [HEIGHT_REFERENCE] = { "nav.height_reference", "Height reference", NAMED(nav_height_reference_names) },
    [FIX] = { "nav.fix", "Fix", "Quality of the position, on one scale for every vendor", NAMED(nav_fix_names) },
    [STATUS] = { "nav.status", "Status", "Alignment or navigation status, in the vendor's terms", .type = FT_STRING },
    [TIME] = { "nav.time", "Time", "When the data holds, in UTC", .type = FT_ABSOLUTE_TIME,
               .display = ABSOLUTE_TIME_UTC },
    [WEEK] = { "nav.week", "GPS week", "Counted from 1980, with no rollover", COUNT },
    [TIME_OF_WEEK] = { "nav.tow", "GPS time of week", MEASURED(SECONDS) },
    [LATENCY] = { "nav.latency", "Latency", "Capture time less nav.time; includes the error of the capturing clock",
                  MEASURED(SECONDS) },
    [INTERVAL] = { "nav.interval", "Interval", "Device time since the sender's previous message of this kind",
                   MEASURED(SECONDS) },
    [MODEL] = { "nav.model", "Model", .type = FT_STRING },
    [SERIAL_NUMBER] = { "nav.serial_number", "Serial number", .type = FT_STRING },
    [FIRMWARE] = { "nav.firmware", "Firmware", .type = FT_STRING },
    [REJECTED] = { "nav.rejected", "The device rejected a command", .type = FT_NONE },
    [GAP] = { "nav.gap", "Messages lost", "Messages of this kind that are missing just before this one", COUNT },
    [GAP_EXPLAINED_IN] = { "nav.gap_explained_in", "Gap explained in frame",
                           "A late message or a new rate there accounts for some or all of this gap",
                           .type = FT_FRAMENUM },
    [GAP_WITHDRAWN] = { "nav.gap_withdrawn", "Messages not lost after all",
                        "Counted by an earlier nav.gap, and accounted for by this late message or new rate", COUNT },
    [GAP_IN] = { "nav.gap_in", "Explains the gap in frame", .type = FT_FRAMENUM },
    [DUPLICATE] = { "nav.duplicate", "Duplicate of the message in frame", .type = FT_FRAMENUM },
    [OUT_OF_ORDER] = { "nav.out_of_order", "Arrived out of order", .type = FT_NONE },
    [TIME_JUMP] = { "nav.time_jump", "Time jump", "This message's time less the time that was due", MEASURED(SECONDS) },
    [RATE_CHANGE] = { "nav.rate_change", "New rate", MEASURED(HERTZ) },
    [PREVIOUS_FIX] = { "nav.previous_fix", "Previous fix", "Present where the fix changes", NAMED(nav_fix_names) },
    [PREVIOUS_STATUS] = { "nav.previous_status", "Previous status", "Present where the status changes",
                          .type = FT_STRING },
};

static int proto_nav = UNREGISTERED;
static int ett_nav = UNREGISTERED;
static int field_ids[FIELD_COUNT];
static expert_field experts[EVENT_KINDS];

static void register_experts(void)
{
    static ei_register_info items[EVENT_KINDS] = {
        { &experts[EVENT_GAP], { "nav.analysis.gap", PI_SEQUENCE, PI_WARN, "Messages lost", EXPFILL } },
        { &experts[EVENT_DUPLICATE], { "nav.analysis.duplicate", PI_SEQUENCE, PI_NOTE, "Duplicate message", EXPFILL } },
        { &experts[EVENT_OUT_OF_ORDER],
          { "nav.analysis.out_of_order", PI_SEQUENCE, PI_WARN, "Message out of order", EXPFILL } },
        { &experts[EVENT_TIME_JUMP], { "nav.analysis.time_jump", PI_SEQUENCE, PI_WARN, "Time jumped", EXPFILL } },
        { &experts[EVENT_RATE_CHANGE], { "nav.analysis.rate_change", PI_SEQUENCE, PI_NOTE, "Rate changed", EXPFILL } },
        { &experts[EVENT_FIX_CHANGE], { "nav.analysis.fix_change", PI_SEQUENCE, PI_NOTE, "Fix changed", EXPFILL } },
        { &experts[EVENT_FIX_DEGRADED],
          { "nav.analysis.fix_degraded", PI_SEQUENCE, PI_WARN, "Fix degraded", EXPFILL } },
        { &experts[EVENT_STATUS_CHANGE],
          { "nav.analysis.status_change", PI_SEQUENCE, PI_NOTE, "Status changed", EXPFILL } },
    };
    for (size_t i = 0; i < EVENT_KINDS; i++) {
        experts[i] = (expert_field)EI_INIT;
    }
    expert_register_field_array(expert_register_protocol(proto_nav), items, EVENT_KINDS);
}

void fields_register(int protocol_id)
{
    static hf_register_info fields[FIELD_COUNT];
    static int *subtrees[] = { &ett_nav };
    for (size_t i = 0; i < FIELD_COUNT; i++) {
        const field_row *row = &field_rows[i];
        const void *strings = row->unit != NULL ? CF_FUNC(row->unit->format) : row->names;
        const char *about = layout_describe(row->label, row->about, row->unit);
        field_ids[i] = UNREGISTERED;
        fields[i] = (hf_register_info){ &field_ids[i],
                                        { row->label, row->name, row->type, row->display, strings, 0, about, HFILL } };
    }
    proto_nav = protocol_id;
    proto_register_field_array(proto_nav, fields, FIELD_COUNT);
    proto_register_subtree_array(subtrees, G_N_ELEMENTS(subtrees));
    register_experts();
}

/* Each of these adds nothing for a value that is unknown. */

static proto_item *generated(proto_item *item)
{
    proto_item_set_generated(item);
    return item;
}

static proto_item *add_number(proto_tree *tree, tvbuff_t *tvb, int field, double value)
{
    return isnan(value) ? NULL : generated(proto_tree_add_double(tree, field_ids[field], tvb, 0, 0, value));
}

static proto_item *add_count(proto_tree *tree, tvbuff_t *tvb, nav_field field, uint32_t value)
{
    return value == 0 ? NULL : generated(proto_tree_add_uint(tree, field_ids[field], tvb, 0, 0, value));
}

static proto_item *add_text(proto_tree *tree, tvbuff_t *tvb, nav_field field, const char *text)
{
    return text == NULL ? NULL : generated(proto_tree_add_string(tree, field_ids[field], tvb, 0, 0, text));
}

static proto_item *add_mark(proto_tree *tree, tvbuff_t *tvb, nav_field field, bool present)
{
    return present ? generated(proto_tree_add_item(tree, field_ids[field], tvb, 0, 0, ENC_NA)) : NULL;
}

static void show_values(proto_tree *tree, tvbuff_t *tvb, const nav_report *report)
{
    if (report->has_utc) {
        generated(proto_tree_add_time(tree, field_ids[TIME], tvb, 0, 0, &report->utc));
        generated(proto_tree_add_uint(tree, field_ids[WEEK], tvb, 0, 0, (uint32_t)report->week));
    }
    add_number(tree, tvb, TIME_OF_WEEK, report->time_of_week);
    add_number(tree, tvb, LATENCY, report->latency);
    add_number(tree, tvb, INTERVAL, report->interval);
    add_count(tree, tvb, FIX, report->fix);
    add_text(tree, tvb, STATUS, report->status);

    const nav_solution *solution = &report->solution;
    for (solution_quantity quantity = 0; solution->present >> quantity != 0; quantity++) {
        if (!solution_has(solution, quantity)) {
            continue;
        }
        add_number(tree, tvb, quantity, solution->values[quantity]);
        if (quantity == SOLUTION_HEIGHT) {
            generated(proto_tree_add_uint(tree, field_ids[HEIGHT_REFERENCE], tvb, 0, 0, solution->height_reference));
        }
    }
    add_text(tree, tvb, MODEL, report->stated.model);
    add_text(tree, tvb, SERIAL_NUMBER, report->stated.serial_number);
    add_text(tree, tvb, FIRMWARE, report->stated.firmware);
    add_mark(tree, tvb, REJECTED, report->rejection);
}

static void show_finding(proto_tree *tree, const stream_frame *frame, const nav_report *report)
{
    const nav_finding *finding = report->finding;
    tvbuff_t *tvb = frame->tvb;
    proto_item *items[EVENT_KINDS];
    items[EVENT_GAP] = add_count(tree, tvb, GAP, finding->lost);
    add_count(tree, tvb, GAP_EXPLAINED_IN, finding->explained_in);
    items[EVENT_DUPLICATE] = add_count(tree, tvb, DUPLICATE, finding->duplicate_of);
    items[EVENT_OUT_OF_ORDER] = add_mark(tree, tvb, OUT_OF_ORDER, finding->out_of_order);
    items[EVENT_TIME_JUMP] = add_number(tree, tvb, TIME_JUMP, finding->time_jump != 0 ? finding->time_jump : NAN);
    items[EVENT_RATE_CHANGE] = add_number(tree, tvb, RATE_CHANGE, finding->new_rate != 0 ? finding->new_rate : NAN);
    add_count(tree, tvb, GAP_IN, finding->gap_in);
    add_count(tree, tvb, GAP_WITHDRAWN, finding->withdrawn);
    items[EVENT_FIX_CHANGE] = add_count(tree, tvb, PREVIOUS_FIX, finding->previous_fix);
    items[EVENT_FIX_DEGRADED] = items[EVENT_FIX_CHANGE];
    items[EVENT_STATUS_CHANGE] = add_text(tree, tvb, PREVIOUS_STATUS, finding->previous_status);

    for (nav_event event = 0; event < EVENT_KINDS; event++) {
        const char *text = event_describe(frame->pinfo->pool, report, event);
        if (text != NULL) {
            expert_add_info_format(frame->pinfo, items[event], &experts[event], "%s", text);
        }
    }
}

static bool has_values(const nav_report *report)
{
    const nav_identity *stated = &report->stated;
    return !isnan(report->time_of_week) || !isnan(report->interval) || report->solution.present != 0 ||
           report->fix != NAV_FIX_UNSTATED || report->status != NULL || report->rejection || stated->model != NULL ||
           stated->serial_number != NULL || stated->firmware != NULL;
}

void fields_show(const stream_frame *frame, const nav_report *report)
{
    const bool remarkable = finding_is_remarkable(report->finding);
    proto_tree *tree = NULL;
    if (frame->tree != NULL && (remarkable || has_values(report))) {
        proto_item *item = generated(proto_tree_add_item(frame->tree, proto_nav, frame->tvb, 0, 0, ENC_NA));
        tree = proto_item_add_subtree(item, ett_nav);
        /* Wireshark counts a protocol as referenced when any of its fields is. */
        if (proto_field_is_referenced(frame->tree, proto_nav)) {
            show_values(tree, frame->tvb, report);
        }
    }
    if (remarkable) {
        show_finding(tree, frame, report);
    }
}
