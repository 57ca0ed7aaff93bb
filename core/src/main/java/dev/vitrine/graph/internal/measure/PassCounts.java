package dev.vitrine.graph.internal.measure;

/** What one pass of a measured frame took. */
public final class PassCounts {
    public String name = "";
    public int drawCalls;
    public int dispatches;
    public long triangles;
    /** From the start of the frame's work on the device; negative if its queue has no clock. */
    public long beginNanos;

    public long endNanos;

    int beginQuery;
    int endQuery;

    PassCounts() {}
}
