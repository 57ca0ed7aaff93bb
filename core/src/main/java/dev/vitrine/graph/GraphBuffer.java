package dev.vitrine.graph;

import dev.vitrine.gpu.BufferSource;
import dev.vitrine.gpu.internal.memory.BufferRange;
import dev.vitrine.graph.internal.model.Handle;

/** A buffer of a graph. */
public final class GraphBuffer extends GraphResource implements BufferSource {
    GraphBuffer(RenderGraph graph, Handle handle) {
        super(graph, handle);
    }

    /**
     * Returns a part, to bind on its own. Uniforms and storage must start at a multiple of 256 bytes.
     *
     * @throws IllegalArgumentException if the offset is negative or the part is empty
     */
    public BufferSource range(long offset, long bytes) {
        if (offset < 0 || bytes < 1) {
            throw new IllegalArgumentException("Buffer '" + name() + "' has no " + bytes + " bytes at " + offset + ".");
        }
        return new BufferRange(this, offset, bytes);
    }

    /**
     * Changes the size of all its versions; one that lasts from frame to frame starts again as zeros.
     *
     * @throws IllegalArgumentException unless the size is a positive multiple of 4
     * @throws GraphException if the buffer is imported, or is another's previous frame
     */
    public void resize(long bytes) {
        synchronized (graph.lock) {
            if (handle.resource().resize(bytes)) {
                graph.changed();
            }
        }
    }
}
