package dev.vitrine.benchmarks.side;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * Leads a side along the camera's path, one step a frame, and times whole laps, so that fast and slow sides draw the
 * same views. One thread steps; any may tell of a shown frame.
 */
final class Laps {
    private static final int LEAST_WARM_FRAMES = 3;

    private final Trial trial;
    private final LongSupplier clock;
    private final AtomicLong shown = new AtomicLong();
    private final CompletableFuture<Double> rate = new CompletableFuture<>();
    private int frame;
    private int firstFrame;
    private int warmFrames;
    private boolean timing;
    private long since;

    Laps(Trial trial, LongSupplier clock) {
        this.trial = trial;
        this.clock = clock;
    }

    /** Counts a frame that has reached the screen. */
    void frameShown() {
        shown.incrementAndGet();
    }

    /** Returns the next frame's phase: 0 once the timing is over. Warming up starts afresh while content is missing. */
    double next(boolean contentReady) {
        long now = clock.getAsLong();
        frame++;
        if (!timing && (!contentReady || warmFrames++ == 0)) {
            warmFrames = contentReady ? 1 : 0;
            since = now;
        }
        double seconds = (now - since) / 1e9;
        if (!timing && warmFrames > LEAST_WARM_FRAMES && seconds >= trial.seconds()) {
            timing = true;
            since = now;
            shown.set(0);
            // The first timed frame must differ from the last one, or a toolkit might not draw it.
            frame = frame % trial.frames() == 1 ? 1 : 0;
            firstFrame = frame;
        } else if (timing && (frame - firstFrame) % trial.frames() == 0 && seconds >= trial.seconds()) {
            rate.complete(shown.get() / seconds);
        }
        return rate.isDone() ? 0 : trial.phase(frame);
    }

    /** Gives the frames shown in a second. */
    CompletableFuture<Double> rate() {
        return rate;
    }
}
