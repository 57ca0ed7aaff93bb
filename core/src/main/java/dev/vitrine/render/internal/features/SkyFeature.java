package dev.vitrine.render.internal.features;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.render.FrameTargets;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderStage;
import dev.vitrine.render.internal.BuiltIn;

/** Draws the environment where nothing else has been drawn. */
public final class SkyFeature implements RenderFeature {
    private static final GraphicsPipeline SKY = GraphicsPipeline.of(
                    BuiltIn.shader("forward/sky.vert"), BuiltIn.shader("forward/sky.frag"))
            .depthWrite(false);

    @Override
    public RenderStage stage() {
        return RenderStage.SKY;
    }

    @Override
    public void addPasses(FrameTargets targets, RenderFrame frame) {
        DrawNode sky = DrawNode.draw(3).pipeline(SKY);
        targets.draw(targets.world().lit(sky));
        targets.onFrame(now -> sky.setEnabled(now.settings().showsSkybox()));
    }
}
