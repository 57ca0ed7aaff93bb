package dev.vitrine.cad.internal.solid.csg;

import dev.vitrine.cad.internal.solid.SolidMesh;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A box along the axes that grows to hold what is added. */
final class Box {
    final Vector3d min = new Vector3d(Double.POSITIVE_INFINITY);
    final Vector3d max = new Vector3d(Double.NEGATIVE_INFINITY);

    /** Returns the bounds of a mesh under an affine map. */
    static Box of(SolidMesh mesh, Matrix4dc matrix) {
        var box = new Box();
        var point = new Vector3d();
        double[] positions = mesh.positions();
        for (int i = 0; i < positions.length; i += 3) {
            box.add(matrix.transformPosition(point.set(positions[i], positions[i + 1], positions[i + 2])));
        }
        return box;
    }

    Box add(Vector3dc point) {
        min.min(point);
        max.max(point);
        return this;
    }

    Box add(Box other) {
        min.min(other.min);
        max.max(other.max);
        return this;
    }

    Box grow(double margin) {
        min.sub(margin, margin, margin);
        max.add(margin, margin, margin);
        return this;
    }

    double diagonal() {
        return min.distance(max);
    }

    boolean meets(Box other) {
        return min.x <= other.max.x
                && max.x >= other.min.x
                && min.y <= other.max.y
                && max.y >= other.min.y
                && min.z <= other.max.z
                && max.z >= other.min.z;
    }

    boolean contains(Box other) {
        return min.x < other.min.x
                && max.x > other.max.x
                && min.y < other.min.y
                && max.y > other.max.y
                && min.z < other.min.z
                && max.z > other.max.z;
    }

    /** Tells whether a ray meets the box. No component of its direction is zero. */
    boolean meetsRay(Vector3dc origin, Vector3dc inverseDirection) {
        double enter = 0;
        double leave = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            double a = (min.get(axis) - origin.get(axis)) * inverseDirection.get(axis);
            double b = (max.get(axis) - origin.get(axis)) * inverseDirection.get(axis);
            enter = Math.max(enter, Math.min(a, b));
            leave = Math.min(leave, Math.max(a, b));
        }
        return enter <= leave;
    }
}
