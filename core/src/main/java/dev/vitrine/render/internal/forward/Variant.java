package dev.vitrine.render.internal.forward;

/** What decides the shape of the forward renderer's graph. A pass that a picture doesn't need is not there. */
public record Variant(
        int samples,
        boolean occluding,
        boolean transmissive,
        boolean transparent,
        int shadowLayers,
        boolean wires,
        boolean creases,
        boolean darkened,
        boolean outlined) {
    public static final Variant PLAIN = new Variant(1, false, false, false, 0, false, false, false, false);

    /** Returns whether a view goes back and forth between the two, as its camera moves and rests. */
    public boolean alternatesWith(Variant other) {
        return equals(new Variant(
                        samples,
                        other.occluding,
                        other.transmissive,
                        other.transparent,
                        other.shadowLayers,
                        other.wires,
                        other.creases,
                        other.darkened,
                        other.outlined))
                && Math.min(samples, other.samples) == 1;
    }
}
