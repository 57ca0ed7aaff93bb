package dev.vitrine.cad.internal.geometry;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A right-handed coordinate system with axes of length 1. */
public record Frame(Vector3dc origin, Vector3dc x, Vector3dc y, Vector3dc z) {
    public static final Frame WORLD = of(new Vector3d(), null, null);

    /**
     * Makes the frame of an {@code axis2_placement}.
     *
     * @param axis its Z, of any length; by default +Z
     * @param reference what its X lies nearest to; by default +X, or +Y where that is along the axis
     */
    public static Frame of(Vector3dc origin, @Nullable Vector3dc axis, @Nullable Vector3dc reference) {
        Vector3d z = axis == null || axis.lengthSquared() == 0 ? new Vector3d(0, 0, 1) : axis.normalize(new Vector3d());
        Vector3d y = reference == null ? new Vector3d() : z.cross(reference.normalize(new Vector3d()), new Vector3d());
        if (!(y.lengthSquared() > 1e-20)) {
            z.cross(1, 0, 0, y);
        }
        if (!(y.lengthSquared() > 1e-20)) {
            z.cross(0, 1, 0, y);
        }
        y.normalize();
        if (!y.isFinite() || !origin.isFinite()) {
            throw new GeometryException("a placement has a number that is not finite");
        }
        return new Frame(new Vector3d(origin), y.cross(z, new Vector3d()), y, z);
    }

    /** Returns the point that has these coordinates in the frame. */
    public Vector3d point(double alongX, double alongY, double alongZ) {
        return direction(alongX, alongY, alongZ).add(origin);
    }

    /** Returns the vector that has these components in the frame. */
    public Vector3d direction(double alongX, double alongY, double alongZ) {
        return new Vector3d(
                x.x() * alongX + y.x() * alongY + z.x() * alongZ,
                x.y() * alongX + y.y() * alongY + z.y() * alongZ,
                x.z() * alongX + y.z() * alongY + z.z() * alongZ);
    }

    /** Returns a point's coordinates in the frame. */
    public Vector3d toLocal(Vector3dc point) {
        Vector3d offset = point.sub(origin, new Vector3d());
        return offset.set(offset.dot(x), offset.dot(y), offset.dot(z));
    }

    /** Returns the transform from the frame's coordinates to those around it. */
    public Matrix4d matrix() {
        return new Matrix4d(
                x.x(),
                x.y(),
                x.z(),
                0,
                y.x(),
                y.y(),
                y.z(),
                0,
                z.x(),
                z.y(),
                z.z(),
                0,
                origin.x(),
                origin.y(),
                origin.z(),
                1);
    }
}
