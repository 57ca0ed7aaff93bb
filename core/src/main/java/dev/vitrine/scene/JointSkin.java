package dev.vitrine.scene;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * The joints that bend a node's geometry. As in glTF, the joints alone place the vertices: the skinned node's own
 * transform does not. Immutable.
 */
public final class JointSkin {
    private final List<SceneNode> joints;
    private final List<Matrix4dc> inverseBindMatrices;

    /**
     * Makes a skin.
     *
     * @param joints the nodes that a geometry's joint indices stand for
     * @param inverseBindMatrices for each joint, from the geometry as modelled to that joint's space; copied
     * @throws IllegalArgumentException unless there are one or more joints, and a matrix for each
     */
    public JointSkin(List<SceneNode> joints, List<? extends Matrix4dc> inverseBindMatrices) {
        if (joints.isEmpty() || joints.size() != inverseBindMatrices.size()) {
            throw new IllegalArgumentException("A skin needs one or more joints and a matrix for each, not "
                    + joints.size() + " joints and " + inverseBindMatrices.size() + " matrices.");
        }
        this.joints = List.copyOf(joints);
        this.inverseBindMatrices =
                inverseBindMatrices.stream().<Matrix4dc>map(Matrix4d::new).toList();
    }

    /** Returns the nodes that a geometry's joint indices stand for. */
    public List<SceneNode> joints() {
        return joints;
    }

    /** Returns, for each joint, the matrix from the geometry as modelled to that joint's space. */
    public List<Matrix4dc> inverseBindMatrices() {
        return inverseBindMatrices;
    }
}
