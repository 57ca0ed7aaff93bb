package dev.vitrine.cad.internal.ifc.curve;

import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.GeometryException;
import java.util.Arrays;
import org.joml.Vector3d;

/** A bounded curve with its length as the parameter. */
final class ArcLength implements Curve {
    private static final int STEPS_FOR_A_PIECE = 8;
    private static final int NEWTON_STEPS = 12;

    private final Curve basis;
    private final double[] parameters;
    private final double[] lengths;
    private final Domain domain;

    private ArcLength(Curve basis) {
        this.basis = basis;
        Domain whole = basis.domain();
        if (!whole.isBounded()) {
            throw new GeometryException("a curve has no ends");
        }
        double[] breaks = whole.breaks(whole.start(), whole.end());
        parameters = new double[STEPS_FOR_A_PIECE * (breaks.length - 1) + 1];
        lengths = new double[parameters.length];
        parameters[0] = breaks[0];
        for (int i = 1; i < parameters.length; i++) {
            int piece = (i - 1) / STEPS_FOR_A_PIECE;
            parameters[i] = breaks[piece]
                    + (breaks[piece + 1] - breaks[piece]) * (i - piece * STEPS_FOR_A_PIECE) / STEPS_FOR_A_PIECE;
            lengths[i] = lengths[i - 1] + length(basis, parameters[i - 1], parameters[i], 1);
        }
        var knots = new double[breaks.length - 2];
        Arrays.setAll(knots, i -> lengths[STEPS_FOR_A_PIECE * (i + 1)]);
        domain = new Domain(0, lengths[lengths.length - 1], whole.isPeriodic(), knots);
    }

    static Curve of(Curve curve) {
        return curve instanceof CurveSegment ? curve : new ArcLength(curve);
    }

    /** Returns the parameter that lies a signed length on from another, along a smooth curve. */
    static double advance(Curve curve, double from, double length, int steps) {
        double t = from;
        double left = length;
        for (int i = 0; i < NEWTON_STEPS && Math.abs(left) > 1e-12 * Math.abs(length); i++) {
            double speed = curve.derivative(t).length();
            t += speed > 0 ? left / speed : 1e-6;
            left = length - length(curve, from, t, steps);
        }
        return t;
    }

    private static double length(Curve curve, double from, double to, int steps) {
        return Quadrature.integrate(t -> curve.derivative(t).length(), from, to, steps);
    }

    @Override
    public Domain domain() {
        return domain;
    }

    @Override
    public Vector3d point(double s) {
        return basis.point(parameter(s));
    }

    @Override
    public Vector3d derivative(double s) {
        return basis.derivative(parameter(s)).normalize();
    }

    private double parameter(double s) {
        double within = domain.wrap(s);
        int i = Math.min(lengths.length - 2, Stations.before(lengths, within));
        return Math.max(
                parameters[i], Math.min(parameters[i + 1], advance(basis, parameters[i], within - lengths[i], 1)));
    }
}
