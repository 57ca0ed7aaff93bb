package dev.vitrine.document.internal.state;

import dev.vitrine.document.Sun;
import dev.vitrine.render.SectionPlane;
import dev.vitrine.view.Measurement;
import dev.vitrine.view.ShapeMeasurement;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All of a scene that an edit can change.
 *
 * @param environment a panorama; {@code null} for the built-in studio
 * @param views the saved views by name, oldest first
 */
public record SceneState(
        List<ModelEntry> models,
        SettingValues settings,
        @Nullable Path environment,
        Sun sun,
        List<SectionPlane> sections,
        List<Measurement> measurements,
        List<ShapeMeasurement> shapeMeasurements,
        Map<String, CameraState> views) {
    public static final SceneState EMPTY = new SceneState(
            List.of(), SettingValues.INITIAL.edits(), null, Sun.OFF, List.of(), List.of(), List.of(), Map.of());

    public SceneState {
        models = List.copyOf(models);
        sections = List.copyOf(sections);
        measurements = List.copyOf(measurements);
        shapeMeasurements = List.copyOf(shapeMeasurements);
        views = Collections.unmodifiableMap(new LinkedHashMap<>(views));
    }

    public SceneState withModel(int id, UnaryOperator<ModelEntry> change) {
        return withModels(models.stream()
                .map(model -> model.id() == id ? change.apply(model) : model)
                .toList());
    }

    public SceneState withModels(List<ModelEntry> next) {
        return new SceneState(next, settings, environment, sun, sections, measurements, shapeMeasurements, views);
    }

    public SceneState withSettings(SettingValues next) {
        return new SceneState(models, next, environment, sun, sections, measurements, shapeMeasurements, views);
    }

    public SceneState withEnvironment(@Nullable Path next) {
        return new SceneState(models, settings, next, sun, sections, measurements, shapeMeasurements, views);
    }

    public SceneState withSun(Sun next) {
        return new SceneState(models, settings, environment, next, sections, measurements, shapeMeasurements, views);
    }

    public SceneState withSections(List<SectionPlane> next) {
        return new SceneState(models, settings, environment, sun, next, measurements, shapeMeasurements, views);
    }

    public SceneState withMeasurements(List<Measurement> next) {
        return new SceneState(models, settings, environment, sun, sections, next, shapeMeasurements, views);
    }

    public SceneState withShapeMeasurements(List<ShapeMeasurement> next) {
        return new SceneState(models, settings, environment, sun, sections, measurements, next, views);
    }

    public SceneState withViews(Map<String, CameraState> next) {
        return new SceneState(models, settings, environment, sun, sections, measurements, shapeMeasurements, next);
    }
}
