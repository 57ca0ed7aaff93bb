package dev.vitrine.graph;

import dev.vitrine.gpu.ImageSource;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.graph.internal.model.Handle;

/** An image of a graph, or some of its mip levels and layers. */
public final class GraphImage extends GraphResource implements ImageSource {
    GraphImage(RenderGraph graph, Handle handle) {
        super(graph, handle);
    }

    /**
     * Returns one mip level, counted in the whole image.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public GraphImage mip(int level) {
        return mips(level, 1);
    }

    /**
     * Returns a run of mip levels, counted in the whole image.
     *
     * @throws IllegalArgumentException if {@code first} is negative, or the count is below 1
     */
    public GraphImage mips(int first, int count) {
        ImageRange part = handle.part();
        return narrowed(first, count, new ImageRange(first, count, part.layer(), part.layers()));
    }

    /**
     * Returns one layer of an array or face of a cube, counted in the whole image.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public GraphImage layer(int index) {
        return layers(index, 1);
    }

    /**
     * Returns a run of layers or faces, counted in the whole image.
     *
     * @throws IllegalArgumentException if {@code first} is negative, or the count is below 1
     */
    public GraphImage layers(int first, int count) {
        ImageRange part = handle.part();
        return narrowed(first, count, new ImageRange(part.mip(), part.mips(), first, count));
    }

    /** Returns all mip levels and layers of this version. */
    public GraphImage whole() {
        return narrowed(0, 1, Handle.WHOLE);
    }

    private GraphImage narrowed(int first, int count, ImageRange part) {
        if (first < 0 || count < 1) {
            throw new IllegalArgumentException("A part of image '" + name() + "' starts at 0 or above and counts at"
                    + " least 1, not " + count + " from " + first + ".");
        }
        return new GraphImage(graph, new Handle(handle.resource(), handle.version(), part));
    }
}
