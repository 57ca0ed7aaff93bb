package dev.vitrine.cad.internal.geometry;

import dev.vitrine.scene.ExactShape;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An ellipse or a circle about a frame's Z, which starts on its X. */
public record Ellipse(Frame frame, double radiusX, double radiusY) implements Curve {
    public Ellipse {
        GeometryException.requirePositive("a radius", Math.min(radiusX, radiusY));
    }

    public static Ellipse circle(Frame frame, double radius) {
        return new Ellipse(frame, radius, radius);
    }

    public boolean isCircle() {
        return radiusX == radiusY;
    }

    @Override
    public Domain domain() {
        return Domain.FULL_TURN;
    }

    @Override
    public Vector3d point(double t) {
        return frame.point(radiusX * Math.cos(t), radiusY * Math.sin(t), 0);
    }

    @Override
    public Vector3d derivative(double t) {
        return frame.direction(-radiusX * Math.sin(t), radiusY * Math.cos(t), 0);
    }

    @Override
    public double parameterOf(Vector3dc point) {
        Vector3d local = frame.toLocal(point);
        double angle = Math.atan2(local.y / radiusY, local.x / radiusX);
        return domain().wrap(isCircle() ? angle : CurveProjector.descend(this, point, angle));
    }

    @Override
    public ExactShape shape() {
        return isCircle()
                ? new ExactShape(ExactShape.Kind.CIRCLE, frame.origin(), frame.z(), radiusX)
                : ExactShape.OTHER;
    }
}
