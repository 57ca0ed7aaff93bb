package dev.vitrine.cad.internal.geometry;

import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** A curve under an affine transform, with the same parameter. */
public record TransformedCurve(Curve basis, Matrix4dc transform) implements Curve {
    @Override
    public Domain domain() {
        return basis.domain();
    }

    @Override
    public Vector3d point(double t) {
        return transform.transformPosition(basis.point(t));
    }

    @Override
    public Vector3d derivative(double t) {
        return transform.transformDirection(basis.derivative(t));
    }
}
