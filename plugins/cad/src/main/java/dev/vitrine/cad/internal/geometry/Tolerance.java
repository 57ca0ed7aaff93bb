package dev.vitrine.cad.internal.geometry;

import dev.vitrine.cad.MeshTolerance;

/**
 * How closely a mesh follows one shape.
 *
 * @param chord how far it may lie from the shape, in the shape's unit
 * @param angle how far the shape may turn along one side, in radians
 */
public record Tolerance(double chord, double angle) {
    /** Returns the tolerance for a shape whose bounds have that diagonal. */
    public static Tolerance of(MeshTolerance relative, double diagonal) {
        return new Tolerance(relative.chord() * diagonal, relative.angle());
    }

    /** Returns how many equal sides an arc of a circle takes. */
    public int arcSides(double radius, double sweep) {
        double step = Math.min(angle, Math.sqrt(8 * chord / radius));
        return (int) Math.max(1, Math.min(CurveSampler.MAX_SAMPLES, Math.ceil(Math.abs(sweep) / step - 1e-3)));
    }
}
