package dev.vitrine.samples.pass;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.ForwardRenderer;

/** Draws lines where the depth jumps. */
final class InkEffect implements ForwardRenderer.Effect {
    /** The graph may be built anew at any time, so what can change is kept here. */
    private final DrawNode draw = DrawNode.fullScreen(Shader.resource(InkEffect.class, "ink.frag"))
            .push("ink", 1, 0.25, 0.5)
            .push("reach", 2);

    /** Sets how far the lines reach to each side of an edge. It shows in the next frame. */
    void setReach(int pixels) {
        draw.push("reach", pixels);
    }

    @Override
    public GraphImage addTo(RenderGraph graph, GraphImage color, GraphImage depth) {
        return graph.graphics("ink")
                .sampled(color)
                .sampled(depth)
                .color(graph.output())
                .draws(draw)
                .result(graph.output());
    }
}
