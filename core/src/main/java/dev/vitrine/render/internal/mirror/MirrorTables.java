package dev.vitrine.render.internal.mirror;

import static java.util.Objects.requireNonNull;

import dev.vitrine.render.internal.store.GeometryStore;
import dev.vitrine.render.internal.store.MaterialStore;
import dev.vitrine.render.internal.store.UploadBudget;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.internal.Journal;
import dev.vitrine.scene.internal.Motion;
import dev.vitrine.scene.internal.Placement;
import dev.vitrine.scene.internal.Pose;
import dev.vitrine.scene.internal.PublishedMaterial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** What a mirror has made of a journal's entries. After a failure in any method it is fit only to be dropped. */
final class MirrorTables {
    private final GeometryStore geometries = new GeometryStore();
    private final MaterialStore materials = new MaterialStore();
    final BatchTable batches = new BatchTable(geometries, materials);
    final LightTable lights = new LightTable();
    final ObjectTable objects = new ObjectTable(batches);
    private final ContentTable contents = new ContentTable();
    final MirroredScene scene = new MirroredScene(batches, objects, lights, contents);

    private final List<Batch> posed = new ArrayList<>();
    private final List<Placement> moving = new ArrayList<>();
    private final Interpolation interpolation = new Interpolation();
    private final Matrix4d transform = new Matrix4d();
    private final Consumer<PublishedMaterial> onMaterial = this::takeMaterial;
    private final Consumer<Placement> onPlacement = this::takePlacement;

    private boolean restructured;
    private long now;

    /** Drains a journal, whose lock the caller holds. Returns whether anything is still on its way. */
    boolean take(Journal journal, long nanos) {
        now = nanos;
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
        return !moving.isEmpty();
    }

    /** Does the slow part of what was taken, and returns whether draw nodes have to change. */
    boolean settle(UploadBudget budget, boolean detailed) {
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
        boolean changed = restructured;
        if (restructured) {
            batches.layOut();

            scene.measure();
            restructured = false;
        }
        return changed;
    }

    boolean isArriving() {
        return geometries.isArriving() || materials.unfinished() > 0;
    }

    int unfinished() {
        return geometries.unfinished() + materials.unfinished();
    }

    long freed() {
        return geometries.freed() + materials.freed() + contents.freed();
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
        if (batch != null) {
            restructured |= objects.setAppearance(placement.slot, placement.appearance());
            restructured |= AppearanceTable.shows(placement.appearance())
                    && batch.material().noteAppearance();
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
        Coverage coverage = Coverage.of(placement.appearance());
        boolean same = old != null
                && old.key.wide() == wide
                && old.key.selected() == placement.selected
                && old.key.coverage() == coverage
                && old.key.geometry() == geometry
                && old.key.material() == material
                && old.key.mirrored() == mirrored
                && old.key.pose() == pose;
        if (same) {
            return old;
        }
        var key = new Batch.Key(geometry, wide, material, mirrored, placement.selected, coverage, pose);
        return old != null && batches.rewrite(old, key) ? old : batches.join(key);
    }

    void releaseCopies() {
        geometries.releaseCopies();
        materials.releaseCopies();
        batches.releaseCopies();
        objects.buffer().release();
        objects.appearances().buffer().release();
        objects.blocks().releaseCopies();
        lights.buffer().release();
        contents.releaseCopies();
    }
}
