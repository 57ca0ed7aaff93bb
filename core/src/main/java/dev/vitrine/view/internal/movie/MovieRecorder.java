package dev.vitrine.view.internal.movie;

import dev.vitrine.scene.SceneCamera;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.internal.Reports;
import dev.vitrine.view.internal.ViewCore;
import dev.vitrine.view.internal.label.LabelCopies;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** One recording. It draws through a view of its own on the same world, so the user's camera is left alone. */
public final class MovieRecorder {
    private final SceneView source;
    private final SceneView stage = new SceneView();
    private final Reports reports;
    private final int frames;
    private final int width;
    private final int height;
    private final DoubleConsumer progress;
    private final CompletableFuture<Void> result = new CompletableFuture<>();

    public MovieRecorder(SceneView source, int frames, int width, int height, DoubleConsumer progress) {
        this.source = source;
        this.frames = frames;
        this.width = width;
        this.height = height;
        this.progress = progress;
        ViewCore core = ViewCore.ACCESSOR.open(source);
        reports = core.reports();
        stage.setGpu(source.gpu() == null ? core.state().gpu : source.gpu());
        stage.setWorld(source.world());
        stage.setRenderer(source.renderer());
        stage.camera().set(source.camera());
        stage.changeSettings(unused -> source.settings());
        stage.tools().setMeasurements(source.tools().measurements());
        stage.tools().setShapeMeasurements(source.tools().shapeMeasurements());
        LabelCopies.copy(core.labels(), ViewCore.ACCESSOR.open(stage).labels());
    }

    public CompletableFuture<Void> start(Function<SceneCamera, Take> take, Callable<MovieOutput> output) {
        var thread = new Thread(() -> run(take, output), "vitrine-movie");
        thread.setDaemon(true);
        thread.start();
        return result;
    }

    private void run(Function<SceneCamera, Take> script, Callable<MovieOutput> destination) {
        try (stage;
                MovieOutput output = destination.call();
                Take take = script.apply(stage.camera())) {
            for (int index = 0; index < frames; index++) {
                requireWanted();
                take.pose((double) index / frames);
                output.write(index, stage.snapshot(width, height).join());
                double done = (index + 1.0) / frames;
                reports.later(() -> reports.call(progress::accept, done));
            }
            requireWanted();
            output.finish();
        } catch (
                Throwable
                        failure) { // Whatever a writer throws must reach the future, or its caller would wait for ever.
            Throwable cause =
                    failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
            reports.later(() -> result.completeExceptionally(cause));
            return;
        }
        reports.later(() -> result.complete(null));
    }

    private void requireWanted() {
        if (result.isDone() || source.isClosed()) {
            throw new CancellationException("The recording was cancelled, or its view closed.");
        }
    }
}
