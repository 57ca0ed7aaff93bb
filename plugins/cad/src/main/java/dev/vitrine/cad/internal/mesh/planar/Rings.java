package dev.vitrine.cad.internal.mesh.planar;

import dev.vitrine.cad.internal.geometry.GeometryException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;

/** Measures and sorts rings, which are arrays of places in an array of x and y. */
final class Rings {
    private static final int CONTAINMENT_PROBES = 5;

    private Rings() {}

    static double distance(double[] xy, int a, int b) {
        double x = xy[2 * a] - xy[2 * b];
        double y = xy[2 * a + 1] - xy[2 * b + 1];
        return Math.sqrt(x * x + y * y);
    }

    static boolean coincide(double[] xy, int a, int b) {
        return xy[2 * a] == xy[2 * b] && xy[2 * a + 1] == xy[2 * b + 1];
    }

    /** Returns 1 if the corner turns left, -1 if right, and 0 if exactly neither. */
    static int turn(double[] xy, int a, int b, int c) {
        return CGAlgorithmsDD.orientationIndex(
                xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]);
    }

    /** Returns the dot product of the vectors from {@code corner} to the two others. */
    static double dot(double[] xy, int corner, int a, int b) {
        return (xy[2 * a] - xy[2 * corner]) * (xy[2 * b] - xy[2 * corner])
                + (xy[2 * a + 1] - xy[2 * corner + 1]) * (xy[2 * b + 1] - xy[2 * corner + 1]);
    }

    /** Returns a triangle's area, which is negative if it is clockwise. */
    static double area(double[] xy, int a, int b, int c) {
        return 0.5
                * ((xy[2 * b] - xy[2 * a]) * (xy[2 * c + 1] - xy[2 * a + 1])
                        - (xy[2 * b + 1] - xy[2 * a + 1]) * (xy[2 * c] - xy[2 * a]));
    }

    static double area(double[] xy, int[] ring) {
        double area = 0;
        for (int i = 2; i < ring.length; i++) {
            area += area(xy, ring[0], ring[i - 1], ring[i]);
        }
        return area;
    }

    static int[] withoutRepeats(double[] xy, int[] ring) {
        int[] distinct = new int[ring.length];
        int count = 0;
        for (int i = 0; i < ring.length; i++) {
            if (!Double.isFinite(xy[2 * ring[i]] + xy[2 * ring[i] + 1])) {
                throw new GeometryException("its boundary has a point that is not finite");
            }
            if (!coincide(xy, ring[i], ring[(i + 1) % ring.length])) {
                distinct[count++] = ring[i];
            }
        }
        return count == ring.length ? ring : Arrays.copyOf(distinct, count);
    }

    static int[] turned(double[] xy, int[] ring, boolean anticlockwise) {
        if ((area(xy, ring) >= 0) == anticlockwise) {
            return ring;
        }
        int[] reversed = new int[ring.length];
        Arrays.setAll(reversed, i -> ring[ring.length - 1 - i]);
        return reversed;
    }

    /** Returns whether a ring is a triangle, or goes round once with every corner clearly turning the same way. */
    static boolean isConvex(double[] xy, int[] ring) {
        if (ring.length == 3) {
            return true;
        }
        double sign = Math.signum(area(xy, ring));
        int peaks = 0;
        for (int i = 0; i < ring.length; i++) {
            int a = ring[i];
            int b = ring[(i + 1) % ring.length];
            int c = ring[(i + 2) % ring.length];
            if (!(sign * area(xy, a, b, c) > 1e-6 * Math.abs(dot(xy, b, a, c)))) {
                return false;
            }
            peaks += xy[2 * b] > xy[2 * a] && xy[2 * b] >= xy[2 * c] ? 1 : 0;
        }
        return peaks == 1;
    }

    /** Sorts rings into polygons: each an anticlockwise ring, followed by the clockwise holes directly within it. */
    static List<List<int[]>> polygons(double[] xy, List<int[]> rings) {

        record Outer(List<int[]> polygon, List<Envelope> bounds) {}
        double[] areas =
                rings.stream().mapToDouble(ring -> Math.abs(area(xy, ring))).toArray();
        List<int[]> largestFirst = IntStream.range(0, areas.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -areas[i]))
                .map(rings::get)
                .toList();
        List<Outer> outers = new ArrayList<>();
        for (int[] ring : largestFirst) {
            Envelope bounds = boundsOf(xy, ring);
            Outer parent = null;
            for (int i = outers.size() - 1; i >= 0 && parent == null; i--) {
                Outer outer = outers.get(i);
                int within = 0;
                for (int k = 0; k < outer.polygon().size(); k++) {
                    within += outer.bounds().get(k).intersects(bounds)
                                    && contains(xy, outer.polygon().get(k), ring)
                            ? 1
                            : 0;
                }
                parent = within == 1 ? outer : null;
            }
            if (parent == null) {
                parent = new Outer(new ArrayList<>(), new ArrayList<>());
                outers.add(parent);
            }
            parent.polygon().add(turned(xy, ring, parent.polygon().isEmpty()));
            parent.bounds().add(bounds);
        }
        return outers.stream().map(Outer::polygon).toList();
    }

    static Envelope boundsOf(double[] xy, int[] ring) {
        var bounds = new Envelope();
        for (int point : ring) {
            bounds.expandToInclude(xy[2 * point], xy[2 * point + 1]);
        }
        return bounds;
    }

    /** Lets a few points vote, since rings may touch or cross a little. */
    private static boolean contains(double[] xy, int[] outer, int[] inner) {
        int votes = 0;
        var from = new Coordinate();
        var to = new Coordinate();
        for (int probe = 0; probe < CONTAINMENT_PROBES; probe++) {
            int point = inner[probe * inner.length / CONTAINMENT_PROBES];
            var counter = new RayCrossingCounter(place(xy, point, new Coordinate()));
            for (int i = 0; i < outer.length; i++) {
                counter.countSegment(place(xy, outer[i], from), place(xy, outer[(i + 1) % outer.length], to));
            }
            votes += counter.getLocation() == Location.INTERIOR
                    ? 1
                    : counter.getLocation() == Location.EXTERIOR ? -1 : 0;
        }
        return votes > 0;
    }

    private static Coordinate place(double[] xy, int point, Coordinate out) {
        out.x = xy[2 * point];
        out.y = xy[2 * point + 1];
        return out;
    }
}
