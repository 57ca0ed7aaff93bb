package dev.vitrine.render.internal.store;

import dev.vitrine.scene.Geometry;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.joml.Vector3d;

/** Estimates how many times a mesh covers a picture that it fills: 1 for a square, 2 for a sphere, and more for a pile. */
final class Overdraw {
    private static final int MOST_SAMPLED = 2048;

    private Overdraw() {}

    static double of(Geometry geometry) {
        double radius = geometry.bounds().radius();
        if (geometry.primitive() != Geometry.Primitive.TRIANGLES || !(radius > 0 && radius < Float.MAX_VALUE)) {
            return 1;
        }
        FloatBuffer positions = geometry.positions();
        IntBuffer indices = geometry.indices();
        int count = geometry.primitiveCount();
        int sampled = Math.min(count, MOST_SAMPLED);
        var corner = new Vector3d();
        var first = new Vector3d();
        var second = new Vector3d();
        double area = 0;
        for (int i = 0; i < sampled; i++) {
            // The golden ratio's steps fall in with no pattern in the triangles' order.
            int at = 3 * (sampled == count ? i : (int) (i * 0.6180339887498949 % 1 * count));
            load(positions, indices.get(at), corner);
            double own = load(positions, indices.get(at + 1), first)
                            .sub(corner)
                            .cross(load(positions, indices.get(at + 2), second).sub(corner))
                            .length()
                    / 2;
            area += Double.isFinite(own) ? own : 0;
        }
        return Math.max(1, Math.min(count, area * count / sampled / (2 * radius * radius)));
    }

    private static Vector3d load(FloatBuffer positions, int vertex, Vector3d dest) {
        return dest.set(positions.get(vertex * 3), positions.get(vertex * 3 + 1), positions.get(vertex * 3 + 2));
    }
}
