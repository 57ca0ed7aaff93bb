package dev.vitrine.viewports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.viewports.rig.Await;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Another process, whose lines of output a test waits for. */
final class Child implements AutoCloseable {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private final Process process;
    private final Queue<String> lines = new ConcurrentLinkedQueue<>();
    private final Thread reader;

    Child(ProcessBuilder builder) {
        try {
            process = builder.redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        reader = new Thread(() -> {
            try {
                process.inputReader(UTF_8).lines().forEach(lines::add);
            } catch (UncheckedIOException e) {
                lines.add(e.toString());
            }
        });
        reader.setDaemon(true);
        reader.start();
    }

    /** Returns the command that runs {@link ChildApplication} on the same JavaFX pipeline as this test. */
    static ProcessBuilder application(List<String> flags, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        for (String name : List.of("prism.forceGPU", "vitrine.cache", "vitrine.validation", "vitrine.test.patience")) {
            if (System.getProperty(name) != null) {
                command.add("-D" + name + "=" + System.getProperty(name));
            }
        }
        command.addAll(flags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), ChildApplication.class.getName()));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command);
    }

    /** Waits for a line that starts with a word, takes it out, and returns the rest of it. */
    String await(String word) {
        Await.until(() -> assertThat(lines).anyMatch(line -> line.startsWith(word)));
        String found =
                lines.stream().filter(line -> line.startsWith(word)).findFirst().orElseThrow();
        lines.remove(found);
        return found.substring(word.length()).strip();
    }

    void send(Object line) {
        var out = new PrintStream(process.getOutputStream(), true, UTF_8);
        out.println(line);
    }

    void requireExit(int status, Duration patience) throws InterruptedException {
        assertThat(process.waitFor(patience.toSeconds(), TimeUnit.SECONDS))
                .as("exits: %s", lines)
                .isTrue();
        reader.join(5000);
        assertThat(process.exitValue()).as("status: %s", lines).isEqualTo(status);
    }

    String output() {
        return String.join("\n", lines);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
