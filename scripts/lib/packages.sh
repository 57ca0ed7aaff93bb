# shellcheck shell=sh
# Finds what the system lacks and installs it. The need_* functions look for files, not packages, so that
# whatever was installed another way counts; each adds Debian's names to $missing, where "a|b" means the
# first of the two that apt knows.

missing=
libraries=
system=$(uname -s)

need() { missing="$missing $*"; }

need_command() { has "$1" || need "$2"; }

need_library() {
    [ -n "$libraries" ] || libraries=$(PATH="$PATH:/sbin:/usr/sbin" ldconfig -p 2>/dev/null) || return 0
    case $libraries in *"$1 "*) ;; *) need "$2" ;; esac
}

# has_manifest PATTERN: true if the Vulkan loader would find such a file.
has_manifest() (
    IFS=:
    for dir in /etc /usr/share /usr/local/share "${XDG_DATA_HOME:-${HOME:-}/.local/share}" ${XDG_DATA_DIRS:-}; do
        # shellcheck disable=SC2086 # the pattern is a glob
        exists "$dir"/vulkan/$1 && return 0
    done
    return 1
)

user_chose_driver() {
    [ -n "${VK_ICD_FILENAMES:-}${VK_DRIVER_FILES:-}${VK_ADD_DRIVER_FILES:-}" ] ||
        [ -n "${VK_LOADER_DRIVERS_SELECT:-}${VK_LOADER_DRIVERS_DISABLE:-}" ]
}

# Mesa's package holds the software driver, which the loader then offers by itself.
need_vulkan() {
    [ "$system" = Linux ] || return 0
    need_library libvulkan.so.1 libvulkan1
    if user_chose_driver || has_manifest 'icd.d/lvp_icd*.json'; then return 0; fi
    if exists /dev/dri/renderD* /dev/nvidia0 && has_manifest 'icd.d/*.json'; then return 0; fi
    need mesa-vulkan-drivers
}

need_validation() {
    [ "$system" = Linux ] && [ -z "${VK_LAYER_PATH:-}${VK_ADD_LAYER_PATH:-}" ] || return 0
    has_manifest 'explicit_layer.d/*khronos_validation*.json' || need vulkan-validationlayers
}

# What JavaFX and Swing need to open a window. Call it after require_jdk.
need_desktop() {
    [ "$system" = Linux ] || return 0
    need_library libgtk-3.so.0 'libgtk-3-0t64|libgtk-3-0'
    need_library libXtst.so.6 libxtst6
    need_library libXxf86vm.so.1 libxxf86vm1
    need_library libGL.so.1 libgl1
    exists /usr/share/fonts/*/* || need fonts-dejavu-core
    [ -e "$JAVA_HOME/lib/libawt_xawt.so" ] || need "openjdk-${java_version:?}-jre"
}

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    elif [ -t 2 ]; then
        sudo "$@"
    else
        sudo -n "$@"
    fi
}

can_install() {
    [ -z "${VITRINE_NO_INSTALL:-}" ] && has apt-get || return 1
    # Without a terminal, sudo cannot ask for a password.
    [ "$(id -u)" = 0 ] || { has sudo && { [ -t 2 ] || sudo -n -l apt-get >/dev/null 2>&1; }; }
}

apt_install() {
    as_root apt-get -qq update || say "apt-get update failed; trying the package lists as they are."
    packages=
    for choices; do
        for package in $(echo "$choices" | tr '|' ' '); do
            LC_ALL=C apt-cache policy "$package" | grep -q 'Candidate: [0-9]' && packages="$packages $package" && continue 2
        done
        say "apt has no package $choices."
    done
    [ -n "$packages" ] || return 1
    say "installing$packages"
    # shellcheck disable=SC2086 # a list of words
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get -qq -y -o DPkg::Lock::Timeout=300 --no-install-recommends install $packages
}

# Installs or names what is in $missing, and empties it. It never fails: the caller checks for what it
# cannot do without, and for the rest the program has its own message.
install_missing() {
    [ -n "$missing" ] || return 0
    # shellcheck disable=SC2086 # a list of words
    set -- $missing
    missing=
    names=$(echo "$*" | sed 's/ /, /g; s/|/ or /g')
    if can_install; then
        say "missing system packages: $names"
        locked apt_install "$@" </dev/null >&2 && return 0
    fi
    say "please install these packages (Debian's names): $names"
}
