package dev.vitrine.graph;

import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Start;
import dev.vitrine.graph.internal.model.ClearValue;
import dev.vitrine.graph.internal.model.PassModel;
import dev.vitrine.graph.internal.model.Usage;
import dev.vitrine.graph.internal.model.Use;

/** A pass that draws. Its attachments have one size, and all but inputs and resolves one sample count. */
public final class GraphicsPass extends ShaderPass<GraphicsPass> {
    GraphicsPass(RenderGraph graph, String name) {
        super(graph, name, PassModel.Kind.GRAPHICS);
    }

    /** Adds the colour attachment for the next output location. It is loaded if it holds something, or else cleared. */
    public GraphicsPass color(GraphImage image) {
        return use(image, Usage.COLOR);
    }

    /**
     * Adds the colour attachment for the next output location.
     *
     * @param load what it holds when the pass begins
     */
    public GraphicsPass color(GraphImage image, LoadOp load) {
        return add(image, new Use(image.handle, Usage.COLOR, load.start, load.value, -1));
    }

    /** Sets the depth attachment, to test and write. It is loaded if it holds something, or else cleared. */
    public GraphicsPass depth(GraphImage image) {
        return use(image, Usage.DEPTH);
    }

    /**
     * Sets the depth attachment, to test and write.
     *
     * @param load what it holds when the pass begins
     */
    public GraphicsPass depth(GraphImage image, LoadOp load) {
        return add(image, new Use(image.handle, Usage.DEPTH, load.start, load.value, -1));
    }

    /** Sets the depth attachment, to test only. The pass may also sample it, or take it as an input. */
    public GraphicsPass readOnlyDepth(GraphImage image) {
        return use(image, Usage.DEPTH_READ);
    }

    /**
     * Adds input attachments for the next values of {@code input_attachment_index}. They are read at the pixel being
     * drawn, which lets this pass become a subpass beside the one that wrote them.
     */
    public GraphicsPass input(GraphImage... images) {
        for (GraphImage image : images) {
            use(image, Usage.INPUT);
        }
        return this;
    }

    /**
     * Averages the samples of one of this pass's colour attachments into {@code target} when the pass ends.
     *
     * @throws GraphException if {@code multisampled} is not yet a colour attachment of this pass
     */
    public GraphicsPass resolve(GraphImage multisampled, GraphImage target) {
        int location = model().uses().stream()
                .filter(use -> use.usage() == Usage.COLOR)
                .map(use -> use.handle().resource())
                .toList()
                .indexOf(multisampled.handle.resource());
        if (location < 0) {
            throw new GraphException("Pass '" + name() + "' resolves '" + multisampled
                    + "', which is not one of its colour attachments; call color first.");
        }
        return add(target, new Use(target.handle, Usage.RESOLVE, Start.DISCARD, ClearValue.ZERO, location));
    }

    /** Reads vertices or instances from a buffer. */
    public GraphicsPass vertices(GraphBuffer buffer) {
        return use(buffer, Usage.VERTEX);
    }

    /** Reads indices from a buffer. */
    public GraphicsPass indices(GraphBuffer buffer) {
        return use(buffer, Usage.INDEX);
    }

    /**
     * Draws everything into each of this many layers of the attachments; {@code gl_ViewIndex} tells them apart.
     *
     * @throws IllegalArgumentException if there are fewer than 2
     */
    public GraphicsPass multiview(int views) {
        if (views < 2) {
            throw new IllegalArgumentException("Pass '" + name() + "' needs 2 views or more, not " + views + ".");
        }
        return changeArea(area -> new PassModel.Area(area.width(), area.height(), views));
    }

    /**
     * Sets the size in pixels of a pass that has no attachment; by default it is the output's.
     *
     * @throws IllegalArgumentException if a side is below 1
     */
    public GraphicsPass size(int width, int height) {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("Pass '" + name() + "' cannot be " + width + "x" + height + " pixels.");
        }
        return changeArea(area -> new PassModel.Area(width, height, area.views()));
    }

    /** Sets the tree of draw nodes that it records. */
    public GraphicsPass draws(PassContent nodes) {
        return content(nodes);
    }

    @Override
    GraphicsPass self() {
        return this;
    }
}
