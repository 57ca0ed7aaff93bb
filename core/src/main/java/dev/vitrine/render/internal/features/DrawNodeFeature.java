package dev.vitrine.render.internal.features;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.render.FrameTargets;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderStage;

/** Draws an application's own nodes against the opaque depth. */
public record DrawNodeFeature(DrawNode nodes) implements RenderFeature {
    @Override
    public RenderStage stage() {
        return RenderStage.SKY;
    }

    @Override
    public void addPasses(FrameTargets targets, RenderFrame frame) {
        targets.draw(nodes);
    }
}
