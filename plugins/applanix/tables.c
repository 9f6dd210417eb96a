/* Rows and names that several Applanix groups and messages share.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/applanix/tables.h"

bool applanix_has_more_than_pad(const layout_walk *walk)
{
    return layout_remaining(walk) > APPLANIX_LARGEST_PAD;
}

bool applanix_summary_is_open(const stream_frame *frame)
{
    const char *end = frame->summary + frame->summary_length;
    return frame->summary_length > 0 && (end[-1] == ':' || end[-1] == ',');
}

void applanix_end_phrase(layout_walk *walk, const layout_value *value _U_)
{
    if (!applanix_summary_is_open(walk->frame)) {
        frame_summarise(walk->frame, ",");
    }
    walk->summarised_number = false; /* or the walker would add a comma of its own */
}

applanix_unit *applanix_unit_of(stream_frame *frame)
{
    static const char key = 0;
    return frame_state(frame, &key, sizeof(applanix_unit));
}

static const value_string time_bases[] = {
    { 0, "POS time, since power-on" },
    { 1, "GPS seconds of the week" },
    { 2, "UTC seconds of the week" },
    { 3, "User time" },
    { 0, NULL },
};

const layout_row applanix_time_bases[] = {
    BITS(0, 3, "time1_base", "Time 1 base", .names = time_bases),
    BITS(4, 7, "time2_base", "Time 2 base", .names = time_bases),
    END,
};

const value_string applanix_distance_types[] = {
    { 0, "None" },
    { 1, "POS distance" },
    { 2, "DMI distance" },
    { 0, NULL },
};

/* GC is with GNSS aiding and PC without. CHI 1 has a heading error above 45 degrees, CHI 2 above 15. */
const value_string applanix_alignment_statuses[] = {
    { 0, "Full navigation" },   { 1, "Fine alignment" },
    { 2, "GC CHI 2" },          { 3, "PC CHI 2" },
    { 4, "GC CHI 1" },          { 5, "PC CHI 1" },
    { 6, "Coarse leveling" },   { 7, "Initial solution assigned" },
    { 8, "No valid solution" }, { 0, NULL },
};

const value_string applanix_receiver_types[] = {
    { 0, "No receiver" },    { 8, "Trimble BD112" },  { 9, "Trimble BD750" },  { 12, "Trimble BD132" },
    { 13, "Trimble BD950" }, { 16, "Trimble BD960" }, { 17, "Trimble BD982" }, { 0, NULL },
};

const value_string applanix_disabled_enabled[] = { { 0, "Disabled" }, { 1, "Enabled" }, { 0, NULL } };
const value_string applanix_off_on[] = { { 0, "Off" }, { 1, "On" }, { 0, NULL } };
const value_string applanix_angle_units[] = { { 0, "Degrees" }, { 1, "Gradians" }, { 2, "Radians" }, { 0, NULL } };
const value_string applanix_camera_types[] = { { 0, "Vexcel" }, { 0, NULL } };

const value_string applanix_length_units[] = {
    { 0, "Metres" },
    { 1, "US survey feet" },
    { 2, "International feet" },
    { 0, NULL },
};

const layout_row applanix_lever_arm[] = {
    F32("x", "X", METRES, SUMMARY, .about = "Forward"),
    F32("y", "Y", METRES, SUMMARY, .about = "Right"),
    F32("z", "Z", METRES, SUMMARY, .about = "Down"),
    END,
};

const layout_row applanix_mounting_angles[] = {
    F32("x", "X", DEGREES, SUMMARY, .about = "Right-handed, the third rotation"),
    F32("y", "Y", DEGREES, SUMMARY, .about = "Right-handed, the second rotation"),
    F32("z", "Z", DEGREES, SUMMARY, .about = "Right-handed, the first rotation"),
    END,
};

const layout_row applanix_encoder_angles[] = {
    F64("encoder_angle.x", "Encoder angle Tx", DEGREES, SUMMARY, .about = "Positive clockwise"),
    F64("encoder_angle.y", "Encoder angle Ty", DEGREES, SUMMARY, .about = "Positive clockwise"),
    F64("encoder_angle.z", "Encoder angle Tz", DEGREES, SUMMARY, .about = "Positive clockwise"),
    END,
};

static const value_string baud_rates[] = {
    { 0, "2400 baud" },  { 1, "4800 baud" },  { 2, "9600 baud" },   { 3, "19200 baud" }, { 4, "38400 baud" },
    { 5, "57600 baud" }, { 6, "76800 baud" }, { 7, "115200 baud" }, { 0, NULL },
};

static const value_string parities[] = { { 0, "None" }, { 1, "Even" }, { 2, "Odd" }, { 0, NULL } };
static const value_string flow_controls[] = { { 0, "None" }, { 1, "Hardware" }, { 2, "XON/XOFF" }, { 0, NULL } };

static const value_string character_formats[] = {
    { 0, "7 data, 1 stop" }, { 1, "7 data, 2 stop" }, { 2, "8 data, 1 stop" }, { 3, "8 data, 2 stop" }, { 0, NULL },
};

const layout_row applanix_serial_settings[] = {
    CODE8("baud_rate", "Baud rate", baud_rates, SUMMARY),
    CODE8("parity", "Parity", parities),
    CODE8("data_stop_bits", "Data and stop bits", character_formats),
    CODE8("flow_control", "Flow control", flow_controls),
    END,
};

const layout_row applanix_photo[] = {
    ULONG("event_number", "Event number"),
    ULONG("photo_id", "Photo ID", SUMMARY),
    F64("event_time", "Event time", SECONDS),
    F64("camera_delay", "Camera delay", MILLISECONDS),
    RESERVED(4),
    END,
};

static const value_string line_statuses[] = {
    { 0, "Start of line" },
    { 1, "End of line" },
    { 2, "Line aborted" },
    { 0, NULL },
};

const layout_row applanix_flight_plan[] = {
    STRING(24, "project_name", "Project name"),
    STRING(24, "flight_plan_name", "Flight plan name", PHRASE),
    SLONG("line_count", "Lines in the plan"),
    SLONG("flight_line", "Active line", SUMMARY),
    CODE16("line_status", "Line status", line_statuses, SUMMARY),
    SLONG("photos_planned", "Photos planned on the line"),
    SLONG("photos_taken", "Photos taken on the line"),
    RESERVED(12),
    END,
};

const layout_row applanix_ground_point[] = {
    F32("range", "Range", METRES),
    F32("angle", "Angle", .about = "Probably in degrees; the ICD says metres"),
    F64("latitude", "Latitude", DEGREES, SUMMARY),
    F64("longitude", "Longitude", DEGREES, SUMMARY),
    F32("altitude", "Altitude", METRES),
    END,
};

static size_t unused_of_short_buffer(const layout_walk *walk)
{
    return APPLANIX_SHORT_BUFFER - MIN(walk->count, APPLANIX_SHORT_BUFFER);
}

static size_t unused_of_long_buffer(const layout_walk *walk)
{
    return APPLANIX_LONG_BUFFER - MIN(walk->count, APPLANIX_LONG_BUFFER);
}

const layout_row applanix_short_buffer[] = {
    COUNT16("data_length", "Data length"),
    BYTES(0, "data", "Data", .size_of = counted_size),
    RESERVED(0, .size_of = unused_of_short_buffer),
    END,
};

const layout_row applanix_long_buffer[] = {
    COUNT16("data_length", "Data length"),
    BYTES(0, "data", "Data", .size_of = counted_size),
    RESERVED(0, .size_of = unused_of_long_buffer),
    END,
};
