package dev.vitrine.studio.examples.gpucull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4fc;
import org.joml.Vector3f;

/** A mesh that is put together from bodies of revolution and boxes. Front faces are anticlockwise. */
public final class Solid {
    private final List<Vector3f> points = new ArrayList<>();
    private final List<Integer> corners = new ArrayList<>();

    private final double tolerance;

    /** Round parts get fewer segments than they ask for, while that moves their outline by at most {@code tolerance}. */
    Solid(double tolerance) {
        this.tolerance = tolerance;
    }

    double tolerance() {
        return tolerance;
    }

    /** Returns a polygon's mean width, as a share of the diameter of the circle through its corners. */
    private static double width(int segments) {
        return Math.sin(Math.PI / segments) * segments / Math.PI;
    }

    /** Turns pairs of radius and height, bottom first, about Y. A radius of 0 closes an end with one vertex. */
    Solid lathe(Matrix4fc place, int wanted, double... profile) {
        Vector3f scale = place.getScale(new Vector3f());
        double widest = Math.max(scale.x, scale.z)
                * IntStream.range(0, profile.length / 2)
                        .mapToDouble(i -> profile[2 * i])
                        .max()
                        .orElse(0);
        int segments = 3;
        while (segments < wanted && widest * (1 - Math.cos(Math.PI / segments) / width(segments)) > tolerance) {
            segments++;
        }
        double widening = width(wanted) / width(segments);
        int below = 0;
        int belowCount = 0;
        for (int i = 0; i < profile.length; i += 2) {
            int ring = points.size();
            int count = profile[i] == 0 ? 1 : segments;
            for (int j = 0; j < count; j++) {
                var point = new Vector3f((float) (widening * profile[i]), (float) profile[i + 1], 0);
                points.add(point.rotateY((float) (2 * Math.PI * j / segments)).mulPosition(place));
            }
            for (int j = 0; i > 0 && j < segments; j++) {
                if (belowCount > 1) {
                    corners.addAll(List.of(below + j, below + (j + 1) % segments, ring + (j + 1) % count));
                }
                if (count > 1) {
                    corners.addAll(List.of(below + j % belowCount, ring + (j + 1) % segments, ring + j));
                }
            }
            below = ring;
            belowCount = count;
        }
        return this;
    }

    /** Adds a sphere of radius 1, with {@code 2 * segments * (bands - 1)} triangles. */
    Solid ball(Matrix4fc place, int segments, int bands) {
        double[] profile = new double[2 * bands + 2];
        for (int i = 0; i <= bands; i++) {
            profile[2 * i] = i % bands == 0 ? 0 : Math.sin(Math.PI * i / bands);
            profile[2 * i + 1] = -Math.cos(Math.PI * i / bands);
        }
        return lathe(place, segments, profile);
    }

    /** Adds a box from -1 to 1 with flat faces, whose top is narrowed along Z to a share of its bottom. */
    Solid box(Matrix4fc place, float top) {
        for (int face = 0; face < 6; face++) {
            int first = points.size();
            int axis = face / 2;
            float sign = face % 2 == 0 ? 1 : -1;
            for (int corner = 0; corner < 4; corner++) {
                Vector3f point = new Vector3f()
                        .setComponent(axis, sign)
                        .setComponent((axis + 1) % 3, corner % 2 == 0 ? -sign : sign)
                        .setComponent((axis + 2) % 3, corner < 2 ? -1 : 1);
                points.add(point.mul(1, 1, point.y > 0 ? top : 1).mulPosition(place));
            }
            corners.addAll(List.of(first, first + 1, first + 3, first, first + 3, first + 2));
        }
        return this;
    }

    public float[] positions() {
        return flat(points);
    }

    /** Returns for each vertex the mean normal of its triangles. */
    public float[] normals() {
        List<Vector3f> sums =
                Stream.generate(Vector3f::new).limit(points.size()).toList();
        for (int i = 0; i < corners.size(); i += 3) {
            Vector3f first = points.get(corners.get(i));
            Vector3f face = new Vector3f(points.get(corners.get(i + 1)))
                    .sub(first)
                    .cross(new Vector3f(points.get(corners.get(i + 2))).sub(first));
            corners.subList(i, i + 3).forEach(corner -> sums.get(corner).add(face));
        }
        sums.forEach(Vector3f::normalize);
        return flat(sums);
    }

    public int[] indices() {
        return corners.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Returns the radius of a sphere about the origin that holds it all. */
    double radius() {
        return points.stream().mapToDouble(Vector3f::length).max().orElse(0);
    }

    private static float[] flat(List<Vector3f> vectors) {
        float[] values = new float[3 * vectors.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = vectors.get(i / 3).get(i % 3);
        }
        return values;
    }
}
