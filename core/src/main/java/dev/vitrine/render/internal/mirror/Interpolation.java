package dev.vitrine.render.internal.mirror;

import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** Finds the transform part of the way between two others. Not for several threads. */
final class Interpolation {
    private final Matrix4d from = new Matrix4d();
    private final Vector3d fromScale = new Vector3d();
    private final Vector3d toScale = new Vector3d();
    private final Quaterniond fromTurn = new Quaterniond();
    private final Quaterniond toTurn = new Quaterniond();
    private final Quaterniond turn = new Quaterniond();
    private final Matrix4d scratch = new Matrix4d();

    /** Moves {@code to} back towards {@code start}: the turn along its arc, and all else in a straight line. */
    void between(Matrix4dc start, Matrix4d to, double progress) {
        double x = start.m30() + (to.m30() - start.m30()) * progress;
        double y = start.m31() + (to.m31() - start.m31()) * progress;
        double z = start.m32() + (to.m32() - start.m32()) * progress;
        from.set(start);
        if (from.determinant3x3() * to.determinant3x3() > 0) {
            takeTurn(from, fromScale, fromTurn);
            takeTurn(to, toScale, toTurn);
            scratch.rotation(fromTurn.slerp(toTurn, progress, turn)).mulAffine(from.lerp(to, progress), to);
        }
        to.setTranslation(x, y, z);
    }

    /** Takes the rotation out of a matrix, and leaves its scale, mirroring and shear. */
    private void takeTurn(Matrix4d matrix, Vector3d scale, Quaterniond dest) {
        matrix.getScale(scale);
        double sign = Math.signum(matrix.determinant3x3());
        scratch.set(matrix)
                .scale(sign / scale.x, 1 / scale.y, 1 / scale.z)
                .getNormalizedRotation(dest)
                .normalize();
        scratch.rotation(dest).transpose3x3().mulAffine(matrix, matrix);
    }
}
