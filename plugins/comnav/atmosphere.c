/* The K807's monitoring logs: scintillation, electron content, code biases and water vapour.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/comnav/messages.h"

DEFINE_UNIT(static, unit_tecu, "TECU");
DEFINE_UNIT(static, unit_tecu_per_minute, "TECU/min");
DEFINE_UNIT(static, unit_kelvin, "K");
DEFINE_UNIT(static, unit_millimetres, "mm");
DEFINE_UNIT(static, unit_hectopascals, "hPa");

/* IONOSCIN */

static const value_string beacons[] = {
    { 0, "Invalid" }, { 1, "L1 C/A" }, { 2, "L1P" },  { 3, "L2C" },  { 4, "L2P" },  { 5, "L5C" },  { 6, "B1I" },
    { 7, "B2I" },     { 8, "B3I" },    { 9, "G1C" },  { 10, "G2C" }, { 11, "G2P" }, { 12, "S1C" }, { 13, "E1C" },
    { 14, "E5a" },    { 17, "E6C" },   { 24, "B1C" }, { 25, "B2a" }, { 26, "B2b" }, { 27, "L1C" }, { 0, NULL },
};

static const layout_row scintillating_signal[] = {
    ENUM16("beacon", "Beacon", beacons, SUMMARY),
    F32("amplitude_index", "Amplitude scintillation index"),
    F32("phase_index", "Phase scintillation index", RADIANS),
    F32("corrected_amplitude_index", "Corrected amplitude scintillation index"),
    F32("snr", "Signal-to-noise ratio", DECIBELS),
    END,
};

static const layout_row scintillating_satellite[] = {
    PRN(16),
    SATELLITE(comnav_satellite),
    F32("elevation", "Elevation", DEGREES),
    F32("azimuth", "Azimuth", DEGREES),
    COUNT8("signal_count", "Signals"),
    RECORDS("signal", "Signal", scintillating_signal),
    END,
};

static const layout_row ionoscin[] = { SATELLITE_COUNT(32), RECORDS("entry", "Satellite", scintillating_satellite),
                                       END };

/* TECINFO and DCBINFO, each of one constellation */

static const value_string systems[] = {
    { 1, "GPS" }, { 2, "BeiDou" }, { 3, "GLONASS" }, { 4, "Galileo" }, { 0, NULL }
};

#define SYSTEM ENUM(3, "system", "Satellite system", systems, .role = GNSS_SYSTEM, SUMMARY)

static bool system_satellite(const layout_walk *walk, layout_value *value)
{
    static const constellation numbered[] = {
        CONSTELLATION_OTHER, CONSTELLATION_GPS, CONSTELLATION_BEIDOU, CONSTELLATION_GLONASS, CONSTELLATION_GALILEO,
    };
    size_t system = (size_t)layout_number(walk, GNSS_SYSTEM, 0);
    return system < G_N_ELEMENTS(numbered) && name_satellite(walk, numbered[system], value);
}

#define ELECTRON_CONTENT(...) SBITS(21, __VA_ARGS__, .unit = &unit_tecu, .divisor = 1e3)

static const layout_row electron_path[] = {
    PRN(6),
    SATELLITE(system_satellite),
    BOOLEAN(1, "dcb_corrected", "Corrected for code biases"),
    U16("azimuth", "Azimuth", DEGREES, .divisor = 100),
    SBITS(15, "elevation", "Elevation", DEGREES, .divisor = 100),
    SBITS(36, "pierce_longitude", "Longitude of the pierce point", RADIANS, .divisor = 1e8),
    SBITS(35, "pierce_latitude", "Latitude of the pierce point", RADIANS, .divisor = 1e8),
    ELECTRON_CONTENT("raw_slant_tec", "Slant electron content, uncorrected"),
    ELECTRON_CONTENT("slant_tec", "Slant electron content"),
    ELECTRON_CONTENT("vertical_tec", "Vertical electron content"),
    SBITS(21, "tec_rate", "Rate of the electron content (ROT)", .unit = &unit_tecu_per_minute, .divisor = 1e4),
    SBITS(21, "tec_rate_sd", "Standard deviation of that rate (ROTI)", .unit = &unit_tecu_per_minute, .divisor = 1e6),
    END,
};

static const layout_row electron_contents[] = {
    UBITS(20, "seconds", "GPS time of week", SECONDS), SYSTEM, SATELLITE_COUNT(6),
    RECORDS("entry", "Satellite", electron_path),      END,
};

static const layout_row tecinfo[] = { CUSTOM(comnav_run_bit_packed, electron_contents), END };

#define CODE_BIAS(...) SBITS(17, __VA_ARGS__, SECONDS, .divisor = 1e12)

static const layout_row satellite_bias[] = {
    PRN(6),
    SATELLITE(system_satellite),
    UBITS(3, "day", "Day of the GPS week"),
    UBITS(12, "week", "GPS week"),
    CODE_BIAS("satellite_bias", "Satellite's differential code bias"),
    END,
};

static const layout_row code_biases[] = {
    SYSTEM,
    CODE_BIAS("receiver_bias", "Receiver's differential code bias"),
    SATELLITE_COUNT(6),
    RECORDS("entry", "Satellite", satellite_bias),
    END,
};

static const layout_row dcbinfo[] = { CUSTOM(comnav_run_bit_packed, code_biases), END };

/* METEMESS */

static const layout_row weather_sensor[] = {
    STRING(4, "type", "Type"),
    S16("id", "ID"),
    F64("time", "Time", .about = "The manual gives no unit"),
    S16("temperature", "Air temperature", CELSIUS, .divisor = 100),
    S32("pressure", "Air pressure", .unit = &unit_hectopascals, .divisor = 100),
    S16("humidity", "Relative humidity", PERCENT, .divisor = 10),
    U8("temperature_quality", "Quality code of the temperature"),
    U8("pressure_quality", "Quality code of the pressure"),
    U8("humidity_quality", "Quality code of the humidity"),
    U8("status", "Status"),
    S16("supply_voltage", "Supply voltage", VOLTS, .divisor = 10),
    S16("board_temperature", "Board temperature", CELSIUS, .divisor = 10),
    END,
};

static const layout_row metemess[] = {
    F32("horizontal_accuracy", "Horizontal accuracy", .about = "The manual gives no unit"),
    F32("vertical_accuracy", "Vertical accuracy", .about = "The manual gives no unit"),
    F32("latitude", "Latitude", DEGREES),
    F32("longitude", "Longitude", DEGREES),
    F32("altitude", "Altitude", METRES),
    F32("prior_dry_delay", "A priori zenith dry delay", METRES),
    F32("prior_wet_delay", "A priori zenith wet delay", METRES),
    F32("wet_delay_correction", "Correction to the zenith wet delay", METRES),
    F32("total_delay_sd", "Zenith total delay standard deviation", METRES),
    F32("total_delay", "Zenith total delay", METRES),
    F32("dry_delay", "Zenith dry delay", METRES),
    F32("wet_delay", "Zenith wet delay", METRES),
    F32("water_vapour", "Precipitable water vapour", .unit = &unit_millimetres),
    F32("water_vapour_sd", "Precipitable water vapour standard deviation", METRES),
    F32("mean_temperature", "Weighted mean temperature of the atmosphere", .unit = &unit_kelvin),
    F32("gradient_north", "Gradient north", METRES),
    F32("gradient_east", "Gradient east", METRES),
    F32("gradient_north_sd", "Gradient north standard deviation", METRES),
    F32("gradient_east_sd", "Gradient east standard deviation", METRES),
    U8("delay_quality", "Quality code of the total delay"),
    U8("water_vapour_quality", "Quality code of the water vapour"),
    U8("gradient_north_quality", "Quality code of the gradient north"),
    U8("gradient_east_quality", "Quality code of the gradient east"),
    GROUP("sensor", "Weather sensor", weather_sensor),
    END,
};

const novatel_message comnav_atmosphere_logs[] = {
    /* The manual gives IONOSCIN one ID in its list of logs and another in the log's own section. */
    { 961, "IONOSCIN", "Ionospheric scintillation", ionoscin, .size = 4, .cadence = NAV_PERIODIC },
    { 1501, "IONOSCIN", "Ionospheric scintillation", ionoscin, .size = 4, .cadence = NAV_PERIODIC },
    /* These two come in a part for each constellation. */
    { 1502, "TECINFO", "Total electron content", tecinfo, .cadence = NAV_ON_EVENT },
    { 1503, "DCBINFO", "Differential code biases", dcbinfo, .cadence = NAV_ON_EVENT },
    { 1504, "METEMESS", "Tropospheric delay and water vapour", metemess, .size = 110, .cadence = NAV_PERIODIC },
    { 0 },
};
