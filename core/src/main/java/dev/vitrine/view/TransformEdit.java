package dev.vitrine.view;

import dev.vitrine.scene.SceneNode;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * What a drag has done to one node. To undo it, give {@link SceneNode#setTransform} the matrix from before. Immutable.
 *
 * @param node the node that was dragged
 * @param before its transform relative to its parent when the drag began
 * @param after that transform when the drag ended
 */
public record TransformEdit(SceneNode node, Matrix4dc before, Matrix4dc after) {
    /** Copies the matrices. */
    public TransformEdit {
        before = new Matrix4d(before);
        after = new Matrix4d(after);
    }
}
