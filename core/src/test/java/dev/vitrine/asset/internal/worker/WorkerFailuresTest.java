package dev.vitrine.asset.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.vitrine.asset.DirectImport;
import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.TemporaryFiles;
import dev.vitrine.asset.internal.load.ImportRequest;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.system.MemoryUtil;

/** What a load says, and what it leaves behind, when its worker or its temporary folder fails it. */
class WorkerFailuresTest {
    private static final Duration AMPLE = Duration.ofMinutes(1);

    @TempDir
    Path folder;

    /** Does what its file says, after it has made a temporary file as a zip's reader does, and never returns. */
    public static final class FailingReader implements ModelReader {
        @Override
        public List<ModelFormat> formats() {
            return List.of(new ModelFormat("Failure", "fail"));
        }

        @Override
        public int score(FileHeader file) {
            return BY_SIGNATURE;
        }

        @Override
        public void read(ModelInput input, ModelBuilder model) throws IOException {
            String[] order = input.openText().readLine().split(" ", 2);
            Files.writeString(
                    Path.of(order[1]),
                    TemporaryFiles.createFile(".zip") + "\n"
                            + ProcessHandle.current().pid());
            model.progress(1);
            if (order[0].equals("crash")) {
                MemoryUtil.memPutInt(8, 0);
            }
            for (int taken = 0; order[0].equals("grow") && taken < 1000; taken++) {
                MemoryUtil.memSet(MemoryUtil.nmemAllocChecked(1 << 20), 1, 1 << 20);
            }
            while (true) {
                LockSupport.park();
            }
        }
    }

    private static ProcessBuilder command() throws IOException {
        ProcessBuilder command = WorkerCommand.build(List.of("false"));
        command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        return command;
    }

    private List<String> report() {
        try {
            return Files.readAllLines(folder.resolve("report"));
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "kill, was killed .*out of memory",
        "crash, crashed",
        "grow, more than 512 MiB of memory.* heap of 200 MiB.* -Xmx",
        "late, time limit",
        "cancel, InterruptedException"
    })
    void theCauseIsNamedAndNoCopyIsLeft(String fate, String expected) throws IOException {
        assumeTrue(!fate.equals("kill") || !StandardStreams.WINDOWS);
        Path file = Files.writeString(folder.resolve("a.fail"), fate + " " + folder.resolve("report"));
        ImportRequest request =
                DirectImport.request(file, 200 << 20).withReaders(List.of(FailingReader.class.getName()));
        var workers = new WorkerPool(AMPLE, warm -> command());
        DoubleConsumer progress = fraction -> {
            if (fraction > 0.8 && fate.equals("kill")) {
                ProcessHandle.of(Long.parseLong(report().get(1))).orElseThrow().destroyForcibly();
            } else if (fraction > 0.8 && fate.equals("cancel")) {
                Thread.currentThread().interrupt();
            }
        };
        assertThatThrownBy(() -> workers.read(request, fate.equals("late") ? Duration.ofSeconds(6) : AMPLE, progress))
                .asString()
                .containsPattern(expected);
        assertThat(Path.of(report().get(0))).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "137, false, killed (signal 9)",
        "143, false, killed (signal 15)",
        "134, false, damaged",
        "1, false, damaged",
        "1, true, crashed or was killed",
        "-1073741819, true, damaged",
        "-1073741523, true, killed (status 0xc000012d)"
    })
    void anExitStatusTellsAKillFromACrash(int status, boolean windows, String expected) {
        assertThat(new WorkerExit(status, windows).explain(new MemoryBudget(1 << 30)))
                .hasMessageContaining(expected);
    }

    /** Starts an application that loads these files and then its standard input, with some words before the command. */
    private Process streamingHost(Path temporary, List<String> files, String... prefix) throws IOException {
        Stream<String> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                SmallHost.class.getName());
        return new ProcessBuilder(Stream.of(Stream.of(prefix), java, files.stream(), Stream.of("-"))
                        .flatMap(words -> words)
                        .toList())
                .start();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTemporaryFolderThatIsMissingOrFullIsNamed(boolean full) throws IOException {
        assumeTrue(!full || !StandardStreams.WINDOWS);
        Path temporary = full ? folder : folder.resolve("gone");
        // A limit on the size of files makes a write fail as a full disk does.
        Process host = full
                ? streamingHost(temporary, List.of(), "sh", "-c", "ulimit -f 1 && exec \"$@\"", "sh")
                : streamingHost(temporary, List.of());
        try (OutputStream stream = host.getOutputStream()) {
            stream.write(new byte[4000]);
        }
        assertThat(host.inputReader().readLine())
                .contains("the temporary folder " + temporary + " is full or cannot be written to", "-Djava.io.tmpdir");
        assertThat(copies()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anApplicationThatIsEndedLeavesNoCopyOfItsStream(boolean forcibly) throws IOException {
        // It leaves an idle worker.
        Path first = Files.writeString(folder.resolve("a.stl"), "solid\nendsolid\n");
        Process host = streamingHost(folder, List.of(first.toString()));
        try {
            while (copies() == 0) {
                assertThat(host.isAlive()).isTrue();
                LockSupport.parkNanos(20_000_000);
            }
            assertThat(
                            forcibly
                                    ? host.toHandle().destroyForcibly()
                                    : host.toHandle().destroy())
                    .isTrue();
            for (int tries = 0; copies() > 0 && tries < 1500; tries++) {
                LockSupport.parkNanos(20_000_000);
            }
            assertThat(copies()).isZero();
        } finally {
            host.destroyForcibly();
        }
    }

    private long copies() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith("vitrine"))
                    .count();
        }
    }
}
