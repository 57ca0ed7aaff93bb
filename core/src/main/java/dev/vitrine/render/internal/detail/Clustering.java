package dev.vitrine.render.internal.detail;

import dev.vitrine.scene.Geometry;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;

/** Cuts a mesh into compact clusters of about equal size, and measures them for culling. */
final class Clustering {
    /** Large enough that a draw's own cost, and the border that no level may thin, are small beside it. */
    static final int MOST_TRIANGLES = 4096;

    private final FloatBuffer positions;
    private final IntBuffer indices;
    private final int[] triangles;
    private final long[] keys;
    private final List<int[]> clusters = new ArrayList<>();

    private Clustering(Geometry geometry) {
        positions = geometry.positions();
        indices = geometry.indices();
        triangles = IntStream.range(0, geometry.primitiveCount()).toArray();
        keys = new long[triangles.length];
    }

    /** Returns the indices of each cluster. */
    static List<int[]> of(Geometry geometry) {
        var clustering = new Clustering(geometry);
        clustering.split(0, geometry.primitiveCount());
        return clustering.clusters;
    }

    /** Halves a range across its longest side. */
    private void split(int from, int to) {
        if (to - from <= MOST_TRIANGLES) {
            int[] cluster = new int[(to - from) * 3];
            Arrays.setAll(cluster, i -> indices.get(triangles[from + i / 3] * 3 + i % 3));
            clusters.add(cluster);
            return;
        }
        int axis = longestAxis(from, to);
        for (int i = from; i < to; i++) {
            int bits = Float.floatToIntBits(middle(triangles[i], axis));
            keys[i] = (long) (bits ^ (bits >> 31 >>> 1)) << 32 | triangles[i];
        }
        int half = (from + to) >>> 1;
        select(from, to - 1, half);
        for (int i = from; i < to; i++) {
            triangles[i] = (int) keys[i];
        }
        split(from, half);
        split(half, to);
    }

    /** Moves the keys so that those before {@code wanted} are smaller than the rest. */
    private void select(int first, int last, int wanted) {
        int low = first;
        int high = last;
        var random = new SplittableRandom(wanted);
        while (low < high) {
            long pivot = keys[random.nextInt(low, high + 1)];
            int i = low;
            int k = high;
            while (i <= k) {
                if (keys[i] < pivot) {
                    i++;
                } else if (keys[k] > pivot) {
                    k--;
                } else {
                    long swapped = keys[i];
                    keys[i++] = keys[k];
                    keys[k--] = swapped;
                }
            }
            low = wanted >= i ? i : wanted > k ? high : low;
            high = wanted <= k ? k : high;
        }
    }

    private int longestAxis(int from, int to) {
        var low = new Vector3f(Float.POSITIVE_INFINITY);
        var high = new Vector3f(Float.NEGATIVE_INFINITY);
        var point = new Vector3f();
        // A sample is enough to tell.
        for (int i = from; i < to; i += (to - from) / 512) {
            point.set(middle(triangles[i], 0), middle(triangles[i], 1), middle(triangles[i], 2));
            low.min(point);
            high.max(point);
        }
        return high.sub(low).maxComponent();
    }

    private float middle(int triangle, int axis) {
        return positions.get(indices.get(triangle * 3) * 3 + axis)
                + positions.get(indices.get(triangle * 3 + 1) * 3 + axis)
                + positions.get(indices.get(triangle * 3 + 2) * 3 + axis);
    }

    /** Writes the first twelve words of a cluster: its box, and the cone around its triangles' normals. */
    static void putBounds(int[] cluster, FloatBuffer positions, IntBuffer dest) {
        var low = new Vector3d(Double.POSITIVE_INFINITY);
        var high = new Vector3d(Double.NEGATIVE_INFINITY);
        var axis = new Vector3d();
        List<Vector3d> normals = new ArrayList<>();
        Vector3d[] corners = {new Vector3d(), new Vector3d(), new Vector3d()};
        for (int i = 0; i < cluster.length; i++) {
            Vector3d corner = corners[i % 3].set(
                    positions.get(cluster[i] * 3),
                    positions.get(cluster[i] * 3 + 1),
                    positions.get(cluster[i] * 3 + 2));
            low.min(corner);
            high.max(corner);
            if (i % 3 == 2) {
                Vector3d normal = corners[1].sub(corners[0]).cross(corners[2].sub(corners[0]), new Vector3d());
                if (normal.normalize().isFinite()) {
                    normals.add(normal);
                    axis.add(normal);
                }
            }
        }
        axis.div(Math.max(axis.length(), Double.MIN_NORMAL));
        double cosine = normals.stream().mapToDouble(axis::dot).min().orElse(0);
        put(new Vector3d(low).add(high).div(2), cosine > 0 ? Math.sqrt(Math.max(0, 1 - cosine * cosine)) : 2, dest);
        put(high.sub(low).div(2), 0, dest);
        put(axis, 0, dest);
    }

    private static void put(Vector3dc vector, double fourth, IntBuffer dest) {
        for (double value : new double[] {vector.x(), vector.y(), vector.z(), fourth}) {
            dest.put(Float.floatToIntBits((float) value));
        }
    }
}
