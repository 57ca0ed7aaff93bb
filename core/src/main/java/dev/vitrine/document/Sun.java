package dev.vitrine.document;

import static java.util.Objects.requireNonNull;

import dev.vitrine.texture.Rgba;

/**
 * A document's own directional light, which casts shadows. Immutable.
 *
 * @param color its colour; the alpha is ignored
 * @param intensity in lux; at 0 it is off
 * @param azimuth degrees about the up axis, from the front towards the right: from -360 to 360
 * @param elevation degrees above the ground: from -90 to 90
 */
public record Sun(Rgba color, double intensity, double azimuth, double elevation) {
    /** What a document starts with: white, to the left and above, and off. */
    public static final Sun OFF = new Sun(Rgba.WHITE, 0, -40, 50);

    /**
     * Checks the ranges.
     *
     * @throws IllegalArgumentException if a number is out of its range
     */
    public Sun {
        requireNonNull(color);
        Ranges.intensity(intensity);
        Ranges.check("A sun's azimuth", azimuth, -360, 360);
        Ranges.check("A sun's elevation", elevation, -90, 90);
    }
}
