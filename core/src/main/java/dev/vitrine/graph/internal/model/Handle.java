package dev.vitrine.graph.internal.model;

import dev.vitrine.gpu.internal.Accessor;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.graph.GraphResource;

/**
 * One version of a resource, or of a part of it. Version 0 is what it holds when the frame begins.
 *
 * @param part its mip levels and layers, where a count of 0 stands for all
 */
public record Handle(Resource resource, int version, ImageRange part) {
    public static final Accessor<GraphResource, Handle> ACCESSOR = new Accessor<>();
    public static final ImageRange WHOLE = new ImageRange(0, 0, 0, 0);

    public static Handle first(Resource resource) {
        return new Handle(resource, 0, WHOLE);
    }
}
