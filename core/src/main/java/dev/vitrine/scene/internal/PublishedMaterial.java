package dev.vitrine.scene.internal;

import dev.vitrine.scene.PbrMaterial;

/** A material as one world last published it. Guarded by its world's lock. */
public final class PublishedMaterial {
    public final PbrMaterial source;

    /** A copy that nobody changes; each publication replaces it. */
    public volatile PbrMaterial values;

    /** How many of the world's nodes show it. */
    public int users;

    boolean journaled;

    public PublishedMaterial(PbrMaterial source) {
        this.source = source;
        values = source.copy();
    }
}
