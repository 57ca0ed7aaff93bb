package dev.vitrine.studio.document;

import dev.vitrine.texture.Rgba;

/**
 * The scene's own directional light, which is off at no intensity.
 *
 * @param azimuth degrees about the up axis, from the front towards the right
 * @param elevation degrees above the ground
 */
public record Sun(Lamp lamp, double azimuth, double elevation) {
    public static final Sun OFF = new Sun(new Lamp(Rgba.WHITE, 0), -40, 50);
}
