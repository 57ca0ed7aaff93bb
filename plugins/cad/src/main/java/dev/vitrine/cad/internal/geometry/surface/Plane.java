package dev.vitrine.cad.internal.geometry.surface;

import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.Frame;
import dev.vitrine.cad.internal.geometry.GeometryException;
import dev.vitrine.scene.ExactShape;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The plane of a frame's X and Y. */
public record Plane(Frame frame) implements Surface {
    /** Returns the plane of a polygon, which runs anticlockwise about its normal; any plane if it has no area. */
    public static Plane through(List<? extends Vector3dc> polygon) {
        if (polygon.isEmpty()) {
            throw new GeometryException("a polygon has no points");
        }
        return new Plane(Frame.of(polygon.get(0), areaVector(polygon), null));
    }

    /** Returns a polygon's normal times its area, by Newell's method. */
    public static Vector3d areaVector(List<? extends Vector3dc> polygon) {
        var sum = new Vector3d();
        var from = new Vector3d();
        var to = new Vector3d();
        for (int i = 2; i < polygon.size(); i++) {
            polygon.get(i - 1).sub(polygon.get(0), from);
            sum.add(from.cross(polygon.get(i).sub(polygon.get(0), to)));
        }
        return sum.mul(0.5);
    }

    @Override
    public Domain domain(int axis) {
        return Domain.UNBOUNDED;
    }

    @Override
    public Vector3d point(double u, double v) {
        return frame.point(u, v, 0);
    }

    @Override
    public Vector3d normal(double u, double v) {
        return new Vector3d(frame.z());
    }

    @Override
    public Vector2d parametersOf(Vector3dc point) {
        Vector3d local = frame.toLocal(point);
        return new Vector2d(local.x, local.y);
    }

    @Override
    public ExactShape shape() {
        return new ExactShape(ExactShape.Kind.PLANE, frame.origin(), frame.z(), 0);
    }
}
