package dev.vitrine.benchmarks;

import static dev.vitrine.benchmarks.scene.SceneDescription.HEIGHT;
import static dev.vitrine.benchmarks.scene.SceneDescription.WIDTH;

import dev.vitrine.benchmarks.scene.PartScenes;
import dev.vitrine.benchmarks.side.DescribedSubject;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ViewDiagnostics.Overlay;
import dev.vitrine.view.host.ViewHost;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;

/**
 * What the statistics overlay adds to a frame, with all the measuring behind it. One view, drawing off screen as a
 * viewport's does, takes turns with it off and in each mode. Arguments: {@code [ROUNDS]}; by default 15.
 */
public final class OverlayBenchmark {
    private static final int SETTLING_FRAMES = 4;
    private static final int FEWEST_FRAMES = 6;
    private static final long TURN_NANOS = 700_000_000;

    private final BlockingQueue<Long> shown = new LinkedBlockingQueue<>();
    private final ViewHost host = new ViewHost(Runnable::run, new FrameSignal(() -> shown.add(System.nanoTime())));
    private final SceneView view = host.view();

    private OverlayBenchmark() {
        view.setFrameRateCap(Double.POSITIVE_INFINITY);
        view.setContinuous(true);
        host.resize(WIDTH, HEIGHT);
    }

    public static void main(String[] arguments) throws InterruptedException {
        if (arguments.length > 1 || !Arrays.stream(arguments).allMatch(word -> word.matches("[1-9]\\d{0,3}"))) {
            System.err.println("Usage: benchmarks/run overlay [ROUNDS], from 1 to 9999.");
            System.exit(2);
        }
        int rounds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 15;
        System.out.printf("%-8s %10s %12s %12s   target: under 5%%%n", "scene", "off, ms", "frame rate", "timeline");
        var figure = new OverlayBenchmark();
        figure.view
                .load(Path.of(System.getProperty("vitrine.root", "."), "data", "figure.glb"))
                .join();
        figure.compare("figure", rounds);
        var parts = new OverlayBenchmark();
        new DescribedSubject(parts.view, PartScenes.resting()).pose(0);
        parts.view.changeSettings(settings -> settings.withSamples(1));
        parts.compare("parts", rounds);
        System.exit(0);
    }

    private void compare(String scene, int rounds) throws InterruptedException {
        host.setShowing(true);
        do {
            turn(Overlay.TIMELINE);
        } while (view.statistics().pendingContent() > 0);
        List<Overlay> order = new ArrayList<>(List.of(Overlay.values()));
        List<Map<Overlay, Double>> times = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            Map<Overlay, Double> time = new EnumMap<>(Overlay.class);
            for (Overlay overlay : order) {
                time.put(overlay, turn(overlay));
            }
            times.add(time);
            Collections.rotate(order, 1);
        }
        view.close();
        System.out.printf(
                Locale.ROOT,
                "%-8s %10.1f %+11.1f%% %+11.1f%%%n",
                scene,
                median(times.stream().mapToDouble(time -> time.getOrDefault(Overlay.OFF, Double.NaN))),
                percent(times, Overlay.FRAME_RATE),
                percent(times, Overlay.TIMELINE));
    }

    private static double percent(List<Map<Overlay, Double>> times, Overlay overlay) {
        return 100
                * median(times.stream()
                        .mapToDouble(time ->
                                time.getOrDefault(overlay, Double.NaN) / time.getOrDefault(Overlay.OFF, Double.NaN)
                                        - 1));
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    /** Returns the mean milliseconds from one frame to the next. */
    private double turn(Overlay overlay) throws InterruptedException {
        view.diagnostics().setOverlay(overlay);
        shown.clear();
        for (int i = 0; i < SETTLING_FRAMES; i++) {
            next();
        }
        long first = next();
        long last = first;
        int frames = 0;
        for (; frames < FEWEST_FRAMES || last - first < TURN_NANOS; frames++) {
            last = next();
        }
        return (last - first) / 1e6 / frames;
    }

    private long next() throws InterruptedException {
        Long nanos = shown.poll(5, TimeUnit.MINUTES);
        if (nanos == null) {
            throw new IllegalStateException("No frame came in five minutes.");
        }
        return nanos;
    }
}
