package dev.vitrine.asset.internal.x3d;

import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import org.joml.Matrix3x2f;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** The matrices of Transform and TextureTransform nodes. */
final class Transforms {
    private Transforms() {}

    static Matrix4d of(X3dNode node) {
        Vector3d center = node.vector("center", 0, 0, 0);
        Quaterniond scaleAxes = node.rotation("scaleOrientation");
        return new Matrix4d()
                .translate(node.vector("translation", 0, 0, 0).add(center))
                .rotate(node.rotation("rotation"))
                .rotate(scaleAxes)
                .scale(node.vector("scale", 1, 1, 1))
                .rotate(scaleAxes.conjugate())
                .translate(center.negate());
    }

    /** Returns the matrix for coordinates whose V runs down, where the file's runs up. */
    static Matrix3x2f ofTexture(X3dNode node) {
        double[] center = node.tuple("center", 0, 0);
        double[] scale = node.tuple("scale", 1, 1);
        double[] shift = node.tuple("translation", 0, 0);
        var flip = new Matrix3x2f(1, 0, 0, -1, 0, 1);
        return new Matrix3x2f(flip)
                .translate((float) -center[0], (float) -center[1])
                .scale((float) scale[0], (float) scale[1])
                .rotate((float) node.angle("rotation", 0))
                .translate((float) (center[0] + shift[0]), (float) (center[1] + shift[1]))
                .mul(flip);
    }
}
