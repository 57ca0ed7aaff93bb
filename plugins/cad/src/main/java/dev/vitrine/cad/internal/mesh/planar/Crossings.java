package dev.vitrine.cad.internal.mesh.planar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/** Finds the sides of rings that cross, or that touch other than end to end. */
public final class Crossings {
    /** Up to so many points, trying every pair is quicker than an index. */
    private static final int FEW_POINTS = 24;

    /** The side of a ring that starts at one of its places. */
    public record Side(int ring, int place) {}

    public record Crossing(Side first, Side second) {}

    private final double[] xy;
    private final List<int[]> rings;
    private final List<Crossing> found = new ArrayList<>();
    private final int limit;

    private Crossings(double[] xy, List<int[]> rings, int limit) {
        this.xy = xy;
        this.rings = rings;
        this.limit = limit;
    }

    /** Returns the crossings; of a hopeless tangle, only about as many as it has points. */
    public static List<Crossing> find(double[] xy, List<int[]> rings) {
        int points = rings.stream().mapToInt(ring -> ring.length).sum();
        var crossings = new Crossings(xy, rings, points);
        if (points <= FEW_POINTS) {
            crossings.tryAllPairs();
        } else {
            crossings.tryNearPairs();
        }
        return crossings.found;
    }

    private void tryAllPairs() {
        for (int a = 0; a < rings.size(); a++) {
            for (int b = a; b < rings.size(); b++) {
                for (int i = 0; i < rings.get(a).length; i++) {
                    for (int j = a == b ? i + 1 : 0; j < rings.get(b).length; j++) {
                        test(a, i, b, j);
                    }
                }
            }
        }
    }

    private void tryNearPairs() {
        List<SegmentString> strings = new ArrayList<>();
        for (int[] ring : rings) {
            Coordinate[] coordinates = new Coordinate[ring.length + 1];
            Arrays.setAll(
                    coordinates, i -> new Coordinate(xy[2 * ring[i % ring.length]], xy[2 * ring[i % ring.length] + 1]));
            strings.add(new BasicSegmentString(coordinates, strings.size()));
        }
        new MCIndexNoder(new SegmentIntersector() {
                    @Override
                    public void processIntersections(SegmentString first, int i, SegmentString second, int j) {
                        test((Integer) first.getData(), i, (Integer) second.getData(), j);
                    }

                    @Override
                    public boolean isDone() {
                        return found.size() > limit;
                    }
                })
                .computeNodes(strings);
    }

    private void test(int firstRing, int i, int secondRing, int j) {
        int[] first = rings.get(firstRing);
        int[] second = rings.get(secondRing);
        if (cross(first[i], first[(i + 1) % first.length], second[j], second[(j + 1) % second.length])) {
            found.add(new Crossing(new Side(firstRing, i), new Side(secondRing, j)));
        }
    }

    private boolean cross(int a, int b, int c, int d) {
        for (int axis = 0; axis < 2; axis++) {
            if (Math.max(xy[2 * a + axis], xy[2 * b + axis]) < Math.min(xy[2 * c + axis], xy[2 * d + axis])
                    || Math.min(xy[2 * a + axis], xy[2 * b + axis]) > Math.max(xy[2 * c + axis], xy[2 * d + axis])) {
                return false;
            }
        }
        return liesWithin(c, a, b)
                || liesWithin(d, a, b)
                || liesWithin(a, c, d)
                || liesWithin(b, c, d)
                || (!Rings.coincide(xy, b, c)
                        && !Rings.coincide(xy, a, d)
                        && Rings.turn(xy, a, b, c) * Rings.turn(xy, a, b, d) < 0
                        && Rings.turn(xy, c, d, a) * Rings.turn(xy, c, d, b) < 0);
    }

    private boolean liesWithin(int point, int from, int to) {
        return Rings.dot(xy, point, from, to) < 0 && Rings.turn(xy, from, to, point) == 0;
    }
}
