package dev.vitrine.asset;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.ReferenceResolver;
import dev.vitrine.asset.internal.load.ImportMonitor;
import dev.vitrine.asset.internal.load.ImportRequest;
import dev.vitrine.asset.internal.load.ImportedModel;
import dev.vitrine.asset.internal.load.ModelChecks;
import dev.vitrine.asset.internal.load.RegisteredReader;
import dev.vitrine.asset.internal.load.TextureDecoder;
import java.net.URI;
import java.nio.file.Path;

/** Runs the chosen reader on one file, on this thread, and checks what it made. */
final class Importer {
    private Importer() {}

    /** Returns the file's content, or throws an {@link ImportException} whatever is wrong with it or its reader. */
    static ImportedModel read(
            ImportRequest request, ReaderSelector.Selection selection, TextureDecoder decoder, ImportMonitor monitor) {
        RegisteredReader reader = selection.reader();
        try {
            URI confinement = request.confinement();
            var references = new ReferenceResolver(
                    selection.file(),
                    selection.searchFolders(),
                    confinement == null ? null : Path.of(confinement).toRealPath());
            var model = new ModelBuilder(request, references, decoder, monitor);
            selection.warnings().forEach(model::warn);
            model.progress(0);
            reader.instance()
                    .read(new ModelInput(selection.file(), selection.name(), references, monitor, true), model);
            model.progress(1);
            ImportedModel imported = model.build();
            ModelChecks.requireContent(imported, request.clipsOnly());
            if (!reader.isBuiltIn()) {
                // The built-in readers hold a file to the limits as they go, before the memory is taken.
                ModelChecks.requireWithinLimits(imported);
                if (reader.needsWorker()) {
                    ModelChecks.requireTransferable(imported, reader.name());
                }
            }
            return imported;
        } catch (Throwable e) {
            if (e instanceof LinkageError missingLibrary && reader.isBuiltIn()) {
                // A worker that lacks one tells the host, which may have it.
                throw missingLibrary;
            }
            throw reader.explain(e);
        }
    }
}
