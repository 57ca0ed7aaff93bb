package dev.vitrine.view.internal.pick;

import dev.vitrine.scene.ExactShape;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.ViewSnap;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The one kind of {@link ViewSnap}. */
record Snap(Kind kind, Vector3dc point, SceneNode node, ExactShape shape) implements ViewSnap {
    /** Takes a circle or a surface of revolution to the world's space; {@code OTHER} if it does not stay round. */
    static ExactShape placeRound(ExactShape shape, Matrix4dc transform) {
        Vector3d u = new Vector3d()
                .setComponent(shape.axis().minComponent(), 1)
                .cross(shape.axis())
                .normalize();
        Vector3d v = transform.transformDirection(shape.axis().cross(u, new Vector3d()));
        Vector3d along = transform.transformDirection(new Vector3d(shape.axis()));
        double scale = transform.transformDirection(u).length();
        double tolerance = 1e-5 * scale;
        Vector3d axis = u.cross(v, new Vector3d()).normalize();
        boolean round = Math.abs(v.length() - scale) < tolerance && Math.abs(u.dot(v)) < tolerance * scale;
        boolean upright = along.cross(axis, new Vector3d()).length() <= 1e-5 * along.length();
        boolean kept =
                switch (shape.kind()) {
                    case CIRCLE -> round;
                    case CYLINDER -> round && upright;
                    case CONE, SPHERE, TORUS -> round && upright && Math.abs(along.length() - scale) < tolerance;
                    default -> false;
                };
        return kept
                ? new ExactShape(
                        shape.kind(),
                        transform.transformPosition(new Vector3d(shape.origin())),
                        axis,
                        shape.radius() * scale)
                : ExactShape.OTHER;
    }
}
