package dev.vitrine.graph;

import dev.vitrine.graph.internal.model.Handle;

/**
 * A handle to one version of an image or a buffer of a graph. A pass that writes it makes the next version, which
 * {@link Pass#result} returns: passes are ordered by the versions that they read. Immutable.
 */
public abstract sealed class GraphResource permits GraphImage, GraphBuffer {
    static {
        Handle.ACCESSOR.install(resource -> resource.handle);
    }

    final RenderGraph graph;
    final Handle handle;

    GraphResource(RenderGraph graph, Handle handle) {
        this.graph = graph;
        this.handle = handle;
    }

    /** Returns the name under which shaders find it, in a pass that uses it. */
    public final String name() {
        return handle.resource().name();
    }

    @Override
    public final String toString() {
        return name();
    }
}
