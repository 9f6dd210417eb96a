/* The units that a row can name.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_UNITS_H
#define NAVSHARK_UNITS_H

/* Wireshark formats a label only when it is shown, but gives the formatter nothing but the value.
 * So each unit has a function of its own. */
typedef struct {
    const char *symbol;
    void (*format)(char *label, double value);
} layout_unit;

void layout_format_measurement(char *label, double value, const char *symbol);

/* A field's description, which ends in its unit: that is where `tshark -G fields` and the status bar can show it. */
const char *layout_describe(const char *label, const char *about, const layout_unit *unit);

/* For a unit that one protocol alone has: `DEFINE_UNIT(static, pulses, "pulses/m");`, then `.unit = &pulses`. */
#define DEFINE_UNIT(linkage, identifier, text)                 \
    static void format_##identifier(char *label, double value) \
    {                                                          \
        layout_format_measurement(label, value, text);         \
    }                                                          \
    linkage const layout_unit identifier = { text, format_##identifier }

#define COMMON_UNITS(X)                             \
    X(unit_metres, "m")                             \
    X(unit_kilometres, "km")                        \
    X(unit_metres_per_second, "m/s")                \
    X(unit_kilometres_per_second, "km/s")           \
    X(unit_kilometres_per_hour, "km/h")             \
    X(unit_knots, "kn")                             \
    X(unit_metres_per_second2, "m/s²")              \
    X(unit_kilometres_per_second2, "km/s²")         \
    X(unit_square_metres, "m²")                     \
    X(unit_root_metres, "m^½")                      \
    X(unit_seconds, "s")                            \
    X(unit_milliseconds, "ms")                      \
    X(unit_seconds_per_second, "s/s")               \
    X(unit_seconds_per_second2, "s/s²")             \
    X(unit_degrees, "deg")                          \
    X(unit_degrees_per_second, "deg/s")             \
    X(unit_degrees_per_second2, "deg/s²")           \
    X(unit_radians, "rad")                          \
    X(unit_radians_per_second, "rad/s")             \
    X(unit_semicircles, "semicircles")              \
    X(unit_semicircles_per_second, "semicircles/s") \
    X(unit_hertz, "Hz")                             \
    X(unit_kilohertz, "kHz")                        \
    X(unit_megahertz, "MHz")                        \
    X(unit_cycles, "cycles")                        \
    X(unit_decibels, "dB")                          \
    X(unit_decibel_hertz, "dB-Hz")                  \
    X(unit_celsius, "°C")                           \
    X(unit_volts, "V")                              \
    X(unit_percent, "%")                            \
    X(unit_ppm, "ppm")

#define DECLARE_UNIT(identifier, text) extern const layout_unit identifier;
COMMON_UNITS(DECLARE_UNIT)

#define METRES .unit = &unit_metres
#define KILOMETRES .unit = &unit_kilometres
#define METRES_PER_SECOND .unit = &unit_metres_per_second
#define KILOMETRES_PER_SECOND .unit = &unit_kilometres_per_second
#define KILOMETRES_PER_HOUR .unit = &unit_kilometres_per_hour
#define KNOTS .unit = &unit_knots
#define METRES_PER_SECOND2 .unit = &unit_metres_per_second2
#define KILOMETRES_PER_SECOND2 .unit = &unit_kilometres_per_second2
#define SQUARE_METRES .unit = &unit_square_metres
#define ROOT_METRES .unit = &unit_root_metres
#define SECONDS .unit = &unit_seconds
#define MILLISECONDS .unit = &unit_milliseconds
#define SECONDS_PER_SECOND .unit = &unit_seconds_per_second
#define SECONDS_PER_SECOND2 .unit = &unit_seconds_per_second2
#define DEGREES .unit = &unit_degrees
#define DEGREES_PER_SECOND .unit = &unit_degrees_per_second
#define DEGREES_PER_SECOND2 .unit = &unit_degrees_per_second2
#define RADIANS .unit = &unit_radians
#define RADIANS_PER_SECOND .unit = &unit_radians_per_second
#define SEMICIRCLES .unit = &unit_semicircles
#define SEMICIRCLES_PER_SECOND .unit = &unit_semicircles_per_second
#define HERTZ .unit = &unit_hertz
#define KILOHERTZ .unit = &unit_kilohertz
#define MEGAHERTZ .unit = &unit_megahertz
#define CYCLES .unit = &unit_cycles
#define DECIBELS .unit = &unit_decibels
#define DECIBEL_HERTZ .unit = &unit_decibel_hertz
#define CELSIUS .unit = &unit_celsius
#define VOLTS .unit = &unit_volts
#define PERCENT .unit = &unit_percent
#define PPM .unit = &unit_ppm

#endif
