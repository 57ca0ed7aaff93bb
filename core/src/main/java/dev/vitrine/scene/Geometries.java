package dev.vitrine.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Common shapes about the origin, with normals and UVs. The round ones stand along Y. */
public final class Geometries {
    private static final int AROUND = 48;

    private Geometries() {}

    /**
     * Returns a box with these sides along X, Y and Z.
     *
     * @throws IllegalArgumentException unless each size is finite and above 0
     */
    public static Geometry box(double width, double height, double depth) {
        requireSizes(width, height, depth);
        var half = new Vector3d(width, height, depth).div(2);
        var mesh = new Sheets();
        for (StandardView side : StandardView.values()) {
            Vector3d out = side.direction(UpAxis.Y, new Vector3d());
            Vector3d up = out.y == 0 ? new Vector3d(0, 1, 0) : new Vector3d(0, 0, -out.y);
            Vector3d right = up.cross(out, new Vector3d());
            mesh.add(1, 1, (u, v, position, normal) -> position.set(normal.set(out))
                    .fma(2 * u - 1, right)
                    .fma(1 - 2 * v, up)
                    .mul(half));
        }
        return mesh.build();
    }

    /**
     * Returns a rectangle that faces +Y.
     *
     * @throws IllegalArgumentException unless each size is finite and above 0
     */
    public static Geometry plane(double width, double depth) {
        requireSizes(width, depth);
        return new Sheets()
                .add(1, 1, (u, v, position, normal) -> {
                    position.set((u - 0.5) * width, 0, (v - 0.5) * depth);
                    normal.set(0, 1, 0);
                })
                .build();
    }

    /**
     * Returns a ball whose poles lie on Y.
     *
     * @throws IllegalArgumentException unless each size is finite and above 0
     */
    public static Geometry sphere(double radius) {
        requireSizes(radius);
        return new Sheets()
                .revolve(AROUND / 2, (u, v, position, normal) -> normal.set(
                                0, Math.cos(Math.PI * v), Math.sin(Math.PI * Math.min(v, 1 - v)))
                        .mul(radius, position))
                .build();
    }

    /**
     * Returns a cylinder that is closed at both ends.
     *
     * @throws IllegalArgumentException unless each size is finite and above 0
     */
    public static Geometry cylinder(double radius, double height) {
        requireSizes(radius, height);
        return new Sheets()
                .band(0, height / 2, radius, height / 2)
                .band(radius, height / 2, radius, -height / 2)
                .band(radius, -height / 2, 0, -height / 2)
                .build();
    }

    /**
     * Returns a cone whose tip points along +Y.
     *
     * @throws IllegalArgumentException unless each size is finite and above 0
     */
    public static Geometry cone(double radius, double height) {
        requireSizes(radius, height);
        return new Sheets()
                .band(0, height / 2, radius, -height / 2)
                .band(radius, -height / 2, 0, -height / 2)
                .build();
    }

    /**
     * Returns a ring; {@code radius} reaches to the middle of its tube.
     *
     * @throws IllegalArgumentException unless each size is finite and above 0
     */
    public static Geometry torus(double radius, double tubeRadius) {
        requireSizes(radius, tubeRadius);
        return new Sheets()
                .revolve(AROUND / 2, (u, v, position, normal) -> normal.set(0, Math.cos(turn(v)), Math.sin(turn(v)))
                        .mul(tubeRadius, position)
                        .add(0, 0, radius))
                .build();
    }

    /** Returns lines through two or more points, given as x, y and z of each. The array is copied. */
    public static Geometry polyline(float... positions) {
        int[] indices = new int[Math.max(0, positions.length / 3 - 1) * 2];
        Arrays.setAll(indices, i -> (i + 1) / 2);
        return Geometry.builder(Geometry.Primitive.LINES, positions.clone())
                .indices(indices)
                .build();
    }

    /** A whole turn gives just what none does, so that seams close. */
    private static double turn(double share) {
        return 2 * Math.PI * (share % 1);
    }

    private static void requireSizes(double... sizes) {
        for (double size : sizes) {
            if (!(size > 0 && size <= Float.MAX_VALUE)) {
                throw new IllegalArgumentException("The size of a shape must be finite and above 0, not " + size + ".");
            }
        }
    }

    /** Gives a point of a sheet, which is seen from the front with u to the right and v downwards. */
    private interface Sheet {
        void at(double u, double v, Vector3d position, Vector3d normal);
    }

    /** Grids of quads that make up one geometry. */
    private static final class Sheets {
        private final List<Vector3d> positions = new ArrayList<>();
        private final List<Vector3d> normals = new ArrayList<>();
        private final List<Vector3d> uvs = new ArrayList<>();
        private final IntStream.Builder indices = IntStream.builder();

        Sheets add(int across, int down, Sheet sheet) {
            for (int i = 0; i < (across + 1) * (down + 1); i++) {
                int row = i / (across + 1);
                int column = i % (across + 1);
                var uv = new Vector3d((double) column / across, (double) row / down, 0);
                var position = new Vector3d();
                var normal = new Vector3d();
                sheet.at(uv.x, uv.y, position, normal);
                int here = positions.size();
                positions.add(position);
                normals.add(normal);
                uvs.add(uv);
                if (row > 0 && column > 0) {
                    triangle(here, here - across - 1, here - across - 2);
                    triangle(here, here - across - 2, here - 1);
                }
            }
            return this;
        }

        /** Leaves out those that a pole has pinched to a line. */
        private void triangle(int a, int b, int c) {
            if (positions.get(a).distance(positions.get(b))
                            * positions.get(b).distance(positions.get(c))
                            * positions.get(c).distance(positions.get(a))
                    > 0) {
                indices.add(a).add(b).add(c);
            }
        }

        /** Turns a profile, which lies on the +Z side, about Y. */
        Sheets revolve(int down, Sheet profile) {
            return add(AROUND, down, (u, v, position, normal) -> {
                profile.at(u, v, position, normal);
                position.rotateY(turn(u) + Math.PI);
                normal.rotateY(turn(u) + Math.PI);
            });
        }

        Sheets band(double fromRadius, double fromY, double toRadius, double toY) {
            return revolve(1, (u, v, position, normal) -> {
                position.set(0, v == 0 ? fromY : toY, v == 0 ? fromRadius : toRadius);
                normal.set(0, toRadius - fromRadius, fromY - toY).normalize();
            });
        }

        Geometry build() {
            return Geometry.builder(Geometry.Primitive.TRIANGLES, floats(positions, 3))
                    .normals(floats(normals, 3))
                    .uvs(0, floats(uvs, 2))
                    .indices(indices.build().toArray())
                    .build();
        }

        private static float[] floats(List<Vector3d> vectors, int each) {
            float[] values = new float[vectors.size() * each];
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) vectors.get(i / each).get(i % each);
            }
            return values;
        }
    }
}
