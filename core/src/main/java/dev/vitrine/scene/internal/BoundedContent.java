package dev.vitrine.scene.internal;

import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.NodeContent;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** A node's content with the box that it gave, so that nobody calls a user's code under a lock to have it. */
public record BoundedContent(NodeContent content, Bounds3 bounds) {
    /** Returns the box around its own box under a transform. */
    public Bounds3 bounds(Matrix4dc transform) {
        if (bounds.isEmpty()) {
            return Bounds3.EMPTY;
        }
        var min = new Vector3d(bounds.minX(), bounds.minY(), bounds.minZ());
        var max = new Vector3d(bounds.maxX(), bounds.maxY(), bounds.maxZ());
        transform.transformAab(min, max, min, max);
        return new Bounds3(min.x, min.y, min.z, max.x, max.y, max.z);
    }
}
