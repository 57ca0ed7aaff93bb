package dev.vitrine.cad.internal.geometry;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A curve at a distance from another, along {@code reference × tangent}. With +Z as the reference, a curve in a plane
 * moves to its left.
 */
public record OffsetCurve(Curve basis, double distance, Vector3dc reference) implements Curve {
    @Override
    public Domain domain() {
        return basis.domain();
    }

    @Override
    public Vector3d point(double t) {
        return basis.point(t)
                .fma(
                        distance,
                        reference.cross(basis.derivative(t), new Vector3d()).normalize());
    }
}
