package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.internal.MeshData;
import org.joml.Vector3d;

/** Cuts polygons, which may be concave, into triangles by clipping ears. */
final class Polygons {
    /** Clipping costs up to the cube of the corners; a larger polygon is cut as a fan. */
    private static final int MAX_CLIPPED = 500;

    private final float[] positions;
    private final int[] vertices;
    private final IntList triangles;
    private final Vector3d normal = new Vector3d();
    private final Vector3d along = new Vector3d();
    private final Vector3d across = new Vector3d();

    private Polygons(float[] positions, int[] vertices) {
        this.positions = positions;
        this.vertices = vertices;
        triangles = new IntList(vertices.length);
    }

    /** Returns three places in {@code vertices} for each triangle. The polygons follow each other there. */
    static int[] triangulate(float[] positions, int[] vertices, int[] sizes) {
        var polygons = new Polygons(positions, vertices);
        int first = 0;
        for (int size : sizes) {
            polygons.cut(first, size);
            first += size;
        }
        return polygons.triangles.toArray();
    }

    private void cut(int first, int size) {
        int[] ring = new int[size];
        normal.zero();
        for (int i = 0; i < size; i++) {
            ring[i] = first + i;
            normal.add(cross(first, first + i, first + (i + 1) % size));
        }
        int left = size;
        for (int i = 1, misses = 0; left > 3 && left <= MAX_CLIPPED && misses < left; i %= left) {
            int before = ring[(i + left - 1) % left];
            int after = ring[(i + 1) % left];
            if (isEar(ring, left, before, ring[i], after)) {
                add(before, ring[i], after);
                left--;
                System.arraycopy(ring, i + 1, ring, i, left - i);
                misses = 0;
            } else {
                misses++;
                i++;
            }
        }
        for (int i = 2; i < left; i++) {
            add(ring[0], ring[i - 1], ring[i]);
        }
    }

    private boolean isEar(int[] ring, int size, int a, int b, int c) {
        boolean ear = turn(a, b, c) > 0;
        for (int i = 0; ear && i < size; i++) {
            int other = ring[i];
            boolean own =
                    vertices[other] == vertices[a] || vertices[other] == vertices[b] || vertices[other] == vertices[c];
            ear = own || turn(a, b, other) < 0 || turn(b, c, other) < 0 || turn(c, a, other) < 0;
        }
        return ear;
    }

    private double turn(int a, int b, int c) {
        return cross(a, b, c).dot(normal);
    }

    private Vector3d cross(int a, int b, int c) {
        return edge(a, b, along).cross(edge(a, c, across));
    }

    private Vector3d edge(int fromCorner, int toCorner, Vector3d dest) {
        return MeshData.edge(positions, vertices[fromCorner], vertices[toCorner], dest);
    }

    private void add(int a, int b, int c) {
        triangles.add(a);
        triangles.add(b);
        triangles.add(c);
    }
}
