package dev.vitrine.render;

import static java.util.Objects.requireNonNull;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.Shader;
import dev.vitrine.render.internal.forward.ContentPipelines;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * How one {@link NodeContent} is drawn, in its node's own space, as an opaque surface. Its vertex shader includes
 * {@code <vitrine/content.glsl>}, and its fragment shader {@code <vitrine/content_surface.glsl>}. Both are GLSL, as they
 * are compiled for each {@link Purpose}. Immutable.
 */
public final class ContentDraw {
    /** For content that its feature draws in passes of its own, from {@link FrameScene#contents}. */
    public static final ContentDraw NONE = new ContentDraw(List.of(), DrawNode.group(), UnaryOperator.identity());

    static {
        ContentPipelines.ACCESSOR.install(draw -> draw.parts);
    }

    private final ContentPipelines.Parts parts;

    /** What a pass wants of content. More may be added. */
    public enum Purpose {
        /** Lit colour and depth, below {@link FrameTargets#lit}. */
        SHADED,
        /**
         * Depth from a light. A node above binds {@code Shadows}, and sets the constants {@code SHADOW_LAYER} and
         * {@code SHADOW_SIDE}, the map's size in pixels.
         */
        SHADOW,
        /** A 1 where selected content is. */
        SELECTION_MASK
    }

    private ContentDraw(List<Shader> shaders, DrawNode node, UnaryOperator<GraphicsPipeline> state) {
        parts = new ContentPipelines.Parts(shaders, node, state);
    }

    /**
     * Makes one that draws both faces of triangles.
     *
     * @param node the draws with their buffers, and with no pipeline
     */
    public static ContentDraw of(Shader vertex, Shader fragment, DrawNode node) {
        return new ContentDraw(List.of(vertex, fragment), requireNonNull(node), UnaryOperator.identity());
    }

    /** Returns a copy whose pipelines are changed, as in {@code withPipeline(p -> p.cull(Cull.FRONT))}. */
    public ContentDraw withPipeline(UnaryOperator<GraphicsPipeline> change) {
        requireNonNull(change);
        return new ContentDraw(
                parts.shaders(),
                parts.node(),
                pipeline -> change.apply(parts.state().apply(pipeline)));
    }
}
