package dev.vitrine.scene;

import dev.vitrine.scene.internal.BoundedContent;
import java.util.List;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/** What a plain leaf lacks, kept apart so that millions of those are small. Guarded by its node's lock. */
final class NodeExtras {
    /** Never written. */
    static final NodeExtras NONE = new NodeExtras();

    NodeList children = NodeList.EMPTY;

    /** Whether a skin follows it. */
    boolean joint;

    /** What rotation and scale leave unsaid of a sheared matrix; it applies first. */
    @Nullable
    Matrix3d shear;

    @Nullable
    JointSkin skin;

    float[] morphWeights = {};

    @Nullable
    SceneLight light;

    @Nullable
    BoundedContent content;

    /** The clip on the model whose root the node is. */
    @Nullable
    Playback playback;

    @Nullable
    Object userData;

    NodeAppearance appearance = NodeAppearance.NONE;

    String id = "";

    /** What stands in for an id that its file did not give, or 0. */
    long pathHash;

    boolean modelRoot;

    List<NodeProperty> properties = List.of();
}
