package dev.vitrine.render.internal.features;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Shader;
import dev.vitrine.render.FrameTargets;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.RenderStage;
import dev.vitrine.render.internal.BuiltIn;
import org.jspecify.annotations.Nullable;

/** Draws the real edges of CAD solids. */
public final class BrepEdgeFeature implements RenderFeature {
    private static final Shader INK = BuiltIn.shader("aids/edges.frag");

    @Override
    public RenderStage stage() {
        return RenderStage.SKY;
    }

    @Override
    public @Nullable Object variant(RenderFrame frame) {
        return (Edges.areCreases(frame) && frame.scene().hasBrepEdges()) ? true : null;
    }

    @Override
    public void addPasses(FrameTargets targets, RenderFrame frame) {
        DrawNode lines = DrawNode.group(targets.world().edges(INK)).optional();
        targets.draw(lines);
        targets.onFrame(new LineColor(lines, RenderSettings::edgeColor));
    }
}
