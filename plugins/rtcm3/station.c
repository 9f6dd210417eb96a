/* Where a base station is and what it is made of: 1005 to 1008 and 1033.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/rtcm3/message.h"

/* Not nav's roles, since this is not the vehicle's position. */
enum {
    STATION_X = RTCM3_OWN_ROLE,
    STATION_Y,
    STATION_Z
};

static bool locate(const layout_walk *walk, nav_geodetic *position)
{
    return nav_geodetic_from_ecef(layout_number(walk, STATION_X, 0), layout_number(walk, STATION_Y, 0),
                                  layout_number(walk, STATION_Z, 0), position);
}

static bool derive_latitude(const layout_walk *walk, layout_value *value)
{
    nav_geodetic position = { 0 };
    bool located = locate(walk, &position);
    value->number = position.latitude;
    return located;
}

static bool derive_longitude(const layout_walk *walk, layout_value *value)
{
    nav_geodetic position = { 0 };
    bool located = locate(walk, &position);
    value->number = position.longitude;
    return located;
}

static bool derive_height(const layout_walk *walk, layout_value *value)
{
    nav_geodetic position = { 0 };
    bool located = locate(walk, &position);
    value->number = position.height;
    return located;
}

static const value_string quarter_cycle_states[] = {
    { 0, "Not stated" },
    { 1, "Corrected" },
    { 2, "Not corrected" },
    { 0, NULL },
};

#define ECEF(name, label, axis) \
    SBITS(38, name, label, METRES, .divisor = 10000, .about = "Of the antenna reference point", .role = (axis))

static const layout_row reference_point[] = {
    UBITS(6, "itrf_year", "ITRF realisation year"),
    BOOLEAN(1, "gps", "Serves GPS"),
    BOOLEAN(1, "glonass", "Serves GLONASS"),
    BOOLEAN(1, "galileo", "Serves Galileo"),
    BOOLEAN(1, "computed", "Computed station", .about = "A network's virtual station, not a physical one"),
    ECEF("x", "ECEF X", STATION_X),
    BOOLEAN(1, "single_oscillator", "Single oscillator"),
    RESERVED_BITS(1),
    ECEF("y", "ECEF Y", STATION_Y),
    ENUM(2, "quarter_cycle", "Quarter-cycle shifts", quarter_cycle_states),
    ECEF("z", "ECEF Z", STATION_Z),
    DERIVED("latitude", "Latitude", derive_latitude, DEGREES, SUMMARY),
    DERIVED("longitude", "Longitude", derive_longitude, DEGREES, SUMMARY),
    DERIVED("height", "Height", derive_height, METRES, .about = "Above the WGS 84 ellipsoid"),
    END,
};

static const layout_row reference_point_and_height[] = {
    INCLUDE(reference_point),
    U16("antenna_height", "Antenna height", METRES, .divisor = 10000, .about = "Above the survey marker"),
    END,
};

#define TEXT(name, label, ...) \
    COUNT8(name "_length", label " length"), STRING(0, name, label, .size_of = counted_size, __VA_ARGS__)

static const layout_row antenna[] = {
    TEXT("antenna.descriptor", "Antenna descriptor", SUMMARY),
    U8("antenna.setup", "Antenna setup", .about = "Changes whenever the antenna's installation does"),
    END,
};

static const layout_row antenna_and_serial_number[] = {
    INCLUDE(antenna),
    TEXT("antenna.serial_number", "Antenna serial number", .summary = false),
    END,
};

static const layout_row antenna_and_receiver[] = {
    INCLUDE(antenna_and_serial_number),
    TEXT("receiver.model", "Receiver model", .role = NAV_MODEL, SUMMARY),
    TEXT("receiver.firmware", "Receiver firmware", .role = NAV_FIRMWARE),
    TEXT("receiver.serial_number", "Receiver serial number", .role = NAV_SERIAL_NUMBER),
    END,
};

const rtcm3_message rtcm3_station_messages[] = {
    { 1005, "Station position", "rtcm3.station", reference_point, .cadence = NAV_UNTIMED },
    { 1006, "Station position and antenna height", "rtcm3.station", reference_point_and_height,
      .cadence = NAV_UNTIMED },
    { 1007, "Antenna", "rtcm3", antenna, .cadence = NAV_UNTIMED },
    { 1008, "Antenna and serial number", "rtcm3", antenna_and_serial_number, .cadence = NAV_UNTIMED },
    { 1033, "Antenna and receiver", "rtcm3", antenna_and_receiver, .cadence = NAV_UNTIMED },
    { 1013, "System parameters", .rows = NULL },
    { 1029, "Text", .rows = NULL },
    { 1032, "Physical station position", .rows = NULL },
    { 1230, "GLONASS code-phase biases", .rows = NULL },
    { .type = 0 },
};
