# The Debian packages that each job needs, and their installation. Sourced by the scripts in tools/.
# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=bash

# Standard output belongs to the program that a script runs.
say() { printf 'navshark: %s\n' "$*" >&2; }
die() { say "$@"; exit 1; }

packages_for() {
    case $1 in
    build) echo gcc libc6-dev cmake ninja-build pkgconf tshark libwireshark-dev libwiretap-dev libglib2.0-dev \
        libpcap-dev python3 ;;
    gui) echo wireshark ;;
    fuzz) echo clang libclang-rt-dev llvm ;;
    chroot) echo debootstrap debian-archive-keyring git ;;
    test) echo python3-pytest python3-pytest-xdist dpkg-dev file locales ;;
    lint) echo clang-format clang-tidy flake8 mypy shellcheck git ;;
    *) die "no package list is called $1" ;;
    esac
}

missing_packages() {
    local job package installed
    installed=$(dpkg-query --show --showformat '${db:Status-Status}:${Package} ')
    for job; do
        for package in $(packages_for "$job"); do
            [[ " $installed" == *" installed:$package "* ]] || echo "$package"
        done
    done
}

# install_packages JOB...: installs what is missing, asking no questions. Where that cannot be done it only
# says so, because the same programs may be there by other means.
install_packages() {
    command -v dpkg-query >/dev/null || return 0
    local missing as_root=()
    mapfile -t missing < <(missing_packages "$@")
    ((${#missing[@]})) || return 0

    if ((EUID != 0)); then
        as_root=(sudo)
        [[ -t 2 ]] || as_root+=(--non-interactive)
        if ! command -v sudo >/dev/null || ! "${as_root[@]}" true; then
            say "packages are missing. As root, run: apt-get install ${missing[*]}"
            return 0
        fi
    fi

    say "installing ${missing[*]}"
    local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600
        -o Acquire::Retries=3)
    "${apt[@]}" update </dev/null >&2 || say "apt-get update failed; trying the package lists at hand"
    "${apt[@]}" install --yes --no-install-recommends "${missing[@]}" </dev/null >&2 ||
        die "could not install ${missing[*]}"
}
