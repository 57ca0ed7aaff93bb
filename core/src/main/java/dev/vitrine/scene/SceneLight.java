package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import dev.vitrine.texture.Rgba;

/** A light that a node carries. It shines from the node's origin along its -Z axis. Immutable. */
public final class SceneLight {
    private final Kind kind;
    private final Rgba color;
    private final float intensity;
    private final float range;
    private final float innerAngle;
    private final float outerAngle;

    /** The shape of a light. More may be added. */
    public enum Kind {
        /** Parallel rays, wherever the node is. */
        DIRECTIONAL,
        /** From the node's origin in all directions. */
        POINT,
        /** From the node's origin within a cone. */
        SPOT
    }

    private SceneLight(Kind kind, Rgba color, double intensity, double range, double innerAngle, double outerAngle) {
        if (!(intensity >= 0 && intensity <= Float.MAX_VALUE && range > 0)) {
            throw new IllegalArgumentException("A light needs an intensity of 0 or more and a range above 0, not "
                    + intensity + " and " + range + ".");
        }
        this.kind = kind;
        this.color = requireNonNull(color);
        this.intensity = (float) intensity;
        this.range = (float) range;
        this.innerAngle = (float) innerAngle;
        this.outerAngle = (float) outerAngle;
    }

    /**
     * Returns a sun. An intensity of π lux makes a white matte surface that faces it show as 1.
     *
     * @throws IllegalArgumentException if the intensity is below 0 or not finite
     */
    public static SceneLight directional(Rgba color, double lux) {
        return new SceneLight(Kind.DIRECTIONAL, color, lux, Double.POSITIVE_INFINITY, 0, 0);
    }

    /**
     * Returns a bulb, whose light falls off with the square of the distance.
     *
     * @throws IllegalArgumentException if the intensity is below 0 or not finite
     */
    public static SceneLight point(Rgba color, double candela) {
        return new SceneLight(Kind.POINT, color, candela, Double.POSITIVE_INFINITY, 0, 0);
    }

    /**
     * Returns a cone of light that fades between two angles from its axis, in radians.
     *
     * @throws IllegalArgumentException if the intensity is below 0 or not finite, or the angles are out of range or order
     */
    public static SceneLight spot(Rgba color, double candela, double innerAngle, double outerAngle) {
        if (!(innerAngle >= 0 && innerAngle <= outerAngle && outerAngle <= Math.PI)) {
            throw new IllegalArgumentException("A spot light needs 0 <= inner angle <= outer angle <= pi, not "
                    + innerAngle + " and " + outerAngle + ".");
        }
        return new SceneLight(Kind.SPOT, color, candela, Double.POSITIVE_INFINITY, innerAngle, outerAngle);
    }

    /**
     * Returns a light that fades to nothing at this distance. By default there is no such distance.
     *
     * @throws IllegalArgumentException unless it is above 0
     */
    public SceneLight withRange(double distance) {
        return new SceneLight(kind, color, intensity, distance, innerAngle, outerAngle);
    }

    /** Returns its shape. */
    public Kind kind() {
        return kind;
    }

    /** Returns the colour that the intensity multiplies. */
    public Rgba color() {
        return color;
    }

    /** Returns lux for a directional light, and candela for the others. */
    public float intensity() {
        return intensity;
    }

    /** Returns the distance at which it has faded to nothing, which may be infinite. */
    public float range() {
        return range;
    }

    /** Returns the radians from a spot light's axis at which it begins to fade; 0 for the others. */
    public float innerAngle() {
        return innerAngle;
    }

    /** Returns the radians from a spot light's axis at which it ends; 0 for the others. */
    public float outerAngle() {
        return outerAngle;
    }
}
