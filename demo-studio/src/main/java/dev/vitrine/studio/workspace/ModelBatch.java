package dev.vitrine.studio.workspace;

import dev.vitrine.asset.LoadException;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.document.DocumentModel;
import dev.vitrine.document.SceneDocument;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Models that were asked for together, each playing its first clip, and sentences on those that failed. */
record ModelBatch(List<DocumentModel> models, List<String> failures) {
    /** Reads the files, which blocks, and throws only if none can be read. */
    static ModelBatch read(List<Path> files, ModelLoader loader, DoubleConsumer progress) throws IOException {
        var batch = new ModelBatch(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < files.size(); i++) {
            try {
                int done = i;
                DocumentModel model = DocumentModel.read(
                        files.get(i),
                        loader.withProgress(fraction -> progress.accept((done + fraction) / files.size())));
                batch.models.add(model);
                model.model().clips().stream().findFirst().ifPresent(model.model()::play);
            } catch (IllegalArgumentException unfitClip) {
                batch.failures.add(String.valueOf(unfitClip.getMessage()));
            } catch (LoadException e) {
                if (Thread.currentThread().isInterrupted() || (batch.models.isEmpty() && i == files.size() - 1)) {
                    throw e;
                }
                batch.failures.add(String.valueOf(e.getMessage()));
            }
        }
        return batch;
    }

    /** Makes a new document of them, with nothing to undo. */
    SceneDocument asDocument(ModelLoader loader) {
        var document = new SceneDocument(loader);
        models.forEach(document::add);
        new Units(document).useStated();
        document.history().clear();
        document.markUnmodified();
        return document;
    }
}
