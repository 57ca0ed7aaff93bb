package dev.vitrine.render;

import static java.util.Objects.requireNonNull;

import dev.vitrine.texture.Rgba;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A grid on the ground, whose spacing is the power of ten that suits the view. Immutable: each {@code with} method returns
 * a changed copy.
 */
public final class GroundGrid {
    /** At height 0, in a grey that shows on light and on dark backgrounds. */
    public static final GroundGrid DEFAULT = new GroundGrid(0, Rgba.hex("#8a909a99"));

    private final double height;
    private final Rgba color;

    private GroundGrid(double height, Rgba color) {
        this.height = height;
        this.color = color;
    }

    /** Returns where it lies along the camera's up axis. */
    public double height() {
        return height;
    }

    /**
     * Sets where it lies along the camera's up axis, in the world's units.
     *
     * @throws IllegalArgumentException if it is not finite
     */
    public GroundGrid withHeight(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("A grid's height must be finite, not " + value + ".");
        }
        return new GroundGrid(value, color);
    }

    /** Returns the colour of its strongest lines. */
    public Rgba color() {
        return color;
    }

    /** Sets the colour of its strongest lines. */
    public GroundGrid withColor(Rgba value) {
        return new GroundGrid(height, requireNonNull(value));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GroundGrid grid && Double.compare(height, grid.height) == 0 && color.equals(grid.color);
    }

    @Override
    public int hashCode() {
        return Objects.hash(height, color);
    }

    @Override
    public String toString() {
        return "GroundGrid at " + height + " in " + color;
    }
}
