package dev.vitrine.view;

import dev.vitrine.scene.Geometry;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Meshes whose figures are known. */
final class Solids {
    private Solids() {}

    /** Returns the corners of a regular polygon in the plane, as X and Y in a row. */
    static double[] polygon(int sides, double radiusX, double radiusY) {
        return IntStream.range(0, 2 * sides)
                .mapToDouble(i -> i % 2 == 0
                        ? radiusX * Math.cos(Math.PI * i / sides)
                        : radiusY * Math.sin(Math.PI * (i - 1) / sides))
                .toArray();
    }

    /** Returns a convex outline, extruded from Z = 0 backwards, with no vertex shared, as in an STL file. */
    static Geometry prism(double[] outline, double depth) {
        List<Vector3d> corners = new ArrayList<>();
        int count = outline.length / 2;
        for (int i = 0; i < count; i++) {
            wall(corners, at(outline, i, 0), at(outline, i + 1, 0), depth);
            if (i > 0 && i < count - 1) {
                corners.addAll(List.of(at(outline, 0, 0), at(outline, i, 0), at(outline, i + 1, 0)));
                corners.addAll(List.of(at(outline, 0, -depth), at(outline, i + 1, -depth), at(outline, i, -depth)));
            }
        }
        return soup(corners);
    }

    /** Returns a washer of 32 sides, from Z = 0 backwards. */
    static Geometry washer(double inner, double outer, double depth) {
        List<Vector3d> corners = new ArrayList<>();
        double[] in = polygon(32, inner, inner);
        double[] out = polygon(32, outer, outer);
        for (int i = 0; i < 32; i++) {
            wall(corners, at(out, i, 0), at(out, i + 1, 0), depth);
            wall(corners, at(in, i + 1, 0), at(in, i, 0), depth);
            quad(corners, at(in, i, 0), at(out, i, 0), at(out, i + 1, 0), at(in, i + 1, 0));
            quad(corners, at(in, i + 1, -depth), at(out, i + 1, -depth), at(out, i, -depth), at(in, i, -depth));
        }
        return soup(corners);
    }

    private static Vector3d at(double[] outline, int corner, double z) {
        return new Vector3d(outline[2 * corner % outline.length], outline[(2 * corner + 1) % outline.length], z);
    }

    private static void wall(List<Vector3d> corners, Vector3d from, Vector3d to, double depth) {
        quad(corners, to, from, new Vector3d(from).sub(0, 0, depth), new Vector3d(to).sub(0, 0, depth));
    }

    private static void quad(List<Vector3d> corners, Vector3d a, Vector3d b, Vector3d c, Vector3d d) {
        corners.addAll(List.of(a, b, c, a, c, d));
    }

    /** Returns three corners for each triangle. */
    static List<Vector3d> corners(Geometry geometry) {
        List<Vector3d> corners = new ArrayList<>();
        FloatBuffer positions = geometry.positions();
        for (IntBuffer indices = geometry.indices(); indices.hasRemaining(); ) {
            int at = indices.get() * 3;
            corners.add(new Vector3d(positions.get(at), positions.get(at + 1), positions.get(at + 2)));
        }
        return corners;
    }

    static float[] floats(List<Vector3d> corners) {
        float[] positions = new float[corners.size() * 3];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = (float) corners.get(i / 3).get(i % 3);
        }
        return positions;
    }

    static Geometry soup(List<Vector3d> corners) {
        return Geometry.builder(Geometry.Primitive.TRIANGLES, floats(corners)).build();
    }

    /** Returns a geometry that follows joint 0 alone. */
    static Geometry skinned(Geometry geometry) {
        List<Vector3d> corners = corners(geometry);
        float[] weights = new float[corners.size() * 4];
        for (int i = 0; i < weights.length; i += 4) {
            weights[i] = 1;
        }
        return Geometry.builder(Geometry.Primitive.TRIANGLES, floats(corners))
                .joints(new int[weights.length], weights)
                .build();
    }
}
