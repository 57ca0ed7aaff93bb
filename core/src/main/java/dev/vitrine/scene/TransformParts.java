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
        fillEmptyAxes(linear);
        Vector3d lengths = linear.getScale(new Vector3d());
        if (!(Math.abs(linear.determinant()) > 1e-12 * lengths.x * lengths.y * lengths.z)) {
            // A matrix that flattens along no axis has no one rotation.
            scale.set(1);
            shear = matrix.get3x3(linear);
            return;
        }
        if (linear.determinant() < 0) {
            scale.x = -scale.x;
            lengths.x = -lengths.x;
        }
        Vector3d right = linear.getColumn(0, new Vector3d()).div(lengths.x);
        Vector3d back =
                right.cross(linear.getColumn(1, new Vector3d()), new Vector3d()).normalize();
        var axes = new Matrix3d(right, back.cross(right, new Vector3d()), back);
        rotation.setFromNormalized(axes);
        Matrix3d rest = axes.scale(lengths).invert().mul(linear);
        shear = rest.equals(new Matrix3d(), 1e-5) ? null : rest;
    }

    /** Gives each axis that is scaled to nothing a direction square to the others, so that it can grow again. */
    private static void fillEmptyAxes(Matrix3d linear) {
        for (int axis = 0; axis < 3; axis++) {
            Vector3d column = linear.getColumn(axis, new Vector3d());
            if (column.lengthSquared() > 0) {
                continue;
            }
            Vector3d next = linear.getColumn((axis + 1) % 3, new Vector3d());
            Vector3d last = linear.getColumn((axis + 2) % 3, new Vector3d());
            if (next.lengthSquared() > 0 && last.lengthSquared() > 0) {
                next.cross(last, column);
            } else {
                Vector3d known = next.add(last);
                boolean free = known.get(axis) == 0;
                column.setComponent(free ? axis : known.minComponent(), 1);
                if (!free) {
                    column.cross(known);
                }
            }
            linear.setColumn(axis, column.normalize());
        }
    }
}
