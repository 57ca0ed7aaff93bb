package dev.vitrine.cad.internal.ifc.curve;

import dev.vitrine.cad.internal.geometry.BSplineCurve;
import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.Ellipse;
import dev.vitrine.cad.internal.geometry.Frame;
import dev.vitrine.cad.internal.geometry.KnotVector;
import dev.vitrine.cad.internal.geometry.Line;
import dev.vitrine.cad.internal.geometry.TransformedCurve;
import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.part21.Entity;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Reads the curves that refer to no other curve and have one formula: lines, conics, B-splines and polynomials. */
final class BasisCurves {
    private BasisCurves() {}

    /** Returns the curve, with the angles of conics in radians, or null if it is of another kind. */
    static @Nullable Curve read(Entity curve) {
        return switch (curve.type()) {
            case "IFCLINE" ->
                new Line(
                        Axes.point(curve.ref(0)),
                        Axes.direction(curve.ref(1).ref(0)).mul(magnitude(curve.ref(1))));
            case "IFCCIRCLE" -> Ellipse.circle(frame(curve), curve.number(1));
            case "IFCELLIPSE" -> new Ellipse(frame(curve), curve.number(1), curve.number(2));
            case "IFCBSPLINECURVE" -> spline(curve, KnotVector.Form.QUASI_UNIFORM, null);
            case "IFCBEZIERCURVE" -> spline(curve, KnotVector.Form.BEZIER, null);
            case "IFCRATIONALBEZIERCURVE" -> spline(curve, KnotVector.Form.BEZIER, curve.numbers(5));
            case "IFCBSPLINECURVEWITHKNOTS" -> knotted(curve, null);
            case "IFCRATIONALBSPLINECURVEWITHKNOTS" -> knotted(curve, curve.numbers(8));
            case "IFCPOLYNOMIALCURVE" ->
                new TransformedCurve(
                        new Polynomial(curve.numbers(1), curve.numbers(2), curve.numbers(3)),
                        Axes.placement(curve.optionalRef(0)));
            default -> null;
        };
    }

    /** Some exporters give no magnitude to a line that they trim by points. */
    private static double magnitude(Entity vector) {
        double magnitude = vector.number(1, 1);
        return magnitude == 0 ? 1 : magnitude;
    }

    private static Frame frame(Entity conic) {
        Matrix4d axes = Axes.placement(conic.optionalRef(0));
        return Frame.of(
                axes.getTranslation(new Vector3d()),
                axes.getColumn(2, new Vector3d()),
                axes.getColumn(0, new Vector3d()));
    }

    private static Curve spline(Entity curve, KnotVector.Form form, double @Nullable [] weights) {
        List<Vector3d> points = curve.refs(1).stream().map(Axes::point).toList();
        return new BSplineCurve(KnotVector.of(curve.integer(0), points.size(), form), points, weights);
    }

    private static Curve knotted(Entity curve, double @Nullable [] weights) {
        List<Vector3d> points = curve.refs(1).stream().map(Axes::point).toList();
        return new BSplineCurve(
                KnotVector.of(curve.integer(0), points.size(), curve.numbers(6), curve.integers(5)), points, weights);
    }

    private static final class Polynomial implements Curve {
        private final double[][] coefficients;

        Polynomial(double[]... coefficients) {
            this.coefficients = coefficients;
        }

        @Override
        public Domain domain() {
            return Domain.UNBOUNDED;
        }

        @Override
        public Vector3d point(double t) {
            return evaluate(t, false);
        }

        @Override
        public Vector3d derivative(double t) {
            return evaluate(t, true);
        }

        private Vector3d evaluate(double t, boolean derived) {
            var value = new Vector3d();
            for (int axis = 0; axis < 3; axis++) {
                double sum = 0;
                for (int power = coefficients[axis].length - 1; power >= (derived ? 1 : 0); power--) {
                    sum = sum * t + coefficients[axis][power] * (derived ? power : 1);
                }
                value.setComponent(axis, sum);
            }
            return value;
        }
    }
}
