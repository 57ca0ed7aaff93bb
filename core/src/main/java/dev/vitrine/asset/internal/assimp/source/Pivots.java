package dev.vitrine.asset.internal.assimp.source;

import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The points that an FBX node turns and scales about. A scene node has none, so they go into its position.
 *
 * @param postRotation the node's turn is followed by the inverse of this one
 */
public record Pivots(
        Vector3dc rotationOffset,
        Vector3dc rotationPivot,
        Vector3dc scalingOffset,
        Vector3dc scalingPivot,
        Quaterniondc postRotation) {
    /** Returns what has to be added to the node's translation when it has this whole rotation and this scale. */
    public Vector3d shift(Quaterniondc rotation, Vector3dc scale) {
        return new Vector3d(scalingPivot)
                .mul(scale)
                .negate()
                .add(scalingPivot)
                .add(scalingOffset)
                .sub(rotationPivot)
                .rotate(rotation)
                .add(rotationPivot)
                .add(rotationOffset);
    }
}
