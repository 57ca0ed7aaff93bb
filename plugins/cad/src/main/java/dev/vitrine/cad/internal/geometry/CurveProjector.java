package dev.vitrine.cad.internal.geometry;

import java.util.Arrays;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Point inversion on any curve: Gauss–Newton steps from the nearest sides of a polyline along it. */
public final class CurveProjector {
    private static final int STARTS = 4;

    private final Curve curve;
    private final double[] parameters;
    private final Vector3d[] points;

    public CurveProjector(Curve curve) {
        this.curve = curve;
        parameters = curve.domain().probes(16, 3);
        points = new Vector3d[parameters.length];
        Arrays.setAll(points, i -> curve.point(parameters[i]));
    }

    public double parameterOf(Vector3dc target) {
        double[] distances = new double[points.length - 1];
        Arrays.setAll(distances, i -> Segments.distance(target, points[i], points[i + 1]));
        double best = parameters[0];
        double bestDistance = Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < STARTS; attempt++) {
            int side = takeSmallest(distances);
            double fraction = Segments.fraction(target, points[side], points[side + 1]);
            double t = descend(curve, target, parameters[side] + fraction * (parameters[side + 1] - parameters[side]));
            double distance = curve.point(t).distance(target);
            if (distance < bestDistance) {
                best = t;
                bestDistance = distance;
            }
            if (bestDistance <= 1e-4 * points[side].distance(points[side + 1])) {
                break;
            }
        }
        return curve.domain().wrap(best);
    }

    /** Returns the place of the smallest value, and makes that value infinite. */
    public static int takeSmallest(double[] values) {
        int smallest = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] < values[smallest]) {
                smallest = i;
            }
        }
        values[smallest] = Double.POSITIVE_INFINITY;
        return smallest;
    }

    /** Returns the parameter of the nearest point that is reached from {@code start} without moving away. */
    public static double descend(Curve curve, Vector3dc target, double start) {
        Domain domain = curve.domain();
        double t = start;
        Vector3d miss = curve.point(t).sub(target);
        for (int iteration = 0; iteration < 40; iteration++) {
            Vector3d derivative = curve.derivative(t);
            double step = -miss.dot(derivative) / derivative.lengthSquared();
            if (!(Math.abs(step) > 1e-13 * (Math.abs(t) + Math.min(1, domain.length())))) {
                break;
            }
            boolean nearer = false;
            for (int halving = 0; halving < 8 && !nearer; halving++, step /= 2) {
                double next = domain.wrap(t + step);
                Vector3d nextMiss = curve.point(next).sub(target);
                nearer = nextMiss.lengthSquared() < miss.lengthSquared();
                if (nearer) {
                    t = next;
                    miss = nextMiss;
                }
            }
            if (!nearer) {
                break;
            }
        }
        return t;
    }
}
