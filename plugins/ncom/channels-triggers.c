/* NCOM status channels: the time of a trigger, in its own packet and as ordinary packets repeat it.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/ncom/channel.h"

#include "epan-ext/framing/bytes.h"

DEFINE_UNIT(static, microseconds, "µs");

static const value_string sources[] = {
    { 24, "Input 1 falling edge" },
    { 43, "Input 1 rising edge" },
    { 65, "Output 1 pulse" },
    { 79, "Input 2 falling edge" },
    { 80, "Input 2 rising edge" },
    { 81, "Output 2 pulse" },
    { 0, NULL },
};

const char *ncom_trigger_source(uint8_t channel)
{
    return try_val_to_str(channel, sources);
}

static bool has_minute(const layout_walk *walk)
{
    return sign_extend(read_le32(ncom_batch_s(walk)), 32) > 0;
}

static bool derive_source(const layout_walk *walk, layout_value *value)
{
    value->number = walk->frame->bytes[NCOM_CHANNEL];
    return true;
}

static bool derive_gps_time(const layout_walk *walk, layout_value *value)
{
    device_time time = { 0 };
    bool known = ncom_trigger_time(ncom_batch_s(walk), &time);
    value->number = ncom_gps_seconds(&time);
    return known;
}

static bool derive_time_of_week(const layout_walk *walk, layout_value *value)
{
    device_time time = { 0 };
    int32_t week;
    return ncom_trigger_time(ncom_batch_s(walk), &time) && device_time_to_gps(&time, &week, &value->number);
}

static const layout_row trigger_time[] = {
    S32("gps_minute", "Trigger GPS minute", .valid = has_minute, .about = "Minutes since 1980-01-06 00:00"),
    U16("time_ms", "Milliseconds into the minute", .valid = has_minute, .valid_below = NCOM_MILLISECONDS_PER_MINUTE),
    S8("time_offset", "Offset from the millisecond", .unit = &microseconds, .divisor = 0.25, .valid = has_minute),
    DERIVED("gps_time", "Trigger GPS time", derive_gps_time, SECONDS, .about = "Since 1980-01-06 00:00"),
    DERIVED("tow", "Trigger time of week", derive_time_of_week, SECONDS, .about = "Prints with all its microseconds"),
    U8("count", "Trigger count", .invalid = INVALID_ZERO, CYCLIC),
    END,
};

const layout_row ncom_trigger_rows[] = {
    DERIVED_UNSIGNED("source", "Trigger source", derive_source, .names = sources),
    INCLUDE(trigger_time),
    END,
};

/* Outside a trigger packet these channels are no event, so their fields have names of their own. */
const ncom_channel ncom_trigger_channels[] = {
    { 24, "Time of input 1 falling edge", "ncom.last_trigger", trigger_time },
    { 43, "Time of input 1 rising edge", "ncom.last_trigger", trigger_time },
    { 65, "Time of output 1 pulse", "ncom.last_trigger", trigger_time },
    { 79, "Time of input 2 falling edge", "ncom.last_trigger", trigger_time },
    { 80, "Time of input 2 rising edge", "ncom.last_trigger", trigger_time },
    { 81, "Time of output 2 pulse", "ncom.last_trigger", trigger_time },
    { 0 },
};
