package dev.vitrine.graph.internal.run;

/** What went into one frame. */
public final class FrameCounts {
    static final FrameCounts NONE = new FrameCounts();

    public int passes;
    public int drawCalls;
    public int dispatches;
    public int barriers;
    public int recordings;
    public int compilations;
    public long uploadedBytes;

    public void set(FrameCounts other) {
        passes = other.passes;
        drawCalls = other.drawCalls;
        dispatches = other.dispatches;
        barriers = other.barriers;
        recordings = other.recordings;
        compilations = other.compilations;
        uploadedBytes = other.uploadedBytes;
    }
}
