/* The enumerations that several of NCOM's status channels use.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/ncom/channel.h"

/* Position, velocity and orientation modes, each with what it makes of a running navigator's fix. */
#define GNSS_MODES(X)                                \
    X(0, "None", NAV_FIX_DEAD_RECKONING)             \
    X(1, "Search", NAV_FIX_DEAD_RECKONING)           \
    X(2, "Doppler", NAV_FIX_DEAD_RECKONING)          \
    X(3, "SPS", NAV_FIX_SINGLE)                      \
    X(4, "Differential", NAV_FIX_DIFFERENTIAL)       \
    X(5, "RTK Float", NAV_FIX_RTK_FLOAT)             \
    X(6, "RTK Integer", NAV_FIX_RTK_FIXED)           \
    X(7, "WAAS", NAV_FIX_DIFFERENTIAL)               \
    X(8, "OmniSTAR", NAV_FIX_DIFFERENTIAL)           \
    X(9, "OmniSTAR HP", NAV_FIX_PPP)                 \
    X(10, "No data", NAV_FIX_DEAD_RECKONING)         \
    X(11, "Blanked", NAV_FIX_DEAD_RECKONING)         \
    X(12, "Doppler (PP)", NAV_FIX_DEAD_RECKONING)    \
    X(13, "SPS (PP)", NAV_FIX_SINGLE)                \
    X(14, "Differential (PP)", NAV_FIX_DIFFERENTIAL) \
    X(15, "RTK Float (PP)", NAV_FIX_RTK_FLOAT)       \
    X(16, "RTK Integer (PP)", NAV_FIX_RTK_FIXED)     \
    X(17, "OmniSTAR XP", NAV_FIX_PPP)                \
    X(18, "CDGPS", NAV_FIX_DIFFERENTIAL)             \
    X(19, "Not recognised", NAV_FIX_UNSTATED)        \
    X(20, "gxDoppler", NAV_FIX_DEAD_RECKONING)       \
    X(21, "gxSPS", NAV_FIX_SINGLE)                   \
    X(22, "gxDifferential", NAV_FIX_DIFFERENTIAL)    \
    X(23, "gxFloat", NAV_FIX_RTK_FLOAT)              \
    X(24, "gxInteger", NAV_FIX_RTK_FIXED)            \
    X(25, "ixDoppler", NAV_FIX_DEAD_RECKONING)       \
    X(26, "ixSPS", NAV_FIX_SINGLE)                   \
    X(27, "ixDifferential", NAV_FIX_DIFFERENTIAL)    \
    X(28, "ixFloat", NAV_FIX_RTK_FLOAT)              \
    X(29, "ixInteger", NAV_FIX_RTK_FIXED)            \
    X(30, "PPP converging", NAV_FIX_PPP)             \
    X(31, "PPP", NAV_FIX_PPP)                        \
    X(32, "Unknown", NAV_FIX_UNSTATED)

#define MODE_NAME(number, name, fix) { (number), (name) },
#define MODE_FIX(number, name, fix) [number] = (fix),

const value_string ncom_gnss_modes[] = { GNSS_MODES(MODE_NAME){ 0, NULL } };

nav_fix ncom_fix_of_mode(uint8_t position_mode)
{
    static const nav_fix fixes[] = { GNSS_MODES(MODE_FIX) };
    return position_mode < G_N_ELEMENTS(fixes) ? fixes[position_mode] : NAV_FIX_UNSTATED;
}

const value_string ncom_receiver_types[] = {
    { 0, "NovAtel Millennium or BeeLine" },
    { 1, "NovAtel OEM4" },
    { 2, "None" },
    { 3, "NovAtel OEMV" },
    { 4, "u-blox LEA4" },
    { 5, "Generic" },
    { 6, "Trimble 5700/5800" },
    { 7, "Trimble AgGPS 132" },
    { 8, "Topcon GB-500" },
    { 9, "NavCom Sapphire" },
    { 10, "u-blox LEA6" },
    { 11, "Trimble BD920" },
    { 12, "Leica GX1200" },
    { 13, "Topcon B110" },
    { 14, "NovAtel OEM6" },
    { 0, NULL },
};

/* The manual gives 22 and 30 two different figures each; these are the likely ones. */
const value_string ncom_baud_rates[] = {
    { 0, "Disabled" },    { 1, "300 Bd" },      { 2, "600 Bd" },      { 3, "1200 Bd" },     { 4, "2400 Bd" },
    { 5, "4800 Bd" },     { 6, "9600 Bd" },     { 7, "19200 Bd" },    { 8, "38400 Bd" },    { 9, "57600 Bd" },
    { 10, "76800 Bd" },   { 11, "115200 Bd" },  { 12, "230400 Bd" },  { 13, "460800 Bd" },  { 14, "921600 Bd" },
    { 15, "14400 Bd" },   { 16, "28800 Bd" },   { 17, "153600 Bd" },  { 18, "307200 Bd" },  { 19, "614400 Bd" },
    { 20, "128000 Bd" },  { 21, "256000 Bd" },  { 22, "512000 Bd" },  { 23, "250000 Bd" },  { 24, "300000 Bd" },
    { 25, "500000 Bd" },  { 26, "1500000 Bd" }, { 27, "2000000 Bd" }, { 28, "2500000 Bd" }, { 29, "750000 Bd" },
    { 30, "1000000 Bd" }, { 31, "3000000 Bd" }, { 32, "1843200 Bd" }, { 33, "3686400 Bd" }, { 0, NULL },
};

const value_string ncom_output_formats[] = {
    { 0, "NCOM" },   { 1, "TCOM" },      { 2, "ABD robot interface" },
    { 3, "TSS1" },   { 4, "Thales" },    { 5, "NMEA" },
    { 6, "ACOM" },   { 7, "MCOM" },      { 8, "EM3000" },
    { 9, "EM1000" }, { 10, "TSS HHRP" }, { 11, "PASHR" },
    { 12, "PRDID" }, { 13, "MGCOM1" },   { 14, "Javad" },
    { 0, NULL },
};
