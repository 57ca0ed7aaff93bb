package dev.vitrine.asset.internal.print.parts;

import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.texture.Rgba;

/** How one corner of a triangle looks: its material, its linear vertex colour, and its place in the texture. */
public record Finish(PbrMaterial material, Rgba tint, float u, float v) {
    public Finish(PbrMaterial material) {
        this(material, Rgba.WHITE, 0, 0);
    }
}
