package dev.vitrine.cad.internal.mesh.planar;

import dev.vitrine.cad.internal.geometry.GeometryException;
import dev.vitrine.cad.internal.mesh.planar.Crossings.Crossing;
import dev.vitrine.cad.internal.mesh.planar.Crossings.Side;
import dev.vitrine.cad.internal.part21.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * Triangulates a polygon whose rings cross a little, as those of slivers and of tangent holes do. A point that pokes
 * through a side is moved back, for the triangulation's eyes only. Where that does not help, corners are cut off as
 * triangles of their own, which overlap their neighbours but leave no crack.
 */
final class RingRepair {
    private static final int NUDGING_PASSES = 4;
    private static final int CUTTING_PASSES = 60;

    private final double[] xy;
    private final List<int[]> rings;
    private final double size;
    private final IntStream.Builder triangles = IntStream.builder();
    private double overlap;

    private RingRepair(double[] xy, List<int[]> polygon) {
        this.xy = xy.clone();
        rings = new ArrayList<>(polygon);
        Envelope bounds = Rings.boundsOf(xy, polygon.get(0));
        size = bounds.getDiameter();
    }

    /** Takes an anticlockwise ring followed by its clockwise holes. */
    static int[] triangulate(double[] xy, List<int[]> polygon) {
        var repair = new RingRepair(xy, polygon);
        double allowed = 0.05 * Rings.area(xy, polygon.get(0)) + 0.01 * repair.size * repair.size;
        for (int pass = 0; pass < NUDGING_PASSES + CUTTING_PASSES && repair.overlap <= allowed; pass++) {
            Parallel.checkCancelled();
            if (repair.step(pass < NUDGING_PASSES) && repair.overlap <= allowed) {
                return repair.triangles.build().toArray();
            }
        }
        throw new GeometryException("its boundary crosses itself");
    }

    /** Returns whether the triangulation is complete. */
    private boolean step(boolean mayNudge) {
        spliceTouchingRings();
        List<Crossing> crossings = Crossings.find(xy, rings);
        if (crossings.isEmpty()) {
            int[] rest = PolygonTriangulator.clipEars(xy, rings);
            if (rest != null) {
                Arrays.stream(rest).forEach(triangles);
                return true;
            }
        }
        if (mayNudge && !crossings.isEmpty()) {
            crossings.forEach(this::nudge);
        } else {
            cutCorners(crossings);
        }
        return rings.isEmpty();
    }

    private int point(Side side, int offset) {
        int[] ring = rings.get(side.ring());
        return ring[Math.floorMod(side.place() + offset, ring.length)];
    }

    /** Moves the end that is nearest to the other side to that side's left, if it is very near. */
    private void nudge(Crossing crossing) {
        double nearest = 1e-3 * size;
        Runnable move = () -> {};
        for (int end = 0; end < 4; end++) {
            Side other = end < 2 ? crossing.second() : crossing.first();
            int point = point(end < 2 ? crossing.first() : crossing.second(), end % 2);
            int from = point(other, 0);
            int to = point(other, 1);
            double length = Rings.distance(xy, from, to);
            double depth = -2 * Rings.area(xy, from, to, point) / length;
            if (depth > -1e-12 * size
                    && depth < nearest
                    && !Rings.coincide(xy, point, from)
                    && !Rings.coincide(xy, point, to)) {
                nearest = depth;
                move = () -> moveLeft(point, from, to, (depth + 1e-8 * size) / length);
            }
        }
        move.run();
    }

    /** Makes one ring of two that share a point, so that the wedges between them become corners. */
    private void spliceTouchingRings() {
        Map<Integer, Side> first = new HashMap<>();
        for (Side corner : corners()) {
            Side other = first.putIfAbsent(point(corner, 0), corner);
            if (other != null && other.ring() != corner.ring()) {
                rings.set(
                        other.ring(),
                        IntStream.concat(roundFrom(other), roundFrom(corner)).toArray());
                rings.remove(corner.ring());
                return;
            }
        }
    }

    private IntStream roundFrom(Side start) {
        return IntStream.range(0, rings.get(start.ring()).length).map(offset -> point(start, offset));
    }

    private List<Side> corners() {
        List<Side> corners = new ArrayList<>();
        for (int ring = 0; ring < rings.size(); ring++) {
            for (int place = 0; place < rings.get(ring).length; place++) {
                corners.add(new Side(ring, place));
            }
        }
        return corners;
    }

    /** Returns the corners at points that the boundary passes twice; all corners if there are none. */
    private List<Side> suspectCorners() {
        Map<Integer, Long> visits =
                corners().stream().collect(Collectors.groupingBy(corner -> point(corner, 0), Collectors.counting()));
        List<Side> repeated = corners().stream()
                .filter(corner -> visits.getOrDefault(point(corner, 0), 0L) > 1)
                .toList();
        return repeated.isEmpty() ? corners() : repeated;
    }

    private void moveLeft(int point, int from, int to, double fraction) {
        double x = xy[2 * to] - xy[2 * from];
        double y = xy[2 * to + 1] - xy[2 * from + 1];
        xy[2 * point] -= fraction * y;
        xy[2 * point + 1] += fraction * x;
    }

    /** Cuts off the smallest corner at each crossing; with no crossing, the smallest that is suspect. */
    private void cutCorners(List<Crossing> crossings) {
        Comparator<Side> bySize = Comparator.comparingDouble(corner -> Math.abs(cornerArea(corner)));
        List<Side> corners = new ArrayList<>();
        for (Crossing crossing : crossings) {
            corners.add(Collections.min(
                    List.of(crossing.first(), next(crossing.first()), crossing.second(), next(crossing.second())),
                    bySize));
        }
        if (crossings.isEmpty()) {
            corners.add(Collections.min(suspectCorners(), bySize));
        }
        corners.sort(bySize);
        Set<Side> cut = new HashSet<>();
        Set<Side> fixed = new HashSet<>();
        for (Side corner : corners) {
            int length = rings.get(corner.ring()).length;
            if (fixed.add(corner)) {
                fixed.add(next(corner));
                fixed.add(new Side(corner.ring(), (corner.place() + length - 1) % length));
                cut.add(corner);
                triangles.add(point(corner, -1)).add(point(corner, 0)).add(point(corner, 1));
                overlap += Math.max(0, -cornerArea(corner));
            }
        }
        for (int i = 0; i < rings.size(); i++) {
            int index = i;
            int[] ring = rings.get(i);
            rings.set(
                    i,
                    IntStream.range(0, ring.length)
                            .filter(place -> !cut.contains(new Side(index, place)))
                            .map(place -> ring[place])
                            .toArray());
        }
        rings.removeIf(ring -> ring.length < 3);
    }

    private Side next(Side side) {
        return new Side(side.ring(), (side.place() + 1) % rings.get(side.ring()).length);
    }

    private double cornerArea(Side corner) {
        return Rings.area(xy, point(corner, -1), point(corner, 0), point(corner, 1));
    }
}
