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
 * A cone or a cylinder: u is the angle about a frame's Z, and v the height along it.
 *
 * @param radius at height 0
 * @param slope how much the radius grows with the height: the tangent of the semi-angle
 */
public record Cone(Frame frame, double radius, double slope) implements Surface {
    public Cone {
        GeometryException.requirePositive("a radius", slope == 0 ? radius : Math.abs(radius) + Math.abs(slope));
    }

    public static Cone cylinder(Frame frame, double radius) {
        return new Cone(frame, radius, 0);
    }

    @Override
    public Domain domain(int axis) {
        return axis == U ? Domain.FULL_TURN : Domain.UNBOUNDED;
    }

    @Override
    public Vector3d point(double u, double v) {
        double distance = radius + v * slope;
        return frame.point(distance * Math.cos(u), distance * Math.sin(u), v);
    }

    @Override
    public Vector3d normal(double u, double v) {
        return frame.direction(Math.cos(u), Math.sin(u), -slope).normalize(nappe(v));
    }

    @Override
    public Vector2d parametersOf(Vector3dc point) {
        Vector3d local = frame.toLocal(point);
        double side = nappe(local.z);
        double distance = side * Math.sqrt(local.x * local.x + local.y * local.y);
        return new Vector2d(
                Math.atan2(side * local.y, side * local.x),
                (local.z + (distance - radius) * slope) / (1 + slope * slope));
    }

    /** Returns -1 beyond the apex, else 1. */
    private double nappe(double height) {
        return radius + height * slope < 0 ? -1 : 1;
    }

    @Override
    public List<Pole> poles() {
        return slope == 0 ? List.of() : List.of(new Pole(V, -radius / slope, frame.point(0, 0, -radius / slope)));
    }

    @Override
    public ExactShape shape() {
        var kind = slope == 0 ? ExactShape.Kind.CYLINDER : ExactShape.Kind.CONE;
        return new ExactShape(kind, frame.origin(), frame.z(), Math.abs(radius));
    }
}
