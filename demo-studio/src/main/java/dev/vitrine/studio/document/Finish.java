package dev.vitrine.studio.document;

import dev.vitrine.texture.Rgba;
import org.jspecify.annotations.Nullable;

/** What replaces a material's own factors; {@code null} leaves one as it is. Numbers run from 0 to 1. */
public record Finish(
        @Nullable Rgba color,
        @Nullable Double metallic,
        @Nullable Double roughness,
        @Nullable Double opacity) {
    public static final Finish NONE = new Finish(null, null, null, null);

    public static Finish ofColor(Rgba color) {
        return new Finish(color, null, null, null);
    }

    public static Finish ofMetallic(double metallic) {
        return new Finish(null, metallic, null, null);
    }

    public static Finish ofRoughness(double roughness) {
        return new Finish(null, null, roughness, null);
    }

    public static Finish ofOpacity(double opacity) {
        return new Finish(null, null, null, opacity);
    }

    /** Returns this, with another's values where it has none. */
    public Finish over(Finish under) {
        return new Finish(
                color != null ? color : under.color,
                metallic != null ? metallic : under.metallic,
                roughness != null ? roughness : under.roughness,
                opacity != null ? opacity : under.opacity);
    }

    /** Returns this, with no value where another has one. */
    Finish without(Finish other) {
        return new Finish(
                other.color == null ? color : null,
                other.metallic == null ? metallic : null,
                other.roughness == null ? roughness : null,
                other.opacity == null ? opacity : null);
    }
}
