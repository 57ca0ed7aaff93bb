package dev.vitrine.render.internal.forward;

/** What decides the shape of the forward renderer's graph. A pass that a picture doesn't need is not there. */
public record Variant(int samples, boolean transmissive, boolean transparent, int shadowLayers) {
    public static final Variant PLAIN = new Variant(1, false, false, 0);
}
