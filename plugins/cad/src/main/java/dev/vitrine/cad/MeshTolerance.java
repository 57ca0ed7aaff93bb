package dev.vitrine.cad;

/**
 * How closely triangles follow curved faces. Both limits hold at once.
 *
 * @param chord how far a triangle may lie from its surface, as a fraction of the diagonal of the part's bounds
 * @param angle how far a curve or a surface may turn along one side of a triangle, in radians
 */
public record MeshTolerance(double chord, double angle) {
    /** What the readers use unless they are given another. */
    public static final MeshTolerance DEFAULT = new MeshTolerance(0.001, Math.toRadians(15));

    /**
     * Makes a tolerance.
     *
     * @throws IllegalArgumentException unless the chord is from 0.000001 to 0.1, and the angle from 0.005 to π/2
     */
    public MeshTolerance {
        if (!(chord >= 1e-6 && chord <= 0.1)) {
            throw new IllegalArgumentException("A chord tolerance must be from 0.000001 to 0.1, not " + chord + ".");
        }
        if (!(angle >= 0.005 && angle <= Math.PI / 2)) {
            throw new IllegalArgumentException(
                    "An angle tolerance must be from 0.005 to π/2 radians, not " + angle + ".");
        }
    }
}
