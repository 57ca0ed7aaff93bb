package dev.vitrine.studio.workspace;

import dev.vitrine.asset.LoadException;
import dev.vitrine.render.LengthUnit;
import dev.vitrine.studio.document.Display;
import dev.vitrine.studio.document.ModelEntry;
import dev.vitrine.studio.document.SavedScene;
import dev.vitrine.studio.document.SceneDocument;
import dev.vitrine.studio.live.LiveModel;
import dev.vitrine.studio.live.LiveScene;
import dev.vitrine.studio.live.OpenedScene;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;

/** Models that were asked for together, each playing its first clip, and sentences on those that failed. */
record ModelBatch(List<LiveModel> models, List<String> failures) {
    /** Reads the files, which blocks, and throws only if none can be read. */
    static ModelBatch read(List<Path> files, List<Integer> ids, DoubleConsumer progress) throws IOException {
        var batch = new ModelBatch(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < files.size(); i++) {
            try {
                LiveModel model =
                        LiveModel.load(OpenedScene.loader(progress, i, files.size()), ids.get(i), files.get(i));
                batch.models.add(model);
                model.player().toggle();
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

    List<ModelEntry> entries() {
        return models.stream().map(LiveModel::entry).toList();
    }

    /** Makes a new scene of them, which is looked at as the last one was. */
    OpenedScene asScene(Display display) {
        var live = new LiveScene();
        models.forEach(live::put);
        // Only glTF says what its unit is.
        boolean metres = entries().stream()
                .allMatch(entry -> List.of("glb", "gltf").contains(FileNames.extension(entry.file())));
        return new OpenedScene(
                live,
                new SavedScene(
                        SceneDocument.EMPTY.withModels(entries()),
                        display.withUnit(metres ? LengthUnit.METER : LengthUnit.NONE),
                        null,
                        Map.of()),
                List.of(),
                failures);
    }
}
