/* The entry of the dissector plugin.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "epan-ext/plugin-entry.h"
#include "epan-ext/stream/stream.h"
#include "plugins/applanix/applanix.h"
#include "plugins/comnav/comnav.h"
#include "plugins/nav/nav.h"
#include "plugins/ncom/ncom.h"
#include "plugins/nmea/nmea.h"
#include "plugins/novatel/novatel.h"
#include "plugins/rtcm3/rtcm3.h"

static void register_protocols(void)
{
    stream_register();
    nav_register();
    ncom_register();
    applanix_register();
    novatel_register();
    comnav_register();
    nmea_register();
    rtcm3_register();
}

static void hand_off(void)
{
    stream_handoff();
    nav_handoff();
}

DEFINE_PLUGIN(WS_PLUGIN_DESC_DISSECTOR)
{
    static const proto_plugin plugin = { register_protocols, hand_off };
    proto_register_plugin(&plugin);
}
