# The language level, warnings and sanitizers that every target shares.
# SPDX-License-Identifier: GPL-2.0-or-later

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE RelWithDebInfo CACHE STRING "Debug, Release, RelWithDebInfo or MinSizeRel" FORCE)
endif()

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

include_directories(${PROJECT_SOURCE_DIR})
add_compile_definitions(NAVSHARK_VERSION="${PROJECT_VERSION}")
add_compile_options(-Wall -Wextra -Wpedantic)

if(NAVSHARK_WERROR)
    add_compile_options(-Werror)
endif()

if(NAVSHARK_SANITIZE)
    # GCC leaves float-cast-overflow out of "undefined", and doubles from the wire are converted to integers here.
    set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
    add_compile_options(${sanitizers} -fno-omit-frame-pointer)
    add_link_options(${sanitizers})
else()
    # The layout walker gains from more inlining than this build type's -O2 gives.
    add_compile_options($<$<CONFIG:RelWithDebInfo>:-O3>)
endif()
