package dev.vitrine.view.internal.stats;

import dev.vitrine.graph.internal.measure.FrameTrace;
import dev.vitrine.graph.internal.run.FrameSlot;
import dev.vitrine.view.FrameStatistics;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The last frames that were shown, newest first. For the render thread. */
final class History {
    private static final int INTERVALS = 240;

    /** A longer pause between two frames is taken for rest, unless it is as long as the last: a low cap on the rate. */
    private static final long PAUSE_NANOS = 100_000_000;

    private static final long AVERAGED_NANOS = 1_000_000_000;

    private final long[] intervals = new long[INTERVALS];
    private final Entry[] entries = new Entry[OverlaySettings.MOST_FRAMES + FrameSlot.COUNT];
    private long intervalCount;
    private long entryCount;
    private boolean any;
    private long lastEnd;
    private long lastPause;

    /** How many of the newest entries followed each other with no rest. */
    private int run;

    /** A measured frame. */
    static final class Entry {
        final FrameTrace trace = new FrameTrace();
        int drawCalls;

        /** When the device began it, on the host's clock: as soon as it could, and early enough to end in time. */
        long deviceBegan;
    }

    History() {
        Arrays.setAll(entries, i -> new Entry());
    }

    void add(FrameStatistics figures, @Nullable FrameTrace trace) {
        add(System.nanoTime(), figures.milliseconds(), figures.drawCalls(), trace);
    }

    void add(long end, double milliseconds, int drawCalls, @Nullable FrameTrace trace) {
        long pause = any ? end - Math.round(milliseconds * 1e6) - lastEnd : 0;
        boolean follows = any && (pause < PAUSE_NANOS || Math.abs(pause - lastPause) < pause / 10);
        if (follows) {
            intervals[(int) (intervalCount++ % INTERVALS)] = end - lastEnd;
        }
        any = true;
        lastEnd = end;
        lastPause = pause;
        if (trace == null) {
            run = 0;
            return;
        }
        long free = run == 0 ? trace.began : entry(0).deviceBegan + entry(0).trace.deviceNanos;
        Entry entry = entries[(int) (entryCount++ % entries.length)];
        entry.trace.set(trace);
        entry.drawCalls = drawCalls;
        entry.deviceBegan = trace.began
                + Math.max(0, Math.min(free - trace.began, trace.finished - trace.deviceNanos - trace.began));
        run = follows ? Math.min(run + 1, entries.length) : 1;
    }

    /** Returns how many entries there are to show. */
    int size() {
        return run;
    }

    Entry entry(int age) {
        return entries[(int) ((entryCount - 1 - age) % entries.length)];
    }

    /** Returns the mean time from one frame to the next over the last second of drawing, or 0 before there are two. */
    double meanNanos() {
        int count = averaged();
        long sum = 0;
        for (int age = 0; age < count; age++) {
            sum += interval(age);
        }
        return count == 0 ? 0 : (double) sum / count;
    }

    /** Returns the longest of those times. */
    long longestNanos() {
        long longest = 0;
        for (int age = averaged() - 1; age >= 0; age--) {
            longest = Math.max(longest, interval(age));
        }
        return longest;
    }

    private int averaged() {
        int count = 0;
        for (long sum = 0; count < Math.min(intervalCount, INTERVALS) && sum < AVERAGED_NANOS; count++) {
            sum += interval(count);
        }
        return count;
    }

    private long interval(int age) {
        return intervals[(int) ((intervalCount - 1 - age) % INTERVALS)];
    }
}
