package dev.vitrine.asset.internal.assimp;

import dev.vitrine.asset.internal.assimp.source.SourceNode;
import dev.vitrine.scene.SceneNode;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AINode;

/**
 * One of Assimp's nodes, what the file says of it, and the scene node that it has become.
 *
 * @param imported its transform as Assimp has it
 * @param geometric the transform of its meshes, where that is not part of the scene node's own
 */
record AssimpNode(
        AINode source,
        SourceNode stated,
        SceneNode node,
        Matrix4dc imported,
        @Nullable Matrix4dc geometric,
        @Nullable AssimpNode parent,
        int depth) {
    /** Returns whether Assimp may have its transform wrong, by more than rounding. */
    boolean isCorrected() {
        return stated.geometric != null || stated.pivots != null;
    }

    /** Returns the transform from its meshes' true space to the one that Assimp took them to be in. */
    Matrix4d correction() {
        var right = new Matrix4d(geometric == null ? new Matrix4d() : geometric);
        var assumed = new Matrix4d();
        boolean corrected = false;
        for (AssimpNode at = this; at != null; at = at.parent) {
            right.mulLocal(at.node.transform(new Matrix4d()));
            assumed.mulLocal(at.imported);
            corrected |= at.isCorrected();
        }
        Matrix4d correction = assumed.invertAffine().mul(right);
        return corrected && correction.isFinite() ? correction : new Matrix4d();
    }
}
