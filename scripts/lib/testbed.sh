# shellcheck shell=sh
# What the tests run on: two software Vulkan drivers, and a display with a window manager.

swiftshader=/usr/lib/chromium/vk_swiftshader_icd.json

# The tests move the pointer, type and read the screen, so they stay off the user's desktop unless asked.
wants_own_display() {
    [ "${system:?}" = Linux ] && { [ -z "${DISPLAY:-}" ] || [ -z "${VITRINE_USE_DISPLAY:-}" ]; }
}

need_testbed() {
    need_command dot graphviz
    need_command shellcheck shellcheck
    [ "$system" = Linux ] || return 0
    need_library libvulkan.so.1 libvulkan1
    need_validation
    need_desktop
    need_command cc gcc
    exists /usr/include/stdio.h || need libc6-dev
    exists /usr/include/vulkan/vk_layer.h || need libvulkan-dev
    need_command xdotool xdotool
    need_command vulkaninfo vulkan-tools
    need_command renderdoccmd renderdoccmd
    exists /usr/share/fonts/*/DejaVuSansMono.ttf /usr/share/fonts/*/*/DejaVuSansMono.ttf || need fonts-dejavu-core
    exists /usr/lib/*/dri/swrast_dri.so /usr/lib*/dri/swrast_dri.so || need libgl1-mesa-dri
    if wants_own_display; then
        need_command Xvfb xvfb
        need_command openbox openbox
    fi
    if user_chose_driver; then return 0; fi
    has_manifest 'icd.d/lvp_icd*.json' || need mesa-vulkan-drivers
    # Ubuntu's Chromium is a snap, which shares no driver.
    if grep -qsx ID=debian /etc/os-release && [ ! -e $swiftshader ]; then need chromium-common; fi
}

use_software_drivers() {
    if user_chose_driver; then return 0; fi
    drivers=
    for manifest in "/usr/share/vulkan/icd.d/lvp_icd.$(uname -m).json" /usr/share/vulkan/icd.d/lvp_icd.json $swiftshader; do
        if [ -e "$manifest" ]; then drivers="${drivers:+$drivers:}$manifest"; fi
    done
    if [ -n "$drivers" ]; then export VK_ICD_FILENAMES="$drivers"; fi
}

# await FILE PROCESS NAME: waits up to 30 seconds for the process to write the file.
await() {
    tries=300
    until [ -s "$1" ]; do
        tries=$((tries - 1))
        if [ $tries = 0 ] || ! kill -0 "$2" 2>/dev/null; then die "$3 did not start: $(cat "$scratch/log")"; fi
        sleep 0.1
    done
}

# Starts a display that lasts as long as the calling script.
ensure_display() {
    wants_own_display || return 0
    if ! has Xvfb || ! has openbox; then
        [ -n "${DISPLAY:-}" ] || die "the tests need a display, or Xvfb and openbox to make one."
        say "Xvfb or openbox is missing: testing on your display, $DISPLAY."
        return 0
    fi
    unset WAYLAND_DISPLAY GDK_SCALE
    scratch=$(mktemp -d)
    xvfb='' openbox=''
    trap 'kill $openbox $xvfb 2>/dev/null || true; rm -rf "$scratch"' EXIT
    trap 'exit 129' HUP
    trap 'exit 130' INT
    trap 'exit 143' TERM
    Xvfb -displayfd 3 -screen 0 1920x1200x24 -nolisten tcp -noreset 3>"$scratch/number" >"$scratch/log" 2>&1 &
    xvfb=$!
    await "$scratch/number" $xvfb Xvfb
    DISPLAY=":$(cat "$scratch/number")"
    export DISPLAY
    # Without a window manager no window gets the focus, and so none gets keys.
    openbox --sm-disable --startup "cp '$scratch/number' '$scratch/ready'" >"$scratch/log" 2>&1 &
    openbox=$!
    await "$scratch/ready" $openbox openbox
    say "testing on Xvfb $DISPLAY"
}
