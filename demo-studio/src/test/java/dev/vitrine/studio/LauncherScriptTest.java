package dev.vitrine.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real {@code ./studio} on a pretended machine, whose tools only note how they were called. */
@EnabledOnOs(OS.LINUX)
class LauncherScriptTest {
    private record Run(int status, String out, String err, List<String> calls) {
        boolean built() {
            return calls.stream().anyMatch(call -> call.startsWith("mvn "));
        }
    }

    @TempDir
    Path machine;

    private Path checkout;
    private final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void setUpMachine() throws IOException {
        checkout = machine.resolve("my checkout");
        write(checkout.resolve("studio"), Files.readString(TestFiles.root().resolve("studio")));
        try (Stream<Path> scripts = Files.list(TestFiles.root().resolve("scripts/lib"))) {
            for (Path script : scripts.toList()) {
                write(checkout.resolve("scripts/lib").resolve(script.getFileName()), Files.readString(script));
            }
        }
        write(checkout.resolve("core/src/main/A.java"), "a");
        write(machine.resolve("jdk/release"), "JAVA_VERSION=\"17.0.1\"\n");
        tool("jdk/bin/javac", "");
        tool("jdk/bin/java", "printf '<%s>' \"$@\"; exit ${JAVA_STATUS:-0}");
        tool("bin/mvn", "echo 'from Maven'; mkdir -p demo-studio/target/launcher/app; exit ${MAVEN_STATUS:-0}");
        tool("bin/ldconfig", "echo 'libc.so.6 (libc6)'");
        tool("bin/apt-get", "echo 'from apt'");
        tool("bin/apt-cache", "[ \"$2\" = libgtk-3-0t64 ] || echo 'Candidate: 1.0'");
        tool("bin/id", "echo ${USER_ID:-0}");
        tool("bin/sudo", "exit ${SUDO_STATUS:-0}");
        environment.put("PATH", machine.resolve("bin") + ":" + System.getenv("PATH"));
        environment.put("JAVA_HOME", machine.resolve("jdk").toString());
    }

    @Test
    void mavenRunsOnlyWhenASourceChangedOrWent() throws Exception {
        assertThat(studio("info").built()).isTrue();
        assertThat(studio("info").built()).isFalse();
        write(checkout.resolve("core/src/test/ATest.java"), "a");
        assertThat(studio("info").built()).isFalse();
        for (String source : List.of("core/src/main/A.java", "core/pom.xml", "shaders/a.frag", "data/a.glb")) {
            write(checkout.resolve(source), "b");
            assertThat(studio("info").built()).as("%s changed", source).isTrue();
        }
        Files.delete(checkout.resolve("shaders/a.frag"));
        assertThat(studio("info").built()).isTrue();
    }

    @Test
    void argumentsOutputAndStatusAreTheProgramsOwn() throws Exception {
        environment.put("JAVA_STATUS", "3");
        Run run = studio("render", "a b.glb", "*");
        assertThat(run.status).isEqualTo(3);
        assertThat(run.out)
                .endsWith("<dev.vitrine.studio.Main><render><a b.glb><*>")
                .doesNotContain("from ", "vitrine: ");
    }

    @Test
    void withNoLocaleOrOneThatIsNotInstalledFileNamesAreUtf8() throws Exception {
        tool("jdk/bin/java", "locale charmap");
        assertThat(studio("info").out).isEqualTo("UTF-8\n");
        environment.put("LANG", "xx_XX.UTF-8");
        assertThat(studio("info").out).isEqualTo("UTF-8\n");
    }

    @Test
    void aFailedBuildIsShownAndTriedAgain() throws Exception {
        environment.put("MAVEN_STATUS", "1");
        Run run = studio("info");
        assertThat(run.status).isEqualTo(1);
        assertThat(run.out).isEmpty();
        assertThat(run.err).contains("from Maven", "the build failed");
        environment.remove("MAVEN_STATUS");
        assertThat(studio("info").built()).isTrue();
    }

    @Test
    void aCommandInstallsOnlyWhatItNeedsAndSaysWhich() throws Exception {
        environment.put("DISPLAY", ":none");
        assertThat(studio("info", "a.glb").calls).noneMatch(call -> call.startsWith("apt"));

        Run render = studio("render", "a.glb");
        assertThat(render.err).contains("installing libvulkan1").doesNotContain("gtk");
        assertThat(render.calls).anyMatch(call -> call.matches("apt-get .* install libvulkan1.*"));
        assertThat(render.calls).noneMatch(call -> call.startsWith("sudo"));

        assertThat(studio().calls).anyMatch(call -> call.matches("apt-get .* install .* libgtk-3-0 .*openjdk-17-jre"));
    }

    @Test
    void aUserInstallsThroughSudo() throws Exception {
        environment.put("USER_ID", "1000");
        assertThat(studio("devices").calls)
                .anyMatch(call -> call.matches("sudo .*apt-get .* install libvulkan1.*"))
                .noneMatch(call -> call.startsWith("apt-get"));
    }

    @Test
    void whatCannotBeInstalledIsNamedAndTheProgramStillStarts() throws Exception {
        environment.putAll(Map.of("USER_ID", "1000", "SUDO_STATUS", "1"));
        Run refused = studio("devices");
        environment.putAll(Map.of("USER_ID", "0", "VITRINE_NO_INSTALL", "1"));
        assertThat(List.of(refused, studio("devices"))).allSatisfy(run -> {
            assertThat(run.err).contains("please install", "libvulkan1").doesNotContain("installing");
            assertThat(run.calls).noneMatch(call -> call.contains(" install "));
            assertThat(run.out).endsWith("<devices>");
        });
    }

    private Run studio(String... arguments) throws IOException, InterruptedException {
        var command = new ArrayList<>(List.of("sh", checkout.resolve("studio").toString()));
        command.addAll(List.of(arguments));
        Path calls = Files.writeString(machine.resolve("calls"), "");
        Path out = machine.resolve("out");
        Path err = machine.resolve("err");
        var process = new ProcessBuilder(command)
                .directory(machine.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        process.environment().clear();
        process.environment().putAll(environment);
        process.environment().put("CALLS", calls.toString());
        int status = process.start().waitFor();
        return new Run(status, Files.readString(out), Files.readString(err), Files.readAllLines(calls));
    }

    private void tool(String path, String body) throws IOException {
        Path file = write(machine.resolve(path), "#!/bin/sh\necho \"${0##*/} $*\" >>\"$CALLS\"\n" + body + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
