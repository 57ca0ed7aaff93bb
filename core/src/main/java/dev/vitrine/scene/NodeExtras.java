package dev.vitrine.scene;

import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/** What few nodes have, kept apart so that a plain one is small. Guarded by the scene lock. */
final class NodeExtras {
    /** Never written. */
    static final NodeExtras NONE = new NodeExtras();

    /** What rotation and scale leave unsaid of a sheared matrix; it applies first. */
    @Nullable
    Matrix3d shear;

    @Nullable
    JointSkin skin;

    float[] morphWeights = {};

    @Nullable
    SceneLight light;

    /** The clip on the model whose root the node is. */
    @Nullable
    Playback playback;
}
