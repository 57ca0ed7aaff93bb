package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.internal.BoundedContent;
import dev.vitrine.scene.internal.Placement;
import dev.vitrine.scene.internal.WorldLock;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A place in the hierarchy, which may show a geometry or other content, and carry a light. Its transform is scale, then rotation, then
 * position, in its parent's space. Any thread may call; {@link World#edit} makes several changes appear in one frame.
 */
@SuppressWarnings("try") // The resources are locks, which the blocks have no need to name.
public final class SceneNode {
    private final String name;
    private double x;
    private double y;
    private double z;
    private float qx;
    private float qy;
    private float qz;
    private float qw = 1;
    private float sx = 1;
    private float sy = 1;
    private float sz = 1;

    // The publisher reads these for every changed node, already holding the lock.
    @Nullable
    SceneNode parent;

    @Nullable
    Geometry geometry;

    @Nullable
    PbrMaterial material;

    /** Shared and empty until {@link #ownExtras} is called. */
    NodeExtras extras = NodeExtras.NONE;

    boolean visible = true;

    /** Written under the locks of both the world that it leaves and the one that it enters. */
    volatile @Nullable World world;

    @Nullable
    Placement placement;

    boolean dirty;
    boolean selected;
    boolean isolated;

    /** Makes an empty node, to group others. */
    public SceneNode(String name) {
        this.name = requireNonNull(name);
    }

    /** Makes an unnamed node that shows a geometry. */
    public SceneNode(Geometry geometry, PbrMaterial material) {
        this("", geometry, material);
    }

    /** Makes a node that shows a geometry, with a name by which to tell it in a pick or a selection. */
    public SceneNode(String name, Geometry geometry, PbrMaterial material) {
        this(name);
        this.geometry = requireNonNull(geometry);
        this.material = requireNonNull(material);
    }

    /**
     * Makes a node that shows content other than a geometry.
     *
     * @throws IllegalArgumentException if the content's bounds are infinite
     */
    public SceneNode(String name, NodeContent content) {
        this(name);
        setContent(requireNonNull(content));
    }

    /** Returns its name, which may be empty and need not be unique. */
    public String name() {
        return name;
    }

    /** Returns the world that it is in, or {@code null} if it is in none. */
    public @Nullable World world() {
        try (WorldLock held = lock()) {
            return world;
        }
    }

    /** Returns the node above it; {@code null} for a world's root, and for one that has not been added. */
    public @Nullable SceneNode parent() {
        try (WorldLock held = lock()) {
            return parent;
        }
    }

    /** Returns a copy of the list of children. */
    public List<SceneNode> children() {
        try (WorldLock held = lock()) {
            var all = new ArrayList<SceneNode>(extras.children.size());
            extras.children.copyTo(all);
            return List.copyOf(all);
        }
    }

    /** Returns a new list of this node and all below it, each parent before its children. */
    public List<SceneNode> subtree() {
        var all = new ArrayList<SceneNode>();
        all.add(this);
        try (WorldLock held = lock()) {
            for (int i = 0; i < all.size(); i++) {
                all.get(i).extras.children.copyTo(all);
            }
        }
        return all;
    }

    /**
     * Makes {@code child} the last child of this node, taking it from where it was. Returns this node, where {@link World#add} returns the child.
     *
     * @throws IllegalArgumentException if the child is a world's root, this node, or above this node
     */
    public SceneNode add(SceneNode child) {
        try (NodeLocks held = NodeLocks.of(this, child)) {
            if (child.world != null && child.parent == null) {
                throw new IllegalArgumentException("The root of a world cannot be added to another node.");
            }
            if (isWithin(child)) {
                throw new IllegalArgumentException("Node '" + child.name + "' cannot be added below itself.");
            }
            World old = child.world;
            child.leaveParent();
            if (extras.children == NodeList.EMPTY) {
                ownExtras().children = new NodeList();
            }
            extras.children.add(child);
            child.parent = this;
            child.moveTo(world);
            child.changed();
            reshaped();
            if (old != null && old != world) {
                old.releaseDeparted();
            }
        }
        return this;
    }

    /** Returns whether this is {@code top} or below it, at the cost of the lesser of its depth and that subtree's size. */
    private boolean isWithin(SceneNode top) {
        SceneNode above = this;
        for (int steps = 0; above != null && above != top; above = above.parent) {
            steps++;
            if (top.extras.children.isEmpty()
                    || (steps >= 64 && Integer.bitCount(steps) == 1 && top.hasAtMost(steps))) {
                return false;
            }
        }
        return above != null;
    }

    /** Returns whether its subtree has no more nodes than this, and visits no more. */
    private boolean hasAtMost(int count) {
        var found = new ArrayList<>(List.of(this));
        for (int i = 0; i < found.size(); i++) {
            NodeList children = found.get(i).extras.children;
            if (found.size() + children.size() > count) {
                return false;
            }
            children.copyTo(found);
        }
        return true;
    }

    /** Takes this node, with all below it, from its parent. It can be added again. */
    public void detach() {
        try (NodeLocks held = NodeLocks.forDetaching(this)) {
            World old = world;
            if (parent != null) {
                leaveParent();
                moveTo(null);
                if (old != null) {
                    old.releaseDeparted();
                }
            }
        }
    }

    /** Stores the position in its parent's space in {@code dest}. */
    public Vector3d position(Vector3d dest) {
        try (WorldLock held = lock()) {
            return dest.set(x, y, z);
        }
    }

    /**
     * Sets the position in its parent's space. It is kept in doubles, where rotation and scale are kept in floats.
     *
     * @throws IllegalArgumentException if a number is not finite
     */
    public SceneNode setPosition(double newX, double newY, double newZ) {
        requireFinite("position", newX + newY + newZ);
        try (WorldLock held = lock()) {
            x = newX;
            y = newY;
            z = newZ;
            return changed();
        }
    }

    /**
     * Sets the position in its parent's space.
     *
     * @throws IllegalArgumentException if a number is not finite
     */
    public SceneNode setPosition(Vector3dc position) {
        return setPosition(position.x(), position.y(), position.z());
    }

    /** Stores the rotation in its parent's space in {@code dest}. */
    public Quaterniond rotation(Quaterniond dest) {
        try (WorldLock held = lock()) {
            return dest.set(qx, qy, qz, qw).normalize();
        }
    }

    /**
     * Sets the rotation from a quaternion of any length but zero.
     *
     * @throws IllegalArgumentException if it has no length, or is not finite
     */
    public SceneNode setRotation(Quaterniondc rotation) {
        double scale = 1 / Math.sqrt(rotation.lengthSquared());
        requireFinite("rotation", scale + rotation.lengthSquared());
        try (WorldLock held = lock()) {
            qx = (float) (rotation.x() * scale);
            qy = (float) (rotation.y() * scale);
            qz = (float) (rotation.z() * scale);
            qw = (float) (rotation.w() * scale);
            return changed();
        }
    }

    /** Stores the factors along its own axes in {@code dest}. */
    public Vector3d scale(Vector3d dest) {
        try (WorldLock held = lock()) {
            return dest.set(sx, sy, sz);
        }
    }

    /**
     * Sets the factors along its own axes; one below 0 mirrors.
     *
     * @throws IllegalArgumentException if a number is not finite
     */
    public SceneNode setScale(double newX, double newY, double newZ) {
        requireFinite("scale", (double) (float) newX + (float) newY + (float) newZ);
        try (WorldLock held = lock()) {
            sx = (float) newX;
            sy = (float) newY;
            sz = (float) newZ;
            return changed();
        }
    }

    /** Stores the matrix from this node's space to its parent's in {@code dest}. */
    public Matrix4d transform(Matrix4d dest) {
        try (WorldLock held = lock()) {
            // The floats are not quite of length 1, which would move a child at survey coordinates by decimetres.
            double unit = 1 / Math.sqrt((double) qx * qx + (double) qy * qy + (double) qz * qz + (double) qw * qw);
            dest.translationRotateScale(x, y, z, qx * unit, qy * unit, qz * unit, qw * unit, sx, sy, sz);
            return extras.shear == null ? dest : dest.mul(new Matrix4d(extras.shear));
        }
    }

    /**
     * Sets position, rotation and scale from an affine matrix. Shear is kept too.
     *
     * @throws IllegalArgumentException if a number is not finite
     */
    public SceneNode setTransform(Matrix4dc matrix) {
        var parts = new TransformParts(matrix);
        requireFinite("transform", matrix.isFinite() ? 0 : Double.NaN);
        try (WorldLock held = lock()) {
            if (parts.shear != null || extras.shear != null) {
                ownExtras().shear = parts.shear;
            }
            return setPosition(matrix.m30(), matrix.m31(), matrix.m32())
                    .setRotation(parts.rotation)
                    .setScale(parts.scale.x, parts.scale.y, parts.scale.z);
        }
    }

    /** Stores the matrix from this node's space to the world's in {@code dest}. */
    public Matrix4d worldTransform(Matrix4d dest) {
        var local = new Matrix4d();
        try (WorldLock held = lock()) {
            transform(dest);
            for (SceneNode above = parent; above != null; above = above.parent) {
                above.transform(local).mul(dest, dest);
            }
        }
        return dest;
    }

    /** Returns the tight box, in world space, around all that is visible and not isolated away from this node down, as posed now. */
    public Bounds3 bounds() {
        return SubtreeBounds.shown(this);
    }

    /** Returns what it shows, or {@code null}. */
    public @Nullable Geometry geometry() {
        try (WorldLock held = lock()) {
            return geometry;
        }
    }

    /** Sets what it shows, of any size; with {@code null} nothing, as for data that has run empty. */
    public SceneNode setGeometry(@Nullable Geometry value) {
        try (WorldLock held = lock()) {
            geometry = value;
            return changed();
        }
    }

    /** Returns what it shows other than a geometry, or {@code null}. */
    public @Nullable NodeContent content() {
        try (WorldLock held = lock()) {
            return extras.content == null ? null : extras.content.content();
        }
    }

    /**
     * Sets what it shows other than a geometry, or with {@code null} nothing. Its geometry, if it has one, shows too.
     *
     * @throws IllegalArgumentException if the content's bounds are infinite
     */
    public SceneNode setContent(@Nullable NodeContent value) {
        BoundedContent bounded = value == null ? null : new BoundedContent(value, value.bounds());
        if (bounded != null && !Double.isFinite(bounded.bounds().radius())) {
            throw new IllegalArgumentException(
                    "The content of node '" + name + "' needs finite bounds, not " + bounded.bounds() + ".");
        }
        try (WorldLock held = lock()) {
            if (bounded != null || extras.content != null) {
                ownExtras().content = bounded;
            }
            return changed();
        }
    }

    /** Returns the material that it was given, or {@code null}. */
    public @Nullable PbrMaterial material() {
        try (WorldLock held = lock()) {
            return material;
        }
    }

    /** Sets the material; with {@code null} the geometry looks as a new {@link PbrMaterial} does. */
    public SceneNode setMaterial(@Nullable PbrMaterial value) {
        try (WorldLock held = lock()) {
            material = value;
            return changed();
        }
    }

    /** Returns the joints that bend its geometry, or {@code null}. */
    public @Nullable JointSkin skin() {
        try (WorldLock held = lock()) {
            return extras.skin;
        }
    }

    /** Sets the joints that bend the geometry. They must be in the same world as this node. */
    public SceneNode setSkin(@Nullable JointSkin value) {
        try (WorldLock held = lock()) {
            ownExtras().skin = value;
            return changed();
        }
    }

    /** Returns a copy of the weights of its geometry's morph targets. */
    public float[] morphWeights() {
        try (WorldLock held = lock()) {
            return extras.morphWeights.clone();
        }
    }

    /**
     * Sets how much of each of its geometry's morph targets applies; those left out count as 0.
     *
     * @throws IllegalArgumentException if a weight is not finite
     */
    public SceneNode setMorphWeights(float... weights) {
        for (float weight : weights) {
            if (!Float.isFinite(weight)) {
                throw new IllegalArgumentException(
                        "A morph weight of '" + name + "' must be finite, not " + weight + ".");
            }
        }
        try (WorldLock held = lock()) {
            if (extras.morphWeights.length != weights.length) {
                ownExtras().morphWeights = new float[weights.length];
            }
            System.arraycopy(weights, 0, extras.morphWeights, 0, weights.length);
            return changed();
        }
    }

    /** Returns the light that it carries, or {@code null}. */
    public @Nullable SceneLight light() {
        try (WorldLock held = lock()) {
            return extras.light;
        }
    }

    /** Sets the light that it carries, or takes it away with {@code null}. */
    public SceneNode setLight(@Nullable SceneLight value) {
        try (WorldLock held = lock()) {
            ownExtras().light = value;
            return changed();
        }
    }

    /** Returns its own setting: it shows only if all above it are visible too. */
    public boolean isVisible() {
        try (WorldLock held = lock()) {
            return visible;
        }
    }

    /** Shows or hides this node with all below it, lights included. */
    public SceneNode setVisible(boolean value) {
        try (WorldLock held = lock()) {
            World current = world;
            if (current != null && visible != value) {
                current.treeChanges.visibilityChanged();
            }
            visible = value;
            return changed();
        }
    }

    /** Returns its own appearance, without what it inherits. */
    public NodeAppearance appearance() {
        try (WorldLock held = lock()) {
            return extras.appearance;
        }
    }

    /** Returns the appearance that it is drawn with: its own, over those of the nodes above it. */
    public NodeAppearance effectiveAppearance() {
        try (WorldLock held = lock()) {
            NodeAppearance sum = extras.appearance;
            for (SceneNode above = parent; above != null; above = above.parent) {
                sum = sum.over(above.extras.appearance);
            }
            return sum;
        }
    }

    /** Replaces its own appearance, which all below it inherit. No material is changed or copied. */
    public SceneNode setAppearance(NodeAppearance value) {
        requireNonNull(value);
        try (WorldLock held = lock()) {
            if (value.equals(extras.appearance)) {
                return this;
            }
            ownExtras().appearance = value;
            return changed();
        }
    }

    /** Takes their own appearances from this node and all below it, in one frame. What is set above it still applies. */
    public SceneNode resetAppearance() {
        try (WorldLock held = lock()) {
            subtree().forEach(node -> node.setAppearance(NodeAppearance.NONE));
        }
        return this;
    }

    /** Returns what {@link #setUserData} was given; {@code null} at first. */
    public @Nullable Object userData() {
        try (WorldLock held = lock()) {
            return extras.userData;
        }
    }

    /** Keeps an object of the application's with this node, so that a pick or a selection leads back to it. */
    public SceneNode setUserData(@Nullable Object value) {
        try (WorldLock held = lock()) {
            ownExtras().userData = value;
        }
        return this;
    }

    /**
     * Returns what tells it from its model's other nodes, at every load of the file: the file's own id, such as an IFC
     * GlobalId, or else a hash of its parent's id, its name and its place among namesakes. It is empty for a node that
     * no loader made, until one is set.
     */
    public String id() {
        try (WorldLock held = lock()) {
            return extras.id.isEmpty() && extras.pathHash != 0
                    ? HexFormat.of().toHexDigits(extras.pathHash)
                    : extras.id;
        }
    }

    /** Sets what identifies it in its model, however the file is reordered or renamed. */
    public SceneNode setId(String value) {
        try (WorldLock held = lock()) {
            ownExtras().id = requireNonNull(value);
            reshaped();
        }
        return this;
    }

    /** Returns what its file says about it, in the file's order. A model's root has what is said of the whole file. */
    public List<NodeProperty> properties() {
        try (WorldLock held = lock()) {
            return extras.properties;
        }
    }

    /** Returns its first property of this name, in any group. */
    public Optional<NodeProperty> property(String propertyName) {
        requireNonNull(propertyName);
        return properties().stream()
                .filter(each -> each.name().equals(propertyName))
                .findFirst();
    }

    /** Returns its first property of this name in a group. */
    public Optional<NodeProperty> property(String group, String propertyName) {
        requireNonNull(group);
        requireNonNull(propertyName);
        return properties().stream()
                .filter(each -> each.group().equals(group) && each.name().equals(propertyName))
                .findFirst();
    }

    /**
     * Returns the thing that a user knows it as: the nearest node from here up that has a name or properties. A mesh with
     * several materials, for one, is a named node with a nameless child for each. A model's root counts only where the
     * model is one piece; a nameless node among others is its own part.
     */
    public SceneNode part() {
        try (WorldLock held = lock()) {
            boolean onePiece = true;
            for (SceneNode at = this; at != null && (at.parent != null || world == null); at = at.parent) {
                onePiece &= at.extras.children.size() <= 1;
                if (at.extras.modelRoot) {
                    return onePiece ? at : this;
                } else if (!at.name.isEmpty() || !at.extras.properties.isEmpty()) {
                    return at;
                }
            }
            return this;
        }
    }

    /** Replaces its properties. Nodes that are given one {@link List#copyOf immutable} list share it. */
    public SceneNode setProperties(List<NodeProperty> value) {
        List<NodeProperty> copy = List.copyOf(value);
        try (WorldLock held = lock()) {
            ownExtras().properties = copy;
            reshaped();
        }
        return this;
    }

    /** Returns the lock that guards it now. */
    WorldLock guard() {
        World current = world;
        return current == null ? WorldLock.DETACHED : current.lock;
    }

    /** Takes the lock that guards it, for the caller to close. */
    @SuppressWarnings("LockNotBeforeTry")
    WorldLock lock() {
        while (true) {
            WorldLock lock = guard();
            lock.lock();
            if (lock.equals(guard())) {
                return lock;
            }
            lock.unlock();
        }
    }

    NodeExtras ownExtras() {
        if (extras == NodeExtras.NONE) {
            extras = new NodeExtras();
        }
        return extras;
    }

    private void reshaped() {
        World current = world;
        if (current != null) {
            current.treeChanges.reshaped();
        }
    }

    private void leaveParent() {
        if (parent != null) {
            parent.extras.children.remove(this);
            reshaped();
            parent = null;
        }
    }

    private void moveTo(@Nullable World target) {
        World old = world;
        if (old == target) {
            return;
        }
        for (SceneNode node : extras.children.isEmpty() ? List.of(this) : subtree()) {
            if (old != null) {
                old.left(node);
            }
            node.world = target;
            if (target != null && node.extras.playback != null) {
                target.play(node);
            }
        }
    }

    private SceneNode changed() {
        World current = world;
        if (current != null) {
            current.publisher().changed(this);
        }
        return this;
    }

    private void requireFinite(String what, double sum) {
        if (!Double.isFinite(sum)) {
            throw new IllegalArgumentException(
                    "The " + what + " given to node '" + name + "' is not usable: it has NaN, infinity or no length.");
        }
    }

    @Override
    public String toString() {
        return "SceneNode '" + name + "'";
    }
}
