/* Puts what a NovAtel log says of time, fix and status into the vendor-neutral terms of nav.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/internal.h"

#define SOLUTION_COMPUTED 0

static nav_fix fix_of(uint64_t position_type, novatel_dialect dialect)
{
    /* clang-format off */
    static const uint8_t fixes[] = {
        [0] = NAV_FIX_NONE,
        [1] = NAV_FIX_MANUAL,
        [2] = NAV_FIX_SINGLE, [16] = NAV_FIX_SINGLE, [53] = NAV_FIX_SINGLE,
        [19] = NAV_FIX_DEAD_RECKONING, [67] = NAV_FIX_DEAD_RECKONING,
        [17] = NAV_FIX_DIFFERENTIAL, [18] = NAV_FIX_DIFFERENTIAL, [20] = NAV_FIX_DIFFERENTIAL,
        [52] = NAV_FIX_DIFFERENTIAL, [54] = NAV_FIX_DIFFERENTIAL, [57] = NAV_FIX_DIFFERENTIAL,
        [66] = NAV_FIX_DIFFERENTIAL,
        [58] = NAV_FIX_PPP, [59] = NAV_FIX_PPP, [64] = NAV_FIX_PPP, [65] = NAV_FIX_PPP, [68] = NAV_FIX_PPP,
        [69] = NAV_FIX_PPP, [73] = NAV_FIX_PPP, [74] = NAV_FIX_PPP, [77] = NAV_FIX_PPP, [78] = NAV_FIX_PPP,
        [79] = NAV_FIX_PPP, [80] = NAV_FIX_PPP,
        [4] = NAV_FIX_RTK_FLOAT, [32] = NAV_FIX_RTK_FLOAT, [33] = NAV_FIX_RTK_FLOAT, [34] = NAV_FIX_RTK_FLOAT,
        [55] = NAV_FIX_RTK_FLOAT,
        [5] = NAV_FIX_RTK_FIXED, [6] = NAV_FIX_RTK_FIXED, [48] = NAV_FIX_RTK_FIXED, [49] = NAV_FIX_RTK_FIXED,
        [50] = NAV_FIX_RTK_FIXED, [51] = NAV_FIX_RTK_FIXED, [56] = NAV_FIX_RTK_FIXED,
    };
    /* clang-format on */
    enum {
        COMNAV_SINGLE_SMOOTH = 9,
        COMNAV_FIX_DERIVATION = 35 /* carried on from a fixed solution, with its integers no longer resolved */
    };
    if (dialect == DIALECT_COMNAV && position_type == COMNAV_SINGLE_SMOOTH) {
        return NAV_FIX_SINGLE;
    }
    if (dialect == DIALECT_COMNAV && position_type == COMNAV_FIX_DERIVATION) {
        return NAV_FIX_RTK_FLOAT;
    }
    return position_type < G_N_ELEMENTS(fixes) ? (nav_fix)fixes[position_type] : NAV_FIX_UNSTATED;
}

/* Until it has aligned, the filter sends zeros for what it does not know. */
static bool is_navigating(uint64_t ins_status)
{
    enum {
        HIGH_VARIANCE = 2,
        SOLUTION_GOOD = 3,
        TEST_SOLUTION_GOOD = 5,
        SOLUTION_FREE = 6,
        ALIGNMENT_COMPLETE = 7
    };
    return ins_status == HIGH_VARIANCE || ins_status == SOLUTION_GOOD || ins_status == TEST_SOLUTION_GOOD ||
           ins_status == SOLUTION_FREE || ins_status == ALIGNMENT_COMPLETE;
}

static void describe_solution(const layout_walk *values, nav_message *navigation)
{
    const layout_value *solution_status = layout_get(values, NOVATEL_SOLUTION_STATUS);
    const layout_value *position_type = layout_get(values, NOVATEL_POSITION_TYPE);
    const layout_value *ins_status = layout_get(values, NOVATEL_INS_STATUS);
    navigation->values = values;
    if (position_type != NULL) {
        bool computed = solution_status == NULL || solution_status->raw == SOLUTION_COMPUTED;
        navigation->fix = computed ? fix_of(position_type->raw, novatel_body_of(values)->dialect) : NAV_FIX_NONE;
    }
    navigation->no_solution = navigation->fix == NAV_FIX_NONE ||
                              (solution_status != NULL && solution_status->raw != SOLUTION_COMPUTED) ||
                              (ins_status != NULL && !is_navigating(ins_status->raw));
    if (ins_status != NULL) {
        navigation->status = val_to_str_const((uint32_t)ins_status->raw, novatel_ins_statuses, "Unknown INS status");
    }
}

static device_time time_of(const novatel_header *header, const layout_walk *values)
{
    if (header->time_kind == NOVATEL_TIME_UNKNOWN) {
        /* Until it knows the time, a receiver counts from power-up. */
        bool counting = header->week == 0 && header->seconds > 0;
        return (device_time){ .scale = counting ? TIME_SCALE_FREE : TIME_SCALE_NONE, .seconds = header->seconds };
    }
    device_time time = { .seconds = header->seconds,
                         .scale = TIME_SCALE_GPS,
                         .period = SECONDS_PER_WEEK,
                         .cycle = (int32_t)header->week,
                         .has_cycle = true };
    if (values != NULL) {
        double week = layout_number(values, NOVATEL_BODY_WEEK, header->week);
        double seconds = layout_number(values, NOVATEL_BODY_SECONDS, -1);
        if (week >= 1 && week <= UINT16_MAX && seconds >= 0 && seconds <= SECONDS_PER_WEEK) {
            time.cycle = (int32_t)week;
            time.seconds = seconds;
        }
    }
    return time;
}

void novatel_describe_log(const novatel_decoding *message, novatel_conversation *conversation, layout_walk *values,
                          nav_message *navigation)
{
    const novatel_header *header = &message->header;
    const novatel_message *definition = message->entry != NULL ? message->entry->message : NULL;
    bool is_rxconfig = message->entry != NULL && message->entry->id == NOVATEL_RXCONFIG_ID;
    int32_t leap_seconds = novatel_leap_seconds(message->frame->bytes, message->form, header);
    if (leap_seconds != 0) {
        conversation->leap_seconds = leap_seconds;
    }
    navigation->series = message->port << 8 | (uint32_t)header->source << 3 | message->form;
    navigation->cadence = definition != NULL ? definition->cadence : NAV_ON_EVENT;
    navigation->stale_time =
        header->time_kind == NOVATEL_TIME_OF_SATELLITE || is_rxconfig || (definition != NULL && definition->stale_time);
    navigation->provisional_time = header->time_is_coarse;
    navigation->time = time_of(header, values);
    navigation->time.has_leap_seconds = conversation->leap_seconds != 0;
    navigation->time.leap_seconds = conversation->leap_seconds;
    if (values == NULL || definition == NULL) {
        return;
    }
    if (!definition->off_track) {
        navigation->height_reference = definition->height_reference;
        describe_solution(values, navigation);
    }
    if (definition->describe != NULL) {
        definition->describe(values, navigation);
    }
}
