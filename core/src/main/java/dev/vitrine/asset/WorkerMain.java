package dev.vitrine.asset;

import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.load.ImportMonitor;
import dev.vitrine.asset.internal.load.ImportRequest;
import dev.vitrine.asset.internal.load.ImportedModel;
import dev.vitrine.asset.internal.load.ReaderRegistry;
import dev.vitrine.asset.internal.load.RegisteredReader;
import dev.vitrine.asset.internal.load.TextureDecoder;
import dev.vitrine.asset.internal.worker.WorkerLoop;
import java.util.function.DoubleConsumer;

/** The main class of the worker process. It lies in this package to make what a reader is given. */
final class WorkerMain {
    private WorkerMain() {}

    public static void main(String[] arguments) {
        WorkerLoop.run(arguments, WorkerMain::readMonitored);
    }

    /** Reads a file on this thread with one of the readers that the request names. */
    static ImportedModel read(ImportRequest request, DoubleConsumer progress) {
        try (var monitor = new ImportMonitor(progress, new MemoryBudget(request.heapBytes()))) {
            return readMonitored(request, monitor);
        }
    }

    private static ImportedModel readMonitored(ImportRequest request, ImportMonitor monitor) {
        ReaderRegistry readers = ReaderRegistry.ofClasses(request.readers());
        ReaderSelector.Selection selection =
                ReaderSelector.select(request, readers, RegisteredReader.ANSWER_TIME, monitor);
        return Importer.read(request, selection, TextureDecoder.IN_PROCESS, monitor);
    }
}
