package dev.vitrine.render.internal.features;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.render.FrameTargets;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.RenderStage;
import dev.vitrine.render.WorldDraws;
import dev.vitrine.render.internal.BuiltIn;
import dev.vitrine.scene.Geometry;
import org.jspecify.annotations.Nullable;

/** Draws the edges of all triangles, over the surfaces or in their place. */
public final class WireframeFeature implements RenderFeature {
    private static final GraphicsPipeline WIRE = GraphicsPipeline.of(
                    WorldDraws.VERTEX_SHADER, BuiltIn.shader("aids/wire.frag"))
            .depthWrite(false)
            .depthBias(64, 1)
            .blend(BlendRule.PREMULTIPLIED);

    @Override
    public RenderStage stage() {
        return RenderStage.SKY;
    }

    @Override
    public @Nullable Object variant(RenderFrame frame) {
        return Edges.areWires(frame) ? frame.settings().edges() : null;
    }

    @Override
    public void addPasses(FrameTargets targets, RenderFrame frame) {
        DrawNode edges = targets.world()
                .all(
                        targets.pass(),
                        (material, geometry) -> WIRE.wireframe(geometry.primitive() == Geometry.Primitive.TRIANGLES));
        DrawNode wires = DrawNode.group(edges).optional().constant("IN_OWN_COLOR", Edges.hideSurfaces(frame));
        targets.draw(wires);
        targets.onFrame(new LineColor(wires, RenderSettings::edgeColor));
    }
}
