package dev.vitrine.studio.workspace;

import dev.vitrine.document.DocumentModel;
import dev.vitrine.document.SceneDocument;
import dev.vitrine.scene.ModelScene;
import dev.vitrine.studio.content.ModelCounts;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/** Says what a document's models hold. It counts each once, and may do so ahead, on the thread that has read them. */
final class SceneSummary {
    private final Map<DocumentModel, Counted> counted = Collections.synchronizedMap(new WeakHashMap<>());

    private record Counted(ModelScene scene, ModelCounts counts) {}

    String of(SceneDocument document) {
        return document.models().stream()
                .map(model -> counts(document, model))
                .reduce(ModelCounts::plus)
                .map(ModelCounts::summary)
                .orElse("No model is open.");
    }

    private ModelCounts counts(SceneDocument document, DocumentModel model) {
        Counted known = counted.get(model);
        if (known == null || !known.scene().equals(model.model().scene())) {
            known = new Counted(
                    model.model().scene(),
                    ModelCounts.of(
                            model.model(),
                            node -> node.isVisible() || document.nodes().isVisibilityEdited(node),
                            model.materials()));
            counted.put(model, known);
        }
        return known.counts();
    }
}
