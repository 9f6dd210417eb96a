# The reader of raw logs, which navcap shares, and the wiretap plugin around it.
# SPDX-License-Identifier: GPL-2.0-or-later
file(GLOB reader_sources CONFIGURE_DEPENDS reader/*.c)
add_library(navshark_log_reader STATIC ${reader_sources})
target_link_libraries(navshark_log_reader PUBLIC navshark_framing)

# A file reader must fill in wiretap's private structure, which epan-ext/compat.h knows for these versions.
if(WIRESHARK_SERIES MATCHES "^4\\.[046]$")
    file(GLOB plugin_sources CONFIGURE_DEPENDS *.c)
    navshark_add_plugin(navshark_logfile wiretap ${plugin_sources})
    target_compile_definitions(navshark_logfile PRIVATE NAVSHARK_WIRETAP_PLUGIN)
    target_link_libraries(navshark_logfile PRIVATE navshark_log_reader)
else()
    message(WARNING "Wireshark ${WIRESHARK_SERIES} will not open raw logs: convert them with navcap")
endif()
