/* Starts libwireshark with the dissectors linked in.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "tools/fuzz/session.h"

#include <epan/epan.h>
#include <epan/timestamp.h>
#include <wiretap/wtap.h>
#include <wsutil/filesystem.h>
#include <wsutil/privileges.h>
#include <wsutil/wslog.h>

#include "tools/fuzz/script.h"

void plugin_register(void);

bool is_our_field(const header_field_info *field)
{
    static const char *const ours[] = { "navshark", "nav",  "ncom",  "applanix", "novatel",
                                        "comnav",   "nmea", "rtcm3", NULL };
    return g_strv_contains(ours, field->parent == -1 ? field->abbrev : proto_get_protocol_filter_name(field->parent));
}

static void disable_other_protocols(void)
{
    static const char *const carriers[] = { "frame", "ip", "tcp", "udp", "data", "exported_pdu", NULL };
    void *cookie = NULL;
    for (int id = proto_get_first_protocol(&cookie); id != -1; id = proto_get_next_protocol(&cookie)) {
        const header_field_info *protocol = proto_registrar_get_nth(id);
        if (proto_can_toggle_protocol(id) && !proto_is_pino(find_protocol_by_id(id)) && !is_our_field(protocol) &&
            !g_strv_contains(carriers, protocol->abbrev)) {
            proto_set_decoding(id, false);
        }
    }
}

void start_wireshark(void)
{
    /* One allocation for each object, or the address sanitizer sees no overrun. */
    g_setenv("WIRESHARK_DEBUG_WMEM_OVERRIDE", "simple", true);
    g_setenv("WIRESHARK_EXTCAP_DIR", "/nonexistent", true);
    g_setenv("WIRESHARK_CONFIG_DIR", "/nonexistent", true);
    g_setenv("WIRESHARK_ABORT_ON_DISSECTOR_BUG", "1", true);
    g_setenv("WIRESHARK_LOG_FATAL", "warning", true);
    g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
    ws_log_init("navshark-fuzz", NULL);
    init_process_policies();
    g_free(configuration_init("tshark", NULL));
    timestamp_set_type(TS_RELATIVE);
    timestamp_set_precision(TS_PREC_AUTO);
    timestamp_set_seconds_type(TS_SECONDS_DEFAULT);
    wtap_init(false);
    plugin_register();
    REQUIRE(epan_init(NULL, NULL, false));
    epan_load_settings();
    disable_other_protocols();
    prefs_apply_all();
}
