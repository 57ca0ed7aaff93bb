package dev.vitrine.graph.internal.budget;

/** How much of one render pass goes into a submission. It follows what the slices so far have taken. */
public final class SliceSize {
    /** Slices aim at this part of the budget, which leaves room for draws that are dearer than those before. */
    private static final double AIM = 0.4;

    private static final double FASTEST_GROWTH = 6;

    private double cost;

    /** What a slice with no draws takes: loading, storing and resolving, and waiting for other views. 0 until measured. */
    private double overheadNanos;

    /** Returns the cost that the next slice may have; 0 before the first {@link #restart}. */
    public double cost() {
        return cost;
    }

    /** Forgets what has been measured, for draws of another kind. */
    public void restart(FrameBudget budget) {
        cost = AIM * budget.nanos() / budget.assumedNanos();
    }

    /** Returns whether a slice took so long that the overhead should be measured, since smaller ones would not help against that. */
    public boolean wasLong(FrameBudget budget, double nanos) {
        double aim = AIM * budget.nanos();
        return nanos > (overheadNanos == 0 ? aim / 2 : 1.5 * (aim + overheadNanos));
    }

    public void setOverhead(double nanos) {
        overheadNanos = nanos;
    }

    /** Takes the cost and the time of a slice. */
    public void measured(FrameBudget budget, double drawn, double nanos) {
        double aim = Math.max(AIM * budget.nanos(), overheadNanos);
        double fitting = drawn * aim / Math.max(nanos - overheadNanos, 1);
        // A slice that was not full, and quick, shows too little to change the size for.
        boolean quick = nanos - overheadNanos <= aim;
        cost = quick ? Math.max(cost, Math.min(fitting, drawn * FASTEST_GROWTH)) : Math.max(1, fitting);
    }
}
