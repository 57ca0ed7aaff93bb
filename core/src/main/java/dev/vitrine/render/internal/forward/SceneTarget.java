package dev.vitrine.render.internal.forward;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.internal.BuiltIn;
import dev.vitrine.texture.TexelFormat;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The multisampled colour and depth into which the scene is drawn, and the passes that draw there. Their colour is
 * attached only when the picture is wanted, as only then is it known whether that can be the output itself.
 */
final class SceneTarget {
    private static final Shader DEPTH = BuiltIn.shader("forward/depth.frag");
    private static final Shader DEPTH_SAMPLE = BuiltIn.shader("forward/depth_sample.frag");

    private final RenderGraph graph;
    private final int samples;
    private final TexelFormat format;
    private final LoadOp clear;
    private final List<GraphicsPass> unattached = new ArrayList<>();
    private boolean begun;
    private GraphImage depth;
    private @Nullable GraphImage plainDepth;
    private @Nullable GraphImage colorSamples;

    SceneTarget(RenderGraph graph, int samples, TexelFormat format, LoadOp clear) {
        this.graph = graph;
        this.samples = samples;
        this.format = format;
        this.clear = clear;
        depth = graph.image("depth samples", ImageSpec.of(TexelFormat.DEPTH).samples(samples));
    }

    GraphicsPass addPass(String name) {
        GraphicsPass pass = graph.graphics(name).depth(depth, begun ? LoadOp.LOAD : LoadOp.CLEAR);
        begun = true;
        depth = pass.result(depth);
        plainDepth = null;
        unattached.add(pass);
        return pass;
    }

    /** Returns whether passes have been added since the last {@link #resolveInto}. */
    boolean isUnresolved() {
        return !unattached.isEmpty();
    }

    /**
     * Has the passes end up in an image, and returns it as they leave it.
     *
     * @param continued whether the image is the result of the last call; with one sample it must be
     */
    GraphImage resolveInto(GraphImage target, boolean continued) {
        GraphImage canvas = samples == 1
                ? target
                : colorSamples != null
                        ? colorSamples
                        : graph.image("color samples", ImageSpec.of(format).samples(samples));
        LoadOp load = continued ? LoadOp.LOAD : clear;
        for (GraphicsPass pass : unattached) {
            canvas = pass.color(canvas, load).result(canvas);
            load = LoadOp.LOAD;
        }
        GraphicsPass last = unattached.get(unattached.size() - 1);
        unattached.clear();
        if (samples == 1) {
            return canvas;
        }
        colorSamples = canvas;
        return last.resolve(canvas, target).result(target);
    }

    GraphImage depthSamples() {
        return depth;
    }

    GraphImage plainDepth() {
        if (plainDepth == null) {
            GraphImage plain = graph.image("depth", ImageSpec.of(TexelFormat.R32_FLOAT));
            plainDepth = graph.graphics("plain depth")
                    .input(depth)
                    .color(plain, LoadOp.DISCARD)
                    .draws(DrawNode.fullScreen(samples == 1 ? DEPTH : DEPTH_SAMPLE))
                    .result(plain);
        }
        return plainDepth;
    }
}
