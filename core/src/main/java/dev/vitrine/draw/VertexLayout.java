package dev.vitrine.draw;

import dev.vitrine.draw.internal.tree.StreamLayout;
import java.util.HashMap;
import java.util.Map;

/**
 * The attributes in one buffer, which a vertex shader's inputs find by name. Immutable: each method returns a changed
 * copy. A matrix input takes its columns one after the other, so give it the format of a column and {@link #skip} the
 * rest.
 */
public final class VertexLayout {
    final StreamLayout model;

    private VertexLayout(StreamLayout model) {
        this.model = model;
    }

    /** Starts a layout that advances with each vertex. */
    public static VertexLayout perVertex() {
        return new VertexLayout(new StreamLayout(false, 0, Map.of()));
    }

    /** Starts a layout that advances with each instance. */
    public static VertexLayout perInstance() {
        return new VertexLayout(new StreamLayout(true, 0, Map.of()));
    }

    /**
     * Adds an attribute after those so far.
     *
     * @param name that of the vertex shader's input
     */
    public VertexLayout attribute(String name, AttributeFormat format) {
        return attributeAt(name, format, model.stride());
    }

    /**
     * Adds an attribute at a byte offset, where it may overlap others.
     *
     * @param name that of the vertex shader's input
     * @throws IllegalArgumentException if the offset is negative or no multiple of 4
     */
    public VertexLayout attributeAt(String name, AttributeFormat format, int offset) {
        Map<String, StreamLayout.Attribute> attributes = new HashMap<>(model.attributes());
        attributes.put(name, new StreamLayout.Attribute(format, aligned(offset)));
        int stride = Math.max(model.stride(), offset + format.bytes());
        return new VertexLayout(new StreamLayout(model.perInstance(), stride, Map.copyOf(attributes)));
    }

    /**
     * Adds bytes that no attribute reads.
     *
     * @throws IllegalArgumentException if the count is negative or no multiple of 4
     */
    public VertexLayout skip(int bytes) {
        return new VertexLayout(
                new StreamLayout(model.perInstance(), model.stride() + aligned(bytes), model.attributes()));
    }

    /** Returns the bytes from one vertex or instance to the next. */
    public int stride() {
        return model.stride();
    }

    private static int aligned(int bytes) {
        if (bytes < 0 || bytes % 4 != 0) {
            throw new IllegalArgumentException("Vertex attributes lie at multiples of 4 bytes, not at " + bytes + ".");
        }
        return bytes;
    }
}
