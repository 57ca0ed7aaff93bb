package dev.vitrine.render.internal;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TexelFormat;
import java.util.ArrayList;
import java.util.List;

/** The passes that reduce a depth image to the three levels of occlusion.glsl. */
final class DepthPyramid {
    private static final Shader REDUCE = BuiltIn.shader("world/pyramid.comp");
    private static final Shader REDUCE_SAMPLES = BuiltIn.shader("world/pyramid_samples.comp");

    private DepthPyramid() {}

    /** Takes a depth image of the output's size, and returns the levels under the names that the shader has. */
    static List<GraphImage> of(RenderGraph graph, GraphImage depth, int samples) {
        List<GraphImage> levels = new ArrayList<>();
        GraphImage finer = depth;
        for (int divisor : new int[] {2, 8, 32}) {
            GraphImage level = graph.image(
                    "depthBy" + divisor, ImageSpec.of(TexelFormat.R32_FLOAT).scaled(1.0 / divisor, 1.0 / divisor));
            boolean first = levels.isEmpty();
            DrawNode reduce = DrawNode.dispatchOver(first && samples > 1 ? REDUCE_SAMPLES : REDUCE, level)
                    .optional()
                    .constant("STEP", first ? 2 : 4)
                    .constant("SAMPLES", samples)
                    .bind("finer", finer, Sampling.NEAREST)
                    .bind("coarser", level);
            finer = graph.compute("depth by " + divisor)
                    .sampled(finer)
                    .writes(level)
                    .dispatches(reduce)
                    .result(level);
            levels.add(finer);
        }
        return levels;
    }
}
