package dev.vitrine.render.internal.mirror;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.render.internal.detail.MeshDetail;
import dev.vitrine.render.internal.store.Ribbons;
import dev.vitrine.render.internal.store.StoredGeometry;
import dev.vitrine.render.internal.store.StoredMaterial;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.internal.Pose;
import dev.vitrine.scene.internal.PublishedMaterial;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All objects with the same geometry and material, or one posed object. See batches.glsl for its commands. */
public final class Batch {
    /** Another only when its geometry is rewritten in place. */
    Key key;

    /** Three minima and three maxima around the geometry, as posed. */
    final float[] box = new float[6];

    int objects;
    int command;
    int firstInstance;
    int baseVertex;
    int clusterCommands;

    /** The slot of the one object of a posed batch. */
    int posedObject;

    /** None while it cannot be drawn yet. */
    List<MeshDetail.Level> levels = List.of();

    private final StoredMaterial material;
    private final StoredGeometry geometry;
    private final int slot;
    private final float[] pose;
    private final float[] reach = new float[6];
    private final float[] weights;
    private @Nullable GpuBuffer joints;
    private @Nullable GpuBuffer morphWeights;

    /** @param wide whether the geometry is lines that are drawn as {@link Ribbons} */
    record Key(
            Geometry geometry,
            boolean wide,
            PublishedMaterial material,
            boolean mirrored,
            boolean selected,
            Coverage coverage,
            @Nullable Pose pose) {}

    Batch(Key key, StoredGeometry geometry, StoredMaterial material, int slot) {
        this.key = key;
        this.material = material;
        this.geometry = geometry;
        this.slot = slot;
        Pose source = key.pose();
        pose = new float[source == null ? 0 : source.rows.length];
        weights = new float[source == null ? 0 : source.weights.length];
        rest();
    }

    /** Returns the geometry as the user gave it. */
    public Geometry given() {
        return key.geometry();
    }

    /** Returns whether the geometry's real edges are known, and lie where it is drawn. */
    boolean hasBrepEdges() {
        return key.pose() == null && !key.geometry().edges().isEmpty();
    }

    /** Sets its box to that of the geometry at rest. */
    void rest() {
        Bounds3 bounds = key.geometry().bounds();
        box[0] = (float) bounds.minX();
        box[1] = (float) bounds.minY();
        box[2] = (float) bounds.minZ();
        box[3] = (float) bounds.maxX();
        box[4] = (float) bounds.maxY();
        box[5] = (float) bounds.maxZ();
    }

    /** Copies the published pose, under the scene's lock. */
    void takePose(Pose published) {
        System.arraycopy(published.rows, 0, pose, 0, pose.length);
        System.arraycopy(published.weights, 0, weights, 0, weights.length);
    }

    /** Returns a copy of the pose that was taken. */
    @Nullable
    Pose copyPose() {
        if (key.pose() == null) {
            return null;
        }
        var copy = new Pose(pose.length / 12, weights.length);
        System.arraycopy(pose, 0, copy.rows, 0, pose.length);
        System.arraycopy(weights, 0, copy.weights, 0, weights.length);
        return copy;
    }

    /** Applies the pose that was taken. */
    void applyPose() {
        joints().write(0, pose);
        morphWeights().write(0, weights);
        geometry.morphs().reach(weights, reach);
        if (isSkinned()) {
            geometry.skin().enclose(pose, reach, box);
            return;
        }
        rest();
        for (int i = 0; i < box.length; i++) {
            box[i] += reach[i];
        }
    }

    public boolean isSkinned() {
        return pose.length > 0;
    }

    public GpuBuffer morphWeights() {
        if (morphWeights == null) {
            morphWeights = GpuBuffer.allocate("morph weights", Math.max(1, weights.length) * Float.BYTES);
        }
        return morphWeights;
    }

    public GpuBuffer joints() {
        if (joints == null) {
            joints = GpuBuffer.allocate("joints", Math.max(1, pose.length) * Float.BYTES);
        }
        return joints;
    }

    void releaseCopies() {
        if (joints != null) {
            joints.release();
        }
        if (morphWeights != null) {
            morphWeights.release();
        }
    }

    public StoredGeometry geometry() {
        return geometry;
    }

    /** Returns its index in the buffer of batches. */
    public int slot() {
        return slot;
    }

    public StoredMaterial material() {
        return material;
    }

    int commandCount() {
        return levels.size() + (clusterCommands > 0 ? 1 + clusterCommands : 0);
    }

    /** Returns the command of its finest level. */
    public int command() {
        return command;
    }

    /** Returns the command that gathers the objects that are drawn by cluster. */
    public int gatheringCommand() {
        return command + levels.size();
    }

    public int objects() {
        return objects;
    }

    public int firstInstance() {
        return firstInstance;
    }

    /** Returns its first vertex: in its page, or among the posed ones. */
    public int baseVertex() {
        return baseVertex;
    }
}
