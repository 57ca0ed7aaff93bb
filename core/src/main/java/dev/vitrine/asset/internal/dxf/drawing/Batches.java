package dev.vitrine.asset.internal.dxf.drawing;

import dev.vitrine.scene.Geometry.Primitive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Sorts primitives into batches by a key and by their kind. Those far from the rest get a batch of their own, so a site
 * in survey coordinates stays exact although the drawing also has a title block at zero.
 *
 * @param <K> what the primitives of a batch have in common
 */
public final class Batches<K> {
    private static final double FAR = 65_536;

    /** A large site in millimetres is far everywhere, and should not fall into thousands of draws. */
    private static final int MAX_ORIGINS = 8;

    private final Map<K, List<Batch>> byKey = new LinkedHashMap<>();

    /** Returns the batch for a primitive that has this corner. */
    public Batch near(K key, Primitive primitive, Vector3dc corner) {
        List<Batch> batches = byKey.computeIfAbsent(key, unused -> new ArrayList<>(1));
        Batch nearest = null;
        double least = Double.POSITIVE_INFINITY;
        int origins = 0;
        for (Batch batch : batches) {
            if (batch.primitive() == primitive) {
                origins++;
                double distance = batch.origin().distanceSquared(corner);
                nearest = distance < least ? batch : nearest;
                least = Math.min(least, distance);
            }
        }
        if (nearest == null || (least > FAR * FAR && origins < MAX_ORIGINS)) {
            nearest = new Batch(primitive, corner);
            batches.add(nearest);
        }
        return nearest;
    }

    /** Adds a transformed copy of a finished batch. */
    public void append(K key, Batch batch, Matrix4dc transform) {
        near(key, batch.primitive(), transform.transformPosition(batch.vertex(0, new Vector3d())))
                .append(batch, transform);
    }

    public boolean isEmpty() {
        return byKey.isEmpty();
    }

    public void forEach(BiConsumer<K, Batch> action) {
        byKey.forEach((key, batches) -> batches.forEach(batch -> action.accept(key, batch)));
    }
}
