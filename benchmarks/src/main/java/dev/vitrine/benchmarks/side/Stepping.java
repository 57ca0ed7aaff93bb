package dev.vitrine.benchmarks.side;

import dev.vitrine.benchmarks.scene.SceneDescription;
import dev.vitrine.render.SceneRenderer;
import dev.vitrine.view.FrameStatistics;
import dev.vitrine.view.SceneView;
import java.util.function.DoubleSupplier;

/** Makes a view draw a case as fast as it can, one step of the path a frame. */
final class Stepping {
    private Stepping() {}

    static Subject prepare(SceneView view, Case chosen, SceneDescription scene, Trial trial) {
        view.controls().setEnabled(false);
        view.setFrameRateCap(Double.POSITIVE_INFINITY);
        view.changeSettings(settings -> settings.withSamples(trial.samples()).withMovingSamples(trial.samples()));
        Subject subject = chosen.subject(view, scene);
        subject.pose(0);
        return subject;
    }

    /**
     * Poses the next frame as soon as one is submitted. A frame listener would hear too late, as several frames are in
     * flight. A negative phase leaves the pose alone.
     */
    static void start(SceneView view, Subject subject, DoubleSupplier nextPhase) {
        SceneRenderer renderer = view.renderer();
        view.setRenderer(frame -> {
            renderer.render(frame);
            double phase = nextPhase.getAsDouble();
            if (phase >= 0) {
                subject.pose(phase);
            }
        });
        view.setContinuous(true);
    }

    static boolean hasAllContent(SceneView view) {
        FrameStatistics last = view.statistics();
        return last.frames() > 0 && last.pendingContent() == 0;
    }
}
