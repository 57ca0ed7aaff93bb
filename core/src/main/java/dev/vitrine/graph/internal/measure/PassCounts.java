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

    /** Returns its time on the device, or a negative number if that is not known. */
    public long nanos() {
        return beginNanos < 0 || endNanos < 0 ? -1 : Math.max(0, endNanos - beginNanos);
    }

    void set(PassCounts other) {
        name = other.name;
        drawCalls = other.drawCalls;
        dispatches = other.dispatches;
        triangles = other.triangles;
        beginNanos = other.beginNanos;
        endNanos = other.endNanos;
    }
}
