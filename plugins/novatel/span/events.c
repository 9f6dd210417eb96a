/* Event inputs and outputs: the solution at a mark, pulse counts, and the commands for both.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/span/tables.h"

DEFINE_UNIT(static, microseconds, "µs");
DEFINE_UNIT(static, nanoseconds, "ns");

static const layout_row tagged_pva[] = {
    INCLUDE(span_pva_rows),
    U32("tag", "Tag", .about = "From TAGNEXTMARK or TIMEDEVENTPULSE; 0 if neither gave one"),
    END,
};

static const layout_row mark_count[] = {
    U32("period", "Period", .unit = &microseconds),
    U16("tick_count", "Ticks", SUMMARY),
    END,
};

/* Commands */

static const value_string marks[] = {
    { 0, "MARK1" }, { 1, "MARK2" }, { 2, "MARK3" }, { 3, "MARK4" },
    { 4, "MARK5" }, { 5, "MARK6" }, { 6, "MARK7" }, { 0, NULL },
};

static const value_string input_modes[] = {
    { 0, "DISABLE" }, { 1, "EVENT" }, { 2, "COUNT" }, { 3, "ENABLE" }, { 0, NULL },
};

static const layout_row eventincontrol[] = {
    ENUM32("mark", "Mark", marks, SUMMARY),
    ENUM32("switch", "Switch", input_modes, SUMMARY),
    OPTIONAL_TAIL,
    ENUM32("polarity", "Polarity", span_polarities),
    S32("time_bias", "Time bias", .unit = &nanoseconds),
    U32("time_guard", "Least time between pulses", MILLISECONDS),
    END,
};

static const layout_row eventoutcontrol[] = {
    ENUM32("mark", "Mark", marks, SUMMARY),
    INCLUDE(span_switch_rows),
    OPTIONAL_TAIL,
    ENUM32("polarity", "Polarity", span_polarities),
    U32("active_period", "Active period", .unit = &nanoseconds),
    U32("inactive_period", "Inactive period", .unit = &nanoseconds),
    END,
};

static const layout_row setmarkoffset[] = {
    INCLUDE(span_offset_rows),
    F64("roll", "Roll offset", DEGREES),
    F64("pitch", "Pitch offset", DEGREES),
    F64("azimuth", "Azimuth offset", DEGREES),
    END,
};

static const layout_row tagnextmark[] = {
    ENUM32("mark", "Mark", marks, SUMMARY),
    U32("tag", "Tag", SUMMARY),
    END,
};

static const value_string sensors[] = { { 0, "SENSOR1" }, { 1, "SENSOR2" }, { 2, "SENSOR3" }, { 0, NULL } };

static const layout_row setupsensor[] = {
    ENUM32("sensor", "Sensor", sensors, SUMMARY),
    ENUM32("output.mark", "Output mark", marks),
    ENUM32("output.polarity", "Output polarity", span_polarities),
    U32("output.active_period", "Output active period", MILLISECONDS),
    ENUM32("input.mark", "Input mark", marks),
    ENUM32("input.switch", "Input switch", input_modes),
    ENUM32("input.polarity", "Input polarity", span_polarities),
    S32("input.time_bias", "Input time bias", MILLISECONDS),
    U32("input.time_guard", "Least time between input pulses", MILLISECONDS),
    END,
};

static const value_string sensor_masks[] = {
    { UINT32_MAX, "ALL" }, { 1, "SENSOR1" }, { 2, "SENSOR2" }, { 4, "SENSOR3" }, { 0, NULL },
};

static const layout_row sensor_flags[] = {
    FLAG(0, "sensor1", "Sensor 1"),
    FLAG(1, "sensor2", "Sensor 2"),
    FLAG(2, "sensor3", "Sensor 3"),
    END,
};

static const layout_row timedeventpulse[] = {
    S32("sensors", "Sensors", .names = sensor_masks, .rows = sensor_flags, SUMMARY),
    U32("week", "GPS week of the pulse", SUMMARY),
    F64("seconds", "Time of week of the pulse", SECONDS, SUMMARY),
    OPTIONAL_TAIL,
    U32("tag", "Tag", .about = "The event's ID, which TAGGEDMARKxPVA repeats"),
    END,
};

const novatel_message span_event_messages[] = {
    { 1067, "MARK1PVA", "INS solution at mark 1", span_pva_rows, .size = 88, NAV_ON_EVENT, ELLIPSOID },
    { 1068, "MARK2PVA", "INS solution at mark 2", span_pva_rows, .size = 88, NAV_ON_EVENT, ELLIPSOID },
    { 1118, "MARK3PVA", "INS solution at mark 3", span_pva_rows, .size = 88, NAV_ON_EVENT, ELLIPSOID },
    { 1119, "MARK4PVA", "INS solution at mark 4", span_pva_rows, .size = 88, NAV_ON_EVENT, ELLIPSOID },
    { 1258, "TAGGEDMARK1PVA", "Tagged INS solution at mark 1", tagged_pva, .size = 92, NAV_ON_EVENT, ELLIPSOID },
    { 1259, "TAGGEDMARK2PVA", "Tagged INS solution at mark 2", tagged_pva, .size = 92, NAV_ON_EVENT, ELLIPSOID },
    { 1327, "TAGGEDMARK3PVA", "Tagged INS solution at mark 3", tagged_pva, .size = 92, NAV_ON_EVENT, ELLIPSOID },
    { 1328, "TAGGEDMARK4PVA", "Tagged INS solution at mark 4", tagged_pva, .size = 92, NAV_ON_EVENT, ELLIPSOID },
    { 1093, "MARK1COUNT", "Pulses counted at mark 1", mark_count, .size = 6, NAV_ON_EVENT },
    { 1094, "MARK2COUNT", "Pulses counted at mark 2", mark_count, .size = 6, NAV_ON_EVENT },
    { 1095, "MARK3COUNT", "Pulses counted at mark 3", mark_count, .size = 6, NAV_ON_EVENT },
    { 1096, "MARK4COUNT", "Pulses counted at mark 4", mark_count, .size = 6, NAV_ON_EVENT },

    { 1637, "EVENTINCONTROL", "Set up an event input", eventincontrol, .size = 20 },
    { 1636, "EVENTOUTCONTROL", "Set up an event output", eventoutcontrol, .size = 20 },
    { 1069, "SETMARK1OFFSET", "Set the offset for mark 1", setmarkoffset, .size = 48 },
    { 1070, "SETMARK2OFFSET", "Set the offset for mark 2", setmarkoffset, .size = 48 },
    { 1116, "SETMARK3OFFSET", "Set the offset for mark 3", setmarkoffset, .size = 48 },
    { 1117, "SETMARK4OFFSET", "Set the offset for mark 4", setmarkoffset, .size = 48 },
    { 1257, "TAGNEXTMARK", "Tag the next event", tagnextmark, .size = 8 },
    { 1333, "SETUPSENSOR", "Wire a sensor to an output and an input", setupsensor, .size = 36 },
    { 1337, "TIMEDEVENTPULSE", "Trigger sensors at a given time", timedeventpulse, .size = 20 },
    { 0 },
};
