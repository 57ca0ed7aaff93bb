package dev.vitrine.render.internal.detail;

import dev.vitrine.render.internal.detail.MeshDetail.Level;
import dev.vitrine.render.internal.detail.Simplifier.Part;
import dev.vitrine.scene.Geometry;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Makes a mesh's levels of detail and clusters, on one background thread that all worlds share. */
public final class DetailBuilder {
    /** Below this, a mesh is as cheap as its draw. */
    private static final int FEWEST_TRIANGLES = 64;

    private static final int FEWEST_CLUSTERED_TRIANGLES = 8 * Clustering.MOST_TRIANGLES;
    private static final double CLUSTER_SHARE = 0.4;
    private static final double MESH_SHARE = 0.5;
    /** A small mesh can afford more levels, so that the one chosen fits the allowed error more closely. */
    private static final double SMALL_MESH_SHARE = 0.7;

    /** A level that keeps more of the last one's triangles than this is not worth its indices. */
    private static final double WORTHWHILE = 0.85;

    private static final ThreadPoolExecutor THREAD = thread();

    private final Geometry geometry;
    private final List<int[]> pieces = new ArrayList<>();
    private final List<Level> levels = new ArrayList<>();
    private IntBuffer clusters = IntBuffer.allocate(0);
    private int indexCount;

    private DetailBuilder(Geometry geometry) {
        this.geometry = geometry;
    }

    private static ThreadPoolExecutor thread() {
        var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
            var thread = new Thread(task, "vitrine-detail");
            thread.setDaemon(true);
            return thread;
        });
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    public static boolean isWorthIt(Geometry geometry) {
        return geometry.primitive() == Geometry.Primitive.TRIANGLES && geometry.primitiveCount() >= FEWEST_TRIANGLES;
    }

    /** Builds later, if still wanted. {@code done} is always called: with {@code null} if the mesh stays as it is. */
    public static void submit(Geometry geometry, BooleanSupplier wanted, Consumer<@Nullable MeshDetail> done) {
        THREAD.execute(() -> {
            MeshDetail detail = null;
            try {
                detail = wanted.getAsBoolean() && Simplifier.accepts(geometry) ? build(geometry) : null;
            } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
                System.getLogger("dev.vitrine.render")
                        .log(System.Logger.Level.WARNING, "A mesh is drawn with no levels of detail.", e);
            } finally {
                done.accept(detail);
            }
        });
    }

    static MeshDetail build(Geometry geometry) {
        var builder = new DetailBuilder(geometry);
        // Skins and morph targets go by the vertices' own numbers, and move clusters out of their boxes.
        boolean rigid = geometry.influences() == 0 && geometry.morphTargets().isEmpty();
        try (var simplifier = new Simplifier(geometry)) {
            if (rigid && geometry.primitiveCount() >= FEWEST_CLUSTERED_TRIANGLES) {
                // The coarsest clusters are mostly border, so the whole mesh goes on from finer ones.
                Part whole = simplifier.simplify(builder.addClusters(simplifier), CLUSTER_SHARE * CLUSTER_SHARE);
                builder.addLevel(List.of(whole));
                builder.addCoarser(whole, simplifier);
            } else {
                int[] indices = new int[geometry.indices().limit()];
                geometry.indices().get(indices);
                var finest = new Part(simplifier.inCacheOrder(indices), 0);
                builder.addLevel(List.of(finest));
                builder.addCoarser(finest, simplifier);
            }
        }
        int[] indices = concatenate(builder.pieces);
        int[] order = rigid ? renumber(indices, geometry.vertexCount()) : new int[0];
        return new MeshDetail(
                IntBuffer.wrap(indices),
                IntBuffer.wrap(order),
                List.copyOf(builder.levels),
                builder.clusters,
                radius(geometry));
    }

    private static float radius(Geometry geometry) {
        Vector3d center = geometry.bounds().center(new Vector3d());
        FloatBuffer positions = geometry.positions();
        double farthest = 0;
        while (positions.hasRemaining()) {
            farthest = Math.max(farthest, center.distanceSquared(positions.get(), positions.get(), positions.get()));
        }
        return (float) (Math.sqrt(farthest) * 1.0001);
    }

    /** Adds the levels that clusters have, and returns the second as one part. */
    private Part addClusters(Simplifier simplifier) {
        List<Part> parts = Clustering.of(geometry).stream()
                .map(cluster -> new Part(simplifier.inCacheOrder(cluster), 0))
                .toList();
        clusters = IntBuffer.allocate(parts.size() * MeshDetail.CLUSTER_WORDS);
        for (int i = 0; i < parts.size(); i++) {
            Clustering.putBounds(
                    parts.get(i).indices, geometry.positions(), clusters.position(i * MeshDetail.CLUSTER_WORDS));
        }
        for (int level = 0; level < MeshDetail.CLUSTER_LEVELS; level++) {
            parts = level == 0
                    ? parts
                    : parts.stream()
                            .map(part -> simplifier.simplify(part, CLUSTER_SHARE))
                            .toList();
            int first = indexCount;
            for (int i = 0; i < parts.size(); i++) {
                int word = i * MeshDetail.CLUSTER_WORDS + 12 + level;
                Part part = parts.get(i);
                clusters.put(word, Float.floatToIntBits(part.error))
                        .put(word + 4, first)
                        .put(word + 8, part.indices.length);
                first += part.indices.length;
            }
            addLevel(parts);
        }
        clusters.clear();
        return new Part(
                concatenate(pieces.subList(parts.size(), 2 * parts.size())),
                levels.get(1).error());
    }

    private void addCoarser(Part finer, Simplifier simplifier) {
        Part last = finer;
        double share = geometry.primitiveCount() <= Clustering.MOST_TRIANGLES ? SMALL_MESH_SHARE : MESH_SHARE;
        while (levels.size() < MeshDetail.MOST_LEVELS && last.indices.length > 3 * 16) {
            Part next = simplifier.simplify(last, share);
            if (next.indices.length > last.indices.length * WORTHWHILE || !Float.isFinite(next.error)) {
                return;
            }
            addLevel(List.of(next));
            last = next;
        }
    }

    private void addLevel(List<Part> parts) {
        int first = indexCount;
        float error = 0;
        for (Part part : parts) {
            pieces.add(part.indices);
            indexCount = Math.addExact(indexCount, part.indices.length);
            error = Math.max(error, part.error);
        }
        levels.add(new Level(first, indexCount - first, error));
    }

    private static int[] concatenate(List<int[]> arrays) {
        IntBuffer all = IntBuffer.allocate(
                arrays.stream().mapToInt(array -> array.length).sum());
        arrays.forEach(all::put);
        return all.array();
    }

    /** Numbers the vertices in the order of their first use, and returns each one's old number. Unused ones come last. */
    private static int[] renumber(int[] indices, int vertexCount) {
        int[] order = new int[vertexCount];
        int[] numbers = new int[vertexCount];
        int next = 0;
        for (int i = 0; i < indices.length; i++) {
            if (numbers[indices[i]] == 0) {
                order[next++] = indices[i];
                numbers[indices[i]] = next;
            }
            indices[i] = numbers[indices[i]] - 1;
        }
        return order;
    }
}
