package dev.vitrine.cad.internal.mesh.planar;

import dev.vitrine.cad.internal.geometry.surface.Plane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.triangulate.tri.Tri;

/**
 * Triangulates polygons with holes. The triangles use the given points and no others, and every side of a ring is the
 * side of a triangle, so polygons that share points join without cracks.
 */
public final class PolygonTriangulator {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private PolygonTriangulator() {}

    /**
     * Triangulates rings in space that lie in about one plane.
     *
     * @param xyz three coordinates for each point
     * @param rings as for {@link #triangulate}
     * @return three points for each triangle, turning as the first ring does
     */
    public static int[] triangulate3d(double[] xyz, int[][] rings) {
        int[] used = Arrays.stream(rings).flatMapToInt(Arrays::stream).toArray();
        if (used.length < 3 || rings[0].length == 0) {
            return new int[0];
        }
        Plane plane = Plane.through(
                Arrays.stream(rings[0]).mapToObj(point -> pointAt(xyz, point)).toList());
        double[] xy = new double[2 * used.length];
        for (int i = 0; i < used.length; i++) {
            Vector2d uv = plane.parametersOf(pointAt(xyz, used[i]));
            xy[2 * i] = uv.x;
            xy[2 * i + 1] = uv.y;
        }
        int[][] local = new int[rings.length][];
        for (int i = 0, next = 0; i < rings.length; next += rings[i++].length) {
            local[i] = IntStream.range(next, next + rings[i].length).toArray();
        }
        return Arrays.stream(triangulate(xy, local)).map(point -> used[point]).toArray();
    }

    private static Vector3d pointAt(double[] xyz, int point) {
        return new Vector3d(xyz[3 * point], xyz[3 * point + 1], xyz[3 * point + 2]);
    }

    /**
     * Triangulates what lies within an odd number of rings. Rings that cross a little are mended.
     *
     * @param xy two coordinates for each point
     * @param rings the points of each, in any order and direction
     * @return three points for each triangle, anticlockwise
     * @throws GeometryException if the rings cross grossly
     */
    public static int[] triangulate(double[] xy, int[][] rings) {
        List<int[]> cleaned = new ArrayList<>();
        for (int[] ring : rings) {
            int[] distinct = Rings.withoutRepeats(xy, ring);
            if (distinct.length >= 3) {
                cleaned.add(distinct);
            }
        }
        if (cleaned.size() == 1 && Rings.isConvex(xy, cleaned.get(0))) {
            return fan(xy, Rings.turned(xy, cleaned.get(0), true));
        }
        IntStream.Builder triangles = IntStream.builder();
        for (List<int[]> polygon : Rings.polygons(xy, cleaned)) {
            int[] plain = Crossings.find(xy, polygon).isEmpty() ? clipEars(xy, polygon) : null;
            Arrays.stream(plain != null ? plain : RingRepair.triangulate(xy, polygon))
                    .forEach(triangles);
        }
        return triangles.build().toArray();
    }

    private static int[] fan(double[] xy, int[] ring) {
        int first =
                ring.length == 4 && Rings.distance(xy, ring[1], ring[3]) < Rings.distance(xy, ring[0], ring[2]) ? 1 : 0;
        int[] triangles = new int[3 * (ring.length - 2)];
        for (int i = 0; i < ring.length - 2; i++) {
            triangles[3 * i] = ring[first];
            triangles[3 * i + 1] = ring[first + i + 1];
            triangles[3 * i + 2] = ring[(first + i + 2) % ring.length];
        }
        return triangles;
    }

    /**
     * Has JTS triangulate an anticlockwise ring with clockwise holes.
     *
     * @return null if it cannot, or if its triangles do not cover the polygon
     */
    static int @Nullable [] clipEars(double[] xy, List<int[]> polygon) {
        LinearRing[] holes =
                polygon.stream().skip(1).map(ring -> ringOf(xy, ring)).toArray(LinearRing[]::new);
        List<Tri> ears;
        try {
            ears = new org.locationtech.jts.triangulate.polygon.PolygonTriangulator(
                            FACTORY.createPolygon(ringOf(xy, polygon.get(0)), holes))
                    .getTriangles();
        } catch (RuntimeException invalidPolygon) {
            return null;
        }
        int[] triangles = new int[3 * ears.size()];
        double area = 0;
        for (int i = 0; i < triangles.length; i += 3) {
            for (int corner = 0; corner < 3; corner++) {
                // JTS's triangles are clockwise.
                triangles[i + corner] = (int) ears.get(i / 3).getCoordinate(2 - corner).z - 1;
                if (triangles[i + corner] < 0) {
                    return null;
                }
            }
            area += Math.abs(Rings.area(xy, triangles[i], triangles[i + 1], triangles[i + 2]));
        }
        double expected =
                polygon.stream().mapToDouble(ring -> Rings.area(xy, ring)).sum();
        return Math.abs(area - expected) <= 1e-6 * area ? triangles : null;
    }

    /** Carries each point's number, plus one, through JTS as its z. */
    private static LinearRing ringOf(double[] xy, int[] ring) {
        Coordinate[] coordinates = new Coordinate[ring.length + 1];
        for (int i = 0; i < coordinates.length; i++) {
            int point = ring[i % ring.length];
            coordinates[i] = new Coordinate(xy[2 * point], xy[2 * point + 1], point + 1);
        }
        return FACTORY.createLinearRing(coordinates);
    }
}
