package dev.vitrine.cad.internal.ifc.shape;

import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Converts and checks the transforms that a file gives. */
final class Transforms {
    private static final double FARTHEST_METRES = 1e12;
    private static final double GREATEST_SCALE = 1e9;

    private Transforms() {}

    /** Returns a transform between spaces in the file's unit as one between spaces in metres. */
    static Matrix4d inMetres(Matrix4dc transform, double metres) {
        return new Matrix4d(transform)
                .setTranslation(transform.getTranslation(new Vector3d()).mul(metres));
    }

    /** Returns whether a node can take a transform, and its children can undo it. */
    static boolean isUsable(Matrix4dc transform) {
        Vector3d scale = transform.getScale(new Vector3d());
        return transform.getTranslation(new Vector3d()).length() < FARTHEST_METRES
                && scale.get(scale.maxComponent()) < GREATEST_SCALE
                && scale.get(scale.minComponent()) > 1 / GREATEST_SCALE;
    }
}
