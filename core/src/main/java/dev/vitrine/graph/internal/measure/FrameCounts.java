package dev.vitrine.graph.internal.measure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

    /** Those of direct draws. */
    public long triangles;

    /** Those that have been recorded since the meter last looked. */
    final List<IndirectDraws> indirect = new ArrayList<>();

    private boolean measured;
    private @Nullable FrameTrace trace;

    /** Returns the frame's trace, or {@code null} if it is not measured. */
    public @Nullable FrameTrace trace() {
        return measured ? trace : null;
    }

    FrameTrace measure() {
        measured = true;
        trace = trace == null ? new FrameTrace() : trace;
        return trace;
    }

    /** Notes that the render thread goes on to a stage of this frame, or with {@code null} leaves the frame. */
    public void enter(@Nullable Stage stage) {
        if (measured && trace != null) {
            trace.spans.enter(stage);
        }
    }

    public void set(FrameCounts other) {
        setTotals(other);
        measured = false;
        FrameTrace known = other.trace();
        if (known != null) {
            measure().set(known);
        }
    }

    /** Keeps the counts in another, and stops measuring, until {@link #resume} undoes all that was counted since. */
    public void suspend(FrameCounts keeper) {
        keeper.setTotals(this);
        keeper.measured = measured;
        measured = false;
    }

    public void resume(FrameCounts keeper) {
        setTotals(keeper);
        measured = keeper.measured;
    }

    private void setTotals(FrameCounts other) {
        passes = other.passes;
        drawCalls = other.drawCalls;
        dispatches = other.dispatches;
        barriers = other.barriers;
        recordings = other.recordings;
        compilations = other.compilations;
        uploadedBytes = other.uploadedBytes;
        triangles = other.triangles;
    }

    public void drawsIndirectly(List<IndirectDraws> draws) {
        for (int i = 0; measured && i < draws.size(); i++) {
            indirect.add(draws.get(i));
        }
    }
}
