package dev.vitrine.cad.internal.geometry;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A B-spline curve, rational or not. It is periodic if its ends meet, whatever its file says. */
public final class BSplineCurve implements Curve {
    private final KnotVector knots;
    private final double[] control;
    private final Domain domain;

    /** Makes a curve; {@code weights} is null unless it is rational. */
    public BSplineCurve(KnotVector knots, List<? extends Vector3dc> points, double @Nullable [] weights) {
        this.knots = knots;
        control = ControlPoints.homogeneous(points, weights, knots.count());
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += points.get(i).distance(points.get(i - 1));
        }
        Domain open = knots.domain(false);
        double gap = evaluate(open.start(), null).distance(evaluate(open.end(), null));
        domain = gap < ControlPoints.CLOSING_GAP * length ? knots.domain(true) : open;
    }

    /** Returns the polyline that is at point {@code i} for the parameter {@code i}. */
    public static BSplineCurve polyline(List<? extends Vector3dc> points) {
        return new BSplineCurve(KnotVector.of(1, points.size(), KnotVector.Form.QUASI_UNIFORM), points, null);
    }

    @Override
    public Domain domain() {
        return domain;
    }

    @Override
    public Vector3d point(double t) {
        return evaluate(domain.wrap(t), null);
    }

    @Override
    public Vector3d derivative(double t) {
        var derivative = new Vector3d();
        evaluate(domain.wrap(t), derivative);
        return derivative;
    }

    private Vector3d evaluate(double t, @Nullable Vector3d derivative) {
        double[] basis = knots.newBasis();
        int first = knots.basis(t, basis);
        var point = new Vector3d();
        double weight = sum(basis, 0, first, point);
        point.div(weight);
        if (derivative != null) {
            double slope = sum(basis, knots.degree() + 1, first, derivative);
            derivative.fma(-slope, point).div(weight);
        }
        return point;
    }

    private double sum(double[] basis, int offset, int first, Vector3d out) {
        double weight = 0;
        for (int i = 0; i <= knots.degree(); i++) {
            double share = basis[offset + i];
            int at = 4 * (first + i);
            out.add(share * control[at], share * control[at + 1], share * control[at + 2]);
            weight += share * control[at + 3];
        }
        return weight;
    }
}
