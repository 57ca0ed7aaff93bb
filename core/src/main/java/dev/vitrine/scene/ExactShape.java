package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The surface of a {@link BrepFace} or the curve of a {@link BrepEdge}, as its file defines it, in the geometry's space.
 *
 * @param kind what the other components mean
 * @param origin a point of a plane or a line; a point on the axis of a cylinder or a cone; else the centre
 * @param axis the normal of a plane or a circle, the direction of a line, or the axis of revolution; of length 1
 * @param radius of a circle, a cylinder or a sphere; of a cone at the origin; of a torus's tube; else 0
 */
public record ExactShape(Kind kind, Vector3dc origin, Vector3dc axis, double radius) {
    /** Any other surface or curve, such as a spline. */
    public static final ExactShape OTHER = new ExactShape(Kind.OTHER, new Vector3d(), new Vector3d(0, 0, 1), 0);

    /** The surfaces and curves that are told apart. More may be added. */
    public enum Kind {
        PLANE,
        CYLINDER,
        CONE,
        SPHERE,
        TORUS,
        LINE,
        CIRCLE,
        OTHER
    }

    /**
     * Makes a shape with copies of the vectors.
     *
     * @throws IllegalArgumentException if a number is not finite, the axis has no length, or the radius is negative
     */
    public ExactShape {
        requireNonNull(kind);
        Vector3d direction = axis.normalize(new Vector3d());
        if (!origin.isFinite() || !direction.isFinite() || !(radius >= 0 && Double.isFinite(radius))) {
            throw new IllegalArgumentException("A shape needs a finite origin, an axis and a radius of 0 or more, not "
                    + origin + ", " + axis + " and " + radius + ".");
        }
        origin = new Vector3d(origin);
        axis = direction;
    }
}
