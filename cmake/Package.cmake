# The `package` target: a .deb of everything that the install rules install.
# SPDX-License-Identifier: GPL-2.0-or-later

install(FILES COPYING DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_CONTACT "navshark maintainers")
set(CPACK_PACKAGE_DESCRIPTION
    "Dissects OxTS NCOM, Applanix POS, NovAtel and ComNav traffic and logs, with\nthe NMEA and RTCM 3 mixed into them.")
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/PackageContents.cmake)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION net)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS wireshark)

# A plugin loads only in the major.minor version of Wireshark that it was built for.
set(CPACK_DEBIAN_PACKAGE_VERSION ${PROJECT_VERSION}+wireshark${WIRESHARK_SERIES})
set(CPACK_DEBIAN_PACKAGE_DEPENDS "tshark (>= ${WIRESHARK_SERIES}), tshark (<< ${WIRESHARK_SERIES}.999), python3")

include(CPack)
