package dev.vitrine.studio.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One finished run of the studio's command line in another JVM.
 *
 * @param status empty if it had to be ended
 */
public record StudioProcess(OptionalInt status, List<String> out, List<String> err) {
    private static final String MAIN = "dev.vitrine.studio.Main";

    /** What the launcher or the user set up is passed on; agents, debugger ports and recordings are not. */
    private static final Pattern INHERITED = Pattern.compile(
            "(-D(?!jdk\\.module|jpackage|com\\.sun\\.management)|--add-|--module-path|--enable-native-access|--sun-misc|-Xmx"
                    + "|-Xlog:(disable|all=warning)|-XX:SharedArchiveFile).*");

    private static final List<String> OPTIONS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            // A crash is a verdict here: it leaves no report or dump in the user's folder.
            "-XX:+ErrorFileToStdout",
            "-XX:-CreateCoredumpOnCrash");

    /** The lines of the JVM's crash report that name the signal and the library. */
    private static final Pattern CRASH = Pattern.compile("# +((SIG|EXCEPTION_)\\w+|[CVJj] +\\S.*).*");

    /** Runs it to its end, or kills it at the limit. */
    public static StudioProcess run(List<String> arguments, Duration limit) throws IOException, InterruptedException {
        Process process = builder(arguments).start();
        var killer = new Thread(process::destroyForcibly, "vitrine-doctor-exit");
        Runtime.getRuntime().addShutdownHook(killer);
        try {
            Queue<String> out = new ConcurrentLinkedQueue<>();
            Queue<String> err = new ConcurrentLinkedQueue<>();
            List<Thread> readers = List.of(read(process.getInputStream(), out), read(process.getErrorStream(), err));
            boolean ended = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
            if (!ended) {
                // A process that is stuck in a kernel driver may never go.
                process.toHandle().destroyForcibly();
                process.waitFor(5, TimeUnit.SECONDS);
            }
            for (Thread reader : readers) {
                reader.join(5000);
            }
            return new StudioProcess(
                    ended ? OptionalInt.of(process.exitValue()) : OptionalInt.empty(),
                    List.copyOf(out),
                    List.copyOf(err));
        } finally {
            process.destroyForcibly();
            forget(killer);
        }
    }

    private static void forget(Thread hook) throws InterruptedException {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The hook has killed the process, and that is no verdict.
            throw new InterruptedException("Interrupted.");
        }
    }

    private static ProcessBuilder builder(List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(OPTIONS);
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(INHERITED.asMatchPredicate())
                .forEach(command::add);
        Module module = StudioProcess.class.getModule();
        command.addAll(module.isNamed() ? List.of("-m", module.getName() + "/" + MAIN) : List.of(MAIN));
        command.addAll(arguments);
        var builder = new ProcessBuilder(command);
        // Their options are among this JVM's arguments already.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path", ""));
        return builder;
    }

    private static Thread read(InputStream stream, Queue<String> lines) {
        var reader = new Thread(
                () -> {
                    try {
                        new BufferedReader(new InputStreamReader(stream, UTF_8))
                                .lines()
                                .forEach(lines::add);
                    } catch (UncheckedIOException closed) {
                        // The process was killed; what it wrote until then is kept.
                    }
                },
                "vitrine-doctor-output");
        reader.setDaemon(true);
        reader.start();
        return reader;
    }

    /** Returns the verdict on a process that hung or crashed, and nothing for one that ended as the studio does. */
    public Optional<Verdict> death() {
        if (status.isEmpty()) {
            return Optional.of(new Verdict(Verdict.Kind.HUNG, "It did not end within --time-limit, and was killed."));
        }
        // On Windows, the JVM ends with status 1 after its report.
        boolean reported = out.stream().anyMatch(line -> line.contains("A fatal error has been detected"));
        if (!reported && status.getAsInt() >= 0 && status.getAsInt() <= 3) {
            return Optional.empty();
        }
        Stream<String> crash = out.stream()
                .map(CRASH::matcher)
                .filter(Matcher::matches)
                .map(line -> line.group(1).replaceAll(" +", " "))
                .distinct()
                .limit(2);
        return Optional.of(new Verdict(
                Verdict.Kind.CRASHED,
                Stream.concat(Stream.of("Exit status " + status.getAsInt()), crash)
                        .collect(Collectors.joining("; ", "", "."))));
    }

    /** Returns what the studio and the driver wrote to standard error. */
    public List<String> messages() {
        return err.stream()
                .filter(line -> !line.isBlank())
                .map(line -> line.replaceFirst("^studio: ", ""))
                .toList();
    }
}
