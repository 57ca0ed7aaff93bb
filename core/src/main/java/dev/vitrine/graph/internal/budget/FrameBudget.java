package dev.vitrine.graph.internal.budget;

import dev.vitrine.gpu.Gpu;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Decides which of a view's graphs might keep the device busy for too long at once. Systems reset a GPU after about two
 * seconds, and views share it. For the render thread.
 */
public final class FrameBudget {
    private static final int MOST_HALVINGS = 4;

    /** What a primitive is taken to cost until it has been measured. */
    private static final double SOFTWARE_NANOS = 150;

    private static final double HARDWARE_NANOS = 4;

    /** A timing says nothing once the graph's estimate has changed by more than this part, or after this many drafts. */
    private static final double SIMILAR = 0.25;

    private static final int RECENT_DRAFTS = 4;

    /** One object that alone can take this many budgets to fill the picture may do so from one frame to the next. */
    private static final double RISKY = 4;

    /** After this many jumps in quick succession the camera is moving fast, and its drafts have sampled what it sees. */
    private static final int SAMPLING_JUMPS = 3;

    private final List<Measurement> measurements =
            Stream.generate(Measurement::new).limit(2).toList();
    private volatile double fullNanos = 250e6;
    private boolean software;
    private int halvings;
    private long drafts;
    private long series;
    private int jumps;
    private long lastJump;
    private boolean draft;
    private double growth = 1;
    private long lastFinish = System.nanoTime();

    /** How a graph is submitted. */
    public enum Pace {
        AT_ONCE,
        /** In slices of the size that its last frame showed to be right. */
        MEASURED_SLICES,
        /** In slices that start small. */
        GROWING_SLICES
    }

    /** The graphs of one frame in flight. */
    private static final class Measurement {
        final List<GraphTiming> graphs = new ArrayList<>();
        double[] estimates = new double[4];
        long began;
        long sliced;
        long draft;
        long series;
    }

    /** Sets the budget before any loss, from any thread. Tests make it tiny, to have small pictures cut up. */
    public void setNanos(double nanos) {
        fullNanos = nanos;
    }

    /** Starts on a device, of which nothing is known. */
    public void open(Gpu.Kind kind) {
        software = kind == Gpu.Kind.SOFTWARE || kind == Gpu.Kind.OTHER;
        series++;
    }

    /** Halves the budget, as a frame that was too long is the usual cause of a lost device. */
    public void deviceLost() {
        halvings = Math.min(MOST_HALVINGS, halvings + 1);
    }

    /** Returns how long a submission may take. */
    public double nanos() {
        return fullNanos / (1 << halvings);
    }

    /** Returns what a primitive is taken to cost until it has been measured. */
    public double assumedNanos() {
        return (software ? SOFTWARE_NANOS : HARDWARE_NANOS) * (1 << halvings);
    }

    /** Says that the frame is one of a changing picture, which covers up to so many times the pixels of the one before. */
    public void expectDraft(double pixelGrowth) {
        draft = true;
        drafts++;
        growth = Math.max(1, pixelGrowth);
    }

    /** Says that the frame is a draft that shows something else than the one before. */
    public void expectJump() {
        expectDraft(1);
        jumps = drafts - lastJump <= RECENT_DRAFTS ? jumps + 1 : 1;
        lastJump = drafts;
        if (jumps <= SAMPLING_JUMPS) {
            series++;
        }
    }

    /** Says that the frame is in full detail, which drafts predict nothing of. */
    public void expectFinal() {
        draft = false;
        jumps = 0;
    }

    public Pace paceOf(GraphTiming timing, CostEstimate estimate) {
        boolean known = draft
                && timing.series == series
                && drafts - timing.draft <= RECENT_DRAFTS
                && Math.abs(estimate.total() - timing.estimate) <= SIMILAR * timing.estimate
                && estimate.largestFill() * assumedNanos() <= RISKY * nanos();
        if (!known) {
            return estimate.total() * assumedNanos() > nanos() ? Pace.GROWING_SLICES : Pace.AT_ONCE;
        }
        double predicted = timing.nanos * growth + Math.max(0, estimate.total() - timing.estimate) * assumedNanos();
        return predicted <= nanos() ? Pace.AT_ONCE : growth < 2 ? Pace.MEASURED_SLICES : Pace.GROWING_SLICES;
    }

    /** Forgets the graphs of the last frame in this slot. */
    public void begin(int slot) {
        measurements.get(slot).graphs.clear();
    }

    /** Notes that a graph of the frame in this slot is about to be submitted. */
    public void submitting(int slot, GraphTiming timing, double estimate, long now) {
        Measurement frame = measurements.get(slot);
        if (!draft) {
            return;
        }
        if (frame.graphs.isEmpty()) {
            frame.began = now;
            frame.sliced = now;
            frame.draft = drafts;
            frame.series = series;
        }
        if (frame.graphs.size() == frame.estimates.length) {
            frame.estimates = Arrays.copyOf(frame.estimates, 2 * frame.estimates.length);
        }
        frame.estimates[frame.graphs.size()] = estimate;
        frame.graphs.add(timing);
    }

    /** Notes that the device has just drawn the slices of a graph of the frame in this slot. */
    public void sliced(int slot, long now) {
        measurements.get(slot).sliced = now;
    }

    /** Shares the time of a frame that the device has finished among its graphs, by their estimates. */
    public void finished(int slot, long now) {
        Measurement frame = measurements.get(slot);
        // It may have waited for the frame before. But slices are over before that one is asked whether it has
        // finished.
        long nanos = Math.max(Math.min(now - frame.began, now - lastFinish), frame.sliced - frame.began);
        lastFinish = now;
        double sum = Double.MIN_NORMAL;
        for (int i = 0; i < frame.graphs.size(); i++) {
            sum += frame.estimates[i];
        }
        for (int i = 0; i < frame.graphs.size(); i++) {
            GraphTiming timing = frame.graphs.get(i);
            timing.estimate = frame.estimates[i];
            timing.nanos = nanos * (frame.estimates[i] / sum);
            timing.draft = frame.draft;
            timing.series = frame.series;
        }
        frame.graphs.clear();
    }
}
