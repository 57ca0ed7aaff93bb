package dev.vitrine.asset.internal.x3d;

import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.NodeProperty;
import dev.vitrine.scene.PbrMaterial;
import java.util.List;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/**
 * What a node of the file shows. It is worked out once, and becomes a scene node for each USE.
 *
 * @param source the node; null for a file's top and for the back of a two-sided shape
 * @param size how many parts it is with all below it, or some number past the limit
 */
record Part(
        @Nullable X3dNode source,
        String name,
        Matrix4dc transform,
        @Nullable Surface surface,
        List<Part> children,
        List<NodeProperty> properties,
        long size) {

    /** A mesh as a Shape shows it. */
    record Surface(X3dNode shape, Geometry geometry, PbrMaterial material) {}

    static Part of(
            @Nullable X3dNode source,
            String name,
            Matrix4dc transform,
            @Nullable Surface surface,
            List<Part> children,
            List<NodeProperty> properties) {
        long size = 1 + children.stream().mapToLong(Part::size).sum();
        return new Part(source, name, transform, surface, children, properties, Math.min(size, Limits.NODES + 1L));
    }

    String type() {
        return source == null ? "" : source.type();
    }
}
