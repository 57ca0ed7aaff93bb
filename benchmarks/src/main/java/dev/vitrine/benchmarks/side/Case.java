package dev.vitrine.benchmarks.side;

import dev.vitrine.benchmarks.scene.CorpusScenes;
import dev.vitrine.benchmarks.scene.ForestScene;
import dev.vitrine.benchmarks.scene.PartScenes;
import dev.vitrine.benchmarks.scene.SceneDescription;
import dev.vitrine.view.SceneView;
import java.io.IOException;
import java.util.Locale;

/** The frame-rate cases. A new one needs a constant, a scene for the peers, and a subject for our side. */
public enum Case {
    DENSE(4),
    DENSE_EXACT(1.2),
    PARTS(4),
    MOVING(3),
    INTERIOR(1.2),
    GPUCULL(2);

    private final double target;

    Case(double target) {
        this.target = target;
    }

    /** Returns the ratio to reach. */
    public double target() {
        return target;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public SceneDescription scene() throws IOException {
        return switch (this) {
            case DENSE, DENSE_EXACT -> CorpusScenes.dense();
            case PARTS -> PartScenes.resting();
            case MOVING -> PartScenes.moving();
            case INTERIOR -> CorpusScenes.interior();
            case GPUCULL -> ForestScene.described();
        };
    }

    /** Puts the case into a view. A case with a renderer of its own sets it here. */
    Subject subject(SceneView view, SceneDescription scene) {
        if (this == GPUCULL) {
            return new ForestSubject(view, scene.camera());
        }
        if (this == DENSE_EXACT) {
            view.changeSettings(settings -> settings.withDetailError(0));
        }
        return new DescribedSubject(view, scene);
    }
}
