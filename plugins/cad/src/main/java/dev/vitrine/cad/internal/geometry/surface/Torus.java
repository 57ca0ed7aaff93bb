package dev.vitrine.cad.internal.geometry.surface;

import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.Frame;
import dev.vitrine.cad.internal.geometry.GeometryException;
import dev.vitrine.scene.ExactShape;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A torus: u is the angle about a frame's Z, and v that about the tube, from the outer equator. Where the tube crosses the
 * axis, this is the sheet that has not crossed it: an apple, or with a negative major radius a lemon.
 */
public record Torus(Frame frame, double majorRadius, double minorRadius) implements Surface {
    public Torus {
        GeometryException.requirePositive("a torus's radius", Math.min(minorRadius, minorRadius + majorRadius));
    }

    private boolean meetsAxis() {
        return majorRadius <= minorRadius * (1 + 1e-9);
    }

    private double poleAngle() {
        return Math.acos(Math.max(-1, -majorRadius / minorRadius));
    }

    @Override
    public Domain domain(int axis) {
        return axis == V && meetsAxis() ? new Domain(-poleAngle(), poleAngle(), false, 0) : Domain.FULL_TURN;
    }

    @Override
    public Vector3d point(double u, double v) {
        double distance = majorRadius + minorRadius * Math.cos(v);
        return frame.point(distance * Math.cos(u), distance * Math.sin(u), minorRadius * Math.sin(v));
    }

    @Override
    public Vector3d normal(double u, double v) {
        double outward = Math.cos(v);
        return frame.direction(outward * Math.cos(u), outward * Math.sin(u), Math.sin(v));
    }

    @Override
    public Vector2d parametersOf(Vector3dc point) {
        Vector3d local = frame.toLocal(point);
        double distance = Math.sqrt(local.x * local.x + local.y * local.y);
        return new Vector2d(Math.atan2(local.y, local.x), Math.atan2(local.z, distance - majorRadius));
    }

    @Override
    public List<Pole> poles() {
        if (!meetsAxis()) {
            return List.of();
        }
        double height = minorRadius * Math.sin(poleAngle());
        return List.of(
                new Pole(V, -poleAngle(), frame.point(0, 0, -height)),
                new Pole(V, poleAngle(), frame.point(0, 0, height)));
    }

    /** Returns the sheet that the boundary lies on. */
    @Override
    public Surface fittedTo(List<List<Vector3dc>> boundary) {
        if (Math.abs(majorRadius) >= minorRadius) {
            return this;
        }
        // Beyond the axis the torus's equation gives the opposite normal.
        var other = new Torus(frame, -majorRadius, minorRadius);
        return other.distanceTo(boundary) < 0.5 * distanceTo(boundary) ? new ReversedSurface(other) : this;
    }

    private double distanceTo(List<List<Vector3dc>> boundary) {
        double sum = 0;
        for (List<Vector3dc> loop : boundary) {
            for (Vector3dc point : loop) {
                Vector2d uv = parametersOf(point);
                sum += point(uv.x, uv.y).distance(point);
            }
        }
        return sum;
    }

    @Override
    public ExactShape shape() {
        return new ExactShape(ExactShape.Kind.TORUS, frame.origin(), frame.z(), minorRadius);
    }
}
