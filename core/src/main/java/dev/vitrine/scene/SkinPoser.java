package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.internal.Journal;
import dev.vitrine.scene.internal.Placement;
import dev.vitrine.scene.internal.Pose;
import dev.vitrine.scene.internal.WorldLock;
import org.joml.Matrix4d;

/** Publishes morph weights, and works out joint matrices when a joint has moved. Callers hold the world's lock. */
final class SkinPoser {
    private final NodeList skinned = new NodeList();
    private final Matrix4d toNode = new Matrix4d();
    private final Matrix4d matrix = new Matrix4d();
    private boolean stale;

    void published(SceneNode node, Placement placement) {
        stale |= node.extras.joint;
        Geometry geometry = node.geometry;
        int joints = node.extras.skin == null || geometry == null || geometry.influences() == 0
                ? 0
                : node.extras.skin.joints().size();
        int targets = geometry == null ? 0 : geometry.morphTargets().size();
        Pose pose = placement.pose();
        if (pose == null ? joints + targets > 0 : pose.rows.length != joints * 12 || pose.weights.length != targets) {
            pose = joints + targets == 0 ? null : new Pose(joints, targets);
            if (joints == 0) {
                forget(node);
            } else if (!skinned.contains(node)) {
                skinned.add(node);
            }
            placement.setPose(pose);
        }
        stale |= joints > 0;
        for (int i = 0; pose != null && i < targets; i++) {
            pose.weights[i] = i < node.extras.morphWeights.length ? node.extras.morphWeights[i] : 0;
        }
    }

    void forget(SceneNode node) {
        if (node.extras != NodeExtras.NONE) {
            skinned.remove(node);
        }
    }

    void pose(Journal journal) {
        for (int i = 0; stale && i < skinned.end(); i++) {
            SceneNode node = skinned.at(i);
            if (node != null) {
                Placement placement = requireNonNull(node.placement);
                if (pose(requireNonNull(node.extras.skin), placement)) {
                    journal.add(placement);
                }
            }
        }
        stale = false;
    }

    /** Stores where a joint is in {@code matrix}. One in another world, which is not ours to read, counts as the node. */
    private void placeJoint(SceneNode joint, SceneNode node) {
        if (joint.world == node.world) {
            joint.ownExtras().joint = true;
            requireNonNull(joint.placement).get(matrix);
            return;
        }
        WorldLock.DETACHED.lock();
        try {
            if (joint.world == null) {
                joint.ownExtras().joint = true;
                joint.worldTransform(matrix);
            } else {
                requireNonNull(node.placement).get(matrix);
            }
        } finally {
            WorldLock.DETACHED.unlock();
        }
    }

    /** Returns whether any matrix changed. They are relative to the node, so floats hold them far from the origin. */
    private boolean pose(JointSkin skin, Placement placement) {
        float[] rows = requireNonNull(placement.pose()).rows;
        placement.get(toNode).invertAffine();
        boolean changed = false;
        for (int i = 0; i < skin.joints().size(); i++) {
            SceneNode joint = skin.joints().get(i);
            placeJoint(joint, placement.node);
            toNode.mulAffine(matrix, matrix).mul(skin.inverseBindMatrices().get(i));
            for (int element = 0; element < 12; element++) {
                float value = (float) matrix.get(element % 4, element / 4);
                changed |= rows[i * 12 + element] != value;
                rows[i * 12 + element] = value;
            }
        }
        return changed;
    }
}
