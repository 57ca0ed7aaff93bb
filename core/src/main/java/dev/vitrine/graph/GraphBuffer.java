package dev.vitrine.graph;

import dev.vitrine.gpu.BufferSource;
import dev.vitrine.graph.internal.model.Handle;

/** A buffer of a graph. */
public final class GraphBuffer extends GraphResource implements BufferSource {
    GraphBuffer(RenderGraph graph, Handle handle) {
        super(graph, handle);
    }
}
