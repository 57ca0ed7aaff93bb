package dev.vitrine.cad.internal.mesh;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The box around some points, which grows as they are added. Those that are not finite are passed over. */
public final class Extent {
    private final Vector3d min = new Vector3d(Double.POSITIVE_INFINITY);
    private final Vector3d max = new Vector3d(Double.NEGATIVE_INFINITY);

    public void add(Vector3dc point) {
        if (point.isFinite()) {
            min.min(point);
            max.max(point);
        }
    }

    /** Returns the length of its diagonal, which is tiny but not 0 for a single point or none. */
    public double diagonal() {
        return min.isFinite() ? Math.max(1e-30, min.distance(max)) : 1e-30;
    }

    /** Returns its centre if single precision could not hold its points well, and else the origin. */
    public Vector3d localOrigin() {
        Vector3d centre = min.lerp(max, 0.5, new Vector3d());
        return centre.length() > 20 * diagonal() ? centre : new Vector3d();
    }
}
