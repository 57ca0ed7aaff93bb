package dev.vitrine.asset.internal.worker;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.TemporaryFiles;
import dev.vitrine.asset.internal.assimp.AssimpImport;
import dev.vitrine.asset.internal.load.DaemonThreads;
import dev.vitrine.asset.internal.load.ImportMonitor;
import dev.vitrine.asset.internal.load.ImportRequest;
import dev.vitrine.asset.internal.load.ImportedModel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiFunction;

/** What the worker process does: it answers requests until the host hangs up or dies. */
public final class WorkerLoop {
    /** More is collected between loads: during one, the collector would copy its large arrays. */
    private static final long KEPT_GARBAGE_BYTES = 32 << 20;

    private WorkerLoop() {}

    /** The argument is whether to load the native importer ahead of need. */
    public static void run(String[] arguments, BiFunction<ImportRequest, ImportMonitor, ImportedModel> importer) {
        Thread.setDefaultUncaughtExceptionHandler((thread, error) -> {
            System.getLogger(WorkerLoop.class.getName()).log(System.Logger.Level.ERROR, "The importer failed.", error);
            Runtime.getRuntime().halt(error instanceof OutOfMemoryError ? WorkerExit.OUT_OF_MEMORY : 1);
        });
        StandardStreams streams;
        try {
            streams = StandardStreams.takeOver();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        var wire = new Wire(streams.fromHost(), streams.toHost());
        var requests = new LinkedBlockingQueue<ImportRequest>();
        DaemonThreads.start("vitrine-import-lifeline", () -> listen(wire, requests));
        try {
            streams.toHost().write(("\n" + Protocol.GREETING + "\n").getBytes(US_ASCII));
            if (Boolean.parseBoolean(arguments[0])) {
                DaemonThreads.start("vitrine-import-warm-up", WorkerLoop::warmUp);
            }
            while (true) {
                ImportRequest request = requests.take();
                var budget = new MemoryBudget(request.heapBytes());
                Thread watch = DaemonThreads.start("vitrine-import-memory", () -> MemoryGuard.watch(budget));
                answer(request, importer, budget, wire);
                watch.interrupt();
                if (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory() > KEPT_GARBAGE_BYTES) {
                    System.gc();
                }
            }
        } catch (IOException | InterruptedException hungUp) {
            endWithHost();
        }
    }

    /** A host that was killed could not remove its copy of a stream. */
    private static void endWithHost() {
        TemporaryFiles.removeAll();
        Runtime.getRuntime().halt(0);
    }

    private static void warmUp() {
        try {
            AssimpImport.warmUp();
        } catch (LinkageError e) {
            System.getLogger(WorkerLoop.class.getName()).log(System.Logger.Level.DEBUG, "Assimp does not load.", e);
        }
    }

    private static void answer(
            ImportRequest request,
            BiFunction<ImportRequest, ImportMonitor, ImportedModel> importer,
            MemoryBudget budget,
            Wire wire)
            throws IOException {
        try {
            ImportedModel model;
            try (var monitor = new ImportMonitor(fraction -> report(fraction, wire), budget)) {
                model = importer.apply(request, monitor);
            }
            wire.putEnums(Protocol.Reply.MODEL);
            wire.putDoubles((double) ModelCodec.heapBytes(model));
            new ModelCodec(wire).put(model);
        } catch (ImportException e) {
            wire.putEnums(Protocol.Reply.REFUSED, e.kind());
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
            endWithHost();
        }
    }
}
