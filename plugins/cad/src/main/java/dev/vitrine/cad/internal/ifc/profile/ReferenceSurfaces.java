package dev.vitrine.cad.internal.ifc.profile;

import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.RevolvedSurface;
import dev.vitrine.cad.internal.ifc.curve.Curves;
import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.part21.Entity;
import java.util.function.UnaryOperator;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The normals of the surfaces on which a directrix lies. */
final class ReferenceSurfaces {
    private ReferenceSurfaces() {}

    /** Returns what gives the normal, of any length, at a point of a surface. */
    static UnaryOperator<Vector3dc> normals(Entity surface, Curves curves) {
        boolean swept = surface.type().startsWith("IFCSURFACEOF");
        UnaryOperator<Vector3d> local = localNormals(surface, curves);
        Matrix4d placement = Axes.placement(surface.optionalRef(swept ? 1 : 0));
        Matrix4d inverse = placement.invertAffine(new Matrix4d());
        return point -> placement.transformDirection(local.apply(inverse.transformPosition(point, new Vector3d())));
    }

    private static UnaryOperator<Vector3d> localNormals(Entity surface, Curves curves) {
        return switch (surface.type()) {
            case "IFCPLANE" -> point -> point.set(0, 0, 1);
            case "IFCCYLINDRICALSURFACE" -> point -> point.mul(1, 1, 0);
            case "IFCSPHERICALSURFACE" -> point -> point;
            case "IFCTOROIDALSURFACE" ->
                point -> point.sub(new Vector3d(point.x, point.y, 0).normalize(surface.number(1)));
            case "IFCSURFACEOFLINEAREXTRUSION" -> {
                Curve curve = curves.curve(surface.ref(0).ref(2));
                Vector3d along = Axes.direction(surface.ref(2));
                yield point -> curve.derivative(curve.parameterOf(point.fma(-point.z / along.z, along)))
                        .cross(along);
            }
            case "IFCSURFACEOFREVOLUTION" -> {
                Matrix4d axis = Axes.placement(surface.ref(2));
                var revolved = new RevolvedSurface(
                        curves.curve(surface.ref(0).ref(2)),
                        axis.getTranslation(new Vector3d()),
                        axis.getColumn(2, new Vector3d()));
                yield point -> {
                    Vector2d at = revolved.parametersOf(point);
                    return revolved.normal(at.x, at.y);
                };
            }
            default -> throw surface.error("is not read as the reference surface of a sweep");
        };
    }
}
