package dev.vitrine.render.internal.mirror;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.internal.Pose;
import dev.vitrine.scene.internal.PublishedMaterial;
import org.jspecify.annotations.Nullable;

/** The objects that one indirect command draws: all with the same geometry and material, or one skinned object. */
public final class Batch {
    final Key key;
    final Bucket bucket;

    /** Three minima and three maxima around the geometry, as posed. */
    final float[] box = new float[6];

    int objects;
    int command;
    int firstInstance;
    int baseVertex;
    private final StoredGeometry geometry;
    private final int slot;
    private final float[] pose;
    private @Nullable GpuBuffer joints;

    record Key(
            Geometry geometry,
            PublishedMaterial material,
            boolean mirrored,
            @Nullable Pose pose) {}

    Batch(Key key, Bucket bucket, StoredGeometry geometry, int slot) {
        this.key = key;
        this.bucket = bucket;
        this.geometry = geometry;
        this.slot = slot;
        Pose source = key.pose();
        pose = new float[source == null ? 0 : source.rows.length];
        Bounds3 bounds = key.geometry().bounds();
        double[] sides = {bounds.minX(), bounds.minY(), bounds.minZ(), bounds.maxX(), bounds.maxY(), bounds.maxZ()};
        for (int i = 0; i < box.length; i++) {
            box[i] = (float) sides[i];
        }
    }

    /** Copies the published pose, under the scene's lock. */
    void takePose(Pose published) {
        System.arraycopy(published.rows, 0, pose, 0, pose.length);
    }

    /** Applies the pose that was taken. */
    void applyPose() {
        joints().write(0, pose);
        geometry.skin().enclose(pose, box);
    }

    public GpuBuffer joints() {
        if (joints == null) {
            joints = GpuBuffer.allocate("joints", pose.length * Float.BYTES);
        }
        return joints;
    }

    void releaseCopies() {
        if (joints != null) {
            joints.release();
        }
    }

    public StoredGeometry geometry() {
        return geometry;
    }

    /** Returns its index in the buffer of batches. */
    public int slot() {
        return slot;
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
