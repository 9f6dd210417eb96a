# Chooses the build folder and builds in it. Sourced by the scripts in tools/, which set $root first.
# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=bash

: "${root:?}"
# shellcheck source=tools/lib/packages.sh
source "$root/tools/lib/packages.sh"

# Prints a folder that is this user's alone, for one who cannot use the checkout.
private_folder() {
    local folder
    for folder in "${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/navshark" "${TMPDIR:-/tmp}/navshark-$EUID"; do
        if (umask 077 && mkdir -p "$folder") 2>/dev/null && [[ -O $folder && -w $folder && ! -L $folder ]]; then
            echo "$folder"
            return
        fi
    done
    die "found no folder to build in; name one in NAVSHARK_BUILD_DIR"
}

# choose_build_folder NAME: sets $build. Another user's folder is left alone even by root, whose files in it
# would stop its owner's next build.
choose_build_folder() {
    build=$root/$1
    if [[ -n ${NAVSHARK_BUILD_DIR:-} ]]; then
        build=$NAVSHARK_BUILD_DIR
        [[ $build == /* ]] || build=$PWD/$build
    elif ! [[ -O $build && -w $build || ! -e $build && -w $root ]]; then
        build=$(private_folder)
        build+=/$1-$(cksum <<<"$root" | cut -d ' ' -f 1)
    fi
}

# with_build_lock COMMAND...: runs the command while no other script works in the build folder.
with_build_lock() {
    mkdir -p "$build" || die "cannot create $build; name another folder in NAVSHARK_BUILD_DIR"
    {
        flock 9
        "$@" 9>&-
    } 9<"$build"
}

# quietly COMMAND...: shows the command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) || {
        printf '%s\n' "$output" >&2
        return 1
    }
}

# configure [CMAKE-OPTION...]
# shellcheck disable=SC2120  # the options are optional
configure() {
    local cache=$build/CMakeCache.txt generator=()
    # CMake keeps the paths and versions it found: start afresh after a move or a Wireshark upgrade.
    if [[ -e $cache ]] && ! {
        grep -qxF "CMAKE_HOME_DIRECTORY:INTERNAL=$root" "$cache" &&
            grep -qxF "WIRESHARK_VERSION:INTERNAL=$(pkg-config --modversion wireshark)" "$cache"
    }; then
        rm -rf "$cache" "${build:?}"/{CMakeFiles,home,homes,system-plugins}
    fi
    if [[ ! -e $cache ]] && command -v ninja >/dev/null; then
        generator=(-G Ninja)
    fi
    quietly cmake -S "$root" -B "$build" "${generator[@]}" "$@" || die "could not configure the build in $build"
}

# compile TARGET
compile() {
    quietly cmake --build "$build" --target "$1" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" ||
        die "the build in $build failed"
}
