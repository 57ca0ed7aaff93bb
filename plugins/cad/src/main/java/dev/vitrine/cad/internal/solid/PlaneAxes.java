package dev.vitrine.cad.internal.solid;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Coordinate;

/** Right-handed coordinates in a plane, which keep distances. They are exact for a plane along two world axes. */
public final class PlaneAxes {
    private final Vector3dc origin;
    private final Vector3dc u;
    private final Vector3dc v;

    /** Chooses axes for the plane through a point with a unit normal. */
    public PlaneAxes(Vector3dc origin, Vector3dc normal) {
        this.origin = origin;
        u = perpendicular(normal);
        v = normal.cross(u, new Vector3d());
    }

    /** Returns a unit vector at a right angle to a unit vector. */
    public static Vector3d perpendicular(Vector3dc direction) {
        var axis = new Vector3d().setComponent(direction.minComponent(), 1);
        return axis.fma(-axis.dot(direction), direction).normalize();
    }

    /** Projects a point onto the plane. */
    public Coordinate flatten(Vector3dc point) {
        double x = point.x() - origin.x();
        double y = point.y() - origin.y();
        double z = point.z() - origin.z();
        return new Coordinate(u.dot(x, y, z) + 0.0, v.dot(x, y, z) + 0.0);
    }

    /** Returns where a point of the plane lies in space. */
    public Vector3d lift(Coordinate point) {
        return new Vector3d(origin).fma(point.x, u).fma(point.y, v);
    }
}
