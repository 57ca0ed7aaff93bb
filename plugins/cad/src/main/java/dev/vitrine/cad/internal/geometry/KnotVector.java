package dev.vitrine.cad.internal.geometry;

import java.util.Arrays;

/** The degree and knots of a B-spline along one parameter, and the basis functions that they define. */
public final class KnotVector {
    private static final int MAX_DEGREE = 32;

    private final int degree;
    private final int count;
    private final double[] knots;

    /** The knots that a B-spline's subtype implies. */
    public enum Form {
        UNIFORM,
        QUASI_UNIFORM,
        BEZIER
    }

    private KnotVector(int degree, int count, double[] knots) {
        this.degree = degree;
        this.count = count;
        this.knots = knots;
        for (int i = 1; i < knots.length; i++) {
            if (!(knots[i] >= knots[i - 1]) || !(Math.abs(knots[i]) + Math.abs(knots[0]) < 1e100)) {
                throw new GeometryException("a B-spline's knots do not ascend, or are too large");
            }
        }
        GeometryException.requirePositive("the range of a B-spline's knots", knots[count] - knots[degree]);
    }

    /** Makes the knots for {@code count} control points from distinct values and how often each stands. */
    public static KnotVector of(int degree, int count, double[] values, int[] multiplicities) {
        requireDegree(degree, count);
        long total = Arrays.stream(multiplicities).asLongStream().sum();
        if (values.length != multiplicities.length
                || total != count + degree + 1L
                || Arrays.stream(multiplicities).anyMatch(times -> times < 0)) {
            throw new GeometryException("a B-spline of degree " + degree + " with " + count + " control points needs "
                    + (count + degree + 1) + " knots, not " + total);
        }
        double[] knots = new double[(int) total];
        int at = 0;
        for (int i = 0; i < values.length; i++) {
            Arrays.fill(knots, at, at + multiplicities[i], values[i]);
            at += multiplicities[i];
        }
        return new KnotVector(degree, count, knots);
    }

    /** Makes knots a whole number apart for {@code count} control points. */
    public static KnotVector of(int degree, int count, Form form) {
        requireDegree(degree, count);
        if (form == Form.BEZIER && (count - 1) % degree != 0) {
            throw new GeometryException(count + " control points make no Bézier pieces of degree " + degree);
        }
        double[] knots = new double[count + degree + 1];
        for (int i = 0; i < knots.length; i++) {
            int clamped = Math.max(0, Math.min(count - degree, i - degree));
            knots[i] = switch (form) {
                case UNIFORM -> i - degree;
                case QUASI_UNIFORM -> clamped;
                case BEZIER -> Math.floorDiv(clamped + degree - 1, degree);
            };
        }
        return new KnotVector(degree, count, knots);
    }

    private static void requireDegree(int degree, int count) {
        if (degree < 1 || degree > MAX_DEGREE || count <= degree) {
            throw new GeometryException("a B-spline has degree " + degree + " and " + count + " control points");
        }
    }

    public int degree() {
        return degree;
    }

    public int count() {
        return count;
    }

    public Domain domain(boolean closed) {
        double start = knots[degree];
        double end = knots[count];
        double[] inner = new double[count];
        int found = 0;
        for (int i = degree + 1; i < count; i++) {
            if (knots[i] > knots[i - 1] && knots[i] < end) {
                inner[found++] = knots[i];
            }
        }
        return new Domain(start, end, closed, Arrays.copyOf(inner, found));
    }

    /** Returns an array for {@link #basis}. */
    public double[] newBasis() {
        return new double[2 * degree + 2];
    }

    /**
     * Evaluates the basis functions that are not zero at a parameter, by the Cox–de Boor recurrence.
     *
     * @param out takes their {@code degree + 1} values, and then as many derivatives
     * @return the control point that the first belongs to
     */
    public int basis(double t, double[] out) {
        int span = spanOf(t);
        out[0] = 1;
        for (int order = 1; order <= degree; order++) {
            double carried = 0;
            double carriedSlope = 0;
            for (int i = 0; i < order; i++) {
                double low = knots[span + i + 1 - order];
                double high = knots[span + i + 1];
                double share = out[i] / (high - low);
                out[i] = carried + (high - t) * share;
                carried = (t - low) * share;
                out[degree + 1 + i] = carriedSlope - order * share;
                carriedSlope = order * share;
            }
            out[order] = carried;
            out[degree + 1 + order] = carriedSlope;
        }
        return span - degree;
    }

    private int spanOf(double t) {
        int low = degree;
        int high = count;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (t < knots[middle] || knots[middle] == knots[count]) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }
}
