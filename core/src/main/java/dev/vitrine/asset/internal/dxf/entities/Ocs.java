package dev.vitrine.asset.internal.dxf.entities;

import dev.vitrine.asset.internal.dxf.groups.Groups;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** An entity's object coordinate system, whose Z is its extrusion direction, and its thickness along that. */
final class Ocs {
    /** The arbitrary axis algorithm takes a normal within this of the Z axis as along it. */
    private static final double NEAR_Z = 1.0 / 64;

    private final Matrix3d axes = new Matrix3d();
    private final double thickness;

    Ocs(Groups entity) {
        thickness = entity.number(39);
        var normal = new Vector3d(entity.number(210), entity.number(220), entity.number(230, 1));
        if (normal.lengthSquared() != 0 && !normal.equals(0, 0, 1)) {
            normal.normalize();
            boolean nearZ = Math.abs(normal.x) < NEAR_Z && Math.abs(normal.y) < NEAR_Z;
            Vector3d right =
                    new Vector3d(0, nearZ ? 1 : 0, nearZ ? 0 : 1).cross(normal).normalize();
            axes.set(right, normal.cross(right, new Vector3d()), normal);
        }
    }

    /** Takes a point to world coordinates, in place. */
    Vector3d toWorld(Vector3d point) {
        return axes.transform(point);
    }

    /** Takes points to world coordinates, in place. */
    List<Vector3d> toWorld(List<Vector3d> points) {
        points.forEach(axes::transform);
        return points;
    }

    Matrix4d matrix() {
        return new Matrix4d(axes);
    }

    Vector3d normal() {
        return axes.getColumn(2, new Vector3d());
    }

    /** Returns the way from the entity's plane to the far end of its thickness, which is mostly zero. */
    Vector3d extrusion() {
        return normal().mul(thickness);
    }
}
