package dev.vitrine.render;

import dev.vitrine.scene.Bounds3;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A plane through a point that cuts away all on the side to which its normal points. Immutable. */
public record SectionPlane(double x, double y, double z, double normalX, double normalY, double normalZ) {

    /** Takes a normal of any length but zero, and keeps it at length 1. */
    public SectionPlane {
        double length = Vector3d.length(normalX, normalY, normalZ);
        if (!(length > 0 && Double.isFinite(length + x + y + z))) {
            throw new IllegalArgumentException("A section plane needs a finite point and a normal with a length, not "
                    + x + "," + y + "," + z + " and " + normalX + "," + normalY + "," + normalZ + ".");
        }
        // One that has length 1 but for rounding stays as it is, so that a copy equals its source.
        double scale = Math.abs(length - 1) < 1e-12 ? 1 : length;
        normalX /= scale;
        normalY /= scale;
        normalZ /= scale;
    }

    /** Returns the plane through a point of the world, with a normal of any length but zero. */
    public static SectionPlane of(Vector3dc point, Vector3dc normal) {
        return new SectionPlane(point.x(), point.y(), point.z(), normal.x(), normal.y(), normal.z());
    }

    /**
     * Returns the six planes that cut away all outside a box: those that face -X, +X, -Y, +Y, -Z and +Z.
     *
     * @throws IllegalArgumentException if the box is not finite, or has no thickness along an axis
     */
    public static List<SectionPlane> box(Bounds3 box) {
        Vector3d size = box.size(new Vector3d());
        if (!(size.x > 0 && size.y > 0 && size.z > 0 && size.isFinite())) {
            throw new IllegalArgumentException("A section box must be finite and have a volume, unlike " + box + ".");
        }
        Vector3d middle = box.center(new Vector3d());
        return List.of(
                new SectionPlane(box.minX(), middle.y, middle.z, -1, 0, 0),
                new SectionPlane(box.maxX(), middle.y, middle.z, 1, 0, 0),
                new SectionPlane(middle.x, box.minY(), middle.z, 0, -1, 0),
                new SectionPlane(middle.x, box.maxY(), middle.z, 0, 1, 0),
                new SectionPlane(middle.x, middle.y, box.minZ(), 0, 0, -1),
                new SectionPlane(middle.x, middle.y, box.maxZ(), 0, 0, 1));
    }

    /** Returns how far a point lies on the side that is cut away; below 0 on the side that stays. */
    public double distance(Vector3dc point) {
        return (point.x() - x) * normalX + (point.y() - y) * normalY + (point.z() - z) * normalZ;
    }
}
