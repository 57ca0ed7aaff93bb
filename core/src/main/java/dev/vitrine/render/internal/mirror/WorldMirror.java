package dev.vitrine.render.internal.mirror;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.World;
import dev.vitrine.scene.internal.Journal;
import dev.vitrine.scene.internal.Motion;
import dev.vitrine.scene.internal.Placement;
import dev.vitrine.scene.internal.Pose;
import dev.vitrine.scene.internal.PublishedMaterial;
import dev.vitrine.scene.internal.SceneAccess;
import dev.vitrine.scene.internal.SceneLock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/**
 * Follows a world's journal, so that a frame costs in proportion to what has changed. A view holds its monitor from
 * {@link #take} until the frame is submitted.
 */
public final class WorldMirror {
    private static final int OBJECT_FLOATS = 16;

    /** The bits of NO_BATCH in objects.glsl. */
    private static final float NO_BATCH = Float.intBitsToFloat(0x7f000000);

    private final Journal journal;
    private final GeometryStore geometries = new GeometryStore();
    private final MaterialStore materials = new MaterialStore();
    private final BatchTable batches = new BatchTable(geometries, materials);
    private final LightTable lights = new LightTable();
    private final SlotBuffer objects = new SlotBuffer("objects", OBJECT_FLOATS);
    private final List<@Nullable Batch> batchOfObject = new ArrayList<>();
    private final List<Batch> posed = new ArrayList<>();
    private final List<Placement> moving = new ArrayList<>();
    private final Interpolation interpolation = new Interpolation();
    private final float[] record = new float[OBJECT_FLOATS];
    private final Matrix4d transform = new Matrix4d();
    private final Consumer<PublishedMaterial> onMaterial = this::takeMaterial;
    private final Consumer<Placement> onPlacement = this::takePlacement;
    private @Nullable Bounds3 bounds;
    private boolean restructured;
    private long revision;
    private long now;
    private int views;

    private WorldMirror(Journal journal) {
        this.journal = journal;
    }

    public static WorldMirror of(World world) {
        synchronized (SceneLock.LOCK) {
            return SceneAccess.get().journal(world).reader(WorldMirror.class, WorldMirror::new);
        }
    }

    /** Takes what the world has published, as it is at this moment. Returns whether anything is still on its way. */
    public boolean take(long nanos) {
        now = nanos;
        synchronized (SceneLock.LOCK) {
            int known = moving.size();
            journal.drain(onMaterial, onPlacement);
            for (int i = known - 1; i >= 0; i--) {
                Placement placement = moving.get(i);
                takePlacement(placement);
                Motion motion = requireNonNull(placement.motion);
                if (motion.progress(now) == 1) {
                    motion.followed = false;
                    Collections.swap(moving, i, moving.size() - 1);
                    moving.remove(moving.size() - 1);
                }
            }
        }
        return !moving.isEmpty();
    }

    /** Does the slow part of what was taken, which needs no lock on the scene. */
    public void settle() {
        geometries.settle();
        materials.settle();
        for (int i = 0; i < posed.size(); i++) {
            if (posed.get(i).objects > 0) {
                posed.get(i).applyPose();
                batches.write(posed.get(i));
            }
        }
        posed.clear();
        if (restructured) {
            batches.layOut();
            revision++;
            restructured = false;
        }
    }

    private void takeMaterial(PublishedMaterial material) {
        restructured |= materials.update(material);
    }

    private void takePlacement(Placement placement) {
        placement.get(transform);
        Motion motion = placement.motion;
        if (motion != null && motion.progress(now) < 1) {
            interpolation.between(motion.from, transform, motion.progress(now));
            if (!motion.followed) {
                motion.followed = true;
                moving.add(placement);
            }
        }
        restructured |= lights.update(placement, transform);
        Batch old = placement.slot < 0 ? null : batchOfObject.get(placement.slot);
        Batch batch = batchFor(placement, old);
        if (batch != old) {
            restructured = true;
            if (old == null) {
                placement.slot = objects.take();
                if (placement.slot == batchOfObject.size()) {
                    batchOfObject.add(null);
                }
            } else {
                batches.leave(old);
            }
            batchOfObject.set(placement.slot, batch);
        }
        if (placement.slot >= 0) {
            write(placement.slot, batch);
        }
        Pose pose = batch == null ? null : batch.key.pose();
        if (batch != null && pose != null) {
            batch.takePose(pose);
            posed.add(batch);
        } else if (batch == null && old != null) {
            objects.free(placement.slot);
            placement.slot = -1;
        }
    }

    private @Nullable Batch batchFor(Placement placement, @Nullable Batch old) {
        Geometry geometry = placement.geometry;
        PublishedMaterial material = placement.material;
        if (!placement.shown || geometry == null || material == null || geometry.primitiveCount() == 0) {
            return null;
        }
        Pose pose = placement.pose;
        boolean mirrored = placement.mirrored();
        boolean same = old != null
                && old.key.geometry() == geometry
                && old.key.material() == material
                && old.key.mirrored() == mirrored
                && old.key.pose() == pose;
        return same ? old : batches.join(new Batch.Key(geometry, material, mirrored, pose));
    }

    private void write(int slot, @Nullable Batch batch) {
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 4; column++) {
                record[row * 4 + column] = (float) transform.get(column, row);
            }
            record[12 + row] = (float) (transform.get(3, row) - record[row * 4 + 3]);
        }
        record[15] = batch == null ? NO_BATCH : Float.intBitsToFloat(batch.slot());
        objects.write(slot, record);
        bounds = null;
    }

    /** Returns the box around the boxes of all objects. */
    public Bounds3 bounds() {
        if (bounds == null) {
            double[] sides = new double[6];
            Arrays.fill(sides, 0, 3, Double.POSITIVE_INFINITY);
            Arrays.fill(sides, 3, 6, Double.NEGATIVE_INFINITY);
            for (int slot = 0; slot < objects.end(); slot++) {
                Batch batch = batchOfObject.get(slot);
                if (batch != null) {
                    enclose(slot, batch.box, sides);
                }
            }
            bounds = sides[0] <= sides[3]
                    ? new Bounds3(sides[0], sides[1], sides[2], sides[3], sides[4], sides[5])
                    : Bounds3.EMPTY;
        }
        return bounds;
    }

    private void enclose(int slot, float[] box, double[] sides) {
        for (int axis = 0; axis < 3; axis++) {
            double low = (double) objects.read(slot, axis * 4 + 3) + objects.read(slot, 12 + axis);
            double high = low;
            for (int k = 0; k < 3; k++) {
                double factor = objects.read(slot, axis * 4 + k);
                low += Math.min(factor * box[k], factor * box[k + 3]);
                high += Math.max(factor * box[k], factor * box[k + 3]);
            }
            sides[axis] = Math.min(sides[axis], low);
            sides[axis + 3] = Math.max(sides[axis + 3], high);
        }
    }

    /** Returns a number that changes when draw nodes have to: not when things only move or change colour. */
    public long revision() {
        return revision;
    }

    public List<Bucket> buckets() {
        return batches.buckets();
    }

    public BatchTable batches() {
        return batches;
    }

    public SlotBuffer objects() {
        return objects;
    }

    public LightTable lights() {
        return lights;
    }

    public synchronized void addView() {
        views++;
    }

    /** When the last view goes, so do the devices' copies. */
    public synchronized void removeView() {
        if (--views == 0) {
            geometries.releaseCopies();
            materials.releaseCopies();
            batches.releaseCopies();
            objects.buffer().release();
            lights.buffer().release();
        }
    }
}
