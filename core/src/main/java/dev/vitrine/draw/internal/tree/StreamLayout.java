package dev.vitrine.draw.internal.tree;

import dev.vitrine.draw.AttributeFormat;
import java.util.Map;

/** The value of a {@link VertexLayout}. */
public record StreamLayout(boolean perInstance, int stride, Map<String, Attribute> attributes) {
    /** An attribute at a byte offset. */
    public record Attribute(AttributeFormat format, int offset) {}
}
