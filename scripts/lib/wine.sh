# shellcheck shell=sh
# The Windows build, with a Windows JDK under Wine, which passes Vulkan on to the system's lavapipe.

windows_jdk=${cache:?}/windows-jdk
wine_prefix=$cache/wine
windows_build=target/windows

use_wine() {
    # The overrides keep Wine from offering to download Mono and Gecko, and from adding entries to the user's menus.
    export WINEPREFIX="$wine_prefix" WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
    export LC_ALL=C.UTF-8
}

install_wine() {
    conda_install "$windows_jdk" --platform win-64 openjdk=17.0.18 || return 1
    has wine || need wine wine64
    exists /usr/share/wine/fonts/tahoma.ttf || need fonts-wine
    install_missing
    has wine || { echo "wine is not on the path" && return 1; }
    use_wine
    (flock 9 && make_wine_prefix 9>&-) 9>>"$wine_prefix.lock" >"$wine_prefix.log" 2>&1 ||
        { echo "Wine could not set up $wine_prefix: see $wine_prefix.log" && return 1; }
}

make_wine_prefix() (
    [ ! -e "$wine_prefix/installed" ] || exit 0
    unset DISPLAY WAYLAND_DISPLAY
    rm -rf "$wine_prefix"
    wine wineboot --init && wine winecfg -v win10 || exit
    # JavaFX finds fonts only here.
    cp /usr/share/wine/fonts/tahoma*.ttf "$wine_prefix/drive_c/windows/Fonts" || exit
    # Wine's server keeps the display that it started with.
    wineserver --wait && touch "$wine_prefix/installed"
)

describe_wine() { echo "$(wine --version 2>/dev/null | cut -d ' ' -f 1), Windows JDK $(conda_version "$windows_jdk" openjdk)"; }

# Builds the studio as studio.cmd does, into app, and copies what its tests need into tests.
build_for_windows() {
    say "building for Windows..."
    rm -rf $windows_build ./*/$windows_build plugins/*/$windows_build
    # The shaders are compiled first, with this system's natives.
    maven -q -Dvitrine.target=$windows_build -pl core process-classes &&
        maven -q -Plauncher,windows-tests -Dvitrine.target=$windows_build -pl demo-studio -am \
            -Dlwjgl.natives=natives-windows -Djavafx.platform=win -Dexec.skip=true package
}

# The Windows side sees no layers, so the one beneath Wine validates, and writes to the standard error of this script.
validate_beneath_wine() {
    cat >"$1/vk_layer_settings.txt" <<END
khronos_validation.enables = VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT
khronos_validation.debug_action = VK_DBG_LAYER_ACTION_LOG_MSG
khronos_validation.report_flags = error,warn,perf,info
khronos_validation.log_filename = /dev/stderr
END
    export VK_INSTANCE_LAYERS=VK_LAYER_KHRONOS_validation VK_LAYER_SETTINGS_PATH="$1/vk_layer_settings.txt"
}

# What only the log keeps: the layer's greeting to each instance, which proves that it ran, and Wine's word on drive labels.
noise='FS volume label|createinstance-status-message|^    (Settings File|Current (En|Dis)ables|Objects):|^ +\[0\] 0x|^$'

# run_under_wine FOLDER [CLASS...]: runs the tests of the build in that folder, and leaves the file "passed" if they pass.
run_under_wine() (
    cd "$1" && shift || exit
    [ $# != 0 ] || set -- 'windows\.\w+Test' Win32WindowTest SurfaceCanvasTest StandardStreamsTest
    classes=test-classes
    for module in core fx-viewport swing-viewport; do classes="$classes;../../../$module/$windows_build/test-classes"; done
    for class; do
        shift
        set -- "$@" --include-classname ".*\\.$class"
    done
    # Paths are relative, or on the drive Z:, which is the root of this system's files.
    # Wine 8 hangs when a child window moves in a window that Direct3D draws. The studio's own process keeps Direct3D.
    WINEPATH="Z:$windows_jdk" timeout --foreground 20m wine "$windows_jdk/Library/lib/jvm/bin/java.exe" \
        -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dfile.encoding=UTF-8 -Dsun.java2d.d3d=false \
        "-Dvitrine.root=Z:${root:?}" -Dvitrine.windows.app=app -Dvitrine.cache=cache -Djunit.jupiter.execution.timeout.default=3m \
        --module-path app/javafx --add-modules ALL-MODULE-PATH \
        --add-exports javafx.graphics/com.sun.javafx.stage=ALL-UNNAMED \
        --add-exports javafx.graphics/com.sun.javafx.tk=ALL-UNNAMED \
        --add-opens javafx.graphics/com.sun.glass.ui=ALL-UNNAMED \
        -cp "$classes;app/lib/*;tests/*" org.junit.platform.console.ConsoleLauncher execute \
        --select-package dev.vitrine --include-engine junit-jupiter --fail-if-no-tests \
        --disable-banner --disable-ansi-colors --details testfeed "$@" </dev/null && touch passed
)

# test_wine [CLASS...]
test_wine() {
    build_for_windows || return 1
    folder=$root/demo-studio/$windows_build
    use_wine
    use_software_drivers
    validate_beneath_wine "$folder"
    # One checkout at a time uses the prefix, since its server belongs to one display.
    (
        flock 9
        run_under_wine "$folder" "$@" 9>&-
        wineserver --kill
    ) 9>>"$wine_prefix.lock" 2>&1 | tee "$folder/wine.log" | grep --line-buffered -avE "$noise"
    say "the screenshots and the log are in $folder."
    [ -e "$folder/passed" ] || return 1
    grep -q SYNCHRONIZATION_VALIDATION "$folder/wine.log" || { say "the validation layer did not run beneath Wine." && return 1; }
    ! grep -E 'Validation (Error|Warning|Performance Warning)' "$folder/wine.log"
}
