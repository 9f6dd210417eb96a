# Works out how to start tshark or Wireshark so that it loads the built plugins. Sourced by tools/navshark.
# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=bash
# shellcheck disable=SC2034  # sets variables for the script that sources it
#
# Wireshark loads a plugin that is not installed only from under HOME, and only if it is not root.

: "${build:?}"
readonly personal_plugins=.local/lib/wireshark/plugins
readonly built_plugins=$build/home/$personal_plugins
# tshark starts every capture helper each time, which is slow, and one of them hangs under the sanitizers.
readonly no_extcap=WIRESHARK_EXTCAP_DIR=/nonexistent
readonly nobody=65534
readonly user_home=${HOME:-/nonexistent}

# Prints the user's Wireshark configuration folder, chosen as Wireshark chooses it.
configuration_folder() {
    local folder=${XDG_CONFIG_HOME:-$user_home/.config}/wireshark
    [[ -d $folder || ! -d $user_home/.wireshark ]] || folder=$user_home/.wireshark
    echo "${WIRESHARK_CONFIG_DIR:-$folder}"
}

# link_plugins SOURCE TARGET [EXCEPT]: mirrors a folder as links, leaving out what the folder EXCEPT has.
link_plugins() {
    local file
    mkdir -p "$2" && find "$2" -xtype l -delete || return
    while read -r file; do
        [[ $1/$file -ef $2/$file || -n ${3:-} && -e $3/$file ]] && continue
        mkdir -p "$(dirname "$2/$file")" && ln -sf "$1/$file" "$2/$file" || return
    done < <(find -L "$1" -type f -printf '%P\n')
}

merge_personal_plugins() {
    link_plugins "$built_plugins" "$1/$personal_plugins" &&
        link_plugins "$user_home/$personal_plugins" "$1/$personal_plugins" "$built_plugins"
}

# A navshark installed for all users would be loaded in place of this build, so show Wireshark the rest only.
hide_installed_copy() {
    local copy
    for copy in /usr/{,local/}lib*/{,*/}wireshark/plugins/*/epan/navshark.so; do
        [[ -e $copy ]] || continue
        with_build_lock link_plugins "${copy%/*/*/*}" "$build/system-plugins" "$built_plugins"
        environment+=("WIRESHARK_PLUGIN_DIR=$build/system-plugins")
        return
    done
}

# Sets $environment: another HOME, with the user's settings still found in the real one.
choose_environment() {
    local home=$build/home
    if ((EUID != 0)) && [[ -d $user_home/$personal_plugins && ! $user_home -ef $home ]]; then
        home=$build/homes/$(cksum <<<"$user_home" | cut -d ' ' -f 1)
        with_build_lock merge_personal_plugins "$home" || say "some of your personal plugins are left out"
    fi
    environment=(env "HOME=$home" "XDG_CONFIG_HOME=${XDG_CONFIG_HOME:-$user_home/.config}"
        "XDG_CACHE_HOME=${XDG_CACHE_HOME:-$user_home/.cache}" "XAUTHORITY=${XAUTHORITY:-$user_home/.Xauthority}")
    [[ ! -d $user_home/.wireshark ]] || environment+=("WIRESHARK_CONFIG_DIR=$(configuration_folder)")
    [[ -n ${WIRESHARK_PLUGIN_DIR:-} ]] || hide_installed_copy

    if [[ $(<"$build/CMakeCache.txt") == *NAVSHARK_SANITIZE:BOOL=ON* ]]; then
        # Without libwireshark, as in capinfos, the sanitizer starts while the locale's lock is held, and hangs.
        environment+=("LD_PRELOAD=$(cc -print-file-name=libasan.so) $(cc -print-file-name=libwireshark.so)"
            "ASAN_OPTIONS=${ASAN_OPTIONS:-detect_leaks=0}" WIRESHARK_DEBUG_WMEM_OVERRIDE=simple "$no_extcap")
    fi
}

# Sets $input, $output and $live from tshark's arguments.
find_files() {
    input='' output='' live=true
    while (($#)); do
        case $1 in
        --read-file=*) input=${1#*=} ;;
        --read-file) input=${2:-} ;;
        -G* | -h | --help | -v | --version) live=false ;;
        *)
            if [[ $1 =~ ^-[2lnPqQVx]*r(.*) ]]; then
                input=${BASH_REMATCH[1]:-${2:-}}
            elif [[ $1 =~ ^-[2lnPqQVx]*w(.*) ]]; then
                output=${BASH_REMATCH[1]:-${2:-}}
            fi
            ;;
        esac
        shift
    done
    [[ -z $input ]] || live=false
    [[ $output != - ]] || output=''
}

# In a user namespace root keeps its own files and owns what it writes, but cannot capture or open other users' files.
namespace_suffices() {
    local needs=(-r "$build/home" -a -w .)
    [[ ! -e $input ]] || needs+=(-a -r "$input")
    if [[ -e $output ]]; then
        needs+=(-a -w "$output")
    elif [[ $output == */* ]]; then
        needs+=(-a -w "${output%/*}/")
    fi
    ! $live && unshare --user test "${needs[@]}" 2>/dev/null
}

# Prints the capabilities for files and capture that this process holds, as setpriv takes them.
held_capabilities() {
    local key value entry list=-all
    while read -r key value; do
        [[ $key == CapEff: ]] || continue
        for entry in 1:dac_override 12:net_admin 13:net_raw; do
            if ((0x$value >> ${entry%:*} & 1)); then list+=,+${entry#*:}; fi
        done
    done </proc/self/status
    echo "$list"
}

# choose_identity TSHARK-ARGUMENT...: sets $identity, a command prefix under which Wireshark does not see root.
choose_identity() {
    identity=()
    ((EUID == 0)) || return 0
    find_files "$@"
    identity=(unshare --user)
    namespace_suffices && return

    local user=${SUDO_UID:-0} group=${SUDO_GID:-0} capabilities
    capabilities=$(held_capabilities)
    local other=(setpriv "--reuid=$((user ? user : nobody))" "--regid=$((group ? group : nobody))" --clear-groups)
    # Without no_setuid_fixup, access(2) would ignore the capabilities.
    local capable=("${other[@]}" --securebits=+no_setuid_fixup "--inh-caps=$capabilities"
        "--ambient-caps=$capabilities")
    if "${capable[@]}" true 2>/dev/null; then
        identity=("${capable[@]}")
        # Made here, the file is root's and not nobody's.
        if ((user == 0)) && [[ -n $output && ! -e $output && -f $input ]]; then
            touch -- "$output" 2>/dev/null || true
        fi
    elif ! unshare --user true 2>/dev/null; then
        "${other[@]}" true || die "Wireshark loads only installed plugins as root, and root cannot be left here"
        identity=("${other[@]}")
        say "running as user $((user ? user : nobody)), who must be able to reach the build and your files"
    fi
}
