package dev.vitrine.cad.internal.geometry;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Measures points against straight segments. */
public final class Segments {
    private Segments() {}

    /** Returns where the segment is nearest to a point, from 0 at its start to 1 at its end. */
    public static double fraction(Vector3dc point, Vector3dc from, Vector3dc to) {
        double length = from.distanceSquared(to);
        double along = (point.x() - from.x()) * (to.x() - from.x())
                + (point.y() - from.y()) * (to.y() - from.y())
                + (point.z() - from.z()) * (to.z() - from.z());
        return length > 0 ? Math.max(0, Math.min(1, along / length)) : 0;
    }

    public static double distance(Vector3dc point, Vector3dc from, Vector3dc to) {
        return from.lerp(to, fraction(point, from, to), new Vector3d()).distance(point);
    }
}
