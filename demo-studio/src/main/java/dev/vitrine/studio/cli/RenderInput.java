package dev.vitrine.studio.cli;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.document.DocumentModel;
import dev.vitrine.document.SceneDocument;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Playback;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.World;
import dev.vitrine.studio.workspace.FileNames;
import dev.vitrine.view.SceneView;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What {@code render} draws of one file. */
sealed interface RenderInput {
    /** Reads a model, or a scene with all that it names. A picture that lacks a part of its scene is no picture of it. */
    static RenderInput read(ModelLoader loader, Path file) throws IOException {
        if (!FileNames.isScene(file)) {
            return new OfModel(loader.load(file));
        }
        SceneDocument scene = SceneDocument.open(file, loader);
        if (!scene.errors().isEmpty()) {
            throw new Failure(Failure.FAILED, "Cannot render " + file + ": " + String.join(" ", scene.errors()));
        }
        // With no pause, the clips would move on from their saved times.
        scene.models().stream()
                .map(model -> model.model().playback())
                .filter(Objects::nonNull)
                .forEach(Playback::pause);
        return new OfScene(scene);
    }

    List<Model> models();

    List<String> warnings();

    RenderSettings settings();

    Optional<SceneCamera> camera();

    /** Returns the box around it as it is posed. */
    Bounds3 bounds();

    void showIn(SceneView view);

    /** A model alone. */
    record OfModel(Model model) implements RenderInput {
        @Override
        public List<Model> models() {
            return List.of(model);
        }

        @Override
        public List<String> warnings() {
            return model.warnings();
        }

        @Override
        public RenderSettings settings() {
            return RenderSettings.DEFAULT;
        }

        @Override
        public Optional<SceneCamera> camera() {
            return Optional.empty();
        }

        @Override
        public Bounds3 bounds() {
            // An animated pose is measured anew, unless that would take in the outliers.
            boolean outliers = !model.framingBounds().equals(model.bounds());
            return model.playback() == null || outliers
                    ? model.framingBounds()
                    : model.root().bounds();
        }

        @Override
        public void showIn(SceneView view) {
            if (view.model() == null && !view.world().root().children().isEmpty()) {
                view.setWorld(new World());
                view.tools().setMeasurements(List.of());
            }
            view.setModel(model);
        }
    }

    /** A scene as it was saved. */
    record OfScene(SceneDocument scene) implements RenderInput {
        @Override
        public List<Model> models() {
            return scene.models().stream().map(DocumentModel::model).toList();
        }

        @Override
        public List<String> warnings() {
            return scene.warnings();
        }

        @Override
        public RenderSettings settings() {
            return scene.settings().applyTo(RenderSettings.DEFAULT);
        }

        @Override
        public Optional<SceneCamera> camera() {
            return scene.camera();
        }

        @Override
        public Bounds3 bounds() {
            return scene.world().root().bounds();
        }

        @Override
        public void showIn(SceneView view) {
            view.setWorld(scene.world());
            view.tools().setMeasurements(scene.measurements());
        }
    }
}
