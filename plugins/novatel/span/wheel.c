/* The wheel sensor's logs and commands.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/span/tables.h"

DEFINE_UNIT(static, ticks_per_second, "ticks/s");

static const layout_row ticks_per_revolution[] = {
    U16("ticks_per_revolution", "Ticks per revolution"),
    END,
};

static const layout_row whole_velocity[] = {
    INCLUDE(ticks_per_revolution),
    U16("velocity", "Wheel velocity", .unit = &ticks_per_second),
    END,
};

static const layout_row float_velocity[] = {
    F32("float_velocity", "Wheel velocity as a float", .unit = &ticks_per_second,
        .about = "A sensor fills in either this or the whole number"),
    RESERVED(4, .times = 2),
    END,
};

static const layout_row timedwheeldata[] = {
    INCLUDE(whole_velocity),
    INCLUDE(float_velocity),
    S32("cumulative_ticks", "Cumulative ticks", SUMMARY),
    END,
};

static const layout_row wheelvelocity[] = {
    U16("latency", "Latency", MILLISECONDS),
    INCLUDE(whole_velocity),
    RESERVED(2),
    INCLUDE(float_velocity),
    U32("cumulative_ticks", "Cumulative ticks", SUMMARY),
    END,
};

static const layout_row wheelsize[] = {
    F64("scale", "Scale factor"),
    F64("circumference", "Circumference", METRES, SUMMARY),
    F64("circumference_variance", "Circumference variance", SQUARE_METRES),
    END,
};

static const layout_row setwheelparameters[] = {
    INCLUDE(ticks_per_revolution),
    PADDING(2),
    F64("circumference", "Circumference", METRES, SUMMARY),
    F64("tick_spacing", "Tick spacing", METRES),
    END,
};

static const value_string wheel_sources[] = {
    { 0, "IMU" }, { 1, "MARK1" }, { 2, "MARK2" }, { 3, "MARK3" }, { 4, "MARK4" }, { 0, NULL },
};

/* The manual gives the last two enums 8 and 12 bytes, but those are the offsets at which they end. */
static const layout_row setwheelsource[] = {
    ENUM32("source", "Source", wheel_sources, SUMMARY),
    OPTIONAL_TAIL,
    ENUM32("polarity", "Polarity", span_polarities, SUMMARY),
    RESERVED(4),
    END,
};

static const layout_row enclosurewheelsensor[] = { INCLUDE(span_switch_rows), OPTIONAL_TAIL, RESERVED(4), END };

const novatel_message span_wheel_messages[] = {
    { 622, "TIMEDWHEELDATA", "Wheel sensor data", timedwheeldata, .size = 20, NAV_ON_EVENT },
    { 646, "WHEELSIZE", "Estimated wheel size", wheelsize, .size = 24, NAV_ON_EVENT },

    { 504, "WHEELVELOCITY", "Wheel sensor data from outside", wheelvelocity, .size = 24 },
    { 847, "SETWHEELPARAMETERS", "Describe the wheel and its sensor", setwheelparameters, .size = 20 },
    { 1722, "SETWHEELSOURCE", "Say where the wheel sensor is connected", setwheelsource, .size = 12 },
    { 1535, "ENCLOSUREWHEELSENSOR", "Use a SPAN-IGM's wheel sensor input", enclosurewheelsensor, .size = 8 },
    { 0 },
};
