package dev.vitrine.testing.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;

/** Another process, whose lines of output a test waits for. */
public final class Child implements AutoCloseable {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private final Process process;
    private final Queue<String> lines = new ConcurrentLinkedQueue<>();
    private final Thread reader;

    public Child(ProcessBuilder builder) {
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

    /** Waits as {@link Await#until} does. A failure tells how the JVM has ended, or else where its threads stand. */
    public void until(Runnable assertions) {
        try {
            Await.until(assertions);
        } catch (AssertionError e) {
            String state = process.isAlive() ? threads() : "The process has ended with " + process.exitValue() + ".";
            throw new AssertionError(e.getMessage() + "\n" + state, e);
        }
    }

    private String threads() {
        String jstack = Path.of(JAVA).resolveSibling("jstack").toString();
        try (var dump = new Child(new ProcessBuilder(jstack, Long.toString(process.pid())))) {
            dump.reader.join(20_000);
            return dump.output();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return e.toString();
        }
    }

    /** Waits for a line that starts with a word, takes it out, and returns the rest of it. */
    public String await(String word) {
        until(() -> assertThat(lines).anyMatch(line -> line.startsWith(word)));
        String found =
                lines.stream().filter(line -> line.startsWith(word)).findFirst().orElseThrow();
        lines.remove(found);
        return found.substring(word.length()).strip();
    }

    public void send(Object line) {
        var out = new PrintStream(process.getOutputStream(), true, UTF_8);
        out.println(line);
    }

    public void requireExit(int status, Duration patience) throws InterruptedException {
        assertThat(process.waitFor(patience.toSeconds(), TimeUnit.SECONDS))
                .as("exits: %s", lines)
                .isTrue();
        reader.join(5000);
        assertThat(process.exitValue()).as("status: %s", lines).isEqualTo(status);
    }

    public String output() {
        return String.join("\n", lines);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
