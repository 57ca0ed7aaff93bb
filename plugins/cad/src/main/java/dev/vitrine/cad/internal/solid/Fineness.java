package dev.vitrine.cad.internal.solid;

import dev.vitrine.cad.MeshTolerance;

/**
 * How finely shapes are meshed, in a model's own unit of length.
 *
 * @param limits the chord and angle tolerances
 * @param metresPerUnit the length of the model's unit
 */
public record Fineness(MeshTolerance limits, double metresPerUnit) {
    private static final double COINCIDENT_METRES = 1e-5;
    private static final int MOST_SEGMENTS = 4096;

    /** Returns the distance within which two points are the same. */
    public double coincidence() {
        return COINCIDENT_METRES / metresPerUnit;
    }

    /**
     * Returns how far a chord may lie from a curve of some size. A curve is part of a larger model, so the size counts
     * as at least one metre; and people look closely at long ones, so it counts as at most ten.
     */
    public double sag(double size) {
        return limits.chord() * Math.max(1, Math.min(10, size * metresPerUnit)) / metresPerUnit;
    }

    /** Returns the number of chords for an arc that turns by some radians. A whole circle gets a multiple of four. */
    public int segments(double radius, double angle) {
        double turn = Math.abs(angle);
        double sag = sag(radius * Math.min(2, turn));
        double step = Math.min(limits.angle(), Math.sqrt(8 * sag / radius));
        int count = (int) Math.max(1, Math.min(MOST_SEGMENTS, Math.ceil(turn / step - 1e-6)));
        return turn > 2 * Math.PI - 1e-6 ? (count + 3) / 4 * 4 : count;
    }
}
