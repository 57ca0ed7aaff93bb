package dev.vitrine.cad.internal.geometry;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A parabola with its apex at a frame's origin and its focus on the frame's X. */
public record Parabola(Frame frame, double focalDistance) implements Curve {
    public Parabola {
        GeometryException.requirePositive("a parabola's focal distance", Math.abs(focalDistance));
    }

    @Override
    public Domain domain() {
        return Domain.UNBOUNDED;
    }

    @Override
    public Vector3d point(double t) {
        return frame.point(focalDistance * t * t, 2 * focalDistance * t, 0);
    }

    @Override
    public Vector3d derivative(double t) {
        return frame.direction(2 * focalDistance * t, 2 * focalDistance, 0);
    }

    @Override
    public double parameterOf(Vector3dc point) {
        return CurveProjector.descend(this, point, frame.toLocal(point).y / (2 * focalDistance));
    }
}
