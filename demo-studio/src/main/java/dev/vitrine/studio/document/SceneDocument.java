package dev.vitrine.studio.document;

import dev.vitrine.render.SectionPlane;
import dev.vitrine.view.Measurement;
import java.util.List;
import java.util.function.UnaryOperator;

/** All of a scene that an edit can change. */
public record SceneDocument(
        List<ModelEntry> models, Look look, List<SectionPlane> sections, List<Measurement> measurements) {
    /** As many as every view can cut with. */
    public static final int MOST_SECTIONS = 6;

    public static final SceneDocument EMPTY = new SceneDocument(List.of(), Look.DEFAULT, List.of(), List.of());

    public SceneDocument {
        models = List.copyOf(models);
        sections = List.copyOf(sections);
        measurements = List.copyOf(measurements);
    }

    public SceneDocument withModels(List<ModelEntry> next) {
        return new SceneDocument(next, look, sections, measurements);
    }

    public SceneDocument withModel(int id, UnaryOperator<ModelEntry> change) {
        return withModels(models.stream()
                .map(model -> model.id() == id ? change.apply(model) : model)
                .toList());
    }

    public SceneDocument withoutModel(int id) {
        return withModels(models.stream().filter(model -> model.id() != id).toList());
    }

    public SceneDocument withLook(UnaryOperator<Look> change) {
        return new SceneDocument(models, change.apply(look), sections, measurements);
    }

    public SceneDocument withSections(List<SectionPlane> next) {
        return new SceneDocument(models, look, next, measurements);
    }

    public SceneDocument withMeasurements(List<Measurement> next) {
        return new SceneDocument(models, look, sections, next);
    }
}
