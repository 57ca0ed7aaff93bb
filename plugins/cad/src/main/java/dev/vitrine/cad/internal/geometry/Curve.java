package dev.vitrine.cad.internal.geometry;

import dev.vitrine.scene.ExactShape;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A curve in space. One in a plane has z = 0. */
public interface Curve {
    Domain domain();

    Vector3d point(double t);

    /** Returns the first derivative; by default from two points close by. */
    default Vector3d derivative(double t) {
        return FiniteDifference.derivative(this, t);
    }

    /** Returns the parameter of the curve's nearest point. */
    default double parameterOf(Vector3dc point) {
        return new CurveProjector(this).parameterOf(point);
    }

    /** Returns what a pick tells of it. */
    default ExactShape shape() {
        return ExactShape.OTHER;
    }
}
