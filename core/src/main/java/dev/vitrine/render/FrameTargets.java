package dev.vitrine.render;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.texture.TexelFormat;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * The graph that {@link ForwardRenderer} is building, as the features so far have left it. It is good only within
 * {@link RenderFeature#addPasses}. Not to be implemented.
 */
public interface FrameTargets {
    /** Returns the graph, for passes and images of one's own. */
    RenderGraph graph();

    /** Returns the world's geometry, culled for the camera. The renderer updates it, after the {@link #onFrame} callbacks. */
    WorldDraws world();

    /** Calls {@code update} before each frame that runs this graph, to fill buffers and to change draw nodes. */
    void onFrame(Consumer<RenderFrame> update);

    /**
     * Draws nodes over the picture so far. Up to {@link RenderStage#TRANSMISSIVE} they join the scene's render pass, with
     * its depth and samples; later they have neither.
     *
     * @throws IllegalStateException at {@link RenderStage#PREPARE}, when there is no picture yet; so do all methods that need one
     */
    void draw(DrawNode nodes);

    /** Returns the pass to which {@link #draw} adds, to declare what the nodes read. Its attachments are the renderer's. */
    GraphicsPass pass();

    /** Ends that pass, and returns a new one with this name, for nodes that read what has been drawn so far. */
    GraphicsPass beginPass(String name);

    /**
     * Returns a node above {@code child} that binds all that {@code <vitrine/forward.glsl>} and
     * {@code <vitrine/content_surface.glsl>} take, and declares in the pass what that reads.
     */
    DrawNode lit(GraphicsPass pass, DrawNode child);

    /** Has {@code binder} called with the pass and the node of each later {@link #lit}, to bind more, such as shadow maps. */
    void onLit(BiConsumer<GraphicsPass, DrawNode> binder);

    /** Returns a node that draws all content for which a feature gives a {@link ContentDraw}. */
    DrawNode content(ContentDraw.Purpose purpose);

    /** Returns the picture so far, resolved: display values, but see {@link RenderStage#LINEAR_EFFECTS}. It may be the output. */
    GraphImage color();

    /**
     * Takes the picture so far out, as an image named {@code color} for a filter to read. All that is drawn next replaces
     * it, so it must cover every pixel.
     *
     * @throws IllegalStateException before {@link RenderStage#TRANSPARENT}
     */
    GraphImage takeColor();

    /**
     * Makes an image of the output's size the picture so far: the result of a pass of one's own.
     *
     * @throws IllegalStateException before {@link RenderStage#TRANSPARENT}
     */
    void setColor(GraphImage picture);

    /** Returns the format of the picture at this stage. */
    TexelFormat colorFormat();

    /** Returns the reversed depth so far, with {@link RenderFrame#samples} samples, to attach or to fetch from. */
    GraphImage depthSamples();

    /** Returns its first sample as an {@code R32_FLOAT} image named {@code depth}, which is made only if it is read. */
    GraphImage depth();
}
