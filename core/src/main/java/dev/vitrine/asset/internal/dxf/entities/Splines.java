package dev.vitrine.asset.internal.dxf.entities;

import dev.vitrine.asset.internal.dxf.groups.Groups;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Reads splines, which are entities or the edges of hatches, from their control points or else their fit points. */
final class Splines {
    private static final int CLOSED = 1;

    private Splines() {}

    static void draw(Groups entity, Pen pen) {
        boolean closed = entity.flag(70, CLOSED);
        pen.line(points(entity, entity.integer(71, 3), entity.numbers(41), closed, pen), false);
    }

    /** Returns the points along a spline, or none if it is damaged. */
    static List<Vector3d> points(Groups spline, int degree, double[] givenWeights, boolean closed, Pen pen) {
        List<Vector3d> controls = spline.points(10);
        if (controls.isEmpty()) {
            return through(spline.points(11), closed, spline.point(12), spline.point(13), pen);
        }
        double[] knots = spline.numbers(40);
        int lowered = Math.min(degree, controls.size() - 1);
        if (!Nurbs.allows(lowered, controls.size())
                || Arrays.stream(givenWeights).anyMatch(weight -> !(weight > 0))) {
            pen.damaged();
            return List.of();
        }
        int given = controls.size();
        if (givenWeights.length > 0 && givenWeights.length != given) {
            pen.simplified("with guessed weights");
        }
        if (!Nurbs.fits(knots, lowered, given)) {
            // A periodic curve may leave it to the reader to repeat its first control points.
            boolean periodic = closed && controls.get(0).distanceSquared(controls.get(given - 1)) > 0;
            if (periodic) {
                controls.addAll(List.copyOf(controls.subList(0, lowered)));
            }
            if (!Nurbs.fits(knots, lowered, controls.size())) {
                pen.simplified("with guessed knots");
                knots = uniformKnots(lowered, controls.size(), periodic);
            }
        }
        double[] weights = new double[controls.size()];
        Arrays.setAll(weights, i -> givenWeights.length == given ? givenWeights[i % given] : 1);
        return new Nurbs(lowered, controls, weights, knots).points();
    }

    /** Returns the points along the spline through some fit points, or none if there are none. */
    static List<Vector3d> through(
            List<Vector3d> fitPoints, boolean closed, Vector3dc startDirection, Vector3dc endDirection, Pen pen) {
        List<Vector3d> points = Pen.distinct(fitPoints, closed);
        if (points.isEmpty()) {
            pen.damaged();
        }
        return points.size() < 2
                ? points
                : FitSpline.through(points, closed, startDirection, endDirection)
                        .points();
    }

    private static double[] uniformKnots(int degree, int controls, boolean periodic) {
        double[] knots = new double[controls + degree + 1];
        Arrays.setAll(knots, i -> periodic ? i : Math.max(degree, Math.min(controls, i)));
        return knots;
    }
}
