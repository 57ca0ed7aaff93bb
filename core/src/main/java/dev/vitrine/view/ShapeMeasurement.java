package dev.vitrine.view;

import static java.util.Objects.requireNonNull;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * An angle, a radius or a part's size that a view shows beside its {@linkplain Measurement distances}. Immutable, and in
 * the world's space. More kinds may be added.
 */
public sealed interface ShapeMeasurement {
    /**
     * The angle between two legs.
     *
     * @param from the end of one leg
     * @param vertex where the legs meet
     * @param to the end of the other leg
     */
    record Angle(Vector3dc from, Vector3dc vertex, Vector3dc to) implements ShapeMeasurement {
        /**
         * Copies the points.
         *
         * @throws IllegalArgumentException if one is not finite, or a leg has no length
         */
        public Angle {
            from = finiteCopy(from);
            vertex = finiteCopy(vertex);
            to = finiteCopy(to);
            if (from.distance(vertex) == 0 || to.distance(vertex) == 0) {
                throw new IllegalArgumentException(
                        "An angle's legs need a length, but one ends at its vertex " + vertex + ".");
            }
        }

        /** Returns the angle, from 0 to π. */
        public double radians() {
            Vector3d one = from.sub(vertex, new Vector3d()).normalize();
            Vector3d other = to.sub(vertex, new Vector3d()).normalize();
            return Math.atan2(one.cross(other, new Vector3d()).length(), one.dot(other));
        }
    }

    /**
     * The radius of a circle.
     *
     * @param center its centre
     * @param rim the point of it to which the radius is drawn
     * @param normal a direction at right angles to its plane
     */
    record Radius(Vector3dc center, Vector3dc rim, Vector3dc normal) implements ShapeMeasurement {
        /**
         * Copies the vectors.
         *
         * @throws IllegalArgumentException if one is not finite, or the radius or the normal has no length
         */
        public Radius {
            center = finiteCopy(center);
            rim = finiteCopy(rim);
            normal = finiteCopy(normal);
            if (center.distance(rim) == 0 || normal.length() == 0) {
                throw new IllegalArgumentException("A circle needs a radius and a normal with a length, not "
                        + center.distance(rim) + " and " + normal + ".");
            }
        }

        /** Returns the radius in the world's units. */
        public double length() {
            return center.distance(rim);
        }
    }

    /**
     * A part's area and volume, as they were when it was measured.
     *
     * @param anchor the point that the label leads to
     * @param size the figures
     */
    record Size(Vector3dc anchor, PartSize size) implements ShapeMeasurement {
        /**
         * Copies the point.
         *
         * @throws IllegalArgumentException if it is not finite
         */
        public Size {
            anchor = finiteCopy(anchor);
            requireNonNull(size);
        }
    }

    private static Vector3dc finiteCopy(Vector3dc vector) {
        if (!vector.isFinite()) {
            throw new IllegalArgumentException("A measurement's vectors must be finite, not " + vector + ".");
        }
        return new Vector3d(vector);
    }
}
