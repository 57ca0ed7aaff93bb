package dev.vitrine.graph.internal.run;

/** What went into one frame. */
public final class FrameCounts {
    public int passes;
    public int drawCalls;
    public int dispatches;
    public int barriers;
    public int recordings;
    public int compilations;

    void reset() {
        passes = 0;
        drawCalls = 0;
        dispatches = 0;
        barriers = 0;
        recordings = 0;
        compilations = 0;
    }
}
