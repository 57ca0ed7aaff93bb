package dev.vitrine.cad.internal.geometry;

import dev.vitrine.cad.internal.part21.Parallel;
import dev.vitrine.scene.ExactShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Chooses the parameters at which a polyline follows a curve within a tolerance. Corners are kept, and between them each
 * side takes an equal share of the bending.
 */
public final class CurveSampler {
    static final int MAX_SAMPLES = 200_000;

    private static final int MAX_DEPTH = 8;
    private static final double CORNER_ANGLE = 0.01;

    private final List<DoubleFunction<Vector3d>> curves;
    private final Domain domain;
    private final Tolerance tolerance;
    private final List<Double> samples = new ArrayList<>();

    private Vector3d[] lastPoints;
    private int stretches;

    /** Detail that is smaller than this is passed over, so that noise and cusps are not followed. */
    private final double shortestSide;

    private CurveSampler(
            List<DoubleFunction<Vector3d>> curves, Domain domain, double from, double to, Tolerance tolerance) {
        this.curves = curves;
        this.domain = domain;
        this.tolerance = tolerance;
        lastPoints = pointsAt(from);
        samples.add(from);
        double reach = 0;
        for (int i = 1; i <= 7; i++) {
            reach = Math.max(reach, distance(lastPoints, pointsAt(from + (to - from) * i / 7)));
        }
        shortestSide = Math.min(tolerance.chord(), reach / 16);
    }

    private Vector3d[] pointsAt(double t) {
        Vector3d[] points = new Vector3d[curves.size()];
        Arrays.setAll(points, i -> curves.get(i).apply(t));
        return points;
    }

    private static double distance(Vector3d[] some, Vector3d[] others) {
        double greatest = 0;
        for (int i = 0; i < some.length; i++) {
            greatest = Math.max(greatest, some[i].distance(others[i]));
        }
        return greatest;
    }

    /** Adds a sample unless it is very near the last. */
    private void add(double t) {
        Vector3d[] points = pointsAt(t);
        if (distance(points, lastPoints) >= shortestSide / 2) {
            samples.add(t);
            lastPoints = points;
        }
    }

    /** Returns points along the whole of a bounded curve, with both ends. */
    public static List<Vector3d> points(Curve curve, Tolerance tolerance) {
        return Arrays.stream(parameters(curve, tolerance))
                .mapToObj(curve::point)
                .toList();
    }

    /** Returns ascending parameters along the whole of a bounded curve, with both ends. */
    public static double[] parameters(Curve curve, Tolerance tolerance) {
        Domain domain = curve.domain();
        if (!domain.isBounded()) {
            throw new GeometryException("a curve has no ends");
        }
        ExactShape shape = curve.shape();
        if (shape.kind() == ExactShape.Kind.OTHER) {
            return parameters(List.of(curve::point), domain, domain.start(), domain.end(), tolerance);
        }
        int sides = shape.kind() == ExactShape.Kind.LINE ? 1 : tolerance.arcSides(shape.radius(), domain.length());
        double[] parameters = new double[sides + 1];
        Arrays.setAll(parameters, i -> domain.start() + domain.length() * i / sides);
        return parameters;
    }

    /** Returns ascending parameters from one to a greater one, which serve several curves of one domain at once. */
    public static double[] parameters(
            List<DoubleFunction<Vector3d>> curves, Domain domain, double from, double to, Tolerance tolerance) {
        var sampler = new CurveSampler(curves, domain, from, to, tolerance);
        double[] breaks = domain.breaks(from, to);

        double start = from;
        for (int i = 1; i < breaks.length; i++) {
            if (i == breaks.length - 1 || sampler.isCorner(breaks[i - 1], breaks[i], breaks[i + 1])) {
                sampler.divide(start, breaks[i], 0);
                start = breaks[i];
            }
        }
        // The end takes the place of a sample that is very near it.
        double[] samples = Arrays.copyOf(
                sampler.samples.stream().mapToDouble(Double::doubleValue).toArray(),
                Math.max(2, sampler.samples.size()));
        samples[samples.length - 1] = to;
        return samples;
    }

    private boolean isCorner(double before, double knot, double after) {
        for (DoubleFunction<Vector3d> curve : curves) {
            Vector3d point = curve.apply(knot);
            if (turn(curve.apply(knot - 1e-4 * (knot - before)), point, curve.apply(knot + 1e-4 * (after - knot)))
                    > CORNER_ANGLE) {
                return true;
            }
        }
        return false;
    }

    /** Adds the samples after {@code from}, up to {@code to}. */
    private void divide(double from, double to, int depth) {
        Parallel.checkCancelled();
        double[] probes = probes(from, to, depth == 0 ? 13 : 4);
        double[] costs = new double[probes.length - 1];
        double deviation = 0;
        double length = 0;
        for (DoubleFunction<Vector3d> curve : curves) {
            Vector3d[] points = new Vector3d[probes.length];
            Arrays.setAll(points, i -> curve.apply(probes[i]));
            length = Math.max(length, addCosts(points, costs));
            for (Vector3d point : points) {
                deviation = Math.max(deviation, Segments.distance(point, points[0], points[costs.length]));
            }
        }
        double total = Arrays.stream(costs).sum();
        if (!Double.isFinite(total + length) || stretches++ + total > MAX_SAMPLES) {
            throw new GeometryException(
                    Double.isFinite(total + length)
                            ? "a curve needs more than " + MAX_SAMPLES + " points"
                            : "a curve has a point that is not finite");
        }

        boolean smooth = total <= (depth == 0 ? 1.001 : 1.25) || length < 2 * shortestSide;
        if ((smooth && deviation <= 1.25 * tolerance.chord()) || depth == MAX_DEPTH || total == 0) {
            add(to);
            return;
        }
        int sides = (int) Math.max(2, Math.min(Math.ceil(total - 0.01), length / shortestSide));
        double start = from;
        double passed = 0;
        int probe = 0;
        for (int side = 1; side < sides; side++) {
            double share = total * side / sides;
            while (probe < costs.length - 1 && passed + costs[probe] < share) {
                passed += costs[probe++];
            }
            double end = probes[probe] + (probes[probe + 1] - probes[probe]) * (share - passed) / costs[probe];
            if (end > start && end < to) {
                divide(start, end, depth + 1);
                start = end;
            }
        }
        divide(start, to, depth + 1);
    }

    /** Returns so many steps or more, of about equal size within each piece of the curve. */
    private double[] probes(double from, double to, int steps) {
        double[] breaks = domain.breaks(from, to);
        DoubleStream.Builder probes = DoubleStream.builder();
        for (int i = 1; i < breaks.length; i++) {
            double width = breaks[i] - breaks[i - 1];
            int each = Math.max(2, (int) Math.ceil(steps * (width / (to - from))));
            for (int k = 0; k < each; k++) {
                probes.add(breaks[i - 1] + width * k / each);
            }
        }
        return probes.add(to).build().toArray();
    }

    /** Raises the cost of each step to the share of a side that this curve needs there, and returns its length. */
    private double addCosts(Vector3d[] points, double[] costs) {
        int steps = costs.length;
        double[] lengths = new double[steps];
        Arrays.setAll(lengths, i -> points[i].distance(points[i + 1]));
        double[] curvatures = new double[steps + 1];
        for (int i = 1; i < steps; i++) {
            double turn = turn(points[i - 1], points[i], points[i + 1]);
            curvatures[i] = turn == 0 ? 0 : 2 * turn / (lengths[i - 1] + lengths[i]);
        }
        curvatures[0] = curvatures[1];
        curvatures[steps] = curvatures[steps - 1];
        double length = 0;
        for (int i = 0; i < steps; i++) {
            double turn = lengths[i] * (curvatures[i] + curvatures[i + 1]) / 2;
            // An arc is a little longer than its chord.
            double arc = lengths[i] * (1 + turn * turn / 24);
            costs[i] = Math.max(
                    costs[i], Math.max(turn / tolerance.angle(), Math.sqrt(turn * arc / (8 * tolerance.chord()))));
            length += lengths[i];
        }
        return length;
    }

    /** Returns by how much a polyline turns at a point; 0 if a side is so short that its direction is rounding noise. */
    private static double turn(Vector3dc before, Vector3dc point, Vector3dc after) {
        Vector3d in = point.sub(before, new Vector3d());
        Vector3d out = after.sub(point, new Vector3d());
        double noise = 1e-24 * point.lengthSquared() + 1e-30;
        if (in.lengthSquared() < noise || out.lengthSquared() < noise) {
            return 0;
        }
        double along = in.dot(out);
        double across = in.cross(out).length();
        double tangent = across / along;
        // The series spares the arc tangent, which would be most of the sampling's time.
        return along > 0 && tangent < 0.1 ? tangent * (1 - tangent * tangent / 3) : Math.atan2(across, along);
    }
}
