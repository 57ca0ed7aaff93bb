package dev.vitrine.cad.internal.mesh;

import static java.util.Objects.requireNonNull;

import dev.vitrine.cad.internal.geometry.Tolerance;
import dev.vitrine.cad.internal.geometry.surface.Plane;
import dev.vitrine.cad.internal.mesh.OutlinePoint.Along;
import dev.vitrine.cad.internal.mesh.OutlinePoint.AtPole;
import dev.vitrine.cad.internal.mesh.OutlinePoint.Cut;
import dev.vitrine.cad.internal.mesh.planar.Crossings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A face's outline in the plane in which it is triangulated, and the sides of its edges that are too coarse for it. */
final class FaceLayout {
    /** How many cells of the grid a side may span. */
    static final double LONGEST_SIDE = 1.5;

    private static final int MAX_PIECES = 32;

    private final FaceOutline outline;
    private final @Nullable ParameterGrid grid;
    private final List<OutlinePoint> points = new ArrayList<>();
    private final int[][] rings;
    private final double[] xy;
    private final Map<Along, Integer> requests = new HashMap<>();

    /** The points that divide a cut, at fractions of the way along its forward bank. */
    private record Division(List<Double> fractions, List<Vector3dc> positions) {}

    FaceLayout(FaceOutline outline, Tolerance tolerance, boolean mayRefine) {
        this.outline = outline;
        grid = outline.surface() instanceof Plane || outline.rings().isEmpty()
                ? null
                : new ParameterGrid(outline, tolerance);
        rings = new int[outline.rings().size()][];
        Map<Object, Division> cuts = new HashMap<>();
        for (int i = 0; i < rings.length; i++) {
            int first = points.size();
            List<OutlinePoint> ring = outline.rings().get(i).points();
            for (int k = 0; k < ring.size(); k++) {
                points.add(ring.get(k));
                if (grid != null && !(ring.get(k).side() instanceof Along)) {
                    divide(ring.get(k), ring.get((k + 1) % ring.size()), cuts);
                }
            }
            rings[i] = IntStream.range(first, points.size()).toArray();
        }
        xy = new double[2 * points.size()];
        Arrays.setAll(xy, i -> coordinate(points.get(i / 2), i % 2));
        if (grid != null) {
            snapRepeats();
        }
        if (mayRefine) {
            requestShorterSides(tolerance);
            requestUncrossing();
        }
    }

    private double coordinate(OutlinePoint point, int axis) {
        return grid == null ? point.at(axis) : grid.coordinate(axis, point.at(axis));
    }

    /** Adds the points at which a cut, or a run along a pole, crosses the grid's lines. */
    private void divide(OutlinePoint from, OutlinePoint to, Map<Object, Division> cuts) {
        Division division;
        boolean forward = true;
        if (from.side() instanceof Cut cut) {
            forward = cut.forward();
            division =
                    cuts.computeIfAbsent(cut.line(), line -> cut.forward() ? division(from, to) : division(to, from));
        } else {
            division = division(from, to);
        }
        int count = division.fractions().size();
        for (int i = 0; i < count; i++) {
            int index = forward ? i : count - 1 - i;
            double fraction = forward
                    ? division.fractions().get(index)
                    : 1 - division.fractions().get(index);
            points.add(new OutlinePoint(
                    from.u() + fraction * (to.u() - from.u()),
                    from.v() + fraction * (to.v() - from.v()),
                    from.side() instanceof AtPole
                            ? from.position()
                            : division.positions().get(index),
                    from.side()));
        }
    }

    private Division division(OutlinePoint from, OutlinePoint to) {
        int axis = Math.abs(coordinate(to, 0) - coordinate(from, 0)) > Math.abs(coordinate(to, 1) - coordinate(from, 1))
                ? 0
                : 1;
        double start = coordinate(from, axis);
        double end = coordinate(to, axis);
        List<Double> fractions = IntStream.rangeClosed(
                        (int) Math.ceil(Math.min(start, end) + 0.25), (int) Math.floor(Math.max(start, end) - 0.25))
                .mapToDouble(line ->
                        (requireNonNull(grid).parameter(axis, line) - from.at(axis)) / (to.at(axis) - from.at(axis)))
                .sorted()
                .boxed()
                .toList();
        List<Vector3dc> positions = new ArrayList<>();
        for (double fraction : fractions) {
            positions.add(outline.surface()
                    .point(from.u() + fraction * (to.u() - from.u()), from.v() + fraction * (to.v() - from.v())));
        }
        return new Division(fractions, positions);
    }

    /** Gives a point that the boundary passes twice exactly the same coordinates both times. */
    private void snapRepeats() {
        Map<Vector3dc, Integer> seen = new HashMap<>();
        for (int i = 0; i < points.size(); i++) {
            Integer earlier = seen.put(points.get(i).position(), i);
            if (earlier != null && span(earlier, i) < 1e-5) {
                xy[2 * i] = xy[2 * earlier];
                xy[2 * i + 1] = xy[2 * earlier + 1];
            }
        }
    }

    private double span(int a, int b) {
        return Math.max(Math.abs(xy[2 * a] - xy[2 * b]), Math.abs(xy[2 * a + 1] - xy[2 * b + 1]));
    }

    /** An edge may be straight where the surface beside it twists. */
    private void requestShorterSides(Tolerance tolerance) {
        for (int[] ring : grid == null ? new int[0][] : rings) {
            for (int i = 0; i < ring.length; i++) {
                double span = span(ring[i], ring[(i + 1) % ring.length]);
                if (span > LONGEST_SIDE && points.get(ring[i]).side() instanceof Along side) {
                    // Next to a pole, a side may span many cells and yet be tiny.
                    double useful = Math.min(MAX_PIECES, 2 * side.from().distance(side.to()) / tolerance.chord());
                    if (useful >= 2) {
                        requests.merge(side, (int) Math.min(useful, Math.ceil(span - 0.25)), Math::max);
                    }
                }
            }
        }
    }

    /** Curves that run close together cross as polylines, until the one that strays more is divided. */
    private void requestUncrossing() {
        if (grid == null
                && points.stream()
                        .noneMatch(point -> point.side() instanceof Along side
                                && side.edge().edge().path() != null)) {
            return;
        }
        for (Crossings.Crossing crossing : Crossings.find(xy, Arrays.asList(rings))) {
            Along coarser = null;
            double greatest = 0;
            for (Crossings.Side crossed : List.of(crossing.first(), crossing.second())) {
                if (points.get(rings[crossed.ring()][crossed.place()]).side() instanceof Along side) {
                    // On a curved surface a straight side bends in the parameters, so length counts too.
                    double stray = side.edge().sagitta(side.index())
                            + (grid == null ? 0 : 1e-6 * side.from().distance(side.to()));
                    if (stray > greatest) {
                        coarser = side;
                        greatest = stray;
                    }
                }
            }
            if (coarser != null) {
                requests.merge(coarser, 2, Math::max);
            }
        }
    }

    FaceOutline outline() {
        return outline;
    }

    /** Returns the grid in whose coordinates it lies, or null for a plane. */
    @Nullable
    ParameterGrid grid() {
        return grid;
    }

    List<OutlinePoint> points() {
        return points;
    }

    /** Returns each ring as places among the points. */
    int[][] rings() {
        return rings;
    }

    double[] xy() {
        return xy;
    }

    /** Returns into how many pieces some sides should be divided. */
    Map<Along, Integer> requests() {
        return requests;
    }
}
