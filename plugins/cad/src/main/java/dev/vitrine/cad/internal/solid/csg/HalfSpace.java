package dev.vitrine.cad.internal.solid.csg;

import dev.vitrine.cad.internal.solid.ModellingException;
import dev.vitrine.cad.internal.solid.PlaneAxes;
import dev.vitrine.cad.internal.solid.Primitives;
import dev.vitrine.cad.internal.solid.SolidMesh;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * All that lies behind a plane.
 *
 * @param point a point of the plane
 * @param outward the normal, which points away from the material
 */
public record HalfSpace(Vector3dc point, Vector3dc outward) {
    /** Returns a box that is the same as the half-space wherever a mesh is. */
    public SolidMesh around(SolidMesh target) {
        Vector3d z = outward.normalize(new Vector3d());
        if (!z.isFinite()) {
            throw new ModellingException("a half-space has no normal");
        }
        Vector3d x = PlaneAxes.perpendicular(z);
        Matrix4d placement = new Matrix4d()
                .set(new Matrix3d(x, z.cross(x, new Vector3d()), z))
                .setTranslation(point);
        Box box = Box.of(target, placement.invertAffine(new Matrix4d()));
        if (!(box.min.z < 0)) {
            return SolidMesh.EMPTY;
        }
        box.grow(box.diagonal() / 8);
        return Primitives.block(box.max.x - box.min.x, box.max.y - box.min.y, Math.min(0, box.max.z) - box.min.z)
                .transformed(placement.translate(box.min));
    }
}
