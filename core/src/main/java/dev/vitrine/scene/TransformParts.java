package dev.vitrine.scene;

import org.joml.Matrix3d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The linear part of a matrix, split as rotation × scale × shear. */
final class TransformParts {
    final Quaterniond rotation = new Quaterniond();
    final Vector3d scale = new Vector3d();

    /** Null where rotation and scale say it all, to the precision that files have. */
    final @Nullable Matrix3d shear;

    TransformParts(Matrix4dc matrix) {
        Matrix3d linear = matrix.get3x3(new Matrix3d());
        linear.getScale(scale);
        if (!(Math.abs(linear.determinant()) > 1e-12 * scale.x * scale.y * scale.z)) {
            // A flattening matrix has no one rotation.
            scale.set(1);
            shear = linear;
            return;
        }
        if (linear.determinant() < 0) {
            scale.x = -scale.x;
        }
        Vector3d right = linear.getColumn(0, new Vector3d()).div(scale.x);
        Vector3d back =
                right.cross(linear.getColumn(1, new Vector3d()), new Vector3d()).normalize();
        var axes = new Matrix3d(right, back.cross(right, new Vector3d()), back);
        rotation.setFromNormalized(axes);
        Matrix3d rest = axes.scale(scale).invert().mul(linear);
        shear = rest.equals(new Matrix3d(), 1e-5) ? null : rest;
    }
}
