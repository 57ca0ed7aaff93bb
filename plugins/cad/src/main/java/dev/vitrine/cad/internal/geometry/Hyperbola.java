package dev.vitrine.cad.internal.geometry;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The branch of a hyperbola that crosses a frame's +X. */
public record Hyperbola(Frame frame, double semiAxis, double semiImaginaryAxis) implements Curve {
    private static final Domain DOMAIN = new Domain(-30, 30, false, -8, -4, -2, -1, 0, 1, 2, 4, 8);

    public Hyperbola {
        GeometryException.requirePositive("a hyperbola's semi-axis", Math.min(semiAxis, semiImaginaryAxis));
    }

    @Override
    public Domain domain() {
        return DOMAIN;
    }

    @Override
    public Vector3d point(double t) {
        return frame.point(semiAxis * Math.cosh(t), semiImaginaryAxis * Math.sinh(t), 0);
    }

    @Override
    public Vector3d derivative(double t) {
        return frame.direction(semiAxis * Math.sinh(t), semiImaginaryAxis * Math.cosh(t), 0);
    }

    @Override
    public double parameterOf(Vector3dc point) {
        double sinh = frame.toLocal(point).y / semiImaginaryAxis;
        return CurveProjector.descend(this, point, Math.copySign(Math.log(Math.abs(sinh) + Math.hypot(sinh, 1)), sinh));
    }
}
