package dev.vitrine.cad.internal.solid.csg;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A straight line between two points. */
record Segment(Vector3dc from, Vector3dc to) {
    Box box() {
        return new Box().add(from).add(to);
    }

    /** Returns where the foot of a point lies, from zero at the start to one at the end. */
    double share(Vector3dc point) {
        Vector3d along = to.sub(from, new Vector3d());
        return along.dot(point.x() - from.x(), point.y() - from.y(), point.z() - from.z()) / along.lengthSquared();
    }

    /** Tells whether a point lies between the ends, within a distance of the line. */
    boolean passes(Vector3dc point, double distance) {
        double share = share(point);
        return share > 0 && share < 1 && from.lerp(to, share, new Vector3d()).distance(point) <= distance;
    }
}
