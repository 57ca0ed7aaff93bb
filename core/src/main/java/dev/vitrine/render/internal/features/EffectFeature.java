package dev.vitrine.render.internal.features;

import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.ForwardRenderer;
import dev.vitrine.render.FrameTargets;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderStage;

/** Runs an {@link ForwardRenderer.Effect}, which finds the picture both in {@code color} and in the output. */
public record EffectFeature(ForwardRenderer.Effect effect) implements RenderFeature {
    @Override
    public RenderStage stage() {
        return RenderStage.DISPLAY_EFFECTS;
    }

    @Override
    public void addPasses(FrameTargets targets, RenderFrame frame) {
        RenderGraph graph = targets.graph();
        GraphImage picture = targets.color();
        // The compiler drops whichever copy the effect does not read.
        if (!picture.name().equals(graph.output().name())) {
            graph.blit("show", picture, graph.output());
        }
        targets.setColor(effect.addTo(graph, targets.takeColor(), targets.depth()));
    }
}
