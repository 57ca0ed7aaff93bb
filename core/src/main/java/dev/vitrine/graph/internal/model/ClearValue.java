package dev.vitrine.graph.internal.model;

/** Four channels; or a depth in red and a stencil in green. */
public record ClearValue(double red, double green, double blue, double alpha) {
    public static final ClearValue ZERO = new ClearValue(0, 0, 0, 0);
}
