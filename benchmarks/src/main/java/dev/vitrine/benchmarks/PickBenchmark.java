package dev.vitrine.benchmarks;

import static dev.vitrine.benchmarks.scene.SceneDescription.HEIGHT;
import static dev.vitrine.benchmarks.scene.SceneDescription.WIDTH;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.host.ViewHost;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/**
 * How long a pick in a million triangles takes, in frames, while the view draws as fast as it can. Rounds of frames alone
 * and of frames with picks alternate. The mesh is a hilly sheet, once in rows and once with its triangles shuffled.
 */
public final class PickBenchmark {
    private static final int SIDE = 708;
    private static final int ROUNDS = 5;
    private static final int FRAMES = 12;

    private final Semaphore shown = new Semaphore(0);
    private final ViewHost host = new ViewHost(Runnable::run, new FrameSignal(shown::release));
    private final SceneView view = host.view();
    private final Random random = new Random(1);

    private PickBenchmark() {}

    public static void main(String[] arguments) throws InterruptedException {
        new PickBenchmark().measure("in rows", false);
        new PickBenchmark().measure("shuffled", true);
        System.exit(0);
    }

    private Geometry sheet(boolean shuffled) {
        FloatBuffer points = FloatBuffer.allocate(3 * (SIDE + 1) * (SIDE + 1));
        List<int[]> triangles = new ArrayList<>();
        for (int y = 0; y <= SIDE; y++) {
            for (int x = 0; x <= SIDE; x++) {
                int here = points.position() / 3;
                points.put(x).put(y).put((float) (12 * Math.sin(x / 23.0) * Math.cos(y / 17.0)));
                if (x < SIDE && y < SIDE) {
                    triangles.add(new int[] {here, here + 1, here + SIDE + 2});
                    triangles.add(new int[] {here, here + SIDE + 2, here + SIDE + 1});
                }
            }
        }
        if (shuffled) {
            Collections.shuffle(triangles, random);
        }
        return Geometry.builder(Geometry.Primitive.TRIANGLES, points.array())
                .indices(triangles.stream().flatMapToInt(IntStream::of).toArray())
                .build();
    }

    private void measure(String name, boolean shuffled) throws InterruptedException {
        view.world().add(new SceneNode(sheet(shuffled), new PbrMaterial()));
        view.camera().lookAt(new Vector3d(SIDE / 2.0, 0, SIDE), new Vector3d(SIDE / 2.0, SIDE / 2.0, 0));
        view.changeSettings(settings -> settings.withSamples(1));
        view.setFrameRateCap(Double.POSITIVE_INFINITY);
        view.setContinuous(true);
        host.resize(WIDTH, HEIGHT);
        host.setShowing(true);
        do {
            frameMillis(() -> {});
        } while (view.statistics().pendingContent() > 0);

        double first = pickMillis() / frameMillis(() -> {});
        var picks = new DoubleSummaryStatistics();
        var slowing = new DoubleSummaryStatistics();
        var frames = new DoubleSummaryStatistics();
        for (int round = 0; round < ROUNDS; round++) {
            double alone = frameMillis(() -> {});
            slowing.accept(frameMillis(() -> picks.accept(pickMillis() / alone)) / alone);
            frames.accept(alone);
        }
        System.out.printf(
                Locale.ROOT,
                "%s: frame_ms=%.1f first_pick_frames=%.2f mean_pick_frames=%.2f worst_pick_frames=%.2f frame_time_with_picks=%.2f (target: 2 frames)%n",
                name,
                frames.getAverage(),
                first,
                picks.getAverage(),
                picks.getMax(),
                slowing.getAverage());
        view.close();
    }

    private double frameMillis(Runnable inEachFrame) throws InterruptedException {
        shown.drainPermits();
        shown.acquire();
        long start = System.nanoTime();
        for (int frame = 0; frame < FRAMES; frame++) {
            inEachFrame.run();
            shown.acquire();
        }
        return (System.nanoTime() - start) / 1e6 / FRAMES;
    }

    private double pickMillis() {
        long start = System.nanoTime();
        double x = WIDTH * random.nextDouble(0.4, 0.6);
        double y = HEIGHT * random.nextDouble(0.3, 0.7);
        if (view.tools().pick(x, y).join().isEmpty()) {
            throw new IllegalStateException("The pick at " + x + ", " + y + " missed the sheet.");
        }
        return (System.nanoTime() - start) / 1e6;
    }
}
