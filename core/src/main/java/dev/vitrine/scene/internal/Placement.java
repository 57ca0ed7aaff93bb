package dev.vitrine.scene.internal;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/**
 * A node as last published: where it is in the world and what it shows. Frames read this and never the node, so they
 * never see half an edit. Guarded by its world's lock. Flat fields keep a resting node small.
 */
public final class Placement {
    public double x;
    public double y;
    public double z;
    private float m00 = 1;
    private float m01;
    private float m02;
    private float m10;
    private float m11 = 1;
    private float m12;
    private float m20;
    private float m21;
    private float m22 = 1;

    /** Whether the node is in the world, and it and all above it are visible. */
    public boolean shown;

    /** Whether it, or a node above it, is selected. */
    public boolean selected;

    /** False while other nodes are isolated. Its light shines all the same. */
    public boolean admitted;

    public @Nullable Geometry geometry;
    public @Nullable PublishedMaterial material;

    /** The journal's reader keeps its own record of this node here. */
    public int slot = -1;

    boolean journaled;

    /** For those who tell a user which node it is; frames don't read through it. */
    public final SceneNode node;

    private @Nullable Extras extras;

    /** What few nodes have. */
    private static final class Extras {
        @Nullable
        SceneLight light;

        @Nullable
        BoundedContent content;

        @Nullable
        Pose pose;

        @Nullable
        Motion motion;

        NodeAppearance appearance = NodeAppearance.NONE;
    }

    public Placement(SceneNode node) {
        this.node = node;
    }

    public @Nullable SceneLight light() {
        return extras == null ? null : extras.light;
    }

    public void setLight(@Nullable SceneLight value) {
        if (value != light()) {
            ownExtras().light = value;
        }
    }

    public @Nullable BoundedContent content() {
        return extras == null ? null : extras.content;
    }

    public void setContent(@Nullable BoundedContent value) {
        if (value != null || extras != null) {
            ownExtras().content = value;
        }
    }

    /** Returns whether frames need to know of it: a mere group is of no interest to them. */
    public boolean holdsAnything() {
        return geometry != null || light() != null || content() != null;
    }

    public @Nullable Pose pose() {
        return extras == null ? null : extras.pose;
    }

    public void setPose(@Nullable Pose value) {
        if (value != pose()) {
            ownExtras().pose = value;
        }
    }

    /** Returns its way, once a fixed-rate step has moved it. */
    public @Nullable Motion motion() {
        return extras == null ? null : extras.motion;
    }

    public void setMotion(@Nullable Motion value) {
        if (value != motion()) {
            ownExtras().motion = value;
        }
    }

    /** Returns the node's appearance with all that it inherits. */
    public NodeAppearance appearance() {
        return extras == null ? NodeAppearance.NONE : extras.appearance;
    }

    public void setAppearance(NodeAppearance value) {
        if (!value.equals(appearance())) {
            ownExtras().appearance = value;
        }
    }

    private Extras ownExtras() {
        if (extras == null) {
            extras = new Extras();
        }
        return extras;
    }

    public void set(Matrix4dc world) {
        m00 = (float) world.m00();
        m01 = (float) world.m01();
        m02 = (float) world.m02();
        m10 = (float) world.m10();
        m11 = (float) world.m11();
        m12 = (float) world.m12();
        m20 = (float) world.m20();
        m21 = (float) world.m21();
        m22 = (float) world.m22();
        x = world.m30();
        y = world.m31();
        z = world.m32();
    }

    public Matrix4d get(Matrix4d dest) {
        return dest.set(m00, m01, m02, 0, m10, m11, m12, 0, m20, m21, m22, 0, x, y, z, 1);
    }

    /** Returns whether the transform turns triangles inside out. */
    public boolean mirrored() {
        double determinant = m00 * ((double) m11 * m22 - (double) m21 * m12)
                - m10 * ((double) m01 * m22 - (double) m21 * m02)
                + m20 * ((double) m01 * m12 - (double) m11 * m02);
        return determinant < 0;
    }
}
