package dev.vitrine.view.internal;

import dev.vitrine.graph.internal.measure.FrameCounts;
import dev.vitrine.view.FrameProfile;
import dev.vitrine.view.FrameStatistics;
import dev.vitrine.view.internal.stats.Profile;
import java.util.Locale;
import java.util.Optional;

/** The figures of a frame. They are written again for each, so that a steady frame allocates none; users get copies. */
final class FrameFigures implements FrameStatistics {
    private final FrameCounts counts = new FrameCounts();
    private long frames;
    private int width;
    private int height;
    private long nanos;
    private int unfinished;

    synchronized void set(
            long number, int newWidth, int newHeight, FrameCounts newCounts, long newNanos, int newUnfinished) {
        unfinished = newUnfinished;
        frames = number;
        width = newWidth;
        height = newHeight;
        counts.set(newCounts);
        nanos = newNanos;
    }

    void next(FrameFigures other) {
        set(other.frames, other.width, other.height, other.counts, other.nanos, other.unfinished);
    }

    synchronized FrameFigures copy() {
        var copy = new FrameFigures();
        copy.next(this);
        return copy;
    }

    @Override
    public long frames() {
        return frames;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public int passes() {
        return counts.passes;
    }

    @Override
    public int drawCalls() {
        return counts.drawCalls;
    }

    @Override
    public int dispatches() {
        return counts.dispatches;
    }

    @Override
    public int barriers() {
        return counts.barriers;
    }

    @Override
    public int recordings() {
        return counts.recordings;
    }

    @Override
    public int compilations() {
        return counts.compilations;
    }

    @Override
    public long uploadedBytes() {
        return counts.uploadedBytes;
    }

    @Override
    public int pendingContent() {
        return unfinished;
    }

    @Override
    public double milliseconds() {
        return nanos / 1e6;
    }

    @Override
    public Optional<FrameProfile> profile() {
        return Optional.ofNullable(counts.trace()).map(Profile::of);
    }

    FrameCounts counts() {
        return counts;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "frame %d: %dx%d, %d draw calls, %.1f ms",
                frames,
                width,
                height,
                drawCalls(),
                milliseconds());
    }
}
