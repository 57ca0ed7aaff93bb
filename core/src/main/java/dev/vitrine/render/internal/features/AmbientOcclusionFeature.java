package dev.vitrine.render.internal.features;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.FrameTargets;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.RenderStage;
import dev.vitrine.render.Shading;
import dev.vitrine.render.internal.BuiltIn;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TexelFormat;
import org.jspecify.annotations.Nullable;

/** Screen-space ambient occlusion, found at half the picture's size, blurred, and multiplied into it. */
public final class AmbientOcclusionFeature implements RenderFeature {
    private static final ImageSpec HALF = ImageSpec.of(TexelFormat.R8).scaled(0.5, 0.5);
    private static final Shader OCCLUSION = BuiltIn.shader("aids/occlusion.frag");
    private static final Shader BLUR = BuiltIn.shader("aids/blur.frag");
    private static final GraphicsPipeline APPLY = GraphicsPipeline.fullScreen(
                    BuiltIn.shader("aids/apply_occlusion.frag"))
            .blend(BlendRule.MULTIPLY);

    @Override
    public RenderStage stage() {
        return RenderStage.DISPLAY_EFFECTS;
    }

    @Override
    public @Nullable Object variant(RenderFrame frame) {
        RenderSettings settings = frame.settings();
        boolean wanted =
                settings.showsAmbientOcclusion() && settings.shading() == Shading.PBR && !Edges.hideSurfaces(frame);
        return wanted ? true : null;
    }

    @Override
    public void addPasses(FrameTargets targets, RenderFrame frame) {
        RenderGraph graph = targets.graph();
        GraphImage depth = targets.depth();
        GraphImage noisy = graph.image("noisy", HALF);
        GraphImage visibility = graph.image("visibility", HALF);
        GraphicsPass finding = graph.graphics("ambient occlusion")
                .sampled(depth)
                .color(noisy, LoadOp.DISCARD)
                .draws(DrawNode.fullScreen(OCCLUSION).bind("depth", depth, Sampling.NEAREST));
        GraphicsPass blurring = graph.graphics("blur occlusion")
                .sampled(depth)
                .sampled(finding.result(noisy))
                .color(visibility, LoadOp.DISCARD)
                .draws(DrawNode.fullScreen(BLUR).bind("depth", depth, Sampling.NEAREST));
        targets.beginPass("darken").sampled(blurring.result(visibility));
        targets.draw(DrawNode.draw(3).pipeline(APPLY));
    }
}
