package dev.vitrine.draw;

import dev.vitrine.draw.internal.tree.FullScreen;
import dev.vitrine.draw.internal.tree.PipelineModel;
import dev.vitrine.gpu.Shader;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Shaders, and how what they draw is rasterised, tested and blended. Immutable: each method returns a changed copy. By
 * default it draws both faces of triangles, tests and writes depth if the pass has any, and replaces colours.
 */
public final class GraphicsPipeline {
    final PipelineModel model;

    private GraphicsPipeline(PipelineModel model) {
        this.model = model;
    }

    /** Takes a vertex shader and any others of the graphics stages, in any order. With no fragment shader it draws depth. */
    public static GraphicsPipeline of(Shader... shaders) {
        return new GraphicsPipeline(new PipelineModel(List.of(shaders)));
    }

    /** Returns a pipeline for three vertices that cover the pass, with no depth test. Its shader's input 0 is {@code vec2 uv}. */
    public static GraphicsPipeline fullScreen(Shader fragment) {
        return of(FullScreen.VERTEX, fragment).depthTest(Compare.ALWAYS).depthWrite(false);
    }

    /** Returns the same state with other shaders. */
    public GraphicsPipeline shaders(Shader... shaders) {
        return with(copy -> copy.shaders = List.of(shaders));
    }

    /** Sets what vertices are joined into; triangles by default. */
    public GraphicsPipeline topology(Topology topology) {
        return with(copy -> copy.topology = topology);
    }

    /**
     * Sets the control points of a patch, for tessellation shaders; 3 by default.
     *
     * @throws IllegalArgumentException unless there are 1 to 32
     */
    public GraphicsPipeline patchSize(int points) {
        if (points < 1 || points > 32) {
            throw new IllegalArgumentException("A patch has 1 to 32 points, not " + points + ".");
        }
        return with(copy -> copy.patchSize = points);
    }

    /** Sets which faces are left out; none by default. */
    public GraphicsPipeline cull(Cull cull) {
        return with(copy -> copy.cull = cull);
    }

    /** Makes the side seen clockwise the front, as a mirroring transform needs. */
    public GraphicsPipeline clockwise(boolean on) {
        return with(copy -> copy.clockwise = on);
    }

    /** Draws the edges of triangles. It needs {@link dev.vitrine.gpu.GpuFeature#WIREFRAME}. */
    public GraphicsPipeline wireframe(boolean on) {
        return with(copy -> copy.wireframe = on);
    }

    /** Sets the depth test; {@code GREATER_OR_EQUAL} by default. */
    public GraphicsPipeline depthTest(Compare compare) {
        return with(copy -> copy.depthTest = compare);
    }

    /** Sets whether depth is written. Read-only depth never is. */
    public GraphicsPipeline depthWrite(boolean on) {
        return with(copy -> copy.depthWrite = on);
    }

    /** Adds to each depth: the smallest steps, and a multiple of the triangle's slope. Positive is nearer. */
    public GraphicsPipeline depthBias(double steps, double slopes) {
        return with(copy -> {
            copy.bias = (float) steps;
            copy.slopeBias = (float) slopes;
        });
    }

    /** Keeps what lies beyond the clip planes. It needs {@link dev.vitrine.gpu.GpuFeature#DEPTH_CLAMP}. */
    public GraphicsPipeline depthClamp(boolean on) {
        return with(copy -> copy.depthClamp = on);
    }

    /** Tests the stencil of both faces alike. The depth attachment must be {@code DEPTH_STENCIL}. */
    public GraphicsPipeline stencil(StencilTest test) {
        return stencil(test, test);
    }

    /** Tests the stencil of front and back faces each in its own way. */
    public GraphicsPipeline stencil(StencilTest front, StencilTest back) {
        return with(copy -> copy.stencil = List.of(front, back));
    }

    /** Sets the blending of each colour attachment; the last one given also serves those that follow. */
    public GraphicsPipeline blend(BlendRule first, BlendRule... others) {
        return with(copy ->
                copy.blends = Stream.concat(Stream.of(first), Stream.of(others)).toList());
    }

    /** Lets the first output's alpha decide how many samples are covered. */
    public GraphicsPipeline alphaToCoverage(boolean on) {
        return with(copy -> copy.alphaToCoverage = on);
    }

    private GraphicsPipeline with(Consumer<PipelineModel> change) {
        PipelineModel copy = model.copy();
        change.accept(copy);
        return new GraphicsPipeline(copy);
    }
}
