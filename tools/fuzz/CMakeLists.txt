# The fuzz targets. They link only with clang and its instrumentation, so tools/fuzz/run builds them and `all` does not.
# SPDX-License-Identifier: GPL-2.0-or-later

add_library(fuzz-common OBJECT EXCLUDE_FROM_ALL repair.c script.c)
add_library(fuzz-mutator OBJECT EXCLUDE_FROM_ALL mutator.c)
add_library(fuzz-session OBJECT EXCLUDE_FROM_ALL session.c)
target_link_libraries(fuzz-session PUBLIC PkgConfig::WIRESHARK ${WIRETAP_LIBRARY})

add_executable(fuzz-framer EXCLUDE_FROM_ALL framer.c recognisers.c)
target_link_libraries(fuzz-framer PRIVATE fuzz-common fuzz-mutator navshark_log_reader)
target_link_options(fuzz-framer PRIVATE -fsanitize=fuzzer)

add_executable(fuzz-dissectors EXCLUDE_FROM_ALL dissectors.c packets.c statistics.c $<TARGET_OBJECTS:navshark>)
target_link_libraries(fuzz-dissectors PRIVATE fuzz-common fuzz-mutator fuzz-session navshark_framing)
target_link_options(fuzz-dissectors PRIVATE -fsanitize=fuzzer LINKER:--wrap=register_tap_listener)

add_executable(fuzz-seeds EXCLUDE_FROM_ALL seeds.c $<TARGET_OBJECTS:navshark>)
target_link_libraries(fuzz-seeds PRIVATE fuzz-common fuzz-session navshark_framing)

add_custom_target(fuzzers DEPENDS fuzz-framer fuzz-dissectors fuzz-seeds)
