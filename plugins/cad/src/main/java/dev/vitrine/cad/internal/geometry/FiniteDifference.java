package dev.vitrine.cad.internal.geometry;

import org.joml.Vector3d;

/** Takes a curve's derivative from two points close by. */
final class FiniteDifference {
    /** Differences of differences soon are all noise, and each level triples the work. */
    private static final int MAX_DEPTH = 3;

    private static final ThreadLocal<Integer> DEPTH = ThreadLocal.withInitial(() -> 0);

    private FiniteDifference() {}

    static Vector3d derivative(Curve curve, double t) {
        int depth = DEPTH.get();
        if (depth == MAX_DEPTH) {
            throw new GeometryException("it is an offset of offsets, more than " + MAX_DEPTH + " levels deep");
        }
        Domain domain = curve.domain();
        double step = 1e-6 * (domain.isBounded() ? domain.length() : 1 + Math.abs(t));
        double before = domain.isPeriodic() ? t - step : Math.max(domain.start(), t - step);
        double after = domain.isPeriodic() ? t + step : Math.min(domain.end(), t + step);
        DEPTH.set(depth + 1);
        try {
            return curve.point(after).sub(curve.point(before)).div(after - before);
        } finally {
            DEPTH.set(depth);
        }
    }
}
