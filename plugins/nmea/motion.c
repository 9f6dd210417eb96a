/* The attitude and heave of an inertial unit: PASHR, and the TSS1 line.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/framing/bytes.h"
#include "epan-ext/framing/decimal.h"
#include "plugins/nmea/sentence.h"

static const value_string aiding_qualities[] = {
    { 0, "No position" },
    { 1, "Not RTK fixed" },
    { 2, "RTK fixed" },
    { 0, NULL },
};

static const layout_row pashr[] = {
    TIME_OF_DAY,
    PAIR(nmea_parse_true, "heading", "Heading", DEGREES, .about = "From true north", .role = NAV_HEADING,
         .then = nmea_summarise_heading),
    NUMBER("roll", "Roll", DEGREES, .role = NAV_ROLL, .then = nmea_summarise_roll),
    NUMBER("pitch", "Pitch", DEGREES, .role = NAV_PITCH, .then = nmea_summarise_pitch),
    NUMBER("heave", "Heave", METRES, .about = "Reserved on SPAN"),
    NUMBER("roll_sd", "Roll standard deviation", DEGREES),
    NUMBER("pitch_sd", "Pitch standard deviation", DEGREES),
    NUMBER("heading_sd", "Heading standard deviation", DEGREES),
    OPTIONAL_TAIL,
    ENUM32("quality", "Quality of the GNSS update", aiding_qualities),
    INTEGER("imu_status", "IMU status", .about = "Not sent by SPAN; its values are the vendor's"),
    END,
};

static bool parse_horizontal_acceleration(const layout_walk *walk _U_, const uint8_t *text, size_t length,
                                          layout_value *value)
{
    uint64_t count = 0;
    bool parsed = parse_hex(text, length, &count);
    value->number = (double)(count * 383) / 10000; /* steps of 3.83 cm/s² */
    return parsed;
}

static bool parse_vertical_acceleration(const layout_walk *walk _U_, const uint8_t *text, size_t length,
                                        layout_value *value)
{
    uint64_t count = 0;
    bool parsed = parse_hex(text, length, &count);
    value->number = (double)sign_extend(count, 16) / 1600; /* steps of 0.0625 cm/s² */
    return parsed;
}

/* A minus sign or a space, then hundredths. */
static bool parse_hundredths(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    uint64_t count = 0;
    bool parsed = parse_unsigned(text + 1, length - 1, &count);
    value->number = (double)(text[0] == '-' ? -(int64_t)count : (int64_t)count) / 100;
    return parsed;
}

static const value_string tss1_statuses[] = { { 'F', "INS active" }, { 'H', "INS not aligned" }, { 0, NULL } };

static void explain_tss1_status(layout_walk *walk _U_, const layout_value *value)
{
    nmea_explain_letter(value, tss1_statuses);
}

static void judge_tss1(const layout_walk *walk, nav_message *message)
{
    char status = nmea_letter(walk, NMEA_STATUS);
    message->status = try_val_to_str((uint8_t)status, tss1_statuses);
    message->no_solution = status == 'H';
}

static const layout_row tss1[] = {
    NUMBER("horizontal_acceleration", "Horizontal acceleration", METRES_PER_SECOND2,
           .parse = parse_horizontal_acceleration),
    NUMBER("vertical_acceleration", "Vertical acceleration", METRES_PER_SECOND2, .parse = parse_vertical_acceleration),
    NUMBER("heave", "Heave", METRES, .parse = parse_hundredths),
    WORD("status", "Status", .role = NMEA_STATUS, .then = explain_tss1_status, SUMMARY),
    NUMBER("roll", "Roll", DEGREES, .parse = parse_hundredths, .role = NAV_ROLL, .then = nmea_summarise_roll),
    NUMBER("pitch", "Pitch", DEGREES, .parse = parse_hundredths, .role = NAV_PITCH, .then = nmea_summarise_pitch),
    END,
};

const nmea_sentence nmea_motion_sentences[] = {
    { "PASHR", pashr, .cadence = NAV_PERIODIC },
    { .type = NULL },
};

const nmea_sentence nmea_tss1 = { "TSS1", tss1, NAV_PERIODIC, .judge = judge_tss1 };
