package dev.vitrine.benchmarks.viewport;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.Model;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.internal.ViewCore;
import java.lang.management.ManagementFactory;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * Runs both sides in turn, with no cap on the frame rate, and prints the medians over the rounds. The bare loop draws
 * frame after frame, and copies each into the one image that the toolkit shows, with no care for tearing or resizing.
 */
public final class Comparison {
    private final Windows windows;
    private final Model model;
    private final double seconds;
    private final AtomicLong shown = new AtomicLong();

    /** Frames that the toolkit took up in a second, and the UI thread's processor time for each. */
    private record Result(double rate, double uiMillis) {}

    private record Round(Result viewport, Result bare) {}

    private Comparison(Windows windows, Model model, double seconds) {
        this.windows = windows;
        this.model = model;
        this.seconds = seconds;
    }

    public static void run(String toolkit, Path file, int count, double seconds) throws InterruptedException {
        Windows windows =
                switch (toolkit) {
                    case "fx" -> new FxWindows();
                    case "swing" -> new SwingWindows();
                    default ->
                        throw new IllegalArgumentException("The toolkit is fx, swing or both, not " + toolkit + ".");
                };
        Model model;
        try (var view = new SceneView()) {
            model = view.load(file).join();
            view.setModel(null);
        }
        var comparison = new Comparison(windows, model, seconds);
        List<Round> rounds = new ArrayList<>();
        // Round 0 only warms up. The side that goes first alternates.
        for (int i = 0; i <= count; i++) {
            Result first = i % 2 == 0 ? comparison.viewport() : comparison.bare();
            Round round = i % 2 == 0 ? new Round(first, comparison.bare()) : new Round(comparison.viewport(), first);
            if (i > 0) {
                rounds.add(round);
                print(toolkit + " round " + i, List.of(round));
            }
        }
        print(toolkit + " median", rounds);
    }

    private static void print(String title, List<Round> rounds) {
        System.out.printf(
                Locale.ROOT,
                "%s: viewport_fps=%.1f bare_fps=%.1f ratio=%.3f viewport_ui_ms=%.3f bare_ui_ms=%.3f own_ui_ms=%.3f%n",
                title,
                median(rounds, round -> round.viewport().rate()),
                median(rounds, round -> round.bare().rate()),
                median(rounds, round -> round.viewport().rate() / round.bare().rate()),
                median(rounds, round -> round.viewport().uiMillis()),
                median(rounds, round -> round.bare().uiMillis()),
                median(
                        rounds,
                        round -> round.viewport().uiMillis() - round.bare().uiMillis()));
    }

    private static double median(List<Round> rounds, ToDoubleFunction<Round> figure) {
        double[] sorted = rounds.stream().mapToDouble(figure).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private Result viewport() throws InterruptedException {
        SceneView view = onUiThread(() -> windows.showViewport(shown::incrementAndGet));
        view.setFrameRateCap(Double.POSITIVE_INFINITY);
        view.setContinuous(true);
        view.setModel(model);
        return measure(view);
    }

    private Result bare() throws InterruptedException {
        Consumer<IntBuffer> image = onUiThread(() -> windows.showImage(shown::incrementAndGet));
        var view = new SceneView();
        view.setModel(model);
        drawOnAndOn(ViewCore.ACCESSOR.open(view), image);
        return measure(view);
    }

    /** Each frame asks for the next on the render thread, until the view is closed. */
    @SuppressWarnings("FutureReturnValueIgnored") // A failure shows as a run with no frames.
    private static void drawOnAndOn(ViewCore core, Consumer<IntBuffer> image) {
        core.drawFrame(Windows.WIDTH, Windows.HEIGHT, frame -> {
            image.accept(requireNonNull(frame.pixels())
                    .duplicate()
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asIntBuffer());
            drawOnAndOn(core, image);
            return frame;
        });
    }

    /** Times whole frames, from one to another, and closes the view. */
    private Result measure(SceneView view) throws InterruptedException {
        LongSupplier uiNanos = () -> onUiThread(ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime);
        long first = awaitFrames(10);
        long start = System.nanoTime();
        long uiStart = uiNanos.getAsLong();
        Thread.sleep((long) (seconds * 1000));
        long frames = awaitFrames(1) - first;
        long nanos = System.nanoTime() - start;
        var result = new Result(frames * 1e9 / nanos, (uiNanos.getAsLong() - uiStart) / 1e6 / frames);
        view.close();
        ViewCore.ACCESSOR.open(view).whenFreed().join();
        model.root().detach();
        return result;
    }

    private long awaitFrames(int more) throws InterruptedException {
        long wanted = shown.get() + more;
        long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
        while (shown.get() < wanted) {
            if (System.nanoTime() > end) {
                throw new IllegalStateException("No frames are being shown.");
            }
            Thread.sleep(1);
        }
        return shown.get();
    }

    private <T> T onUiThread(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, windows.uiThread()).join();
    }
}
