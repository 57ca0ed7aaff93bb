package dev.vitrine.graph.internal.measure;

import java.util.ArrayList;
import java.util.List;

/** What went into one frame. */
public final class FrameCounts {
    public static final FrameCounts NONE = new FrameCounts();

    public int passes;
    public int drawCalls;
    public int dispatches;
    public int barriers;
    public int recordings;
    public int compilations;
    public long uploadedBytes;

    /** Whether the figures from here on were taken. {@link #set} leaves them out, but for clearing this. */
    public boolean measured;

    public long triangles;
    /** From the frame's first command to its last; negative if the device has no clock. */
    public long deviceNanos;

    public long memoryBytes;
    public long budgetBytes;
    public final List<PassCounts> byPass = new ArrayList<>();

    /** Those that have been recorded since the meter last looked. */
    final List<IndirectDraws> indirect = new ArrayList<>();

    public void set(FrameCounts other) {
        passes = other.passes;
        drawCalls = other.drawCalls;
        dispatches = other.dispatches;
        barriers = other.barriers;
        recordings = other.recordings;
        compilations = other.compilations;
        uploadedBytes = other.uploadedBytes;
        measured = false;
    }

    public void drawsIndirectly(List<IndirectDraws> draws) {
        if (measured) {
            indirect.addAll(draws);
        }
    }
}
