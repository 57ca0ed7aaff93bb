package dev.vitrine.graph.internal.model;

/** Four channels; or a depth in red and a stencil in green. */
public record ClearValue(double red, double green, double blue, double alpha) {
    public static final ClearValue ZERO = new ClearValue(0, 0, 0, 0);

    /** Stands for the colour that the surface has in each frame. */
    public static final ClearValue BACKGROUND = new ClearValue(Double.NaN, 0, 0, 0);
}
