package dev.vitrine.cad.internal.solid;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/**
 * An area of the xy plane.
 *
 * @param rings closed curves with the area on their left: the outline, and then the holes
 */
public record Region(List<Polyline> rings) {
    /** Returns the area within a curve, which is closed if need be and may run either way. */
    public static Region of(Polyline outline) {
        return of(outline, List.of());
    }

    /** Returns the area within one curve and outside some others. */
    public static Region of(Polyline outline, List<Polyline> holes) {
        var rings = new ArrayList<Polyline>(1 + holes.size());
        rings.add(wound(outline.closed(), 1));
        holes.forEach(hole -> rings.add(wound(hole.closed(), -1)));
        return new Region(rings);
    }

    /** Returns the rectangle between the origin and a point. */
    public static Region rectangle(double x, double y) {
        return of(Polyline.through(
                List.of(new Vector3d(), new Vector3d(x, 0, 0), new Vector3d(x, y, 0), new Vector3d(0, y, 0))));
    }

    /** Returns the disk about the origin, with a hole if the inner radius is positive. */
    public static Region disk(double radius, double innerRadius, Fineness fineness) {
        if (innerRadius >= radius) {
            throw new ModellingException("a disk's radius is not larger than its inner radius");
        }
        Polyline outline = Arcs.ellipse(radius, radius, fineness);
        // The same corners on both circles keep a thin wall's thickness.
        return of(
                outline,
                innerRadius > 0
                        ? List.of(outline.transformed(new Matrix4d().scaling(innerRadius / radius)))
                        : List.of());
    }

    /** Returns the area under an affine map of the plane. */
    public Region transformed(Matrix4dc matrix) {
        boolean mirrors = matrix.m00() * matrix.m11() < matrix.m01() * matrix.m10();
        var moved = new ArrayList<Polyline>(rings.size());
        for (Polyline ring : rings) {
            moved.add((mirrors ? ring.reversed() : ring).transformed(matrix));
        }
        return new Region(moved);
    }

    private static Polyline wound(Polyline ring, int sign) {
        return ring.signedArea() * sign < 0 ? ring.reversed() : ring;
    }
}
