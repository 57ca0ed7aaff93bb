package dev.vitrine.cad.internal.geometry;

import org.joml.Vector3d;

/** A p-curve: the curve on a surface whose u and v are the x and y of another curve. */
public record ParameterCurve(Surface surface, Curve parameters) implements Curve {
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
