package dev.vitrine.view;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The straight way between two points of the world. Immutable.
 *
 * @param from one end, in the world's space
 * @param to the other end
 */
public record Measurement(Vector3dc from, Vector3dc to) {
    /**
     * Copies the points, which must be finite.
     *
     * @throws IllegalArgumentException if a coordinate is not finite
     */
    public Measurement {
        if (!from.isFinite() || !to.isFinite()) {
            throw new IllegalArgumentException("A measurement's ends must be finite, not " + from + " and " + to + ".");
        }
        from = new Vector3d(from);
        to = new Vector3d(to);
    }

    /** Returns the distance in the world's units. */
    public double length() {
        return from.distance(to);
    }
}
