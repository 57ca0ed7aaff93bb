package dev.vitrine.studio.cli;

import dev.vitrine.view.SceneView;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;

/** Times the frames of a run, from when it is made. Any thread may call. */
final class FrameTimes {
    private final int wanted;
    private final DoubleStream.Builder milliseconds = DoubleStream.builder();
    private final CompletableFuture<String> summary = new CompletableFuture<>();
    private int count;
    private long last = System.nanoTime();

    FrameTimes(int wanted) {
        this.wanted = wanted;
    }

    /** Has a view draw until enough of its frames have been counted. */
    static FrameTimes forcing(SceneView view, int wanted) {
        var times = new FrameTimes(wanted);
        view.addFrameListener(frame -> {
            if (times.frameDone()) {
                view.setContinuous(false);
            }
        });
        view.setContinuous(true);
        return times;
    }

    /** Counts a frame, and returns whether it was the last that is wanted. */
    synchronized boolean frameDone() {
        if (count == wanted) {
            return false;
        }
        long now = System.nanoTime();
        milliseconds.add((now - last) / 1e6);
        last = now;
        return ++count == wanted
                && summary.complete(summarize(milliseconds.build().toArray()));
    }

    /** Completes after the last frame. */
    CompletableFuture<String> summary() {
        return summary;
    }

    static String summarize(double[] times) {
        double[] sorted = Arrays.stream(times).sorted().toArray();
        int n = sorted.length;
        double median = (sorted[(n - 1) / 2] + sorted[n / 2]) / 2;
        double p99 = sorted[(int) ((99L * n + 99) / 100) - 1];
        return String.format(Locale.ROOT, "frames=%d median_ms=%.2f p99_ms=%.2f", n, median, p99);
    }
}
