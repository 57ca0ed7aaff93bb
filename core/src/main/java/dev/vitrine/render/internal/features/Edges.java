package dev.vitrine.render.internal.features;

import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.RenderFrame;

/** What the edge style of a frame comes to on its device, which may have no wireframe. */
final class Edges {
    private Edges() {}

    static boolean areWires(RenderFrame frame) {
        EdgeStyle style = frame.settings().edges();
        return (style == EdgeStyle.TRIANGLES || style == EdgeStyle.WIREFRAME)
                && frame.gpu().supports(GpuFeature.WIREFRAME);
    }

    static boolean areCreases(RenderFrame frame) {
        return frame.settings().edges() != EdgeStyle.NONE && !areWires(frame);
    }

    /** Returns whether wires are drawn in place of surfaces. */
    static boolean hideSurfaces(RenderFrame frame) {
        return frame.settings().edges() == EdgeStyle.WIREFRAME && areWires(frame);
    }
}
