/* The names of an MSM's systems, satellites and signals.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/rtcm3/msm-signals.h"

const value_string msm_systems[] = {
    { RTCM3_GPS, "GPS" },   { RTCM3_GLONASS, "GLONASS" }, { RTCM3_GALILEO, "Galileo" }, { RTCM3_SBAS, "SBAS" },
    { RTCM3_QZSS, "QZSS" }, { RTCM3_BEIDOU, "BeiDou" },   { RTCM3_NAVIC, "NavIC" },     { 0, NULL },
};

unsigned msm_prn(rtcm3_system system, unsigned satellite_id)
{
    static const unsigned before_first[RTCM3_NAVIC + 1] = { [RTCM3_SBAS] = 119, [RTCM3_QZSS] = 192 };
    return before_first[system] + satellite_id;
}

/* clang-format off */
static const char *const signal_codes[][MSM_SIGNAL_IDS + 1] = {
    [RTCM3_GPS] = {
        [2] = "1C", [3] = "1P", [4] = "1W", [8] = "2C", [9] = "2P", [10] = "2W", [15] = "2S", [16] = "2L",
        [17] = "2X", [22] = "5I", [23] = "5Q", [24] = "5X", [30] = "1S", [31] = "1L", [32] = "1X",
    },
    [RTCM3_GLONASS] = {
        [2] = "1C", [3] = "1P", [8] = "2C", [9] = "2P",
    },
    [RTCM3_GALILEO] = {
        [2] = "1C", [3] = "1A", [4] = "1B", [5] = "1X", [6] = "1Z", [8] = "6C", [9] = "6A", [10] = "6B",
        [11] = "6X", [12] = "6Z", [14] = "7I", [15] = "7Q", [16] = "7X", [18] = "8I", [19] = "8Q", [20] = "8X",
        [22] = "5I", [23] = "5Q", [24] = "5X",
    },
    [RTCM3_SBAS] = {
        [2] = "1C", [22] = "5I", [23] = "5Q", [24] = "5X",
    },
    [RTCM3_QZSS] = {
        [2] = "1C", [9] = "6S", [10] = "6L", [11] = "6X", [15] = "2S", [16] = "2L", [17] = "2X", [22] = "5I",
        [23] = "5Q", [24] = "5X", [30] = "1S", [31] = "1L", [32] = "1X",
    },
    [RTCM3_BEIDOU] = {
        [2] = "2I", [3] = "2Q", [4] = "2X", [8] = "6I", [9] = "6Q", [10] = "6X", [14] = "7I", [15] = "7Q",
        [16] = "7X", [22] = "5D", [23] = "5P", [24] = "5X", [25] = "7D", [30] = "1D", [31] = "1P", [32] = "1X",
    },
    [RTCM3_NAVIC] = {
        [22] = "5A",
    },
};
/* clang-format on */

const char *msm_signal_code(rtcm3_system system, unsigned signal_id)
{
    return signal_codes[system][signal_id];
}
