package dev.vitrine.cad.internal.geometry;

import dev.vitrine.scene.ExactShape;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The points {@code origin + t * step}. */
public record Line(Vector3dc origin, Vector3dc step) implements Curve {
    public Line {
        GeometryException.requirePositive("the length of a line's direction", step.length());
    }

    /** Returns the line that is at one point for 0 and at another for 1. */
    public static Line through(Vector3dc from, Vector3dc to) {
        return new Line(from, to.sub(from, new Vector3d()));
    }

    @Override
    public Domain domain() {
        return Domain.UNBOUNDED;
    }

    @Override
    public Vector3d point(double t) {
        return new Vector3d(origin).fma(t, step);
    }

    @Override
    public Vector3d derivative(double t) {
        return new Vector3d(step);
    }

    @Override
    public double parameterOf(Vector3dc point) {
        return point.sub(origin, new Vector3d()).dot(step) / step.lengthSquared();
    }

    @Override
    public ExactShape shape() {
        return new ExactShape(ExactShape.Kind.LINE, origin, step, 0);
    }
}
