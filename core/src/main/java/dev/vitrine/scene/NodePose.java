package dev.vitrine.scene;

import org.joml.Quaterniond;
import org.joml.Vector3d;

/** What clips can change of one node, noted so that it can be put back or mixed in. The caller holds the nodes' locks. */
final class NodePose {
    final SceneNode node;
    private final Vector3d position = new Vector3d();
    private final Quaterniond rotation = new Quaterniond();
    private final Vector3d scale = new Vector3d();
    private final Vector3d vector = new Vector3d();
    private final Quaterniond turn = new Quaterniond();
    private float[] weights = {};
    private float[] mixed = {};

    NodePose(SceneNode node) {
        this.node = node;
        note();
    }

    void note() {
        node.position(position);
        node.rotation(rotation);
        node.scale(scale);
        if (weights.length != node.extras.morphWeights.length) {
            weights = new float[node.extras.morphWeights.length];
        }
        System.arraycopy(node.extras.morphWeights, 0, weights, 0, weights.length);
    }

    void restore(AnimationTrack.Channel channel) {
        switch (channel) {
            case POSITION -> node.setPosition(position.x, position.y, position.z);
            case ROTATION -> node.setRotation(rotation);
            case SCALE -> node.setScale(scale.x, scale.y, scale.z);
            case MORPH_WEIGHTS -> node.setMorphWeights(weights);
        }
    }

    /** Moves one property of the node this share of the way to the noted pose. */
    void mixIn(AnimationTrack.Channel channel, double share) {
        switch (channel) {
            case POSITION -> {
                node.position(vector).lerp(position, share);
                node.setPosition(vector.x, vector.y, vector.z);
            }
            case ROTATION -> node.setRotation(node.rotation(turn).slerp(rotation, share));
            case SCALE -> {
                node.scale(vector).lerp(scale, share);
                node.setScale(vector.x, vector.y, vector.z);
            }
            case MORPH_WEIGHTS -> mixWeights(node.extras.morphWeights, (float) share);
        }
    }

    private void mixWeights(float[] now, float share) {
        if (mixed.length != Math.max(now.length, weights.length)) {
            mixed = new float[Math.max(now.length, weights.length)];
        }
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] = (i < now.length ? now[i] : 0) * (1 - share) + (i < weights.length ? weights[i] : 0) * share;
        }
        node.setMorphWeights(mixed);
    }
}
