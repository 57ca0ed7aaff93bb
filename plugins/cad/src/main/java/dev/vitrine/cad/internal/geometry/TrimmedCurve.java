package dev.vitrine.cad.internal.geometry;

import dev.vitrine.scene.ExactShape;
import java.util.Arrays;
import org.joml.Vector3d;

/** A part of a curve, in either direction. Its own parameter starts at 0, and runs as fast as the basis curve's. */
public final class TrimmedCurve implements Curve {
    private final Curve basis;
    private final double from;
    private final double sign;
    private final Domain domain;

    /** Makes the part that runs from one parameter to another, backwards if that is the smaller. */
    public TrimmedCurve(Curve basis, double from, double to) {
        double length = GeometryException.requirePositive("the range of a trimmed curve", Math.abs(to - from));
        if (length + Math.abs(from) > 1e100) {
            throw new GeometryException("a trim's parameter is too large");
        }
        this.basis = basis;
        this.from = from;
        sign = Math.signum(to - from);
        Domain whole = basis.domain();
        double[] breaks = whole.breaks(Math.min(from, to), Math.max(from, to));
        double[] knots = Arrays.stream(breaks, 1, breaks.length - 1)
                .map(knot -> Math.abs(knot - from))
                .sorted()
                .toArray();
        domain = new Domain(0, length, whole.isPeriodic() && Math.abs(length / whole.length() - 1) < 1e-9, knots);
    }

    /**
     * Trims a curve as a {@code trimmed_curve} does. On a closed curve the part runs the way that {@code forward} says,
     * across the curve's start if need be, and all the way round if both trims are the same point.
     */
    public static TrimmedCurve of(Curve basis, double from, double to, boolean forward) {
        Domain domain = basis.domain();
        if (!domain.isPeriodic()) {
            return new TrimmedCurve(basis, domain.wrap(from), domain.wrap(to));
        }
        double turns = (forward ? to - from : from - to) / domain.length();
        turns -= Math.floor(turns);
        return new TrimmedCurve(basis, from, from + (forward ? 1 : -1) * (turns < 1e-9 ? 1 : turns) * domain.length());
    }

    /** Returns a bounded curve run from its end to its start. */
    public static TrimmedCurve reversed(Curve curve) {
        return new TrimmedCurve(curve, curve.domain().end(), curve.domain().start());
    }

    public Curve basis() {
        return basis;
    }

    /** Returns whether it runs the way of its basis curve. */
    public boolean isForward() {
        return sign > 0;
    }

    @Override
    public Domain domain() {
        return domain;
    }

    @Override
    public Vector3d point(double t) {
        return basis.point(from + sign * domain.wrap(t));
    }

    @Override
    public Vector3d derivative(double t) {
        return basis.derivative(from + sign * domain.wrap(t)).mul(sign);
    }

    @Override
    public ExactShape shape() {
        return basis.shape();
    }
}
