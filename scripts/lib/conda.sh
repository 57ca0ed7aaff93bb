# shellcheck shell=sh
# Installs from conda-forge into a cache folder, which all checkouts share.

cache=${VITRINE_PLATFORMS:-${XDG_CACHE_HOME:-$HOME/.cache}/vitrine-platforms}

# conda_install FOLDER MICROMAMBA ARGUMENT...: installs once, and again if the arguments change. Prints why it cannot.
conda_install() (
    folder=$1
    shift
    mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ] || { echo "$cache cannot be written" && exit 1; }
    exec 9>>"$folder.lock"
    flock 9
    [ "$(cat "$folder/installed" 2>/dev/null)" != "$*" ] || exit 0
    has micromamba || { echo "micromamba, which installs it from conda-forge, is not on the path" && exit 1; }
    [ -z "${VITRINE_NO_INSTALL:-}" ] || { echo "it is not in $folder, and VITRINE_NO_INSTALL is set" && exit 1; }
    say "installing $* into $folder"
    rm -rf "$folder"
    if ! micromamba create --yes --prefix "$folder" --override-channels --channel conda-forge "$@" >"$folder.log" 2>&1 9>&-; then
        echo "micromamba could not install it: see $folder.log"
        exit 1
    fi
    echo "$*" >"$folder/installed"
)

# conda_version FOLDER PACKAGE
conda_version() { basename "$1/conda-meta/$2"-[0-9]*.json | sed "s/^$2-\([^-]*\)-.*/\1/"; }
