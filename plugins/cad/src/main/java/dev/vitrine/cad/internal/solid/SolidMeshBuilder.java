package dev.vitrine.cad.internal.solid;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Collects triangles and polygons into a {@link SolidMesh}. Corners alike in position and normal share a vertex. */
public final class SolidMeshBuilder {
    private static final int MOST_TRIANGLES = 1 << 23;
    private static final double NORMAL_STEPS = 4096;

    private double[] positions = new double[3 * 32];
    private float[] normals = new float[3 * 32];
    private int[] indices = new int[3 * 16];
    private int[] styles = new int[16];
    /** An open hash table of vertex numbers plus one, at most half full. */
    private int[] table = new int[64];

    private int vertices;
    private int triangles;

    /** Refuses a shape that would have too many triangles. */
    static void requireRoom(long triangles) {
        if (triangles > MOST_TRIANGLES) {
            throw new ModellingException("the shape needs more than " + MOST_TRIANGLES + " triangles");
        }
    }

    /** Returns the number of the vertex with a position and a unit normal. */
    public int vertex(Vector3dc position, Vector3dc normal) {
        requireFinite(position);
        requireFinite(normal);
        if (3 * vertices == positions.length) {
            grow();
        }
        int at = 3 * vertices;
        for (int axis = 0; axis < 3; axis++) {
            // Adding zero turns -0 into 0, which has other bits.
            positions[at + axis] = position.get(axis) + 0.0;
            normals[at + axis] = (float) normal.get(axis);
        }
        int slot = slot(vertices);
        if (table[slot] == 0) {
            table[slot] = ++vertices;
        }
        return table[slot] - 1;
    }

    /** Adds a triangle between three vertices. */
    public void triangle(int a, int b, int c, int style) {
        if (triangles == styles.length) {
            requireRoom(triangles + 1L);
            styles = Arrays.copyOf(styles, 2 * triangles);
            indices = Arrays.copyOf(indices, 6 * triangles);
        }
        indices[3 * triangles] = a;
        indices[3 * triangles + 1] = b;
        indices[3 * triangles + 2] = c;
        styles[triangles++] = style;
    }

    /** Adds a flat triangle, unless it has no area. */
    public void triangle(Vector3dc a, Vector3dc b, Vector3dc c, int style) {
        polygon(List.of(List.of(a, b, c)), style);
    }

    /**
     * Adds a flat face, unless it has no area.
     *
     * @param rings the outer ring, whose winding gives the normal, and then the holes; they may repeat points, touch,
     *     cross themselves and leave the plane
     */
    public void polygon(List<List<Vector3dc>> rings, int style) {
        rings.forEach(ring -> ring.forEach(SolidMeshBuilder::requireFinite));
        Vector3d normal = Triangulation.normal(rings.get(0));
        if (normal.lengthSquared() == 0) {
            return;
        }
        List<Vector3dc> corners = Triangulation.of(rings, normal);
        for (int i = 0; i < corners.size(); i += 3) {
            int a = vertex(corners.get(i), normal);
            int b = vertex(corners.get(i + 1), normal);
            triangle(a, b, vertex(corners.get(i + 2), normal), style);
        }
    }

    /** Returns the mesh so far. */
    public SolidMesh build() {
        return new SolidMesh(
                Arrays.copyOf(positions, 3 * vertices),
                Arrays.copyOf(normals, 3 * vertices),
                Arrays.copyOf(indices, 3 * triangles),
                Arrays.copyOf(styles, triangles));
    }

    /** Refuses also what is so large that products of a few such numbers overflow. */
    static void requireFinite(Vector3dc vector) {
        if (!(vector.lengthSquared() < 1e60)) {
            throw new ModellingException("a coordinate is too large or not a number");
        }
    }

    private void grow() {
        positions = Arrays.copyOf(positions, 6 * vertices);
        normals = Arrays.copyOf(normals, 6 * vertices);
        table = new int[4 * vertices];
        for (int v = 0; v < vertices; v++) {
            table[slot(v)] = v + 1;
        }
    }

    /** Finds the slot that holds a vertex like this one, or the free slot where it belongs. */
    private int slot(int vertex) {
        long hash = 0;
        for (int i = 3 * vertex; i < 3 * vertex + 3; i++) {
            hash = (hash ^ (hash >>> 29)) + Double.doubleToRawLongBits(positions[i]) + roundedNormal(i);
            hash = (hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L;
        }
        int mask = table.length - 1;
        int slot = (int) (hash >>> 36) & mask;
        while (table[slot] != 0 && !alike(3 * (table[slot] - 1), 3 * vertex)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private boolean alike(int a, int b) {
        for (int axis = 0; axis < 3; axis++) {
            if (positions[a + axis] != positions[b + axis] || roundedNormal(a + axis) != roundedNormal(b + axis)) {
                return false;
            }
        }
        return true;
    }

    private long roundedNormal(int at) {
        return Math.round(normals[at] * NORMAL_STEPS);
    }
}
