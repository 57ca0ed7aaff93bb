package dev.vitrine.benchmarks.scene;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** An indexed mesh with a normal for each vertex. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Triangles(float[] positions, float[] normals, int[] indices) implements Serializable {
    /** Gives each vertex the mean normal of its triangles, weighted by area. */
    static Triangles smooth(float[] positions, int[] indices) {
        float[] normals = new float[positions.length];
        var first = new Vector3f();
        var face = new Vector3f();
        var side = new Vector3f();
        for (int i = 0; i < indices.length; i += 3) {
            get(positions, indices[i], first);
            get(positions, indices[i + 1], face).sub(first);
            face.cross(get(positions, indices[i + 2], side).sub(first));
            for (int corner = i; corner < i + 3; corner++) {
                put(
                        normals,
                        indices[corner],
                        get(normals, indices[corner], side).add(face));
            }
        }
        for (int vertex = 0; vertex < normals.length / 3; vertex++) {
            get(normals, vertex, face);
            put(normals, vertex, face.lengthSquared() > 0 ? face.normalize() : face.set(0, 1, 0));
        }
        return new Triangles(positions, normals, indices);
    }

    public int count() {
        return indices.length / 3;
    }

    /** Splits each triangle into four at the middles of its edges. */
    Triangles subdivided() {
        var middles = new HashMap<Long, Integer>();
        int vertices = positions.length / 3;
        float[] points = Arrays.copyOf(positions, positions.length + indices.length * 3);
        int[] split = new int[indices.length * 4];
        int[] middle = new int[3];
        for (int i = 0; i < indices.length; i += 3) {
            for (int edge = 0; edge < 3; edge++) {
                int from = indices[i + edge];
                int to = indices[i + (edge + 1) % 3];
                long key = (long) Math.min(from, to) * vertices + Math.max(from, to);
                middle[edge] = middles.computeIfAbsent(key, unused -> vertices + middles.size());
                for (int axis = 0; axis < 3; axis++) {
                    points[middle[edge] * 3 + axis] = (positions[from * 3 + axis] + positions[to * 3 + axis]) / 2;
                }
            }
            for (int corner = 0; corner < 3; corner++) {
                split[i * 4 + corner * 3] = indices[i + corner];
                split[i * 4 + corner * 3 + 1] = middle[corner];
                split[i * 4 + corner * 3 + 2] = middle[(corner + 2) % 3];
            }
            System.arraycopy(middle, 0, split, i * 4 + 9, 3);
        }
        return smooth(Arrays.copyOf(points, (vertices + middles.size()) * 3), split);
    }

    static Vector3f get(float[] values, int vertex, Vector3f dest) {
        return dest.set(values[vertex * 3], values[vertex * 3 + 1], values[vertex * 3 + 2]);
    }

    static void put(float[] values, int vertex, Vector3fc value) {
        values[vertex * 3] = value.x();
        values[vertex * 3 + 1] = value.y();
        values[vertex * 3 + 2] = value.z();
    }
}
