package dev.vitrine.graph;

import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Start;
import dev.vitrine.graph.internal.model.ClearValue;

/** What an attachment holds when its pass begins. */
public final class LoadOp {
    /** Zeros: transparent black, or the farthest depth, as depth is reversed. */
    public static final LoadOp CLEAR = new LoadOp(Start.CLEAR, ClearValue.ZERO);

    /** What the version that the handle names holds. */
    public static final LoadOp LOAD = new LoadOp(Start.LOAD, ClearValue.ZERO);

    /** Anything: the pass covers every pixel. */
    public static final LoadOp DISCARD = new LoadOp(Start.DISCARD, ClearValue.ZERO);

    /** The view's background colour, in display values like the output's. It may change with no compiling. */
    public static final LoadOp BACKGROUND = new LoadOp(Start.CLEAR, ClearValue.BACKGROUND);

    final Start start;
    final ClearValue value;

    private LoadOp(Start start, ClearValue value) {
        this.start = start;
        this.value = value;
    }

    /** Clears to these values as a shader would write them. Whole-number formats round them. */
    public static LoadOp clear(double red, double green, double blue, double alpha) {
        return new LoadOp(Start.CLEAR, new ClearValue(red, green, blue, alpha));
    }

    /**
     * Clears a depth attachment to a depth from 0 to 1, and its stencil if it has one.
     *
     * @throws IllegalArgumentException if the depth is outside that range
     */
    public static LoadOp clearDepth(double depth, int stencil) {
        if (!(depth >= 0 && depth <= 1)) {
            throw new IllegalArgumentException("A depth must be from 0 to 1, not " + depth + ".");
        }
        return clear(depth, stencil, 0, 0);
    }
}
