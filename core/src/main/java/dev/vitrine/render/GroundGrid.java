package dev.vitrine.render;

import static java.util.Objects.requireNonNull;

import dev.vitrine.texture.Rgba;

/**
 * A grid on the ground, whose spacing is the power of ten that suits the view.
 *
 * @param height where it lies along the camera's up axis
 * @param color that of its strongest lines
 */
public record GroundGrid(double height, Rgba color) {
    /** At height 0, in a grey that shows on light and on dark backgrounds. */
    public static final GroundGrid DEFAULT = new GroundGrid(0, Rgba.hex("#8a909a99"));

    private static final double FEWEST_PIXELS = 12;

    public GroundGrid {
        requireNonNull(color);
        if (!Double.isFinite(height)) {
            throw new IllegalArgumentException("A grid's height must be finite, not " + height + ".");
        }
    }

    public GroundGrid withHeight(double newHeight) {
        return new GroundGrid(newHeight, color);
    }

    /** Returns the way from one of the finest lines to the next in a frame, in the world's units. */
    public double spacing(RenderFrame frame) {
        return Math.pow(10, Math.ceil(Math.log10(frame.pixelSize() * frame.scale() * FEWEST_PIXELS)));
    }
}
