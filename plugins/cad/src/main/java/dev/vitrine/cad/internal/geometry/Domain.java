package dev.vitrine.cad.internal.geometry;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The values that one parameter of a curve or a surface takes. */
public final class Domain {
    public static final Domain UNBOUNDED = new Domain(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
    public static final Domain FULL_TURN = new Domain(0, 2 * Math.PI, true, Math.PI / 2, Math.PI, 1.5 * Math.PI);

    private static final int MAX_PERIODS = 10_000;

    private final double start;
    private final double end;
    private final boolean periodic;
    private final double[] knots;

    /**
     * Makes a domain.
     *
     * @param periodic whether the shape is closed, so that the parameter may run on past either end
     * @param knots the values between the ends at which one simple piece of the shape meets the next, ascending
     */
    public Domain(double start, double end, boolean periodic, double... knots) {
        if (!(start < end)) {
            throw new GeometryException("a parameter runs from " + start + " to " + end);
        }
        this.start = start;
        this.end = end;
        this.periodic = periodic;
        this.knots = knots;
    }

    public double start() {
        return start;
    }

    public double end() {
        return end;
    }

    public double length() {
        return end - start;
    }

    /** Returns how many simple pieces the shape has. */
    public int pieces() {
        return knots.length + 1;
    }

    public boolean isPeriodic() {
        return periodic;
    }

    public boolean isBounded() {
        return Double.isFinite(length());
    }

    /** Returns the value within the domain that stands for the same point, or else the nearer end. */
    public double wrap(double value) {
        double slack = 1e-9 * length();
        if (periodic && (value < start - slack || value > end + slack)) {
            return value - Math.floor((value - start) / length()) * length();
        }
        return Math.max(start, Math.min(end, value));
    }

    /** Returns the value, moved by whole periods to lie nearest to another. */
    public double nearest(double value, double other) {
        return periodic ? value + Math.rint((other - value) / length()) * length() : value;
    }

    /** Returns {@code from}, the knots after it, and {@code to}, which is the greater. */
    public double[] breaks(double from, double to) {
        double slack = 1e-7 * (to - from);
        DoubleStream.Builder breaks = DoubleStream.builder().add(from);
        double first = periodic ? Math.floor((from - start) / length()) : 0;
        double periods = periodic ? Math.floor((to - start) / length()) - first : 0;
        if (!(periods <= MAX_PERIODS)) {
            throw new GeometryException("it winds round more than " + MAX_PERIODS + " times");
        }
        for (int period = 0; period <= periods; period++) {
            double shift = periodic ? (first + period) * length() : 0;
            for (int i = periodic ? -1 : 0; i < knots.length; i++) {
                double knot = (i < 0 ? start : knots[i]) + shift;
                if (knot > from + slack && knot < to - slack) {
                    breaks.add(knot);
                }
            }
        }
        return breaks.add(to).build().toArray();
    }

    /** Returns ascending values from end to end: at least so many in all, and so many for each piece. */
    public double[] probes(int inAll, int perPiece) {
        if (!isBounded()) {
            // Steps that keep growing reach any size of model.
            return IntStream.rangeClosed(-40, 40)
                    .mapToDouble(i -> wrap(Math.sinh(i / 2.0) / 100))
                    .toArray();
        }
        double[] breaks = breaks(start, end);
        int pieces = breaks.length - 1;
        int each = Math.max(perPiece, (inAll + pieces - 1) / pieces);
        double[] probes = new double[pieces * each + 1];
        for (int i = 0; i < pieces * each; i++) {
            int piece = i / each;
            probes[i] = breaks[piece] + (breaks[piece + 1] - breaks[piece]) * (i % each) / each;
        }
        probes[pieces * each] = end;
        return probes;
    }
}
