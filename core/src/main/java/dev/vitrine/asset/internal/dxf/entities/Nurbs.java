package dev.vitrine.asset.internal.dxf.entities;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector4d;

/** A rational B-spline curve, which is evaluated by de Boor's algorithm. */
final class Nurbs {
    /** AutoCAD's own limit. A point costs the square of the degree. */
    private static final int MAX_DEGREE = 25;

    /** How far a curve may stray from a chord, as a share of the chord: about that of a 64-sided circle. */
    private static final double FLATNESS = 0.015;

    /** How far it may always stray, as a share of the control polygon's size. */
    private static final double NEGLIGIBLE = 2e-5;

    private static final int MAX_HALVINGS = 6;

    private final int degree;
    private final List<Vector3d> controls;
    private final double[] weights;
    private final double[] knots;
    private final Vector4d[] work;
    private final double negligible;

    /** Takes knots that pass {@link #fits}, and a positive weight for each control point. */
    Nurbs(int degree, List<Vector3d> controls, double[] weights, double[] knots) {
        this.degree = degree;
        this.controls = controls;
        this.weights = weights;
        this.knots = knots;
        work = new Vector4d[degree + 1];
        Arrays.setAll(work, i -> new Vector4d());
        negligible = NEGLIGIBLE
                * controls.stream().mapToDouble(controls.get(0)::distance).max().orElse(0);
    }

    static boolean allows(int degree, int controls) {
        return degree >= 1 && degree <= MAX_DEGREE && controls > degree;
    }

    /** Returns whether there are as many knots as the curve needs, in order, over more than a point. */
    static boolean fits(double[] knots, int degree, int controls) {
        boolean fits = knots.length == controls + degree + 1 && knots[degree] < knots[controls];
        for (int i = 1; fits && i < knots.length; i++) {
            fits = knots[i - 1] <= knots[i];
        }
        return fits;
    }

    /** Returns the points of a polyline that follows the curve. */
    List<Vector3d> points() {
        var points = new ArrayList<Vector3d>();
        for (int span = degree; span < controls.size(); span++) {
            double from = knots[span];
            double to = knots[span + 1];
            if (from < to) {
                if (points.isEmpty()) {
                    points.add(at(span, from));
                }
                addChords(span, from, to, at(span, to), degree == 1 ? 0 : MAX_HALVINGS, points);
            }
        }
        return points;
    }

    /** Looks at two points between the ends, since the middle of an S lies on its chord. */
    private void addChords(int span, double from, double to, Vector3d end, int halvings, List<Vector3d> points) {
        Vector3d start = points.get(points.size() - 1);
        double third = (to - from) / 3;
        if (halvings > 0 && (strays(at(span, from + third), start, end) || strays(at(span, to - third), start, end))) {
            double middle = (from + to) / 2;
            addChords(span, from, middle, at(span, middle), halvings - 1, points);
            addChords(span, middle, to, end, halvings - 1, points);
        } else {
            points.add(end);
        }
    }

    private boolean strays(Vector3d point, Vector3d start, Vector3d end) {
        Vector3d chord = end.sub(start, new Vector3d());
        point.sub(start);
        double share = chord.lengthSquared() == 0 ? 0 : point.dot(chord) / chord.lengthSquared();
        double distance = point.fma(-Math.max(0, Math.min(1, share)), chord).length();
        return distance > Math.max(negligible, FLATNESS * chord.length());
    }

    private Vector3d at(int span, double parameter) {
        int first = span - degree;
        for (int i = 0; i <= degree; i++) {
            work[i].set(controls.get(first + i), 1).mul(weights[first + i]);
        }
        for (int level = 1; level <= degree; level++) {
            for (int i = degree; i >= level; i--) {
                double low = knots[first + i];
                work[i - 1].lerp(work[i], (parameter - low) / (knots[span + 1 + i - level] - low), work[i]);
            }
        }
        Vector4d point = work[degree];
        return new Vector3d(point.x / point.w, point.y / point.w, point.z / point.w);
    }
}
