package dev.vitrine.scene;

import org.joml.Vector3d;

/** An axis-aligned box. Immutable. */
public record Bounds3(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
    /** The box around nothing. */
    public static final Bounds3 EMPTY = new Bounds3(
            Double.POSITIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            Double.NEGATIVE_INFINITY);

    /** Returns whether it holds no point. A box with no thickness is not empty. */
    public boolean isEmpty() {
        return !(minX <= maxX && minY <= maxY && minZ <= maxZ);
    }

    /** Stores the middle of the box, or the origin for an empty one, in {@code dest}. */
    public Vector3d center(Vector3d dest) {
        return isEmpty()
                ? dest.zero()
                : dest.set(minX + maxX, minY + maxY, minZ + maxZ).mul(0.5);
    }

    /** Stores the lengths of the sides in {@code dest}. */
    public Vector3d size(Vector3d dest) {
        return isEmpty() ? dest.zero() : dest.set(maxX - minX, maxY - minY, maxZ - minZ);
    }

    /** Returns half the diagonal. */
    public double radius() {
        return isEmpty() ? 0 : Vector3d.length(maxX - minX, maxY - minY, maxZ - minZ) / 2;
    }

    /** Returns the smallest box around both. */
    public Bounds3 union(Bounds3 other) {
        return new Bounds3(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.min(minZ, other.minZ),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY),
                Math.max(maxZ, other.maxZ));
    }
}
