/* Every protocol's recogniser, for the programs that cut streams without Wireshark's dissectors.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/recognisers.h"

#include "plugins/applanix/applanix-frame.h"
#include "plugins/comnav/comnav-frame.h"
#include "plugins/ncom/ncom-frame.h"
#include "plugins/nmea/nmea-frame.h"
#include "plugins/novatel/novatel-frame.h"
#include "plugins/rtcm3/rtcm3-frame.h"

const recogniser_set *all_recognisers(void)
{
    static recogniser_set set;
    if (set.count == 0) {
        recogniser_set_add(&set, &ncom_recogniser);
        recogniser_set_add(&set, &applanix_recogniser);
        recogniser_set_add(&set, &novatel_recogniser);
        recogniser_set_add(&set, &comnav_recogniser);
        recogniser_set_add(&set, &nmea_recogniser);
        recogniser_set_add(&set, &rtcm3_recogniser);
    }
    return &set;
}
