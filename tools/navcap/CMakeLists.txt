# Builds and installs navcap.
# SPDX-License-Identifier: GPL-2.0-or-later
pkg_check_modules(PCAP REQUIRED IMPORTED_TARGET libpcap)
file(GLOB sources CONFIGURE_DEPENDS *.c)
add_executable(navcap ${sources})
# libpcap's headers need the BSD types, and navcap needs POSIX.
target_compile_definitions(navcap PRIVATE _DEFAULT_SOURCE _FILE_OFFSET_BITS=64)
target_link_libraries(navcap PRIVATE navshark_log_reader PkgConfig::PCAP)

install(TARGETS navcap RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR})
install(FILES navcap.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
