package dev.vitrine.cad.internal.geometry;

import java.util.List;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Control points in homogeneous form: x, y and z times the weight, then the weight. */
public final class ControlPoints {
    /** Ends that are nearer than this fraction of the way between them make a closed shape. */
    public static final double CLOSING_GAP = 1e-4;

    private ControlPoints() {}

    public static double[] homogeneous(List<? extends Vector3dc> points, double @Nullable [] weights, long expected) {
        if (points.size() != expected || (weights != null && weights.length != expected)) {
            throw new GeometryException("a B-spline does not have " + expected + " control points and weights");
        }
        double[] control = new double[4 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            double weight = weights == null ? 1 : GeometryException.requirePositive("a B-spline's weight", weights[i]);
            Vector3dc point = points.get(i);
            control[4 * i] = point.x() * weight;
            control[4 * i + 1] = point.y() * weight;
            control[4 * i + 2] = point.z() * weight;
            control[4 * i + 3] = weight;
        }
        return control;
    }
}
