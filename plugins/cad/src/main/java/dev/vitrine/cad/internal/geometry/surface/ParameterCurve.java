package dev.vitrine.cad.internal.geometry.surface;

import dev.vitrine.cad.internal.geometry.BSplineCurve;
import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.GeometryException;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** A p-curve: the curve on a surface whose u and v are the x and y of another curve. */
public record ParameterCurve(Surface surface, Curve parameters) implements Curve {
    /** Returns the four sides of a surface's domain, anticlockwise. */
    public static List<Curve> borders(Surface surface) {
        Domain u = surface.domain(Surface.U);
        Domain v = surface.domain(Surface.V);
        if (!u.isBounded() || !v.isBounded()) {
            throw new GeometryException("it has no outer bound, and its surface is endless");
        }
        return rectangle(u.start(), v.start(), u.end(), v.end()).stream()
                .<Curve>map(side -> new ParameterCurve(surface, side))
                .toList();
    }

    /** Returns the sides of a rectangle of parameters, from its first corner and along u first. */
    public static List<Curve> rectangle(double fromU, double fromV, double toU, double toV) {
        List<Vector3d> corners = List.of(
                new Vector3d(fromU, fromV, 0),
                new Vector3d(toU, fromV, 0),
                new Vector3d(toU, toV, 0),
                new Vector3d(fromU, toV, 0));
        return IntStream.range(0, 4)
                .<Curve>mapToObj(i -> BSplineCurve.polyline(List.of(corners.get(i), corners.get((i + 1) % 4))))
                .toList();
    }

    @Override
    public Domain domain() {
        return parameters.domain();
    }

    @Override
    public Vector3d point(double t) {
        Vector3d uv = parameters.point(t);
        return surface.point(uv.x, uv.y);
    }
}
