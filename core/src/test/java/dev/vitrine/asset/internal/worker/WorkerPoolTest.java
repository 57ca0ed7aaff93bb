package dev.vitrine.asset.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.vitrine.asset.DirectImport;
import dev.vitrine.asset.LaunchPaths;
import dev.vitrine.asset.LoadException;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.asset.internal.load.DaemonThreads;
import dev.vitrine.asset.internal.load.ImportedModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkerPoolTest {
    private static final Duration AMPLE = Duration.ofMinutes(1);

    private final WorkerPool workers = new WorkerPool(Duration.ofSeconds(2));
    private final Set<ProcessHandle> others = ProcessHandle.current().children().collect(Collectors.toSet());
    private final List<Process> hosts = new ArrayList<>();

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeModel() throws IOException {
        file = Files.writeString(folder.resolve("a.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    }

    @AfterEach
    void endHosts() {
        hosts.forEach(Process::destroyForcibly);
    }

    private List<ProcessHandle> started() {
        return ProcessHandle.current()
                .children()
                .filter(child -> !others.contains(child))
                .toList();
    }

    private ImportedModel read(Duration limit, DoubleConsumer progress) throws InterruptedException {
        return workers.read(DirectImport.request(file), limit, progress).orElseThrow();
    }

    private void readWell() throws InterruptedException {
        assertThat(read(AMPLE, fraction -> {}).root().bounds().maxX()).isEqualTo(1);
    }

    /** Opening a pipe that nobody writes to blocks for ever, as an importer in an endless loop does. */
    private void makeTheFileHang() throws IOException, InterruptedException {
        assumeTrue(!System.getProperty("os.name").startsWith("Windows"));
        file = folder.resolve("pipe.obj");
        assertThat(new ProcessBuilder("mkfifo", file.toString()).start().waitFor())
                .isZero();
    }

    private void assertWorkersEnd() {
        started().forEach(worker -> assertThat(worker.onExit()).succeedsWithin(AMPLE));
    }

    @Test
    void oneWorkerServesLoadAfterLoadAndEndsWhenIdle() throws InterruptedException {
        workers.warmUp();
        readWell();
        List<ProcessHandle> first = started();
        readWell();
        assertThat(started()).hasSize(1).isEqualTo(first);
        assertWorkersEnd();
    }

    @Test
    void aWorkerThatDiedWhileIdleIsReplaced() throws InterruptedException {
        readWell();
        started().forEach(ProcessHandle::destroyForcibly);
        readWell();
    }

    @Test
    void aKilledWorkerIsARefusalAndTheNextLoadWorks() throws InterruptedException {
        assertThatThrownBy(() -> read(AMPLE, fraction -> started().forEach(ProcessHandle::destroyForcibly)))
                .hasMessageContaining("was killed")
                .hasMessageNotContaining("damaged");
        readWell();
    }

    @Test
    void aFrozenImportIsEndedAtTheTimeLimit() throws IOException, InterruptedException {
        makeTheFileHang();
        assertThatThrownBy(() -> read(Duration.ofMillis(700), fraction -> {}))
                .hasMessageContaining("time limit of 0.7 seconds");
        assertWorkersEnd();
    }

    @Test
    void anInterruptEndsAFrozenImport() throws IOException, InterruptedException {
        readWell();
        makeTheFileHang();
        CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS).execute(Thread.currentThread()::interrupt);
        assertThatThrownBy(() -> read(Duration.ofDays(1), fraction -> {})).isInstanceOf(InterruptedException.class);
        assertWorkersEnd();
    }

    @Test
    void aCancelledLoadLeavesTheThreadInterrupted() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> new ModelLoader().load(file))
                .isInstanceOf(LoadException.class)
                .hasMessageContaining("cancelled");
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void manyThreadsMayLoadAtOnce() {
        List<FutureTask<ImportedModel>> loads = Stream.generate(
                        () -> new FutureTask<>(() -> read(AMPLE, fraction -> {})))
                .limit(8)
                .toList();
        loads.forEach(load -> DaemonThreads.start("test-load", load));
        loads.forEach(load -> assertThat(load).succeedsWithin(AMPLE));
        assertThat(started()).hasSizeBetween(1, 4);
    }

    private Process host(List<String> options, Path... models) throws IOException {
        var command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(options);
        command.add(SmallHost.class.getName());
        Stream.of(models).map(Path::toString).forEach(command::add);
        hosts.add(new ProcessBuilder(command)
                .redirectError(folder.resolve("log").toFile())
                .start());
        return hosts.get(hosts.size() - 1);
    }

    @Test
    void aWorkerStartsFromTheModulePathAndDiesWithItsHost() throws IOException {
        Process host = host(
                List.of(
                        "-p",
                        LaunchPaths.coreWithLibraries(),
                        "--patch-module",
                        "dev.vitrine.core=" + LaunchPaths.location(SmallHost.class),
                        "--add-modules",
                        "dev.vitrine.core"),
                file);
        assertThat(host.inputReader().readLine()).isEqualTo("loaded a.obj");
        List<ProcessHandle> children = host.children().toList();
        assertThat(children).hasSize(1);
        host.toHandle().destroyForcibly();
        // An orphan that nobody has reaped still counts as alive, but has no command.
        while (children.get(0).info().command().isPresent()) {
            LockSupport.parkNanos(20_000_000);
        }
    }

    @Test
    void whereNoWorkerCanBeHadModelsLoadInProcessAndTheLogSaysSo() throws IOException {
        Process host = host(
                List.of("-cp", System.getProperty("java.class.path"), "-Dworker.java.home=" + folder.resolve("gone")),
                file);
        assertThat(host.inputReader().readLine()).isEqualTo("loaded a.obj");
        assertThat(host.children()).isEmpty();
        assertThat(folder.resolve("log")).content().contains("No importer process");
    }

    @Test
    void aWorkerNeedsNoSocketFile() throws IOException {
        Process host = host(
                List.of(
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-Djdk.net.unixdomain.tmpdir=" + folder.resolve("gone")),
                file);
        assertThat(host.inputReader().readLine()).isEqualTo("loaded a.obj");
        assertThat(host.children()).hasSize(1);
    }

    @Test
    void aModelLargerThanTheHeapIsRefusedBeforeItFillsIt() throws IOException {
        int points = 4_000_000;
        byte[] head = ("ply\nformat binary_little_endian 1.0\nelement vertex " + points
                        + "\nproperty char x\nproperty char y\nproperty char z\nend_header\n")
                .getBytes(UTF_8);
        Path large = Files.write(folder.resolve("large.ply"), Arrays.copyOf(head, head.length + points * 3));
        Process host = host(
                List.of("-cp", System.getProperty("java.class.path"), "-Xmx32m", "-XX:+ExitOnOutOfMemoryError"),
                large,
                file);
        assertThat(host.inputReader().readLine()).contains("62 MiB", "-Xmx");
        assertThat(host.inputReader().readLine()).isEqualTo("loaded a.obj");
    }
}
