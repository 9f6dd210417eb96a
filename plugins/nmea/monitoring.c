/* ComNav's sentences for watching water vapour and earthquakes from a fixed site.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/nmea/sentence.h"

DEFINE_UNIT(static, hectopascals, "hPa");
DEFINE_UNIT(static, kelvins, "K");
DEFINE_UNIT(static, velocity_squared, "m²/s²");

static const value_string weather_sources[] = {
    { 0, "Invalid" },
    { 1, "Standard atmosphere" },
    { 2, "Weather instrument" },
    { 0, NULL },
};

static const layout_row pwv[] = {
    DATE(nmea_parse_yyyymmdd),
    TIME_OF_DAY,
    ENUM32("mode", "Source of the weather data", weather_sources, SUMMARY),
    NUMBER("weather_time", "Time of the weather data", SECONDS, .about = "Since the start of the GPS day"),
    NUMBER("pressure", "Air pressure", .unit = &hectopascals),
    NUMBER("temperature", "Temperature", .unit = &kelvins),
    NUMBER("zenith_delay", "Zenith tropospheric delay", .unit = &nmea_millimetres),
    NUMBER("zenith_dry_delay", "Zenith dry delay", .unit = &nmea_millimetres),
    NUMBER("water_vapour", "Precipitable water vapour", .unit = &nmea_millimetres, SUMMARY),
    END,
};

/* clang-format off */
#define EAST_NORTH_UP(name, label, ...)                 \
    NUMBER(name "_east", label " east", __VA_ARGS__),   \
    NUMBER(name "_north", label " north", __VA_ARGS__), \
    NUMBER(name "_up", label " up", __VA_ARGS__)

#define COVARIANCES(...)                                                          \
    EAST_NORTH_UP("variance", "Variance", __VA_ARGS__),                           \
    NUMBER("covariance_east_north", "Covariance of east and north", __VA_ARGS__), \
    NUMBER("covariance_east_up", "Covariance of east and up", __VA_ARGS__),       \
    NUMBER("covariance_north_up", "Covariance of north and up", __VA_ARGS__)
/* clang-format on */

static const layout_row lvm[] = {
    TIME_OF_DAY,
    DATE(nmea_parse_mmddyy),
    NUMBER("velocity_east", "Velocity east", METRES_PER_SECOND, .role = NAV_VELOCITY_EAST, SUMMARY),
    NUMBER("velocity_north", "Velocity north", METRES_PER_SECOND, .role = NAV_VELOCITY_NORTH, SUMMARY),
    NUMBER("velocity_up", "Velocity up", METRES_PER_SECOND, .role = NAV_VELOCITY_UP, SUMMARY),
    COVARIANCES(.unit = &velocity_squared),
    NUMBER("velocity_noise", "Velocity noise", METRES_PER_SECOND),
    SATELLITES_USED,
    END,
};

static const value_string coordinate_sources[] = { { 0, "Automatic" }, { 1, "Manual" }, { 0, NULL } };

static const layout_row ldm[] = {
    TIME_OF_DAY,
    DATE(nmea_parse_mmddyy),
    CLOCK("start_time_of_day", "UTC time of the start", .about = "Seconds since midnight"),
    WORD("start_date", "UTC date of the start", .about = "As year-month-day", .parse = nmea_parse_mmddyy),
    EAST_NORTH_UP("displacement", "Displacement", METRES, SUMMARY),
    COVARIANCES(SQUARE_METRES),
    NUMBER("velocity_noise", "Velocity noise", METRES_PER_SECOND),
    SATELLITES_USED,
    ENUM32("coordinate_source", "Source of the site's coordinates", coordinate_sources),
    NUMBER("epoch_completeness", "Completeness since the last epoch", .about = "The share of observations, 0 to 1"),
    NUMBER("overall_completeness", "Completeness since the start", .about = "The share of observations, 0 to 1"),
    END,
};

static const layout_row vam[] = {
    CLOCK("start_time_of_day", "Start of the earthquake", .about = "Seconds since midnight"),
    CLOCK("end_time_of_day", "End of the earthquake", .about = "Seconds since midnight"),
    EAST_NORTH_UP("displacement", "Displacement", METRES, SUMMARY),
    EAST_NORTH_UP("threshold", "Recommended threshold", METRES),
    BOOLEAN(1, "earthquake", "Earthquake in progress"),
    END,
};

const nmea_sentence nmea_monitoring_sentences[] = {
    { "PWV", pwv, .cadence = NAV_PERIODIC },
    { "LVM", lvm, .cadence = NAV_PERIODIC },
    { "LDM", ldm, .cadence = NAV_PERIODIC },
    { "VAM", vam, .cadence = NAV_ON_EVENT },
    { .type = NULL },
};
