package dev.vitrine.cad.internal.step.shape;

import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.EntityCache;
import dev.vitrine.cad.internal.part21.Parameters;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Reads AP242's tessellated faces and curves. Any thread may call. */
final class Tessellations {
    private final Units units;
    private final EntityCache<double[]> coordinateLists = new EntityCache<>();

    Tessellations(Units units) {
        this.units = units;
    }

    static boolean isSurface(Entity item) {
        return item.type().contains("TRIANGULATED_");
    }

    static boolean isCurve(Entity item) {
        return item.is("TESSELLATED_CURVE_SET")
                || item.is("TESSELLATED_EDGE")
                || item.is("TESSELLATED_CONNECTING_EDGE");
    }

    private double[] coordinates(Entity item) {
        return coordinateLists.get(item.ref(1), list -> list.rows(2, 3));
    }

    /** Reads a triangulated face or surface set, plain or of strips and fans; the first owner is the item. */
    Patch surface(List<Entity> owners) {
        Entity item = owners.get(0);
        double[] coordinates = coordinates(item);
        double[] normals = item.rows(3, 3);
        int pointsAt = item.type().endsWith("_FACE") ? 5 : 4;
        int[] points = item.integers(pointsAt);
        int[] corners = item.type().startsWith("COMPLEX_")
                ? stripsAndFans(item.list(pointsAt + 1), item.list(pointsAt + 2))
                : Arrays.stream(item.rows(pointsAt + 1, 3))
                        .mapToInt(index -> (int) index)
                        .toArray();
        int count = points.length > 0 ? points.length : coordinates.length / 3;
        // A face may use a few points of a list that the whole solid shares.
        Map<Integer, Integer> vertices = new LinkedHashMap<>();
        int[] indices = new int[corners.length];
        for (int i = 0; i < corners.length; i++) {
            indices[i] = vertices.computeIfAbsent(place(item, corners[i], count), place -> vertices.size());
        }
        boolean smooth = normals.length == 3 || normals.length >= 3 * count;
        double[] positions = new double[3 * vertices.size()];
        float[] directions = new float[smooth ? positions.length : 0];
        var normal = new Vector3d();
        for (Map.Entry<Integer, Integer> vertex : vertices.entrySet()) {
            int place = vertex.getKey();
            int point = points.length > 0 ? place(item, points[place], coordinates.length / 3) : place;
            if (smooth) {
                int at = normals.length == 3 ? 0 : 3 * place;
                smooth = normal.set(normals[at], normals[at + 1], normals[at + 2])
                        .normalize()
                        .isFinite();
            }
            for (int axis = 0; axis < 3; axis++) {
                positions[3 * vertex.getValue() + axis] = coordinates[3 * point + axis] * units.length();
                if (smooth) {
                    directions[3 * vertex.getValue() + axis] = (float) normal.get(axis);
                }
            }
        }
        return new Patch(
                smooth ? Patch.Kind.SMOOTH_FACETS : Patch.Kind.FLAT_FACETS,
                owners,
                null,
                positions,
                directions,
                indices);
    }

    /** Returns the place from 0 for an index that counts from 1. */
    private static int place(Entity item, int index, int count) {
        if (index < 1 || index > count) {
            throw item.error("has the index " + index + ", which is outside 1 to " + count);
        }
        return index - 1;
    }

    private static int[] stripsAndFans(Parameters strips, Parameters fans) {
        IntStream.Builder corners = IntStream.builder();
        for (int i = 0; i < strips.size(); i++) {
            int[] strip = strips.integers(i);
            for (int k = 2; k < strip.length; k++) {
                addTriangle(corners, strip[k - 2 + k % 2], strip[k - 1 - k % 2], strip[k]);
            }
        }
        for (int i = 0; i < fans.size(); i++) {
            int[] fan = fans.integers(i);
            for (int k = 2; k < fan.length; k++) {
                addTriangle(corners, fan[0], fan[k - 1], fan[k]);
            }
        }
        return corners.build().toArray();
    }

    private static void addTriangle(IntStream.Builder corners, int a, int b, int c) {
        if (a != b && b != c && c != a) {
            corners.add(a).add(b).add(c);
        }
    }

    /** Reads a curve set or an edge; the first owner is the item. */
    List<Patch> curves(List<Entity> owners) {
        Entity item = owners.get(0);
        double[] coordinates = coordinates(item);
        List<int[]> strips = item.is("TESSELLATED_CURVE_SET")
                ? IntStream.range(0, item.list(2).size())
                        .mapToObj(item.list(2)::integers)
                        .toList()
                : List.of(item.integers(3));
        return strips.stream()
                .map(strip -> Arrays.stream(strip)
                        .map(index -> 3 * place(item, index, coordinates.length / 3))
                        .mapToObj(at -> new Vector3d(coordinates[at], coordinates[at + 1], coordinates[at + 2])
                                .mul(units.length()))
                        .toList())
                .map(points -> Patch.polyline(owners, points))
                .toList();
    }
}
