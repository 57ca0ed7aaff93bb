package dev.vitrine.render.internal.features;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.render.FrameTargets;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.RenderStage;
import dev.vitrine.render.internal.BuiltIn;
import dev.vitrine.texture.Sampling;
import org.jspecify.annotations.Nullable;

/** Draws outlines and creases, which it finds in the depth. Where all real edges are known, it draws outlines alone. */
public final class CreaseFeature implements RenderFeature {
    private static final Shader CREASES = BuiltIn.shader("aids/creases.frag");
    private static final Shader MULTISAMPLED = BuiltIn.shader("aids/creases_samples.frag");

    @Override
    public RenderStage stage() {
        return RenderStage.DISPLAY_EFFECTS;
    }

    @Override
    public @Nullable Object variant(RenderFrame frame) {
        return Edges.areCreases(frame) ? (Object) findsBends(frame) : null;
    }

    private static boolean findsBends(RenderFrame frame) {
        return !frame.scene().hasOnlyBrepEdges();
    }

    @Override
    public void addPasses(FrameTargets targets, RenderFrame frame) {
        GraphImage depth = targets.depthSamples();
        DrawNode creases = DrawNode.draw(3)
                .pipeline(GraphicsPipeline.fullScreen(frame.samples() == 1 ? CREASES : MULTISAMPLED)
                        .blend(BlendRule.PREMULTIPLIED))
                .constant("SAMPLES", frame.samples())
                .constant("BENDS", findsBends(frame))
                .bind("depth", depth, Sampling.NEAREST);
        targets.beginPass("creases").sampled(depth);
        targets.draw(creases);
        targets.onFrame(new LineColor(creases, RenderSettings::edgeColor));
    }
}
