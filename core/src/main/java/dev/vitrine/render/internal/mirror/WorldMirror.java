package dev.vitrine.render.internal.mirror;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.render.internal.store.Budget;
import dev.vitrine.render.internal.store.GeometryStore;
import dev.vitrine.render.internal.store.MaterialStore;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.World;
import dev.vitrine.scene.internal.Journal;
import dev.vitrine.scene.internal.Motion;
import dev.vitrine.scene.internal.Placement;
import dev.vitrine.scene.internal.Pose;
import dev.vitrine.scene.internal.PublishedMaterial;
import dev.vitrine.scene.internal.SceneAccess;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/**
 * Follows a world's journal, so that a frame costs in proportion to what has changed. A view holds its monitor from
 * {@link #take} until the frame is submitted, but see {@link #admitReaders}.
 */
public final class WorldMirror {
    private final Journal journal;
    private final GeometryStore geometries = new GeometryStore();
    private final MaterialStore materials = new MaterialStore();
    private final BatchTable batches = new BatchTable(geometries, materials);
    private final LightTable lights = new LightTable();
    private final ObjectTable objects = new ObjectTable(batches);
    private final ContentTable contents = new ContentTable();
    private final MirroredScene scene = new MirroredScene(batches, objects, lights, contents);
    private final Budget budget = new Budget();
    private final List<Batch> posed = new ArrayList<>();
    private final List<Placement> moving = new ArrayList<>();
    private final Interpolation interpolation = new Interpolation();
    private final Matrix4d transform = new Matrix4d();
    private final Consumer<PublishedMaterial> onMaterial = this::takeMaterial;
    private final Consumer<Placement> onPlacement = this::takePlacement;

    @GuardedBy("this")
    private boolean inFrame;

    private boolean restructured;
    private long revision;
    private long now;

    private final AtomicInteger views = new AtomicInteger();

    private WorldMirror(Journal journal) {
        this.journal = journal;
    }

    public static WorldMirror of(World world) {
        return SceneAccess.get().journal(world).reader(WorldMirror.class, WorldMirror::new);
    }

    /** Takes what the world has published, as it is at this moment. Returns whether anything is still on its way. */
    public boolean take(long nanos) {
        now = nanos;
        journal.lock.lock();
        try {
            int known = moving.size();
            journal.drain(onMaterial, onPlacement);
            for (int i = known - 1; i >= 0; i--) {
                Placement placement = moving.get(i);
                takePlacement(placement);
                Motion motion = requireNonNull(placement.motion());
                if (motion.progress(now) == 1) {
                    motion.followed = false;
                    Collections.swap(moving, i, moving.size() - 1);
                    moving.remove(moving.size() - 1);
                }
            }
        } finally {
            journal.lock.unlock();
        }
        return !moving.isEmpty();
    }

    /**
     * Does the slow part of what was taken, which needs no lock on the scene. Returns whether more is still to arrive.
     *
     * @param spread whether large content may take several frames to arrive
     * @param detailed whether levels of detail are of use
     */
    public boolean settle(boolean spread, boolean detailed) {
        budget.start(spread);
        restructured |= geometries.settle(budget, detailed);
        restructured |= materials.settle(budget);
        for (int i = 0; i < posed.size(); i++) {
            if (posed.get(i).objects > 0) {
                posed.get(i).applyPose();
                batches.write(posed.get(i));
                objects.moved(posed.get(i).posedObject);
            }
        }
        posed.clear();
        objects.blocks().settle();
        contents.settle();
        if (restructured) {
            batches.layOut();
            revision++;
            scene.measure();
            restructured = false;
        }
        return geometries.isArriving() || materials.unfinished() > 0;
    }

    /** Waits until no other view is in the middle of a frame, and takes its turn. */
    public synchronized void beginFrame() {
        boolean interrupted = false;
        while (inFrame) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        inFrame = true;
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    public synchronized void endFrame() {
        inFrame = false;
        notifyAll();
    }

    /** Lets go of the monitor for a moment in the middle of a slow frame, so that picks, which only read, can be made. */
    @SuppressWarnings("WaitNotInLoop") // It waits for nothing.
    public synchronized void admitReaders() {
        try {
            wait(1);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public MirroredScene scene() {
        return scene;
    }

    /** Returns how many geometries and materials are still on their way, or wait for their levels of detail. */
    public int unfinished() {
        return geometries.unfinished() + materials.unfinished();
    }

    private void takeMaterial(PublishedMaterial material) {
        restructured |= materials.update(material);
    }

    private void takePlacement(Placement placement) {
        placement.get(transform);
        Motion motion = placement.motion();
        if (motion != null && motion.progress(now) < 1) {
            interpolation.between(motion.from, transform, motion.progress(now));
            if (!motion.followed) {
                motion.followed = true;
                moving.add(placement);
            }
        }
        restructured |= lights.update(placement, transform);
        contents.update(placement, transform);
        Batch old = placement.slot < 0 ? null : objects.batch(placement.slot);
        Batch batch = batchFor(placement, old);
        restructured |= batch != old;
        if (old != null && batch != old) {
            batches.leave(old);
        }
        if (batch != null || old != null) {
            int slot = old == null ? objects.add() : placement.slot;
            objects.set(slot, placement, transform, batch);
            placement.slot = batch == null ? -1 : slot;
        }
        Pose pose = batch == null ? null : batch.key.pose();
        if (batch != null && pose != null) {
            batch.takePose(pose);
            batch.posedObject = placement.slot;
            posed.add(batch);
        }
    }

    private @Nullable Batch batchFor(Placement placement, @Nullable Batch old) {
        Geometry geometry = placement.geometry;
        PublishedMaterial material = placement.material;
        if (!placement.shown
                || !placement.admitted
                || geometry == null
                || material == null
                || geometry.primitiveCount() == 0) {
            return null;
        }
        Pose pose = placement.pose();
        boolean mirrored = placement.mirrored();
        boolean wide = geometry.primitive() == Geometry.Primitive.LINES && material.values.lineWidth() > 1;
        boolean same = old != null
                && old.key.wide() == wide
                && old.key.selected() == placement.selected
                && old.key.geometry() == geometry
                && old.key.material() == material
                && old.key.mirrored() == mirrored
                && old.key.pose() == pose;
        if (same) {
            return old;
        }
        var key = new Batch.Key(geometry, wide, material, mirrored, placement.selected, pose);
        return old != null && batches.rewrite(old, key) ? old : batches.join(key);
    }

    /** Returns a number that changes when draw nodes have to: not when things only move or change colour. */
    public long revision() {
        return revision;
    }

    /** Returns a number that changes when pages, textures or content are given up, which draw nodes from before would keep alive. */
    public long freed() {
        return geometries.freed() + materials.freed() + contents.freed();
    }

    public boolean isViewed() {
        return views.get() > 0;
    }

    public List<Bucket> buckets() {
        return batches.buckets();
    }

    public BatchTable batches() {
        return batches;
    }

    public ObjectTable objects() {
        return objects;
    }

    public LightTable lights() {
        return lights;
    }

    public synchronized void addView() {
        views.incrementAndGet();
    }

    /** When the last view goes, so do the devices' copies. */
    public synchronized void removeView() {
        if (views.decrementAndGet() == 0) {
            geometries.releaseCopies();
            materials.releaseCopies();
            batches.releaseCopies();
            objects.buffer().release();
            objects.blocks().releaseCopies();
            lights.buffer().release();
            contents.releaseCopies();
        }
    }
}
