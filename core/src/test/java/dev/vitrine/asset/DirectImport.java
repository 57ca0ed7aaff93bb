package dev.vitrine.asset;

import dev.vitrine.asset.internal.load.ImportRequest;
import dev.vitrine.asset.internal.load.ReaderServices;
import dev.vitrine.asset.internal.load.RegisteredReader;
import dev.vitrine.scene.Model;
import java.nio.file.Path;
import java.util.List;

/** Goes round {@link ModelLoader}, for the tests and the benchmark of the worker. */
public final class DirectImport {
    private DirectImport() {}

    public static ImportRequest request(Path file) {
        return request(file, Runtime.getRuntime().maxMemory());
    }

    public static ImportRequest request(Path file, long heapBytes) {
        List<String> readers = ReaderServices.installed().all().stream()
                .filter(RegisteredReader::needsWorker)
                .map(RegisteredReader::name)
                .toList();
        return new ImportRequest(
                file.toUri(),
                file.getFileName().toString(),
                false,
                List.of(),
                null,
                ModelLoader.extensions(),
                readers,
                heapBytes);
    }

    /** Does on this thread what a worker would. */
    public static Model inProcess(ImportRequest request) {
        return WorkerMain.read(request, fraction -> {}).toModel();
    }
}
