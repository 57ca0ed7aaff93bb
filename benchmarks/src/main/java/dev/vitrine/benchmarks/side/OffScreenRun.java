package dev.vitrine.benchmarks.side;

import static dev.vitrine.benchmarks.scene.SceneDescription.HEIGHT;
import static dev.vitrine.benchmarks.scene.SceneDescription.WIDTH;

import dev.vitrine.benchmarks.scene.SceneDescription;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.host.ViewHost;
import dev.vitrine.view.host.ViewListener;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Times our side with no window, then compares each moving frame of one more lap with its full-detail picture. */
public final class OffScreenRun implements ViewListener {
    private final Trial trial;
    private final Laps laps;
    private final int[][] frames;
    private final CompletableFuture<Void> captured = new CompletableFuture<>();

    /** For each frame in flight, oldest first, its place in {@link #frames}, or -1. */
    private final ArrayDeque<Integer> inFlight = new ArrayDeque<>();

    /** Counts the steps of the captured lap; its step 0 only brings the camera to the start. */
    private int step = -1;

    /** The likenesses are SSIMs. */
    public record Result(double milliseconds, double worst, double mean, String device) {
        public static final double LEAST_SSIM = 0.97;

        public boolean keepsPicture() {
            return worst >= LEAST_SSIM;
        }
    }

    private OffScreenRun(Trial trial) {
        this.trial = trial;
        laps = new Laps(trial, System::nanoTime);
        frames = new int[trial.frames()][];
    }

    /** Runs a case, and saves its worst moving frame and that frame's reference in the folder. */
    public static Result run(Case chosen, SceneDescription scene, Trial trial, Path folder) throws IOException {
        var run = new OffScreenRun(trial);
        var host = new ViewHost(Runnable::run, run);
        try (SceneView view = host.view()) {
            view.addErrorListener(run.captured::completeExceptionally);
            Subject subject = Stepping.prepare(view, chosen, scene, trial);
            Stepping.start(view, subject, () -> run.nextPhase(view));
            host.resize(WIDTH, HEIGHT);
            host.setShowing(true);
            run.captured.orTimeout(20, TimeUnit.MINUTES).join();
            host.setShowing(false);
            return run.compare(subject, folder, chosen.label(), String.valueOf(view.gpu()));
        }
    }

    private double nextPhase(SceneView view) {
        inFlight.add(step >= 1 && step <= frames.length ? step % frames.length : -1);
        if (!laps.rate().isDone()) {
            double phase = laps.next(Stepping.hasAllContent(view));
            step = laps.rate().isDone() ? 0 : -1;
            return phase;
        }
        return ++step <= frames.length ? trial.phase(step) : -1;
    }

    private Result compare(Subject subject, Path folder, String name, String device) throws IOException {
        double worst = Double.POSITIVE_INFINITY;
        double sum = 0;
        for (int i = 0; i < frames.length; i++) {
            subject.pose(trial.phase(i));
            TextureData reference = subject.reference();
            int[] argb = new int[WIDTH * HEIGHT];
            Arrays.setAll(argb, pixel -> reference.argb(pixel % WIDTH, pixel / WIDTH));
            double likeness = Ssim.of(frames[i], argb, WIDTH);
            sum += likeness;
            if (likeness < worst) {
                worst = likeness;
                TextureData.ofArgb(WIDTH, HEIGHT, frames[i]).savePng(folder.resolve(name + "-worst-moving.png"));
                reference.savePng(folder.resolve(name + "-worst-reference.png"));
            }
        }
        return new Result(1000 / laps.rate().join(), worst, sum / frames.length, device);
    }

    @Override
    public void showFrame(ByteBuffer pixels, int width, int height) {
        laps.frameShown();
        int place = inFlight.remove();
        if (place >= 0) {
            frames[place] = new int[width * height];
            pixels.duplicate().order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(frames[place]);
            if (place == 0) {
                captured.complete(null);
            }
        }
    }

    @Override
    public void showMessage(@Nullable String message) {}

    @Override
    public void windowFailed(String reason) {}
}
