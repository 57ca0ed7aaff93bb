# shellcheck shell=sh
# Holds the libraries' exported API to a release, with japicmp. Call these from the top of the checkout.

# The last release. Its API must be kept.
# shellcheck disable=SC2034 # the scripts that source this file use it
released=3288021a0d39f1da6df123f6dd3283294f570ec9

japicmp=target/api/japicmp-0.23.1-jar-with-dependencies.jar

has_commit() { git cat-file -e "$1^{commit}" 2>/dev/null; }

# build_with_class_paths ARGUMENT...: runs Maven, and has each module write down its dependencies for compare_api.
build_with_class_paths() {
    maven "$@" dependency:build-classpath -DincludeScope=runtime -Dmdep.outputFile=target/classpath.txt
}

# Builds the libraries in the current folder, with no tests and without compiling their shaders.
build_libraries() { build_with_class_paths -q -pl fx-viewport,swing-viewport -am -Dmaven.test.skip=true -Dexec.skip=true package; }

# build_release COMMIT FOLDER: a release is built by its own poms, once.
build_release() (
    [ ! -e "$2/built" ] || return 0
    say "building the release $1..."
    rm -rf "$2" && mkdir -p "$2" && git archive "$1" | tar -xf - -C "$2" && cd "$2" && build_libraries && touch built
)

# library TREE MODULE: names the module's jar.
library() {
    version=$(sed -n 's/^version=//p' "$1/$2/target/maven-archiver/pom.properties")
    echo "$1/$2/target/vitrine-${2%-viewport}-$version.jar"
}

library_jars() { for module in core fx-viewport swing-viewport; do library "$1" $module; done | paste -s -d ';' -; }

dependencies() { echo "$(cat "$1/fx-viewport/target/classpath.txt"):$(cat "$1/swing-viewport/target/classpath.txt")"; }

exports() { "$JAVA_HOME/bin/jar" --describe-module --file "$1" | sed -n 's/^exports //p'; }

# compare_api COMMIT: lists what the libraries that were last built break, for binaries or for sources, and then dies.
compare_api() {
    has_commit "$1" || die "'$1' is no commit of this clone; if the clone is shallow, run git fetch --unshallow."
    old=target/api/$(git rev-parse "$1^{commit}")
    build_release "$1" "$old" || die "the release $1 could not be built."
    [ -e $japicmp ] || maven -q -N dependency:copy -DoutputDirectory=target/api \
        -Dartifact=com.github.siom79.japicmp:japicmp:0.23.1:jar:jar-with-dependencies

    kept=true packages=
    for module in core fx-viewport swing-viewport; do
        promised=$(exports "$(library "$old" $module)")
        exported=$(exports "$(library . $module)")
        [ -n "$promised" ] || die "$module of $1 exports nothing."
        # japicmp knows classes, not modules.
        for package in $promised; do
            echo "$exported" | grep -qxF "$package" || { echo "$package is no longer exported." && kept=false; }
            packages=${packages:+$packages;}$package
        done
    done
    "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -jar $japicmp --old "$(library_jars "$old")" --new "$(library_jars .)" \
        --old-classpath "$(dependencies "$old")" --new-classpath "$(dependencies .)" \
        --include "$packages" --include-exclusively --only-incompatible \
        --error-on-binary-incompatibility --error-on-source-incompatibility || kept=false
    $kept || die "the API of $1 is broken."
    say "the API of $1 is kept."
}
