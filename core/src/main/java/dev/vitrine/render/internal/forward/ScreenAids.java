package dev.vitrine.render.internal.forward;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.WorldDraws;
import dev.vitrine.render.internal.BuiltIn;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TexelFormat;

/** The passes that work on the finished picture: ambient occlusion, creases, and the selection's outline. */
final class ScreenAids {
    private static final ImageSpec HALF = ImageSpec.of(TexelFormat.R8).scaled(0.5, 0.5);
    private static final Shader OCCLUSION = BuiltIn.shader("aids/occlusion.frag");
    private static final Shader BLUR = BuiltIn.shader("aids/blur.frag");
    private static final GraphicsPipeline DARKEN = over("aids/darken.frag").blend(BlendRule.MULTIPLY);
    private static final GraphicsPipeline CREASES = over("aids/creases.frag");
    private static final GraphicsPipeline CREASES_OF_SAMPLES = over("aids/creases_samples.frag");
    private static final GraphicsPipeline OUTLINE = over("aids/outline.frag");
    private static final GraphicsPipeline MASK =
            GraphicsPipeline.of(WorldDraws.VERTEX_SHADER, BuiltIn.shader("aids/mask.frag"));

    private final RenderGraph graph;
    private final DrawNode creases = DrawNode.draw(3);
    private final DrawNode outline = DrawNode.draw(3).pipeline(OUTLINE);

    ScreenAids(RenderGraph graph) {
        this.graph = graph;
    }

    private static GraphicsPipeline over(String shader) {
        return GraphicsPipeline.fullScreen(BuiltIn.shader(shader)).blend(BlendRule.PREMULTIPLIED);
    }

    GraphImage addOcclusion(GraphImage picture, GraphImage plainDepth) {
        GraphImage noisy = graph.image("noisy", HALF);
        GraphImage open = graph.image("openness", HALF);
        GraphicsPass finding = graph.graphics("ambient occlusion")
                .sampled(plainDepth)
                .color(noisy, LoadOp.DISCARD)
                .draws(DrawNode.fullScreen(OCCLUSION).bind("depth", plainDepth, Sampling.NEAREST));
        GraphicsPass blurring = graph.graphics("blur occlusion")
                .sampled(plainDepth)
                .sampled(finding.result(noisy))
                .color(open, LoadOp.DISCARD)
                .draws(DrawNode.fullScreen(BLUR).bind("depth", plainDepth, Sampling.NEAREST));
        return graph.graphics("darken")
                .sampled(blurring.result(open))
                .color(picture)
                .draws(DrawNode.draw(3).pipeline(DARKEN))
                .result(picture);
    }

    GraphImage addCreases(GraphImage picture, GraphImage depth, int samples) {
        creases.pipeline(samples == 1 ? CREASES : CREASES_OF_SAMPLES)
                .constant("SAMPLES", samples)
                .bind("depth", depth, Sampling.NEAREST);
        return graph.graphics("creases")
                .sampled(depth)
                .color(picture)
                .draws(creases)
                .result(picture);
    }

    GraphImage addOutline(GraphImage picture, WorldDraws world) {
        GraphImage mask = graph.image("selected", ImageSpec.of(TexelFormat.R8));
        GraphicsPass marking = graph.graphics("selection").color(mask, LoadOp.CLEAR);
        marking.draws(world.selected(marking, (material, geometry) -> MASK));
        return graph.graphics("outline")
                .sampled(marking.result(mask))
                .color(picture)
                .draws(outline)
                .result(picture);
    }

    void update(RenderSettings settings) {
        pushInk(creases, settings.edgeColor());
        pushInk(outline, settings.selectionColor());
    }

    /** Sets what aids/ink.glsl takes. */
    static void pushInk(DrawNode node, Rgba color) {
        node.push("ink", color.red(), color.green(), color.blue(), color.alpha());
    }
}
