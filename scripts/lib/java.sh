# shellcheck shell=sh
# Finds a JDK and Maven, and keeps the studio's build in $app up to date.

app="${root:?}/target/studio"

# use_jdk DIR: if it is a JDK 17 or later, sets JAVA_HOME and $java_version.
use_jdk() {
    [ -x "$1/bin/javac" ] && [ -r "$1/release" ] || return 1
    java_version=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release")
    [ "${java_version:-0}" -ge 17 ] && export JAVA_HOME="$1"
}

find_jdk() {
    use_jdk "${JAVA_HOME:-}" && return 0
    javac=$(command -v javac) && javac=$(readlink -f "$javac") && use_jdk "${javac%/bin/javac}" && return 0
    # On macOS and under version managers, the java on the path is a stub: only it knows its home.
    use_jdk "$(java -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.home = //p')" && return 0
    for home in /usr/lib/jvm/*; do
        use_jdk "$home" && return 0
    done
    return 1
}

require_jdk() {
    find_jdk && return 0
    need 'openjdk-17-jdk-headless|openjdk-21-jdk-headless|openjdk-25-jdk-headless'
    need_command mvn maven
    install_missing
    find_jdk || die "a JDK 17 or later is needed: install one, or set JAVA_HOME."
}

require_maven() {
    need_command mvn maven
    install_missing
    has mvn || die "Maven is needed: install it and put mvn on the path."
}

# maven ARGUMENT...: a build ends before the optimising compiler has paid for itself.
maven() { MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${MAVEN_OPTS:-}" mvn -B "$@"; }

# A checksum of the names and contents of all that goes into the build. The class-data archive also
# depends on the JDK and on where the jars are.
fingerprint() (
    cd "$root" || exit
    {
        echo "$root $JAVA_HOME"
        find "$JAVA_HOME/release" pom.xml .mvn scripts/lib/java.sh shaders data ./*/pom.xml ./*/src/main plugins/*/pom.xml plugins/*/src/main \
            -type f -exec cksum {} + 2>/dev/null
    } | LC_ALL=C sort | cksum
)

is_built() { [ -r "$app/fingerprint" ] && read -r built <"$app/fingerprint" && [ "$built" = "$1" ]; }

# Builds from nothing, so that no deleted file lives on, and apart from the folders that ./test and IDEs use.
build() {
    is_built "$1" && return 0
    say "building..."
    cd "$root" || exit
    rm -rf target/launcher ./*/target/launcher plugins/*/target/launcher
    if ! maven -q -Plauncher -Dvitrine.target=target/launcher -Dmaven.test.skip=true -pl demo-studio -am package \
        >target/build.log 2>&1; then
        cat target/build.log
        die "the build failed."
    fi
    rm -rf "$app" && mv demo-studio/target/launcher/app "$app" || exit
    # One run lists the classes to archive, which every later start maps in. The studio works without it.
    (run_java "-XX:ArchiveClassesAtExit=$app/classes.jsa" "-Dvitrine.importer.archive=$app/importer.part" dev.vitrine.studio.Main \
        render data/sample.glb --size 64x64 -o "$app/warm-up.png") >"$app/warm-up.log" 2>&1 || true
    # The importer's process writes its own archive after the studio has gone; it is whole once it stops growing.
    size=0
    for _ in 1 2 3 4 5 6 7 8 9 10; do
        [ -s "$app/warm-up.png" ] || break
        sleep 0.4
        [ -s "$app/importer.part" ] || continue
        if [ "$(wc -c <"$app/importer.part")" -eq "$size" ]; then mv -f "$app/importer.part" "$app/importer.jsa" && break; fi
        size=$(wc -c <"$app/importer.part")
    done
    echo "$1" >"$app/fingerprint"
}

build_if_stale() {
    sources=$(fingerprint)
    is_built "$sources" && return 0
    require_maven
    locked build "$sources" </dev/null >&2 || exit 1
}

# run_java [JVM OPTION...] CLASS [ARGUMENT...]: becomes the JVM.
run_java() {
    # From JDK 24 on, LWJGL's and JavaFX's native calls are warned about unless they are allowed.
    if [ "$java_version" -ge 24 ]; then
        set -- --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow "$@"
    fi
    # The JVM's own warnings would go to standard output, among the results.
    exec "$JAVA_HOME/bin/java" -Xlog:disable '-Xlog:all=warning,cds*=off,pagesize=off:stderr' -cp "$app/lib/*:$app/javafx/*" "$@"
}
