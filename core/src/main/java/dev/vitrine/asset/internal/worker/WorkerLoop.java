package dev.vitrine.asset.internal.worker;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.assimp.AssimpImport;
import dev.vitrine.asset.internal.load.DaemonThreads;
import dev.vitrine.asset.internal.load.ImportRequest;
import dev.vitrine.asset.internal.load.ImportedModel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the worker process does: it answers requests until the host hangs up or dies. */
public final class WorkerLoop {
    /** More is collected between loads: during one, the collector would copy its large arrays. */
    private static final long KEPT_GARBAGE_BYTES = 32 << 20;

    private static final long WATCH_MILLIS = 50;
    private static final Path MEMORY_STATUS = Path.of("/proc/self/status");
    private static final Pattern RESIDENT = Pattern.compile("RssAnon:\\s*(\\d+) kB");

    private WorkerLoop() {}

    /** The argument is whether to load the native importer ahead of need. */
    public static void run(String[] arguments, BiFunction<ImportRequest, DoubleConsumer, ImportedModel> importer) {
        Thread.setDefaultUncaughtExceptionHandler((thread, error) -> {
            System.getLogger(WorkerLoop.class.getName()).log(System.Logger.Level.ERROR, "The importer failed.", error);
            Runtime.getRuntime().halt(error instanceof OutOfMemoryError ? Protocol.OUT_OF_MEMORY : 1);
        });
        try {
            StandardStreams streams = StandardStreams.takeOver();
            streams.toHost().write(("\n" + Protocol.GREETING + "\n").getBytes(US_ASCII));
            var wire = new Wire(streams.fromHost(), streams.toHost());
            var requests = new LinkedBlockingQueue<ImportRequest>();
            DaemonThreads.start("vitrine-import-lifeline", () -> listen(wire, requests));
            if (Boolean.parseBoolean(arguments[0])) {
                DaemonThreads.start("vitrine-import-warm-up", WorkerLoop::warmUp);
            }
            while (true) {
                ImportRequest request = requests.take();
                Thread watch = DaemonThreads.start("vitrine-import-memory", WorkerLoop::watchMemory);
                answer(request, importer, wire);
                watch.interrupt();
                if (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory() > KEPT_GARBAGE_BYTES) {
                    System.gc();
                }
            }
        } catch (IOException | InterruptedException e) {
            System.err.println(e);
            Runtime.getRuntime().halt(0);
        }
    }

    private static void warmUp() {
        try {
            AssimpImport.warmUp();
        } catch (LinkageError e) {
            System.getLogger(WorkerLoop.class.getName()).log(System.Logger.Level.DEBUG, "Assimp does not load.", e);
        }
    }

    private static void answer(
            ImportRequest request, BiFunction<ImportRequest, DoubleConsumer, ImportedModel> importer, Wire wire)
            throws IOException {
        try {
            ImportedModel model = importer.apply(request, fraction -> report(fraction, wire));
            wire.putEnums(Protocol.Reply.MODEL);
            wire.putDoubles((double) ModelCodec.heapBytes(model));
            new ModelCodec(wire).put(model);
        } catch (ImportException e) {
            wire.putEnums(Protocol.Reply.REFUSED);
            wire.putString(e.reason());
        } catch (UnsatisfiedLinkError | NoClassDefFoundError e) {
            wire.putEnums(Protocol.Reply.MISSING_LIBRARY);
            wire.putString(e.toString());
        }
        wire.flush();
    }

    private static void report(double fraction, Wire wire) {
        try {
            wire.putEnums(Protocol.Reply.PROGRESS);
            wire.putDoubles(fraction);
            wire.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads on during an import too: the pipe ends when the host does, however that ends. */
    private static void listen(Wire wire, Queue<ImportRequest> requests) {
        try {
            while (true) {
                requests.add(Protocol.getRequest(wire));
            }
        } catch (IOException hungUp) {
            Runtime.getRuntime().halt(0);
        }
    }

    /** The heap has its own cap. This one is for native code, where the system says what a process takes. */
    private static void watchMemory() {
        Runtime runtime = Runtime.getRuntime();
        try {
            while (true) {
                Thread.sleep(WATCH_MILLIS);
                Matcher resident = RESIDENT.matcher(Files.readString(MEMORY_STATUS));
                long bytes = resident.find() ? Long.parseLong(resident.group(1)) << 10 : 0;
                if (bytes > runtime.maxMemory() * 1.25
                        || bytes - runtime.totalMemory() > AssimpImport.memoryAllowance()) {
                    runtime.halt(Protocol.OUT_OF_MEMORY);
                }
            }
        } catch (IOException | InterruptedException doneOrNotLinux) {
            Thread.currentThread().interrupt();
        }
    }
}
