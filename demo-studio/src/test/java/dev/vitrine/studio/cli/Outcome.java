package dev.vitrine.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.studio.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What one run of the command line gave. */
record Outcome(int status, String out, String err) {
    /** Runs it in this process. Each string is split at its spaces; anything else, such as a path, is one argument. */
    static Outcome of(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = StudioCommand.run(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                words(arguments).toArray(String[]::new));
        return new Outcome(status, out.toString(), err.toString());
    }

    /** Runs it in a process of its own, in a folder, with changes to its environment. */
    static Outcome ofProcess(Path folder, Consumer<Map<String, String>> environment, Object... arguments)
            throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dvitrine.cache=" + System.getProperty("vitrine.cache", folder.toString()),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(words(arguments).toList());
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out.txt").toFile())
                .redirectError(folder.resolve("err.txt").toFile());
        environment.accept(builder.environment());
        Process process = builder.start();
        try {
            return new Outcome(
                    process.waitFor(),
                    Files.readString(folder.resolve("out.txt")),
                    Files.readString(folder.resolve("err.txt")));
        } finally {
            process.destroy();
        }
    }

    private static Stream<String> words(Object... arguments) {
        return Stream.of(arguments)
                .flatMap(argument ->
                        argument instanceof String text ? Stream.of(text.split(" ")) : Stream.of(argument.toString()));
    }

    Outcome silentlyDone() {
        assertThat(err).isEmpty();
        assertThat(status).isZero();
        return this;
    }

    /** Checks the status, and that the messages hold these words and no stack trace. */
    Outcome failed(int expected, String... words) {
        assertThat(err).contains(words).doesNotContain("Exception", "\tat ");
        assertThat(status).as(err).isEqualTo(expected);
        return this;
    }
}
