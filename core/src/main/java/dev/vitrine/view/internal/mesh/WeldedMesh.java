package dev.vitrine.view.internal.mesh;

import dev.vitrine.scene.Geometry;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.joml.Vector3d;

/** Primitives whose vertices in one place have become one, so that neighbours can be found. */
final class WeldedMesh {
    /** The side of the cells in which vertices count as one, as a part of the mesh's size. */
    private static final double CELL = 1e-7;

    final double[] positions;

    /** Each is the first of the vertices in its place. */
    final int[] indices;

    /** How far the rounding of floats, or of a text file's digits, may have moved a vertex. */
    final double noise;

    /** Takes an edge, with a use for each triangle that has it. */
    interface EdgeVisitor {
        /** A use is twice the triangle's number, plus 1 if it runs along the edge from {@code high} to {@code low}. */
        void visit(int low, int high, int[] uses, int count);
    }

    /** Takes the arrays over. */
    WeldedMesh(double[] positions, int[] indices) {
        this.positions = positions;
        this.indices = indices;
        double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double size = 0;
        double largest = 0;
        for (int i = 0; i < positions.length; i++) {
            if (Double.isFinite(positions[i])) {
                low[i % 3] = Math.min(low[i % 3], positions[i]);
                largest = Math.max(largest, Math.abs(positions[i]));
            }
        }
        for (int i = 0; i < positions.length; i++) {
            size = Double.isFinite(positions[i]) ? Math.max(size, positions[i] - low[i % 3]) : size;
        }
        noise = 4e-6 * size + 2 * Math.ulp((float) largest);
        int[] first = firstInPlace(size == 0 ? 1 : 1 / (size * CELL));
        Arrays.setAll(indices, i -> first[indices[i]]);
    }

    static WeldedMesh of(Geometry geometry) {
        FloatBuffer given = geometry.positions();
        double[] positions = new double[given.limit()];
        Arrays.setAll(positions, given::get);
        int[] indices = new int[geometry.indices().limit()];
        geometry.indices().get(indices);
        return new WeldedMesh(positions, indices);
    }

    private int[] firstInPlace(double cellsPerUnit) {
        int[] first = new int[positions.length / 3];
        int[] table = new int[Integer.highestOneBit(first.length + 1) * 4];
        for (int vertex = 0; vertex < first.length; vertex++) {
            long hash = 0;
            for (int axis = 0; axis < 3; axis++) {
                hash = (hash + cell(vertex, axis, cellsPerUnit)) * 0x9e3779b97f4a7c15L;
            }
            int slot = (int) (hash >>> 33) & (table.length - 1);
            while (table[slot] != 0 && !inOneCell(table[slot] - 1, vertex, cellsPerUnit)) {
                slot = (slot + 1) & (table.length - 1);
            }
            if (table[slot] == 0) {
                table[slot] = vertex + 1;
            }
            first[vertex] = table[slot] - 1;
        }
        return first;
    }

    private long cell(int vertex, int axis, double cellsPerUnit) {
        return Math.round(positions[vertex * 3 + axis] * cellsPerUnit);
    }

    private boolean inOneCell(int a, int b, double cellsPerUnit) {
        return cell(a, 0, cellsPerUnit) == cell(b, 0, cellsPerUnit)
                && cell(a, 1, cellsPerUnit) == cell(b, 1, cellsPerUnit)
                && cell(a, 2, cellsPerUnit) == cell(b, 2, cellsPerUnit);
    }

    Vector3d vertex(int vertex, Vector3d dest) {
        return dest.set(positions[vertex * 3], positions[vertex * 3 + 1], positions[vertex * 3 + 2]);
    }

    Vector3d vertex(int vertex) {
        return vertex(vertex, new Vector3d());
    }

    /** Visits each edge of a mesh of triangles once. A triangle with two corners in one place has none. */
    void forEachEdge(EdgeVisitor visitor) {
        int[] ends = new int[positions.length / 3 + 1];
        for (int i = 0; i < indices.length; i++) {
            ends[Math.min(indices[i], after(i)) + 1]++;
        }
        for (int i = 1; i < ends.length; i++) {
            ends[i] += ends[i - 1];
        }
        long[] entries = new long[indices.length];
        for (int i = 0; i < indices.length; i++) {
            int from = indices[i];
            int to = after(i);
            entries[ends[Math.min(from, to)]++] = (long) Math.max(from, to) << 32 | (i / 3 * 2 + (from > to ? 1 : 0));
        }
        int[] uses = new int[2];
        for (int low = 0, at = 0; at < entries.length; low++) {
            Arrays.sort(entries, at, ends[low]);
            while (at < ends[low]) {
                long high = entries[at] >>> 32;
                int count = 0;
                for (; at < ends[low] && entries[at] >>> 32 == high; at++) {
                    if (!isCollapsed((int) entries[at] / 2)) {
                        uses = count < uses.length ? uses : Arrays.copyOf(uses, 2 * count);
                        uses[count++] = (int) entries[at];
                    }
                }
                if (count > 0) {
                    visitor.visit(low, (int) high, uses, count);
                }
            }
        }
    }

    private int after(int corner) {
        return indices[corner % 3 == 2 ? corner - 2 : corner + 1];
    }

    boolean isCollapsed(int triangle) {
        int at = triangle * 3;
        return indices[at] == indices[at + 1] || indices[at + 1] == indices[at + 2] || indices[at + 2] == indices[at];
    }
}
