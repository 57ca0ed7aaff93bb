package dev.vitrine.view.internal.tool.builtin.measure;

import dev.vitrine.scene.ExactShape;
import dev.vitrine.view.ShapeMeasurement;
import dev.vitrine.view.ViewSnap;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A click on a round edge, a cylinder or a sphere measures its radius. Elsewhere, three clicks give a circle. */
public final class RadiusTool extends SnappingTool {
    @Override
    int clicks() {
        return 3;
    }

    @Override
    @Nullable
    Result measure(List<ViewSnap> points, boolean control) {
        return switch (points.size()) {
            case 1 -> ofShape(points.get(0));
            case 3 ->
                through(
                        points.get(0).point(),
                        points.get(1).point(),
                        points.get(2).point());
            default -> null;
        };
    }

    private static @Nullable Result ofShape(ViewSnap snap) {
        ExactShape shape = snap.shape();
        Vector3d spoke = snap.point().sub(shape.origin(), new Vector3d());
        return switch (shape.kind()) {
            case CIRCLE, CYLINDER -> {
                double along = spoke.dot(shape.axis());
                yield circle(
                        shape.origin()
                                .fma(
                                        shape.kind() == ExactShape.Kind.CYLINDER ? along : 0,
                                        shape.axis(),
                                        new Vector3d()),
                        snap.kind() == ViewSnap.Kind.CENTER
                                ? Figure.perpendicular(shape.axis())
                                : spoke.fma(-along, shape.axis()),
                        shape.radius(),
                        shape.axis());
            }
            case SPHERE -> circle(shape.origin(), spoke, shape.radius(), Figure.perpendicular(spoke));
            default -> null;
        };
    }

    private static @Nullable Result through(Vector3dc first, Vector3dc second, Vector3dc last) {
        Vector3d u = first.sub(last, new Vector3d());
        Vector3d v = second.sub(last, new Vector3d());
        Vector3d normal = u.cross(v, new Vector3d());
        Vector3d toCenter = new Vector3d(v)
                .mul(u.lengthSquared())
                .fma(-v.lengthSquared(), u)
                .cross(normal)
                .div(2 * normal.lengthSquared());
        boolean inLine = normal.length() <= 1e-6 * u.length() * v.length();
        return inLine
                ? null
                : circle(
                        last.add(toCenter, new Vector3d()),
                        toCenter.negate(new Vector3d()),
                        toCenter.length(),
                        normal.normalize());
    }

    private static @Nullable Result circle(Vector3dc center, Vector3d spoke, double radius, Vector3dc normal) {
        Vector3d rim = spoke.normalize(radius).add(center);
        return rim.distance(center) > 0 ? new Shape(new ShapeMeasurement.Radius(center, rim, normal)) : null;
    }
}
