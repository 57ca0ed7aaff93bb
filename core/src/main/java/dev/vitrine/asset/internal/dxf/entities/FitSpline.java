package dev.vitrine.asset.internal.dxf.entities;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The cubic spline through given points, with chord lengths as its parameter, which is what AutoCAD draws. */
final class FitSpline {
    /** Each sweep at least halves the tangents' error. */
    private static final int SWEEPS = 30;

    private final List<Vector3d> points;
    private final boolean closed;
    private final int segments;
    private final Vector3d[] tangents;

    private FitSpline(List<Vector3d> points, boolean closed) {
        this.points = points;
        this.closed = closed;
        segments = closed ? points.size() : points.size() - 1;
        tangents = new Vector3d[points.size()];
        Arrays.setAll(tangents, i -> new Vector3d());
    }

    /** Takes two or more distinct points. An end whose direction is zero has no curvature. */
    static Nurbs through(List<Vector3d> points, boolean closed, Vector3dc startDirection, Vector3dc endDirection) {
        var spline = new FitSpline(points, closed);
        int last = points.size() - 1;
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i <= last; i++) {
                Vector3dc given = i == 0 ? startDirection : endDirection;
                if (!closed && (i == 0 || i == last) && given.lengthSquared() > 0) {
                    given.normalize(spline.tangents[i]);
                } else {
                    spline.relax(i);
                }
            }
        }
        return spline.toBezierSegments();
    }

    /** Sets a tangent so that the second derivative is continuous there, given its neighbours (Gauss-Seidel). */
    private void relax(int at) {
        var sum = new Vector3d();
        double weight = 0;
        for (int side = -1; side <= 1; side += 2) {
            if (closed || (at + side >= 0 && at + side < points.size())) {
                int other = Math.floorMod(at + side, points.size());
                Vector3d chord = points.get(other).sub(points.get(at), new Vector3d());
                double length = chord.length();
                sum.fma(3 * side / (length * length), chord).fma(-1 / length, tangents[other]);
                weight += 2 / length;
            }
        }
        tangents[at].set(sum.div(weight));
    }

    private Nurbs toBezierSegments() {
        var controls = new ArrayList<>(List.of(points.get(0)));
        for (int i = 0; i < segments; i++) {
            int next = (i + 1) % points.size();
            double third = points.get(i).distance(points.get(next)) / 3;
            controls.add(new Vector3d(points.get(i)).fma(third, tangents[i]));
            controls.add(new Vector3d(points.get(next)).fma(-third, tangents[next]));
            controls.add(points.get(next));
        }
        double[] weights = new double[controls.size()];
        Arrays.fill(weights, 1);
        double[] knots = new double[controls.size() + 4];
        Arrays.setAll(knots, i -> Math.min(segments, Math.max(0, Math.floorDiv(i - 1, 3))));
        return new Nurbs(3, controls, weights, knots);
    }
}
