# shellcheck shell=sh
# What every script needs. The caller sets $root to the top of the checkout.
: "${root:?}"

# With no locale, as in many containers, Java can name no file that has a letter beyond ASCII.
if [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ]; then export LC_ALL=C.UTF-8; fi

say() { printf 'vitrine: %s\n' "$*" >&2; }

die() {
    say "$@"
    exit 1
}

has() { command -v "$1" >/dev/null 2>&1; }

# exists PATH...: true if any of the paths, usually from a glob, is there.
exists() {
    for path; do
        [ -e "$path" ] && return 0
    done
    return 1
}

# locked COMMAND...: runs the command in a subshell, one at a time in this checkout.
# The kernel drops the lock when its holder ends, however that happens.
locked() (
    { mkdir -p "$root/target" && true >>"$root/target/lock"; } || die "cannot write to $root/target."
    exec 9>>"$root/target/lock"
    if has flock; then flock 9; else perl -e 'flock STDOUT, 2' >&9; fi
    # The command gets no copy of the lock, which a daemon that it starts would hold for good.
    "$@" 9>&-
)
