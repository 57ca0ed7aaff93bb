package dev.vitrine.render.internal.features;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.render.FrameTargets;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.RenderStage;
import dev.vitrine.render.internal.BuiltIn;
import dev.vitrine.render.internal.SceneFrame;
import org.jspecify.annotations.Nullable;

/** Draws the real edges of CAD solids, all in one call. */
public final class BrepEdgeFeature implements RenderFeature {
    private static final GraphicsPipeline LINES = GraphicsPipeline.of(
                    BuiltIn.shader("aids/edges.vert"), BuiltIn.shader("aids/edges.frag"))
            .depthWrite(false)
            .blend(BlendRule.PREMULTIPLIED);

    @Override
    public RenderStage stage() {
        return RenderStage.SKY;
    }

    @Override
    public @Nullable Object variant(RenderFrame frame) {
        return (Edges.areCreases(frame) && SceneFrame.of(frame).mirror().scene().hasBrepEdges()) ? true : null;
    }

    @Override
    public void addPasses(FrameTargets targets, RenderFrame frame) {
        DrawNode lines = DrawNode.draw(BrepEdgeTable.RUN_SEGMENTS * 6).pipeline(LINES);
        var table = new BrepEdgeTable(lines);
        targets.draw(lines);
        targets.onFrame(new LineColor(lines, RenderSettings::edgeColor));
        targets.onFrame(now -> table.follow(
                SceneFrame.of(now).mirror(), now.settings().sections().size()));
    }
}
