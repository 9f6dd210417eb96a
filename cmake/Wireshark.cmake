# Finds Wireshark and says where plugins are built and installed.
# SPDX-License-Identifier: GPL-2.0-or-later
#
# For the folders that have a CMakeLists.txt of their own:
#
#   navshark_add_plugin(NAME epan|wiretap SOURCE...)    builds and installs NAME.so, linked to navshark_framing
#   PkgConfig::WIRESHARK, PkgConfig::GLIB               libraries, their headers as system includes
#   WIRESHARK_VERSION, WIRESHARK_SERIES                 4.0.17 and 4.0
#   NAVSHARK_HOME                                       as HOME, makes tshark load the built plugins
#   NAVSHARK_EPAN_BUILD_DIR, NAVSHARK_WIRETAP_BUILD_DIR
#   NAVSHARK_EPAN_INSTALL_DIR, NAVSHARK_WIRETAP_INSTALL_DIR
#   NAVSHARK_PROFILE_INSTALL_DIR                        holds one folder per configuration profile
#   NAVSHARK_EPAN_SOURCES                               the epan plugin's sources, less the framing library's
#
# Programs are built in bin/ and install to CMAKE_INSTALL_BINDIR, their manual pages under CMAKE_INSTALL_MANDIR.

find_package(PkgConfig REQUIRED)
pkg_check_modules(GLIB REQUIRED IMPORTED_TARGET glib-2.0)
pkg_check_modules(WIRESHARK REQUIRED IMPORTED_TARGET wireshark>=4.0)
find_library(WIRETAP_LIBRARY wiretap HINTS ${WIRESHARK_LIBDIR} REQUIRED)
string(REGEX MATCH "^[0-9]+\\.[0-9]+" WIRESHARK_SERIES ${WIRESHARK_VERSION})

set(personal_plugins .local/lib/wireshark/plugins/${WIRESHARK_SERIES})
set(NAVSHARK_HOME ${PROJECT_BINARY_DIR}/home)
set(NAVSHARK_EPAN_BUILD_DIR ${NAVSHARK_HOME}/${personal_plugins}/epan)
set(NAVSHARK_WIRETAP_BUILD_DIR ${NAVSHARK_HOME}/${personal_plugins}/wiretap)

# Wireshark looks in its own folders, whatever the install prefix is.
pkg_get_variable(wireshark_plugins wireshark plugindir)
if(NOT wireshark_plugins MATCHES "/${WIRESHARK_SERIES}/?$")
    string(APPEND wireshark_plugins /${WIRESHARK_SERIES})
endif()
set(NAVSHARK_EPAN_INSTALL_DIR ${wireshark_plugins}/epan)
set(NAVSHARK_WIRETAP_INSTALL_DIR ${wireshark_plugins}/wiretap)
set(NAVSHARK_PROFILE_INSTALL_DIR ${WIRESHARK_PREFIX}/share/wireshark/profiles)

add_custom_target(plugins)

function(navshark_add_plugin name kind)
    string(TOUPPER ${kind} KIND)
    add_library(${name} MODULE ${ARGN})
    set_target_properties(${name} PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${NAVSHARK_${KIND}_BUILD_DIR})
    target_link_libraries(${name} PRIVATE navshark_framing PkgConfig::WIRESHARK ${WIRETAP_LIBRARY} m)
    if(NOT NAVSHARK_SANITIZE)
        # Otherwise a missing symbol shows only when tshark loads the plugin.
        target_link_options(${name} PRIVATE LINKER:--no-undefined)
    endif()
    add_dependencies(plugins ${name})
    install(TARGETS ${name} LIBRARY DESTINATION ${NAVSHARK_${KIND}_INSTALL_DIR})
endfunction()
