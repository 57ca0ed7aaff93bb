package dev.vitrine.asset;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.load.ImportRequest;
import dev.vitrine.asset.internal.load.ImportThread;
import dev.vitrine.asset.internal.load.ImportedModel;
import dev.vitrine.asset.internal.load.PictureReader;
import dev.vitrine.asset.internal.load.ReaderRegistry;
import dev.vitrine.asset.internal.load.RegisteredReader;
import dev.vitrine.asset.internal.load.TextureDecoder;
import dev.vitrine.asset.internal.worker.WorkerPool;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;

/** One load, as the application's process sees it: it decides what runs here and what in a worker. */
record LoadJob(ImportRequest request, ReaderRegistry readers, Duration timeLimit, DoubleConsumer progress) {
    /** Failures are {@link ImportException}s. */
    ImportedModel run() throws InterruptedException {
        // Where the choice cannot fall on a reader that runs here, this process need not open the file at all.
        boolean workerChooses = readers.areAllBuiltInWorkerReaders();
        Optional<ImportedModel> model = workerChooses ? readInWorker(readers.all()) : Optional.empty();
        if (model.isPresent()) {
            return model.get();
        }
        try (var thread = new ImportThread(timeLimit, progress, new MemoryBudget(request.heapBytes()))) {
            ReaderSelector.Selection selection =
                    thread.call(() -> ReaderSelector.select(request, readers, scoreTime(), thread.monitor()));
            boolean isolated = selection.reader().needsWorker();
            model = isolated && !workerChooses ? readInWorker(List.of(selection.reader())) : Optional.empty();
            if (model.isPresent()) {
                return model.get().withWarnings(selection.warnings());
            }
            // A reader that needs a worker comes here only if none can be started.
            TextureDecoder decoder = isolated ? TextureDecoder.IN_PROCESS : this::decodeInWorker;
            return thread.call(() -> Importer.read(request, selection, decoder, thread.monitor()));
        }
    }

    /** A reader that hangs leaves the others half of a short time limit. */
    private Duration scoreTime() {
        Duration half = timeLimit.dividedBy(2);
        return half.compareTo(RegisteredReader.ANSWER_TIME) < 0 ? half : RegisteredReader.ANSWER_TIME;
    }

    private Optional<ImportedModel> readInWorker(List<RegisteredReader> candidates) throws InterruptedException {
        List<String> names = candidates.stream().map(RegisteredReader::name).toList();
        return WorkerPool.SHARED.read(request.withReaders(names), timeLimit, progress);
    }

    private TextureData decodeInWorker(ByteBuffer encoded) throws IOException {
        try (ModelSource copy = ModelSource.of(encoded, "picture")) {
            var picture = new ImportRequest(
                    copy.address(),
                    copy.name(),
                    false,
                    List.of(),
                    null,
                    List.of(),
                    List.of(PictureReader.class.getName()),
                    request.heapBytes());
            return PictureReader.pictureOf(WorkerPool.SHARED
                    .read(picture, timeLimit, fraction -> {})
                    .orElseGet(() -> WorkerMain.read(picture, fraction -> {})));
        } catch (ImportException e) {
            throw new IOException(e.reason(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The load has ended.");
        }
    }
}
