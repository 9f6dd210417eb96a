# Builds navshark. Sources are found by pattern, so a new file needs no edit here.
# SPDX-License-Identifier: GPL-2.0-or-later
cmake_minimum_required(VERSION 3.19)
project(navshark VERSION 0.1.0 DESCRIPTION "Wireshark plugins for GNSS/INS units" LANGUAGES C)

option(NAVSHARK_WERROR "Treat compiler warnings as errors" OFF)
option(NAVSHARK_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)

include(GNUInstallDirs)
include(cmake/Compiler.cmake)
include(cmake/Wireshark.cmake)

# The recognisers and the framer. Nothing here can include a Wireshark or GLib header.
file(GLOB framing_sources CONFIGURE_DEPENDS epan-ext/framing/*.c plugins/recognisers.c plugins/*/*-frame*.c)
list(FILTER framing_sources EXCLUDE REGEX "/plugins/logfile/[^/]*$")
if(framing_sources)
    add_library(navshark_framing STATIC ${framing_sources})
    target_link_libraries(navshark_framing PUBLIC m)
else()
    add_library(navshark_framing INTERFACE)
endif()

# Every protocol, in one epan plugin.
file(GLOB_RECURSE NAVSHARK_EPAN_SOURCES CONFIGURE_DEPENDS epan-ext/*.c plugins/*.c)
file(GLOB_RECURSE logfile_sources plugins/logfile/*.c)
list(REMOVE_ITEM NAVSHARK_EPAN_SOURCES ${framing_sources} ${logfile_sources} "")
if(NAVSHARK_EPAN_SOURCES)
    navshark_add_plugin(navshark epan ${NAVSHARK_EPAN_SOURCES})
endif()

enable_testing()
file(GLOB unit_tests CONFIGURE_DEPENDS tests/unit/*.c)
foreach(source IN LISTS unit_tests)
    get_filename_component(name ${source} NAME_WE)
    add_executable(unit-${name} ${source})
    set_target_properties(unit-${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/unit)
    target_link_libraries(unit-${name} PRIVATE navshark_framing PkgConfig::GLIB)
    add_test(NAME ${name} COMMAND unit-${name})
endforeach()

file(GLOB parts CONFIGURE_DEPENDS plugins/logfile/CMakeLists.txt tools/*/CMakeLists.txt)
foreach(part IN LISTS parts)
    get_filename_component(folder ${part} DIRECTORY)
    add_subdirectory(${folder})
endforeach()

include(cmake/Package.cmake)
